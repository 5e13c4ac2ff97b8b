//! Checks `capstab::sys` against the installed headers. Each declaration is translated into a C
//! assertion, so the C compiler is the judge of every type and value.

use std::collections::BTreeSet;
use std::io::Write;
use std::process::{Command, Stdio};
use std::{env, fs};

const INCLUDES: &str = "#include <capstab/capstab.h>\n#include <capstab/igraph.h>\n";

/// The compiler's output, or its complaints.
fn compile(options: &[&str], source: &str) -> Result<String, String> {
    let mut child = Command::new(env::var("CC").unwrap_or_else(|_| "cc".into()))
        .args(env!("CAPSTAB_CFLAGS").split_terminator('\t'))
        .args(options)
        .args(["-xc", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("a C compiler");
    child.stdin.take().unwrap().write_all(format!("{INCLUDES}{source}").as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    output.status.success().then(|| text(output.stdout)).ok_or_else(|| text(output.stderr))
}

/// The text of the files in a folder of the crate.
fn sources(folder: &str) -> String {
    let entries = fs::read_dir(format!("{}/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let paths: BTreeSet<_> = entries.map(|entry| entry.unwrap().path()).collect();
    let files = paths.iter().filter(|path| path.is_file() && !path.ends_with("mod.rs"));
    files.map(|path| fs::read_to_string(path).unwrap()).collect()
}

fn c_type(rust: &str) -> String {
    let rust = rust.trim();
    if let Some(target) = rust.strip_prefix("*const ") {
        return c_type(target) + " const *";
    }
    if let Some(target) = rust.strip_prefix("*mut ") {
        return c_type(target) + " *";
    }
    if let Some(function) = rust.strip_prefix("Option<").and_then(|rest| rest.strip_suffix('>')) {
        return c_function(function.trim().trim_end_matches(','), "(*)");
    }
    match rust {
        "i32" | "i64" => format!("int{}_t", &rust[1..]),
        "u8" | "u32" | "u64" => format!("uint{}_t", &rust[1..]),
        "usize" => "size_t".into(),
        "f64" => "double".into(),
        "c_uint" => "unsigned".into(),
        "" => "void".into(),
        _ => rust.trim_start_matches("c_").into(),
    }
}

fn c_function(rust: &str, declarator: &str) -> String {
    let (parameters, result) = rust.split_once('(').unwrap().1.split_once(')').unwrap();
    let types: Vec<_> =
        parameters.split(',').filter_map(|pair| Some(c_type(pair.split_once(':')?.1))).collect();
    let types = if types.is_empty() { "void".into() } else { types.join(", ") };
    format!("{} {declarator}({types})", c_type(result.trim().trim_start_matches("->")))
}

/// The C condition under which one `pub` item is right.
fn condition(item: &str) -> String {
    let same = |c: &str, ours| format!("__builtin_types_compatible_p(__typeof__({c}), {ours})");
    let (keyword, rest) = item.split_once(' ').unwrap();
    let (name, definition) = rest.split_once(['(', ':', '=']).unwrap();
    match (keyword, definition.split_once('=')) {
        ("fn", _) => same(name, c_function(rest, "")),
        ("type", _) => same(name, c_type(definition)),
        ("const", Some((" &str ", value))) => format!("!__builtin_strcmp({name}, {value})"),
        ("const", Some((rust, value))) => {
            // An enumerator is an int in C, whatever its enum is.
            let rust = if rust.contains("capstab_") { "i32" } else { rust };
            format!("{} && {name} == {}", same(name, c_type(rust)), value.replace('_', ""))
        }
        _ => panic!("cannot translate `{item}`"),
    }
}

fn check(declarations: &str) -> Result<String, String> {
    let items = declarations.split("pub ").skip(1).map(|rest| rest.split(';').next().unwrap());
    let assertions: Vec<_> = items
        .map(|item| format!("extern char holds[{} ? 1 : -1];", condition(item).replace('\n', "")))
        .collect();
    compile(&["-fsyntax-only", "-w"], &assertions.join("\n"))
}

fn public_names(text: &str) -> BTreeSet<&str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| word.starts_with("capstab_") || word.starts_with("CAPSTAB_"))
        .filter(|word| *word != "CAPSTAB_API" && !word.ends_with("_H"))
        .collect()
}

#[test]
fn every_signature_and_constant_matches_the_headers() {
    check(&sources("src/sys")).unwrap_or_else(|complaints| panic!("{complaints}"));
}

#[test]
fn a_wrong_declaration_is_caught() {
    let right = sources("src/sys");
    for (old, new) in [
        ("count: i32", "count: i64"),
        ("graph: *const", "graph: *mut"),
        ("-> usize", "-> i32"),
        ("fraction: f64", "fraction: i32"),
        ("capstab_status = 3", "capstab_status = 4"),
        ("u32 = 1", "i32 = 1"),
        ("1e-9", "1e-8"),
        ("&str = \"", "&str = \"9"),
    ] {
        assert!(check(&right.replacen(old, new, 1)).is_err(), "`{new}` passed for `{old}`");
    }
}

#[test]
fn everything_in_the_headers_is_declared() {
    // With -P there are no line markers, whose paths could hold any word.
    let (headers, ours) = (compile(&["-E", "-P", "-dD"], "").unwrap(), sources("src/sys"));
    let (headers, ours) = (public_names(&headers), public_names(&ours));
    assert_eq!(headers.symmetric_difference(&ours).collect::<Vec<_>>(), [] as [&&str; 0]);
    assert_eq!(capstab::sys::CAPSTAB_VERSION, env!("CARGO_PKG_VERSION"));
    assert_eq!(capstab::sys::CAPSTAB_VERSION, capstab::version());
}

#[test]
fn everything_but_the_igraph_conversions_has_a_safe_wrapper() {
    let (raw, safe) = (sources("src/sys"), sources("src"));
    let is_limit = |name: &str| name.contains("_MAX_") || name.contains("_VERSION");
    let (raw, safe) = (public_names(&raw), public_names(&safe));
    let is_type =
        |name: &str| raw.iter().any(|other| other.starts_with(&(name.to_uppercase() + "_")));
    let bare: Vec<_> =
        raw.difference(&safe).filter(|name| !is_limit(name) && !is_type(name)).collect();
    assert_eq!(
        bare,
        [&"capstab_callback", &"capstab_graph_create_igraph", &"capstab_graph_export_igraph"]
    );
}
