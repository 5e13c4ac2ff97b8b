"""Every way of giving a graph and a matching, and what is refused."""
import collections
import concurrent.futures
import copy
import gc
import math
import sys
from decimal import Decimal
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pytest

import capstab
from capstab import Graph, InputError
from markets import PATH, TRIANGLE

EDGES = [(7, 3, 8), (3, 5, 6), (5, 9, 2)]
WEIGHTS = {(7, 3): 8, (3, 5): 6, (5, 9): 2}


class Series(collections.namedtuple("Series", "labels data")):
    """What capstab sees of a pandas Series."""

    def __array__(self):
        return np.array(self.data)

    def __len__(self):
        return len(self.data)

    def keys(self):
        return self.labels


class Frame(collections.namedtuple("Frame", "records")):
    """What capstab sees of a pandas DataFrame."""

    def __array__(self):
        return np.array(self.records.tolist(), object)

    def to_records(self, index):
        return self.records


def exact(numbers):
    return [number.exact for number in numbers.values()]


def networkx_of(edges, kind=nx.Graph):
    graph = kind()
    graph.add_weighted_edges_from(edges)
    return graph


@pytest.mark.parametrize("edges", [
    EDGES, iter(EDGES), [list(edge) for edge in EDGES], WEIGHTS, Graph(EDGES),
    networkx_of(EDGES), networkx_of(EDGES, nx.DiGraph), networkx_of(EDGES, nx.MultiGraph),
    networkx_of(EDGES).edges(data=True), igraph.Graph.TupleList(EDGES, weights=True),
    igraph.Graph.TupleList(EDGES, weights=True).es, np.array(EDGES, "O,O,f4"),
    np.array(EDGES), np.array(EDGES, np.uint8), np.array(EDGES, float), np.array(EDGES, object),
    np.asfortranarray(EDGES), np.array(EDGES, ">i8"), np.array(EDGES, "i4,i4,f4"),
])
def test_every_form_gives_the_same_graph(edges):
    graph = Graph(edges)
    assert graph.weights == WEIGHTS and graph.edges == list(WEIGHTS)
    assert graph.capacities == {3: 1, 5: 1, 7: 1, 9: 1}
    assert {type(vertex) for vertex in graph.vertices} == {int}


@pytest.mark.parametrize("edges", [(), nx.Graph(), igraph.Graph(), np.empty((0, 2)), np.array([])])
def test_an_empty_graph_is_stable(edges):
    assert capstab.check(edges).prices == {}
    assert capstab.stabilize(edges, matching=[]).removed == []


@pytest.mark.parametrize("label", [object(), (1, ("x", 2.5)), frozenset("ab"), "", "a\0\udc80", 0,
                                   -1, 10**30, b"raw", len, float("nan")])
def test_a_label_comes_back_as_it_went_in(label):
    graph = nx.Graph([("u", "v"), ("v", label), (label, "u")])
    result = capstab.stabilize(graph, matching={("u", "v")})
    assert len(result.removed) == 1 and result.removed[0] is label
    assert "graph" in result.draw().dot


@pytest.mark.parametrize("ends", [[[-5, 10**15], [10**15, 2]], [["x", "yy"], ["yy", "z"]]])
def test_an_array_may_hold_any_labels(ends):
    assert Graph(np.array(ends)).edges == [tuple(pair) for pair in ends]


def test_the_fields_of_a_record_keep_their_own_types():
    records = np.array([(1, "1", 0.1)], "i4,U1,f4")
    for table in records, Frame(records), np.ma.array(records):
        assert Graph(table).edges == [(1, "1")] and exact(Graph(table).weights) == [Fraction(1, 10)]


def test_a_series_goes_by_its_index():
    path = [(0, 1), (1, 2)]
    assert Graph(path, capacity=Series([2, 0], [5, 6])).capacities == {0: 6, 1: 1, 2: 5}
    assert Graph(path, weight=Series([(2, 1), (0, 1)], [5, 6])).weights == {(0, 1): 6, (1, 2): 5}
    # An index that names no edges is that of the table which the column came from.
    assert Graph(path, weight=Series([7, 3], [5, 6])).weights == {(0, 1): 5, (1, 2): 6}


