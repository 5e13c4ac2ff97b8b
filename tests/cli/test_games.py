"""bargain, core, mids, auxiliary and walk, on instances whose answers are known."""
from fractions import Fraction

import pytest

SHARES = "source,target,source_share,target_share"


@pytest.fixture
def path(capstab):
    return capstab.market([("a", "b", 24), ("b", "c", 24), ("c", "d", 24)])


def test_the_balanced_split_of_a_path(capstab, path):
    answer = capstab.json("bargain", *path, "--balanced", "--verify")
    assert answer["exists"] and answer["residual"] <= 1e-9
    assert answer["payoffs"] == pytest.approx({"a": 8, "b": 16, "c": 16, "d": 8})
    assert [share[:2] for share in answer["shares"]] == [["a", "b"], ["c", "d"]]
    assert answer["shares"][1][2:] == pytest.approx([16, 8])


def test_an_unstable_market_has_no_outcome(capstab, triangle):
    answer = capstab.json("bargain", *triangle)
    assert not answer["exists"] and set(answer["walk"]) == set("abc")


@pytest.mark.parametrize("outer, stable, balanced", [(8, True, True), (2, True, False),
                                                     (20, False, False)])
def test_a_users_own_shares(capstab, path, outer, stable, balanced):
    capstab.table("own.csv", SHARES, [("a", "b", outer, 24 - outer), ("d", "c", outer, 24 - outer)])
    answer = capstab.json("bargain", *path, "--shares", "own.csv", "--balanced")
    assert (answer["stable"], answer["balanced"]) == (stable, balanced)
    assert balanced or ('player "' in answer["reason"] and "vertex" not in answer["reason"])


def test_payoffs_follow_any_stabilizer(capstab, example):
    for options in ([], ["--max-matching"], ["--by", "capacity"]):
        answer = capstab.json("stabilize", *example, *options, "--payoffs", "--verify")
        assert sum(answer["payoffs"].values()) == answer["value"] > 0
        assert [share[:2] for share in answer["shares"]] == answer["matching"]


def test_figure_3_is_unstable_and_has_a_core(capstab, figure_3):
    assert not capstab.json("check", *figure_3)["stable"]
    answer = capstab.json("core", *figure_3, "--verify")
    assert answer["nonempty"]
    assert sum(map(Fraction, answer["allocation_exact"].values())) == 3


@pytest.mark.parametrize("payoffs, member, blocked", [([1, 1, 1, 0], True, False),
                                                      ([3, 0, 0, 0], False, True),
                                                      ([1, 1, 1, 1], False, False)])
def test_core_membership(capstab, figure_3, payoffs, member, blocked):
    capstab.table("own.csv", "vertex,payoff", zip("abcd", payoffs))
    answer = capstab.json("core", *figure_3, "--allocation", "own.csv", "--verify")
    assert (answer["member"], bool(answer.get("blocking"))) == (member, blocked)
    assert not blocked or answer["payoff"] < answer["value"] == len(answer["matching"])


def test_an_empty_core_comes_with_its_proof(capstab, triangle):
    answer = capstab.json("core", *triangle)
    weight = {("a", "b"): 3, ("b", "c"): 2, ("c", "a"): 2}
    earned = sum(part["multiplier"] * weight[tuple(deal)]
                 for part in answer["coalitions"] for deal in part["matching"])
    assert not answer["nonempty"] and earned > answer["value"]


def test_mids_finds_the_hub_of_a_star(capstab):
    star = capstab.market([("hub", leaf, 1) for leaf in "abc"])
    answer = capstab.json("mids", *star, "--verify", "--time-limit", "inf")
    assert (answer["status"], answer["set"]) == ("optimal", ["hub"])


def test_names_in_the_reduction_never_collide(capstab):
    answer = capstab.json("mids", *capstab.market([("a", "a:v1", 1)]), "--write", "reduced")
    assert (answer["vertex_count"], answer["edge_count"]) == (20, 26)
    assert len({name for name, _ in capstab.rows("reduced.capacities.csv")[1:]}) == 20


def test_the_auxiliary_graph_of_figure_1(capstab, figure_1):
    answer = capstab.json("auxiliary", *figure_1, "--write", "unit", "--save-matching", "m.csv")
    assert (answer["vertex_count"], len(answer["edges"])) == (12, 13)
    assert answer["copies"]["v"] == ["v#1", "v#2"]
    kept = capstab.json("check", "unit.edges.csv", "--matching", "m.csv")["value"]
    assert kept == 5 < capstab.json("match", "unit.edges.csv")["value"]


def test_a_given_walk_is_examined(capstab, triangle):
    answer = capstab.json("walk", *triangle, "--through", "c,a,b,c", "--epsilon", "1/3")
    assert answer["alternating"] and answer["augmenting"] and answer["feasible"]
    assert (answer["proper"], answer["gain"], answer["max_epsilon_exact"]) == (False, 1, "0.5")
    assert answer["x_exact"] == [["a", "b", "2/3"], ["b", "c", "1/3"], ["c", "a", "1/3"]]
    assert abs(answer["x"][0][2] - Fraction(2, 3)) < Fraction(1, 10**29)


def test_the_search_honours_its_length(capstab, triangle):
    assert not capstab.json("walk", *triangle, "--from", "c", "--max-length", 2)["found"]
    assert len(capstab.json("walk", *triangle, "--from", "c")["walk"]) == 4


def test_a_walk_decomposes_into_a_flower(capstab):
    files = capstab.market([(u, v, 1) for u, v in ("ra", "ab", "bc", "cd", "db")])
    files += capstab.deals(["ab", "cd"])
    answer = capstab.json("walk", *files, "--from", "r", "--decompose", "--traceback", "r")
    structure = answer["structure"]
    assert (structure["shape"], structure["root"]) == ("flower", "r#1")
    assert structure["path"] == ["r#1", "a#1", "b#1"]
    assert set(*structure["blossoms"]) == {"b#1", "c#1", "d#1"}
    assert len(answer["projected"]) == len(answer["traceback"]) == 8
    assert "stem: r#1 -- a#1 == b#1" in capstab.report("walk", *files, "--decompose")


def test_mistakes_in_a_walk_are_named(capstab):
    files = capstab.market([("a", "Smith, J", 2), ("Smith, J", "c", 1)])
    assert capstab.json("walk", *files, "--through", r"c,Smith\, J,a")["gain"] == -1
    assert 'no player "z"' in capstab.error("walk", *files, "--through", "a,z")
    assert 'no player "z"' in capstab.error("walk", *files, "--traceback", "z")
    assert 'between "a" and "c"' in capstab.error("walk", *files, "--through", "a,c")
    assert 'player "a" is covered' in capstab.error("walk", *files, "--from", "a")
    assert "by turns" in capstab.error("walk", *files, "--through", r"c,Smith\, J,c",
                                       "--epsilon", 1)
