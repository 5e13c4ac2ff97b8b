"""Data frames, whose columns are chosen by the rules for files. Imported only once one is met."""
from __future__ import annotations

import csv
import io
import numbers
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from . import _sources
from ._abi import lib
from ._call import Handle, create, fetch
from ._errors import InputError, warn
from ._numbers import texts_of
from ._read import create_options, notes_of

_EDGE_COLUMNS = 3
_SAMPLE_ROWS = 100


class Layout(NamedTuple):
    """What the library makes of a table: the positions of its ends and weights, and its notes."""

    columns: Sequence[int]
    notes: set[str | None]


def _parse(rows: Sequence[Sequence[object]], **options: object) -> Handle:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(rows)
    content = text.getvalue().encode(errors="replace")
    handle = create_options({"format": "table", "delimiter": "comma", "negative": "keep",
                             **options})
    return create("market", lib.market_parse, content, len(content), None, 0, handle,
                  brief=len(rows) <= _EDGE_COLUMNS)


def _codes(market: Handle) -> set[str | None]:
    return {note.code for note in notes_of(market)}


def margin_codes(labels: Sequence[object]) -> set[str | None]:
    """The codes of the notes that a file would get, if its first rows had these labels."""
    # What is in brackets does not count, and keeps the rows distinct.
    rows = [[f"{label} ({row})", 1] for row, label in enumerate(labels)
            if isinstance(label, str) and len(label) < 100 and label.strip().isprintable()]
    return _codes(_parse([["", "x"], *rows, ["y", 1]], format="matrix", header=True,
                         row_labels=True)) & {"margin", "possible-margin"} if rows else set()


