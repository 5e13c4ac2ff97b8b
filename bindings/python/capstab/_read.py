"""Reading markets, and the tables that go with them."""
from __future__ import annotations

import ctypes
import io
import itertools
import os
import warnings
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import IO, Any, Literal, TypeAlias

from ._abi import ENUMERATIONS, lib
from ._call import Handle, Progress, call, create, encode, fetch, texts
from ._drawing import FilePath, encode_path
from ._errors import InputWarning, choose, diagnose
from ._graph import Edge, Graph, GraphLike, Vertex, as_graph
from ._numbers import Number, numbers_of

__all__ = ["Market", "read", "read_allocation", "read_costs", "read_edges", "read_matching",
           "read_minimums", "read_shares", "read_vertices"]

File: TypeAlias = FilePath | IO[bytes] | IO[str]

_OPTIONS = [name.decode() for name in
            itertools.takewhile(bool, map(lib.options_name, itertools.count()))]


def _option_text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return ",".join(map(str, value)) if isinstance(value, (list, tuple)) else str(value)


def create_options(options: Mapping[str, object]) -> Handle:
    handle = create("options", lib.options_create, brief=True)
    for name, value in options.items():
        if name.replace("_", "-") not in _OPTIONS:
            known = ", ".join(_OPTIONS).replace("-", "_")
            raise TypeError(f"there is no option {name!r}; the options are {known}")
        if value is not None:
            call(lib.options_set, handle, encode(name), encode(_option_text(value)), brief=True)
    return handle


def _path(file: File | None) -> bytes | None:
    """The path of a file that is given by name."""
    if not isinstance(file, (str, os.PathLike)):
        return None
    path = encode_path(file)
    if path != b"-":
        os.stat(file)  # A missing file raises FileNotFoundError, as it does everywhere else.
    return path


def _content(file: Any) -> tuple[bytes, int]:
    if hasattr(file, "to_csv"):  # A data frame. An index of plain numbers labels nothing.
        labelled = file.index.dtype.kind not in "iu" or any(file.index.names)
        file = io.StringIO(file.to_csv(index=labelled))
    if not isinstance(file, (str, os.PathLike)) and not hasattr(file, "read"):
        raise TypeError(f"expected a path or an open file, not a {type(file).__name__}")
    content = Path(file).read_bytes() if isinstance(file, (str, os.PathLike)) else file.read()
    if isinstance(content, str):  # It is decoded already, and a mark overrules any other encoding.
        content = content.removeprefix("\ufeff").encode("utf-8-sig", "surrogateescape")
    return content, len(content)


def _text(accessor: Any, market: Handle) -> str:
    return str(accessor(market).decode(errors="replace"))


def notes_of(market: Handle) -> list[InputWarning]:
    records = (lib.market_diagnostic(market, index) for index in itertools.count())
    return [diagnose(InputWarning, record) for record in itertools.takewhile(bool, records)]


def _warn_of_notes(market: Handle, stacklevel: int) -> None:
    for note in notes_of(market):
        warnings.warn(note, stacklevel=stacklevel + 1)


