"""The commands `edit` and `margins`."""
from fractions import Fraction

import pytest

HEADER = "change,source,target,value"


def edits(capstab, *lines, header=HEADER):
    (capstab.folder / "edits.csv").write_text("\n".join([header, *lines, ""]))
    return ["--edits", "edits.csv"]


def test_each_step_has_its_value_and_verdict(capstab, triangle):
    table = edits(capstab, "weight,b,a,4.25", "remove,a,b,", "capacity,c,,2", "add,d,,",
                  "weight,d,a,3", "remove,c,,", "add,c,,0")
    answer = capstab.json("edit", *triangle, *table, "--verify")
    assert (answer["value_before"], answer["stable_before"]) == (3, False)
    assert [(step["line"], step["value"]) for step in answer["steps"]] == list(
        enumerate([Fraction("4.25"), 2, 4, 4, 5, 3, 3], start=2))
    assert answer["stable"] and answer["verified"] and answer["matching"] == [["d", "a"]]
    assert sum(answer["y"].get(v, 0) for v in "ad") <= 3 and "b" not in answer["y"]


def test_the_day_ends_where_a_fresh_solve_does(capstab, example):
    day = ["--edits", capstab.root / "examples/day.csv"]
    report = capstab.report("edit", *example, *day, "--write", "evening")
    fresh = capstab.json("check", "evening.edges.csv", "--capacities", "evening.capacities.csv")
    answer = capstab.json("edit", *example, *day)
    assert (answer["value"], answer["stable"]) == (fresh["value"], fresh["stable"])
    assert "After 7 edits" in report and "5 weight Market stall -- Apiary: 7.5" in report
    assert "Inn" not in {row[0] for row in capstab.rows("evening.capacities.csv")}


def test_other_spellings_of_the_table(capstab, triangle):
    table = edits(capstab, "2,5;c;b;Weight", header="Value;From;To;Action")
    assert capstab.json("edit", *triangle, *table)["steps"] == [
        {"line": 2, "value": 3, "stable": False}]
    assert capstab.json("edit", *triangle, *edits(capstab))["steps"] == []


@pytest.mark.parametrize("lines, words", [
    (["weight,a,z,1"], 'no player "z"'),
    (["capacity,A,,1"], 'look-alike "a"'),
    (["remove,c,,", "weight,a,c,1"], '"c" is not in the market'),
    (["remove,a,b,", "remove,b,a,"], 'no deal between "b" and "a"'),
    (["add,a,,1"], "already"),
    (["weight,a,a,1"], "itself"),
    (["weight,a,b,-1"], "negative"),
    (["weight,a,b,"], "`weight` takes"),
    (["weight,a,b,much"], "not a number"),
    (["weight,a,b,1e-20"], "rounded"),
    (["capacity,a,,1.5"], "capacity"),
    (["capacity,a,b,1"], "no target"),
    (["remove,a,b,1"], "no value"),
    (["swap,a,b,1"], "not one of"),
])
def test_a_bad_edit_is_refused_with_its_line(capstab, triangle, lines, words):
    table = edits(capstab, "weight,a,b,5", *lines)
    error = capstab.error("edit", *triangle, *table, "--rounding", "refuse")
    assert words in error and f"line {len(lines) + 2}" in error


@pytest.mark.parametrize("policy, saved", [("keep", [["a", "b", "-1.5"]]), ("drop", [])])
def test_negative_weights_are_kept_or_dropped(capstab, triangle, policy, saved):
    table = edits(capstab, "weight,a,b,-1", "weight,a,b,-1.5")
    answer = capstab.json("edit", *triangle, *table, "--negative", policy, "--verify",
                          "--write", "last")
    assert (answer["value"], answer["stable"], answer["verified"]) == (2, True, True)
    assert [row[:3] for row in capstab.rows("last.edges.csv") if row[2][0] == "-"] == saved


def test_rounding_limits_and_missing_parts(capstab, triangle):
    table = edits(capstab, "weight,a,b,1e-20")
    assert capstab.json("edit", *triangle, *table)["rounding_error_after"] == Fraction("1e-20")
    assert "--time-limit" in capstab.error("edit", *triangle, *table, "--time-limit", 0)
    assert "--edits" in capstab.error("edit", *triangle, status=2)
    table = edits(capstab, "a,b,1", header="source,target,value")
    assert "change" in capstab.error("edit", *triangle, *table)


def test_margins_are_sorted_and_saved(capstab):
    path = capstab.market([("a", "b", 4), ("b", "c,1", 6), ("c,1", "d", 5.5), ("d", "e", 9)],
                          {"e": 0})
    players = capstab.json("margins", *path, "--save", "out.csv")["players"]
    assert list(players.items()) == [("c,1", 5.5), ("b", 4), ("a", 3.5), ("d", 3.5), ("e", 0)]
    assert capstab.rows("out.csv")[:2] == [["vertex", "margin"], ["c,1", "5.5"]]
    assert capstab.json("margins", *path, "--only", "c,1,a")["players"] == {"c,1": 5.5, "a": 3.5}
    assert 'no player "z"' in capstab.error("margins", *path, "--only", "a,z")
    assert "c,1 5.5 b 4" in capstab.report("margins", *path)

    deals = [*path, "--of", "deals", "--only", "d"]
    answer = capstab.json("margins", *deals, "--save", "out.csv")
    assert answer["deals"] == [["c,1", "d", 3.5], ["d", "e", None]]
    assert answer["chosen"] == [["c,1", "d"]]
    assert capstab.rows("out.csv")[1:] == [["c,1", "d", "5.5", "3.5", "1"]]
    assert "forbidden 3.5 d e 9 cannot be had" in capstab.report("margins", *deals)