def read_amounts(values: Sequence[object], **options: object) -> tuple[list[int], list[str]]:
    """Reads texts such as "$1,200" as in a file: the positions of those kept, and their values."""
    market = _parse([(2 * row, 2 * row + 1, value) for row, value in enumerate(values)],
                    header=False, columns="1,2,3", **options)
    graph = market.part(lib.market_graph(market))
    ends = lib.graph_ends(graph)[:2 * lib.graph_edge_count(graph)]
    return [end // 2 for end in ends[::2]], texts_of(market.part(lib.graph_weights(graph)))


def _is_numeric(column: Any) -> bool:
    return column.dtype.kind in "iuf" or (column.dtype == object and any(
        isinstance(value, numbers.Number) and value == value and not isinstance(value, bool)
        or isinstance(value, str) and not value[:1].isalpha() and any(map(str.isdigit, value))
        for value in column[:1]))


def _probe(headings: Sequence[str], numeric: Sequence[bool], **options: str) -> Layout | None:
    """Has the library read a table of two made-up rows, in which a name is in two columns."""
    rows = [[f"{'' if is_number else 'x'}{2 + row + column}"
             for column, is_number in enumerate(numeric)] for row in range(2)]
    try:
        market = _parse([headings, *rows], header="yes", matched_column="none", **options)
    except InputError:
        return None
    return Layout(fetch(lib.market_columns, market), _codes(market))


def _choose_columns(headings: list[str], numeric: list[bool], weight: int | None) -> Layout:
    """By the headings if they mean something, which shows in that their order does not matter."""
    last = len(headings) - 1
    forward = _probe(headings, numeric, **({} if weight is None else {
        "weight_column": str(weight + 1) if weight >= 0 else "none"}))
    backward = _probe(headings[::-1], numeric[::-1], weight_column="none")
    plain = _probe(headings, numeric, weight_column="none")
    ends_are_known = plain and backward and plain.columns[0] == last - backward.columns[0]
    if forward and (ends_are_known or forward.columns[2] >= 0 or weight is not None
                    or last >= _EDGE_COLUMNS):
        return forward
    if 1 <= last < _EDGE_COLUMNS and not ends_are_known:
        return Layout([0, 1, 2 if last == 2 else -1], forward.notes - {"ignored-column"}
                      if forward else set())
    raise InputError(f"cannot tell the ends and the weight among the columns {headings}; select "
                     "them in that order, name the weight with weight=, or for rows against "
                     "columns use Graph.from_matrix()")


def _amounts(column: Any, heading: object) -> Any:
    """A column of numbers, of which some may be texts."""
    if column.dtype.kind not in "OU" or not any(isinstance(value, str) for value in column):
        return column
    try:
        kept, amounts = read_amounts(column)
    except InputError as error:
        raise InputError(f"in column {heading!r}, where line 1 is the first row: {error}") from None
    if len(kept) < len(column):
        raise InputError(f"column {heading!r} has an infinite weight; leave out its row")
    return amounts


def _flattened(frame: Any) -> Any:
    """A frame in which the named levels of a pandas index are columns, as after groupby()."""
    names = getattr(getattr(frame, "index", None), "names", ())
    return frame.reset_index() if len(names) == 2 and None not in names else frame


def _check_not_matrix(frame: Any, columns: list[Any], numeric: list[bool], layout: Layout) -> None:
    """Warns of numbers beside names that are in the index, or that a file would get a note for."""
    starts_with_ends = list(layout.columns[:2]) == [0, 1] and all(numeric[1:])
    has_ids_first = len(columns) > _EDGE_COLUMNS and not numeric[1] and all(numeric[2:])
    if not (starts_with_ends or has_ids_first) or len(columns[0]) == 0:
        return
    index: Any = getattr(frame, "index", ())
    if all(numeric):
        is_doubtful = len(index) > 0 and isinstance(index[0], str)
    elif is_doubtful := all(isinstance(key, str) for key in frame.columns):
        rows = [list(frame.columns), *zip(*(column[:_SAMPLE_ROWS] for column in columns))]
        try:
            market = _parse(rows, format=None, duplicates="max", missing_weight="drop")
            is_doubtful = "matrix" in _codes(market) or lib.market_format(market) == b"matrix"
        except InputError:
            is_doubtful = False
    if is_doubtful:
        warn("matrix", "the frame was read as a list of edges; for rows against columns, use "
             "Graph.from_matrix(), with the rows' labels as the index")


def _warn_of(layout: Layout, headings: list[str], ends: list[Any], two_sided: bool | None) -> None:
    if "costs" in layout.notes:
        warn("costs", f"{headings[layout.columns[2]]!r} was read as what a deal is worth, so more "
             "is better; for the deals of least total, use assign() with minimize=True", "minimize")
    if "ignored-column" in layout.notes:
        warn("ignored-column", "a column that seems to hold amounts was ignored; to use it, name "
             "it with weight=", "weight")
    first, second = (headings[column] for column in layout.columns[:2])
    if two_sided is None and not set(ends[0].tolist()).isdisjoint(ends[1].tolist()):
        pair = _probe([first, second], [False, False], columns="1,2")
        if pair and "two-sided" in pair.notes and not first.isdigit():
            warn("two-sided", f"a label is under both {first!r} and {second!r}, and was read as "
                 "one player; if they are two, use two_sided=True", "two_sided")


def _check_currencies(headings: list[str], columns: list[Any]) -> None:
    for heading, column in zip(headings, columns):
        alone = _probe(["source", "target", "weight", heading], [False, False, True, False])
        if alone and "mixed-units" in alone.notes and len(
                {value for value in column if isinstance(value, str) and value}) > 1:
            warn("mixed-units", f"column {heading!r} has several values, but the weights were not "
                 "converted; give all amounts in one currency or unit")


def from_frame(data: Any, weight: object, two_sided: bool | None,
               minimize: bool = False) -> _sources.Source:
    frame = _flattened(data)
    keys = list(frame.columns)
    headings = list(map(str, keys))
    if len(set(headings)) < len(keys):
        raise InputError(f"the frame repeats a heading: {headings}")
    columns = [np.asarray(frame[key]) for key in keys]
    numeric = list(map(_is_numeric, columns))
    named = isinstance(weight, str) and (weight != "weight" or weight in headings)
    if named and weight not in headings:
        raise InputError(f"weight={weight!r}, but the frame has only the columns {headings}")
    chosen = headings.index(str(weight)) if named else None if isinstance(weight, str) else -1
    layout = _choose_columns(headings, numeric, chosen)
    _check_not_matrix(frame, columns, numeric, layout)
    at = layout.columns[2]
    if at >= 0 and columns[at].dtype.kind == "f":  # The losing infinity is no deal.
        kept = columns[at] != (np.inf if minimize else -np.inf)
        columns = columns if kept.all() else [column[kept] for column in columns]
    ends = [columns[column] for column in layout.columns[:2]]
    for column in layout.columns[:2]:
        if hasattr(frame, "isna") and frame[keys[column]].isna().any():
            raise InputError(f"column {keys[column]!r} lacks a name in some row")
    _warn_of(layout._replace(notes=layout.notes - {"costs"}) if minimize else layout, headings,
             ends, two_sided)
    if "mixed-units" in layout.notes:
        _check_currencies(headings, columns)
    weights = None if at < 0 else _amounts(columns[at], keys[at])
    source = _sources.from_columns(ends[0], ends[1], None)
    if two_sided:
        source = _sources.with_sides(source, [headings[column] for column in layout.columns[:2]])
    return source._replace(edge_attribute=lambda name: weights,
                           edge_index=getattr(data, "index", None))
