"""The C reference, from the comments in the headers."""
import re
from collections.abc import Iterator
from pathlib import Path

from .headers import UMBRELLA, Header
from .tree import NOTICE, ROOT

DOCS = ROOT / "docs"

# The things a header holds. Anything else, such as an include or a plain comment, is passed over.
ITEM = re.compile(
    r"""^/\*\*(?P<comment>.*?)\*/
      | ^(?P<code>\#define\ \w+\ +(?!__attribute__)\S[^\n]*
                | (?:typedef\ )?enum\b[^{;]*\{.*?^\}[^;]*;
                | (?:typedef|CAPSTAB_API)\b[^;]*;)""",
    re.MULTILINE | re.DOTALL | re.VERBOSE,
)
NAME = re.compile(r"#define (\w+)|\(\*(\w+)\)|(\w+)\(|(\w+);|(CAPSTAB_\w+)")


def markdown(comment: str) -> str:
    """The comment's text, with its parameters and return value as a list."""
    text = "\n".join(re.sub(r"^ ?\*( |$)", "", line) for line in comment.strip(" ").splitlines())
    head, *tags = re.split(r"^(?=@(?:param|return))", text.replace("@file", ""), flags=re.MULTILINE)
    bullets = []
    for tag in tags:
        entry, _, rest = tag.strip().partition("\n\n")
        entry = re.sub(r"@param(?:\[([\w,]+)\])? (\S+)", parameter, " ".join(entry.split()))
        bullets.append(entry.replace("@return", "- Returns") + (f"\n\n{rest}\n" if rest else ""))
    return "\n\n".join(filter(None, [head.strip(), "\n".join(bullets).strip()]))


def parameter(match: re.Match[str]) -> str:
    direction, name = match.groups()
    return f"- `{name}` ({direction}):" if direction else f"- `{name}`:"


def without_marker(code: str) -> str:
    """Drops CAPSTAB_API, and keeps the parameters aligned."""
    marker = "CAPSTAB_API "
    if not code.startswith(marker):
        return code
    return re.sub(rf"\n {{{len(marker)}}}", "\n", code.removeprefix(marker))


def name_of(code: str) -> str:
    match = NAME.search(re.sub(r"\{.*\}(?= \w)", "", code, flags=re.DOTALL))
    if not match:
        raise ValueError(f"no name in: {code}")
    return next(filter(None, match.groups()))


def sections(text: str) -> Iterator[str]:
    """The header's introduction, then one section for each declaration."""
    comment = ""
    for item in ITEM.finditer(text):
        if item["code"]:
            code = without_marker(item["code"])
            yield f"## `{name_of(code)}`\n\n```c\n{code}\n```\n\n{comment}".strip()
            comment = ""
        elif "@file" in item["comment"]:
            yield markdown(item["comment"])
        elif not text.startswith("\n#if", item.end()):
            comment = markdown(item["comment"])


def first_sentence(text: str) -> str:
    paragraph = " ".join(text.split("\n\n")[0].split())
    return re.split(r"(?<=\.) ", paragraph)[0].rstrip(":.").replace("|", r"\|")


def files(headers: list[Header]) -> dict[Path, str]:
    """The text of the index and of one page for each header."""
    result = {}
    rows = ["| Header | Topic |", "| --- | --- |"]
    for header in (each.path for each in headers):
        parts = list(sections(header.read_text(encoding="utf-8")))
        page = f"reference/{header.stem}.md"
        result[DOCS / page] = [f"# `<capstab/{header.name}>`", *parts]
        rows.append(f"| [`{header.name}`]({page}) | {first_sentence(parts[0])} |")
    rules = next(sections(UMBRELLA.read_text(encoding="utf-8")))
    rules = rules.replace("This header", "`<capstab/capstab.h>`")
    rules = re.sub(r"(?<!`)<capstab/\w+\.h>", r"`\g<0>`", rules)
    result[DOCS / "reference.md"] = ["# C reference", rules, "\n".join(rows)]
    return {path: "\n\n".join([f"<!-- {NOTICE} -->", *parts]) + "\n"
            for path, parts in result.items()}
