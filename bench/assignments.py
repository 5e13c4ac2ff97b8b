"""Assignments beside LEMON, SciPy, HiGHS and networkx."""
import os
import sys
from pathlib import Path

import numpy as np
from numpy.random import Generator
from scipy.spatial import KDTree

from families import Array, Market, all_pairs, distinct, uniform
from instances import Family
from measure import Bench, Run
from report import figure, row, seconds, speedup, table


def with_perfect_matching(ends: Array, order: Array) -> Array:
    return distinct(np.concatenate([ends, order.reshape(-1, 2)]))


def distances(points: Array, ends: Array) -> Array:
    lengths = np.linalg.norm(points[ends[:, 0]] - points[ends[:, 1]], axis=1)
    return np.array(1 + lengths * 10**7, np.int64)


def near_points(source: Generator, size: int) -> Market:
    """Points in a square, each joined to its 8 nearest and to one beside it in a thin strip."""
    points = source.random((size // 10 * 2, 2))
    _, nearest = KDTree(points).query(points, k=range(2, 10), workers=-1)
    strips = (points[:, 0] * len(points)**0.5 / 2).astype(int)
    order = np.lexsort([points[:, 1] * (-1)**strips, strips])
    ends = np.column_stack([np.arange(nearest.size) // 8, nearest.ravel()])
    ends = with_perfect_matching(ends, order)
    return ends, distances(points, ends), np.ones(len(points), np.int64)


def all_points(source: Generator, size: int) -> Market:
    """Every pair of an even number of points in a square."""
    ends, n = all_pairs(size)
    n -= n % 2
    ends = ends[ends.max(axis=1) < n]
    return ends, distances(source.random((n, 2)), ends), np.ones(n, np.int64)


def random_pairs(source: Generator, size: int) -> Market:
    """Uniform pairs with mean degree 10, a perfect matching among them, and costs up to 10^6."""
    n = size // 10 * 2
    ends = with_perfect_matching(source.integers(n, size=(size - n // 2, 2)), np.arange(n))
    return ends, uniform(source, 10**6, len(ends)), np.ones(n, np.int64)


def perfect(bench: Bench) -> None:
    table("Least-cost perfect matching",
          "`match --minimize --size full` beside LEMON's `MaxWeightedPerfectMatching`, in seconds.",
          "Graph", "Edges", "capstab", "LEMON", "Speed, target 3×", "Values")
    families: list[Family] = [near_points, all_points, random_pairs]
    for family in families:
        instance = bench.instance(family)
        ours = bench.ours("match", instance, "--minimize", "--size", "full")
        peer = bench.peer("MaxWeightedPerfectMatching", instance)
        row(family.__name__, f"{instance.edge_count:,}", seconds(ours), seconds(peer),
            speedup(ours, peer, 3), bench.agree(family.__name__, ours.value, peer.value))


def bids(source: Generator, size: int) -> Market:
    """Papers of capacity 3 with 40 bids each, from half as many reviewers of capacity 8. Some
    reviewers bid far more than others, and some like everything more."""
    papers = max(size // 40, 20)
    reviewers = papers // 2
    keenness = source.uniform(1, 4, reviewers)
    bidders = source.choice(reviewers, size, p=keenness / keenness.sum())
    ends = distinct(np.column_stack([np.arange(size) % papers, papers + bidders]))
    scores = uniform(source, 700, len(ends))
    weights = scores + uniform(source, 300, papers + reviewers)[ends.max(axis=1)]
    return ends, weights, np.repeat([3, 8], [papers, reviewers])


def reviewers(bench: Bench) -> None:
    table("Reviewers with quotas", "Each paper needs 3 reviews, and each reviewer gives 3 to 8. "
          "HiGHS solves the LP, which is integral. In seconds.",
          "Edges", "capstab", "HiGHS", "Speed, target 10×", "Values")
    instance = bench.instance(bids, max(bench.options.edges // 10, 400))
    ours = bench.ours("match", instance, "--minimum", 3)
    peer = bench.peer("HiGHS quotas", instance)
    row(f"{instance.edge_count:,}", seconds(ours), seconds(peer), speedup(ours, peer, 10),
        bench.agree("reviewers", ours.value, peer.value))


def in_python(bench: Bench, *arguments: object) -> Run:
    """Runs python_calls.py on this build's library."""
    here = Path(__file__).resolve().parent
    paths = [str(bench.options.build / "lib"), os.environ.get("LD_LIBRARY_PATH", "")]
    command = ["timeout", bench.options.limit, "env", f"PYTHONPATH={here.parent}/bindings/python",
               f"LD_LIBRARY_PATH={':'.join(filter(None, paths))}", sys.executable,
               here / "python_calls.py", *arguments]
    return bench.measure("python", command, bench.options.limit)


def matrices(bench: Bench) -> None:
    side = round(2 * bench.options.edges**0.5)
    table("`linear_sum_assignment`", f"From a NumPy array of {side:,} rows to the arrays of the "
          "answer, the best of three calls, in seconds.",
          "Costs", "capstab", "SciPy", "Speed, target 1×", "Values")
    for kind in "uniform", "distances", "integers", "wide":
        run = in_python(bench, kind, side)
        ours, peer = run.part("ours"), run.part("peer")
        row(kind, seconds(ours), seconds(peer),
            speedup(ours, peer, 1 if kind in ("uniform", "distances") else None),
            bench.agree(kind, *run.answer.get("values", [None])))


def small(bench: Bench) -> None:
    table("Small graphs in Python", "From a networkx graph of mean degree 4 to the edges of a "
          "maximum-weight matching, in microseconds. The target is 1×.",
          "Vertices", "networkx", "`compat`", "Speed", "`match`", "Speed", "`assign`", "Speed")
    for n in 10, 30, 100:
        run = in_python(bench, "graph", n)
        cells = [figure(1e6 * (run.part("peer").seconds or 0))]
        for ours in map(run.part, ("compat", "match", "assign")):
            cells += [figure(1e6 * (ours.seconds or 0)), speedup(ours, run.part("peer"), 1)]
        bench.agree(f"{n} vertices", *run.answer.get("values", [None]))
        row(n, *cells)


def assignments(bench: Bench) -> None:
    for part in perfect, reviewers, matrices, small:
        part(bench)


SECTIONS = [assignments]
