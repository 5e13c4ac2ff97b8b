"""Dense and sparse matrices of rows against columns. Imported only once one is met."""
from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

from . import _arrays, _frames, _sources
from ._errors import InputError, warn


class Cells(NamedTuple):
    """The cells that are deals, row by row."""

    shape: tuple[int, int]
    rows: Any
    columns: Any
    values: Any


def _dense_cells(matrix: Any, minimize: bool) -> Cells:
    table = np.asarray(matrix)
    if table.ndim != 2:
        raise InputError(f"a matrix has two dimensions, not the shape {table.shape}")
    absent = np.broadcast_to(matrix.mask if isinstance(matrix, np.ma.MaskedArray) else False,
                             table.shape)
    if hasattr(matrix, "isna"):
        absent = matrix.isna().to_numpy()
        table = np.where(absent, 0, table) if table.dtype == object else table
    if table.dtype.kind in "fO":
        absent = absent | (table != table) | (table == (np.inf if minimize else -np.inf))
    if table.dtype == object:
        absent = absent | np.equal(table, np.array(None))
    rows, columns = np.nonzero(~absent & table if table.dtype == bool else ~absent)
    return Cells((table.shape[0], table.shape[1]), rows, columns, table[rows, columns])


def _with_numbers(cells: Cells, minimize: bool) -> Cells:
    """Reads any texts among the cells, and refuses the infinity that would be the whole answer."""
    if cells.values.dtype.kind == "f" and not minimize and np.any(cells.values == np.inf):
        raise InputError("a cell is infinite; if the cells are costs and it means no deal, use "
                         "minimize=True, here and in assign()")
    if cells.values.dtype.kind not in "OU" or not any(isinstance(v, str) for v in cells.values):
        return cells
    try:
        kept, texts = _frames.read_amounts(cells.values, missing_weight="drop", minimize=minimize)
    except InputError as error:
        raise InputError("a frame's labels belong in its index, and its cells must be numbers; "
                         f"with a line for each cell: {str(error).split(';')[0]}") from None
    return Cells(cells.shape, cells.rows[kept], cells.columns[kept],
                 np.array(list(map(Decimal, texts)), object))


def _first_doubtful(names: list[Any]) -> Any:
    """By halving, since each question has the library read a table."""
    while len(names) > 1:
        half = len(names) // 2
        names = names[:half] if _frames.margin_codes(names[:half]) else names[half:]
    return names[0]


def _trim(names: list[Any], axis: str) -> int:
    """Takes the margins off both ends of the labels, and returns how many came first."""
    if not _frames.margin_codes(names):
        return 0
    first_count = 0
    for end in -1, 0:
        while len(names) > 1 and "margin" in _frames.margin_codes([names[end]]):
            warn("margin", f"the {axis} {names.pop(end)!r} was left out; if it is a player, "
                 "rename it")
            first_count += end == 0
    if _frames.margin_codes(names):
        warn("possible-margin", f"the {axis} {_first_doubtful(names)!r} was read as a player; if "
             "it is none, take it out")
    return first_count


def _without_margins(cells: Cells, labels: Sequence[list[Any] | None]) -> Cells:
    """Takes first and last rows and columns such as "Total" out of the cells and the labels."""
    top, left = (_trim(names or [], axis) for names, axis in zip(labels, ("row", "column")))
    height, width = (len(names) if names else size for names, size in zip(labels, cells.shape))
    if (height, width) == cells.shape:
        return cells
    rows, columns = cells.rows - top, cells.columns - left
    kept = (rows >= 0) & (rows < height) & (columns >= 0) & (columns < width)
    return Cells((height, width), rows[kept], columns[kept], cells.values[kept])


def _sparse_cells(matrix: Any, minimize: bool) -> Cells:
    ordered = matrix.tocsr(copy=True)
    ordered.sum_duplicates()
    cells = ordered.tocoo()
    kept = (cells.data == cells.data) & (cells.data != (np.inf if minimize else -np.inf))
    return Cells(cells.shape, cells.row[kept].astype(np.int64), cells.col[kept].astype(np.int64),
                 cells.data[kept])


def _is_symmetric(cells: Cells) -> bool:
    if cells.shape[0] != cells.shape[1] or cells.shape[0] < 2:
        return False
    first_row, first_column = cells.values[cells.rows == 0], cells.values[cells.columns == 0]
    if not np.array_equal(first_row, first_column):  # This spares most matrices the sort.
        return False
    order = np.lexsort((cells.rows, cells.columns))
    return all(np.array_equal(one, other[order]) for one, other in (
        (cells.rows, cells.columns), (cells.columns, cells.rows), (cells.values, cells.values)))


def _labels_of(matrix: Any, axis: str, given: Any, count: int) -> list[Any] | None:
    """An axis' labels. A frame's 0, 1, 2 and so on are as good as none."""
    own = getattr(matrix, axis, None) if hasattr(matrix, "columns") else None
    if given is None and (own is None or list(own) == list(range(count))):
        return None
    chosen: Any = own if given is None else given
    labels = list(_sources.index_labels(chosen.tolist() if hasattr(chosen, "tolist") else chosen))
    if len(labels) != count:
        raise InputError(f"{len(labels)} labels do not fit an axis of {count}")
    return labels


