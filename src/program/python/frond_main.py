"""frond_main.py PATH NAME SECONDS SEED [ARGUMENTS]: runs a program, and reports how it ends."""

from __future__ import annotations

import atexit
import importlib
import linecache
import os
import signal
import sys
import time
from types import FrameType, ModuleType

import frond_channel as channel
import frond_tk
import frond_turtle

FLUSH_SECONDS = 0.03
HELPER_FRAMES = 20


def report(message: str, path: str = "", line: int = 0, column: int = 0) -> None:
    quote = linecache.getline(PATH if path == NAME else path, line).rstrip("\n")
    file = frond_turtle.calls.file_name(path) if path else ""
    channel.send(channel.ERROR, column, number=line, data=channel.strings(message, file, quote))
    channel.flush()


def report_in(message: str, frames: list[tuple[FrameType, int]]) -> None:
    """Blames the innermost frame of the program's own code."""
    for frame, line in frames:
        if frond_turtle.calls.file_name(frame.f_code.co_filename):
            return report(message, frame.f_code.co_filename, line or 0)
    return report(message)


def report_exception(error: BaseException) -> None:
    import traceback  # It is slow to load, and most runs do without it.

    kind = type(error).__name__
    if isinstance(error, SyntaxError) and frond_turtle.calls.file_name(error.filename or "<"):
        column = max(error.offset or 0, 0)
        report(f"{kind}: {error.msg}", error.filename or "", error.lineno or 0, column)
    else:
        frames = list(traceback.walk_tb(error.__traceback__))
        report_in(f"{kind}: {error}" if str(error) else kind, frames[::-1])


def on_overtime(_signal: int, frame: FrameType | None) -> None:
    """Leaves at once, as the program might catch an exception."""
    frames = []
    while frame:
        frames.append((frame, frame.f_lineno))
        frame = frame.f_back
    report_in(f"the program ran too long: the limit is {SECONDS} s", frames)
    os._exit(1)


def prepare() -> ModuleType:
    """Returns the turtle module."""
    channel.redirect_streams()
    frond_tk.install()
    try:
        turtle = importlib.import_module("turtle")
    except ImportError:
        report("this Python has no turtle.py. On Fedora, install python3-tkinter")
        sys.exit(1)
    frond_turtle.install(turtle, NAME)
    if SEED:
        importlib.import_module("random").seed(int(SEED))
    time.sleep = lambda _seconds: None
    sys.setrecursionlimit(sys.getrecursionlimit() + HELPER_FRAMES)
    signal.signal(signal.SIGXCPU, on_overtime)
    signal.signal(signal.SIGVTALRM, channel.flush)
    signal.setitimer(signal.ITIMER_VIRTUAL, FLUSH_SECONDS, FLUSH_SECONDS)
    atexit.register(channel.flush)
    atexit.register(signal.setitimer, signal.ITIMER_VIRTUAL, 0)
    return turtle


def run(turtle: ModuleType) -> None:
    sys.argv = [NAME, *ARGUMENTS]
    sys.path[0] = os.path.dirname(os.path.realpath(PATH))
    program = sys.modules["__main__"] = ModuleType("__main__")
    program.__file__ = os.path.abspath(PATH)
    try:
        with open(PATH, "rb") as file:
            code = compile(file.read(), NAME, "exec", dont_inherit=True)
        try:
            exec(code, vars(program))
        finally:
            frond_turtle.stamp_shaped_turtles(turtle)
    except SystemExit as end:
        if end.code:
            report_exception(end)
    except EOFError as error:
        # Many programs keep their window open with a last input().
        if not any(frond_turtle.mark_counts):
            report_exception(error)
    except BaseException as error:
        report_exception(error)


PATH, NAME, SECONDS, SEED, *ARGUMENTS = sys.argv[1:]
THIS_MODULE = sys.modules["__main__"]  # It stays alive when the program takes its name.
run(prepare())
