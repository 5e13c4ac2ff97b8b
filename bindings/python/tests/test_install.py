"""The package as pip builds and installs it, away from the checkout and any installed library."""
import os
import re
import shutil
import subprocess
import sys

import pytest

from headers import ROOT

MAIN_JOB = """
import capstab, sys
print(capstab.stabilize([("a", "b"), ("b", "c"), ("c", "a")], matching=[("a", "b")]).removed)
print(*{line[line.index("/"):-1] for line in open("/proc/self/maps") if "libcapstab" in line})
print(sorted({"numpy", "networkx", "igraph"} & set(sys.modules)))
"""
OFFLINE = ["--no-build-isolation", "--no-index", "--no-cache-dir", "--disable-pip-version-check"]


def run(*command, cwd):
    environment = {name: value for name, value in os.environ.items()
                   if name not in ("PYTHONPATH", "LD_LIBRARY_PATH") and not name.startswith("GIT_")}
    environment["GIT_CONFIG_GLOBAL"] = os.devnull  # The user's hooks and ignore lists stay out.
    done = subprocess.run(command, cwd=cwd, env=environment, text=True, capture_output=True)
    assert done.returncode == 0, f"{command} failed:\n{done.stdout}{done.stderr}"
    return done.stdout


def environment_with(folder, requirement, *options, settings=()):
    """Installs into a new virtual environment, runs the main job there, and returns its Python."""
    python = folder / "venv/bin/python"
    run(sys.executable, "-m", "venv", "--without-pip", *options, "venv", cwd=folder)
    run(sys.executable, "-m", "pip", "--python", python, "install", *OFFLINE, *settings,
        requirement, cwd=folder)
    removed, library, imported = run(python, "-c", MAIN_JOB, cwd=folder).splitlines()
    assert (removed, imported) == ("['c']", "[]")
    assert library.startswith(str((folder / "venv").resolve()))
    return python


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of what the package is built from, committed or not."""
    folder = tmp_path_factory.mktemp("repository")
    for name in "include", "lib", "bindings/python":
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("*cache*"))
    for name in "pyproject.toml", "meson.build", "meson_options.txt", "COPYING":
        shutil.copy(ROOT / name, folder)
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in ["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Snapshot"]:
        run(*git, *command, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def from_git(repository, tmp_path_factory):
    """Debian's meson-python is among the system's packages."""
    return environment_with(tmp_path_factory.mktemp("git"), f"git+file://{repository}",
                            "--system-site-packages",
                            settings=["--config-settings", "setup-args=-Doptimization=0"])


def test_three_lines_for_networkx_after_an_install_from_git(from_git, tmp_path):
    script = """
import networkx as nx
G, M = nx.cycle_graph("abcde"), {("a", "b"), ("c", "d")}
import capstab
result = capstab.stabilize(G, matching=M)
print(result.removed)
"""
    assert run(from_git, "-c", script, cwd=tmp_path) == "['e']\n"


def test_the_snippet_in_the_readme_runs(from_git, tmp_path):
    snippet = re.search(r"```python\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)[1]
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    assert run(from_git, "-c", snippet, cwd=tmp_path).strip()
