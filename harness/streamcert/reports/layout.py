"""Fits lines of text to the width of a terminal."""

import shlex
from itertools import accumulate

from rich.cells import cell_len, chop_cells
from rich.console import Console
from rich.text import Text

LABEL = 13  # columns before the text of a labelled line
UNLIMITED = 1_000_000  # the width of a file
_LEAST_ROOM = 20


def wrapped(text: Text, width: int, indent: int = 2) -> Text:
    """Wraps each line at spaces. Its further lines are indented by this much more than its first."""
    lines = []
    for line in text.split("\n", allow_blank=True):
        margin = len(line.plain) - len(line.plain.lstrip(" ")) + indent
        if line.cell_len > width:
            first = _wrap(line, width)[0]
            rest = line[len(first) :]
            rest = rest[len(rest) - len(rest.plain.lstrip(" ")) :]
            lines += [first, *(Text(" " * margin) + each for each in _wrap(rest, width - margin) if each)]
        else:
            lines.append(line)
    return Text("\n").join(lines)


def _wrap(text: Text, width: int) -> list[Text]:
    lines = list(text.wrap(Console(), max(width, _LEAST_ROOM), overflow="fold"))
    for line in lines:
        line.rstrip()
    return lines


def labelled(label: str, text: Text, width: int, is_data: bool = False) -> Text:
    """Returns the text wrapped beside its label.

    Data is folded at the exact width, so that none of its spaces is lost.
    """
    head, room = Text(f"   {label} ".ljust(LABEL), "dim"), max(width - LABEL, _LEAST_ROOM)
    if text.cell_len <= room:
        return Text.assemble(head, text)
    ends = accumulate(map(len, chop_cells(text.plain, room)[:-1]))
    return Text.assemble(
        head, Text("\n" + " " * LABEL).join(text.divide(ends) if is_data else _wrap(text, room))
    )


def command_lines(command: str, width: int) -> list[str]:
    """Breaks a shell command before its flags, with backslashes, so that it can still be copied."""
    try:
        words = shlex.split(command)
    except ValueError:
        return [command]
    if cell_len(command) <= width or shlex.join(words) != command:
        return [command]
    groups: list[str] = []
    for word in words:
        is_new = not groups or word.startswith("-")
        groups.append(shlex.quote(word) if is_new else f"{groups.pop()} {shlex.quote(word)}")
    lines = groups[:1]
    for group in groups[1:]:
        lines += [group] if cell_len(f"{lines[-1]} {group} \\") > width else [f"{lines.pop()} {group}"]
    return [f"{line} \\" for line in lines[:-1]] + lines[-1:]
