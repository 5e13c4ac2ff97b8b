"""Drop-ins for the matching functions of networkx and SciPy.

Each keeps the arguments, the return type and the exceptions of its original. Where several answers
are best, it may return another of them.

Floats count at their exact binary value. With fewer than 2^k pairs, 119 - k bits are held below the
top of the largest magnitude W, and at least 90. So floats from 1e-9 to 1e9 are solved exactly for
up to 127 pairs. Bits beyond those are rounded, and then the total of an answer with p pairs is
within p W / 2^(118 - k) of the best. Integers are exact at any size in `max_weight_matching` and
`min_weight_matching`. Everything else becomes a float first, as it does in SciPy.
"""
from __future__ import annotations

import ctypes
import numbers
import warnings
from array import array
from collections.abc import Iterable, Sequence
from typing import Any

from ._abi import ENUMERATIONS, lib
from ._assignment import BRIEF_EDGES
from ._call import Ids, call, zeros
from ._errors import InputError

__all__ = ["linear_sum_assignment", "max_weight_matching", "min_weight_full_bipartite_matching",
           "min_weight_matching", "minimum_weight_full_matching"]

_INVALID = "matrix contains invalid numeric entries"
_INFEASIBLE = "cost matrix is infeasible"


def _sense(maximize: object) -> int:
    return ENUMERATIONS["sense"].index("maximize" if maximize else "minimize")


def _solve_edges(vertex_count: int, ends: Ids, weights: array[float], maximize: object, size: str,
                 tails: array[float] | None = None) -> Ids:
    """Each vertex's edge, or -1."""
    chosen = zeros("i", vertex_count)
    try:
        call(lib.pairs_solve_edges, vertex_count, len(weights), ends, weights, tails,
             _sense(maximize), ENUMERATIONS["size"].index(size), chosen,
             brief=len(weights) < BRIEF_EDGES)
    except InputError:
        raise ValueError(_INVALID) from None
    return chosen


def _tails(weights: Sequence[Any], heads: array[float]) -> array[float] | None:
    """What the floats lack of the integers among the weights, if anything."""
    if not heads or max(max(heads), -min(heads)) < 2**53:
        return None
    return array("d", [int(weight) - int(head) if isinstance(weight, numbers.Integral) else 0
                       for weight, head in zip(weights, heads)])


