"""What the tests of the ports and packages share."""
import json
import os
import shutil
from pathlib import Path

import pytest

from project import ROOT, STRICT, copy_project, run

PACKAGE = ROOT / "tools/package"
CONSUMER = ROOT / "tests/abi/consumer"
BUILDS = ROOT / "build-package/ports"

# The answers for the `market` fixture with unit capacities, which the default build proves.
FEWEST_REMOVED = 4
FRACTIONAL_VALUE = 157


def needs(program, what):
    """Skips a test for lack of a program that Debian may not have, and says what goes untested."""
    return pytest.mark.skipif(not shutil.which(program),
                              reason=f"{what}, because {program} is not on the PATH")


def clean_environment(**settings):
    """Nothing in it leads to the checkout or to another installation."""
    hidden = ("PYTHONPATH", "LD_LIBRARY_PATH", "PKG_CONFIG_PATH")
    return {**{name: value for name, value in os.environ.items() if name not in hidden},
            **{name: str(value) for name, value in settings.items()}}


def shell(script, *arguments):
    """Runs a line of bash with the functions of tools/package/common.sh."""
    return run("bash", "-ec", f'source "$0"; {script}', PACKAGE / "common.sh", *arguments).strip()


def conda_environment(name, *packages):
    return Path(shell('conda_environment "$@"', name, *packages))


def git_repository(folder):
    """A repository of the working tree, committed or not."""
    source = copy_project(folder)
    git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in ["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Snapshot"]:
        run(*git, *command)
    return source


def build(name, *options, environment=None, targets=()):
    """Builds in a folder that is kept, so that a second run is quick."""
    folder = BUILDS / name
    again = ["--reconfigure"] if (folder / "build.ninja").exists() else []
    run("meson", "setup", *again, folder, ROOT, "--libdir=lib", "-Doptimization=1", "-Dwerror=true",
        *options, env=environment)
    run("ninja", "-j", len(os.sched_getaffinity(0)), "-C", folder, *targets, env=environment)
    return folder


def install(folder, destination):
    """Installs somewhere else than the prefix that the build was set up for."""
    run("meson", "install", "-C", folder, "--no-rebuild", "--destdir", destination)
    return destination / "usr/local"


def expect_command_to_work(market, *command, **settings):
    def answer(*arguments):
        return json.loads(run(*command, *arguments, market, "--verify", "--json", cwd=market.parent,
                              env=clean_environment(**settings)))

    stabilizer = answer("stabilize")
    assert (stabilizer["status"], len(stabilizer["removed"])) == ("optimal", FEWEST_REMOVED)
    fractional = answer("fractional", "--engine", "lp_solve")
    assert (fractional["engine"], fractional["value"]) == ("lp_solve", FRACTIONAL_VALUE)
    return answer("fractional")["engine"]


def expect_host_to_work(folder, *flags, **settings):
    """The host has its own `solve` and `gcd`, which abort, and it shows them to every library."""
    run("gcc", *STRICT, "-rdynamic", CONSUMER / "main.c", *flags, "-o", folder / "host")
    assert "fractional 1.5" in run(folder / "host", env=clean_environment(**settings))
