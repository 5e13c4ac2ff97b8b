import os
from pathlib import Path

import pytest

from project import build_library, copy_project, declared_functions


@pytest.fixture(scope="session")
def prefix():
    """Where a release build is installed, with its libraries in lib/."""
    if "CAPSTAB_PREFIX" not in os.environ:
        pytest.fail("Run `tools/test abi`, which installs the library and sets CAPSTAB_PREFIX.")
    return Path(os.environ["CAPSTAB_PREFIX"])


@pytest.fixture(scope="session")
def declared():
    functions = declared_functions()
    assert "capstab_graph_create" in functions
    return functions


@pytest.fixture(scope="session")
def built_copy(tmp_path_factory):
    """A copy of the project, with the library built in it."""
    source = copy_project(tmp_path_factory.mktemp("copy") / "capstab")
    build_library(source)
    return source
