# SPDX-License-Identifier: GPL-2.0-only
"""Make a random change through curses for each line of standard input.

After each change, print on standard error what curses believes the screen to be: one line, with
"|" between the rows.
"""
import curses
import random
import sys


def near_end(size: int) -> int:
    """Choose a position, most often one of the last, where terminals differ most."""
    return random.choice([size - 1, max(size - 2, 0), random.randrange(size)])


def change(screen: curses.window) -> None:
    rows, columns = screen.getmaxyx()
    y, x = near_end(rows), near_end(columns)
    text = "".join(random.choices("ab  ", k=random.randint(1, columns - x)))

    screen.move(y, x)
    if random.random() < 0.2:
        random.choice([screen.clrtoeol, screen.clrtobot, screen.delch, screen.deleteln,
                       screen.insertln, screen.clear])()
    else:
        screen.insstr(text)
    screen.move(near_end(rows), near_end(columns))


def main(screen: curses.window) -> None:
    random.seed(1)
    curses.curs_set(0)
    screen.idlok(True)
    for _ in sys.stdin:
        screen.leaveok(random.random() < 0.5)
        change(screen)
        screen.refresh()
        rows = [screen.instr(y, 0).decode().rstrip() for y in range(curses.LINES)]
        print("|".join(rows), file=sys.stderr, flush=True)


curses.wrapper(main)
