#!/usr/bin/python3
"""Records in names.txt what a release offers in Python, in Rust and on the command line.

Each line has a thing and the facts about it, between tabs. A later release may add lines and
facts, and loses none. Run this at each release, on its installed PREFIX. It refuses to record a
loss.
"""
import argparse
import inspect
import json
import os
import re
import sys
import tempfile
from pathlib import Path

from project import HERE, ROOT, run

RECORD = HERE / "names.txt"

# Between them, these reach each answer of each command. GRAPH is named by its edges, and last.json
# holds the answer of the call before.
GRAPHS = {"triangle": "a b 5\nb c 4\nc a 4\n", "path": "a b 1\nb c 9\nc d 1\n",
          "lollipop": "a b 5\nb c 4\nc a 4\nc d 5\nd e 0\n", "long": "a b 1e20\nb c 0.0011\n",
          "star": "1 1 5\n2 1 4\n"}
TABLES = {"ends.csv": "source,target\na,b\nc,d\n", "fair.csv": "vertex,payoff\nb,4\nc,5\n",
          "unfair.csv": "vertex,payoff\na,9\n",
          "edits.csv": "change,source,target,value\nweight,a,b,1e20\nweight,b,c,0.0011\n",
          "shares.csv": "source,target,source_share,target_share\nb,c,9,0\n"}
CALLS = """
match triangle --verify --timing --save deals.csv
match long
match star --two-sided
match path --minimize
match star --two-sided --size full
fractional triangle
check path
check triangle
stabilize triangle --payoffs
stabilize triangle --max-matching --explain
stabilize triangle --by capacity
stabilize path --matching ends.csv
stabilize triangle --by subsidy
stabilize triangle --by edge --explain
stabilize triangle --compare
edit path --edits edits.csv
margins path
margins path --of deals
check path --proof
verify path --answer last.json
bargain path --balanced
bargain triangle
bargain path --shares shares.csv --balanced
core path
core triangle
core path --allocation fair.csv
core path --allocation unfair.csv
mids path
mids path --write reduction
auxiliary triangle
walk path
walk triangle --decompose
walk triangle --through c,a,b,c --epsilon 1/3
walk lollipop --through e,d,c,a,b,c,d,e --traceback e
convert triangle
""".strip().splitlines()


def parameters(function):
    """Each with its default, and with its position if it may be given by that."""
    found = inspect.signature(function).parameters.values()
    needed = [each for each in found
              if each.default is each.empty and each.kind not in (each.VAR_KEYWORD,
                                                                  each.VAR_POSITIONAL)]
    return [f"needs {len(needed)}",
            *(f"{index}: " * (each.kind < each.KEYWORD_ONLY)
              + str(each.replace(annotation=each.empty)) for index, each in enumerate(found))]


def describe_package():
    import capstab
    for name in capstab.__all__:
        thing = getattr(capstab, name)
        if not inspect.isclass(thing):
            yield name, parameters(thing)
            continue
        ours = [base for base in thing.__mro__ if base.__module__.startswith("capstab")]
        members = {member for base in ours
                   for member in (*vars(base), *inspect.get_annotations(base))
                   if not member.startswith("_") or member == "__init__"}
        yield name, [*sorted(members), *(f"is {base.__name__}" for base in thing.__mro__[1:-1]
                                         if base not in ours or base.__name__ in capstab.__all__)]
        for member in sorted(members):
            method = getattr(thing, member, None)
            if inspect.isfunction(method) or inspect.ismethod(method):
                yield f"{name}.{member}", parameters(method)


def python_names(source, environment):
    """From a process of its own, which loads the library under the prefix."""
    script = "import json, names; print(json.dumps(dict(names.describe_package())))"
    found = run(sys.executable, "-c", script, cwd=HERE,
                env={**environment, "PYTHONPATH": str(source / "bindings/python")})
    return {f"python {name}": facts for name, facts in json.loads(found).items()}


def rust_items(code):
    """Signatures, fields and variants, however rustfmt has broken their lines."""
    items = re.findall(r"^ *pub ((?:unsafe |const )?fn .*?) *\{|^ *pub (const \w+|\w+: [^\n]*(?=,))"
                       r"|^ +([A-Z]\w*(?:\([\w<>, ]+\))?)(?: = CAPSTAB_\w+)?,$", code, re.M | re.S)
    return [re.sub(r"(?<=\() |, (?=\))", "", " ".join("".join(item).split())) for item in items]


def rust_names(source):
    folder = source / "bindings/rust/src"
    found = {"rust": re.findall(r"\b\w+(?=[,;}])", "".join(
        re.findall(r"^pub use .*?;", (folder / "lib.rs").read_text(), re.M | re.S)))}
    for path in sorted(set(folder.glob("*.rs")) - {folder / "ffi.rs", folder / "sys.rs"}):
        code = re.sub(r"^ *(//|#\[).*\n", "", path.read_text(), flags=re.M)
        for block in re.findall(r"^(?:impl|pub (?:fn|struct|enum)|c_enum!).*?^\}", code,
                                re.M | re.S):
            owner = re.match(r"(?:impl(?:<.*?>)?|pub struct|pub enum|c_enum! \{)\s+(\w+)", block)
            if items := rust_items(block):
                found.setdefault(f"rust {owner[1]}" if owner else "rust", []).extend(items)
    return found


def keys(answer, within=""):
    """Each with its type, and those of the objects in a list, such as the steps of `edit`."""
    for key, value in answer.items():
        yield f"{within}{key}: {type(value).__name__}"
        if isinstance(value, list):
            for item in value:
                yield from keys(item, f"{key}[].") if isinstance(item, dict) else ()


def command_names(command, environment):
    with tempfile.TemporaryDirectory() as folder:
        for name, text in {**GRAPHS, **TABLES}.items():
            (Path(folder) / name).write_text(text)

        def printed(*arguments):
            return run(command, *arguments, cwd=folder, env=environment)

        listing = printed("--help").split("Commands:\n")[1].split("\n\n")[0]
        found = {f"options {name}": re.findall(r"^  (--[\w-]+)", printed(name, "--help"), re.M)
                 for name in ["--help", *re.findall(r"^  (\w+)", listing, re.M)]}
        for call in CALLS:
            text = printed(*call.split(), "--json")
            (Path(folder) / "last.json").write_text(text)
            found[f"keys {call}"] = list(dict.fromkeys(keys(json.loads(text, parse_int=float))))
    return found


def offered(prefix, source=ROOT):
    environment = {**os.environ, "LD_LIBRARY_PATH": str(prefix / "lib")}
    return {**python_names(source, environment), **rust_names(source),
            **command_names(prefix / "bin/capstab", environment)}


def losses(names):
    lines = [line.split("\t") for line in RECORD.read_text().splitlines()]
    return [f"{thing}: {fact}" for thing, *facts in lines for fact in facts
            if fact not in names.get(thing, ())]


def record(names):
    RECORD.write_text("".join("\t".join([thing, *facts]) + "\n" for thing, facts in names.items()))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefix", type=Path, metavar="PREFIX")
    names = offered(parser.parse_args().prefix.resolve())
    if lost := losses(names):
        sys.exit("\n".join(["This would lose:", *lost]))
    record(names)


if __name__ == "__main__":
    main()