class Market(Graph):
    """A graph that was read from a file, with an account of how. Its labels are strings."""

    _reading: dict[str, Any]

    def __init__(self) -> None:
        raise TypeError("a Market comes from capstab.read(); to build one, use capstab.Graph")

    @cached_property
    def matching(self) -> list[Edge] | None:
        """The edges that the file flags as `matched`, or None if it has no such flags."""
        edges = self._reading["matching"]
        return None if edges is None else self._pairs(edges)

    @cached_property
    def sides(self) -> tuple[dict[Vertex, str], dict[Vertex, str]] | None:
        """For a file with two sides, the vertices of each, with their labels as it has them.

        Where a label is on both sides, the vertices are named as "worker 1" and "job 1" are.
        """
        found = self._reading.get("sides")
        if found is None:
            return None
        first, second = ({name: label for name, (side, label) in zip(self._labels, found)
                          if side == wanted} for wanted in (0, 1))
        return first, second

    @property
    def costs(self) -> dict[Vertex, Number] | None:
        """The costs that a sheet of the workbook gave, or None."""
        costs = self._reading.get("costs")
        return None if costs is None else dict(zip(self._labels, costs))

    @property
    def minimums(self) -> dict[Vertex, int] | None:
        """The minimums that the capacity table or a sheet of the workbook gave, or None."""
        minimums = self._reading.get("minimums")
        return None if minimums is None else _given(self._labels, minimums)

    @property
    def format(self) -> str:
        """The file's format, as the option `format` spells it."""
        return str(self._reading["format"])

    @property
    def weight_column(self) -> str | None:
        """The heading, position or attribute that gave the weights; None if they are all 1."""
        column: str | None = self._reading["weight_column"]
        return column

    @property
    def tally(self) -> dict[str, int]:
        """How many edge "records" the file had, and how many of them were "merged", or left out as
        "self_loops", "negative" or "weightless", and as "one_way" if any were."""
        return dict(self._reading["tally"])

    @property
    def account(self) -> str:
        """How the files were read, for a person."""
        return str(self._reading["account"])

    @property
    def notes(self) -> list[str]:
        """What was merged, skipped, rounded or assumed. Each was also an InputWarning."""
        return list(self._reading["notes"])

    def _state(self) -> dict[str, Any]:
        return {**super()._state(), "reading": self._reading}

    def _restore(self, state: dict[str, Any]) -> None:
        super()._restore(state)
        self._reading = state["reading"]


def _sides(market: Handle, count: int) -> list[tuple[int, str]] | None:
    """The side and the label of each vertex, if there are two sides."""
    if lib.market_side(market, 0) < 0:
        return None
    labels = lib.market_labels(market)
    return [(lib.market_side(market, vertex), labels[vertex].decode()) for vertex in range(count)]


def _costs(market: Handle) -> list[Number] | None:
    costs = market.part(lib.market_costs(market))
    return list(numbers_of(costs)) if costs else None


def _minimums(market: Handle, count: int) -> list[int] | None:
    minimums = lib.market_minimums(market)
    return list(minimums[:count]) if minimums else None


def _given(labels: Iterable[Vertex], minimums: Iterable[int]) -> dict[Vertex, int]:
    return {label: minimum for label, minimum in zip(labels, minimums) if minimum >= 0}


def _adopt_market(handle: Handle) -> Market:
    graph = handle.part(lib.market_graph(handle))
    names = lib.market_names(handle)[:lib.graph_vertex_count(graph)]
    market = Market._adopt(graph, [name.decode() for name in names], handle)
    flagged = lib.market_matching(handle, ctypes.c_int32())
    column = lib.market_weight_column(handle)
    market._reading = {
        "matching": fetch(lib.market_matching, handle) if flagged else None,
        "format": _text(lib.market_format, handle),
        "weight_column": None if column is None else column.decode(errors="replace"),
        "tally": {name: lib.market_tally(handle, index)
                  for index, name in enumerate(ENUMERATIONS["tally"])
                  if name != "one_way" or lib.market_tally(handle, index)},
        "account": _text(lib.market_account, handle).rstrip("\n"),
        "notes": list(map(str, notes_of(handle))),
        "sides": _sides(handle, len(names)),
        "costs": _costs(handle),
        "minimums": _minimums(handle, len(names)),
    }
    market._written = {name: (name.removesuffix(f" {label}"), label) for name, (_, label) in
                       zip(market._labels, market._reading["sides"] or ()) if name != label}
    return market


