"""Reading files, beside igraph's storage, pandas and openpyxl."""
import contextlib
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import openpyxl
import pandas

from instances import write_table
from measure import Bench, Run
from report import cost, row, seconds, speedup, table

REPEATS = 3


def fastest(name: str, work: Callable[[], object], repeats: int = REPEATS) -> Run:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return Run(name, min(times), True)


def convert(bench: Bench, path: Path, ending: str) -> Run:
    """The whole command, which has to end by saying `ending`."""
    def work() -> None:
        done = subprocess.run([bench.program, "convert", path], capture_output=True, text=True)
        if ending not in done.stdout + done.stderr:
            bench.fault(f"convert {path.name} did not say {ending}: {done.stderr}")

    return fastest("capstab", work)


def reading(bench: Bench) -> None:
    table("Reading a CSV file",
          "Seconds until the graph handle exists, from the edge table alone. The target is at most "
          "3 times `igraph_create` on the same edges.",
          "family", "capstab", "`igraph_create`", "ratio")
    for family in bench.options.families:
        instance = bench.instance(family)
        no_deals = write_table(bench.folder / "kept.csv", "source,target", np.empty((0, 2)))
        ours = bench.capstab("check", instance.edges_file, "--matching", no_deals).part("read")
        peer = bench.peer("igraph_create", instance)
        row(family.__name__, seconds(ours), seconds(peer), cost(ours, peer, 3))


def matrices(bench: Bench) -> None:
    side = 2 * round(bench.options.edges ** 0.5)
    table(f"Reading a matrix of {side:,} × {side:,}",
          "Seconds, the best of three. Parsing is the whole command on a copy whose last cell is "
          "no number, so that it stops before the graph is stored. The target is no slower than "
          "`pandas.read_csv`.", "cells", "parsing", "with the graph", "pandas", "parsing ÷ pandas")
    uniform = np.random.default_rng(1).random((side, side))
    path = bench.folder / "matrix.csv"
    for name, cells in [("whole numbers", (1000 * uniform).astype(int)),
                        ("four decimals", uniform.round(4)), ("full doubles", uniform)]:
        lines = [",".join([f"w{i}", *map(repr, line)]) for i, line in enumerate(cells.tolist())]
        text = "\n".join(["".join(f",j{i}" for i in range(side)), *lines])
        path.write_text(text + "\n")
        peer = fastest("pandas", lambda: pandas.read_csv(path, index_col=0))
        whole = convert(bench, path, "read as matrix")
        path.write_text(text + "x\n")
        parsing = convert(bench, path, f"in column {side + 1} of the matrix is not a number")
        row(name, seconds(parsing), seconds(whole), seconds(peer), cost(parsing, peer, 1))


def read_with_openpyxl(path: Path) -> None:
    with contextlib.closing(openpyxl.load_workbook(path, read_only=True, data_only=True)) as book:
        list(book.active.values)


def workbooks(bench: Bench) -> None:
    count = bench.options.edges // 10
    table(f"Reading a workbook of {count:,} rows",
          "Seconds for the whole command, and for openpyxl to list the values in its read-only "
          "mode. The target is 5 times as fast.", "capstab", "openpyxl", "speed-up")
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Deals")
    sheet.append(["buyer", "seller", "value"])
    for i, value in enumerate(np.random.default_rng(1).integers(1, 10**5, count).tolist()):
        sheet.append([f"buyer {i // 10}", f"seller {i * 7919 % (count // 10 + 11)}", value / 100])
    book.save(path := bench.folder / "deals.xlsx")
    ours = convert(bench, path, "read as xlsx")
    peer = fastest("openpyxl", lambda: read_with_openpyxl(path), 1)
    row(seconds(ours), seconds(peer), speedup(ours, peer, 5))


SECTIONS = [reading, matrices, workbooks]
