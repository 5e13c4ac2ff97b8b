import csv
import sys
from pathlib import Path

import networkx
import pytest

sys.path.append(str(Path(__file__).parents[1] / "abi"))


@pytest.fixture
def market(tmp_path):
    """Knuth's network of the 77 characters of Les Misérables, weighted by shared chapters."""
    with open(tmp_path / "market.csv", "w", newline="") as file:
        edges = networkx.les_miserables_graph().edges(data="weight")
        csv.writer(file).writerows([("source", "target", "weight"), *edges])
    return tmp_path / "market.csv"
