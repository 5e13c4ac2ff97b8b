"""Files and pictures."""
import gzip
import io
import pickle
from xml.etree import ElementTree

import networkx as nx
import pytest

import capstab
from capstab import FileError, Graph, InputError, InputWarning
from markets import PATH, TRIANGLE, one_of_each

TABLE = "source,target,weight\nZoë,b,1.5\nb,c,2\n"
WEIGHTS = {("Zoë", "b"): 1.5, ("b", "c"): 2}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "edges.csv").write_text(TABLE, encoding="utf-8")
    return tmp_path


def test_a_path_or_an_open_file_is_read(folder):
    (folder / "seats.csv").write_text("vertex,capacity\nb,2\n")
    for file, capacities in [("edges.csv", folder / "seats.csv"), (io.StringIO(TABLE), "seats.csv"),
                             (io.BytesIO(gzip.compress(TABLE.encode())), io.StringIO("b,2\n"))]:
        market = capstab.read(file, capacities)
        assert market.weights == WEIGHTS and market.capacities == {"Zoë": 1, "b": 2, "c": 1}
        assert (market.format, market.weight_column, market.matching) == ("csv", "weight", None)
        assert "2 edges" in market.account and market.notes == []


def test_text_is_not_decoded_twice():
    graphml = ('<?xml version="1.0" encoding="ISO-8859-1"?><graphml><graph><node id="é"/>'
               '<node id="b"/><edge source="é" target="b"/></graph></graphml>')
    assert capstab.read(io.StringIO(graphml)).edges == [("é", "b")]
    for text in TABLE, "\ufeff" + TABLE:
        assert capstab.read(io.StringIO(text), encoding="windows-1252").weights == WEIGHTS


@pytest.mark.parametrize("write", [nx.write_graphml, nx.write_gml, nx.write_pajek])
def test_what_networkx_writes_is_read(write):
    graph = nx.Graph()
    graph.add_weighted_edges_from(PATH)
    write(graph, "graph")
    assert capstab.read("graph").weights == Graph(PATH).weights


def test_advice_names_keywords_and_what_was_changed_is_a_warning():
    text = "a,b,1\nb,a,2\nb,c,-1\n"
    with pytest.raises(InputError, match='use negative="drop"'):
        capstab.read(io.StringIO(text), duplicates="sum")
    with pytest.warns(InputWarning) as warnings:
        market = capstab.read(io.StringIO(text), duplicates="sum", negative="drop", header=False,
                              columns=(1, 2, 3), capacity=2, decimal=None)
    assert market.weights == {("a", "b"): 3} and market.capacities["a"] == 2
    assert market.tally == dict(records=3, merged=1, self_loops=0, negative=1, weightless=0)
    assert [str(each.message) for each in warnings] == market.notes
    assert warnings[0].filename == __file__


@pytest.mark.parametrize("file, options, error, message", [
    ("missing.csv", {}, FileNotFoundError, "missing.csv"),
    (".", {}, FileError, "director"),
    ("edges.csv\0x", {}, InputError, "NUL"),
    (TABLE.encode(), {}, TypeError, "a path or an open file"),
    (None, {}, TypeError, "a path or an open file"),
    ("edges.csv", {"colour": 1}, TypeError, "no option 'colour'"),
    ("edges.csv", {"duplicates": "mean"}, InputError, "sum, max or min"),
])
def test_what_cannot_be_read_is_refused(file, options, error, message):
    with pytest.raises(error, match=message):
        capstab.read(file, **options)


def test_a_graph_reads_back():
    graph = Graph(WEIGHTS, capacity={"b": 2})
    capstab.write_csv(graph, "out")
    capstab.write_graphml(graph, "out.graphml", [("c", "b")])
    for again in capstab.read("out.edges.csv", "out.capacities.csv"), capstab.read("out.graphml"):
        assert (again.weights, again.capacities) == (graph.weights, graph.capacities)
    assert again.matching == [("b", "c")]
    assert sorted(weight for *_, weight in nx.read_graphml("out.graphml").edges(data="weight")) == [
        1.5, 2]
    for matching in [], None:
        capstab.write_graphml(graph, "out.graphml", matching)
        assert capstab.read("out.graphml").matching == matching


