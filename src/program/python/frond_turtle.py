"""Has Python's own turtle.py send its marks, in place of drawing them on a canvas."""

from __future__ import annotations

import math
import re
import struct
import sys
from array import array
from typing import Any

import frond_channel as channel
from frond_tk import rgb

LINES_PER_ITEM = 42  # as in turtle.py
ALIGNMENTS = ("left", "center", "right")
STOCK_SHAPES = ("arrow", "blank", "circle", "classic", "square", "triangle", "turtle")

calls: channel.Calls
mark_counts = array("I", [0])  # for each item of the canvas
heading = 0  # of the turtle that moved last


def send_mark(
    kind: int, item: int, color: str, width: float, *ends: float, align: int = 0, data: bytes = b""
) -> None:
    if color:  # Tk takes an empty colour as transparent.
        call = calls.number(sys._getframe(2))
        head = channel.pack(kind, align, heading, item, call, rgb(color), len(data), width, *ends)
        channel.stream.write(head + data)
        mark_counts[item] += 1


def erase(item: int, count: int) -> None:
    if count > 0:
        channel.send(channel.ERASE, item, number=count)
        mark_counts[item] -= count


def font_height(font: Any) -> float:
    """Tk's sizes are points, or pixels if they are negative."""
    size = re.search(r" (-?\d+)", font if isinstance(font, str) else " ".join(map(str, font)))
    points = int(size[1]) if size else 10
    return -points if points < 0 else points * 4 / 3


class Screen:
    """These methods replace those of TurtleScreenBase."""

    def _createline(self: Any) -> int:
        mark_counts.append(0)
        return len(mark_counts) - 1

    _createpoly = _createline

    def _drawpoly(
        self: Any, item: int, points: Any, fill: str, outline: str = "", width: float = 1, **_: Any
    ) -> None:
        corners = [(x * self.xscale, y * self.yscale) for x, y in points]
        data = b"".join(struct.pack("=2d", *corner) for corner in corners)
        erase(item, mark_counts[item])
        if len(corners) > 2:
            send_mark(channel.FILL, item, fill, 0, *corners[-1], *corners[-1], data=data)
        for start, end in zip(corners, corners[1:] + corners[:1]):
            send_mark(channel.LINE, item, outline, float(width), *start, *end)

    def _write(self: Any, at: Any, text: str, align: str, font: Any, color: str) -> Any:
        item, height, halves = self._createline(), font_height(font), ALIGNMENTS.index(align)
        x, y = at[0] * self.xscale, at[1] * self.yscale
        data = channel.strings(text)
        send_mark(channel.TEXT, item, color, height, x, y, x, y, align=halves, data=data)
        return item, x + 0.55 * height * len(text) * (1 - halves / 2)

    def _delete(self: Any, item: int | str | None) -> None:
        if isinstance(item, int):
            erase(item, mark_counts[item])
        elif item == "all":
            for each in reversed(range(len(mark_counts))):
                erase(each, mark_counts[each])

    def _rescale(self: Any, x: float, y: float) -> None:
        channel.stream.write(channel.pack(channel.SCALE, 0, 0, 0, 0, 0, 0, 0, 0, 0, x, y))


class Turtle:
    """These replace methods of RawTurtle, which animate, and copy every item at each step."""

    def _update(self: Any) -> None:
        """The cursor is no part of the drawing."""

    _drawturtle = _update_data = _update

    def _rotate(self: Any, angle: float) -> None:
        if self.undobuffer:
            self.undobuffer.push(("rot", angle, self._degreesPerAU))
        self._orient = self._orient.rotate(angle * self._degreesPerAU)

    def _goto(self: Any, end: Any) -> None:
        global heading
        start, item, is_filling = self._position, self.currentLineItem, self._fillpath is not None
        if self.undobuffer:
            is_seen = self._drawing and self._pencolor
            self.undobuffer.push(("go", start, item if is_seen else 0, is_filling))
        if self._drawing:
            x, y = self.screen.xscale, self.screen.yscale
            heading = round(math.degrees(math.atan2(self._orient[1], self._orient[0])))
            ends = (start[0] * x, start[1] * y, end[0] * x, end[1] * y)
            send_mark(channel.LINE, item, self._pencolor, float(self._pensize), *ends)
        if is_filling:
            self._fillpath.append(end)
        if self._creatingPoly:
            self._poly.append(end)
        self._position = end
        if mark_counts[item] >= LINES_PER_ITEM:
            self._newLine()

    def _newLine(self: Any, _keeps_position: bool = True) -> None:
        """A later item lies above an earlier one, so even an empty one is replaced."""
        if self.items[-1:] == [self.currentLineItem] and not mark_counts[self.currentLineItem]:
            self.items.pop()
        self.currentLineItem = self.screen._createline()
        self.items.append(self.currentLineItem)

    def _undogoto(self: Any, entry: Any) -> None:
        self._position, item, was_filling = entry
        erase(item, min(1, mark_counts[item]))
        if self._creatingPoly and self._poly:
            self._poly.pop()
        if was_filling and self._fillpath:
            self._fillpath.pop()


def stamp_shaped_turtles(turtle: Any) -> None:
    """Turtles with a size or shape of their own are the picture, if nothing else was drawn."""
    screen = turtle.Turtle._screen
    for each in screen.turtles() if screen and not any(mark_counts) else ():
        is_shaped = each._resizemode == "user" or each.turtle.shapeIndex not in STOCK_SHAPES
        if each._shown and is_shaped:
            turtle.RawTurtle.stamp(each)


def install(turtle: Any, program: str) -> None:
    global calls
    calls = channel.Calls(program)
    for target, source in ((turtle.TurtleScreenBase, Screen), (turtle.RawTurtle, Turtle)):
        for name, method in vars(source).items():
            if callable(method):
                setattr(target, name, method)
    clear = turtle.RawTurtle._clear

    def clear_newest_first(self: Any) -> None:
        """frond looks for an item's marks from the end of its list."""
        self.items.reverse()
        clear(self)

    turtle.RawTurtle._clear = clear_newest_first
