"""The source tree, and the files in it of which only a part is generated."""
import re
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
NOTICE = "Written by tools/generate. Edit its sources, then run it."


def with_block(path: Path, lines: Iterable[str]) -> str:
    """The text of a file, with `lines` between its two marker comments."""
    block = re.compile(r"(tools/generate writes from here.*?\n).*?(^[^\n]*tools/generate stops)",
                       re.DOTALL | re.MULTILINE)
    body = "".join(f"{line}\n" for line in lines)
    text, count = block.subn(lambda old: old[1] + body + old[2], path.read_text(encoding="utf-8"))
    if count != 1:
        raise ValueError(f"{path.relative_to(ROOT)} needs one pair of marker comments")
    return text


def call(opening: str, items: list[str], closing: str, indent: str = "") -> list[str]:
    """A bracketed list on one line if that fits, and otherwise with a line for each item."""
    line = indent + opening + ", ".join(items) + closing
    if len(line) <= 100:
        return [line]
    return [indent + opening, *(f"{indent}    {item}," for item in items), indent + closing]
