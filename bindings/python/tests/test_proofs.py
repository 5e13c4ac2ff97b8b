"""Saved answers: every key is forged in turn, and what still passes is checked here, apart."""
import copy
import io
import json
import math
import pickle
import random
from collections import Counter
from fractions import Fraction
from pathlib import Path

import pytest

import capstab
from capstab import _abi
from markets import PATH, TRIANGLE, one_of_each, random_market

FOLDER = Path(__file__).parents[3] / "tests/proof/version-1"
OLD_PICKLE = Path(__file__).with_name("pickles") / "1.pickle"
WORDS = ["optimal", "approximate", "infeasible", "unknown", "vertex", "capacity", "edge", "subsidy",
         "required", "minimums", "too_many", "too_few"]


def read_market(name):
    if name == "sides":
        return capstab.read(FOLDER / "sides.csv", two_sided=True, negative="keep", minimize=True)
    return capstab.read(FOLDER / f"{name}.csv", capacities=FOLDER / f"{name}.capacities.csv")


def forgeries(value, names):
    """Every value that differs from this one in one place."""
    if isinstance(value, bool):
        yield not value
    elif isinstance(value, (int, float)):
        yield from {value + 1, value - 1, value + 0.5, value - 0.25, -value, 0} - {value}
    elif isinstance(value, str):
        others = names if value in names else WORDS if value in WORDS else ["1/3", "7"]
        yield from (other for other in others if other != value)
    elif isinstance(value, list):
        yield from ([*value, extra] for extra in [*names[:3], names[:2], [*names[:2], 1], *value])
        for i, item in enumerate(value):
            yield value[:i] + value[i + 1:]
            yield from (value[:i] + [other] + value[i + 1:] for other in forgeries(item, names))
    elif isinstance(value, dict):
        yield from ({**value, name: 1} for name in names if name not in value)
        for key, item in value.items():
            if item not in (0, "0"):  # A missing amount is 0.
                yield {other: value[other] for other in value if other != key}
            yield from ({**value, key: other} for other in forgeries(item, names))


class Judge:
    """The definitions, for the keys that have more than one true value."""

    def __init__(self, market, answer):
        self.answer = answer
        self.weight = {frozenset(edge): w.exact for edge, w in market.weights.items()}
        self.capacity = dict(market.capacities)
        self.deals = {frozenset(edge) for edge in answer.get("matching", [])}
        self.load = Counter(v for edge in self.deals for v in edge)

    def worth(self, rows):
        """The weight of a c-matching, or None if the rows are none."""
        edges = set(map(frozenset, rows))
        loads = Counter(v for edge in edges for v in edge)
        fits = len(edges) == len(rows) and all(loads[v] <= self.capacity[v] for v in loads)
        return sum(map(self.weight.get, edges)) if fits else None

    def prices_hold(self):
        answer, weight, capacity = self.answer, dict(self.weight), dict(self.capacity)
        for u, v, amount in answer.get("subsidies", []):
            weight[frozenset((u, v))] += Fraction(amount)
        for v, units in answer.get("reduced", {}).items():
            capacity[v] -= units
        closed = {edge for edge in weight if edge & set(answer.get("removed", []))}
        closed.update(map(frozenset, answer.get("forbidden", [])))
        x = Counter(self.deals) + Counter({frozenset((u, v)): x for u, v, x in answer.get("x", [])})
        y = {v: Fraction(answer["y"].get(v, 0)) for v in capacity}
        spare = {v: capacity[v] - sum(x[edge] for edge in x if v in edge) for v in y}
        slack = {edge: sum(map(y.get, edge)) - weight[edge] for edge in set(weight) - closed}
        return (closed.isdisjoint(x) and all(min(y[v], spare[v]) == 0 for v in y)
                and all(x[edge] == (gap < 0) for edge, gap in slack.items() if gap))

    def empties_the_core(self, coalitions):
        shares = [(Fraction(each["multiplier_exact"]), each["matching"]) for each in coalitions]
        return (all(each.get("multiplier", share) == share
                    for each, (share, _) in zip(coalitions, shares))
                and all(sum(share for share, rows in shares if v in sum(rows, [])) <= 1
                        for v in self.capacity)
                and sum(share * self.worth(rows) for share, rows in shares) > self.answer["value"])

    def augments(self, walk):
        edges = [frozenset(step) for step in zip(walk, walk[1:])]
        signs = [-1 if edge in self.deals else 1 for edge in edges]
        added = Counter()
        for edge, sign in zip(edges, signs):
            added.update(dict.fromkeys(edge, sign))
        return (all(a != b for a, b in zip(signs, signs[1:]))
                and sum(sign * self.weight[edge] for edge, sign in zip(edges, signs)) > 0
                and all(added[v] <= 0 or self.load[v] < self.capacity[v] for v in walk))

    def is_true(self, key, original):
        value = self.answer[key]
        walks = value.values() if isinstance(value, dict) else value
        return {
            "y": self.prices_hold,
            **dict.fromkeys(["removed", "reduced", "forbidden"],
                            lambda: self.prices_hold() and len(value) == len(original)),
            "matching": lambda: (self.worth(value) == self.worth(original)
                                 and ("y" not in self.answer or self.prices_hold())),
            "walk": lambda: self.augments(value),
            "reasons": lambda: all(map(self.augments, walks)),
            "coalitions": lambda: self.empties_the_core(value),
            "lower_bound": lambda: value < original,
            "cost_bound": lambda: value < original,
            "residual": lambda: value > original,
        }.get(key, bool)()


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.json")), ids=lambda path: path.stem)
def test_no_forged_key_is_called_proved(path):
    market = read_market(path.name.split(".")[0])
    answer = json.loads(path.read_text(encoding="utf-8"))
    honest = capstab.verify(market, path)
    names = ["1", "2", "3"] if "sides" in path.name else list(market.vertices)
    rejected = Counter()
    for key in honest.proved:
        for value in forgeries(answer[key], names):
            forged = {**answer, key: value}
            try:
                audit = capstab.verify(market, json.dumps(forged))
            except (capstab.ProofError, capstab.InputError):
                rejected[key] += 1
                continue
            assert (key in audit.not_proved or audit.question != honest.question
                    or Judge(market, forged).is_true(key, answer[key])), (key, value)
    assert set(rejected) >= set(honest.proved) - {"keeps_deals"}


