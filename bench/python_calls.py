"""python_calls.py KIND SIZE: times capstab's Python calls and their peers, and prints JSON."""
import json
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import networkx
import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

import capstab
from capstab import compat

SOURCE = np.random.default_rng(13)
MATRICES: dict[str, Callable[[int], Any]] = {
    "uniform": lambda n: SOURCE.random((n, n)),
    "distances": lambda n: cdist(SOURCE.random((n, 2)), SOURCE.random((n, 2))),
    "integers": lambda n: SOURCE.integers(1000, size=(n, n)),
    "wide": lambda n: SOURCE.random((n, 2 * n)),
}


def race(solvers: Mapping[str, Callable[[Any], Any]], inputs: Sequence[Any],
         value: Callable[[Any, Any], float]) -> None:
    """Prints each solver's mean time for an input in the best of three rounds, and its total."""
    seconds = dict.fromkeys(solvers, float("inf"))
    totals = {}
    for _ in range(3):
        for name, solve in solvers.items():
            start = time.perf_counter()
            answers = list(map(solve, inputs))
            seconds[name] = min(seconds[name], (time.perf_counter() - start) / len(inputs))
            totals[name] = f"{sum(map(value, inputs, answers)):.12g}"
    print(json.dumps({"seconds": seconds, "values": list(totals.values())}))


def small_graph(n: int, seed: int) -> Any:
    graph = networkx.gnm_random_graph(n, 2 * n, seed=seed)
    for *_, attributes in graph.edges(data=True):
        attributes["weight"] = float(SOURCE.uniform(1, 9))
    return graph


def main(kind: str, size: int) -> None:
    if kind in MATRICES:
        race({"ours": compat.linear_sum_assignment, "peer": linear_sum_assignment},
             [MATRICES[kind](size)], lambda costs, pairs: float(costs[pairs].sum()))
        return
    race({"peer": networkx.max_weight_matching, "compat": compat.max_weight_matching,
          "match": lambda graph: capstab.match(graph).matching,
          "assign": lambda graph: capstab.assign(graph).matching},
         [small_graph(size, seed) for seed in range(1000 // size)],
         lambda graph, edges: float(sum(graph.edges[edge]["weight"] for edge in edges)))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
