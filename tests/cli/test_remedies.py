"""`stabilize` with each kind of remedy, with costs and protected players, and with --compare."""
import shlex
from fractions import Fraction

import pytest

KINDS = {"vertex": "removed", "capacity": "reduced", "edge": "forbidden", "subsidy": "subsidies"}


@pytest.fixture
def net(capstab):
    """A triangle of capacity 2 whose corners each have a partner outside: no removal keeps it."""
    edges = [("a", "b", 4), ("b", "c", 4), ("a", "c", 4), ("a", "x", 9), ("b", "y", 9),
             ("c", "z", 9)]
    return capstab.market(edges, {"a": 2, "b": 2, "c": 2})


@pytest.mark.parametrize("by", KINDS)
def test_every_kind_explains_pays_saves_and_draws(capstab, triangle, by):
    options = ["--by", by, "--explain", "--payoffs", "--verify"]
    answer = capstab.json("stabilize", *triangle, *options, "--save", "changes.csv",
                          "--write", "calm", "--draw", "why.dot")
    assert (answer["status"], answer["by"], answer["value"]) == ("optimal", by, 3)
    assert len(answer[KINDS[by]]) == len(answer["reasons"]) == 1
    assert answer["cost"] == answer["cost_bound"] == answer["certified_bound"] == 1
    assert sum(answer["payoffs"].values()) == (4 if by == "subsidy" else 3)
    assert len(capstab.rows("changes.csv")) == 2
    assert len(capstab.rows("calm.edges.csv")) == (3 if by == "edge" else 4)
    assert capstab.json("check", "calm.edges.csv", "--capacities", "calm.capacities.csv")["stable"]
    key = {"vertex": "removed", "capacity": "1 &#8594; 0", "edge": "forbidden", "subsidy": "3 + 1"}
    assert key[by] in (capstab.folder / "why.dot").read_text()
    report = capstab.report("stabilize", *triangle, *options)
    assert "This is the minimum." in report and ("a == b" in report or "b == a" in report)


def test_an_infeasible_answer_names_commands_that_work(capstab, net):
    answer = capstab.json("stabilize", *net, "--max-matching")
    assert answer["status"] == "infeasible" and len(answer["alternatives"]) == 5
    for command in answer["alternatives"]:
        assert capstab.json(*shlex.split(command)[1:])["status"] == "optimal"
        assert command in capstab.report("stabilize", *net, "--max-matching")


def test_no_subsidy_is_offered_where_none_works(capstab, triangle):
    nothing = ["--matching", capstab.table("it's empty.csv", "source,target", [])]
    answer = capstab.json("stabilize", *triangle, *nothing, "--by", "subsidy")
    assert answer["status"] == "infeasible" and len(answer["walk"]) == 2
    report = capstab.report("stabilize", *triangle, *nothing, "--by", "subsidy")
    assert "room for one more deal" in report
    for command in answer["alternatives"]:
        assert capstab.json(*shlex.split(command)[1:])["status"] == "optimal"


def test_costs_and_protection_choose_who_goes(capstab, triangle):
    costs = ["--costs", capstab.table("costs.csv", "vertex,cost", [("a", 0.5), ("b", 0.75)])]
    answer = capstab.json("stabilize", *triangle, *costs)
    assert (answer["removed"], answer["cost"], answer["value_before"]) == (["a"], Fraction(1, 2), 3)
    assert "That costs 0.5." in capstab.report("stabilize", *triangle, *costs)
    spared = ["--protect", capstab.table("safe.csv", "vertex", [("a",)])]
    assert capstab.json("stabilize", *triangle, *costs, *spared)["removed"] == ["b"]
    capstab.table("safe.csv", "vertex", [("a",), ("b",), ("c",)])
    answer = capstab.json("stabilize", *triangle, *spared, "--verify", "--save", "none.csv")
    assert (answer["status"], answer["certified"]) == ("infeasible", True)
    assert "--by edge" in capstab.report("stabilize", *triangle, *spared)
    assert not (capstab.folder / "none.csv").exists()


def test_a_cut_of_several_units_is_saved_and_drawn(capstab):
    edges = [("a", "b", 4), ("b", "c", 4), ("a", "c", 4), ("c", "h", 3), ("h", "x", 9)]
    spared = capstab.table("safe.csv", "vertex", [(name,) for name in "abch"])
    answer = capstab.json("stabilize", *capstab.market(edges, {"x": 3}), "--by", "capacity",
                          "--protect", spared, "--save", "cut.csv", "--draw", "cut.dot")
    assert answer["reduced"] == {"x": 3}
    assert capstab.rows("cut.csv") == [["vertex", "cut"], ["x", "3"]]
    assert "3 &#8594; 0" in (capstab.folder / "cut.dot").read_text()


@pytest.mark.parametrize("row, words", [
    (("a", 0), "line 2"), (("a", -1), "line 2"), (("q", 1), '"q"')])
def test_a_bad_cost_is_named_and_nothing_is_written(capstab, triangle, row, words):
    costs = capstab.table("costs.csv", "vertex,cost", [row])
    message = capstab.error("stabilize", *triangle, "--costs", costs, "--save", "set.csv")
    assert "costs.csv" in message and words in message
    assert not (capstab.folder / "set.csv").exists()


@pytest.mark.parametrize("options", [
    ["--by", "edge", "--costs", "edges.csv"], ["--by", "subsidy", "--protect", "edges.csv"],
    ["--compare", "--by", "edge"], ["--compare", "--payoffs"],
    ["--method", "paper", "--by", "edge"], ["--method", "paper", "--costs", "edges.csv"]])
def test_options_that_contradict_each_other_are_both_named(capstab, triangle, options):
    message = capstab.error("stabilize", *triangle, *options, status=2)
    assert all(word in message for word in options if word.startswith("--"))


def test_compare_agrees_with_each_command_that_it_gives(capstab, net):
    answer = capstab.json("stabilize", *net, "--compare", "--verify")
    assert answer["value_before"] == 31
    assert [row.get("cost") for row in answer["remedies"]] == [4, 1, None, 1, 1, 1]
    for row in answer["remedies"]:
        alone = capstab.json(*shlex.split(row.pop("command"))[1:])
        assert row == {key: alone[key] for key in row}
    report = capstab.report("stabilize", *net, "--compare")
    assert "kept subsidy Add 4 to 1 deal 4 4 31" in report and "kept vertex Infeasible" in report


def test_a_picture_has_a_panel_for_each_change(capstab):
    edges = [(f"{u}{i}", f"{v}{i}", 1) for i in range(50) for u, v in ("ab", "bc", "ac")]
    for count, shown in ((21, 21), (50, 50)):
        capstab.run("stabilize", *capstab.market(edges[:3 * count]), "--draw", "all.dot")
        assert (capstab.folder / "all.dot").read_text().count("<b>&#215; ") == shown
    capstab.run("stabilize", "edges.csv", "--by", "edge", "--draw", "some.dot", "--draw-limit", 30)
    assert "Showing 10 of 50 changes; 120 deals of their walks are left out" in (
        capstab.folder / "some.dot").read_text()