def test_an_array_takes_no_python_step_for_each_edge():
    def steps(size):
        ends = np.column_stack(np.triu_indices(size, 1))[:size * 10]
        weights, capacities = np.full(len(ends), 0.5), np.full(1000, 1000)
        count = 0

        def trace(frame, event, argument):
            nonlocal count
            count += 1
            return trace

        gc.collect()  # The finalizers of earlier tests' garbage would count as steps.
        sys.settrace(trace)
        try:
            assert capstab.check(Graph(ends, weight=weights, capacity=capacities), ends).stable
        finally:
            sys.settrace(None)
        return count

    # The main thread would also take a step for each progress report, and so more when it is slow.
    with concurrent.futures.ThreadPoolExecutor(1) as pool:
        _, few, many = pool.map(steps, [30, 30, 800])
    assert many < few + 500


def test_weights_come_from_an_attribute_or_a_column():
    graph = nx.Graph([(0, 1, {"price": 3, "weight": 9}), (1, 2)])
    assert list(Graph(graph).weights.values()) == [9, 1]
    assert list(Graph(graph, weight="price").weights.values()) == [3, 1]
    assert list(Graph(graph, weight=None).weights.values()) == [1, 1]
    assert list(Graph(graph, weight=iter([4, 5])).weights.values()) == [4, 5]
    assert list(Graph(Graph(graph), weight=np.array([6, 7])).weights.values()) == [6, 7]


@pytest.mark.parametrize("tenths", [
    [0.1, 0.2, 0.3], [Decimal("0.1"), Decimal("0.2"), Decimal("3E-1")], ["0.1", "0.2", "0.3"],
    [Fraction(1, 10), 0.2, Decimal("0.3")], np.array([0.1, 0.2, 0.3]),
    np.array([0.1, 0.2, 0.3], np.float32), list(np.array([0.1, 0.2, 0.3], np.float32)),
])
def test_a_float_means_its_shortest_decimal(tenths):
    graph = Graph([(0, 1), (1, 2), (2, 0)], weight=tenths, rounding="refuse")
    assert exact(graph.weights) == [Fraction(n, 10) for n in (1, 2, 3)]
    assert capstab.check(graph).stable


@pytest.mark.parametrize("weights", [[10**16 + 1, 1], [10**16 + 1, 1.0], [10**30, 3 * 10**29],
                                     np.array([10**19, 10**18], np.uint64)])
def test_large_integers_stay_exact(weights):
    result = capstab.match(Graph([(0, 1), (2, 3)], weight=weights))
    assert result.value.exact == sum(map(int, weights))


def test_rounding_is_reported_or_refused():
    edges = [("a", "b", Fraction(1, 3)), ("b", "c", 1)]
    graph = Graph(edges)
    assert 0 < graph.rounding_error < 1e-16 and "rounded" in repr(graph)
    assert Graph(graph, capacity=2).rounding_error == graph.rounding_error
    with pytest.raises(InputError, match=r"weight of edge \('a', 'b'\) would be rounded"):
        Graph(edges, rounding="refuse")
    with pytest.raises(InputError, match="rounded already"):
        Graph(graph, rounding="refuse")


@pytest.mark.parametrize("weight", [Fraction(10**70 + 1, 10**70), Fraction(10**70 - 1), 10**70 + 1])
def test_rounding_is_noticed_however_far_down(weight):
    assert Graph([(0, 1, weight)]).rounding_error > 0


@pytest.mark.filterwarnings("error")
def test_a_solver_warns_of_rounding_that_nobody_allowed():
    tight = [(0, 1, Fraction(2, 3)), (1, 2, Fraction(2, 3)), (0, 2, Fraction(4, 3))]
    with pytest.warns(capstab.InputWarning, match="rounded by up to 3.3e-17") as warnings:
        capstab.check(tight)
    assert warnings[0].filename == __file__
    assert capstab.check(Graph(tight)).graph.rounding_error > 0


