"""capstab.compat against the installed networkx and SciPy."""
import itertools
import random
import warnings
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy import optimize, sparse
from scipy.sparse import csgraph

from capstab import compat, networkx_backend

KINDS = {
    "ties": lambda source: source.randint(-1, 3),
    "uniform": lambda source: source.uniform(-0.2, 1),
    "tiny": lambda source: source.uniform(1e-9, 9e-9),
    "mixed": lambda source: 10**source.uniform(-9, 9),
    "long": lambda source: 10**28 * source.randint(1, 2) + source.randint(0, 9),
    "vast": lambda source: 10**60 * source.randint(1, 2) + source.randint(0, 9),
}
FLOATS = ["ties", "uniform", "tiny", "mixed"]


def outcome(function, *arguments, **options):
    """What a call returns, or the type of what it raises."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error" if "capstab" in (function.__module__ or "") else "ignore")
            return function(*arguments, **options)
    except Exception as error:
        return type(error)


def at_least(ours, theirs):
    """The originals add floats, so they may miss the exact optimum by a rounding error."""
    return 0 <= ours - theirs <= (0 if ours.denominator == 1 else 1e-12 * max(abs(ours), 1e9))


def random_graph(source, kind):
    graph = nx.gnp_random_graph(source.randint(0, 14), source.random(), seed=source)
    graph.add_edges_from((v, v) for v in list(graph)[:2])
    for *_, attributes in graph.edges(data=True):
        attributes.update({"w": KINDS[kind](source)} if source.random() < 0.95 else {})
    return nx.relabel_nodes(graph, {0: "zero", 1: (1, 2)})


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("name, options, sign", [
    ("max_weight_matching", {}, 1), ("max_weight_matching", {"maxcardinality": True}, 1),
    ("min_weight_matching", {}, -1)])
def test_matchings_agree_with_networkx(kind, name, options, sign):
    source = random.Random(kind)
    for _ in range(40):
        graph = random_graph(source, kind)
        ours, theirs = (outcome(getattr(module, name), graph, weight="w", **options)
                        for module in (compat, nx))
        assert type(ours) is set and all(type(edge) is tuple for edge in ours)
        assert nx.is_matching(graph, ours) and (len(ours) == len(theirs) or sign > len(options))
        assert at_least(*(sign * sum(Fraction(graph.edges[edge].get("w", 1)) for edge in matching)
                          for matching in (ours, theirs)))


def test_what_networkx_refuses():
    for name, kind in itertools.product(["max_weight_matching", "min_weight_matching"],
                                        [nx.DiGraph, nx.MultiGraph]):
        assert outcome(getattr(compat, name), kind([(0, 1)])) is nx.NetworkXNotImplemented
    assert outcome(compat.max_weight_matching, nx.Graph([(0, 1, {"weight": np.nan})])) is ValueError
    path = nx.path_graph(2)
    for arguments in [None], [True, "w"], ["w"]:
        ours, theirs = (outcome(module.min_weight_matching, path, *arguments)
                        for module in (compat, nx))
        assert ours == theirs or ours == {edge[::-1] for edge in theirs}


def test_a_tiny_weight_counts_beside_a_vast_one():
    graph = nx.Graph()
    graph.add_weighted_edges_from([(0, 1, 1e9), (2, 3, 1e-9), (3, 4, np.nextafter(1e-9, 1))])
    assert compat.max_weight_matching(graph) == {(0, 1), (3, 4)}


def test_full_matchings_agree_with_networkx():
    source = random.Random(1)
    seen = set()
    for _ in range(300):
        height, width = source.randint(0, 5), source.randint(1, 5)
        graph = nx.bipartite.random_graph(height, width, source.uniform(0.4, 0.99), seed=source)
        for *_, attributes in graph.edges(data=True):
            attributes["weight"] = source.uniform(-1, 1) if source.random() < 0.9 else np.inf
        top = source.choice([None, range(height)])
        ours, theirs = (outcome(module.minimum_weight_full_matching, graph, top)
                        for module in (compat, nx.bipartite))
        assert ours == theirs and (not isinstance(ours, dict) or list(ours) == list(theirs))
        seen.add(type(ours) if isinstance(ours, dict) else ours)
    assert seen >= {dict, ValueError, nx.AmbiguousSolution}


def assert_same_pairing(costs, maximize, ours, theirs):
    if isinstance(theirs, type):
        assert ours is theirs
        return
    assert type(ours) is tuple and len(set(ours[1])) == len(theirs[1])
    assert list(ours[0]) == sorted(set(ours[0]))
    sign = 1 if maximize else -1
    assert at_least(*(sign * sum(map(Fraction, costs[pairs].tolist()), Fraction())
                      for pairs in (ours, theirs)))


@pytest.mark.parametrize("kind", FLOATS)
def test_matrices_agree_with_scipy(kind):
    source = random.Random(kind)
    for trial in range(150):
        shape = [source.randint(0, 7 if trial % 15 else 90) for _ in range(2)]
        maximize, holes = source.random() < 0.5, source.choice([0, 0.5])
        costs = np.reshape([KINDS[kind](source) if source.random() >= holes
                            else (-np.inf if maximize else np.inf)
                            for _ in range(shape[0] * shape[1])], shape).T
        ours, theirs = (outcome(module.linear_sum_assignment, costs, maximize)
                        for module in (compat, optimize))
        assert_same_pairing(costs, maximize, ours, theirs)


@pytest.mark.parametrize("costs", [
    [], [[]], [1, 2], [[np.nan]], [[-np.inf]], [[np.inf]], [["a"]], [[1j]], np.array([[1j]]),
    np.array([[1]], object), [[1, 2], [3]], [[True, False]], np.ones((3, 3)), np.ones((4, 2), int),
    np.arange(24.0).reshape(4, 6)[::2, ::-3]**2, np.eye(2, dtype=">f4")], ids=repr)
def test_odd_matrices_fare_as_in_scipy(costs):
    assert (repr(outcome(compat.linear_sum_assignment, costs))
            == repr(outcome(optimize.linear_sum_assignment, costs)))


def test_sparse_matrices_agree_with_scipy():
    source = np.random.default_rng(2)
    for _ in range(200):
        shape, maximize = source.integers(1, 8, 2), source.random() < 0.5
        costs = source.integers(-20, 99, shape) * (source.random(shape) < 0.6)
        matrix = sparse.coo_matrix(costs).asformat(source.choice(["csr", "csc", "coo"]))
        ours = outcome(compat.min_weight_full_bipartite_matching, matrix, maximize)
        # SciPy 1.15 itself fails on the COO form.
        theirs = outcome(csgraph.min_weight_full_bipartite_matching, matrix.tocsr(), maximize)
        assert_same_pairing(costs, maximize, ours, theirs)
        assert isinstance(ours, type) or costs[ours].all()


def test_odd_sparse_matrices():
    solve = compat.min_weight_full_bipartite_matching
    assert outcome(solve, np.eye(2)) is outcome(solve, sparse.lil_matrix([[1]])) is TypeError
    for value in np.nan, np.inf:
        assert outcome(solve, sparse.csr_matrix([[value]])) is ValueError
    assert [len(part) for part in solve(biadjacency=sparse.csr_matrix((0, 3)))] == [0, 0]
    matrix = sparse.csr_matrix(([0.0, 5.0], [0, 1], [0, 2]))
    with pytest.warns(UserWarning, match="explicit zero"):
        assert list(solve(matrix)[1]) == [1]
    assert matrix.nnz == 2


def test_the_backend_reads_the_graph_as_it_is():
    graph = networkx_backend.convert_from_nx(nx.path_graph(4), edge_attrs={"weight": 1})
    matching = networkx_backend.max_weight_matching(graph, maxcardinality=False, weight="weight")
    assert networkx_backend.convert_to_nx(matching) == {(0, 1), (2, 3)}
