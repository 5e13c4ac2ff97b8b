"""The benchmark's instances: five families, and inputs on which simple methods go quadratic.

Each generator takes a random source and a rough number of edges. It returns the ends (one row for
each edge), the weights and the capacities.
"""
import functools
import math
import zlib
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.spatial import KDTree


def distinct(pairs):
    """Drops self-loops and repeats."""
    low, high = pairs.min(axis=1), pairs.max(axis=1)
    base = high.max() + 1
    return np.column_stack(np.divmod(np.unique((low * base + high)[low < high]), base))


def uniform(source, highest, count):
    return source.integers(1, highest, count, endpoint=True)


def closeness(points, ends):
    """Weights that fall from about 10^6 to 1 as the ends move apart."""
    lengths = np.hypot(*(points[ends[:, 0]] - points[ends[:, 1]]).T)
    return np.rint(1e6 - 1e6 * lengths / lengths.max()).astype(np.int64) + 1


def random(source, size):
    """Uniform pairs with mean degree 10, weights up to 10^6 and capacities up to 4."""
    n = size // 5
    ends = distinct(source.integers(n, size=(size, 2)))
    return ends, uniform(source, 10**6, len(ends)), uniform(source, 4, n)


def geometric(source, size):
    """Points in a square, each joined to its 8 nearest, with capacities up to 3."""
    points = source.random((size * 100 // 465, 2))
    _, nearest = KDTree(points).query(points, k=range(2, 10), workers=-1)
    ends = distinct(np.column_stack([np.arange(nearest.size) // 8, nearest.ravel()]))
    return ends, closeness(points, ends), uniform(source, 3, len(points))


def hubs(source, size):
    """The k-th vertex attracts edges in proportion to k^-0.75, and can use a third of them."""
    n = size // 5
    ranks = np.arange(n) + 1.0
    tickets = np.repeat(np.arange(n), source.multinomial(2 * size, ranks**-.75 / sum(ranks**-.75)))
    ends = distinct(source.permutation(tickets).reshape(-1, 2))
    degrees = np.bincount(ends.ravel(), minlength=n)
    return ends, uniform(source, 1000, len(ends)), (degrees // 3).clip(min=1)


def ties(source, size):
    """Triangles, and as many links from them to a quarter as many extra vertices. Every weight is
    1, and 30% of the vertices have capacity 2."""
    count = size // 4
    corners = np.arange(3 * count)
    n = len(corners) + count // 4
    sides = np.column_stack([corners, corners - corners % 3 + (corners + 1) % 3])
    links = source.integers([0, len(corners)], [len(corners), n], size=(count, 2))
    ends = distinct(np.vstack([sides, links]))
    return ends, np.ones(len(ends), np.int64), source.choice([1, 2], n, p=[.7, .3])


def dense(source, size):
    """Every pair of points in a square, with capacities up to 10."""
    points = source.random((math.isqrt(2 * size) + 1, 2))
    ends = np.column_stack(np.tril_indices(len(points), -1))
    return ends, closeness(points, ends), uniform(source, 10, len(points))


def rising_path(source, size):
    """Each edge outweighs the one before, so each new edge flips the whole matching."""
    steps = np.arange(size)
    return np.column_stack([steps, steps + 1]), steps + 1, np.ones(size + 1, np.int64)


def lattice(size, diagonals):
    side = math.isqrt(size // (2 + diagonals)) | 1
    at = np.arange(side * side).reshape(side, side)
    moves = [(at[:-1], at[1:]), (at[:, :-1], at[:, 1:]), (at[:-1, :-1], at[1:, 1:])]
    pairs = [np.column_stack([u.ravel(), v.ravel()]) for u, v in moves[:2 + diagonals]]
    return np.vstack(pairs), at.size


def square_grid(source, size):
    """Equal weights and unit capacities: long augmenting paths, all tied."""
    ends, n = lattice(size, diagonals=False)
    return ends, np.ones(len(ends), np.int64), np.ones(n, np.int64)


def triangular_grid(source, size):
    """Odd cycles everywhere, with weights up to 100 and capacities up to 3."""
    ends, n = lattice(size, diagonals=True)
    return ends, uniform(source, 100, len(ends)), uniform(source, 3, n)


def star(source, size):
    """The centre can use half of its edges."""
    ends = np.column_stack([np.full(size, size), np.arange(size)])
    return ends, uniform(source, 10**6, size), np.append(np.ones(size, np.int64), size // 2)


def huge_weights(source, size):
    """The random family, with weights that differ only in the last digits of 10^15."""
    ends, _, capacities = random(source, size)
    return ends, 10**15 + uniform(source, 1000, len(ends)), capacities


FAMILIES = [random, geometric, hubs, ties, dense]
AWKWARD = [rising_path, square_grid, triangular_grid, star, huge_weights]


def write_table(path, header, rows):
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
    edges_file: Path
    capacities_file: Path
    edge_count: int = 0
    largest_weight: int = 0
    ends: np.ndarray = None
    capacities: np.ndarray = None

    @property
    def arguments(self):
        return [self.edges_file, "--capacities", self.capacities_file]

    def with_capacities(self, label, capacities):
        path = self.edges_file.with_suffix(f".{label}.csv")
        write_table(path, "vertex,capacity", np.column_stack([np.arange(len(capacities)),
                                                              capacities]))
        return Instance(self.edges_file, path, self.edge_count, self.largest_weight, self.ends,
                        capacities)

    @functools.cached_property
    def unit(self):
        return self.with_capacities("unit", np.ones_like(self.capacities))

    def gadget_size(self):
        """About the number of edges in Tutte's gadget."""
        degrees = np.bincount(self.ends.ravel(), minlength=len(self.capacities))
        return int(degrees @ np.minimum(degrees, self.capacities))


def generate(folder, generator, size):
    """Writes an instance whose names and row order say nothing about its structure."""
    source = np.random.default_rng([zlib.crc32(generator.__name__.encode()), size])
    ends, weights, capacities = generator(source, size)
    old_names = source.permutation(len(capacities))
    order = source.permutation(len(ends))
    ends = np.argsort(old_names)[ends[order]]
    path = write_table(folder / f"{generator.__name__}-{size}.csv", "source,target,weight",
                       np.column_stack([ends, weights[order]]))
    bare = Instance(path, None, len(ends), int(weights.max()), ends)
    return bare.with_capacities("capacities", capacities[old_names])
