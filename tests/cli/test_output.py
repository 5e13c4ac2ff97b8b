"""Reports, saved files and pictures, and what happens when they cannot be written."""
import contextlib
import os
import pty
import re
import resource
import select
import shutil
import subprocess
from xml.etree import ElementTree

import pytest

ODD_NAMES = ["\x1b[2Jclear", "right\u202eleft", 'say "hi", \\N', "<b>&lt;", "=1+1", "two\nlines",
             "Zoë 🍐", "c1\x9b"]

needs_graphviz = pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")


@pytest.fixture
def odd(capstab):
    return capstab.market([(u, v, 1) for u, v in zip(ODD_NAMES[::2], ODD_NAMES[1::2])])


def test_the_verdict_comes_first_and_the_reading_last(capstab, example):
    lines = capstab.run("check", *example).stdout.splitlines()
    assert lines[0].startswith("Unstable")
    assert "market.edges.csv" in lines[-2] and "market.capacities.csv" in lines[-1]


def test_infeasible_names_the_players_and_the_next_step(capstab):
    files = capstab.market([("Ann", "Bo", 1), ("Bo", "Cy", 5), ("Cy", "Di", 1), ("Di", "Ann", 5)])
    report = capstab.report("stabilize", *files, *capstab.deals([("Ann", "Bo"), ("Cy", "Di")]))
    assert report.startswith("Infeasible")
    assert all(words in report for words in ("Ann", "Bo", "Cy", "Di", "+5", "--max-matching"))


def test_long_lists_are_cut_and_counted(capstab):
    files = capstab.market([(f"a{i}", f"b{i}", 1) for i in range(100)])
    report = capstab.report("match", *files)
    assert "88 more, 100 in all" in report and "a99" not in report
    assert "a99 b99 1" in capstab.report("match", *files, "--all")


def test_notes_go_to_standard_error(capstab):
    files = capstab.market([("a", "b", 1), ("a", "a", 1)])
    assert "self-loop" in capstab.run("match", *files, "--json").stderr
    assert capstab.run("match", *files, "--quiet").stderr == ""
    assert "1 skipped as self-loops" in capstab.report("match", *files)
    assert capstab.json("convert", *files)["self_loops"] == 1


def test_names_are_inert_on_a_terminal(capstab, odd):
    texts = [capstab.run("bargain", *odd).stdout, capstab.run("match", *odd, "--json").stdout,
             capstab.error("walk", *odd, "--from", ODD_NAMES[0]),
             capstab.error("match", "\x1b[2J.csv")]
    assert all(line.isprintable() for text in texts for line in text.split("\n"))
    assert "\\x1b[2Jclear" in texts[0] and "Zoë 🍐" in texts[0]


def test_names_survive_json_and_a_saved_matching(capstab, odd):
    matching = capstab.json("match", *odd, "--save", "saved.csv")["matching"]
    assert [name for deal in matching for name in deal] == ODD_NAMES
    assert capstab.json("check", *odd, "--matching", "saved.csv")["matching"] == matching


def test_a_stabilized_market_reads_back_as_stable(capstab, example):
    answer = capstab.json("stabilize", *example, "--payoffs", "--write", "stable", "--save",
                          "gone.csv", "--save-matching", "deals.csv", "--save-payoffs", "pay.csv")
    assert len(answer["written"]) == 5
    assert capstab.rows("gone.csv")[1:] == [[name] for name in answer["removed"]]
    stable = ["stable.edges.csv", "--capacities", "stable.capacities.csv"]
    assert capstab.json("check", *stable, "--matching", "deals.csv")["stable"]
    assert capstab.json("core", *stable, "--allocation", "pay.csv")["member"]
    capstab.run("bargain", *stable, "--balanced", "--save", "shares.csv")
    assert capstab.json("bargain", *stable, "--balanced", "--shares", "shares.csv")["balanced"]


def test_saved_results_read_back_under_the_graphs_overrides(capstab):
    (capstab.folder / "firms.csv").write_bytes("Дуб;Ель;2,250\n".encode("cp1251"))
    graph = ["firms.csv", "--encoding", "cp1251", "--delimiter", ";", "--decimal", "comma",
             "--header", "no"]
    capstab.run("bargain", *graph, "--balanced", "--save", "shares.csv", "--save-matching",
                "deals.csv", "--save-payoffs", "pay.csv")
    assert capstab.rows("pay.csv")[1] == ["Дуб", "1.125"]
    assert capstab.json("check", *graph, "--matching", "deals.csv")["stable"]
    assert capstab.json("bargain", *graph, "--shares", "shares.csv")["stable"]
    assert capstab.json("core", *graph, "--allocation", "pay.csv")["member"]


def test_graphml_carries_the_deals(capstab, triangle):
    capstab.run("convert", *triangle, *capstab.deals(["bc"]), "--graphml", "kept.graphml")
    assert capstab.json("check", "kept.graphml")["value"] == 2
    assert capstab.json("check", "kept.graphml", "--matched-column", "none")["value"] == 3


def test_a_result_that_does_not_exist_is_not_saved(capstab, triangle):
    assert "y.csv is not written" in capstab.run("check", *triangle, "--save", "y.csv").stderr
    assert not (capstab.folder / "y.csv").exists()


@pytest.mark.parametrize("line", ["match --save market.edges.csv", "convert --write market",
                                  "match --save-matching ./market.capacities.csv",
                                  "mids --write market", "stabilize --write market",
                                  "auxiliary --write market", "match --draw link.dot"])
