"""Walks, the auxiliary construction and the reduction."""
import itertools
import math
from fractions import Fraction

import networkx as nx
import pytest

import capstab
from capstab import Auxiliary, Graph, InputError, Reduction, Walk
from markets import PATH, TRIANGLE, is_stable, random_market

KEPT = [("a", "b")]


def test_a_walk_is_a_sequence_of_labels():
    walk = Walk(TRIANGLE, "cabc")
    assert walk == list("cabc") == walk[:] and walk[-2] == "b" and len(walk) == 4
    assert walk.edges == [("c", "a"), ("a", "b"), ("b", "c")]
    assert len({walk, Walk(TRIANGLE, "cabc"), Walk(TRIANGLE, "cbac")}) == 2
    with pytest.raises(InputError, match="from vertex 'b' to 'd', is not an edge"):
        Walk(PATH, "abd")


def test_what_a_walk_does_to_a_matching():
    walk = Walk(TRIANGLE, "cabc")
    assert walk.is_alternating(KEPT) and walk.is_augmenting(KEPT) and walk.is_feasible(KEPT)
    assert not walk.is_proper(KEPT) and not walk.is_alternating([])
    assert walk.gain(KEPT) == 4 and walk.max_epsilon(KEPT) == 0.5
    x = walk.augment(KEPT, Fraction(1, 3))
    assert [value.exact * 3 for value in x.values()] == [2, 1, 1]
    with pytest.raises(capstab.ProofError, match="vertex 'b', which is saturated"):
        Walk(TRIANGLE, "cb").verify(KEPT)


def test_a_flower_is_found_traced_back_and_decomposed():
    graph = Graph(TRIANGLE + [("r", "s", 4), ("s", "c", 4)])
    kept = KEPT + [("s", "c")]
    assert capstab.search_walk(graph, kept, "r", max_length=6) is None
    walk = capstab.search_walk(graph, kept, "r")
    assert "".join(walk) in ("rscabcsr", "rscbacsr") and walk.traceback("r") == walk
    flower = walk.decompose(kept)
    assert (flower.shape, flower.root, flower.path) == ("flower", "r", list("rsc"))
    assert [set(blossom) for blossom in flower.blossoms] == [set("abc")]
    flower.verify()


@pytest.mark.parametrize("seed", range(12))
def test_the_auxiliary_graph_is_stable_exactly_when_the_original_is(seed):
    graph = random_market(seed)
    kept = capstab.match(graph)
    auxiliary = Auxiliary(graph, kept)
    assert {frozenset((u[0], v[0])) for u, v in auxiliary.matching} == set(map(frozenset, kept))
    structure = auxiliary.find_structure()
    assert (structure is None) == is_stable(graph)
    if structure:
        walk = auxiliary.project(structure.walk)
        assert walk == [vertex for vertex, _ in structure.walk]
        walk.verify(kept)
        auxiliary.lift(walk).verify(auxiliary.matching)


def test_copies_and_ties():
    auxiliary = Auxiliary(Graph(TRIANGLE, capacity={"c": 2}), KEPT)
    assert auxiliary.copies("c") == [("c", 0), ("c", 1)] and auxiliary.graph.edge_count == 5
    assert auxiliary.find_ties([("c", 0), ("a", 0), ("c", 1)]) == [(0, 1)]


def test_the_reduction_maps_both_ways():
    reduction = Reduction([("a", "b"), ("b", "c")])
    assert (reduction.graph.vertex_count, reduction.graph.edge_count) == (45, 61)
    assert {("v4", "c", 0), ("e5", ("b", "c"), 3)} < set(reduction.graph.vertices)
    stabilizer = reduction.to_stabilizer(["b"])
    assert stabilizer.removed == [("original", "b", 0)]
    stabilizer.verify()
    assert reduction.to_set(stabilizer.removed) == ["b"]
    with pytest.raises(InputError, match="vertex 'a' and vertex 'b' are adjacent"):
        reduction.to_stabilizer("ab")
    with pytest.raises(InputError, match="gadget of vertex 'c'"):
        reduction.to_set([("original", "a", 0)])


@pytest.mark.parametrize("seed", range(4))
def test_mids_agrees_with_networkx(seed):
    graph = nx.gnm_random_graph(6, 7, seed)
    result = capstab.mids(graph, search_seconds=math.inf)
    least = min(map(len, nx.find_cliques(nx.complement(graph))))
    assert result.status == "optimal" and len(result.vertices) == result.lower_bound == least
    assert nx.is_dominating_set(graph, result.vertices)
    assert not any(graph.has_edge(*pair) for pair in itertools.combinations(result.vertices, 2))


def test_mids_ignores_weights_and_capacities():
    graph = nx.Graph([("a", "b", {"weight": -1}), ("b", "c", {"weight": "heavy"})])
    graph.nodes["a"]["capacity"] = 0.5
    assert capstab.mids(graph, search_seconds=math.inf).vertices == ["b"]
    assert Reduction(graph).graph.vertex_count == 45
    capstab.verify_mids(graph, "ac")
