"""The Python package's ctypes declarations, its exports, and the list of its files."""
import ast
import os
import textwrap
from dataclasses import dataclass
from pathlib import Path

from .headers import Function, Header, Type
from .tree import NOTICE, ROOT, with_block

PACKAGE = ROOT / "bindings/python/capstab"
SCALARS = {"bool": "c_bool", "double": "c_double", "size_t": "c_size_t",
           **{f"{sign}int{bits}_t": f"c_{sign}int{bits}"
              for sign in ("", "u") for bits in (8, 16, 32, 64)}}
PRELUDE = f'''\
"""The C interface, name for name without its prefix."""
# {NOTICE}
import ctypes as c
from typing import Any

from ._library import load
'''


@dataclass(frozen=True)
class Module:
    name: str
    tree: ast.Module
    exports: list[str]  # Its __all__.


def read_modules() -> list[Module]:
    """The modules that export something."""
    modules = []
    for path in sorted(PACKAGE.glob("_[a-z]*.py")):
        if path.stem == "_abi":
            continue
        tree = ast.parse(path.read_text(encoding="utf-8"), path)
        modules += [Module(path.stem, tree, ast.literal_eval(node.value)) for node in tree.body
                    if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__"]
    return modules


def short(name: str) -> str:
    return name[len("capstab_"):]


def fill(opening: str, items: list[str], closing: str) -> list[str]:
    """A bracketed list, continued under its first item."""
    return textwrap.wrap(opening + ", ".join(items) + closing, 100, break_long_words=False,
                         subsequent_indent=" " * len(opening))


def ctype(c_type: Type, by_value: dict[str, str]) -> str:
    depth = len(c_type.pointers)
    if c_type.base in by_value:
        name = by_value[c_type.base]
    elif depth > 0:
        name, depth = "c.c_char_p" if c_type.base == "char" else "c.c_void_p", depth - 1
    elif c_type.base == "void":
        name = "None"
    else:
        raise ValueError(f"ctypes cannot pass a {c_type.base} by value")
    return "c.POINTER(" * depth + name + ")" * depth


def signature(function: Function, by_value: dict[str, str]) -> list[str]:
    return [ctype(c_type, by_value) for c_type in (function.result, *function.parameters.values())]


def is_task(function: Function) -> bool:
    """Whether it may take long. The types in C tell a status from an id; those of ctypes do not."""
    takes_context = Type("capstab_context", (False,)) in function.parameters.values()
    return (function.result == Type("capstab_status", ()) and takes_context
            and not function.name.startswith("capstab_context_"))


def enumerator_names(kind: str, values: dict[str, int]) -> list[str]:
    """The names by value, without what they all start with, and "" for a value that has none."""
    prefix = kind.upper() + "_"
    if not all(name.startswith(prefix) for name in values):
        prefix = os.path.commonprefix(list(values)).rpartition("_")[0] + "_"
    names = {value: name.removeprefix(prefix).lower() for name, value in values.items()}
    return [f'"{names.get(value, "")}"' for value in range(max(names) + 1)]


def declarations(headers: list[Header]) -> str:
    enumerations = {kind: values for header in headers
                    for kind, values in header.enumerations.items()}
    callbacks = [callback for header in headers for callback in header.callbacks]
    functions = [function for header in headers for function in header.functions]
    by_value = {**{name: f"c.{scalar}" for name, scalar in SCALARS.items()},
                **{kind: "c.c_int" for kind in enumerations},
                **{callback.name: short(callback.name).upper() for callback in callbacks}}

    def table(name: str, tasks: bool) -> list[str]:
        return [f"{name}: dict[str, list[Any]] = {{",
                *(line for function in functions if is_task(function) == tasks
                  for line in fill(f'    "{short(function.name)}": [',
                                   signature(function, by_value), "],")), "}"]

    lines = [PRELUDE]
    lines += [f"{short(name)} = {value.removesuffix('U')}" for header in headers
              for name, value in header.constants.items()]
    lines += ["", "# The constants of each enumeration, in the order of their values.",
              "ENUMERATIONS: dict[str, tuple[str, ...]] = {"]
    for kind, values in enumerations.items():
        lines += fill(f'    "{short(kind)}": (', enumerator_names(kind, values), ",),")
    lines += ["}", ""]
    for callback in callbacks:
        name = by_value[callback.name]
        lines += fill(f"{name} = c.CFUNCTYPE(", signature(callback, by_value), ")")
    lines += ["", "# The type of each function's result, and then those of its arguments.",
              *table("TASKS", True), *table("ACCESSORS", False), "", "lib = load(TASKS, ACCESSORS)"]
    return "\n".join(lines) + "\n"


def exports(modules: list[Module]) -> list[str]:
    imports = [line for module in modules
               for line in fill(f"from .{module.name} import (", module.exports, ")")]
    names = [line for module in modules
             for line in fill("    ", [f'"{name}"' for name in module.exports], ",")]
    return [*imports, "", "__all__ = [", *names, "]"]


def files(headers: list[Header], modules: list[Module]) -> dict[Path, str]:
    listing = [f"  'capstab/{path.name}'," for path in sorted(PACKAGE.glob("*.py"))]
    build = PACKAGE.parent / "meson.build"
    return {PACKAGE / "_abi.py": declarations([each for each in headers if not each.is_optional]),
            PACKAGE / "__init__.py": with_block(PACKAGE / "__init__.py", exports(modules)),
            build: with_block(build, listing)}
