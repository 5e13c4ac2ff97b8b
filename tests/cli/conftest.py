"""Runs the program named by the environment variable CAPSTAB, in a folder of its own."""
import csv
import json
import os
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]

# The paper's Figure 1 and its bold matching.
FIGURE_1 = [("t", "u", 1), ("u", "v", 1), ("v", "x", 1), ("x", "y", 1), ("x", "z", 1),
            ("y", "z", 1), ("a", "b", 1), ("b", "c", 0.5), ("c", "v", 1)]
FIGURE_1_BOLD = [("u", "v"), ("x", "y"), ("x", "z"), ("a", "b"), ("c", "v")]


class Program:
    root = ROOT

    def __init__(self, folder):
        self.path = os.path.abspath(os.environ["CAPSTAB"])
        self.folder = folder

    def table(self, name, header, rows):
        with open(self.folder / name, "w", newline="", encoding="utf-8") as file:
            csv.writer(file, quoting=csv.QUOTE_NONNUMERIC).writerows([header.split(","), *rows])
        return name

    def rows(self, name):
        with open(self.folder / name, newline="", encoding="utf-8-sig") as file:
            return list(csv.reader(file))

    def market(self, edges, capacities=None):
        """Writes a market, and returns the arguments that read it."""
        arguments = [self.table("edges.csv", "source,target,weight", edges)]
        if capacities:
            self.table("capacities.csv", "vertex,capacity", capacities.items())
            arguments += ["--capacities", "capacities.csv"]
        return arguments

    def deals(self, rows):
        return ["--matching", self.table("kept.csv", "source,target", rows)]

    def run(self, *arguments, status=0, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        if "input" not in options:
            options.setdefault("stdin", subprocess.DEVNULL)
        done = subprocess.run([self.path, *map(str, arguments)], cwd=self.folder, timeout=120,
                              encoding="utf-8", **options)
        assert done.returncode == status, done.stderr
        return done

    def report(self, *arguments):
        """The report, with each run of spaces and line breaks as one space."""
        return " ".join(self.run(*arguments).stdout.split())

    def json(self, *arguments, **options):
        return json.loads(self.run(*arguments, "--json", **options).stdout, parse_float=Fraction)

    def error(self, *arguments, status=1, **options):
        done = self.run(*arguments, status=status, **options)
        assert not done.stdout and "capstab: error: " in done.stderr
        return done.stderr


@pytest.fixture
def capstab(tmp_path):
    return Program(tmp_path)


@pytest.fixture
def example(capstab):
    for kind in ("edges", "capacities"):
        shutil.copy(ROOT / "examples" / f"market.{kind}.csv", capstab.folder)
    return ["market.edges.csv", "--capacities", "market.capacities.csv"]


@pytest.fixture
def triangle(capstab):
    return capstab.market([("a", "b", 3), ("b", "c", 2), ("c", "a", 2)])


@pytest.fixture
def figure_1(capstab):
    return capstab.market(FIGURE_1, {"v": 2, "x": 2, "b": 2}) + capstab.deals(FIGURE_1_BOLD)


@pytest.fixture
def figure_3(capstab):
    edges = [(u, v, 1) for u, v in ("ab", "ac", "bc", "bd", "cd")]
    return capstab.market(edges, {"a": 2, "b": 2, "c": 2, "d": 1})