@pytest.mark.parametrize("name", ["vertex", "vertex-costs", "capacity", "edge", "kept-edge",
                                  "kept-vertex", "subsidy"])
def test_no_change_to_a_certificate_proves_a_bound_above_the_least_cost(name):
    market = read_market("town")
    answer = json.loads((FOLDER / f"town.{name}.json").read_text(encoding="utf-8"))
    key = "x" if name == "subsidy" else "obstructions"
    answer["status"] = "unknown"
    assert capstab.verify(market, json.dumps(answer)).proved["certified_bound"]
    answer["certified_bound"] = answer["cost_bound"] = answer["cost"] + (
        0.005 if name == "subsidy" else 0.25 if answer["proof"].get("costs") else 1)
    forged = list(forgeries(answer["proof"][key], list(market.vertices)))
    for certificate in random.Random(1).sample(forged, min(len(forged), 300)):
        answer["proof"][key] = certificate
        with pytest.raises((capstab.ProofError, capstab.InputError)):
            capstab.verify(market, json.dumps(answer))


def test_a_claim_without_a_certificate_is_listed_or_refused():
    answer = json.loads(capstab.stabilize(TRIANGLE).proof())
    answer["proof"]["obstructions"] = []
    with pytest.raises(capstab.ProofError, match="proves less"):
        capstab.verify(TRIANGLE, json.dumps(answer))
    answer.update(certified_bound=0, certified=False, praise="the best")
    del answer["proof"]["maximum"]
    audit = capstab.verify(TRIANGLE, json.dumps(answer))
    assert set(audit.not_proved) == {
        "status", "lower_bound", "cost_bound", "value_before", "praise"}
    assert audit.answer["removed"] == answer["removed"] and set(audit.answer) == set(audit.proved)
    answer["status"] = "infeasible"
    with pytest.raises(capstab.ProofError, match="exhausted search") as caught:
        capstab.verify(TRIANGLE, json.dumps(answer))
    assert caught.value.code == "not-proved"


def test_a_walk_proves_nothing_about_other_deals():
    edges = [("a", "b", 1), ("b", "c", 9), ("c", "d", 1)]
    answer = json.loads(capstab.stabilize(edges, [("a", "b"), ("c", "d")]).proof())
    with pytest.raises(capstab.ProofError, match="the deals may change"):
        capstab.verify(edges, json.dumps({**answer, "keeps_deals": False}))
    audit = capstab.verify(edges, capstab.check(edges, [("a", "b")]).proof())
    assert "others may" in audit.proved["stable"]


