"""Markets, and peers that answer for them independently of capstab."""
import io
import itertools
import math
import random

import networkx as nx
import numpy as np
from scipy.optimize import LinearConstraint, linprog, milp

import capstab

TRIANGLE = [("a", "b", 4), ("b", "c", 4), ("c", "a", 4)]
PATH = [("a", "b", 8), ("b", "c", 6), ("c", "d", 2)]


def random_market(seed, size=8, max_capacity=2):
    """A networkx graph whose labels are not its ids. About a third of them are unstable."""
    rng = random.Random(seed)
    graph = nx.Graph()
    for index in rng.sample(range(size), size):
        graph.add_node(("player", index), capacity=rng.randint(1, max_capacity))
    for u, v in rng.sample(list(itertools.combinations(graph, 2)), 3 * size // 2):
        graph.add_edge(u, v, weight=rng.randint(6, 9))
    return graph


def large_market(edge_count, seed=0):
    rng = np.random.default_rng(seed)
    ends = np.sort(rng.integers(edge_count // 5, size=(edge_count, 2)), axis=1)
    keys = np.unique(ends[ends[:, 0] < ends[:, 1]] @ [edge_count, 1])
    ends = np.column_stack(np.divmod(keys, edge_count))
    return capstab.Graph(ends, weight=rng.integers(1, 10**6, len(ends)), capacity=3)


def endless_solve(**limits):
    """Searches for a minimum vertex cover that no machine will find."""
    rng = random.Random(1)
    edges = [(u, v) for u in range(1500) for v in range(u) if rng.random() < 0.02]
    return capstab.stabilize(edges, [], search_seconds=math.inf, **limits)


def _program(graph):
    weights = np.array([weight for _, _, weight in graph.edges(data="weight", default=1)])
    incidence = np.array([[vertex in edge for edge in graph.edges] for vertex in graph], float)
    return -weights, incidence, [capacity for _, capacity in graph.nodes("capacity", default=1)]


def integer_optimum(graph):
    if not graph.edges:
        return 0
    costs, incidence, capacities = _program(graph)
    return round(-milp(costs, constraints=LinearConstraint(incidence, ub=capacities),
                       integrality=np.ones(len(costs)), bounds=(0, 1)).fun)


def fractional_optimum(graph):
    return round(-2 * linprog(*_program(graph), bounds=(0, 1)).fun) / 2 if graph.edges else 0


def is_stable(graph):
    return integer_optimum(graph) == fractional_optimum(graph)


def weight_of(graph, edges):
    return sum(graph.edges[edge]["weight"] for edge in edges)


def without(graph, vertices):
    return graph.subgraph(set(graph) - set(vertices))


def one_of_each():
    """An object of every class that pickles, with each of its verdicts."""
    kept = [("a", "b")]
    walk = capstab.Walk(TRIANGLE, "cabc")
    return {
        "graph": capstab.Graph([(1, (2, 3), 0.1), (1, "x", 2.5)], capacity={1: 2}),
        "match": capstab.match(TRIANGLE + [("c", "d", 1)]),
        "fractional": capstab.fractional(TRIANGLE),
        "stable": capstab.check(PATH),
        "unstable": capstab.check(TRIANGLE),
        "removed": capstab.stabilize(TRIANGLE, kept, explain=True),
        "infeasible": capstab.stabilize([("a", "b", 1), ("b", "c", 9), ("c", "d", 1)],
                                        [("a", "b"), ("c", "d")]),
        "cut": capstab.stabilize(TRIANGLE, by="capacity"),
        "balanced": capstab.bargain(PATH, balanced=True),
        "no outcome": capstab.bargain(TRIANGLE),
        "core": capstab.core(PATH),
        "empty core": capstab.core(TRIANGLE),
        "member": capstab.membership(PATH, {"a": 2, "b": 6, "c": 1, "d": 1}),
        "blocked": capstab.membership(PATH, {"a": 8, "c": 1, "d": 1}),
        "mids": capstab.mids([("a", "b"), ("b", "c")], search_seconds=math.inf),
        "walk": walk,
        "structure": walk.decompose(kept),
        "auxiliary": capstab.Auxiliary(capstab.Graph(TRIANGLE, capacity=2), kept),
        "reduction": capstab.Reduction(kept),
        "market": capstab.read(io.StringIO("source,target,weight,matched\na,b,1.5,1\nb,c,2,0\n")),
    }
