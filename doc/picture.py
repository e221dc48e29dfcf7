#!/usr/bin/env python3
"""Makes a picture of the real screen: runs a command in tmux, presses keys, and draws the cells.

    doc/picture.py --size 110x24 --keys 'C-n C-n' screen.png -- build/abreast OLD NEW

The output is SVG, or PNG (through rsvg-convert) where its name ends in .png.
"""

import argparse
import html
import os
import re
import subprocess
import tempfile
import time
import unicodedata

CELL_WIDTH, CELL_HEIGHT, BASELINE, MARGIN = 9, 18, 14, 8
BASIC = ("000000 cd3131 0dbc79 e5e510 2472c8 bc3fbc 11a8cd e5e5e5 "
         "666666 f14c4c 23d18b f5f543 3b8eea d670d6 29b8db ffffff").split()
ATTRIBUTES = {1: "bold", 2: "dim", 3: "italic", 4: "underline", 7: "reverse"}
CLEARS = {22: ("bold", "dim"), 23: ("italic",), 24: ("underline",), 27: ("reverse",),
          39: ("ink",), 49: ("paper",)}


def palette(index):
    if index < 16:
        return "#" + BASIC[index]
    if index >= 232:
        return "#" + "%02x" % (8 + 10 * (index - 232)) * 3
    levels = ((index - 16) // 36, (index - 16) // 6 % 6, (index - 16) % 6)
    return "#" + "".join("%02x" % (55 + 40 * level if level else 0) for level in levels)


def restyle(style, parameters):
    """The style after one SGR sequence."""
    style = dict(style)
    codes = iter(int(code or 0) for code in parameters.split(";"))
    for code in codes:
        if code == 0:
            style = {}
        elif code in ATTRIBUTES:
            style[ATTRIBUTES[code]] = True
        elif code in CLEARS:
            style = {name: value for name, value in style.items() if name not in CLEARS[code]}
        elif code in (38, 48) and next(codes) == 5:
            style["ink" if code == 38 else "paper"] = palette(next(codes))
        elif code // 10 in (3, 4, 9, 10):
            style["ink" if code // 10 in (3, 9) else "paper"] = palette(code % 10 + 8 * (code >= 90))
    return style


def columns(character):
    if unicodedata.combining(character):
        return 0
    return 2 if unicodedata.east_asian_width(character) in "WF" else 1


def draw_run(text, x, y, style, ink, paper):
    """A background and the characters on it, each placed on its own column."""
    ink, own_paper = style.get("ink", ink), style.get("paper")
    if style.get("reverse"):
        ink, own_paper = own_paper or paper, ink
    width = CELL_WIDTH * sum(map(columns, text))
    if own_paper:
        yield f'<rect x="{x}" y="{y}" width="{width}" height="{CELL_HEIGHT}" fill="{own_paper}"/>'
    if style.get("underline"):
        yield f'<rect x="{x}" y="{y + BASELINE + 2}" width="{width}" height="1" fill="{ink}"/>'
    looks = "".join(look for name, look in (("bold", ' font-weight="bold"'),
                                            ("italic", ' font-style="italic"'),
                                            ("dim", ' opacity="0.55"')) if style.get(name))
    for word in re.findall(r"[!-~]+|.[\u0300-\u036f]*", text):
        if word != " ":
            yield f'<text x="{x}" y="{y + BASELINE}" fill="{ink}"{looks}>{html.escape(word)}</text>'
        x += CELL_WIDTH * sum(map(columns, word))


def draw(capture, size, cursor, light):
    ink, paper = ("#1c1c1c", "#ffffff") if light else ("#d0d0d0", "#121212")
    width, height = CELL_WIDTH * size[0] + 2 * MARGIN, CELL_HEIGHT * size[1] + 2 * MARGIN
    yield (f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
           'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14.95">')
    yield f'<rect width="{width}" height="{height}" rx="6" fill="{paper}"/>'
    style = {}
    for row, line in enumerate(capture.split("\n")):
        x = MARGIN
        for parameters, text in re.findall(r"\x1b\[([0-9;]*)m|([^\x1b]+)", line):
            if text:
                yield from draw_run(text, x, MARGIN + row * CELL_HEIGHT, style, ink, paper)
                x += CELL_WIDTH * sum(map(columns, text))
            else:
                style = restyle(style, parameters)
    if cursor[2]:
        yield (f'<rect x="{MARGIN + cursor[0] * CELL_WIDTH}" y="{MARGIN + cursor[1] * CELL_HEIGHT}" '
               f'width="2" height="{CELL_HEIGHT}" fill="{ink}"/>')
    yield "</svg>\n"


def photograph(options, size, home):
    """The screen with its colours, and the cursor, once both have come to rest after the keys."""
    environment = dict(os.environ, XDG_CONFIG_HOME=home, XDG_STATE_HOME=home, LC_ALL="C.UTF-8",
                       COLORFGBG="0;15" if options.light else "15;0")

    def tmux(*arguments):
        return subprocess.run(["tmux", "-u", "-S", home + "/socket", "-f", "/dev/null", *arguments],
                              env=environment, check=True, capture_output=True, text=True).stdout

    def rest():
        last, screen = None, ""
        while screen != last or not screen.strip() or "distance ≤" in screen:
            time.sleep(0.25)
            last, screen = screen, tmux("capture-pane", "-peN")
        return screen

    tmux("start-server", ";", "set", "-g", "status", "off", ";", "set", "-g", "remain-on-exit", "on",
         ";", "new-session", "-d", "-x", str(size[0]), "-y", str(size[1]),
         "env", "TERM=" + options.term, *options.command)
    try:
        rest()
        if options.keys:
            tmux("send-keys", *options.keys.split())
        screen = rest()
        cursor = tmux("display-message", "-p", "#{cursor_x} #{cursor_y} #{cursor_flag}")
        return screen, [int(number) for number in cursor.split()]
    finally:
        tmux("kill-server")


def main():
    parser = argparse.ArgumentParser(description=__doc__.split("\n")[0])
    parser.add_argument("--size", default="110x24", help="columns and rows, as 110x24")
    parser.add_argument("--keys", help="keys by tmux's names, with spaces between")
    parser.add_argument("--light", action="store_true", help="a white terminal")
    parser.add_argument("--term", default="tmux-256color")
    parser.add_argument("output")
    parser.add_argument("command", nargs="+")
    options = parser.parse_args()
    size = [int(number) for number in options.size.split("x")]
    with tempfile.TemporaryDirectory() as home:
        screen, cursor = photograph(options, size, home)
    picture = "\n".join(draw(screen, size, cursor, options.light)).encode()
    if options.output.endswith(".png"):
        picture = subprocess.run(["rsvg-convert"], input=picture, check=True, capture_output=True).stdout
    with open(options.output, "wb") as output:
        output.write(picture)


if __name__ == "__main__":
    main()
