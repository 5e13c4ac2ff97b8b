"""--proof and verify. The answers in tests/proof/version-N are never rewritten."""
import gzip
import json
import re
from fractions import Fraction
from pathlib import Path

import pytest

STORED = sorted((Path(__file__).parents[1] / "proof").glob("version-*/*.json"))

# What has no certificate. Every other key of a stored answer has to be proved.
UNPROVED = {
    "town.vertex-infeasible": {"alternatives"},
    "town.kept-infeasible": {"alternatives"},
    "town.subsidy-infeasible": {"alternatives"},
    "town.paper": {"lower_bound", "cost_bound"},
    "town.assign-required": {"reason", "shortfalls"},
    "town.assign-minimums": {"reason", "shortfalls"},
    "town.assign-too-many": {"reason", "shortfalls", "players"},
    "town.assign-too-few": {"reason", "shortfalls", "players"},
}


def market_of(path):
    graph = path.with_name(path.name.split(".")[0] + ".csv")
    table = graph.with_suffix(".capacities.csv")
    return [graph, "--capacities", table] if table.exists() else [graph, "--two-sided"]


def save(capstab, *arguments):
    text = capstab.run(*arguments, "--proof").stdout
    (capstab.folder / "answer.json").write_text(text, encoding="utf-8")
    return text


def verify(capstab, *arguments):
    return capstab.json("verify", *arguments, "--answer", "answer.json")


