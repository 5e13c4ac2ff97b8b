"""The sections on remedies: on real networks, beside HiGHS, and under a time limit."""
import itertools
import lzma
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from instances import Instance
from measure import Bench, Run
from python_peer import incidence, read_instance, read_rows
from report import bytes_per_edge, cost, judge, row, seconds, speedup, table


def network_files(bench: Bench) -> Iterator[Path]:
    for path in sorted(bench.options.networks.iterdir()):
        if path.suffix == ".xz":
            unpacked = bench.folder / path.stem
            unpacked.write_bytes(lzma.decompress(path.read_bytes()))
            yield unpacked
        elif path.is_file() and path.suffix != ".md":
            yield path


def real_markets(bench: Bench) -> Iterator[tuple[str, object, Instance]]:
    """Where a file needs it, rows for one pair are summed and negative weights are dropped."""
    for path, capacity in itertools.product(network_files(bench), (2, 3)):
        stem = bench.folder / f"{path.name}.{capacity}"
        convert = [bench.program, "convert", path, "--capacity", str(capacity), "--write", stem]
        if subprocess.run(convert, capture_output=True).returncode:
            bench.capstab(*convert[1:], "--duplicates", "sum", "--negative", "drop")
        yield path.name, capacity, Instance(f"{stem}.edges.csv", f"{stem}.capacities.csv")


def gap(run: Run) -> str:
    """The cost, and after it the lower bound if that is less."""
    least, bound = run.answer.get("cost"), run.answer.get("cost_bound")
    return f"{least}" if least == bound else f"{least} ≥ {bound}"


def highs_keeping(bench: Bench, instance: Instance, ours: Run, whole: bool) -> Run:
    """Prices for our deals, with money on the kept ones or a switch on each of the others."""
    ends, weights, capacities = read_instance(str(instance.edges_file),
                                              str(instance.capacities_file))
    deals = {frozenset(deal) for deal in ours.answer["matching"]}
    kept = np.array([frozenset(edge[:2]) in deals for edge in read_rows(str(instance.edges_file))])
    at = incidence(ends, len(capacities))
    relief = sparse.diags(weights if whole else -np.ones(len(kept))).tocsc()[:, kept != whole]
    is_relief = np.repeat([0, 1], [len(capacities), relief.shape[1]])
    ceilings = np.concatenate([np.where(at @ kept.astype(float) < capacities, 0, np.inf),
                               np.full(relief.shape[1], 1 if whole else np.inf)])
    sums = LinearConstraint(sparse.hstack([at.T, relief]), np.where(kept, -np.inf, weights),
                            np.where(kept, weights, np.inf))
    start = time.perf_counter()
    result = milp(is_relief, constraints=sums, bounds=Bounds(0, ceilings),
                  integrality=is_relief * whole, options={"time_limit": bench.options.limit})
    run = Run("HiGHS", time.perf_counter() - start, result.success)
    # In floating point, HiGHS can take a near tie for a tie, and so find a little less.
    if result.success and float(ours.answer["cost_bound"]) > 1.1 * result.fun + whole + 1e-6:
        bench.fault(f"{instance.edges_file}: our bound is above HiGHS's optimum {result.fun}")
    return run


def keeping_cells(bench: Bench, instance: Instance, by: str, target: float) -> list[str]:
    deals = bench.folder / "deals.csv"
    bench.capstab("match", *instance.arguments, "--save", deals)
    ours = bench.capstab("stabilize", *instance.arguments, "--matching", deals, "--by", by)
    if not ours.finished:
        return [seconds(ours), "–"]
    peer = highs_keeping(bench, instance, ours, whole=by == "edge")
    return [gap(ours), speedup(ours, peer, target)]


def kept(bench: Bench) -> None:
    table("Remedies that keep a maximum c-matching",
          "Each cost, and how many times as fast as HiGHS it is found. Both are given the deals.",
          "market", "capacity", "subsidy", "speed-up", "forbidden", "speed-up")
    markets: Iterator[tuple[str, object, Instance]] = (
        real_markets(bench) if bench.options.networks else
        ((family.__name__, "own", bench.instance(family)) for family in bench.options.families[:2]))
    for name, capacity, instance in markets:
        is_large = len(read_rows(str(instance.edges_file))) >= 10**5
        row(name, capacity, *keeping_cells(bench, instance, "subsidy", 10 if is_large else 1),
            *keeping_cells(bench, instance, "edge", 1))


def networks(bench: Bench) -> None:
    if not bench.options.networks:
        return
    table("Removing players from real networks", "The bound is to be at least 3/4 of the set.",
          "network", "capacity", "seconds", "removed", "certified", "value kept", "before")
    for name, capacity, instance in real_markets(bench):
        run = bench.ours("stabilize", instance, "--time-limit", bench.options.search)
        found = run.answer
        row(name, capacity, seconds(run),
            judge(gap(run), run.finished and 4 * found["cost_bound"] >= 3 * found["cost"]),
            found.get("certified_bound"), run.value, found.get("value_before"))


def deadline(bench: Bench) -> None:
    table("Remedies at capacity 2, in multiples of the c-matching's time",
          "The subsidy may take 3. Removal gets a time limit of 5, which is to hold to 20%, and "
          "400 bytes for each edge.",
          "family", "subsidy", "removal", "removed", "bytes per edge")
    for family in bench.options.families:
        instance = bench.instance(family)
        market = [instance.edges_file, "--capacity", 2]
        match = bench.capstab("match", *market)
        subsidy = bench.capstab("stabilize", *market, "--by", "subsidy")
        removal = bench.capstab("stabilize", *market, "--time-limit", 5 * (match.seconds or 0))
        row(family.__name__, cost(subsidy, match, 3), cost(removal, match, 6), gap(removal),
            bytes_per_edge(removal, instance))


SECTIONS = [kept, networks, deadline]
