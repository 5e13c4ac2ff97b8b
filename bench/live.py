"""Edits of a live market, and margins, beside solving again."""
import lzma
from collections.abc import Iterator
from pathlib import Path

import families
from measure import Bench, Run
from report import figure, judge, row, table

KINDS = [families.random, families.geometric, families.skills]


def road_networks(bench: Bench) -> Iterator[tuple[str, list[Path]]]:
    """The DIMACS road networks among --networks, with the capacity 1."""
    for path in sorted(bench.options.networks.glob("*.gr*")) if bench.options.networks else []:
        if path.suffix == ".xz":
            packed, path = path, bench.folder / path.stem
            path.write_bytes(lzma.decompress(packed.read_bytes()))
        yield path.name, [path]


def markets(bench: Bench, size: int) -> Iterator[tuple[str, list[Path]]]:
    for kind in KINDS:
        instance = bench.instance(kind, size)
        yield kind.__name__, [Path(instance.edges_file), Path(instance.capacities_file)]
    yield from road_networks(bench)


def measure(bench: Bench, mode: str, count: int, files: list[Path]) -> tuple[Run, dict[str, float]]:
    program = bench.options.build / "bench/live"
    run = bench.measure("capstab", [program, mode, count, bench.options.limit / 2, *files], None)
    return run, {name: float(time) for name, time in run.answer.get("seconds", {}).items()}


def times_as_fast(slow: float, fast: float, target: float) -> str:
    return judge(f"{figure(slow / fast)}×", slow / fast >= target)


def edits(bench: Bench) -> None:
    table("Edits of a live market",
          "As many random edits as --edges, or as fit in half of --limit. The targets: the median "
          "edit is 1,000 times as fast as solving for the value and the verdict, and the mean 100 "
          "times; the worst takes 2 solves, a change of scale and outgrowing the room included; "
          "memory at most doubles. \"At first\" is the mean of the first 200 edits.",
          "market", "edits", "solve, s", "median, µs", "speed-up", "mean, µs", "speed-up",
          "at first", "worst, solves", "MB at first", "growth", "values")
    for name, files in markets(bench, bench.options.edges):
        run, time = measure(bench, "edits", bench.options.edges, files)
        if not run.finished:
            continue
        worst = max(time["worst"], time["rescale"], time["outgrow"]) / time["solve"]
        growth = run.answer["last_bytes"] / max(run.answer["first_bytes"], 1)
        row(name, f"{run.answer['count']:,}", figure(time["solve"]), figure(1e6 * time["median"]),
            times_as_fast(time["solve"], time["median"], 1000), figure(1e6 * time["mean"]),
            times_as_fast(time["solve"], time["mean"], 100),
            times_as_fast(time["solve"], time["opening"], 100), judge(figure(worst), worst <= 2),
            figure(run.answer["first_bytes"] / 1e6), judge(f"{figure(growth)}×", growth <= 2),
            bench.agree(f"edits of {name}", run.value, run.answer["fresh_value"]))


def margins(bench: Bench) -> None:
    table("Margins",
          "All players at a tenth of the edges, or as many as fit in half of --limit, against one "
          "solve for each. The target is 100 times as fast. The greatest margin is compared with a "
          "solve without its player.",
          "market", "players", "one solve, s", "margins, s", "speed-up", "values")
    for name, files in markets(bench, max(bench.options.edges // 10, 100)):
        run, time = measure(bench, "margins", 0, files)
        if run.finished:
            count = run.answer["count"]
            row(name, f"{count:,} of {run.answer['players']:,}", figure(time["solve"]),
                figure(time["margins"]),
                times_as_fast(count * time["solve"], time["margins"], 100),
                bench.agree(f"margins of {name}", run.value - run.answer["margin"],
                            run.answer["fresh_value"]))


SECTIONS = [edits, margins]
