"""Threads, signals, time limits, progress and memory. No verdict here depends on speed."""
import concurrent.futures
import gc
import math
import signal
import subprocess
import sys
import threading
from pathlib import Path

import networkx as nx
import pytest

import capstab
from capstab import _abi
from markets import TRIANGLE, endless_solve, large_market, one_of_each, random_market

HUNG = 300  # Seconds after which a test that would wait for ever fails instead.


@pytest.mark.parametrize("handler, raised", [(signal.default_int_handler, KeyboardInterrupt),
                                             (lambda *_: sys.exit(), SystemExit)])
def test_ctrl_c_cancels_a_solve(monkeypatch, handler, raised):
    solve, status = _abi.lib.remedy_solve, concurrent.futures.Future()
    main = threading.main_thread().ident

    def interrupted(*arguments):
        while sys._current_frames()[main].f_code.co_name != "_supervise":
            pass  # The main thread is still starting this one.
        signal.pthread_kill(main, signal.SIGINT)
        status.set_result(solve(*arguments))
        return status.result()

    monkeypatch.setattr(_abi.lib, "remedy_solve", interrupted)
    previous = signal.signal(signal.SIGINT, handler)
    try:
        with pytest.raises(raised):
            endless_solve(time_limit=HUNG)
    finally:
        signal.signal(signal.SIGINT, previous)
    assert _abi.ENUMERATIONS["status"][status.result(HUNG)] == "error_cancelled"


def test_the_gil_is_released():
    # No thread is ever made to give way, so only the solve itself can let the main thread go on.
    script = """
import capstab, markets, os, sys, threading
solve, started = capstab._abi.lib.remedy_solve, threading.Event()
capstab._abi.lib.remedy_solve = lambda *arguments: started.set() or solve(*arguments)
sys.setswitchinterval(4000)
threading.Thread(target=markets.endless_solve).start()
started.wait()
os._exit(42)
"""
    folders = [str(Path(__file__).parent), *sys.path]
    child = [sys.executable, "-c", f"import sys; sys.path = {folders!r}{script}"]
    assert subprocess.run(child, timeout=HUNG).returncode == 42


def test_threads_share_a_graph():
    graph = capstab.Graph(random_market(0, size=200))
    with concurrent.futures.ThreadPoolExecutor(8) as pool:
        results = list(pool.map(lambda _: capstab.match(graph).matching, range(32)))
    assert results == [capstab.match(graph).matching] * 32


def test_a_time_limit_fails_a_solve_but_only_ends_a_search():
    with pytest.raises(TimeoutError, match="time limit"):
        capstab.match(large_market(50_000), time_limit=0)
    # The library reads the clock after a fixed amount of work, and here that falls in the search.
    result = capstab.stabilize(nx.gnp_random_graph(100, 0.1, seed=1), [], search_seconds=math.inf,
                               time_limit=0)
    assert result.status == "approximate"
    result.verify()


def test_progress_is_heard_on_the_calling_thread_and_may_cancel():
    heard = []

    def progress(stage, fraction):
        heard.append((type(stage), 0 <= fraction <= 1, threading.current_thread()))
        if len(heard) == 3:
            raise LookupError("enough")

    with pytest.raises(LookupError, match="enough"):
        endless_solve(progress=progress, time_limit=HUNG)
    assert heard == [(str, True, threading.current_thread())] * 3


FORK_WHILE_BUILDING = """
import multiprocessing, threading, warnings
import capstab
warnings.simplefilter("ignore", DeprecationWarning)  # Python 3.12 warns of any such fork.
path = capstab.Graph([(v, v + 1) for v in range(50_000)])

def build():
    while True:
        path.without([0])

threading.Thread(target=build, daemon=True).start()
for _ in range(20):
    child = multiprocessing.get_context("fork").Process(target=capstab.match, args=([(1, 2)],))
    child.start()
    child.join(60)
    child.kill()
    assert child.exitcode == 0
"""


def test_a_child_may_be_forked_while_another_thread_builds_graphs():
    subprocess.run([sys.executable, "-c", FORK_WHILE_BUILDING], check=True, timeout=HUNG)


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


def test_the_number_of_threads_reaches_the_library_and_changes_no_answer(monkeypatch):
    graph = capstab.Graph([(u, v, 1000 - u + v) for u in range(601) for v in range(u)])
    alone, setter, counts = capstab.match(graph), _abi.lib.context_set_threads, []
    monkeypatch.setattr(_abi.lib, "context_set_threads",
                        lambda context, count: counts.append(count) or setter(context, count))
    assert capstab.set_threads(3) == 1
    try:
        assert list(capstab.match(graph)) == list(alone) and set(counts) == {3}
        with pytest.raises(capstab.InputError, match="number of threads"):
            capstab.set_threads(-1)
    finally:
        assert capstab.set_threads(1) == 3
