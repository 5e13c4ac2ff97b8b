"""`match` under rules."""
import pytest

PATH = [("a", "b", 1), ("b", "c", 5), ("c", "d", -2)]


@pytest.mark.parametrize("options, value, matching", [
    ("--negative keep", 5, "bc"),
    ("--minimize", -1, "ab cd"),
    ("--minimize --size free", -2, "cd"),
    ("--minimize --negative drop", 1, "ab"),
    ("--size full", -1, "ab cd"),
    ("--size 0", 0, ""),
    ("--size 1 --forbid bc.csv", 1, "ab"),
    ("--minimize --require bc.csv", 5, "bc"),
    ("--minimum 1", -1, "ab cd"),
    ("--minimum 1 --minimums low.csv", 1, "ab"),
])
def test_each_rule(capstab, options, value, matching):
    capstab.table("bc.csv", "source,target", [("c", "b")])
    capstab.table("low.csv", "vertex,minimum", [("c", 0), ("d", 0)])
    answer = capstab.json("match", *capstab.market(PATH), *options.split(), "--verify")
    assert (answer["status"], answer["value"]) == ("optimal", value)
    assert [u + v for u, v, *_ in answer["matching"]] == matching.split()
    assert answer["shortfalls"] == {v: 1 for v in "abcd" if v not in matching}


def test_the_report_and_the_files_have_signed_weights(capstab):
    report = capstab.report("match", *capstab.market(PATH), "--minimize", "--size", "free",
                            "--save", "deals.csv", "--draw", "deals.dot")
    assert "The cheapest deals cost -2: 1 deal." in report
    assert "Left short of their capacity: player deals short a 1 b 1" in report
    assert capstab.rows("deals.csv")[1:] == [["c", "d", "-2"]]
    assert '>-2<' in (capstab.folder / "deals.dot").read_text()


def test_the_reviewers_example_takes_minimums_from_the_capacities(capstab):
    folder = capstab.root / "examples/assignments"
    answer = capstab.json("match", folder / "bids.csv", "--capacities", folder / "quotas.csv",
                          "--forbid", folder / "conflicts.csv")
    assert answer["value"] == 21 and ["Cores", "Dee"] in answer["matching"]


def test_infeasible_is_an_answer(capstab):
    market = capstab.market([("p", "r", 1), ("q", "r", 1), ("s", "t", 1)])
    answer = capstab.json("match", *market, "--size", "full", "--verify")
    assert (answer["status"], answer["cause"]) == ("infeasible", "minimums")
    assert (answer["players"], answer["bottlenecks"]) == (["p", "q"], ["r"])
    assert "value" not in answer and sum(answer["shortfalls"].values()) == 1
    report = capstab.report("match", *market, "--size", "full", "--save", "x.csv",
                            "--draw", "x.dot")
    assert f"No deals meet the rules. {answer['reason']}" in report
    assert not (capstab.folder / "x.csv").exists() and (capstab.folder / "x.dot").exists()
    assert "At most 2 deals can be made, not 3." in capstab.report("match", *market, "--size", 3)


def test_bad_rules_are_named_with_their_line(capstab):
    market = capstab.market(PATH)
    capstab.table("low.csv", "vertex,minimum", [("a", 1), ("b", 2)])
    capstab.table("ab.csv", "source,target", [("a", "b")])
    capstab.table("no.csv", "source,target", [("b", "c"), ("b", "a")])
    capstab.table("who.csv", "source,target", [("b", "c"), ("b", "zed")])
    for options, words in [("--minimums low.csv", ["low.csv, line 3", "b"]),
                           ("--require ab.csv --forbid no.csv", ["no.csv, line 3", "required"]),
                           ("--forbid who.csv", ["who.csv, line 3", "zed"]),
                           ("--minimum 2", ["above its capacity 1"])]:
        message = capstab.error("match", *market, *options.split())
        assert all(word in message for word in words), message
    for options in "--size most", "--size -1", "--size 1.5", "--minimum x", f"--size {10**19}":
        assert "whole number" in capstab.error("match", *market, *options.split(), status=2)
