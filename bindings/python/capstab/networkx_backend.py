"""The backend that networkx 3 loads for `backend="capstab"`. pyproject.toml registers it.

Its functions read a networkx graph as it is, so nothing is converted, and no copy can go stale.
"""
from typing import Any

from .compat import max_weight_matching, min_weight_matching, minimum_weight_full_matching

__all__ = ["convert_from_nx", "convert_to_nx", "max_weight_matching", "min_weight_matching",
           "minimum_weight_full_matching"]


def convert_from_nx(graph: Any, *arguments: object, **options: object) -> Any:
    return graph


def convert_to_nx(result: Any, **options: object) -> Any:
    return result