def test_an_input_is_never_overwritten(capstab, example, line):
    (capstab.folder / "link.dot").symlink_to("market.edges.csv")
    before = {path: path.read_bytes() for path in capstab.folder.iterdir()}
    capstab.error(*line.split(), *example)
    assert {path: path.read_bytes() for path in capstab.folder.iterdir()} == before


def test_outputs_in_different_folders_may_share_a_name(capstab, triangle):
    (capstab.folder / "sub").mkdir()
    capstab.run("match", *triangle, "--save", "a.csv", "--save-matching", "sub/a.csv")
    assert capstab.rows("a.csv") == capstab.rows("sub/a.csv") != []


def test_two_outputs_may_not_meet_through_a_link(capstab, triangle):
    (capstab.folder / "a.csv").write_text("old")
    (capstab.folder / "b.csv").symlink_to("a.csv")
    assert "same file" in capstab.error("check", *triangle, "--save", "a.csv", "--save-matching",
                                        "b.csv", status=2)


def test_a_missing_folder_is_found_before_any_work(capstab, triangle):
    assert "cannot write x/a: No such" in capstab.error("match", *triangle, "--save", "a",
                                                        "--save-matching", "x/a")
    assert "cannot write x/a.edges.csv" in capstab.error("convert", "unread", "--write", "x/a")
    assert os.listdir(capstab.folder) == ["edges.csv"]


@pytest.mark.parametrize("path", ["log", "/dev/stdout"])
def test_the_file_behind_standard_output_is_not_replaced(capstab, triangle, path):
    (capstab.folder / "log").write_text("earlier runs")
    with open(capstab.folder / "log", "a") as log:
        assert "redirected" in capstab.error("match", *triangle, "--save", path, stdout=log)
    assert (capstab.folder / "log").read_text() == "earlier runs"


def test_a_file_that_does_not_fit_is_not_left_behind(capstab, triangle):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    assert "big.dot" in capstab.error("match", *triangle, "--draw", "big.dot", preexec_fn=limit)
    assert os.listdir(capstab.folder) == ["edges.csv"]


def test_lost_output_is_an_error(capstab, triangle):
    with open("/dev/full", "w") as full:
        assert "No space" in capstab.error("match", *triangle, stdout=full)
    assert "closed" in capstab.error("match", *triangle, preexec_fn=lambda: os.close(1))
    reader, writer = os.pipe()
    os.close(reader)
    assert "Broken pipe" in capstab.error("match", *triangle, "--json", stdout=writer)
    os.close(writer)


def test_progress_appears_on_a_terminal_and_is_wiped(capstab):
    """The input goes on until progress shows, and the terminal is drained so it cannot fill up."""
    ours, terminal = pty.openpty()
    process = subprocess.Popen([capstab.path, "match", "-"], stdin=subprocess.PIPE,
                               stdout=subprocess.DEVNULL, stderr=terminal, bufsize=0)
    os.close(terminal)
    process.stdin.write(b"a b\n")
    for _ in range(1000):
        process.stdin.write(b"# padding\n" * 4000)
        if select.select([ours], [], [], 0.05)[0]:
            break
    process.stdin.close()
    shown = b""
    with contextlib.suppress(OSError):  # Linux ends a terminal's output with EIO.
        while chunk := os.read(ours, 4096):
            shown += chunk
    os.close(ours)
    assert process.wait() == 0 and b"reading: 0%" in shown and shown.endswith(b"\r\x1b[K")


def test_a_picture_shows_the_answer(capstab, example):
    capstab.run("stabilize", *example, "--max-matching", "--explain", "--payoffs", "--draw", "a.gv")
    picture = (capstab.folder / "a.gv").read_text()
    assert all(words in picture for words in ("&#215; Apiary", "on the walk", "payoff", "Remove 1"))
    capstab.run("fractional", *example, "--draw", "a.gv", "--draw-limit", 4)
    picture = (capstab.folder / "a.gv").read_text()
    assert "style=dashed" in picture and "Showing 4 of 10 players" in picture


@needs_graphviz
def test_names_stay_text_in_a_picture(capstab, odd):
    remarks = capstab.run("match", *odd, "--draw", "$(a) b.svg").stderr
    assert not re.search("^(Warning|Error)", remarks, re.M)  # Fontconfig's depend on the user.
    text = "".join(ElementTree.parse(capstab.folder / "$(a) b.svg").getroot().itertext())
    assert all(name in text.replace("\u200b", "") for name in ODD_NAMES if name.isprintable())


@needs_graphviz
def test_png(capstab, example):
    capstab.run("check", *example, "--draw", "a.PNG")
    assert (capstab.folder / "a.PNG").read_bytes().startswith(b"\x89PNG")


def test_graphviz_missing_or_failing(capstab, triangle):
    options = {"env": {**os.environ, "PATH": str(capstab.folder)}}
    assert "install graphviz" in capstab.error("match", "unread", "--draw", "a.png", **options)
    capstab.run("match", *triangle, "--draw", "a.dot", **options)
    (capstab.folder / "dot").write_text("#!/bin/sh\nexit 3\n")
    (capstab.folder / "dot").chmod(0o755)
    assert "could not make" in capstab.error("match", *triangle, "--draw", "a.png", **options)
    assert not (capstab.folder / "a.png").exists()
