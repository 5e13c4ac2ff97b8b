"""Reading markets, and the tables that go with them."""
from __future__ import annotations

import ctypes
import itertools
import os
import re
import warnings
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import IO, Any, TypeAlias

from ._abi import ENUMERATIONS, lib
from ._call import Handle, Progress, call, create, encode, fetch, texts
from ._drawing import FilePath, encode_path
from ._errors import InputWarning
from ._graph import Edge, Graph, GraphLike, Vertex, as_graph
from ._numbers import Number, numbers_of

__all__ = ["read", "read_allocation", "read_matching", "read_shares", "Market"]

File: TypeAlias = FilePath | IO[bytes] | IO[str]

_OPTIONS = [name.decode() for name in
            itertools.takewhile(bool, map(lib.options_name, itertools.count()))]
_ADVICE = re.compile(
    rf"(?<![\w-])--(capacities|{'|'.join(_OPTIONS)})(?![\w-])"
    r"(?: (N|NUMBER|yes|no|none|drop|skip|allow|sum|point|comma|table|utf-16le)\b)?")


def _as_keywords(message: str) -> str:
    """Turns advice for the command line, such as --negative drop, into negative="drop"."""
    def replace(advice: re.Match[str]) -> str:
        value = advice[2] or ""
        return advice[1].replace("-", "_") + "=" + (f'"{value}"' if value.islower() else value)

    return _ADVICE.sub(replace, message).replace('"sum", max or min', '"sum", "max" or "min"')


def _option_text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return ",".join(map(str, value)) if isinstance(value, (list, tuple)) else str(value)


def _create_options(options: Mapping[str, object]) -> Handle:
    handle = create("options", lib.options_create, brief=True)
    for name, value in options.items():
        if name.replace("_", "-") not in _OPTIONS:
            known = ", ".join(_OPTIONS).replace("-", "_")
            raise TypeError(f"there is no option {name!r}; the options are {known}")
        if value is not None:
            call(lib.options_set, handle, encode(name), encode(_option_text(value)),
                 reword=_as_keywords, brief=True)
    return handle


def _path(file: File | None) -> bytes | None:
    """The path of a file that is given by name."""
    if not isinstance(file, (str, os.PathLike)):
        return None
    path = encode_path(file)
    if path != b"-":
        os.stat(file)  # A missing file raises FileNotFoundError, as it does everywhere else.
    return path


def _content(file: File) -> tuple[bytes, int]:
    if not isinstance(file, (str, os.PathLike)) and not hasattr(file, "read"):
        raise TypeError(f"expected a path or an open file, not a {type(file).__name__}")
    content = Path(file).read_bytes() if isinstance(file, (str, os.PathLike)) else file.read()
    if isinstance(content, str):  # It is decoded already, and a mark overrules any other encoding.
        content = content.removeprefix("\ufeff").encode("utf-8-sig", "surrogateescape")
    return content, len(content)


def _text(accessor: Any, market: Handle) -> str:
    return str(accessor(market).decode(errors="replace"))


def _warn_of_notes(market: Handle, stacklevel: int) -> None:
    for note in _text(lib.market_notes, market).splitlines():
        warnings.warn(_as_keywords(note), InputWarning, stacklevel=stacklevel + 1)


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
        "self_loops", "negative" or "weightless"."""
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
                  for index, name in enumerate(ENUMERATIONS["tally"])},
        "account": _text(lib.market_account, handle).rstrip("\n"),
        "notes": _as_keywords(_text(lib.market_notes, handle)).splitlines(),
    }
    return market


def read(file: File, capacities: File | None = None, *, time_limit: float | None = None,
         progress: Progress | None = None, **options: object) -> Market:
    """Reads a table, GraphML, GML, Pajek, DIMACS, PACE or Matrix Market file, gzipped or not.

    Args:
        file: A path or an open file.
        capacities: A `vertex,capacity` table.
        options: Those of the command line, such as capacity=2, duplicates="sum", header=False or
            columns=("from", "to", "price"). What is not set is detected.
    """
    paths = _path(file), _path(capacities)
    reader: tuple[Any, ...] = (lib.market_read, *paths)
    if paths[0] is None or (paths[1] is None and capacities is not None):
        reader = (lib.market_parse, *_content(file),
                  *((None, 0) if capacities is None else _content(capacities)))
    handle = create("market", *reader, _create_options(options), reword=_as_keywords,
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
    call(function, market, ENUMERATIONS["table"].index(table), *source, _create_options(options),
         reword=_as_keywords)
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
