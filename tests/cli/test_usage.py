"""Options, help, the man page and the examples in the docs."""
import re
import shlex
import shutil

import pytest


def commands(capstab):
    listing = capstab.run("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
    return [line.split()[0] for line in listing.splitlines()]


def test_the_version_is_the_headers(capstab):
    header = (capstab.root / "include/capstab/status.h").read_text()
    version = re.search(r'CAPSTAB_VERSION "(.*)"', header)[1]
    assert capstab.run("--version").stdout == f"capstab {version}\n"


def test_every_example_in_the_help_runs(capstab):
    capstab.table("market.csv", "source,target,weight", [("a", "b", 2), ("b", "c", 3),
                                                         ("c", "a", 2), ("d", "e", 1)])
    capstab.table("graph.csv", "source,target", ["ab", "bc"])
    capstab.table("players.csv", "vertex,capacity", [("b", 2), ("c", 2)])
    (capstab.folder / "network.gml").write_text("graph [ node [ id 1 ] ]\n")
    (capstab.folder / "trade.net").write_text("*Vertices 2\n*Arcs\n1 2 1\n2 1 2\n")
    capstab.table("day.csv", "change,source,target,value", [("weight", "a", "d", 4)])
    answer = capstab.run("check", "market.csv", "--capacity", 2, "--proof").stdout
    (capstab.folder / "answer.json").write_text(answer)
    assert len(commands(capstab)) == 13
    for command in ["--help", *commands(capstab)]:
        examples = re.findall(r"^  capstab (.*)", capstab.run(command, "--help").stdout, re.M)
        assert len(examples) >= 2
        for example in examples:
            capstab.table("deals.csv", "source,target", ["bc"])
            capstab.table("shares.csv", "source,target,source_share,target_share", [])
            capstab.run(*re.sub(r"\.(png|svg)$", ".dot", example).split())


def test_the_help_and_the_man_page_list_every_option(capstab):
    def options(text):
        return set(re.findall(r"--([a-z][a-z-]*)", text))

    texts = [capstab.run(command, "--help").stdout for command in ["--help", *commands(capstab)]]
    in_help = options("".join(texts))
    manual = capstab.run("--generate", "man").stdout.replace("\\-", "-")
    assert in_help == options(manual)
    header = (capstab.root / "include/capstab/options.h").read_text()
    assert set(re.findall(r"^ \* \| ([a-z][a-z-]*) ", header, re.M)) <= in_help
    assert max(len(line) for text in texts for line in text.splitlines()) <= 80


@pytest.mark.parametrize("path", ["README.md", "docs/cli.md", "docs/assignments.md",
                                  "docs/games.md", "docs/stabilizers.md", "docs/live.md"])
def test_the_docs_show_real_output(capstab, example, path):
    shutil.copytree(capstab.root / "examples/assignments", capstab.folder, dirs_exist_ok=True)
    shutil.copy(capstab.root / "examples/day.csv", capstab.folder)
    page = (capstab.root / path).read_text()
    sessions = re.findall(r"```console\n\$ capstab (.*?[^\\])\n(.*?)```", page, re.S)
    assert sessions
    for command, shown in sessions:
        printed = capstab.run(*shlex.split(command.replace("\\\n", ""))).stdout
        if shown.endswith("...\n"):
            shown = shown[:-4]
            printed = printed[:len(shown)]
        assert sorted(printed.split()) == sorted(shown.split())  # A walk may run either way.


@pytest.mark.parametrize("line, words", [
    ("", "capstab COMMAND GRAPH"),
    ("solve edges.csv", '"solve" is not a command'),
    ("match", "needs a GRAPH"),
    ("--generate fish", "man|bash|zsh"),
    ("--generate=man now", "stands alone"),
    ("match edges.csv other.csv", '"other.csv" follows'),
    ("match edges.csv --colour", "no option --colour"),
    ("match edges.csv -j", "no option -j"),
    ("match edges.csv --exact", "does not apply to match"),
    ("match edges.csv --json=yes", "takes no value"),
    ("match edges.csv --capacities", "needs a value"),
    ("match edges.csv --save --json", "needs a value"),
    ("match edges.csv --save a --save b", "twice"),
    ("match edges.csv --save -", "needs a file"),
    ("match edges.csv --save a.dot --draw a.dot", "the same file"),
    ("match edges.csv --save a.csv --save-matching ./a.csv", "the same file"),
    ("stabilize edges.csv --write a --save a.capacities.csv", "--save and --write name the same"),
    ("convert edges.csv --write ./", "as in ./market"),
    ("convert edges.csv --write -", "two files"),
    ("match edges.csv --draw a.jpg", ".svg"),
    ("match edges.csv --draw a.dot --draw-limit 1.5", "whole number"),
    ("match edges.csv --draw-limit 3", "needs --draw"),
    ("match edges.csv --time-limit nan", "a number from 0"),
    ("match edges.csv --duplicates mean", "sum"),
    ("match edges.csv --capacity -1", "capacity"),
    ("match - --capacities -", "standard input"),
    ("fractional edges.csv --engine lp", "lp_solve|flow"),
    ("check edges.csv --matching m.csv --max-matching", "cannot be combined"),
    ("stabilize edges.csv --method paper", "needs --matching"),
    ("stabilize edges.csv --max-matching --method paper --exact", "no search"),
    ("stabilize edges.csv --max-matching --by capacity", "--by capacity"),
    ("stabilize edges.csv --save-payoffs p.csv", "needs --payoffs"),
    ("bargain edges.csv --balanced --tolerance 2", "to 1"),
    ("bargain edges.csv --tolerance 0.1", "needs --balanced"),
    ("walk edges.csv --epsilon much", "a number from 0"),
    ("walk edges.csv --capacity 2 --epsilon much", "a number from 0"),
    ("match edges.csv --capacity-columns source,weight", "needs --capacities"),
    ("check edges.csv --matching-columns 1,2", "needs --matching"),
])
def test_bad_usage(capstab, triangle, line, words):
    message = capstab.error(*line.split(), status=2)
    assert words in message and "--help" in message


def test_the_forms_of_arguments(capstab, triangle):
    text = (capstab.folder / "edges.csv").read_text()
    assert capstab.json("match", "--capacity=2", "-", input=text)["value"] == 7
    (capstab.folder / "--help").write_text(text)
    assert "worth 3" in capstab.report("match", "--", "--help")


def test_bad_input_names_the_place(capstab, triangle):
    assert "absent.csv" in capstab.error("match", "absent.csv")
    assert "kept.csv" in capstab.error("check", *triangle, *capstab.deals(["ab", "bc"]))
    flagged = capstab.table("flagged.csv", "source,target,matched", [("a", "b", 1), ("b", "c", 1)])
    assert 'player "b"' in capstab.error("convert", flagged, "--graphml", "a.graphml")
    files = capstab.market([("a", "b", 1), ("b", "a", 2)])
    assert "--duplicates" in capstab.error("match", *files, "--json")
    assert capstab.json("match", *files, "--duplicates", "sum")["value"] == 3
