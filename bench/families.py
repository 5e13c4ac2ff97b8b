"""The benchmark's markets.

Each generator takes a random source and a rough number of edges. It returns the ends (one row for
each edge), the weights and the capacities.
"""
import math
from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from scipy.spatial import KDTree

Array = NDArray[Any]
Market = tuple[Array, Array, Array]


def distinct(pairs: Array) -> Array:
    """Drops self-loops and repeats."""
    low, high = pairs.min(axis=1), pairs.max(axis=1)
    base = high.max() + 1
    return np.column_stack(np.divmod(np.unique((low * base + high)[low < high]), base))


def uniform(source: Generator, highest: int, count: int) -> Array:
    return source.integers(1, highest, count, endpoint=True)


def all_pairs(size: int) -> tuple[Array, int]:
    n = math.isqrt(2 * size) + 1
    return np.column_stack(np.tril_indices(n, -1)), n


def two_sides(left: int, right: int) -> Array:
    """Every pair of one of the first `left` vertices and one of the next `right`."""
    return np.indices((left, right)).reshape(2, -1).T + [0, left]


def whole(worth: Array) -> Array:
    """Scales numbers of 0 or more to weights from 1 to about 10^6."""
    return np.asarray(np.rint(worth * (1e6 / worth.max())) + 1, np.int64)


def lengths(points: Array, ends: Array) -> Array:
    return np.asarray(np.sqrt(np.square(points[ends[:, 0]] - points[ends[:, 1]]).sum(axis=1)))


def closeness(points: Array, ends: Array) -> Array:
    """Weights that fall from about 10^6 to 1 as the ends move apart."""
    apart = lengths(points, ends)
    return whole(apart.max() - apart)


def random(source: Generator, size: int) -> Market:
    """Uniform pairs with mean degree 10, weights up to 10^6 and capacities up to 4."""
    n = size // 5
    ends = distinct(source.integers(n, size=(size, 2)))
    return ends, uniform(source, 10**6, len(ends)), uniform(source, 4, n)


