#!/usr/bin/python3
"""Records the library's ABI in this folder. Run it at each release, and not between them.

That freezes the release's node of the version script: later functions go in the next node.
It refuses to record a break; --force does, for an interface that was never released.
"""
import argparse
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from project import HERE, build_library, copy_project, declared_constants, run

BASELINE = HERE / "libcapstab.abi"
CONSTANTS = HERE / "constants.txt"


def make_opaque(struct):
    """No struct layout crosses the ABI, so only the name of a struct counts."""
    name, identifier = struct.get("name"), struct.get("id")
    struct.clear()
    struct.attrib = {"name": name, "is-struct": "yes", "is-declaration-only": "yes",
                     "id": identifier}


def types_used(functions, types):
    used = {}
    pending = list(functions)
    while pending:
        for node in pending.pop().iter():
            identifier = node.get("type-id")
            if identifier and identifier not in used:
                used[identifier] = types[identifier]
                if used[identifier].tag == "class-decl":
                    make_opaque(used[identifier])
                pending.append(used[identifier])
    return [used[identifier] for identifier in sorted(used)]


def describe(library):
    """abidw's description, cut down to what a host can see.

    abidw can drop private types itself, but it tells them by the base name of their header, and
    lib/graph/graph.h has that of a public one. Source files are merged so that moving a function
    changes nothing.
    """
    corpus = ElementTree.fromstring(run(
        "abidw", "--no-corpus-path", "--no-comp-dir-path", "--no-show-locs", "--no-architecture",
        "--no-elf-needed", "--no-parameter-names", "--drop-undefined-syms",
        "--type-id-style", "hash", library))
    types = {node.get("id"): node for node in corpus.iter() if node.get("id")}
    exported = {node.get("name"): node for node in corpus.iter("function-decl")
                if node.get("elf-symbol-id")}
    functions = [exported[name] for name in sorted(exported)]
    units = corpus.findall("abi-instr")
    for unit in units:
        corpus.remove(unit)
    merged = ElementTree.SubElement(corpus, "abi-instr", units[0].attrib, path="capstab.h")
    merged.extend(types_used(functions, types) + functions)
    ElementTree.indent(corpus)
    # abidiff recognises its format by the single quotes.
    return ElementTree.tostring(corpus, encoding="unicode").replace('"', "'") + "\n"


def breaks(description):
    """abidiff's report on what was changed or removed since the baseline, or ""."""
    with tempfile.NamedTemporaryFile("w") as current:
        current.write(description)
        current.flush()
        done = subprocess.run(["abidiff", "--no-default-suppression", "--no-added-syms",
                               BASELINE, current.name], capture_output=True, text=True)
    assert done.returncode & 3 == 0, f"abidiff could not compare: {done.stderr}"
    return done.stdout if done.returncode else ""


def lost_constants():
    return sorted(set(CONSTANTS.read_text().splitlines()) - set(declared_constants()))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--force", action="store_true")
    force = parser.parse_args().force
    with tempfile.TemporaryDirectory() as folder:
        description = describe(build_library(copy_project(Path(folder) / "capstab")))
    if not force and (report := breaks(description) + "\n".join(lost_constants())):
        sys.exit(f"This would break the ABI:\n{report}")
    BASELINE.write_text(description)
    CONSTANTS.write_text("".join(f"{line}\n" for line in declared_constants()))


if __name__ == "__main__":
    main()