def read(file: File, capacities: File | None = None, *, time_limit: float | None = None,
         progress: Progress | None = None, **options: object) -> Market:
    """Reads a table, a matrix, a workbook or a file in a graph format, compressed or not.

    Args:
        file: A path, an open file, or a pandas data frame.
        capacities: A `vertex,capacity` table.
        options: Those of the command line, such as capacity=2, duplicates="sum", header=False or
            columns=("from", "to", "price"). What is not set is detected.
    """
    paths = _path(file), _path(capacities)
    reader: tuple[Any, ...] = (lib.market_read, *paths)
    if paths[0] is None or (paths[1] is None and capacities is not None):
        reader = (lib.market_parse, *_content(file),
                  *((None, 0) if capacities is None else _content(capacities)))
    handle = create("market", *reader, create_options(options),
                    time_limit=time_limit, progress=progress)
    _warn_of_notes(handle, stacklevel=2)
    return _adopt_market(handle)


def create_market(graph: Graph) -> Handle:
    """A C market in which each vertex has the name str(label)."""
    names = texts(encode(str(label)) for label in graph._labels)
    return graph._create("market", lib.market_create, names, graph._origin)


def _read_table(graph: Graph, table: str, file: File, options: Mapping[str, object]) -> Handle:
    market, path = create_market(graph), _path(file)
    function, *source = ((lib.market_parse_table, *_content(file)) if path is None
                         else (lib.market_read_table, path))
    call(function, market, ENUMERATIONS["table"].index(table), *source, create_options(options),
         reword=graph._reword)
    _warn_of_notes(market, stacklevel=3)
    graph._origin = market  # The table is now an input too, which nothing may overwrite.
    return market


def read_matching(graph: GraphLike, file: File, **options: object) -> list[Edge]:
    """Reads a `source,target` table, which names each vertex as str(label)."""
    graph = as_graph(graph)
    return graph._pairs(fetch(lib.market_matching, _read_table(graph, "matching", file, options)))


def read_allocation(graph: GraphLike, file: File, **options: object) -> dict[Vertex, Number]:
    """Reads a `vertex,payoff` table. A vertex without a row gets 0."""
    graph = as_graph(graph)
    market = _read_table(graph, "allocation", file, options)
    return dict(zip(graph._labels, numbers_of(market.part(lib.market_allocation(market)))))


def read_shares(graph: GraphLike, file: File, **options: object) -> dict[Edge, Number]:
    """Reads a `source,target,source_share,target_share` table, in the form of Outcome.shares."""
    graph = as_graph(graph)
    market = _read_table(graph, "shares", file, options)
    return graph._by_end(fetch(lib.market_matching, market),
                         numbers_of(market.part(lib.market_shares(market))))


def read_costs(graph: GraphLike, file: File, **options: object) -> dict[Vertex, Number]:
    """Reads a `vertex,cost` table. A vertex without a row costs 1."""
    graph = as_graph(graph)
    return dict(zip(graph._labels, _costs(_read_table(graph, "costs", file, options)) or ()))


def read_minimums(graph: GraphLike, file: File, **options: object) -> dict[Vertex, int]:
    """Reads a `vertex,minimum` table. A vertex without a row is left out."""
    graph = as_graph(graph)
    market = _read_table(graph, "minimums", file, options)
    return _given(graph._labels, _minimums(market, graph.vertex_count) or ())


def read_vertices(graph: GraphLike, file: File, **options: object) -> list[Vertex]:
    """Reads a table with the column `vertex`, such as the players to protect."""
    graph = as_graph(graph)
    market = _read_table(graph, "protected", file, options)
    return graph._names(fetch(lib.market_protected, market))


def read_edges(graph: GraphLike, file: File, *,
               table: Literal["required", "forbidden"] = "required",
               **options: object) -> list[Edge]:
    """Reads a `source,target` table of any edges, such as the deals to require or to forbid.

    Args:
        table: Which it is. That picks a workbook's sheet, and `require_columns` or
            `forbid_columns` among the options.
    """
    graph = as_graph(graph)
    edges = (lib.market_required, lib.market_forbidden)[
        choose("table", table, ("required", "forbidden"))]
    return graph._pairs(fetch(edges, _read_table(graph, table, file, options)))
