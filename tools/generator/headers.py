"""Parses the public headers.

They keep to a small part of C: opaque handles, enumerations with explicit values, callbacks,
constants, and functions with named parameters. The tests have the C compiler confirm the result.
"""
import re
from dataclasses import dataclass, field
from pathlib import Path

from .tree import ROOT

FOLDER = ROOT / "include/capstab"
UMBRELLA = FOLDER / "capstab.h"


@dataclass(frozen=True)
class Type:
    base: str
    pointers: tuple[bool, ...]  # For each star from the left, whether its target is const.


@dataclass(frozen=True)
class Function:
    name: str
    result: Type
    parameters: dict[str, Type]


@dataclass
class Header:
    path: Path
    constants: dict[str, str] = field(default_factory=dict)  # Each value as C spells it.
    handles: list[str] = field(default_factory=list)
    enumerations: dict[str, dict[str, int]] = field(default_factory=dict)
    callbacks: list[Function] = field(default_factory=list)
    functions: list[Function] = field(default_factory=list)

    @property
    def is_optional(self) -> bool:
        """It needs another library's headers, so the umbrella and Python leave it out."""
        return self.path.name == "igraph.h"


def parse_type(text: str) -> Type:
    levels = [level.split() for level in text.split("*")]
    names = [word for word in levels[0] if word != "const"]
    if len(names) != 1:
        raise ValueError(f"`{text.strip()}` is not a one-word type or a pointer to one")
    return Type(names[0], tuple("const" in level for level in levels[:-1]))


def parse_function(name: str, result: str, parameters: str) -> Function:
    parsed = {}
    for parameter in [] if parameters.strip() == "void" else parameters.split(","):
        match = re.fullmatch(r"(.*[\s*])(\w+)", parameter.strip())
        if not match:
            raise ValueError(f"`{parameter.strip()}` in {name} is not a type and a name")
        parsed[match[2]] = parse_type(match[1])
    return Function(name, parse_type(result), parsed)


def parse_enumerators(body: str) -> dict[str, int]:
    values = {}
    for entry in filter(str.strip, body.split(",")):
        match = re.fullmatch(r"(CAPSTAB_\w+) = (\d+)", entry.strip())
        if not match:
            raise ValueError(f"`{entry.strip()}` needs an explicit value from 0")
        values[match[1]] = int(match[2])
    return values


def add_statement(header: Header, statement: str) -> None:
    if match := re.fullmatch(r"typedef struct (\w+) \1", statement):
        header.handles.append(match[1])
    elif match := re.fullmatch(r"typedef enum (\w+) \{(.*)\} \1", statement):
        header.enumerations[match[1]] = parse_enumerators(match[2])
    elif match := re.fullmatch(r"typedef (.*?)\(\*(\w+)\)\((.*)\)", statement):
        header.callbacks.append(parse_function(match[2], match[1], match[3]))
    elif match := re.fullmatch(r"CAPSTAB_API (.*?)(\w+)\((.*)\)", statement):
        header.functions.append(parse_function(match[2], match[1], match[3]))
    else:
        raise ValueError(f"`{statement}` is no handle, enumeration, callback or exported function")


def parse_header(path: Path) -> Header:
    header = Header(path)
    text = re.sub(r"/\*.*?\*/", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
    for name, value in re.findall(r"^#define (?!CAPSTAB_API)(\w+) +(\S.*)", text, re.MULTILINE):
        header.constants[name] = value.strip().removeprefix("(").removesuffix(")")
    text = re.sub(r"^#ifdef __cplusplus\n.*\n#endif|^#.*", "", text, flags=re.MULTILINE)
    try:
        for statement in filter(str.strip, text.split(";")):
            add_statement(header, " ".join(statement.split()))
    except ValueError as error:
        raise ValueError(f"{path.relative_to(ROOT)}: {error}") from error
    return header


def read_headers() -> list[Header]:
    return [parse_header(path) for path in sorted(FOLDER.glob("*.h")) if path != UMBRELLA]
