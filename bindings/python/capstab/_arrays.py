"""NumPy input, with no Python loop over edges. This is imported only once an array is met."""
from __future__ import annotations

from array import array
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._call import Ids
from ._errors import InputError


def _packed(values: Any, typecode: str) -> array[Any]:
    return array(typecode, np.ascontiguousarray(values, dtype=typecode).tobytes())


def _plain(data: Any) -> Any:
    # Unlike np.ma.is_masked(), this also reads the mask of a structured array.
    if isinstance(data, np.ma.MaskedArray) and b"\1" in data.mask.tobytes():
        raise InputError("the array has masked entries; fill them or leave them out")
    return np.asarray(data)


def table_of(data: Any) -> Any:
    """A plain or structured array. What has records keeps the type of each column."""
    return _plain(data.to_records(index=False) if hasattr(data, "to_records") else data)


def split_columns(table: Any) -> tuple[Any, Any, Any]:
    """The sources, the targets, and the weights or None."""
    if table.shape == (0,):
        return np.empty(0, int), np.empty(0, int), None
    names = table.dtype.names or ()
    if names:
        columns = [table[name] for name in names]
    else:
        columns = list(table.T) if table.ndim == 2 and table.shape[1] <= 3 else []
    misplaced = any(name.lower() == "weight" for name in names[:2])
    if misplaced or len(columns) not in (2, 3) or any(column.ndim != 1 for column in columns):
        fields = f" and the fields {table.dtype.descr}" if names else ""
        raise InputError("an array of edges has the columns source, target and perhaps weight, in "
                         f"that order, but this one has the shape {table.shape}{fields}")
    return columns[0], columns[1], columns[2] if len(columns) == 3 else None


def join_ends(sources: Any, targets: Any) -> Any:
    """The ends as an m × 2 array."""
    ends = np.column_stack([sources, targets])
    if ends.dtype.kind != "f":
        return ends
    # A column of weights has made floats of the ids.
    if not np.all((np.abs(ends) < 2.0**(np.finfo(ends.dtype).nmant + 1))
                  & (ends == np.floor(ends))):
        raise InputError("the first two columns of a float array must be whole numbers that it "
                         "holds exactly; give integer ends, and the weights as weight=, or "
                         "for rows against columns use Graph.from_matrix()")
    return ends.astype(np.int64)


def number_ends(ends: Any) -> tuple[list[Any], Ids]:
    """The distinct labels in increasing order, and the position of each end among them."""
    flat = ends.ravel()
    if flat.dtype.kind in "iu" and flat.size and 0 <= flat.min() and flat.max() < 4 * flat.size:
        present = np.zeros(int(flat.max()) + 1, bool)  # This spares a sort.
        present[flat] = True
        return np.flatnonzero(present).tolist(), _packed((np.cumsum(present) - 1)[flat], "i")
    labels, positions = np.unique(flat, return_inverse=True)
    return labels.tolist(), _packed(positions, "i")


def pack_ends(sources: Any, targets: Any) -> Ids:
    ends = np.empty((len(sources), 2), "i")
    ends[:, 0], ends[:, 1] = sources, targets
    return _packed(ends, "i")


def renumber(ids: Ids, new_ids: Ids) -> Ids:
    return _packed(np.asarray(new_ids)[np.asarray(ids)], "i")


def pack_numbers(data: Any) -> Sequence[Any]:
    """A column as 64-bit integers or doubles, or as a list if those would change a value."""
    column = _plain(data)
    if column.ndim != 1:
        raise InputError(f"an array of numbers must have one dimension, not {column.ndim}")
    if column.dtype.kind in "biu" and column.max(initial=0).item() < 2**63:
        return _packed(column, "q")
    if column.dtype.kind == "f" and column.itemsize <= 8:
        # float32(0.1) means one tenth too, so a narrow float is widened through its text.
        return _packed(column if column.itemsize == 8 else column.astype(str), "d")
    return list(column)


def find_edges(ends: Ids, pairs: Ids) -> Ids:
    """The edge that joins each pair of vertices, or -1."""
    def keys(ids: Ids) -> Any:
        first, second = np.asarray(ids, np.int64).reshape(-1, 2).T
        return np.minimum(first, second) << 32 | np.maximum(first, second)

    # The last key is above all others, so that every search lands on one.
    known, wanted = np.append(keys(ends), 2**63 - 1), keys(pairs)
    order = np.argsort(known)
    found = order[np.searchsorted(known[order], wanted)]
    return _packed(np.where(known[found] == wanted, found, -1), "i")