def geometric(source: Generator, size: int) -> Market:
    """Points in a square, each joined to its 8 nearest, with capacities up to 3."""
    points = source.random((size * 100 // 465, 2))
    _, nearest = KDTree(points).query(points, k=range(2, 10), workers=-1)
    ends = distinct(np.column_stack([np.arange(nearest.size) // 8, nearest.ravel()]))
    return ends, closeness(points, ends), uniform(source, 3, len(points))


def hubs(source: Generator, size: int) -> Market:
    """The k-th vertex attracts edges in proportion to k^-0.75, and can use a third of them."""
    n = size // 5
    ranks = np.arange(n) + 1.0
    tickets = np.repeat(np.arange(n), source.multinomial(2 * size, ranks**-.75 / sum(ranks**-.75)))
    ends = distinct(source.permutation(tickets).reshape(-1, 2))
    degrees = np.bincount(ends.ravel(), minlength=n)
    return ends, uniform(source, 1000, len(ends)), (degrees // 3).clip(min=1)


def ties(source: Generator, size: int) -> Market:
    """Triangles, and as many links from them to a quarter as many extra vertices. Every weight is
    1, and 30% of the vertices have capacity 2."""
    count = size // 4
    corners = np.arange(3 * count)
    n = len(corners) + count // 4
    sides = np.column_stack([corners, corners - corners % 3 + (corners + 1) % 3])
    links = source.integers([0, len(corners)], [len(corners), n], size=(count, 2))
    ends = distinct(np.vstack([sides, links]))
    return ends, np.ones(len(ends), np.int64), source.choice([1, 2], n, p=[.7, .3])


def dense(source: Generator, size: int) -> Market:
    """Every pair of points in a square, with capacities up to 10."""
    ends, n = all_pairs(size)
    return ends, closeness(source.random((n, 2)), ends), uniform(source, 10, n)


def additive(source: Generator, size: int) -> Market:
    """Uniform pairs, each worth the sum of its players' qualities, with capacities up to 3."""
    n = size // 5
    ends = distinct(source.integers(n, size=(size, 2)))
    return ends, uniform(source, 10**6, n)[ends].sum(axis=1), uniform(source, 3, n)


def products(source: Generator, ends: Array, n: int) -> Market:
    return ends, (999 + uniform(source, 9000, n))[ends].prod(axis=1), uniform(source, 3, n)


def skills(source: Generator, size: int) -> Market:
    """Uniform pairs, each worth the product of its players' skills, with capacities up to 3."""
    return products(source, distinct(source.integers(size // 5, size=(size, 2))), size // 5)


def assortative(source: Generator, size: int) -> Market:
    """The same for all pairs, so that everybody prefers the same partners."""
    return products(source, *all_pairs(size))


def gravity(source: Generator, size: int) -> Market:
    """Trade between all pairs, by their sizes over their distance, with capacities up to 5."""
    ends, n = all_pairs(size)
    masses = np.exp(source.standard_normal(n))
    trade = masses[ends].prod(axis=1) / (lengths(source.random((n, 2)), ends) + 1 / 50)
    return ends, np.ceil(1000 * trade).astype(np.int64), uniform(source, 5, n)


def diverse(source: Generator, size: int) -> Market:
    """All pairs of points in a square, the farther the better, with unit capacities."""
    ends, n = all_pairs(size)
    return ends, whole(lengths(source.random((n, 2)), ends)), np.ones(n, np.int64)


def reviewers(source: Generator, size: int) -> Market:
    """Reviewers take 6 papers and papers 3 reviewers, by the overlap of their 20 topics."""
    count = math.isqrt(size // 2)
    topics = source.dirichlet([1 / 5] * 20, 3 * count)
    overlap = np.inner(topics[:count], topics[count:]).ravel()
    return two_sides(count, 2 * count), whole(overlap), np.repeat([6, 3, 3], count)


def swiss(source: Generator, size: int) -> Market:
    """Round 13 of a tournament: like scores matter most, and then like ranks."""
    ends, n = all_pairs(size)
    score_gap, rank_gap = (np.ptp(values[ends], axis=1)
                           for values in (source.binomial(12, .5, n), source.permutation(n)))
    return ends, 10**6 * (1000 - score_gap**2) - rank_gap, np.ones(n, np.int64)


def slope(source: Generator, size: int) -> Market:
    """A square grid with weights row + column, on which nearly all perfect matchings tie."""
    ends, n = lattice(size, diagonals=False)
    return ends, np.add(*np.divmod(ends[:, 0], math.isqrt(n))) + 1, np.ones(n, np.int64)


def kidneys(source: Generator, size: int) -> Market:
    """Exchanges between donor-patient pairs, most of them hard to match, worth years of life."""
    n = size // 20
    ease = source.beta(.6, 2, n)
    ends = distinct(source.choice(n, (size, 2), p=ease / ease.sum()))
    donor_age, patient_age = source.integers(20, 70, (2, n))
    years = 90 - np.maximum(donor_age[ends], patient_age[ends[:, ::-1]])
    return ends, years.sum(axis=1), np.ones(n, np.int64)


def rides(source: Generator, size: int) -> Market:
    """Trips that start near each other can share a car, and save part of their length."""
    n = max(size // 12, 22)
    starts, goals = source.normal(0, 1, (n, 2)), source.normal(0, 2, (n, 2))
    _, nearest = KDTree(starts).query(starts, k=range(2, 22))
    ends = distinct(np.column_stack([np.arange(nearest.size) // 20, nearest.ravel()]))
    alone = np.hypot(*(goals - starts).T)[ends]
    saving = alone.min(axis=1) - (lengths(starts, ends) + lengths(goals, ends)) / 4
    return ends, whole(saving.clip(min=0)), uniform(source, 2, n)


def adverts(source: Generator, size: int) -> Market:
    """Each page view has one slot and ten bidders, worth the bid times the chance of a click."""
    views, bidders = size // 10, max(size // 500, 2)
    reach = source.pareto(1.5, bidders) + 1
    chosen = source.choice(bidders, size, p=reach / reach.sum())
    ends = distinct(np.column_stack([chosen, bidders + np.arange(size) % views]))
    factors = np.append(source.lognormal(0, .7, bidders), source.beta(2, 20, views))
    budgets = np.bincount(chosen, minlength=bidders) // 15 + 1
    return ends, whole(factors[ends].prod(axis=1)), np.append(budgets, np.ones(views, np.int64))


def schools(source: Generator, size: int) -> Market:
    """Every pupil and every school, by ability times quality, less the way there."""
    count = max(math.isqrt(size // 20), 1)
    ends = two_sides(count, 20 * count)
    worth = source.random(21 * count)[ends].prod(axis=1)
    way = lengths(source.random((21 * count, 2)), ends)
    seats = np.append(9 + uniform(source, 21, count), np.ones(20 * count, np.int64))
    return ends, whole(worth + (1.5 - way) / 5), seats


def radios(source: Generator, size: int) -> Market:
    """Any two users can share a channel, at a rate that grows with the contrast of their gains."""
    ends, n = all_pairs(size)
    gains = np.sort((source.exponential(1, n) / source.uniform(.05, 1, n)**3)[ends], axis=1)
    weak, strong = 10 * gains.T
    rate = np.log2(1 + strong / 5) + np.log2(1 + 4 * weak / (weak + 5))
    return ends, whole(rate), np.ones(n, np.int64)


def leaders(source: Generator, size: int) -> Market:
    """Uniform pairs, each worth its better player's quality, with capacities up to 3."""
    n = size // 5
    ends = distinct(source.integers(n, size=(size, 2)))
    return ends, uniform(source, 10**6, n)[ends].max(axis=1), uniform(source, 3, n)


def hills(source: Generator, size: int) -> Market:
    """A square grid with smooth weights and capacities up to 3."""
    ends, n = lattice(size, diagonals=False)
    rows, columns = np.divmod(ends[:, 0], math.isqrt(n))
    return ends, whole(2 + np.sin(rows / 20) + np.cos(columns / 31)), uniform(source, 3, n)


def mentors(source: Generator, size: int) -> Market:
    """Each mentor takes up to 5 pupils. Ten years' lead is ideal, and one field doubles it."""
    count = math.isqrt(size // 3)
    ends = two_sides(count, 3 * count)
    years = np.append(source.uniform(5, 35, count), source.exponential(3, 3 * count))
    lead = (years[ends[:, 0]] - years[ends[:, 1]]).clip(min=0)
    shares_field = np.ptp(source.integers(8, size=4 * count)[ends], axis=1) == 0
    places = np.append(uniform(source, 5, count), np.ones(3 * count, np.int64))
    return ends, whole(lead * np.exp(-lead / 10) * (1 + shares_field)), places


def airlines(source: Generator, size: int) -> Market:
    """Large airports have more possible routes and more gates. The smaller end limits a route."""
    n = size // 8
    traffic = source.pareto(1.3, n) + 1
    ends = distinct(source.choice(n, (size, 2), p=traffic**.7 / sum(traffic**.7)))
    fares = traffic[ends].min(axis=1) * np.sqrt(lengths(source.random((n, 2)), ends))
    return ends, whole(fares), np.sqrt(traffic).astype(np.int64)


def breeding(source: Generator, size: int) -> Market:
    """Each sire serves up to 20 dams. A mating is worth their merits, less their kinship."""
    count = math.isqrt(size // 8)
    ends = two_sides(count, 8 * count)
    lines = source.dirichlet([.1] * 12, 9 * count)
    kinship = np.inner(lines[:count], lines[count:]).ravel()
    worth = source.normal(100, 10, 9 * count)[ends].sum(axis=1) - 30 * kinship
    return ends, whole(worth), np.append(uniform(source, 20, count), np.ones(8 * count, np.int64))


def power(source: Generator, size: int) -> Market:
    """Neighbours trade the lesser of one's surplus and the other's need, less the line's loss."""
    n = max(size // 7, 14)
    homes, balance = source.random((n, 2)), source.normal(0, 1, n)
    _, nearest = KDTree(homes).query(homes, k=range(2, 14))
    ends = distinct(np.column_stack([np.arange(nearest.size) // 12, nearest.ravel()]))
    traded = np.minimum(balance[ends].max(axis=1), -balance[ends].min(axis=1)).clip(min=0)
    return ends, whole(traded * (1 - lengths(homes, ends) * n**.5 / 50)), uniform(source, 4, n)


def roommates(source: Generator, size: int) -> Market:
    """Any two students, by how many of 12 questions they answer alike."""
    ends, n = all_pairs(size)
    answers = source.random((n, 12)) < source.uniform(.1, .5, 12)
    return ends, (answers[ends[:, 0]] == answers[ends[:, 1]]).sum(axis=1), np.ones(n, np.int64)


def rising_path(source: Generator, size: int) -> Market:
    """Each edge outweighs the one before, so each new edge flips the whole matching."""
    steps = np.arange(size)
    return np.column_stack([steps, steps + 1]), steps + 1, np.ones(size + 1, np.int64)


def lattice(size: int, diagonals: bool) -> tuple[Array, int]:
    side = math.isqrt(size // (2 + diagonals)) | 1
    at = np.arange(side * side).reshape(side, side)
    moves = [(at[:-1], at[1:]), (at[:, :-1], at[:, 1:]), (at[:-1, :-1], at[1:, 1:])]
    pairs = [np.column_stack([u.ravel(), v.ravel()]) for u, v in moves[:2 + diagonals]]
    return np.vstack(pairs), at.size


def square_grid(source: Generator, size: int) -> Market:
    """Equal weights and unit capacities: long augmenting paths, all tied."""
    ends, n = lattice(size, diagonals=False)
    return ends, np.ones(len(ends), np.int64), np.ones(n, np.int64)


def triangular_grid(source: Generator, size: int) -> Market:
    """Odd cycles everywhere, with weights up to 100 and capacities up to 3."""
    ends, n = lattice(size, diagonals=True)
    return ends, uniform(source, 100, len(ends)), uniform(source, 3, n)


def star(source: Generator, size: int) -> Market:
    """The centre can use half of its edges."""
    ends = np.column_stack([np.full(size, size), np.arange(size)])
    return ends, uniform(source, 10**6, size), np.append(np.ones(size, np.int64), size // 2)


def huge_weights(source: Generator, size: int) -> Market:
    """The random family, with weights that differ only in the last digits of 10^15."""
    ends, _, capacities = random(source, size)
    return ends, 10**15 + uniform(source, 1000, len(ends)), capacities


# Weights that are independent or local.
LOCAL = [random, geometric, hubs, ties, dense]
# Weights that follow from who the players are.
QUALITIES = [additive, skills, assortative, gravity, diverse, reviewers, swiss, slope]
# More markets that the solvers were tuned on.
OTHERS = [kidneys, rides, adverts, schools, radios, leaders, hills]
# The solvers were not tuned on these.
HELD_OUT = [mentors, airlines, breeding, power, roommates]
FAMILIES = LOCAL + QUALITIES + OTHERS + HELD_OUT
# Inputs on which simple methods go quadratic.
AWKWARD = [rising_path, square_grid, triangular_grid, star, huge_weights]
