"""The sections on the vertex-stabilizer and the capacity-stabilizer."""
import itertools
from typing import Any

import networkx

from instances import Instance
from measure import Bench, Run
from report import cost, judge, row, seconds, shown, speedup, table


def total_cut(run: Run) -> int | None:
    return sum(run.answer["reduced"].values()) if run.finished else None


def polynomial(bench: Bench) -> None:
    table("The polynomial stabilizers",
          "Seconds. The first set, with its certificate and the value before, "
          "against our own c-matching.",
          "family", "capacity-stabilizer", "cut", "cost", "vertex-stabilizer, unit capacities",
          "removed", "cost")
    for family in bench.options.families:
        instance = bench.instance(family)
        cutting = bench.ours("stabilize", instance, "--by", "capacity", "--time-limit", 0)
        removing = bench.ours("stabilize", instance.unit, "--time-limit", 0)
        row(family.__name__, seconds(cutting), shown(total_cut(cutting)),
            cost(cutting, bench.ours("match", instance)), seconds(removing),
            shown(removing.removed),
            cost(removing, bench.ours("match", instance.unit)))


def reduction(bench: Bench, name: str, graph: Any) -> Instance:
    """The vertex-stabilizer instance that the paper makes of a graph."""
    stem = bench.folder / name.replace(" ", "-")
    edges, vertices = (stem.with_name(f"{stem.name}.{part}.csv") for part in ("in", "vertices"))
    edges.write_text("source,target\n" + "".join(f"{u},{v}\n" for u, v in graph.edges))
    vertices.write_text("vertex,capacity\n" + "".join(f"{v},1\n" for v in graph))
    bench.capstab("mids", edges, "--capacities", vertices, "--write", stem)
    return Instance(f"{stem}.edges.csv", f"{stem}.capacities.csv")


def milp(bench: Bench) -> None:
    length = 3 if bench.options.trial else 7
    table("The vertex-stabilizer against HiGHS",
          "Seconds to prove the minimum. The target is 100 times as fast.",
          "instance", "capstab", "HiGHS", "speed-up", "values")
    name = f"reduction of the {length}-cycle"
    instance = reduction(bench, name, networkx.cycle_graph(length))
    ours, peer = bench.ours("stabilize", instance), bench.peer("HiGHS stabilizer", instance)
    proven = ours.answer.get("status") == "optimal"
    row(name, seconds(ours), seconds(peer), speedup(ours, peer, 100) if proven else "**missed**",
        bench.agree(name, ours.removed if proven else None, peer.value))


def smallest_independent_dominating_set(graph: Any) -> int:
    """By exhaustive search."""
    return next(size for size in range(len(graph) + 1)
                for chosen in itertools.combinations(graph, size)
                if networkx.is_dominating_set(graph, chosen) and not graph.subgraph(chosen).size())


def reductions(bench: Bench) -> None:
    n = 4 if bench.options.trial else 12
    table(f"Reductions of graphs with {n} vertices",
          "The target is a proven minimum within 10 seconds. It is compared with the smallest "
          "independent dominating set, which exhaustive search finds.",
          "graph", "edges", "seconds", "removed", "lower bound", "values")
    graphs = {"path": networkx.path_graph(n), "cycle": networkx.cycle_graph(n),
              "prism": networkx.circular_ladder_graph(n // 2),
              "complete bipartite": networkx.complete_bipartite_graph(n // 2, n // 2),
              "complete": networkx.complete_graph(n)}
    for percent in 15, 30, 50, 70:
        graphs[f"random {percent}%"] = networkx.gnp_random_graph(n, percent / 100, seed=percent)
    for name, graph in graphs.items():
        ours = bench.ours("stabilize", reduction(bench, name, graph), "--time-limit", 10)
        proven = ours.answer.get("status") == "optimal"
        removed = ours.removed
        row(name, graph.size(), judge(seconds(ours), proven and (ours.seconds or 0) <= 10),
            shown(removed), shown(ours.answer.get("lower_bound")),
            bench.agree(name, removed if proven else None,
                        smallest_independent_dominating_set(graph)))


SECTIONS = [polynomial, milp, reductions]
