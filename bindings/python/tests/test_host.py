"""Threads, signals, time limits, progress and memory."""
import concurrent.futures
import gc
import math
import signal
import subprocess
import sys
import threading
import time

import networkx as nx
import pytest

import capstab
from capstab import _abi
from markets import TRIANGLE, large_market, one_of_each, random_market

# A minimum vertex cover of this graph takes far longer than any test.
ENDLESS = """
import random
rng = random.Random(1)
edges = [(u, v) for u in range(1500) for v in range(u) if rng.random() < 0.02]
"""


@pytest.fixture(scope="module")
def endless():
    names = {}
    exec(ENDLESS, names)
    graph = capstab.Graph(names["edges"])
    return lambda **options: capstab.stabilize(graph, [], **{"search_seconds": math.inf, **options})


def test_ctrl_c_stops_a_solve_within_a_second():
    script = ENDLESS + """
import capstab, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
graph = capstab.Graph(edges)
try:
    print("solving", flush=True)
    capstab.stabilize(graph, [], search_seconds=60)
except KeyboardInterrupt:
    print("stopped with", threading.active_count(), "thread", flush=True)
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True) as child:
        assert child.stdout.readline() == "solving\n"
        time.sleep(0.3)
        child.send_signal(signal.SIGINT)
        start = time.monotonic()
        assert child.stdout.readline() == "stopped with 1 thread\n"
        assert time.monotonic() - start < 1
        assert child.stdout.read() == ""


def test_any_signal_handler_may_raise(endless):
    previous = signal.signal(signal.SIGALRM, lambda *_: sys.exit("alarm"))
    try:
        with pytest.raises(SystemExit, match="alarm"):
            signal.setitimer(signal.ITIMER_REAL, 0.1)
            endless(search_seconds=60)
    finally:
        signal.signal(signal.SIGALRM, previous)


def test_the_gil_is_released(endless):
    with concurrent.futures.ThreadPoolExecutor(1) as pool:
        search = pool.submit(endless, search_seconds=1)
        turns = 0
        while not search.done():
            time.sleep(0.005)
            turns += 1
    assert turns > 20 and search.result().status == "approximate"


def test_threads_share_a_graph():
    graph = capstab.Graph(random_market(0, size=200))
    with concurrent.futures.ThreadPoolExecutor(8) as pool:
        results = list(pool.map(lambda _: capstab.match(graph).matching, range(32)))
    assert results == [capstab.match(graph).matching] * 32


def test_a_time_limit_fails_a_solve_but_only_ends_a_search(endless):
    with pytest.raises(TimeoutError, match="time limit"):
        capstab.match(large_market(50_000), time_limit=0)
    result = endless(time_limit=1)
    assert result.status == "approximate"
    result.verify()


def test_progress_is_heard_on_the_calling_thread_and_may_cancel(endless):
    heard = []

    def progress(stage, fraction):
        heard.append((type(stage), 0 <= fraction <= 1, threading.current_thread()))
        if len(heard) == 3:
            raise LookupError("enough")

    with pytest.raises(LookupError, match="enough"):
        endless(progress=progress, search_seconds=60)
    assert heard == [(str, True, threading.current_thread())] * 3


def test_a_part_outlives_what_it_came_from():
    graph = capstab.Reduction(nx.path_graph(3)).graph
    walk = capstab.check(TRIANGLE).walk
    gc.collect()
    one_of_each()  # Reuses any memory that was freed.
    assert set(graph.weights.values()) == {1} and walk.is_augmenting([walk.edges[1]])


def test_every_c_object_is_freed_once_without_the_collector(monkeypatch):
    owned = []
    receive = capstab._call.Handle.to_receive

    def counted(kind):
        handle = receive(kind)
        owned.append(kind)
        handle._free = lambda self: (owned.remove(kind), getattr(_abi.lib, f"{kind}_free")(self))
        return handle

    monkeypatch.setattr(capstab._call.Handle, "to_receive", counted)
    gc.disable()
    try:
        things = one_of_each()
        assert "graph" in owned
        del things
        assert owned == []
    finally:
        gc.enable()
