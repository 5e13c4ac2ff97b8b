"""python_peer.py SOLVER EDGES CAPACITIES LIMIT: as peer.cpp, for HiGHS and networkx."""
import csv
import functools
import signal
import sys
import time
from collections.abc import Callable
from typing import Any

import networkx
import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from families import Array

Solve = Callable[[], Any]


def read_rows(path: str) -> list[list[str]]:
    with open(path, newline="") as file:
        return list(csv.reader(file))[1:]


def read_instance(edges_file: str, capacities_file: str) -> tuple[Array, Array, Array]:
    vertices, edges = read_rows(capacities_file), read_rows(edges_file)
    ids = {name: v for v, (name, _) in enumerate(vertices)}
    return (np.array([[ids[u], ids[v]] for u, v, _ in edges]),
            np.array([float(weight) for _, _, weight in edges]),
            np.array([float(capacity) for _, capacity in vertices]))


def incidence(ends: Array, n: int) -> Any:
    positions = ends.ravel(), np.arange(ends.size) // 2
    return sparse.csr_matrix((np.ones(ends.size), positions), shape=(n, len(ends)))


def highs(costs: Array, **model: object) -> Any:
    result = milp(costs, options={"mip_rel_gap": 0}, **model)
    if not result.success:
        sys.exit(result.message)
    return result.x


# Each of these builds a model, and returns the function that solves it and gives its value.

def degree_model(ends: Array, weights: Array, capacities: Array, whole: int,
                 minimum: float = -np.inf) -> Solve:
    degrees = LinearConstraint(incidence(ends, len(capacities)), minimum, capacities)
    model = dict(constraints=degrees, bounds=Bounds(0, 1), integrality=np.full(len(ends), whole))
    return lambda: np.rint(2 * highs(-weights, **model)) @ weights / 2


def stabilizer_model(ends: Array, weights: Array, capacities: Array) -> Solve:
    """Variables r (removed), x, y and z. What is left has a c-matching as heavy as a dual."""
    n, m = len(capacities), len(ends)
    at = incidence(ends, n)
    matrix = sparse.bmat([
        [sparse.diags(capacities), at, None, None],
        [sparse.diags(weights) @ at.T, None, at.T, sparse.eye(m)],
        [None, weights[None], -capacities[None], -np.ones((1, m))]])
    lower = np.concatenate([np.full(n, -np.inf), weights, [0]])
    upper = np.concatenate([capacities, np.full(m + 1, np.inf)])
    binary = np.arange(2 * (n + m)) < n + m
    costs = 1.0 * (np.arange(2 * (n + m)) < n)
    model = dict(constraints=LinearConstraint(matrix, lower, upper), integrality=1 * binary,
                 bounds=Bounds(0, np.where(binary, 1, np.inf)))
    return lambda: np.rint(highs(costs, **model)) @ costs


def networkx_matching(ends: Array, weights: Array, capacities: Array) -> Solve:
    graph = networkx.Graph()
    graph.add_weighted_edges_from((u, v, int(w)) for (u, v), w in zip(ends.tolist(), weights))
    return lambda: sum(graph.edges[deal]["weight"] for deal in networkx.max_weight_matching(graph))


MODELS: dict[str, Callable[[Array, Array, Array], Solve]] = {
    "HiGHS LP": functools.partial(degree_model, whole=0),
    "HiGHS MILP": functools.partial(degree_model, whole=1),
    "HiGHS quotas": functools.partial(degree_model, whole=0, minimum=3),
    "HiGHS stabilizer": stabilizer_model,
    "networkx": networkx_matching,
}


def main(solver: str, edges_file: str, capacities_file: str, limit: str) -> None:
    solve = MODELS[solver](*read_instance(edges_file, capacities_file))
    signal.setitimer(signal.ITIMER_REAL, float(limit))
    start = time.perf_counter()
    value = solve()
    seconds = time.perf_counter() - start
    signal.setitimer(signal.ITIMER_REAL, 0)
    print(f'{{"seconds": {{"solve": {seconds:.9f}}}, "value": {value:.1f}}}')


if __name__ == "__main__":
    main(*sys.argv[1:])
