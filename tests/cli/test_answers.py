"""The JSON of match, fractional, check and stabilize, judged from the definitions."""
import itertools
import random
from collections import Counter
from fractions import Fraction

import pytest


class Market:
    def __init__(self, seed):
        rng = random.Random(seed)
        names = "abcdef"[:rng.randint(3, 6)]
        pairs = list(itertools.combinations(names, 2))
        self.weight = {e: rng.randint(3, 5) for e in rng.sample(pairs, min(len(pairs), 7))}
        self.capacity = {v: rng.choice([1, 1, 1, 2]) for v in names}

    def write(self, capstab):
        return capstab.market([(*e, w) for e, w in self.weight.items()], self.capacity)

    def best(self, steps, capacity=None):
        """The optimum over x in multiples of 1 / steps."""
        capacity, best = capacity or self.capacity, 0
        for x in itertools.product(range(steps + 1), repeat=len(self.weight)):
            value = sum(k * w for k, w in zip(x, self.weight.values()))
            if value > best and all(sum(k for k, e in zip(x, self.weight) if v in e) <= steps * c
                                    for v, c in capacity.items()):
                best = value
        return Fraction(best, steps)

    def value(self, matching, capacity=None):
        load = Counter(v for deal in matching for v in deal)
        assert all(load[v] <= c for v, c in (capacity or self.capacity).items())
        return sum(self.weight[tuple(deal)] for deal in matching)

    def bound(self, y, capacity):
        """The dual objective. A player of capacity 0 takes no part."""
        surplus = sum(max(0, w - y.get(u, 0) - y.get(v, 0)) for (u, v), w in self.weight.items()
                      if capacity[u] and capacity[v])
        return surplus + sum(c * y.get(v, 0) for v, c in capacity.items())

    def gain(self, walk, matching):
        steps = [tuple(sorted(step)) for step in zip(walk, walk[1:])]
        return sum(self.weight[e] * (-1 if list(e) in matching else 1) for e in steps)

    def assert_stabilized(self, answer):
        capacity = {v: 0 if v in answer.get("removed", []) else
                    c - answer.get("reduced", {}).get(v, 0) for v, c in self.capacity.items()}
        assert self.value(answer["matching"], capacity) == answer["value"]
        assert self.bound(answer["y"], capacity) == answer["value"]


@pytest.mark.parametrize("seed", range(10))
def test_answers_hold_by_definition(capstab, seed):
    market = Market(seed)
    files, nu, nu_f = [*market.write(capstab), "--verify"], market.best(1), market.best(2)

    answer = capstab.json("match", *files)
    assert answer["value"] == market.value(answer["matching"]) == nu and answer["verified"]

    answer = capstab.json("fractional", *files, "--fewest-cycles")
    assert answer["value"] == sum(x * market.weight[u, v] for u, v, x in answer["x"]) == nu_f
    assert market.bound(answer["y"], market.capacity) == nu_f
    cycles = len(answer["cycles"])

    answer = capstab.json("check", *files)
    assert answer["stable"] == (nu == nu_f) == (cycles == 0)
    if answer["stable"]:
        market.assert_stabilized(answer)
    else:
        assert market.gain(answer["walk"], answer["matching"]) > 0

    market.assert_stabilized(capstab.json("stabilize", *files))
    answer = capstab.json("stabilize", *files, "--by", "capacity")
    market.assert_stabilized(answer)
    assert sum(answer["reduced"].values()) == answer["lower_bound"] == cycles


@pytest.mark.parametrize("engine", ["lp_solve", "flow"])
def test_the_engine_is_named(capstab, triangle, engine):
    answer = capstab.json("fractional", *triangle, "--engine", engine)
    assert (answer["engine"], answer["value"]) == (engine, Fraction(7, 2))
    assert answer["y"] == {"a": Fraction(3, 2), "b": Fraction(3, 2), "c": Fraction(1, 2)}


@pytest.mark.parametrize("options", [[], ["--method", "paper"], ["--exact"]])
def test_figure_1_loses_only_t(capstab, figure_1, options):
    answer = capstab.json("stabilize", *figure_1, "--explain", "--verify", *options)
    assert (answer["status"], answer["removed"], answer["lower_bound"]) == ("optimal", ["t"], 1)
    assert list(answer["reasons"]) == ["t"] and "t" in answer["reasons"]["t"]


def test_infeasible_is_an_answer(capstab):
    square = capstab.market([("a", "b", 1), ("b", "c", 5), ("c", "d", 1), ("d", "a", 5)])
    answer = capstab.json("stabilize", *square, *capstab.deals(["ab", "cd"]), "--payoffs")
    assert answer["status"] == "infeasible" and set(answer["walk"]) == set("abcd")
    assert not {"removed", "y", "shares"} & set(answer)


def test_an_empty_matching_is_not_a_missing_one(capstab, triangle):
    answer = capstab.json("stabilize", *triangle, *capstab.deals([]), "--exact")
    assert (len(answer["removed"]), answer["matching"]) == (2, [])


@pytest.mark.parametrize("command", ["match", "fractional", "check", "stabilize", "bargain", "core",
                                     "mids", "auxiliary", "walk", "convert"])
def test_an_empty_market_is_valid(capstab, command):
    files = capstab.market([])
    assert capstab.json(command, *files).get("value", 0) == 0
    assert capstab.report(command, *files, "--draw", "empty.dot")


def test_digits_are_exact(capstab):
    files = capstab.market([("a", "b", "0.1"), ("b", "c", "0.2"), ("c", "a", "0.3"),
                            ("d", "e", "1234567890123456.7")])
    answer = capstab.json("check", *files)
    assert answer["stable"] and answer["value"] == 1234567890123457


def test_rounding_is_reported_or_refused(capstab):
    files = capstab.market([("a", "b", "1000000"), ("c", "d", "0.1234567890123456")])
    assert "round" in capstab.run("match", *files).stderr
    assert 0 < capstab.json("match", *files)["rounding_error"] < 1e-10
    capstab.error("match", *files, "--rounding", "refuse")


def test_only_timing_differs_between_runs(capstab, example):
    timed = capstab.json("stabilize", *example, "--exact", "--timing")
    assert set(timed.pop("seconds")) == {"read", "solve"}
    assert timed == capstab.json("stabilize", *example, "--exact")


def test_a_time_limit_fails_a_solver_but_only_ends_a_search(capstab):
    rng = random.Random(1)
    pairs = {tuple(sorted(rng.sample(range(3000), 2))) for _ in range(20000)}
    files = capstab.market([(u, v, rng.randint(1, 9)) for u, v in sorted(pairs)])
    options = ["--capacity", 2, "--time-limit", 0]
    assert "--time-limit 0" in capstab.error("match", *files, *options)
    assert capstab.json("stabilize", *files, *options, "--verify")["verified"]


def test_the_number_of_threads_changes_no_answer(capstab):
    market = capstab.market([(u, v, 1000 - u + v) for u in range(601) for v in range(u)])
    assert capstab.json("match", *market, "--threads", 1) == capstab.json("match", *market)
    assert "whole number from 1" in capstab.error("match", *market, "--threads", 0, status=2)
