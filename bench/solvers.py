"""The sections on the fractional optimum, the c-matching and a given matching."""
import os
import statistics
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

from families import AWKWARD, QUALITIES, Array, ties
from instances import Family, Instance, generate, write_table
from measure import Bench, Run
from report import (bytes_per_edge, cost, figure, judge, quotient, row, seconds, shown, speedup,
                    table)


def summarize(bench: Bench, race: Callable[[Family], tuple[Run, Run]]) -> None:
    """Prints the geometric mean of the speed-ups where weights follow from qualities."""
    if not set(QUALITIES) <= set(bench.options.families):
        return
    races = [race(family) for family in QUALITIES]
    if all(ours.finished and peer.seconds for ours, peer in races):
        mean = statistics.geometric_mean(quotient(peer, ours) for ours, peer in races)
        print(f"\nThe geometric mean from {QUALITIES[0].__name__} to {QUALITIES[-1].__name__}, "
              f"with the target 10: {judge(f'{figure(mean)}×', mean >= 10)}.")


def fractional(bench: Bench) -> None:
    def race(family: Family) -> tuple[Run, Run]:
        instance = bench.instance(family)
        return bench.ours("fractional", instance), bench.better_flow(instance)

    table("Fractional optimum",
          "Seconds. The target is 3 times as fast as LEMON's better flow code. NetworkSimplex is "
          "stopped when it has taken as long as CostScaling.",
          "family", "edges", "capstab", "CostScaling", "NetworkSimplex", "speed-up", "values")
    for family in bench.options.families:
        instance = bench.instance(family)
        (ours, peer), flows = race(family), bench.flows(instance)
        row(family.__name__, f"{instance.edge_count:,}", seconds(ours), *map(seconds, flows),
            speedup(ours, peer, 3),
            bench.agree(family.__name__, ours.value, *(run.value for run in flows)))
    summarize(bench, race)


def matching(bench: Bench) -> None:
    table("Maximum-weight c-matching",
          "Seconds. The target is to be as fast as LEMON's fractional solve. The section `general` "
          "compares the values, on smaller graphs.",
          "family", "capstab", "peer", "its time", "speed-up")
    for family in bench.options.families:
        instance = bench.instance(family)
        ours, peer = bench.ours("match", instance), bench.better_flow(instance)
        if ours.finished and peer.finished and ours.value > peer.value:
            bench.fault(f"{family.__name__}: the c-matching outweighs the fractional optimum")
        row(family.__name__, seconds(ours), peer.solver, seconds(peer), speedup(ours, peer, 1))


def unit(bench: Bench) -> None:
    def race(family: Family) -> tuple[Run, Run]:
        instance = bench.instance(family).unit
        return bench.ours("match", instance), bench.peer("MaxWeightedMatching", instance)

    table("Matching with unit capacities",
          "Seconds. The target is 3 times as fast as MaxWeightedMatching.",
          "family", "capstab", "LEMON", "speed-up", "values")
    for family in bench.options.families:
        ours, peer = race(family)
        row(family.__name__, seconds(ours), seconds(peer), speedup(ours, peer, 3),
            bench.agree(family.__name__, ours.value, peer.value))
    summarize(bench, race)


def best_deals(bench: Bench, instance: Instance) -> Array:
    deals = bench.ours("match", instance).answer.get("matching", [])
    return np.array(deals, np.int64).reshape(-1, 2)


def kept_matchings(bench: Bench) -> Iterator[tuple[str, Instance, Array]]:
    """Each family with a maximum c-matching, then feasible cases with many removals."""
    for family in bench.options.families:
        yield family.__name__, bench.instance(family), best_deals(bench, bench.instance(family))
    if ties not in bench.options.families:
        return
    tied = bench.instance(ties)
    pairs = best_deals(bench, tied.unit)
    yield "ties, unit capacities", tied.unit, pairs
    yield "the same, without every 20th deal", tied.unit, np.delete(pairs, np.s_[::20], axis=0)
    deals = best_deals(bench, tied)
    used = np.bincount(deals.ravel(), minlength=len(tied.capacities))
    cut = tied.with_capacities("cut", np.where(used > 0, used, tied.capacities))
    yield "ties, capacities cut to the deals", cut, deals


def given(bench: Bench) -> None:
    table("`check` and `stabilize` with a given matching",
          "Seconds. The target is 10 times as fast as LEMON's fractional solve.",
          "instance", "LEMON", "`check`", "speed-up", "`stabilize`", "speed-up", "status",
          "removed", "bytes per edge")
    for name, instance, deals in kept_matchings(bench):
        if len(deals) == 0:
            row(name, *["–"] * 8)
            continue
        kept = write_table(bench.folder / "kept.csv", "source,target", deals)
        check, stabilize = (bench.capstab(command, *instance.arguments, "--matching", kept)
                            for command in ("check", "stabilize"))
        peer = bench.better_flow(instance)
        if check.finished and stabilize.finished:
            bench.agree(name, check.answer["stable"], stabilize.removed == 0)
        row(name, seconds(peer), seconds(check), speedup(check, peer, 10), seconds(stabilize),
            speedup(stabilize, peer, 10), stabilize.answer.get("status", "–"),
            shown(stabilize.removed), bytes_per_edge(stabilize, instance))