@pytest.mark.parametrize("path", STORED, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_the_answers_of_every_version_verify(capstab, path):
    found = capstab.json("verify", *market_of(path), "--answer", path)
    assert found["verified"] and set(found["not_proved"]) == UNPROVED.get(path.stem, set())
    answer = json.loads(path.read_text(encoding="utf-8"), parse_float=Fraction)
    assert set(answer) - {"proof", "engine"} == {*found["proved"], *found["not_proved"]}
    assert all(found[key] == answer[key] for key in found["proved"])
    assert not set(found) & set(found["not_proved"])


@pytest.mark.parametrize("command", [
    "match", "match --size max", "fractional", "check", "bargain", "core", "stabilize --payoffs",
    "stabilize --by capacity", "stabilize --by edge --explain", "stabilize --by subsidy",
    "stabilize --max-matching --explain"])
def test_a_proof_only_adds_a_key_and_proves_all(capstab, example, command):
    answer = json.loads(save(capstab, *command.split(), *example))
    del answer["proof"]
    assert answer == json.loads(capstab.run(*command.split(), *example, "--json").stdout)
    found = verify(capstab, *example)
    assert found["verified"] and found["not_proved"] == {}


def test_a_false_answer_is_a_verdict_with_its_reason(capstab, triangle):
    text = save(capstab, "match", *triangle)
    answer = capstab.folder / "answer.json"
    answer.write_text(text.replace('"value": 3', '"value": 4'))
    assert verify(capstab, *triangle) == {
        "verified": False,
        "reason": 'answer.json, line 2: "value" is 4, but the weight of the matching is 3'}
    answer.write_text(text.replace('"value": 3', '"value": 2').replace('"a", "b"', '"b", "c"'))
    report = capstab.report("verify", *triangle, "--answer", answer)
    assert report.startswith("Not verified.") and 'player "a" is unsaturated' in report
    answer.write_text(capstab.run("match", *triangle, "--json").stdout)
    assert "without its proof" in verify(capstab, *triangle)["reason"]


@pytest.mark.parametrize("damage, words", [
    (lambda text: text[:text.index('"kind"')], "answer.json, line 6: the file is truncated"),
    (lambda text: text.replace('"match"', "[" * 200), "answer.json, line 6: values are nested"),
    (lambda text: text.replace('"version": 1', '"version": 2'), "5: the proof has version"),
    (lambda text: text.replace('"value"', '"value": 3, "value"'), '2: the key "value" is repeated'),
    (lambda text: text.replace('"matching"', '"deals"'), 'the key "matching" is missing'),
    (lambda text: text.replace('"a", "b"', '"a"'), "answer.json, line 3: a row has to be"),
    (lambda text: "[]", "an answer is an object"),
])
def test_a_malformed_answer_is_an_error_with_its_line(capstab, triangle, damage, words):
    (capstab.folder / "answer.json").write_text(damage(save(capstab, "match", *triangle)))
    assert words in capstab.error("verify", *triangle, "--answer", "answer.json")


def test_an_answer_for_another_graph_says_what_differs(capstab, triangle):
    def error(edges, *options):
        return capstab.error("verify", *capstab.market(edges), *options, "--answer", "answer.json")

    edges = [("a", "b", 3), ("b", "c", 2), ("c", "a", 2)]
    save(capstab, "match", *triangle, "--capacity", 2)
    assert "answer.json, line 7: the proof is for another graph" in error(edges)
    assert "--capacity 2" in error(edges)
    assert "3 players and 3 deals, and this one 3 and 2" in error(edges[:2])
    assert "other weights" in error([*edges[:2], ("c", "a", 2.5)], "--capacity", 2)
    assert "other names" in error([("a", "b", 3), ("b", "d", 2), ("d", "a", 2)], "--capacity", 2)
    assert verify(capstab, *capstab.market(edges[::-1]), "--capacity", 2)["verified"]


@pytest.mark.parametrize("command, option, header, rows, others, line", [
    ("stabilize", "--costs", "vertex,cost", [("c", 2.5)], [("c", 3)],
     'Costs other than 1: "c" 2.5.'),
    ("stabilize", "--protect", "vertex", ["c"], ["b"], 'Protected players: "c".'),
    ("match", "--require", "source,target", ["bc"], ["ab"], 'Required deals: "b" -- "c".'),
    ("match", "--forbid", "source,target", ["ab"], [], 'Forbidden deals: "a" -- "b".'),
    ("match", "--minimums", "vertex,minimum", [("c", 1)], [("b", 1)], 'Minimums: "c" 1.'),
    ("check", "--matching", "source,target", ["bc"], ["ac"],
     'Decide whether the deals in "matching" have a stable split.'),
])
def test_the_question_is_shown_and_held_against_a_table(capstab, triangle, command, option, header,
                                                        rows, others, line):
    table = [option, capstab.table("table.csv", header, rows)]
    save(capstab, command, *triangle, *table)
    assert line in verify(capstab, *triangle)["question"]
    assert line in capstab.report("verify", *triangle, "--answer", "answer.json")
    assert verify(capstab, *triangle, *table)["verified"]
    other = verify(capstab, *triangle, option, capstab.table("other.csv", header, others))
    assert "was not asked with" in other["reason"]
    save(capstab, command, *triangle)
    assert "was not asked with" in verify(capstab, *triangle, *table)["reason"]


def test_costs_are_read_as_they_were_for_the_answer(capstab):
    (capstab.folder / "costs.csv").write_text("source,target,cost\na,b,-1\nb,c,Inf\nc,d,2\n")
    save(capstab, "match", "costs.csv", "--minimize")
    found = verify(capstab, "costs.csv", "--minimize")
    assert found["question"] == ["Find the deals of least weight.", "Make the most deals."]


def test_an_answer_may_be_compressed_or_piped(capstab, triangle):
    text = save(capstab, "check", *triangle)
    (capstab.folder / "answer.json").write_bytes(gzip.compress(text.encode()))
    assert verify(capstab, *triangle)["verified"]
    assert capstab.json("verify", *triangle, "--answer", "-", input=text)["verified"]


def test_names_and_keys_cannot_drive_a_terminal(capstab):
    names = ["a\x1b[2J", 'b"\\', "c\u202e\x7f"]
    market = capstab.market([(names[i - 1], names[i], 2) for i in range(3)])
    protected = capstab.table("protected.csv", "vertex", [names[2:]])
    text = save(capstab, "stabilize", *market, "--protect", protected)
    (capstab.folder / "answer.json").write_text(text.replace("{", '{"\\u001b[2J": 1,', 1))
    report = capstab.run("verify", *market, "--answer", "answer.json").stdout
    assert report.startswith("Verified in part") and not set(text + report) & set("\x1b\u202e\x7f")


@pytest.mark.parametrize("command", [
    "margins", "edit", "mids", "auxiliary", "walk", "convert", "stabilize --compare",
    "core --allocation x", "bargain --shares x"])
def test_an_answer_without_a_saved_proof_says_so(capstab, triangle, command):
    assert "no saved proof" in capstab.error(*command.split(), *triangle, "--proof", status=2)


def test_an_allocation_in_an_unstable_market_is_not_proved(capstab, figure_3):
    assert json.loads(save(capstab, "core", *figure_3))["nonempty"]
    found = verify(capstab, *figure_3)
    assert not found["verified"] and "no certificate" in found["reason"]


def test_the_manual_shows_real_output(capstab, example):
    page = (capstab.root / "docs/proofs.md").read_text(encoding="utf-8")
    command, shown = re.search(r"^\$ capstab (.*?)\n(.*?)^\.\.\.", page, re.S | re.M).groups()
    save(capstab, "stabilize", *example)
    assert capstab.run(*command.split()).stdout.startswith(shown)
