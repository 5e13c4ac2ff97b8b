"""The solvers against networkx, SciPy's HiGHS and exhaustive search."""
import functools
import itertools
import math
from fractions import Fraction

import networkx as nx
import pytest

import capstab
from capstab import InputError, ProofError
from markets import (PATH, TRIANGLE, fractional_optimum, integer_optimum, is_stable, random_market,
                     weight_of, without)

seeds = pytest.mark.parametrize("seed", range(12))


def subsets(items, size):
    return itertools.combinations(items, size) if size >= 0 else []


def unstable_market(seed, **options):
    markets = (random_market(100 * seed + attempt, **options) for attempt in range(100))
    return next(market for market in markets if not is_stable(market))


@seeds
def test_match_agrees_with_networkx(seed):
    graph = random_market(seed, size=40, max_capacity=1)
    result = capstab.match(graph)
    assert nx.is_matching(graph, set(result))
    assert result.value == weight_of(graph, result)
    assert result.value == weight_of(graph, nx.max_weight_matching(graph))
    u, v = result.matching[0]
    assert (v, u) in result and (u, u) not in result and len(result) == len(result.matching)
    assert [u, v] in result and frozenset((u, v)) in result
    result.verify()


@seeds
def test_the_dual_of_a_matching_adds_up_to_its_value(seed):
    result = capstab.match(unstable_market(seed, max_capacity=1))
    sizes = [len(blossom.vertices) for blossom in result.blossoms]
    for index, blossom in reversed(list(enumerate(result.blossoms))):
        if blossom.parent is not None:
            sizes[blossom.parent] += sizes[index]
    assert sizes and result.value == sum(result.prices.values()) + sum(
        size // 2 * blossom.price for size, blossom in zip(sizes, result.blossoms))


@seeds
@pytest.mark.parametrize("engine", ["lp_solve", "flow"])
def test_fractional_agrees_with_highs(seed, engine):
    graph = random_market(seed, size=15, max_capacity=3)
    result = capstab.fractional(graph, engine=engine)
    assert result.engine == engine and result.value == fractional_optimum(graph)
    assert result.value == sum(x * weight_of(graph, [edge]) for edge, x in result.x.items())
    assert result.value == sum(result.surpluses.values()) + sum(
        graph.nodes[vertex]["capacity"] * price for vertex, price in result.prices.items())
    assert ({frozenset(edge) for cycle in result.cycles for edge in cycle.edges}
            == {frozenset(edge) for edge, x in result.x.items() if x == 0.5})
    capstab.verify_fractional(graph, result.x, result.prices)


@seeds
def test_check_agrees_with_highs(seed):
    graph = random_market(seed)
    result = capstab.check(graph)
    assert result.stable == bool(result) == is_stable(graph)
    assert result.value == integer_optimum(graph)
    if result:
        capstab.verify_prices(graph, result.matching, result.prices)
    else:
        assert result.prices is None
        result.walk.verify(result.matching)


@seeds
@pytest.mark.parametrize("method", ["fast", "paper"])
def test_keeping_a_matching_removes_the_fewest(seed, method):
    graph = unstable_market(seed, size=7, max_capacity=1 + seed % 2)
    kept = capstab.match(graph)
    result = capstab.stabilize(graph, kept, explain=True, method=method)
    exposed = set(graph).difference(*kept)
    works = [set(gone) for size in range(len(exposed) + 1) for gone in subsets(exposed, size)
             if fractional_optimum(without(graph, gone)) == kept.value]
    result.verify()
    if works:
        assert result.status == "optimal" and set(result.removed) == works[0]
        assert all(vertex in result.reasons[vertex] for vertex in result.removed)
    else:
        assert result.status == "infeasible" and result.removed is None and not result
        assert exposed.isdisjoint(result.walk)


def test_a_search_closes_the_gap_of_the_approximation():
    graph = nx.complete_graph(5)
    quick = capstab.stabilize(graph, [])
    assert quick.status == "approximate" and "lower_bound" in repr(quick)
    best = capstab.stabilize(graph, [], search_seconds=math.inf)
    assert best.status == "optimal" and best.lower_bound == len(best.removed) == 4


@seeds
def test_the_vertex_stabilizer_is_minimum(seed):
    graph = unstable_market(seed)
    result = capstab.stabilize(graph, search_seconds=math.inf)
    assert result.status == "optimal" and result.cut == []
    assert is_stable(without(graph, result.removed))
    assert result.value == integer_optimum(without(graph, result.removed))
    assert not any(is_stable(without(graph, gone))
                   for gone in subsets(graph, len(result.removed) - 1))
    assert sum(payoff.exact for payoff in result.bargain().payoffs.values()) == result.value


@seeds
def test_the_capacity_stabilizer_cuts_one_unit_for_each_odd_cycle(seed):
    graph = unstable_market(seed, size=12)
    result = capstab.stabilize(graph, by="capacity")
    assert result.removed == []
    assert len(result.cut) == len(capstab.fractional(graph, fewest_cycles=True).cycles) > 0
    for vertex in result.cut:
        graph.nodes[vertex]["capacity"] -= 1
    assert is_stable(graph) and result.apply().capacities == dict(graph.nodes("capacity"))
    assert result.bargain(balanced=True).residual <= 1e-9


@pytest.mark.parametrize("edges, payoffs", [
    ([(0, 1, 24), (1, 2, 24), (2, 3, 24)], [8, 16, 16, 8]),
    ([(0, 1, 24), (1, 2, 24), (2, 3, 24), (3, 1, 24)], [6, 18, 12, 12]),
    (PATH, [1.5, 6.5, 1, 1]),
])
def test_balanced_payoffs(edges, payoffs):
    result = capstab.bargain(edges, balanced=True)
    assert result.exists and list(result.payoffs.values()) == pytest.approx(payoffs)
    assert all(share == result.payoffs[u] for (u, _), share in result.shares.items())
    capstab.verify_shares(edges, result.shares, balanced=True, tolerance=1e-9)
    result.verify()


def test_balance_is_never_dropped_for_want_of_a_tolerance():
    for bargain in functools.partial(capstab.bargain, PATH), capstab.stabilize(PATH).bargain:
        with pytest.raises(TypeError):
            bargain(balanced=True, tolerance=None)


def test_outside_options_and_their_absence():
    assert capstab.bargain(PATH, balanced=True).outside_options == dict(a=0, b=5, c=0, d=0)
    none = capstab.bargain(PATH, [("b", "c")])
    assert not none.exists and none.shares is none.payoffs is none.outside_options is None
    none.walk.verify([("b", "c")])


@seeds
def test_the_core_holds_against_every_coalition(seed):
    graph = random_market(seed, size=5)
    result = capstab.core(graph)
    result.verify()
    assert result.value == integer_optimum(graph)
    if result.empty:
        assert sum(share.exact * weight_of(graph, deals)
                   for share, deals in result.coalitions) > result.value
        return
    assert all(sum(result.allocation[vertex].exact for vertex in players)
               >= integer_optimum(graph.subgraph(players))
               for size in range(2, 6) for players in subsets(graph, size))
    assert capstab.membership(graph, result.allocation).member


def test_membership_is_exact():
    deal = [("a", "b", 1)]
    assert capstab.membership(deal, {"a": Fraction(1, 3), "b": capstab.Number("2/3")})
    assert not capstab.membership(deal, {"a": 1 / 3, "b": 2 / 3})
    blocked = capstab.membership(PATH, {"a": 8, "c": 1, "d": 1})
    assert blocked.blocking == ["b", "c"] and blocked.matching == [("b", "c")]
    assert (blocked.value, blocked.payoff) == (6, 1)


def test_a_search_beyond_the_limit_is_refused():
    graph = capstab.Graph(nx.complete_graph(41), capacity=3)
    with pytest.raises(capstab.LimitError):
        capstab.core(graph)


@pytest.mark.parametrize("verify, arguments, message", [
    (capstab.verify_prices, ([("a", "b"), ("c", "d")], dict(a=8, c=1, d=1)), "'b' and 'c'"),
    (capstab.verify_fractional, ({("b", "a"): 1}, dict(a=2, b=6, c=1, d=1)), "'c'"),
    (capstab.verify_shares, ({("a", "b"): 4, ("b", "a"): 4},), "outside option with vertex '"),
    (capstab.verify_mids, ("a",), "does not dominate vertex 'c'"),
])
def test_a_false_claim_is_rejected_by_label(verify, arguments, message):
    with pytest.raises(ProofError, match=message):
        verify(PATH, *arguments)


@pytest.mark.parametrize("mistake, message", [
    (lambda: capstab.stabilize(TRIANGLE, [], by="capacity"), "cannot keep"),
    (lambda: capstab.stabilize(TRIANGLE, by="luck"), "by must be"),
    (lambda: capstab.stabilize(TRIANGLE, method="paper"), "needs a matching"),
    (lambda: capstab.stabilize(TRIANGLE, [], method="paper", search_seconds=1), "does not search"),
    (lambda: capstab.stabilize(TRIANGLE, search_seconds=-1), "seconds"),
    (lambda: capstab.stabilize(nx.cycle_graph(3), [(0, 1)], time_limit=-1), "time_limit"),
    (lambda: capstab.stabilize([(0, 1), (1, 2, 9), (2, 3)], [(0, 1), (2, 3)]).apply(), "no set"),
    (lambda: capstab.fractional(TRIANGLE, engine="flow", fewest_cycles=True), "own engine"),
    (lambda: capstab.bargain(PATH, balanced=True, tolerance=2), "tolerance"),
    (lambda: capstab.membership(PATH, {"a": math.nan}), "'nan' is not a decimal"),
    (lambda: capstab.verify_fractional(PATH, {("a", "b"): 0.3}, {}), "not 0, 1/2 or 1"),
    (lambda: capstab.verify_fractional(PATH, {("a", "b"): 0, ("b", "a"): 1}, {}), "2 values"),
    (lambda: capstab.verify_shares(PATH, {("a", "b"): 4}), r"but not \('b', 'a'\)"),
])
def test_bad_arguments_are_refused(mistake, message):
    with pytest.raises(InputError, match=message):
        mistake()


def test_a_repr_gives_the_verdict_and_stays_short():
    assert (repr(capstab.stabilize(TRIANGLE, [("a", "b")]))
            == "<Stabilizer: optimal, removed=['c'], value=4.0>")
    path = nx.path_graph(1000)
    for result, count in (capstab.match(path), 500), (capstab.bargain(path), 1000):
        assert len(repr(result)) < 200 and f"({count} in all)" in repr(result)
