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
from ._auxiliary import Auxiliary
from ._core import Core, Membership, core, membership
from ._drawing import Drawing
from ._errors import (Error, FileError, InputError, InputWarning, LimitError, ProofError,
                      TimeLimitError)
from ._graph import Graph
from ._matching import Blossom, Fractional, Matching, fractional, match, verify_fractional
from ._mids import DominatingSet, Reduction, mids, verify_mids
from ._numbers import Number
from ._outcome import Outcome, bargain, verify_shares
from ._read import Market, read, read_allocation, read_matching, read_shares
from ._stability import Stability, check, verify_prices
from ._stabilizer import Stabilizer, stabilize
from ._walk import Structure, Walk, search_walk
from ._write import write_csv, write_edges, write_graphml, write_shares, write_vertices

__version__: str = _lib.version().decode()

__all__ = [
    "Graph", "Number", "Drawing",
    "stabilize", "Stabilizer", "check", "Stability", "match", "Matching", "Blossom",
    "fractional", "Fractional", "bargain", "Outcome", "core", "Core", "membership", "Membership",
    "Walk", "search_walk", "Structure", "Auxiliary", "Reduction", "mids", "DominatingSet",
    "verify_prices", "verify_fractional", "verify_shares", "verify_mids",
    "read", "Market", "read_matching", "read_allocation", "read_shares",
    "write_csv", "write_graphml", "write_edges", "write_vertices", "write_shares",
    "Error", "InputError", "ProofError", "LimitError", "TimeLimitError", "FileError",
    "InputWarning",
]

# Pickles name a class by its module, and the private modules must stay free to change.
for _name in __all__:
    globals()[_name].__module__ = __name__
