"""The four kinds of stabilizer, on markets whose answers can be worked out by hand."""
import math
import pickle
from fractions import Fraction

import networkx as nx
import pandas as pd
import pytest

import capstab

TRIANGLE = [("a", "b", 5), ("b", "c", 4), ("a", "c", 4)]


@pytest.mark.parametrize("by, attribute, size, cost, value", [
    ("vertex", "removed", 1, 1, 5), ("capacity", "reduced", 1, 1, 5),
    ("edge", "forbidden", 1, 1, 5), ("subsidy", "subsidies", 1, 3, 5)])
def test_each_kind_stabilizes_a_triangle(by, attribute, size, cost, value):
    fresh = capstab.stabilize(TRIANGLE, by=by, explain=True)
    for answer in (fresh, pickle.loads(pickle.dumps(fresh))):
        answer.verify()
        assert len(getattr(answer, attribute)) == len(answer.reasons) == size
        assert (answer.status, answer.cost, answer.cost_bound, answer.value) == (
            "optimal", cost, cost, value)
        assert answer.certified and answer.certified_bound == cost
        assert answer.value_before == (None if by == "subsidy" else 5)
        assert capstab.check(answer.apply(), answer.matching)
        assert sum(answer.bargain(balanced=True).payoffs.values()) == (8 if by == "subsidy" else 5)
        assert attribute in repr(answer) or "cut" in repr(answer)


@pytest.mark.parametrize("weight", [3, 3 * 10**16 + 1])
def test_half_a_unit_of_subsidy_is_exact_or_rounded_up(weight):
    edges = [("a", "b", weight), ("b", "c", weight), ("a", "c", weight), ("c", "d", 1)]
    answer = capstab.stabilize(edges, [("a", "b"), ("c", "d")], by="subsidy")
    answer.verify()
    assert answer.cost.exact == Fraction(weight, 2) - 1
    assert capstab.check(answer.apply(), answer.matching)


def test_costs_and_protected_players_choose_who_goes():
    assert capstab.stabilize(TRIANGLE, costs={"a": 0.25}).removed == ["a"]
    assert capstab.stabilize(TRIANGLE, costs={"a": 0.25}).cost == 0.25
    assert capstab.stabilize(TRIANGLE, protect=["a", "c"]).removed == ["b"]
    for matching in (None, "maximum"):
        nobody = capstab.stabilize(TRIANGLE, matching, protect="abc")
        pickle.loads(pickle.dumps(nobody)).verify()
        nobody.verify()
        assert (bool(nobody), nobody.status, nobody.removed) == (False, "infeasible", None)


def test_a_player_may_lose_several_units():
    """Without x, h is free to take c's deal, and the triangle is whole."""
    edges = [("a", "b", 4), ("b", "c", 4), ("a", "c", 4), ("c", "h", 3), ("h", "x", 9)]
    graph = capstab.Graph(edges, capacity={"a": 1, "b": 1, "c": 1, "h": 1, "x": 3})
    answer = capstab.stabilize(graph, by="capacity", protect="abch")
    answer.verify()
    assert (answer.reduced, answer.cut, answer.value) == ({"x": 3}, ["x"] * 3, 7)


@pytest.mark.parametrize("options, words", [
    ({"costs": {"a": 0}}, "'a'"), ({"costs": {"z": 1}}, "'z'"), ({"protect": ["z"]}, "'z'"),
    ({"by": "edge", "protect": ["a"]}, "apply to players"),
    ({"by": "edge", "matching": "maximum", "method": "paper"}, "removes players")])
def test_bad_options_are_named(options, words):
    with pytest.raises(capstab.InputError, match=words):
        capstab.stabilize(TRIANGLE, **options)


def test_the_gap_is_heard_until_it_closes():
    heard = []
    graph = nx.disjoint_union_all([nx.complete_graph(3)] * 2 + [nx.complete_graph(5)])
    answer = capstab.stabilize(graph, by="edge", search_seconds=math.inf,
                               gap=lambda *gap: heard.append(gap))
    assert heard[0][0] > heard[0][1] and heard[-1] == (answer.cost, answer.cost)


def test_compare_has_every_kind():
    answers = capstab.compare(TRIANGLE, protect=["c"])
    assert {kind: answer.status for kind, answer in answers.items()} == {
        ("kept", "subsidy"): "optimal", ("kept", "edge"): "optimal",
        ("kept", "vertex"): "infeasible", ("any", "edge"): "optimal",
        ("any", "capacity"): "optimal", ("any", "vertex"): "optimal"}
    assert answers["any", "vertex"].value == 4


def test_compare_takes_a_time_limit():
    with pytest.raises(capstab.TimeLimitError):
        capstab.compare(nx.path_graph(20_000), [], time_limit=0)


@pytest.mark.parametrize("cheap", "abc")
def test_the_costs_of_a_workbook_count_as_they_do_for_the_command(cheap, tmp_path):
    with pd.ExcelWriter(path := tmp_path / "market.xlsx") as book:
        pd.DataFrame(TRIANGLE, columns=["source", "target", "weight"]).to_excel(book, index=False)
        pd.DataFrame({"vertex": [cheap], "cost": [0.5]}).to_excel(book, sheet_name="Costs")
    with pytest.warns(capstab.InputWarning):
        market = capstab.read(path)
    answer = capstab.stabilize(market)
    assert (answer.removed, answer.cost) == ([cheap], 0.5)
    assert capstab.stabilize(market, costs={}).cost == 1
    assert capstab.stabilize(market, by="edge").cost == 1
