"""The Rust crate's raw declarations, one module for each header, and its list of modules."""
import re
from pathlib import Path

from .headers import Function, Header, Type
from .tree import NOTICE, ROOT, call, with_block

SOURCE = ROOT / "bindings/rust/src"
SCALARS = {"void": "c_void", "char": "c_char", "bool": "bool", "double": "f64", "size_t": "usize",
           **{f"int{bits}_t": f"i{bits}" for bits in (8, 16, 32, 64)},
           **{f"uint{bits}_t": f"u{bits}" for bits in (8, 16, 32, 64)}}
LITERALS = {r'".*"': "&str", r"-?\d+": "i32", r"\d+U": "u32", r"[\d.e-]+": "f64"}
KEYWORDS = {"as", "box", "fn", "in", "loop", "match", "mod", "move", "ref", "type", "use", "where"}
PRELUDE = """\
//! The C interface, name for name. The headers in `include/capstab` document it.
//!
//! Every safe type has an `as_ptr` method that gives its handle to these functions.
#![allow(missing_docs, non_camel_case_types)]

use std::marker::{PhantomData, PhantomPinned};
use std::os::raw::{c_char, c_uint, c_void};

/// Declares a type that is only ever behind a pointer.
macro_rules! opaque {
    ($name:ident) => {
        #[repr(C)]
        #[derive(Debug)]
        pub struct $name([u8; 0], PhantomData<(*mut u8, PhantomPinned)>);
    };
}
"""


def rust_type(c_type: Type) -> str:
    stars = "".join("*const " if is_const else "*mut " for is_const in reversed(c_type.pointers))
    return stars + SCALARS.get(c_type.base, c_type.base)


def signature(opening: str, function: Function, closing: str, indent: str = "") -> list[str]:
    parameters = [f"{name}{'_' * (name in KEYWORDS)}: {rust_type(c_type)}"
                  for name, c_type in function.parameters.items()]
    result = "" if function.result == Type("void", ()) else f" -> {rust_type(function.result)}"
    return call(f"{opening}(", parameters, f"){result}{closing}", indent)


def constant(name: str, value: str) -> str:
    for pattern, kind in LITERALS.items():
        if re.fullmatch(pattern, value):
            return f"pub const {name}: {kind} = {value.removesuffix('U')};"
    raise ValueError(f"{name} must be a plain number or text, not `{value}`")


def foreign_handles(header: Header) -> list[str]:
    """Another library's types, which the functions take by pointer."""
    bases = {c_type.base for function in header.functions
             for c_type in function.parameters.values() if c_type.pointers}
    return sorted(base for base in bases - set(SCALARS) if not base.startswith("capstab_"))


def declarations(header: Header) -> str:
    functions = [line for function in header.functions
                 for line in signature(f"pub fn {function.name}", function, ";", "    ")]
    paragraphs = [
        [f"// {NOTICE}"],
        ["use super::*;"] if functions or header.enumerations else [],
        [f"opaque!({name});" for name in header.handles + foreign_handles(header)],
        [constant(name, value) for name, value in header.constants.items()],
        *([f"pub type {kind} = c_uint;",
           *(f"pub const {name}: {kind} = {value};" for name, value in values.items())]
          for kind, values in header.enumerations.items()),
        *(signature(f'pub type {callback.name} = Option<unsafe extern "C" fn', callback, ">;")
          for callback in header.callbacks),
        ['extern "C" {', *functions, "}"] if functions else []]
    return "\n\n".join("\n".join(lines) for lines in paragraphs if lines) + "\n"


def module_list(exports: dict[str, list[str]]) -> list[str]:
    return [*(f"mod {module};" for module in exports), "",
            *(f"pub use self::{module}::{name};" for module in exports for name in exports[module])]


def public_items(path: Path) -> list[str]:
    """What a module makes `pub` at its top level, by itself or through a macro of ffi.rs."""
    code = re.sub(r"^ *(//|#\[).*\n", "", path.read_text(encoding="utf-8"), flags=re.MULTILINE)
    found = re.findall(r"^pub (?:unsafe |const )?(?:struct|enum|fn|const|type|trait) (\w+)"
                       r"|^(?:\w*handle|c_enum)! ?[({]\s*(\w+)(?: / (\w+))?", code, re.MULTILINE)
    # This is rustfmt's order: functions, types, constants.
    return sorted((name for names in found for name in names if name),
                  key=lambda name: (name.isupper(), name[0].isupper(), name))


def files(headers: list[Header]) -> dict[Path, str]:
    safe = {path.stem: public_items(path) for path in sorted(SOURCE.glob("*.rs"))
            if path.stem not in ("lib", "ffi")}
    raw = module_list({header.path.stem: ["*"] for header in headers})
    return {SOURCE / "lib.rs": with_block(SOURCE / "lib.rs", module_list(safe)),
            SOURCE / "sys/mod.rs": "\n".join([f"// {NOTICE}", PRELUDE, *raw, ""]),
            **{SOURCE / f"sys/{header.path.stem}.rs": declarations(header) for header in headers}}
