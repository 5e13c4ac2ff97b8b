"""The public headers as the compiler sees them."""
import re
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]


def compile_headers(*options):
    command = ["cc", "-I", ROOT / "include", *options, "-xc", "-"]
    return subprocess.run(command, input="#include <capstab/capstab.h>\n", text=True, check=True,
                          capture_output=True).stdout


def functions():
    """Each function's result type and argument types, without `const` and spaces."""
    with tempfile.NamedTemporaryFile("r") as listing:
        compile_headers("-fsyntax-only", "-aux-info", listing.name)
        text = re.sub(r"\bconst\b", "", Path(listing.name).read_text())
    found = re.findall(r"extern (.*?)capstab_(\w+) \((.*)\);", text)
    return {name: [kind.replace(" ", "") for kind in [result, *arguments.split(",")]
                   if kind is result or kind != "void"]
            for result, name, arguments in found}


def enumerations():
    """Each enumeration's constants and their values."""
    found = re.findall(r"typedef enum (\w+) {(.*?)}", compile_headers("-E"), re.DOTALL)
    return {name: {key: int(value) for key, value in re.findall(r"CAPSTAB_(\w+) = (\d+)", body)}
            for name, body in found}


def macros():
    found = re.findall(r"#define CAPSTAB_(\w+) \(?(-?\d[\de-]*)U?\)?$",
                       compile_headers("-E", "-dM"), re.MULTILINE)
    return {name: float(value) for name, value in found}
