"""Data frames, matrices and workbooks, as pandas, NumPy, SciPy and openpyxl make them."""
import io
import pickle
import warnings

import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from scipy.optimize import linear_sum_assignment

import capstab
from capstab import Graph, InputError, InputWarning

pytestmark = pytest.mark.filterwarnings("error::capstab.InputWarning")

PATH = {("a", "b"): 5, ("b", "c"): 7}
ENDS = {"source": ["a", "b"], "target": ["b", "c"]}
STAFF = pd.DataFrame({"value": [9, 4, 3], "worker": [1, 1, 2], "job": [3, 2, 1]})


@pytest.mark.parametrize("columns, options", [
    ({"weight": [5, 7], "To": ["b", "c"], "year": [1, 2], "From": ["a", "b"]}, {}),
    ({**ENDS, "miles": [1, 2], "fee": [5, 7]}, {"weight": "fee"}),
    ({**ENDS, "revenue": ["$5", "$7.00"]}, {}),
    ({0: ["a", "b"], 1: ["b", "c"], 2: [5, 7]}, {}),
    ({"p": ["a", "b"], "q": ["b", "c"], "time": [5, 7]}, {}),
    ({**ENDS, "value": [1, 2], "weight": ["$5", 7]}, {}),
    (ENDS, {"weight": pd.Series([7, 1, 5], index=[1, 9, 0])}),
])
def test_a_frame_goes_by_its_headings_or_else_by_position(columns, options):
    assert Graph(pd.DataFrame(columns), **options).weights == PATH


def test_numbered_ends_go_by_their_headings_too():
    frame = pd.DataFrame({"weight": [5, 7], "target": [2, 3], "source": [1, 2]})
    assert Graph(frame).weights == {(1, 2): 5, (2, 3): 7}
    grouped = frame.groupby(["source", "target"]).sum()
    assert Graph(grouped).weights == Graph(grouped["weight"]).weights == Graph(frame).weights


@pytest.mark.parametrize("frame, code", [
    (pd.DataFrame({**ENDS, "cost": [5, 7]}), "costs"),
    (pd.DataFrame({**ENDS, "time": [5, 7]}), "ignored-column"),
    (STAFF[:2].assign(worker=[1, 3]), "two-sided"),
    (pd.DataFrame({"K": [9, 3], "L": [2, 1]}, index=["a", "b"]), "matrix"),
    (pd.DataFrame({"who": ["a", "b"], "K": [9, 3], "L": [2, 1]}), "matrix"),
])
def test_a_doubtful_frame_gets_a_warning_at_the_caller(frame, code):
    with pytest.warns(InputWarning) as caught:
        capstab.match(frame)
    assert [(each.message.code, each.filename) for each in caught] == [(code, __file__)]


@pytest.mark.parametrize("frame, options, words", [
    (pd.DataFrame({**ENDS, "x": [1, 2], "y": [3, 4]}), {}, "weight="),
    (pd.DataFrame(ENDS), {"weight": "fee"}, "only the columns"),
    (pd.DataFrame({"source": ["a", None], "target": ["b", "c"]}), {}, "lacks a name"),
    (pd.DataFrame({**ENDS, "value": ["$1", "€2"]}), {}, "one currency"),
    (pd.DataFrame(ENDS), {"weight": pd.Series([1, 2], index=[5, 6])}, "does not match"),
    (pd.DataFrame({"K": [0.9, 0.3], "L": [0.2, 0.1]}), {}, "from_matrix"),
    (scipy.sparse.csr_matrix([[0, 1], [2, 0]]), {}, "two_sided=True"),
])
def test_what_cannot_be_told_is_refused(frame, options, words):
    with pytest.raises(InputError, match=words):
        Graph(frame, **options)


def test_two_sides_keep_equal_labels_apart():
    assert capstab.match(Graph(STAFF, two_sided=True)).matching == [
        (("worker", 1), ("job", 3)), (("worker", 2), ("job", 1))]
    assert Graph([("a", "x")], two_sided=True).edges == [("a", "x")]
    market = pickle.loads(pickle.dumps(capstab.read(STAFF, two_sided=True)))
    assert capstab.match(market).value == 12
    assert market.sides[0] == {"worker 1": "1", "worker 2": "2"}
    market = capstab.read(STAFF, two_sided=True)
    assert capstab.read_edges(market, io.StringIO("job,worker\n1,2\n")) == [("worker 2", "job 1")]