def memory(bench: Bench) -> None:
    table("Peak memory",
          "Bytes per edge, for the whole process. The target is 250 or less.",
          "family", "`fractional`", "`match`", "target")
    for family in bench.options.families:
        instance = bench.instance(family)
        runs = [bench.ours(command, instance) for command in ("fractional", "match")]
        met = all(run.finished and run.peak_bytes <= 250 * instance.edge_count for run in runs)
        row(family.__name__, *(bytes_per_edge(run, instance) for run in runs), judge("250", met))


def scaling(bench: Bench) -> None:
    size = bench.options.edges
    table("Ten times the edges",
          "Seconds for `match`, with twice the time limit. Time may grow 30-fold and "
          "memory 11-fold.",
          "family", f"{size:,} edges", f"{10 * size:,} edges", "time", "memory")
    for family in bench.options.families:
        small = bench.ours("match", bench.instance(family))
        instance = generate(bench.folder, family, 10 * size)
        large = bench.capstab("match", *instance.arguments, limit=2 * bench.options.limit)
        Path(instance.edges_file).unlink()
        growth = large.peak_bytes / small.peak_bytes if small.finished else 0
        row(family.__name__, seconds(small), seconds(large), cost(large, small, 30),
            judge(f"{figure(growth)}×", growth <= 11) if growth else "–")


def threads(bench: Bench) -> None:
    cores = len(os.sched_getaffinity(0))
    table("Threads",
          "Seconds for `match`, the median of three runs. The answers are compared.",
          "family", "one thread", f"{cores} threads", "speed-up", "answers")
    for family in bench.options.families:
        runs = [bench.capstab("match", *bench.instance(family).arguments, threads=count)
                for count in [1, cores] * 3]
        one, many = (sorted(runs[i::2], key=lambda run: run.seconds or 0)[1] for i in (0, 1))
        deals = [hash(str(run.answer["matching"])) if run.finished else None for run in runs]
        row(family.__name__, seconds(one), seconds(many), speedup(many, one),
            bench.agree(family.__name__, *deals))


def tiny(bench: Bench) -> None:
    count = bench.options.edges // 20
    table("Tiny graphs",
          f"Microseconds for each of {count:,} random graphs of 10 vertices: building the graph "
          "and deciding its stability, against the solver time of MaxWeightedMatching plus "
          "NetworkSimplex. The verdicts are compared. The target is to be as fast.",
          "capacities", "capstab", "LEMON", "speed-up", "stable")
    for name, highest in ("1", 1), ("1 to 3", 3):
        ours = bench.measure("capstab", [bench.options.build / "bench/tiny", count, highest],
                             None)
        if ours.finished:
            peer = ours.part("lemon")
            row(name, *(figure(1e6 * (run.seconds or 0) / count) for run in (ours, peer)),
                speedup(ours, peer, 1), f"{ours.answer['stable'] / count:.0%}")


def awkward(bench: Bench) -> None:
    size = bench.options.edges
    table("Awkward inputs",
          "Seconds, and their growth from a tenth of the edges: 10× is linear and 100× quadratic. "
          "The values are compared with LEMON's at a hundredth of the edges.",
          "input", "edges", "`fractional`", "growth", "`match`", "growth",
          "`stabilize --max-matching`", "growth", "values")
    for generator in AWKWARD:
        large, medium, small = (bench.instance(generator, max(size // part, 100))
                                for part in (1, 10, 100))
        cells = []
        for command, *options in ["fractional"], ["match"], ["stabilize", "--max-matching"]:
            run, tenth = (bench.capstab(command, *instance.arguments, *options,
                                        limit=bench.options.limit / 4)
                          for instance in (large, medium))
            cells += [seconds(run), cost(run, tenth)]
        name = generator.__name__.replace("_", " ")
        comparisons = {
            "ν_f": (bench.ours("fractional", small), bench.better_flow(small)),
            "ν": (bench.ours("match", small), bench.peer("MaxWeightedMatching", small))}
        row(name, f"{large.edge_count:,}", *cells,
            ", ".join(f"{what} {bench.agree(name, ours.value, peer.value)}"
                      for what, (ours, peer) in comparisons.items()))


def general(bench: Bench) -> None:
    table("General-purpose solvers",
          "Seconds, at sizes that these peers finish. networkx has unit capacities only.",
          "family", "edges", "command", "capstab", "peer", "its time", "speed-up", "values")
    for family in bench.options.families:
        medium, small = (bench.instance(family, max(bench.options.edges // part, 100))
                         for part in (200, 500))
        for command, solver, instance in [("fractional", "HiGHS LP", medium),
                                          ("match", "HiGHS MILP", medium),
                                          ("match", "MaxWeightedMatching", medium),
                                          ("match", "networkx", small.unit)]:
            ours = bench.ours(command, instance)
            peer = bench.peer(solver, instance, bench.options.limit / 8)
            row(family.__name__, f"{instance.edge_count:,}", f"`{command}`", seconds(ours), solver,
                seconds(peer), speedup(ours, peer),
                bench.agree(f"{family.__name__}, {solver}", ours.value, peer.value))


SECTIONS = [fractional, matching, unit, given, memory, threads, tiny, awkward, general, scaling]
