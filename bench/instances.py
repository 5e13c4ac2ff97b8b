"""Writes the instances of families.py to disk, under names that hide their structure."""
import functools
import zlib
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from families import Array, Market

Family = Callable[[np.random.Generator, int], Market]


def write_table(path: Path, header: str, rows: Array) -> Path:
    """Writes rows of whole numbers as CSV, many times as fast as numpy.savetxt."""
    with open(path, "wb") as file:
        file.write(f"{header}\n".encode())
        for start in range(0, len(rows), 1 << 16):
            characters = []
            for column in rows[start:start + (1 << 16)].T:
                for place in reversed(range(len(str(column.max())))):
                    leading = column // 10**place
                    shown = (leading > 0) | (place == 0)
                    characters.append(((leading % 10 + ord("0")) * shown).astype(np.uint8))
                characters.append(np.full(len(column), ord(","), np.uint8))
            characters[-1][:] = ord("\n")
            text = np.column_stack(characters)
            file.write(text[text > 0].tobytes())
    return path


@dataclass(frozen=True, eq=False)
class Instance:
    """An instance on disk, with what the benchmark needs to know without reading it."""
    edges_file: Path | str
    capacities_file: Path | str
    edge_count: int = 0
    largest_weight: int = 0
    ends: Array = field(default_factory=lambda: np.empty((0, 2), np.int64))
    capacities: Array = field(default_factory=lambda: np.empty(0, np.int64))

    @property
    def arguments(self) -> list[Path | str]:
        return [self.edges_file, "--capacities", self.capacities_file]

    def with_capacities(self, label: str, capacities: Array) -> "Instance":
        path = Path(self.edges_file).with_suffix(f".{label}.csv")
        write_table(path, "vertex,capacity", np.column_stack([np.arange(len(capacities)),
                                                              capacities]))
        return Instance(self.edges_file, path, self.edge_count, self.largest_weight, self.ends,
                        capacities)

    @functools.cached_property
    def unit(self) -> "Instance":
        return self.with_capacities("unit", np.ones_like(self.capacities))

    def gadget_size(self) -> int:
        """About the number of edges in Tutte's gadget."""
        degrees = np.bincount(self.ends.ravel(), minlength=len(self.capacities))
        return int(degrees @ np.minimum(degrees, self.capacities))


def generate(folder: Path, generator: Family, size: int) -> Instance:
    """Writes an instance whose names and row order say nothing about its structure."""
    source = np.random.default_rng([zlib.crc32(generator.__name__.encode()), size])
    ends, weights, capacities = generator(source, size)
    old_names = source.permutation(len(capacities))
    order = source.permutation(len(ends))
    ends = np.argsort(old_names)[ends[order]]
    path = write_table(folder / f"{generator.__name__}-{size}.csv", "source,target,weight",
                       np.column_stack([ends, weights[order]]))
    bare = Instance(path, "", len(ends), int(weights.max()), ends)
    return bare.with_capacities("capacities", capacities[old_names])
