"""The umbrella header and the linker's version script."""
import re
from pathlib import Path

from .headers import UMBRELLA, Header
from .tree import NOTICE, ROOT, with_block

Release = tuple[int, int]


def released_functions() -> dict[str, Release]:
    """The ABI baseline is recorded at each release, so it says in which one a function came."""
    baseline = (ROOT / "tests/abi/libcapstab.abi").read_text(encoding="utf-8")
    found = re.findall(r"<elf-symbol name='(\w+)' version='CAPSTAB_(\d+)\.(\d+)'", baseline)
    return {name: (int(major), int(minor)) for name, major, minor in found}


def node_name(release: Release) -> str:
    return f"CAPSTAB_{release[0]}.{release[1]}"


def version_script(headers: list[Header]) -> str:
    """A released node never changes. Every other function goes in the next minor release's."""
    released = released_functions()
    major, minor = max(released.values())
    nodes: dict[Release, list[str]] = {}
    for name in sorted(function.name for header in headers for function in header.functions):
        nodes.setdefault(released.pop(name, (major, minor + 1)), []).append(name)
    if released:
        raise ValueError(f"released functions have left the headers: {', '.join(released)}")
    lines, parent = [f"/* {NOTICE} */"], ""
    for release, names in sorted(nodes.items()):
        lines += [f"{node_name(release)} {{", "global:", *(f"    {name};" for name in names)]
        lines += [f"}} {parent};"] if parent else ["local:", "    *;", "};"]
        parent = node_name(release)
    return "\n".join(lines) + "\n"


def files(headers: list[Header]) -> dict[Path, str]:
    includes = [f"#include <capstab/{header.path.name}>" for header in headers
                if not header.is_optional]
    return {UMBRELLA: with_block(UMBRELLA, includes),
            ROOT / "lib/capstab.map": version_script(headers)}