def saved_forms(table, folder):
    """The ways in which pandas, NumPy and a spreadsheet save one matrix."""
    frame = pd.DataFrame(table, [f"r {i}" for i in range(len(table))]).add_prefix("job ")
    for number, each in enumerate([frame, frame.rename_axis("who"), pd.DataFrame(table)]):
        each.to_csv(path := folder / f"{number}.csv.bz2")
        yield path
        each.to_csv(path := folder / f"{number}.zip", sep=";", decimal=",", index=number < 1)
        yield path
        each.to_excel(path := folder / f"{number}.xlsx", startrow=number, startcol=2 * number)
        yield path
    np.savetxt(path := folder / "saved.txt", table)
    yield path


@pytest.mark.parametrize("shape", [(4, 2), (3, 3), (2, 9), (12, 5)])
def test_a_matrix_has_the_value_that_scipy_finds_in_every_form(shape, tmp_path):
    table = np.random.default_rng(sum(shape)).integers(1, 400, shape) / 8 + 1 / 16
    best = table[linear_sum_assignment(table, maximize=True)].sum()
    graphs = [Graph.from_matrix(each) for each in
              (table, table.tolist(), pd.DataFrame(table), scipy.sparse.coo_matrix(table))]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        graphs += [capstab.read(path) for path in saved_forms(table, tmp_path)]
    assert [(capstab.match(each).value, each.edge_count) for each in graphs] == (
        [(best, table.size)] * len(graphs))


def test_labels_decide_whether_a_matrix_is_one_set():
    table = np.array([[0, 5, np.inf], [5, 0, 7], [np.inf, 7, 0]])
    frame = pd.DataFrame(table, list("abc"), list("abc"))
    for each in frame, frame[["c", "a", "b"]]:
        assert Graph.from_matrix(each, minimize=True).weights == PATH
    for each in frame, frame.where(np.triu(np.ones((3, 3), bool))):
        with pytest.warns(InputWarning, match="two_sided=True"):
            assert Graph.from_matrix(each.reset_index(drop=True), minimize=True).weights == PATH
    renamed = frame.add_prefix("X")
    assert Graph.from_matrix(renamed, minimize=True, two_sided=False).weights == PATH
    saved = pd.read_csv(io.StringIO(",7,8\n7,0,2\n8,2,0\n"), index_col=0)
    assert Graph.from_matrix(saved).weights == {(7, 8): 2}
    half = Graph.from_matrix(np.triu(frame), rows="abc", columns="abc", minimize=True)
    assert half.weights == PATH
    assert Graph(scipy.sparse.csr_matrix([[0, 5], [5, 0]])).weights == {(0, 1): 5}
    assert Graph(scipy.sparse.csr_matrix([[0, 5]])).weights == {(0, 2): 5}
    assert Graph.from_matrix([[1, None]], rows=["a"], columns="KL").weights == {("a", "K"): 1}
    with pytest.warns(InputWarning, match="two_sided=False"):
        assert Graph.from_matrix(table, minimize=True).vertex_count == 6
    with pytest.raises(InputError, match="not symmetric"):
        Graph.from_matrix([[0, 1], [2, 0]], two_sided=False)


def test_a_frame_has_the_cells_and_margins_that_its_file_would_have():
    scores = pd.DataFrame({"K": ["$9", "NA"], "L": ["", 7], "M": [None, "-inf"]}, index=["a", "b"])
    assert Graph.from_matrix(scores).weights == {("a", "K"): 9, ("b", "L"): 7}
    assert Graph.from_matrix([[True, False, True]]).edges == [(0, 1), (0, 3)]
    with pytest.warns(InputWarning, match="'All' was left out"):
        graph = Graph.from_matrix(STAFF.pivot_table("value", "worker", "job", margins=True),
                                  two_sided=True)
    assert sorted(graph.weights.values()) == [3, 4, 9]
    with pytest.raises(InputError, match="minimize=True"):
        Graph.from_matrix([[1, np.inf]])
    with pytest.raises(InputError, match="in its index"):
        Graph.from_matrix(scores.reset_index())


def test_margins_are_left_out_at_either_end_and_pointed_out_within():
    cells = [[10, 4, 6], [3, 1, 2], [7, 3, 4]]
    with pytest.warns(InputWarning, match="'Total' was left out"):
        graph = Graph.from_matrix(cells, rows=["Total", "a", "a "], columns=["Total", "K", "L\0"])
    assert graph.weights == {("a", "K"): 1, ("a", "L\0"): 2, ("a ", "K"): 3, ("a ", "L\0"): 4}
    with pytest.warns(InputWarning, match="row 'Sum' was read as a player"):
        assert Graph.from_matrix(cells, rows=["a", "Sum", "b"]).edge_count == 9
    with pytest.warns(InputWarning, match="column 'Total hours' was read as a player"):
        assert Graph.from_matrix(cells, columns=["K", "L", "Total hours"]).edge_count == 9