def test_a_truth_value_weighs_0_or_1():
    for weights in [True, False], [np.True_, np.False_], np.array([True, False]):
        assert exact(Graph([(0, 1), (1, 2)], weight=weights).weights) == [1, 0]


def test_a_number_is_a_float_that_remembers():
    third = capstab.Number("1/3")
    assert isinstance(third, float) and third == 1 / 3 and third.exact == Fraction(1, 3)
    assert capstab.Number(0.1).exact == Fraction(1, 10) and repr(capstab.Number(2)) == "2.0"


@pytest.mark.parametrize("capacity, expected", [
    (2, [2, 2, 2]), (2.0, [2, 2, 2]), (np.int8(0), [0, 0, 0]), ({1: 5}, [1, 5, 1]),
    (collections.defaultdict(lambda: 3, {0: 2}), [2, 3, 3]), ([3, 2, 1], [3, 2, 1]),
    (np.array([3.0, 2.0, 1.0]), [3, 2, 1]), (iter([1, 2, 3, 4]), [1, 2, 3, 4]),
    (None, [1, 1, 1]), ([math.inf, 10**30, 1], [2**63 - 1, 2**63 - 1, 1]),
])
@pytest.mark.parametrize("form", [list, np.array])
def test_capacities(form, capacity, expected):
    capacity = copy.copy(capacity)
    assert Graph(form([(2, 1), (1, 0)]), capacity=capacity).capacities == dict(enumerate(expected))


def test_capacities_come_from_attributes():
    graph = nx.path_graph("abc")
    graph.nodes["b"].update(capacity=2, seats=7)
    assert Graph(graph).capacities == {"a": 1, "b": 2, "c": 1}
    assert Graph(graph, capacity="seats", vertices="dcba").capacities == dict(d=1, c=1, b=7, a=1)
    other = igraph.Graph(3, [(0, 1)])
    other.vs[2]["capacity"] = 4
    assert Graph(other).capacities == {0: 1, 1: 1, 2: 4}


def test_networkx_views_and_attribute_dictionaries():
    G = nx.Graph([("a", "b"), ("b", "c")])
    assert Graph(G, capacity=G.degree).capacities == {"a": 1, "b": 2, "c": 1}
    assert capstab.check(G, nx.Graph([("c", "b")]).edges).matching == [("b", "c")]
    weights = {("c", "b"): 3, ("a", "b"): 2, ("b", "a"): 2}
    assert Graph(G, weight=weights).weights == {("a", "b"): 2, ("b", "c"): 3}
    with pytest.raises(InputError, match="2 values for edge .'b', 'c'"):
        Graph(G, weight={**weights, ("b", "c"): 4})
    with pytest.raises(InputError, match="0 values for edge .'a', 'b'"):
        Graph(G, weight={("b", "c"): 4})


def test_a_graph_without_some_vertices():
    rest = Graph(PATH, capacity={"d": 3}).without(["b", "b"])
    assert rest.capacities == {"a": 1, "c": 1, "d": 3} and rest.weights == {("c", "d"): 2}


@pytest.mark.parametrize("matching", [
    [("b", "a"), ("c", "d")], {("a", "b"), ("d", "c")}, dict(a="b", b="a", c="d", d="c"),
    np.array([["a", "b"], ["d", "c"]]), nx.Graph(["ab", "cd"]), capstab.match(PATH), "maximum",
    capstab.stabilize(PATH), [PATH[0], PATH[2]], [frozenset("ab"), ["c", "d"]],
    igraph.Graph.TupleList([edge[:2] for edge in PATH]).maximum_bipartite_matching([0, 1, 0, 1]),
])
def test_every_form_gives_the_same_matching(matching):
    assert capstab.check(PATH, matching).matching == [("a", "b"), ("c", "d")]
    capstab.verify_prices(PATH, matching, {"a": 2, "b": 6, "c": 1, "d": 1})


