"""Times libcapstab beside LEMON, HiGHS and networkx, and prints Markdown tables.

A peer's time is its solver's alone, and ours is the `solve` of `capstab --timing`. The exit status
is 1 if values differ or a run fails. A missed target is only marked.
"""
import argparse
import importlib
import os
import platform
import re
import sys
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path
from types import ModuleType

from families import FAMILIES
from measure import Bench


def find_modules() -> list[ModuleType]:
    """The files beside this one that list `SECTIONS`. Each may also have `add_options(parser)`."""
    paths = sorted(Path(__file__).parent.glob("*.py"))
    paths.sort(key=lambda path: path.stem != "solvers")
    return [importlib.import_module(path.stem) for path in paths
            if re.search(r"^SECTIONS\b", path.read_text(), re.MULTILINE) and path.stem != "bench"]


MODULES = find_modules()
SECTIONS = {section.__name__: section for module in MODULES for section in module.SECTIONS}


def named(choices: Mapping[str, object]) -> Callable[[str], object]:
    def look_up(name: str) -> object:
        if name not in choices:
            raise argparse.ArgumentTypeError(f"{name} is not one of {', '.join(choices)}")
        return choices[name]
    return look_up


def edge_count(text: str) -> int:
    if float(text) < 100:
        raise argparse.ArgumentTypeError("the generators need at least 100 edges")
    return int(float(text))


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    add = parser.add_argument
    add("sections", nargs="*", type=named(SECTIONS), metavar="SECTION",
        help=f"{', '.join(SECTIONS)}; all by default")
    add("--edges", type=edge_count, default=10**6,
        help="the size of the instances, from which the others follow; the targets are for 1e6")
    add("--family", dest="families", action="append", metavar="NAME",
        type=named({family.__name__: family for family in FAMILIES}), help="only this; repeatable")
    add("--limit", type=float, default=40, help="the seconds that one run may take (40)")
    add("--networks", type=Path, metavar="FOLDER", help="the files for the section `networks`")
    add("--search", type=float, default=10, help="the seconds of search on each network (10)")
    add("--trial", action="store_true", help="tiny instances, to see that everything runs")
    add("--build", type=Path, required=True, help="a release build with -Dbench=true")
    for module in MODULES:
        if hasattr(module, "add_options"):
            module.add_options(parser)
    options = parser.parse_args()
    if SECTIONS.get("networks") in options.sections and not options.networks:
        parser.error("the section `networks` needs --networks")
    options.sections = options.sections or list(SECTIONS.values())
    options.families = options.families or FAMILIES
    if options.trial:
        options.edges = 400
    return options


def processor() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return model[1] if model else platform.machine()


def main() -> None:
    options = parse_options()
    print(f"{processor()}, {len(os.sched_getaffinity(0))} cores; about {options.edges:,} edges; "
          "each figure is one run, and > marks one that was stopped.", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(options, Path(folder))
        for section in options.sections:
            section(bench)
    if bench.faults:
        sys.exit("\n".join(["Faults:", *bench.faults]))


if __name__ == "__main__":
    main()