def _one_set(cells: Cells, labels: Sequence[Sequence[Any]]) -> _sources.Source:
    """Each pair once, without the diagonal. If one half is all 0, it is no deals."""
    ids = {label: i for i, label in enumerate(dict.fromkeys([*labels[0], *labels[1]]))}
    u, v = (np.array([ids[label] for label in axis], np.int64)[at]
            for axis, at in zip(labels, (cells.rows, cells.columns)))
    is_filled = [bool(np.any(cells.values[half] != 0)) for half in (u < v, u > v)]
    kept = u != v if is_filled[0] == is_filled[1] else u < v if is_filled[0] else u > v
    if np.any(cells.values[u == v] != 0):
        warn("self-loop", "the diagonal was skipped, since the rows and the columns are one set "
             "of players; if they are two sides, use two_sided=True", "two_sided")
    u, v, values = u[kept], v[kept], cells.values[kept]
    _, firsts, groups = np.unique(np.minimum(u, v) * len(ids) + np.maximum(u, v),
                                  return_index=True, return_inverse=True)
    for at in np.flatnonzero(values != values[firsts][groups])[:1]:
        pair = (list(ids)[u[at]], list(ids)[v[at]])
        raise InputError(f"edge {pair!r} has two weights, since the matrix is not symmetric; if "
                         "its rows and columns are two sides, use two_sided=True, and otherwise "
                         "make it symmetric, as (m + m.T) / 2 does")
    firsts.sort()
    return _sources.Source(list(ids), _arrays.pack_ends(u[firsts], v[firsts]),
                           {"weight": values[firsts]}.get, lists_vertices=True)


def _two_sides(cells: Cells, labels: Sequence[list[Any] | None]) -> _sources.Source:
    height, width = cells.shape
    rows: Sequence[Any] = labels[0] or range(height)
    columns: Sequence[Any] = labels[1] or range(0 if labels[0] else height,
                                                width if labels[0] else height + width)
    source = _sources.Source((), _arrays.pack_ends(cells.rows, cells.columns + height),
                             {"weight": cells.values}.get, lists_vertices=True)
    return _sources.name_sides(source, [rows, columns], ["row", "column"])


def _is_triangle(cells: Cells) -> bool:
    return cells.shape[0] == cells.shape[1] > 2 and bool(
        np.all(cells.rows <= cells.columns) or np.all(cells.rows >= cells.columns))


def _respelled(rows: list[Any], columns: list[Any], anyway: bool) -> list[Any]:
    """The columns' labels as the rows spell them: read_csv() makes text of headings alone.

    If none is a row's, then `anyway` pairs them by position.
    """
    spelled = {str(label): label for label in rows}
    if len(spelled) == len(rows) == len(columns) and set(map(str, columns)) == set(spelled):
        return [spelled[str(label)] for label in columns]
    is_apart = len(rows) == len(columns) and set(rows).isdisjoint(columns)
    return rows if anyway and is_apart else columns


def _is_one_set(cells: Cells, rows: list[Any] | None, columns: list[Any] | None) -> bool:
    """The rule for files: the same labels on both axes, or labels on one of a symmetric matrix."""
    symmetric = _is_symmetric(cells) or _is_triangle(cells)
    if rows and columns and set(rows) == set(columns) and (
            symmetric or rows != list(range(1, len(rows) + 1))):
        return True
    if symmetric and (rows is None) != (columns is None):
        warn("two-sided", "the matrix is symmetric, so it was read as one set of players; if it "
             "has two sides, use two_sided=True", "two_sided")
        return True
    if symmetric or rows and columns and not set(rows).isdisjoint(columns):
        warn("two-sided", "the rows and the columns were read as two sides; if they are the same "
             "players, use two_sided=False", "two_sided")
    return False


def from_matrix(matrix: Any, labels: tuple[Any, Any], two_sided: bool | None,
                minimize: bool) -> _sources.Source:
    cells = (_sparse_cells if _sources.is_sparse(matrix) else _dense_cells)(matrix, minimize)
    rows, columns = (_labels_of(matrix, axis, given, count)
                     for axis, given, count in zip(("index", "columns"), labels, cells.shape))
    cells = _with_numbers(_without_margins(cells, (rows, columns)), minimize)
    shared = _respelled(rows, columns, two_sided is False) if rows and columns else columns
    if two_sided or two_sided is None and not _is_one_set(cells, rows, shared):
        return _two_sides(cells, (rows, columns))
    columns = shared
    if cells.shape[0] != cells.shape[1] and not (rows and columns):
        raise InputError(f"a matrix of the shape {cells.shape} needs labels on both axes to be "
                         "one set of players")
    either = rows or columns or range(cells.shape[0])
    return _one_set(cells, (rows or either, columns or either))


def from_sparse(matrix: Any, two_sided: bool | None) -> _sources.Source:
    """A sparse matrix that is given as a graph. If it is square, it has to be symmetric."""
    if two_sided is None and matrix.shape[0] == matrix.shape[1] > 1:
        if not _is_symmetric(_sparse_cells(matrix, False)):
            raise InputError("the matrix is square but not symmetric; use two_sided=True if its "
                             "rows and columns are two sides, or two_sided=False if they are the "
                             "same players")
        two_sided = False
    return from_matrix(matrix, (None, None), two_sided, False)
