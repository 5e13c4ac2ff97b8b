"""The Python reference, from the docstrings of what the package exports."""
import ast
import copy
import re
from collections.abc import Iterator
from pathlib import Path

from .python_files import PACKAGE, Module
from .tree import NOTICE, ROOT

INTRODUCTION = """\
Everything that `import capstab` exports. [The manual](python.md) gives the forms of a graph and a
matching, and the keywords `time_limit` and `progress`, which are left out here. Vertices and edges
come as lists in the graph's order, and numbers for them as dictionaries."""

Classes = dict[str, ast.ClassDef]


def markdown(docstring: str | None) -> str:
    """The text, with its `Args:` section as a list."""
    text, _, arguments = (docstring or "").partition("\nArgs:\n")
    bullets = re.sub(r"^    (\*{0,2}\w+):", r"- `\1`:", arguments, flags=re.MULTILINE)
    return f"{text.strip()}\n\n{re.sub(r'(?m)^ +', '  ', bullets)}".strip()


def signature(name: str, function: ast.FunctionDef) -> str:
    """The call as a user writes it, without types."""
    arguments = copy.deepcopy(function.args)
    for node in ast.walk(arguments):
        if isinstance(node, ast.arg):
            node.annotation = None
    text = re.sub(r"^(self|cls)\b,? ?|, (time_limit|progress)=None", "", ast.unparse(arguments))
    return f"{name}({re.sub(r'(, )?[*]$', '', text)})"


def own_members(definition: ast.ClassDef) -> Iterator[tuple[str, str, str | None]]:
    """The name, spelling and docstring of each method, property and annotated attribute."""
    for node, after in zip(definition.body, [*definition.body[1:], None]):
        if isinstance(node, ast.FunctionDef):
            is_property = any("property" in ast.unparse(each) for each in node.decorator_list)
            spelling = node.name if is_property else signature(node.name, node)
            yield node.name, spelling, ast.get_docstring(node)
        elif isinstance(node, ast.AnnAssign):
            name = ast.unparse(node.target)
            is_text = isinstance(after, ast.Expr) and isinstance(after.value, ast.Constant)
            yield name, name, ast.literal_eval(ast.unparse(after)) if after and is_text else None


def members(definition: ast.ClassDef, classes: Classes) -> dict[str, str]:
    """A table row for each public member, with those that it inherits last."""
    rows = {name: f"| `{spelling}` | {' '.join(markdown(text).split()).replace('|', '&#124;')} |"
            for name, spelling, text in own_members(definition) if not name.startswith("_")}
    for base in map(ast.unparse, definition.bases):
        for name, row in members(classes[base], classes).items() if base in classes else ():
            rows.setdefault(name, row)
    return rows


def section(name: str, module: Module, classes: Classes) -> list[str]:
    node = next((node for node in module.tree.body if getattr(node, "name", "") == name), None)
    if isinstance(node, ast.FunctionDef):
        return [f"### `{signature(name, node)}`", markdown(ast.get_docstring(node))]
    if not isinstance(node, ast.ClassDef):
        raise ValueError(f"{module.name}.py exports {name}, but has no such function or class")
    title = next((signature(name, each) for each in node.body if isinstance(each, ast.FunctionDef)
                  and each.name in ("__init__", "__new__") and len(each.args.args) > 1), name)
    # A base that is exported has its own section.
    private = {key: each for key, each in classes.items() if key not in module.exports}
    rows = list(members(node, private).values())
    bases = [f"`{base}`" for base in map(ast.unparse, node.bases) if base in module.exports]
    kinship = f"It is a kind of {' and '.join(bases)}." if bases else ""
    table = "\n".join(["| Member | Meaning |", "| --- | --- |", *rows]) if rows else ""
    return [f"### `{title}`", markdown(ast.get_docstring(node)), kinship, table]


def files(modules: list[Module]) -> dict[Path, str]:
    classes = {node.name: node for path in sorted(PACKAGE.glob("_[a-z]*.py")) if path.stem != "_abi"
               for node in ast.parse(path.read_text(encoding="utf-8")).body
               if isinstance(node, ast.ClassDef)}
    parts = [f"<!-- {NOTICE} -->", "# Python reference", INTRODUCTION]
    for module in modules:
        parts.append("## " + module.name.strip("_").replace("_", " ").capitalize())
        parts += [part for name in module.exports for part in section(name, module, classes)]
    return {ROOT / "docs/python-reference.md": "\n\n".join(filter(None, parts)) + "\n"}
