"""The man page and the shells' completions, as their own tools take them."""
import os
import pty
import re
import select
import subprocess

import pytest

HUNG = 120  # Seconds after which a shell that would never answer fails the test.


def options_in_help(capstab, command):
    texts = capstab.run(command, "--help").stdout, capstab.run("--help").stdout
    return set(re.findall(r"^  (--[a-z-]+)", "".join(texts), re.M)) - {"--version", "--generate"}


def bash_offers(capstab, *words):
    script = capstab.run("--generate", "bash").stdout + (
        'COMP_WORDS=(capstab "$@"); COMP_CWORD=$#; _capstab; echo "${COMPREPLY[@]}"')
    done = subprocess.run(["bash", "-c", script, "bash", *words], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    return set(done.stdout.split())


@pytest.mark.parametrize("words, offered", [
    (["stab"], {"stabilize"}),
    (["--ver"], {"--version"}),
    (["--generate", ""], {"man", "bash", "zsh"}),
    (["fractional", "g.csv", "--engine", ""], {"auto", "lp_solve", "flow"}),
    (["fractional", "g.csv", "--engine", "="], {"auto", "lp_solve", "flow"}),
    (["fractional", "g.csv", "--engine", "=", "f"], {"flow"}),
    (["match", "g.csv", "--eng"], set()),
    (["match", "--json", "--missing-weight", ""], {"drop"}),
    (["match", "--json", "--capacitie"], {"--capacities"}),
    # With no offer, bash completes the name of a file.
    (["match", "--capacities", ""], set()),
    (["match", ""], set()),
])
def test_bash_completes(capstab, words, offered):
    assert bash_offers(capstab, *words) == offered


@pytest.mark.parametrize("command", ["stabilize", "walk"])
def test_bash_offers_what_the_help_lists(capstab, command):
    assert bash_offers(capstab, command, "--") == options_in_help(capstab, command)


def zsh_completes(capstab, lines):
    """Types each line and a tab into an interactive zsh, and returns what the lines became."""
    (capstab.folder / "_capstab").write_text(capstab.run("--generate", "zsh").stdout)
    (capstab.folder / ".zshrc").write_text(
        'fpath=($PWD $fpath); autoload compinit; compinit -u -D\n'
        'capstab() { echo "$*" >> completed }\n')
    keyboard, terminal = pty.openpty()
    with subprocess.Popen(["zsh", "-di"], stdin=terminal, stdout=terminal, stderr=terminal,
                          cwd=capstab.folder, start_new_session=True,
                          env={**os.environ, "ZDOTDIR": str(capstab.folder), "TERM": "xterm"}):
        os.close(terminal)
        os.write(keyboard, "".join(f"capstab {line}\t\n" for line in lines).encode() + b"exit\n")
        try:
            while select.select([keyboard], [], [], HUNG)[0] and os.read(keyboard, 4096):
                pass
        except OSError:
            pass  # That is how Linux says that the shell has ended.
        os.close(keyboard)
    return (capstab.folder / "completed").read_text().splitlines()


def test_zsh_completes(capstab, triangle):
    lines = {"stab": "stabilize",
             "--vers": "--version",
             "match edg": "match edges.csv",
             "match g --capacities edg": "match g --capacities edges.csv",
             "fractional g --engine lp": "fractional g --engine lp_solve",
             "fractional g --few": "fractional g --fewest-cycles",
             "match g --few": "match g --few"}
    assert zsh_completes(capstab, lines) == list(lines.values())


def test_the_man_page_is_well_formed(capstab):
    page = capstab.run("--generate", "man").stdout
    done = subprocess.run(["mandoc", "-Tlint", "-Wwarning"], input=page, capture_output=True,
                          text=True)
    # A date would make two builds of one release differ.
    assert [line for line in done.stdout.splitlines() if "missing date" not in line] == []
    shown = subprocess.run(["mandoc", "-Tascii"], input=page, capture_output=True,
                           text=True).stdout
    assert r"\, is a comma" in " ".join(shown.split())
