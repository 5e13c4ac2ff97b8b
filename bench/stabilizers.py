"""The sections on the vertex-stabilizer and the capacity-stabilizer."""
import itertools
import lzma
import subprocess

import networkx

from instances import Instance
from report import cost, judge, row, seconds, shown, speedup, table


def total_cut(run):
    return sum(run.answer["reduced"].values()) if run.finished else None


def polynomial(bench):
    table("The polynomial stabilizers",
          "Seconds. Each may cost twice our own c-matching on the same instance.",
          "family", "capacity-stabilizer", "cut", "cost", "vertex-stabilizer, unit capacities",
          "removed", "cost")
    for family in bench.options.families:
        instance = bench.instance(family)
        cutting = bench.ours("stabilize", instance, "--by", "capacity")
        removing = bench.ours("stabilize", instance.unit)
        row(family.__name__, seconds(cutting), shown(total_cut(cutting)),
            cost(cutting, bench.ours("match", instance), 2), seconds(removing),
            shown(removing.removed),
            cost(removing, bench.ours("match", instance.unit), 2))


def reduction(bench, name, graph):
    """The vertex-stabilizer instance that the paper makes of a graph."""
    stem = bench.folder / name.replace(" ", "-")
    edges, vertices = (stem.with_name(f"{stem.name}.{part}.csv") for part in ("in", "vertices"))
    edges.write_text("source,target\n" + "".join(f"{u},{v}\n" for u, v in graph.edges))
    vertices.write_text("vertex,capacity\n" + "".join(f"{v},1\n" for v in graph))
    bench.capstab("mids", edges, "--capacities", vertices, "--write", stem)
    return Instance(f"{stem}.edges.csv", f"{stem}.capacities.csv")


def milp(bench):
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


def smallest_independent_dominating_set(graph):
    """By exhaustive search."""
    return next(size for size in range(len(graph) + 1)
                for chosen in itertools.combinations(graph, size)
                if networkx.is_dominating_set(graph, chosen) and not graph.subgraph(chosen).size())


def reductions(bench):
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
        row(name, graph.size(), judge(seconds(ours), proven and ours.seconds <= 10), shown(removed),
            shown(ours.answer.get("lower_bound")),
            bench.agree(name, removed if proven else None,
                        smallest_independent_dominating_set(graph)))


def network_files(bench):
    for path in sorted(bench.options.networks.iterdir()):
        if path.suffix == ".xz":
            unpacked = bench.folder / path.stem
            unpacked.write_bytes(lzma.decompress(path.read_bytes()))
            yield unpacked
        elif path.is_file() and path.suffix != ".md":
            yield path


def reading_options(bench, path):
    """None, unless the file is refused without them."""
    trial = subprocess.run([bench.program, "convert", path, "--write", bench.folder / "network"],
                           capture_output=True)
    return ["--duplicates", "sum", "--negative", "drop"] if trial.returncode else []


def networks(bench):
    if not bench.options.networks:
        return
    table("Real networks",
          "The target is a vertex-stabilizer no larger than the minimum capacity cut. Where a file "
          "needs it, rows for one pair are summed and negative weights are dropped.",
          "network", "capacity", "`match` seconds", "`stabilize` seconds", "removed", "lower bound",
          "minimum cut")
    for path, capacity in itertools.product(network_files(bench), (2, 3)):
        market = [path, "--capacity", capacity, *reading_options(bench, path)]
        match = bench.capstab("match", *market)
        removing = bench.capstab("stabilize", *market, "--time-limit", bench.options.search)
        removed = removing.removed
        cut = total_cut(bench.capstab("stabilize", *market, "--by", "capacity"))
        row(path.name, capacity, seconds(match), seconds(removing), shown(removed),
            shown(removing.answer.get("lower_bound")),
            judge(shown(cut), None not in (removed, cut) and removed <= cut))


SECTIONS = [polynomial, milp, reductions, networks]