def _holds_exactly(weights: Sequence[Any], vertex_count: int) -> bool:
    """Whether two floats and the library's bits are enough for every integer among the weights."""
    limit = 2**min(105, 118 - (vertex_count // 2).bit_length())
    return not weights or -limit < min(weights) <= max(weights) < limit or not any(
        isinstance(weight, int) and abs(weight) >= limit for weight in weights)


def _match(graph: Any, weight: Any, maximize: bool, size: str) -> set[tuple[Any, Any]] | None:
    """The best matching, or None if the integers are too long."""
    for kind, holds in ("directed", graph.is_directed()), ("multigraph", graph.is_multigraph()):
        if holds:
            import networkx
            raise networkx.NetworkXNotImplemented(f"not implemented for {kind} type")
    labels = list(graph)
    ids = dict(zip(labels, range(len(labels))))
    ends, weights = array("i"), []
    for u, neighbours in graph.adjacency():
        tail = ids[u]
        for v, attributes in neighbours.items():
            if (head := ids[v]) > tail:
                ends.append(tail)
                ends.append(head)
                weights.append(attributes.get(weight, 1))
    if not _holds_exactly(weights, len(labels)):
        return None
    heads = array("d", weights)
    try:
        chosen = _solve_edges(len(labels), ends, heads, maximize, size, _tails(weights, heads))
    except ValueError:
        raise ValueError("a weight is NaN, or infinitely good") from None
    return {(labels[ends[2 * edge]], labels[ends[2 * edge + 1]]) for edge in chosen if edge >= 0}


def _original(name: str) -> Any:
    """The function of networkx, without its dispatch to backends."""
    import networkx
    function = getattr(networkx, name)
    return getattr(function, "orig_func", function)


def max_weight_matching(G: Any, maxcardinality: bool = False,
                        weight: Any = "weight") -> set[tuple[Any, Any]]:
    """A matching of maximum weight, or the heaviest of the largest ones, as a set of edges.

    Integers of more than about 100 bits are passed on to networkx.
    """
    matching = _match(G, weight, True, "max" if maxcardinality else "free")
    if matching is None:
        return set(_original("max_weight_matching")(G, maxcardinality, weight))
    return matching


def _weight_in_networkx_3(weight: Any = "weight") -> Any:
    return weight


def _weight_in_networkx_2(maxcardinality: bool | None = None, weight: Any = "weight") -> Any:
    import networkx
    if maxcardinality not in (True, None):
        raise networkx.NetworkXError("a minimum weight matching always has maximum cardinality")
    return weight


def min_weight_matching(G: Any, *arguments: Any, **keywords: Any) -> set[tuple[Any, Any]]:
    """The lightest of the largest matchings, as a set of edges.

    It takes `weight`, and before that `maxcardinality` if the installed networkx does.
    """
    import networkx
    bind: Any = _weight_in_networkx_2 if networkx.__version__[:2] == "2." else _weight_in_networkx_3
    weight = bind(*arguments, **keywords)
    matching = _match(G, weight, False, "max")
    if matching is None:
        return set(_original("min_weight_matching")(G, weight=weight))
    return matching


def minimum_weight_full_matching(G: Any, top_nodes: Iterable[Any] | None = None,
                                 weight: Any = "weight") -> dict[Any, Any]:
    """The lightest matching that covers the smaller side, as each matched vertex's partner."""
    import networkx
    top, bottom = networkx.bipartite.sets(G, top_nodes)
    if not top:
        raise networkx.NetworkXError("row_order is empty list")
    labels = [*top, *bottom]
    ids = dict(zip(labels, range(len(labels))))
    costs = {(ids[u], ids[v]): attributes.get(weight, 1)
             for u, v, attributes in G.edges(labels[:len(top)], data=True) if v in bottom}
    ends = array("i", [end for pair in costs for end in pair])
    chosen = _solve_edges(len(labels), ends, array("d", costs.values()), False, "max")
    partners = {labels[u]: labels[ends[2 * edge + 1]]
                for u, edge in enumerate(chosen[:len(top)]) if edge >= 0}
    if len(partners) < min(len(top), len(bottom)):
        raise ValueError(_INFEASIBLE)
    return partners | {v: u for u, v in partners.items()}


def linear_sum_assignment(cost_matrix: Any, maximize: bool = False) -> tuple[Any, Any]:
    """The rows, in increasing order, and the columns of the best full pairing of a matrix."""
    import numpy as np
    if isinstance(cost_matrix, np.ndarray):
        cost_matrix = np.asarray(cost_matrix).astype(np.float64, casting="safe", copy=False)
    costs = np.asarray(cost_matrix, dtype=np.float64)
    if costs.ndim != 2:
        raise ValueError(f"expected a matrix (2-D array), got a {costs.ndim} array")
    if costs.size == 0:
        return np.empty(0, np.int64), np.empty(0, np.int64)
    costs = np.require(costs, requirements=["C", "A"])
    if max(costs.shape) >= 2**31:
        raise MemoryError("the matrix is too large")
    chosen = zeros("i", len(costs))
    try:
        call(lib.pairs_solve_matrix, *costs.shape,
             costs.ctypes.data_as(ctypes.POINTER(ctypes.c_double)), _sense(maximize), chosen,
             brief=costs.size < BRIEF_EDGES)
    except InputError:
        raise ValueError(_INVALID) from None
    columns = np.frombuffer(chosen, np.int32)
    rows = np.flatnonzero(columns >= 0)
    if len(rows) == 0:
        raise ValueError(_INFEASIBLE)
    return rows, columns[rows].astype(np.int64)


def _entries(matrix: Any) -> Any:
    """A sparse matrix's non-zero entries, as floats in COO form."""
    import numpy as np
    import scipy.sparse
    if not scipy.sparse.issparse(matrix) or matrix.format not in ("csr", "csc", "coo"):
        raise TypeError("graph must be in CSC, CSR, or COO format.")
    if not (np.issubdtype(matrix.dtype, np.number) or matrix.dtype == bool):
        raise ValueError(f"expected a matrix containing numerical entries, got {matrix.dtype}")
    entries = matrix.astype(np.float64).tocsr()
    entries.sum_duplicates()
    if not entries.data.all():
        warnings.warn("explicit zero weights are removed before matching", stacklevel=3)
        entries.eliminate_zeros()
    return entries.tocoo()


def min_weight_full_bipartite_matching(biadjacency_matrix: Any = None, maximize: bool = False, *,
                                       biadjacency: Any = None) -> tuple[Any, Any]:
    """The same for a sparse matrix, in which a pair without an entry is forbidden.

    Later releases of SciPy call the matrix `biadjacency`.
    """
    import numpy as np
    entries = _entries(biadjacency if biadjacency_matrix is None else biadjacency_matrix)
    height, width = entries.shape
    ends = np.column_stack([entries.row, height + entries.col.astype(np.int64)]).astype(np.int32)
    chosen = _solve_edges(height + width, array("i", ends.tobytes()),
                          array("d", entries.data.tobytes()), maximize, "max")
    edges = np.array(chosen[:height], np.int32)
    rows = np.flatnonzero(edges >= 0)
    if len(rows) < min(height, width):
        raise ValueError("no full matching exists")
    columns = entries.col[edges[rows]]
    if height <= width:
        return rows, columns.astype(np.int32)
    return rows.astype(np.int32), columns.astype(np.int64)
