"""The live market and the margins, against networkx and fresh solves."""
import doctest
import pickle
import random
from fractions import Fraction

import networkx as nx
import pytest

import capstab
import headers
from capstab import InputError


def change(source, market, plain):
    u, v = source.sample("abcdefghijkl", 2)
    if u not in plain:
        market.add_vertex(u, 2)
        plain.add_node(u, capacity=2)
    elif source.random() < .1:
        market.remove_vertex(u)
        plain.remove_node(u)
    elif v not in plain:
        plain.nodes[u]["capacity"] = source.randrange(3)
        market.set_capacity(u, plain.nodes[u]["capacity"])
    elif plain.has_edge(u, v):
        market.remove_edge(v, u)
        plain.remove_edge(u, v)
    else:
        plain.add_edge(u, v, weight=Fraction(source.randrange(30, 50), 4))
        market.set_weight(u, v, plain[u][v]["weight"])


@pytest.mark.parametrize("seed", range(3))
def test_edits_and_undos_follow_fresh_solves(seed):
    source, market, stack = random.Random(seed), capstab.LiveMarket(), [nx.Graph()]
    for _ in range(300):
        dice = source.random()
        if dice < .05:
            market.checkpoint()
            stack.append(stack[-1].copy())
        elif dice < .15 and len(stack) > 1:
            (market.undo if dice < .1 else market.commit)()
            del stack[-1 if dice < .1 else -2]
        else:
            change(source, market, stack[-1])
        fresh, best = capstab.check(stack[-1]), market.to_matching()
        best.verify()
        assert (market.value, market.stable) == (fresh.value, fresh.stable)
        assert best.graph.capacities == dict(stack[-1].nodes(data="capacity"))
        assert all(v in market.partners(u) and market.weight(u, v) == stack[-1][u][v]["weight"]
                   for u, v in best)
        assert market.prices().keys() == set(stack[-1])


def test_bad_edits_name_the_player_and_change_nothing():
    market = capstab.LiveMarket([("a", "b", 2), ("b", "c", 3)], rounding="refuse")
    for edit, arguments, words in [
            (market.set_weight, ("a", "z", 1), "no player 'z'"),
            (market.set_weight, ("a", "b", -1), "'a'.*'b'.*negative"),
            (market.set_weight, ("a", "b", Fraction(1, 3)), "rounded"),
            (market.remove_edge, ("a", "c"), "no edge"),
            (market.set_capacity, ("a", 1.5), "capacity"),
            (market.add_vertex, ("a",), "already"),
            (market.undo, (), "no checkpoint")]:
        with pytest.raises((InputError, ValueError), match=words):
            edit(*arguments)
    with pytest.raises(ZeroDivisionError), market.what_if():
        market.remove_vertex("b")
        market.checkpoint()
        assert 1 / market.value
    assert repr(market) == "<LiveMarket: stable, value=3.0, 2 edges>"
    assert (market.capacity("b"), market.weight("a", "c"), market.checkpoint_count) == (1, None, 0)
    with pytest.raises(TypeError, match="graph"):
        pickle.dumps(market)


def test_margins_against_networkx():
    def best(graph):
        return sum(graph[u][v]["weight"] for u, v in nx.max_weight_matching(graph))

    graph = nx.les_miserables_graph()
    players = list(graph)[::9]
    found = capstab.margins(graph, players)
    assert found == {v: best(graph) - best(graph.subgraph(set(graph) - {v}).copy())
                     for v in players}
    assert list(found.values()) == sorted(found.values(), reverse=True)
    path = capstab.Graph([(0, 1, 4), (1, 2, 6), (2, 3, 9)], capacity=[1, 1, 1, 0])
    assert capstab.deal_margins(path) == {(0, 1): 2, (1, 2): 2, (2, 3): None}
    assert capstab.deal_margins(path, [(2, 1)]) == {(1, 2): 2}


def test_a_deal_at_a_loss_is_kept_but_never_chosen():
    market = capstab.LiveMarket([("a", "b", -1), ("b", "c", 3)], negative="keep")
    market.set_weight("b", "c", -2.5)
    assert (market.value, market.weight("a", "b"), market.partners("b")) == (0, -1, [])
    market.set_weight("a", "c", 4)
    margins = capstab.deal_margins(market.to_graph())
    assert margins == {("a", "b"): 5, ("b", "c"): 6.5, ("a", "c"): 4}
    market.to_matching().verify()


def test_a_table_of_edits_is_followed(tmp_path):
    table = tmp_path / "edits.csv"
    table.write_text("change,source,target,value\nadd,0,,\nadd,new,,2\nweight,new,0,1.5\n"
                     "weight,2,new,4\nremove,0,1,\n")
    market = capstab.LiveMarket([(0, 1, 2), (1, 2, 3)])
    market.remove_vertex(0)
    steps = []
    with pytest.raises(InputError, match="line 6.*no deal"):
        for step in market.follow(table):
            steps.append(step)
            with market.what_if():
                market.add_vertex("visitor")
    assert [step.value for step in steps] == [3, 3, 4.5, 5.5]
    assert steps[2] == (4, "weight new -- 0: 1.5", 4.5, True)
    assert market.partners("new") == [0, 2] and "visitor" not in market

    following = market.follow(table)
    market.add_vertex("stranger")
    with pytest.raises(RuntimeError, match="players have changed"):
        next(following)
    with pytest.raises(InputError, match='line 4.*no player "0"'):
        table.write_text("change,source,target,value\nadd,a,,\nadd,b,,\nweight,a,0,1\n")
        capstab.LiveMarket().follow(table)


def test_the_examples_in_the_manual(monkeypatch):
    monkeypatch.chdir(headers.ROOT)
    text = (headers.ROOT / "docs/live.md").read_text().replace("```", "")
    examples = doctest.DocTestParser().get_doctest(text, {}, "examples", None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted > 0 and failed == 0
