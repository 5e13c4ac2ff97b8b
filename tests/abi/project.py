"""Copying, building and inspecting the project, for the tests in this folder."""
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
HEADERS = sorted(path.name for path in (ROOT / "include/capstab").glob("*.h"))
STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror"]


def run(*command, **options):
    """Returns the command's output, and shows all of it if the command fails."""
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True,
                          **options)
    assert done.returncode == 0, f"{done.args} failed:\n{done.stdout}{done.stderr}"
    return done.stdout


def copy_project(folder):
    """Copies the working tree, committed or not, without what builds leave in it."""
    leftovers = shutil.ignore_patterns(".git", "target", ".mesonpy*", "*cache*")

    def ignore(parent, names):
        builds = {name for name in names
                  if Path(parent) == ROOT and name.startswith(("build", "dist"))}
        return builds | leftovers(parent, names)

    return Path(shutil.copytree(ROOT, folder, ignore=ignore))


def build(source, *options):
    """Builds without optimisation, which is quick and merges no two functions."""
    folder = source / "build"
    if not folder.exists():
        run("meson", "setup", folder, source, "--buildtype=debug", *options)
    run("ninja", "-j", len(os.sched_getaffinity(0)), "-C", folder)
    return folder


def build_library(source):
    options = ["-Dcli=false", "-Dexamples=false", "-Dtests=disabled", "-Ddefault_library=shared"]
    return build(source, *options) / "lib/libcapstab.so"


def symbols(binary, *options):
    return {line.split()[0] for line in run("nm", "--format=posix", *options, binary).splitlines()
            if not line.endswith(":")}


def igraph_flags():
    """igraph's headers are not ours to keep free of warnings."""
    return run("pkg-config", "--cflags", "igraph").replace("-I", "-isystem").split()


def compile_headers(*options):
    text = "".join(f"#include <capstab/{name}>\n" for name in HEADERS)
    return run("gcc", "-I", ROOT / "include", *igraph_flags(), *options, "-xc", "-", input=text)


def declared_functions():
    """The functions in the public headers, as the compiler sees them."""
    with tempfile.NamedTemporaryFile("r") as listing:
        compile_headers("-fsyntax-only", "-aux-info", listing.name)
        text = Path(listing.name).read_text()
    return set(re.findall(r"include/capstab/\w+\.h:.*?(\w+) \(", text))


def declared_constants():
    """The macros whose values are compiled into a host, as lines of `NAME VALUE`."""
    lines = re.findall(r"^#define (CAPSTAB_(?!VERSION|API)\w+ \S.*)", compile_headers("-E", "-dM"),
                       re.MULTILINE)
    return sorted(lines)