def test_an_answer_is_a_text_or_a_file(tmp_path):
    text = capstab.match(PATH).proof()
    (tmp_path / "answer.json").write_text(text)
    for answer in text, tmp_path / "answer.json", str(tmp_path / "answer.json"), io.StringIO(text):
        assert capstab.verify(PATH, answer).kind == "match"
    with pytest.raises(capstab.InputError, match="another graph") as caught:
        capstab.verify(TRIANGLE, text)
    assert (caught.value.code, caught.value.line) == ("other-graph", 7)


def test_labels_that_print_alike_are_named_by_position():
    edges = [(1, "1", 2), ("1", "", 3)]
    text = capstab.match(edges).proof()
    assert json.loads(text)["matching"] == [["1", "2"]] and capstab.verify(edges, text).proved


def test_a_result_without_a_saved_proof_says_so():
    things = one_of_each()
    old = pickle.loads(OLD_PICKLE.read_bytes())
    for result in things["member"], things["mids"], old["match"]:
        with pytest.raises(capstab.Error, match="no (saved )?proof"):
            result.proof()


def results_of(seed):
    graph = capstab.Graph(random_market(seed))
    costs = {vertex: Fraction(1 + i % 4, 3) for i, vertex in enumerate(graph.vertices)}
    yield from (capstab.match(graph), capstab.check(graph), capstab.fractional(graph),
                capstab.bargain(graph, balanced=True), capstab.assign(graph, size="full"),
                capstab.assign(graph, minimize=True),
                capstab.stabilize(graph, costs=costs, search_seconds=math.inf),
                capstab.stabilize(graph, [], method="paper", explain=True))
    yield from (capstab.stabilize(graph, by=by, explain=True)
                for by in ("vertex", "capacity", "edge", "subsidy"))


@pytest.mark.parametrize("seed", range(12))
def test_an_unpickled_result_is_verified_without_solving(seed, monkeypatch):
    results = [*results_of(seed), capstab.core(PATH), capstab.core(TRIANGLE)]
    copies = pickle.loads(pickle.dumps(results))
    for name in _abi.TASKS:
        if "_solve" in name:
            monkeypatch.setattr(_abi.lib, name, None)
    for result, again in zip(results, copies):
        again.verify()
        assert again.proof() == result.proof() == copy.deepcopy(again).proof()


@pytest.mark.parametrize("name", ["match", "fractional", "stable", "unstable", "removed", "cut",
                                  "infeasible", "balanced", "no outcome", "core", "empty core",
                                  "assignment"])
def test_every_number_of_a_pickle_is_tied_to_its_proof(name):
    result = {**one_of_each(), "assignment": capstab.assign(PATH, size=1)}[name]
    state = result.__getstate__()
    unclaimed = {"fractional": ["surpluses"], "removed": ["amounts"],
                 "infeasible": ["cost", "cost_bound", "certified_bound"]}.get(name, [])
    for key, numbers in state["numbers"].items():
        if key in unclaimed or not numbers:
            continue
        result.__setstate__({**state, "numbers": {**state["numbers"], key: ["77", *numbers[1:]]}})
        with pytest.raises(capstab.ProofError):
            result.verify()


@pytest.mark.parametrize("changes, words", [
    ({"lower_bound": 2}, "exceeds the cost"),
    ({"status": "approximate"}, "does not follow"),
    ({"status": "infeasible"}, "neither a set nor a walk"),
])
def test_a_stabilizer_of_version_1_has_its_bound_checked(changes, words):
    result = pickle.loads(OLD_PICKLE.read_bytes())["removed"]
    result._facts.update(changes)
    with pytest.raises(capstab.ProofError, match=words):
        result.verify()


def test_a_missing_reason_leaves_the_others_with_their_changes():
    triangles = [(f"{u}{i}", f"{v}{i}", w) for i in range(2) for u, v, w in TRIANGLE]
    state = capstab.stabilize(triangles, "maximum", by="edge", explain=True).__getstate__()
    state["facts"]["reasons"][0] = None
    result = capstab.Stabilizer.__new__(capstab.Stabilizer)
    result.__setstate__({**state, "proof": None})
    result.verify()
    assert list(result.reasons) == result.forbidden[1:]
