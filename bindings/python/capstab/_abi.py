"""The C interface, name for name without its prefix. A test compares it with the headers."""
import ctypes
from ctypes import POINTER
from pathlib import Path
from types import SimpleNamespace
from typing import Any

MAXIMUM_MATCHING = -1
NUMBER_TEXT_SIZE = 640
DEFAULT_TOLERANCE = 1e-9
STABILIZER_EXPLAIN = 1
SHARES_BALANCED = 1
WALK_ALTERNATING, WALK_AUGMENTING, WALK_FEASIBLE, WALK_PROPER = 1, 2, 4, 8
MARK_REMOVED, MARK_CUT, MARK_MEMBER, MARK_KEPT, MARK_HALF, MARK_WALK = 1, 2, 4, 8, 16, 32

# The constants of each enumeration, in the order of their values.
ENUMERATIONS = {
    "status": ("ok", "error_argument", "error_input", "error_memory", "error_limit",
               "error_time_limit", "error_cancelled", "error_file", "error_rejected",
               "error_internal"),
    "rounding": ("allow", "refuse"),
    "engine": ("auto", "lp_solve", "flow"),
    "shape": ("path", "cycle", "flower", "bicycle"),
    "verdict": ("optimal", "approximate", "infeasible"),
    "action": ("remove", "cut"),
    "role": ("original", "v1", "v2", "v3", "v4", "e1", "e2", "e3", "e4", "e5"),
    "table": ("matching", "allocation", "shares"),
    "tally": ("records", "merged", "self_loops", "negative", "weightless"),
}

STATUS = ENUM = ctypes.c_int
CONTEXT = GRAPH = HANDLE = BYTES = ctypes.c_void_p
I32, I64, U32, F64 = ctypes.c_int32, ctypes.c_int64, ctypes.c_uint32, ctypes.c_double
BOOL, SIZE, TEXT = ctypes.c_bool, ctypes.c_size_t, ctypes.c_char_p
I32S, I64S, U32S, F64S = POINTER(I32), POINTER(I64), POINTER(U32), POINTER(F64)
U8S, TEXTS, OUT = POINTER(ctypes.c_uint8), POINTER(TEXT), POINTER(HANDLE)
CALLBACK = ctypes.CFUNCTYPE(I32, BYTES, TEXT, F64)

