#!/bin/sh
# --run: a Python program's drawing as a picture, a table and a trace.
# shellcheck source=tests/support/pixels.sh
. "$(dirname "$0")/../support/pixels.sh"

cat >tree.py <<'END'
import sys, turtle
def tree(size, levels):
    turtle.forward(size)
    if levels > 1:
        turtle.left(90); tree(size / 2, levels - 1)
        turtle.right(180); tree(size / 2, levels - 1)
        turtle.left(90)
    turtle.penup(); turtle.back(size); turtle.pendown()
print("growing")
tree(int(input()), int(sys.argv[1]))
END
echo 80 | frond --run tree.py --table=csv -- 3 >table 2>said
is 'a program gets its input and arguments, and its table has a row for each depth' "$(cat table)" \
    'depth,lines,dots,fills,texts,length
2,1,0,0,0,80
3,2,0,0,0,80
4,4,0,0,0,80'
is 'what it prints goes to standard error' "$(cat said)" growing
is 'the trace has each mark and its source line' \
    "$(echo 80 | frond --run tree.py --trace=csv -- 2 2>/dev/null | sed -n '1p;3p')" \
    'index,mark,from_x,from_y,x,y,heading,width,color,depth,line,function,file
2,line,80,0,80,40,90,1,#000000,3,3,tree,tree.py'
said=$(echo 80 | frond --run tree.py -p --size 100x24 --view turtle --step 3 -- 2 2>&1)
has 'the Turtle view marks the source line' "$said" '3>   turtle.forward(size)'
has 'and has the stack of calls' "$said" '2 tree  line 6'
echo 80 | frond --run tree.py --color-by depth --palette 'red blue' -o depth.svg -- 2 2>/dev/null
is 'each depth has a colour' "$(grep -o 'stroke="#[0-9a-f]*"' depth.svg | sort -u | wc -l)" 2

cat >flag.py <<'END'
from turtle import *
bgcolor("#000080")
color("#ff0000"); begin_fill()
for _ in range(5): forward(200); right(144)
end_fill()
penup(); goto(100, 20); dot(20, "#00ff00")
END
for format in png svg; do
    draw $format --run flag.py --pixels 100x100
    is "in $format, the page is the program's, a dot covers a fill, and a star is hollow" \
        "$(colors_at 2,2 50,28 20,42 50,55)" '000080 00ff00 ff0000 000080'
done
draw png --run flag.py --pixels 100x100 --background white
is '--background comes before the program' "$(colors_at 2,2)" ffffff
check 'a drawing can be animated' frond --run flag.py --animate --pixels 40x40 -o flag.gif

# As under Tk, a line joins its turtle's item on the canvas, and the later item is on top.
cat >cross.py <<'END'
from turtle import *
first, second = Turtle(), Turtle()
for each, ink in (first, "red"), (second, "blue"):
    each.color(ink); each.width(20)
second.goto(0, 50); second.goto(0, -50)
first.goto(50, 0); first.goto(-50, 0)
END
for format in png svg; do
    draw $format --run cross.py --pixels 100x100
    is "in $format, the second turtle's line is on top, though it came first" \
        "$(colors_at 50,50 20,50)" '0000ff ff0000'
done
is 'the steps keep the order of drawing' "$(frond --run cross.py --trace=csv | column line)" '5 5 6 6'

cat >shapes.py <<'END'
from turtle import *
register_shape("wedge", ((0, 0), (9, 0), (0, 9)))
Turtle("wedge"); Turtle("square").shapesize(3); Turtle("wedge", visible=False); Turtle("turtle")
done()
END
is 'where nothing is drawn, visible turtles with their own shape or size are the picture' \
    "$(frond --run shapes.py --table=csv | tail -n 1 | cut -d, -f2-5)" 7,0,2,0
sed 's/^done/dot(); &/' shapes.py >dotted.py
is 'but they are no part of a drawing' "$(frond --run dotted.py --table=csv | column fills)" 0

cat >wheel.py <<'END'
from turtle import *
for k in range(256):
    pencolor(k / 255, 0, 1 - k / 255); forward(1)
write("hi\033[2J")
END
draw png --run wheel.py --pixels 300x40
check 'of many colours, none is replaced by a far one' grep -Eq 'f.000.ff' pixels
has 'text is shown, and does nothing to the terminal' "$(frond --run wheel.py -p)" 'hi\u{1B}[2J'

printf 'import turtle\nturtle.forward(10)\n1 / 0\n' >fails.py
frond --run fails.py --table=csv >table 2>said
is 'a program that fails gives status 1, and what it drew' "$? $(column lines <table)" '1 1'
has 'and its error' "$(cat said)" 'fails.py:3:1: ZeroDivisionError'

cat >stopped.py <<'END'
import os, signal, turtle
turtle.forward(10)
print(flush=True)
os.kill(os.getppid(), signal.SIGINT)
while True: pass
END
python3 -c 'import os, signal, sys; signal.signal(signal.SIGINT, signal.SIG_DFL); os.execvp("frond", sys.argv)' \
    --run stopped.py --table=csv >table 2>said
is 'so does one that is interrupted' "$? $(column lines <table)" '1 1'

printf 'import turtle\nopen("ran", "w")\n' >writes.py
has 'without --run, frond suggests it' "$(frond -p writes.py 2>&1)" 'add --run'
refuses 'a restricted frond runs nothing' 2 'not allowed' frond --restricted --run writes.py -p
refuses 'a program has no string' 2 'no --string' frond --run writes.py --string
refuses 'and no angle' 2 'does not apply to a program' frond --run writes.py -p --angle 60
check 'none of those ran it' [ ! -e ran ]
has '--run warns if there is no program' "$(frond --run koch-curve -p 2>&1)" '--run does not apply'

tap_done
