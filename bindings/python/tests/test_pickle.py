"""Pickles: between processes, and from every earlier release.

pickles/N.pickle holds one_of_each() and a few more, as the first release with pickle version N
wrote them. A sample is never rewritten; a new version adds one.
"""
import concurrent.futures
import copy
import functools
import io
import math
import multiprocessing
import pickle
from array import array
from fractions import Fraction
from pathlib import Path

import pytest

import capstab
from capstab._stored import VERSION
from markets import TRIANGLE, one_of_each, random_market

SAMPLES = Path(__file__).with_name("pickles")


def contents(thing):
    """Every public attribute, in a form that compares exactly."""
    if isinstance(thing, capstab.Number):
        return thing.exact
    if isinstance(thing, dict):
        return {key: contents(value) for key, value in thing.items()}
    if isinstance(thing, (list, tuple, capstab.Walk)):
        return [contents(item) for item in thing]
    if type(thing).__module__ != "capstab":
        return thing
    return {name: contents(getattr(thing, name)) for name in dir(thing)
            if not name.startswith("_") and not callable(getattr(thing, name))}


def verify(thing):
    if hasattr(thing, "verify") and not isinstance(thing, capstab.Walk):
        thing.verify()


@pytest.mark.parametrize("name", one_of_each())
def test_everything_survives_a_round_trip(name):
    thing = one_of_each()[name]
    verify(thing)
    for again in pickle.loads(pickle.dumps(thing)), copy.deepcopy(copy.copy(thing)):
        assert type(again) is type(thing) and repr(again) == repr(thing)
        assert contents(again) == contents(thing) and again.draw().dot == thing.draw().dot
        verify(again)


@pytest.mark.parametrize("weight", [10**16 + 1, 10**200, Fraction(10**16 + 1, 10**216)])
def test_extreme_numbers_stay_exact(weight):
    result = pickle.loads(pickle.dumps(capstab.check([("a", "b", weight), ("c", "d", weight)])))
    assert pickle.loads(pickle.dumps(result.value)).exact == 2 * weight
    result.verify()


@pytest.mark.parametrize("version", range(1, VERSION + 1))
def test_the_pickles_of_every_release_open(version):
    things = pickle.loads((SAMPLES / f"{version}.pickle").read_bytes())
    for thing in things.values():
        assert contents(thing) and type(thing).__name__ in repr(thing)
        verify(thing)
    assert things["graph"].weights == {(1, (2, 3)): 0.1, (1, "x"): 2.5}
    assert things["graph"].capacities == {1: 2, (2, 3): 1, "x": 1}
    assert things["removed"].removed == ["c"] and set(things["removed"].reasons["c"]) == set("abc")
    assert things["balanced"].payoffs == {"a": 1.5, "b": 6.5, "c": 1, "d": 1}
    assert "price" in things["picture"].dot
    assert things["market"].matching == [("a", "b")]


def test_a_pickle_names_nothing_private():
    class Reader(pickle.Unpickler):
        def find_class(self, module, name):
            assert name in capstab.__all__ if module == "capstab" else module == "array"
            return super().find_class(module, name)

    assert Reader(io.BytesIO(pickle.dumps(one_of_each()))).load()


def test_a_pickle_from_a_later_release_is_refused():
    state = capstab.Graph(TRIANGLE).__getstate__() | {"version": VERSION + 1}
    with pytest.raises(capstab.InputError, match="upgrade"):
        capstab.Graph.__new__(capstab.Graph).__setstate__(state)


@pytest.mark.parametrize("name, part, key, forged", [
    ("match", "numbers", "value", ["6"]),
    ("match", "facts", "edges", array("i", [0, 1])),
    ("fractional", "numbers", "prices", ["2", "2", "3"]),
    ("stable", "numbers", "prices", ["8", "0", "1", "1"]),
    ("unstable", "facts", "walk", array("i", [0, 1])),
    ("removed", "facts", "vertices", array("i")),
    ("cut", "facts", "vertices", array("i")),
    ("balanced", "numbers", "shares", ["1", "7", "1", "1"]),
    ("core", "numbers", "allocation", ["8", "0", "1", "1"]),
    ("core", "facts", "empty", True),
    ("blocked", "facts", "member", True),
    ("mids", "facts", "vertices", array("i", [0])),
])
def test_a_stored_result_that_is_wrong_fails_its_check(name, part, key, forged):
    result = one_of_each()[name]
    state = result.__getstate__()
    state[part][key] = forged
    result.__setstate__(state)
    with pytest.raises(capstab.ProofError):
        result.verify()


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_sweep_runs_in_other_processes(method):
    graphs = [capstab.Graph(random_market(seed)) for seed in range(6)]
    solve = functools.partial(capstab.stabilize, search_seconds=math.inf)
    with concurrent.futures.ProcessPoolExecutor(2, multiprocessing.get_context(method)) as pool:
        assert contents(list(pool.map(solve, graphs))) == contents(list(map(solve, graphs)))
        with pytest.raises(capstab.InputError, match="negative"):
            pool.submit(capstab.match, [("a", "b", -1)]).result()