def test_results_read_back_with_their_labels(folder):
    graph = Graph([((0, 1), 5, 24), (5, "x", 24), ("x", 2.5, 24)])
    outcome = capstab.bargain(graph, balanced=True)
    capstab.write_edges(graph, "deals.csv", outcome.matching, x={(5, (0, 1)): 0.5})
    assert capstab.read_matching(graph, "deals.csv") == outcome.matching
    assert (folder / "deals.csv").read_text().splitlines() == [
        "source,target,weight,x", '"(0, 1)",5,24,0.5', "x,2.5,24,0"]
    capstab.write_shares(graph, "shares.csv", outcome.shares)
    assert capstab.read_shares(graph, "shares.csv") == outcome.shares
    capstab.write_vertices(graph, "payoffs.csv", payoff=outcome.payoffs)
    with open("payoffs.csv", "rb") as file:
        assert capstab.read_allocation(graph, file) == outcome.payoffs
    capstab.write_vertices(graph, "some.csv", ["x"])
    assert (folder / "some.csv").read_text().split() == ["vertex", "x"]


def test_labels_that_would_share_a_name_are_refused():
    with pytest.raises(InputError, match="vertices 1 and '1' are both named"):
        capstab.write_csv([(1, "1")], "out")


def test_an_input_is_never_overwritten(folder):
    (folder / "edges.dot").write_text(TABLE, encoding="utf-8")
    (folder / "deals.csv").write_text("source,target\nb,c\n")
    market = capstab.read("edges.dot", format="csv")
    deals = capstab.read_matching(market, "deals.csv")
    for graph in market, market.without(["Zoë"]), capstab.stabilize(market).apply():
        for name in "edges.dot", "deals.csv":
            with pytest.raises(FileError):
                capstab.write_edges(graph, name, deals)
        with pytest.raises(FileError):
            graph.draw().save("edges.dot")
    assert (folder / "edges.dot").read_text(encoding="utf-8") == TABLE


def svg_text(thing):
    return " ".join(ElementTree.fromstring(thing._repr_svg_()).itertext())


@pytest.mark.parametrize("name, word", [
    ("graph", "(2, 3)"), ("match", "kept"), ("fractional", "price"), ("stable", "price"),
    ("unstable", "walk"), ("removed", "removed"), ("infeasible", "walk"), ("cut", "cut"),
    ("balanced", "payoff"), ("core", "payoff"), ("empty core", "set"), ("blocked", "set"),
    ("mids", "set"), ("walk", "walk"), ("structure", "walk"), ("auxiliary", "('a', 1)"),
    ("reduction", "v1"),
])
def test_a_notebook_shows_the_answer(name, word):
    assert word in svg_text(one_of_each()[name])


def test_a_picture_is_saved_by_its_suffix(folder):
    picture = capstab.check(TRIANGLE).draw(title="<b>&Title")
    assert "<b>&Title" in svg_text(picture)
    for name, start in ("a.dot", picture.dot.encode()), ("a.svg", b"<?xml"), ("a.PNG", b"\x89PNG"):
        picture.save(folder / name)
        assert (folder / name).read_bytes().startswith(start)
    assert pickle.loads(pickle.dumps(picture)).dot == picture.dot
    assert Graph(TRIANGLE).draw(max_vertices=2**32 + 1).dot == Graph(TRIANGLE).draw().dot
    with pytest.raises(InputError, match="suffix"):
        picture.save("a.txt")
    with pytest.raises(TypeError, match="draw"):
        capstab.Drawing()


def test_without_graphviz_a_notebook_falls_back_to_text(folder, monkeypatch):
    monkeypatch.setenv("PATH", str(folder))
    result = capstab.check(TRIANGLE)
    assert result._repr_svg_() is None
    with pytest.raises(capstab.Error, match="Graphviz is needed"):
        result.draw().save("a.svg")