# The type of each function's result, and then those of its arguments.
SIGNATURES: dict[str, list[Any]] = {
    "status_text": [TEXT, STATUS],
    "version": [TEXT],
    "context_create": [STATUS, OUT],
    "context_free": [None, CONTEXT],
    "context_message": [TEXT, CONTEXT],
    "context_set_time_limit": [STATUS, CONTEXT, F64],
    "context_set_callback": [STATUS, CONTEXT, CALLBACK, BYTES],
    "numbers_create": [STATUS, CONTEXT, I32, I64S, I32, OUT],
    "numbers_create_doubles": [STATUS, CONTEXT, I32, F64S, OUT],
    "numbers_create_texts": [STATUS, CONTEXT, I32, TEXTS, OUT],
    "numbers_free": [None, HANDLE],
    "numbers_count": [I32, HANDLE],
    "numbers_double": [F64, HANDLE, I32],
    "numbers_doubles": [None, HANDLE, F64S],
    "numbers_text": [SIZE, HANDLE, I32, TEXT, SIZE],
    "graph_create": [STATUS, CONTEXT, I32, I32, I32S, I64S, I32, I64S, ENUM, OUT],
    "graph_create_doubles": [STATUS, CONTEXT, I32, I32, I32S, F64S, I64S, ENUM, OUT],
    "graph_create_texts": [STATUS, CONTEXT, I32, I32, I32S, TEXTS, I64S, ENUM, OUT],
    "graph_remove_vertices": [STATUS, CONTEXT, GRAPH, I32, I32S, I32S, I32S, OUT],
    "graph_replace_capacities": [STATUS, CONTEXT, GRAPH, I64S, OUT],
    "graph_free": [None, GRAPH],
    "graph_vertex_count": [I32, GRAPH],
    "graph_edge_count": [I32, GRAPH],
    "graph_ends": [I32S, GRAPH],
    "graph_capacities": [I64S, GRAPH],
    "graph_weights": [HANDLE, GRAPH],
    "graph_scaled_weights": [I64S, GRAPH, I32S],
    "graph_rounding_error": [F64, GRAPH],
    "graph_find_edge": [I32, GRAPH, I32, I32],
    "walk_create": [STATUS, CONTEXT, GRAPH, I32, I32S, OUT],
    "walk_free": [None, HANDLE],
    "walk_vertices": [I32S, HANDLE, I32S],
    "walk_edges": [I32S, HANDLE, I32S],
    "walk_verify": [STATUS, CONTEXT, GRAPH, I32, I32S, HANDLE],
    "walk_classify": [STATUS, CONTEXT, GRAPH, I32, I32S, HANDLE, U32S],
    "walk_gain": [STATUS, CONTEXT, GRAPH, I32, I32S, HANDLE, OUT],
    "walk_max_epsilon": [STATUS, CONTEXT, GRAPH, I32, I32S, HANDLE, OUT],
    "walk_augment": [STATUS, CONTEXT, GRAPH, I32, I32S, HANDLE, HANDLE, OUT],
    "walk_search": [STATUS, CONTEXT, GRAPH, I32, I32S, I32, I32, OUT],
    "walk_traceback": [STATUS, CONTEXT, GRAPH, HANDLE, I32, OUT],
    "structure_create": [STATUS, CONTEXT, GRAPH, I32, I32S, HANDLE, OUT],
    "structure_free": [None, HANDLE],
    "structure_shape": [ENUM, HANDLE],
    "structure_walk": [HANDLE, HANDLE],
    "structure_path": [HANDLE, HANDLE],
    "structure_blossom": [HANDLE, HANDLE, I32],
    "structure_root": [I32, HANDLE],
    "auxiliary_create": [STATUS, CONTEXT, GRAPH, I32, I32S, OUT],
    "auxiliary_free": [None, HANDLE],
    "auxiliary_graph": [GRAPH, HANDLE],
    "auxiliary_matching": [I32S, HANDLE, I32S],
    "auxiliary_vertex_origins": [I32S, HANDLE, I32S],
    "auxiliary_edge_origins": [I32S, HANDLE, I32S],
    "auxiliary_copies": [I32S, HANDLE, I32, I32S],
    "auxiliary_project": [STATUS, CONTEXT, HANDLE, HANDLE, OUT],
    "auxiliary_lift": [STATUS, CONTEXT, HANDLE, HANDLE, OUT],
    "auxiliary_find_ties": [STATUS, CONTEXT, HANDLE, HANDLE, I32S],
    "auxiliary_find_structure": [STATUS, CONTEXT, HANDLE, OUT],
    "core_solve": [STATUS, CONTEXT, GRAPH, OUT],
    "core_free": [None, HANDLE],
    "core_is_empty": [BOOL, HANDLE],
    "core_value": [HANDLE, HANDLE],
    "core_allocation": [HANDLE, HANDLE],
    "core_multipliers": [HANDLE, HANDLE],
    "core_coalition_edges": [I32S, HANDLE, I32, I32S],
    "core_verify": [STATUS, CONTEXT, GRAPH, HANDLE],
    "membership_solve": [STATUS, CONTEXT, GRAPH, HANDLE, OUT],
    "membership_free": [None, HANDLE],
    "membership_is_member": [BOOL, HANDLE],
    "membership_coalition": [I32S, HANDLE, I32S],
    "membership_edges": [I32S, HANDLE, I32S],
    "membership_value": [HANDLE, HANDLE],
    "membership_payoff": [HANDLE, HANDLE],
    "membership_verify": [STATUS, CONTEXT, GRAPH, HANDLE, HANDLE],
    "drawing_create": [STATUS, CONTEXT, GRAPH, TEXT, TEXTS, U8S, U8S, HANDLE, TEXT, I32, OUT],
    "drawing_free": [None, HANDLE],
    "drawing_dot": [TEXT, HANDLE],
    "fractional_solve": [STATUS, CONTEXT, GRAPH, ENUM, OUT],
    "fractional_solve_fewest_cycles": [STATUS, CONTEXT, GRAPH, OUT],
    "fractional_free": [None, HANDLE],
    "fractional_value": [HANDLE, HANDLE],
    "fractional_halves": [U8S, HANDLE, I32S],
    "fractional_prices": [HANDLE, HANDLE],
    "fractional_surpluses": [HANDLE, HANDLE],
    "fractional_cycle_count": [I32, HANDLE],
    "fractional_cycle": [HANDLE, HANDLE, I32],
    "fractional_engine": [ENUM, HANDLE],
    "fractional_verify": [STATUS, CONTEXT, GRAPH, I32, U8S, HANDLE],
    "options_create": [STATUS, CONTEXT, OUT],
    "options_free": [None, HANDLE],
    "options_set": [STATUS, CONTEXT, HANDLE, TEXT, TEXT],
    "options_name": [TEXT, I32],
    "market_read": [STATUS, CONTEXT, TEXT, TEXT, HANDLE, OUT],
    "market_parse": [STATUS, CONTEXT, BYTES, SIZE, BYTES, SIZE, HANDLE, OUT],
    "market_create": [STATUS, CONTEXT, GRAPH, TEXTS, HANDLE, OUT],
    "market_free": [None, HANDLE],
    "market_read_table": [STATUS, CONTEXT, HANDLE, ENUM, TEXT, HANDLE],
    "market_parse_table": [STATUS, CONTEXT, HANDLE, ENUM, BYTES, SIZE, HANDLE],
    "market_graph": [GRAPH, HANDLE],
    "market_names": [TEXTS, HANDLE],
    "market_find_vertex": [I32, HANDLE, TEXT],
    "market_matching": [I32S, HANDLE, I32S],
    "market_allocation": [HANDLE, HANDLE],
    "market_shares": [HANDLE, HANDLE],
    "market_format": [TEXT, HANDLE],
    "market_weight_column": [TEXT, HANDLE],
    "market_tally": [I64, HANDLE, ENUM],
    "market_account": [TEXT, HANDLE],
    "market_notes": [TEXT, HANDLE],
    "matching_solve": [STATUS, CONTEXT, GRAPH, OUT],
    "matching_free": [None, HANDLE],
    "matching_edges": [I32S, HANDLE, I32S],
    "matching_value": [HANDLE, HANDLE],
    "matching_prices": [HANDLE, HANDLE],
    "matching_blossom_prices": [HANDLE, HANDLE],
    "matching_vertex_blossoms": [I32S, HANDLE, I32S],
    "matching_blossom_parents": [I32S, HANDLE, I32S],
    "matching_blossom_bases": [I32S, HANDLE, I32S],
    "matching_verify": [STATUS, CONTEXT, GRAPH, HANDLE],
    "stabilizer_solve_keeping": [STATUS, CONTEXT, GRAPH, I32, I32S, U32, F64, OUT],
    "stabilizer_solve_paper": [STATUS, CONTEXT, GRAPH, I32, I32S, U32, OUT],
    "stabilizer_solve": [STATUS, CONTEXT, GRAPH, F64, OUT],
    "stabilizer_solve_cutting": [STATUS, CONTEXT, GRAPH, OUT],
    "stabilizer_free": [None, HANDLE],
    "stabilizer_verdict": [ENUM, HANDLE],
    "stabilizer_action": [ENUM, HANDLE],
    "stabilizer_vertices": [I32S, HANDLE, I32S],
    "stabilizer_lower_bound": [I32, HANDLE],
    "stabilizer_edges": [I32S, HANDLE, I32S],
    "stabilizer_value": [HANDLE, HANDLE],
    "stabilizer_prices": [HANDLE, HANDLE],
    "stabilizer_walk": [HANDLE, HANDLE],
    "stabilizer_reason": [HANDLE, HANDLE, I32],
    "stabilizer_apply": [STATUS, CONTEXT, GRAPH, HANDLE, OUT],
    "stabilizer_verify": [STATUS, CONTEXT, GRAPH, HANDLE],
    "reduction_create": [STATUS, CONTEXT, GRAPH, OUT],
    "reduction_free": [None, HANDLE],
    "reduction_graph": [GRAPH, HANDLE],
    "reduction_roles": [I32S, HANDLE, I32S],
    "reduction_origins": [I32S, HANDLE, I32S],
    "reduction_indices": [I32S, HANDLE, I32S],
    "reduction_to_stabilizer": [STATUS, CONTEXT, HANDLE, I32, I32S, OUT],
    "reduction_to_set": [STATUS, CONTEXT, HANDLE, I32, I32S, I32S, I32S],
    "mids_solve": [STATUS, CONTEXT, GRAPH, F64, I32S, I32S, I32S],
    "mids_verify": [STATUS, CONTEXT, GRAPH, I32, I32S],
    "outcome_solve": [STATUS, CONTEXT, GRAPH, I32, I32S, OUT],
    "outcome_solve_balanced": [STATUS, CONTEXT, GRAPH, I32, I32S, F64, OUT],
    "outcome_free": [None, HANDLE],
    "outcome_exists": [BOOL, HANDLE],
    "outcome_edges": [I32S, HANDLE, I32S],
    "outcome_value": [HANDLE, HANDLE],
    "outcome_shares": [HANDLE, HANDLE],
    "outcome_payoffs": [HANDLE, HANDLE],
    "outcome_outside_options": [HANDLE, HANDLE],
    "outcome_residual": [F64, HANDLE],
    "outcome_walk": [HANDLE, HANDLE],
    "outcome_verify": [STATUS, CONTEXT, GRAPH, HANDLE],
    "shares_verify": [STATUS, CONTEXT, GRAPH, I32, I32S, HANDLE, U32, F64],
    "stability_solve": [STATUS, CONTEXT, GRAPH, I32, I32S, OUT],
    "stability_free": [None, HANDLE],
    "stability_is_stable": [BOOL, HANDLE],
    "stability_edges": [I32S, HANDLE, I32S],
    "stability_value": [HANDLE, HANDLE],
    "stability_prices": [HANDLE, HANDLE],
    "stability_walk": [HANDLE, HANDLE],
    "stability_verify": [STATUS, CONTEXT, GRAPH, HANDLE],
    "prices_verify": [STATUS, CONTEXT, GRAPH, I32, I32S, HANDLE],
    "market_write_csv": [STATUS, CONTEXT, HANDLE, TEXT],
    "market_write_graphml": [STATUS, CONTEXT, HANDLE, TEXT, I32, I32S],
    "market_write_edges": [STATUS, CONTEXT, HANDLE, TEXT, I32, I32S, I32, TEXTS, HANDLE],
    "market_write_vertices": [STATUS, CONTEXT, HANDLE, TEXT, I32, I32S, I32, TEXTS, HANDLE],
    "market_write_bytes": [STATUS, CONTEXT, HANDLE, TEXT, BYTES, SIZE],
}


def _load() -> SimpleNamespace:
    """Binds the library that the wheel bundles, or else the system's."""
    bundled = Path(__file__).with_name("libcapstab.so.1")
    try:
        library = ctypes.CDLL(str(bundled) if bundled.exists() else bundled.name)
    except OSError as error:
        raise ImportError(f"capstab cannot load its C library: {error}") from error
    functions = {}
    for name, (result, *arguments) in SIGNATURES.items():
        # An accessor keeps the GIL: taking it back from a busy thread costs 5 ms a call.
        works = result is STATUS and arguments[0] is CONTEXT and len(arguments) > 2
        prototype: Any = ctypes.CFUNCTYPE if works else ctypes.PYFUNCTYPE
        functions[name] = prototype(result, *arguments)((f"capstab_{name}", library))
    return SimpleNamespace(**functions)


lib = _load()
