"""Exact solvers for capacitated matching games, with a proof for every answer.

>>> import capstab
>>> market = [("a", "b", 4), ("b", "c", 4), ("c", "a", 4)]
>>> capstab.check(market).stable
False
>>> capstab.stabilize(market, matching=[("a", "b")]).removed
['c']

A graph may be a networkx or python-igraph graph, edge tuples or a NumPy array; see Graph. Every
solver takes `time_limit` in seconds, and `progress`, which it calls with a stage and a fraction.
"""
from ._abi import lib as _lib
# tools/generate writes from here.
from ._assignment import (assign, Assignment, Boundary)
from ._auxiliary import (Auxiliary)
from ._call import (set_threads)
from ._core import (core, membership, Core, Membership)
from ._drawing import (Drawing)
from ._errors import (Diagnostic, Error, FileError, InputError, InputWarning, LimitError,
                      ProofError, TimeLimitError)
from ._graph import (Graph)
from ._live import (LiveMarket, Step)
from ._margins import (deal_margins, margins)
from ._matching import (fractional, match, verify_fractional, Blossom, Fractional, Matching)
from ._mids import (mids, verify_mids, DominatingSet, Reduction)
from ._numbers import (Number)
from ._outcome import (bargain, verify_shares, Outcome)
from ._proof import (verify, Audit)
from ._read import (Market, read, read_allocation, read_costs, read_edges, read_matching,
                    read_minimums, read_shares, read_vertices)
from ._remedy import (stabilize, compare)
from ._stability import (check, verify_prices, Stability)
from ._stabilizer import (Stabilizer)
from ._tables import (to_frame)
from ._walk import (search_walk, Structure, Walk)
from ._write import (write_csv, write_edges, write_graphml, write_shares, write_vertices)

__all__ = [
    "assign", "Assignment", "Boundary",
    "Auxiliary",
    "set_threads",
    "core", "membership", "Core", "Membership",
    "Drawing",
    "Diagnostic", "Error", "FileError", "InputError", "InputWarning", "LimitError", "ProofError",
    "TimeLimitError",
    "Graph",
    "LiveMarket", "Step",
    "deal_margins", "margins",
    "fractional", "match", "verify_fractional", "Blossom", "Fractional", "Matching",
    "mids", "verify_mids", "DominatingSet", "Reduction",
    "Number",
    "bargain", "verify_shares", "Outcome",
    "verify", "Audit",
    "Market", "read", "read_allocation", "read_costs", "read_edges", "read_matching",
    "read_minimums", "read_shares", "read_vertices",
    "stabilize", "compare",
    "check", "verify_prices", "Stability",
    "Stabilizer",
    "to_frame",
    "search_walk", "Structure", "Walk",
    "write_csv", "write_edges", "write_graphml", "write_shares", "write_vertices",
]
# tools/generate stops here.

__version__: str = _lib.version().decode()

# Pickles name a class by its module, and the private modules must stay free to change.
for _name in __all__:
    globals()[_name].__module__ = __name__
