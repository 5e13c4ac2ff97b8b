"""capstab.assign, and the worked examples."""
import pickle
import runpy
from fractions import Fraction
from pathlib import Path

import pytest

import capstab
from capstab import Graph, InputError, assign

EXAMPLES = Path(__file__).resolve().parents[3] / "examples/assignments"
PATH = [("a", "b", 1), ("b", "c", 5), ("c", "d", -2)]
TRIANGLES = [(0, 1, 1), (1, 2, 1), (0, 2, 1), (3, 4, 1), (4, 5, 1), (3, 5, 1), (2, 3, 50)]


@pytest.mark.parametrize("rules, value, matching", [
    ({}, 5, "bc"),
    ({"minimize": True}, -1, "ab cd"),
    ({"minimize": True, "size": "free"}, -2, "cd"),
    ({"size": "max"}, -1, "ab cd"),
    ({"size": "full"}, -1, "ab cd"),
    ({"size": 0}, 0, ""),
    ({"size": 1, "forbid": [("c", "b")]}, 1, "ab"),
    ({"minimums": {"a": 1}}, 1, "ab"),
    ({"minimums": [0, 0, 0, 1]}, -1, "ab cd"),
    ({"minimums": 1}, -1, "ab cd"),
    ({"require": {("d", "c")}}, -1, "ab cd"),
])
def test_each_rule(rules, value, matching):
    answer = assign(PATH, **rules)
    for result in answer, pickle.loads(pickle.dumps(answer)):
        result.verify()
        assert result and result.status == "optimal" and result.reason is None
        assert result.value == value and [u + v for u, v in result] == matching.split()
        assert result.shortfalls == {v: 1 for v in "abcd" if v not in matching}


def test_the_prices_of_a_full_bipartite_assignment_are_its_lp_dual():
    costs = {(u, v): (3 * u + v * v) % 7 + Fraction(1, 4) for u in range(4) for v in range(4, 8)}
    answer = assign(costs, minimize=True, size="full")
    y = {vertex: price.exact for vertex, price in answer.prices.items()}
    surplus = sum(min(0, cost - y[u] - y[v]) for (u, v), cost in costs.items())
    assert sum(y.values()) + surplus == answer.value.exact
    assert answer.size_price == 0 and answer.blossoms == []


def test_blossoms_have_a_base():
    answer = assign(TRIANGLES, minimize=True)
    assert answer.value == 52 and (3, 2) in answer and answer.blossoms
    assert all(blossom.base_edge == (2, 3) and len(blossom.vertices) == 3
               for blossom in answer.blossoms)
    assert assign(TRIANGLES[:3]).blossoms[0].base_vertex in range(3)


def test_infeasible_is_an_answer_without_a_value():
    answer = assign([("p", "r"), ("q", "r"), ("s", "t")], minimums={"p": 1, "q": 1, "s": 1})
    for result in answer, pickle.loads(pickle.dumps(answer)):
        result.verify()
        assert not result and (result.status, result.cause) == ("infeasible", "minimums")
        assert result.reason == "These 2 players need 2 deals, and their 1 partner can give only 1."
        assert result.barrier == {"p": "needy", "q": "needy", "r": "bottleneck"}
        assert result.players == ["p", "q"] and sum(result.shortfalls.values()) == 1
        assert "infeasible" in repr(result) and 'in the set' in result.draw().dot
        for name in "value", "matching", "prices":
            with pytest.raises(capstab.Error, match="no deals meet the rules"):
                getattr(result, name)


def test_a_forged_pickle_fails_its_check():
    answer = pickle.loads(pickle.dumps(assign([("a", "b", 1), ("b", "c", 1)], forbid=[("a", "b")])))
    answer._facts["edges"][0] = 0
    with pytest.raises(capstab.ProofError, match='differ in "matching"'):
        answer.verify()


@pytest.mark.parametrize("rules, words", [
    ({"minimums": {"b": 2}}, "vertex 'b' has the minimum 2, above its capacity 1"),
    ({"minimums": {"z": 1}}, "no vertex 'z'"),
    ({"minimums": {"a": 0.5}}, "minimum of vertex 'a' must be a whole number"),
    ({"minimums": [1]}, "1 minimums for 4 vertices"),
    ({"require": [("a", "b")], "forbid": [("b", "a")]}, r"\('a', 'b'\) is both required and"),
    ({"forbid": [("a", "d")]}, "no edge"),
    ({"size": "all"}, "size"),
    ({"size": -1}, "whole number"),
    ({"size": True}, "whole number"),
])
def test_bad_rules_are_named(rules, words):
    with pytest.raises(InputError, match=words):
        assign(Graph(PATH, negative="keep"), **rules)


@pytest.mark.parametrize("name, output", [
    ("reviewers", "21.0 [('Auctions', 'Ada'), ('Auctions', 'Cai'), ('Blossoms', 'Ada'), "
                  "('Blossoms', 'Ben'), ('Cores', 'Cai'), ('Cores', 'Dee')]\n"),
    ("tournament", "0.0 [('Ada', 'Eli'), ('Ben', 'Cai'), ('Dee', 'Fay')]\n"),
    ("matched_pairs", "0.7 [('P1', 'C3'), ('P2', 'C1'), ('P3', 'C4')]\n"
                      "0.31 [('P2', 'C1'), ('P3', 'C3')]\n"),
])
def test_the_worked_examples(name, output, monkeypatch, capsys):
    monkeypatch.chdir(EXAMPLES)
    runpy.run_path(f"{name}.py")
    assert capsys.readouterr() == (output, "")