@pytest.mark.parametrize("edges, options, message", [
    ([("a", "b", -1)], {}, r"the weight of edge \('a', 'b'\) is negative"),
    ([(5, 4, math.nan)], {}, r"edge \(5, 4\) is NaN"),
    ([("a", "b", Decimal("inf"))], {}, r"edge \('a', 'b'\) is not a decimal"),
    ([("a", "b"), ("c", "c")], {}, "self-loop at vertex 'c'"),
    (nx.DiGraph(["ab", "ba"]), {}, r"edges \('a', 'b'\) and \('b', 'a'\) are parallel"),
    (PATH, {"capacity": {"c": -2}}, "vertex 'c' has the negative capacity -2"),
    (PATH, {"capacity": {"c": 1.5}}, "capacity of vertex 'c' is 1.5"),
    (PATH, {"capacity": {"c": "2"}}, "capacity of vertex 'c' is '2'"),
    (PATH, {"capacity": {"z": 1}}, "'z', which is not a vertex"),
    (PATH, {"capacity": [1, 2, 3, 4]}, "vertex 'a' is not among the vertices 0 to 3"),
    (PATH, {"vertices": "abc"}, "vertex 'd' is not among `vertices`"),
    (PATH, {"vertices": "abcda"}, "two vertices have the label 'a'"),
    (PATH, {"vertices": "abcd", "capacity": [1]}, "1 values, but the graph has 4 vertices"),
    (PATH, {"weight": [1, 2]}, "2 values, but the graph has 3 edges"),
    (PATH, {"weight": np.ones((3, 1))}, "one dimension"),
    (PATH, {"rounding": "no"}, "rounding must be 'allow' or 'refuse'"),
    (nx.path_graph(2), {"weight": "wieght"}, "no such attribute"),
    ([(1, 2, 3, 4)], {}, "an edge is"),
    (np.zeros((2, 5)), {}, r"shape \(2, 5\)"),
    (np.array([[0.5, 1, 1]]), {}, "whole numbers"),
    (np.array([[2**24 + 1, 1, 1]], np.float32), {}, "whole numbers"),
    (np.ma.masked_equal([[0, 1, 9]], 9), {}, "masked"),
    (np.ma.array(np.array([(0, 1, 9)], "i4,i4,f8"), mask=[(0, 0, 1)]), {}, "masked"),
    (np.array([(5, 0, 1)], [("Weight", int), ("u", int), ("v", int)]), {}, "in that order"),
    (np.array([((1, 2), (3, 4))], "2i4,2i4"), {}, "the fields"),
    (nx.MultiGraph([(0, 1)]).edges, {}, "keys in the place of weights"),
    (nx.MultiDiGraph([(0, 1)]).edges([0], keys=True), {}, "keys in the place of weights"),
    ([(0, 1)], {"capacity": Series([0, 0], [1, 2])}, "repeats a label"),
    pytest.param([(0, 1, 10**5000)], {}, r"weight of edge \(0, 1\)", id="5000 digits"),
])
def test_bad_data_is_refused_by_label(edges, options, message):
    with pytest.raises(InputError, match=message):
        Graph(edges, **options)


@pytest.mark.parametrize("edges, message", [
    ("market.csv", "capstab.read"), (None, "not a collection"), (["ab"], "an edge is"),
    ([("a", "b", None)], r"edge \('a', 'b'\) is None"), ([([], 1)], "unhashable"),
])
def test_the_wrong_type_is_refused(edges, message):
    with pytest.raises(TypeError, match=message):
        Graph(edges)


@pytest.mark.parametrize("matching, message", [
    ([("a", "z")], "no vertex 'z'"), ([("a", "d")], r"no edge \('a', 'd'\)"),
    (np.array([["d", "a"]]), r"no edge \('d', 'a'\)"), ("best", "must be 'maximum'"),
    ([("a", "b"), ("b", "c")], "vertex 'b'"),
])
def test_a_bad_matching_is_refused_by_label(matching, message):
    with pytest.raises(ValueError, match=message):
        capstab.stabilize(TRIANGLE + [("c", "d", 1)], matching)