def test_a_column_of_currencies_matters_if_they_differ():
    deals = {"from": ["a", "b"], "to": ["b", "c"], "amount": [100, 5], "note": ["x", "y"]}
    assert Graph(pd.DataFrame({**deals, "currency": ["USD", "USD"]})).edge_count == 2
    with pytest.warns(InputWarning, match="'currency' has several values"):
        Graph(pd.DataFrame({**deals, "currency": ["JPY", "USD"]}))


def test_scores_after_ids_and_names_point_to_from_matrix():
    with pytest.warns(InputWarning, match="from_matrix"):
        Graph(pd.DataFrame({"ID": [1], "Name": ["a"], "K": [5], "L": [6], "M": [7]}))


def test_two_sides_are_shown_and_taken_as_written():
    for graph in Graph(STAFF, two_sided=True), capstab.read(STAFF, two_sided=True):
        graph = pickle.loads(pickle.dumps(graph))
        deals = capstab.to_frame(capstab.match(graph))
        assert deals[["source", "target"]].astype(int).values.tolist() == [[1, 3], [2, 1]]
        assert capstab.check(graph, deals).stable
        assert list(capstab.to_frame(graph, "players").side).count("job") == 3
        for deal in [(1, 2)], pd.DataFrame({"job": [2], "worker": [1]}):
            assert capstab.assign(graph, require=deal).value == 7


def test_the_losing_infinity_in_a_frame_is_no_deal():
    assert capstab.assign(pd.DataFrame({**ENDS, "cost": [np.inf, 7]}), minimize=True).value == 7
    assert Graph(pd.DataFrame({**ENDS, "value": [5, -np.inf]})).edges == [("a", "b")]


def test_a_shuffled_series_beside_plain_edges_gets_a_warning():
    with pytest.warns(InputWarning, match="sort_index"):
        assert Graph(list(PATH), weight=pd.Series([5, 7], index=[1, 0])).weights == PATH


def test_results_become_frames_that_read_back():
    graph = Graph(PATH, capacity={"b": 2})
    assert Graph(capstab.to_frame(graph)).weights == PATH
    outcome = capstab.bargain(graph)
    deals, players = capstab.to_frame(outcome), capstab.to_frame(outcome, "players")
    assert list(deals.source_share + deals.target_share) == list(deals.weight) == [5, 7]
    assert dict(zip(players.vertex, players.payoff)) == outcome.payoffs
    assert capstab.check(graph, deals).stable
    triangle = [(0, 1), (1, 2), (2, 0)]
    assert list(capstab.to_frame(capstab.fractional(triangle)).x) == [0.5] * 3
    assert capstab.to_frame(capstab.stabilize(triangle), "players").removed.sum() == 1
    assert capstab.to_frame(capstab.stabilize(triangle, by="capacity"), "players").cut.sum() == 1


def test_a_workbook_gives_its_other_tables(tmp_path):
    with pd.ExcelWriter(path := tmp_path / "market.xlsx") as book:
        pd.DataFrame({**ENDS, "value": [5, 7]}).to_excel(book, sheet_name="Deals")
        pd.DataFrame({"player": ["b"], "capacity": [2], "minimum": [1]}).to_excel(
            book, sheet_name="Players")
        pd.DataFrame(ENDS)[1:].to_excel(book, sheet_name="Forbidden")
        pd.DataFrame({"vertex": ["c"], "cost": [0.1]}).to_excel(book, sheet_name="Costs")
    with pytest.warns(InputWarning):
        market = pickle.loads(pickle.dumps(capstab.read(path)))
    assert (market.weights, market.capacities["b"], market.minimums) == (PATH, 2, {"b": 1})
    assert market.costs == capstab.read_costs(market, path) == {"a": 1, "b": 1, "c": 0.1}
    assert capstab.read_edges(market, path, table="forbidden") == [("b", "c")]
    assert capstab.read_minimums(market, path) == {"b": 1}
    assert capstab.read_vertices(market, io.StringIO("vertex\nc\n")) == ["c"]
    assert capstab.read_edges(market, io.StringIO("a,b\nc,b\n")) == list(PATH)


def test_errors_are_data(tmp_path):
    (path := tmp_path / "deals.csv").write_text("source,target,weight\na,b,1\nb,a,2\n")
    with pytest.raises(InputError, match='use duplicates="sum", "max" or "min"$') as caught:
        capstab.read(path)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.code, error.file, error.line) == ("duplicate-edge", str(path), 3)
    assert (error.option, error.values) == ("duplicates", ("sum", "max", "min"))
    with pytest.raises(InputError) as caught:
        Graph([("vertex 1", "b", -1)])
    assert (caught.value.code, caught.value.edge) == ("bad-weight", ("vertex 1", "b"))
    assert Graph([("a", "b", -1.5)], negative="keep").weights == {("a", "b"): -1.5}
