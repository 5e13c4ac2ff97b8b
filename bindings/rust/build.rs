//! Finds libcapstab through pkg-config.

use std::env;
use std::process::{exit, Command};

/// Any later library of the same major version has all that this crate declares.
const WANTED: &str = concat!(
    "capstab >= ",
    env!("CARGO_PKG_VERSION_MAJOR"),
    ".",
    env!("CARGO_PKG_VERSION_MINOR"),
    ", capstab < 2"
);

fn pkg_config(option: &str) -> Result<String, String> {
    let program = env::var("PKG_CONFIG").unwrap_or_else(|_| "pkg-config".into());
    let output = Command::new(&program)
        .args(["--print-errors", option, WANTED])
        .output()
        .map_err(|error| format!("cannot run {program}: {error}"))?;
    let text = |bytes| String::from_utf8_lossy(bytes).trim().to_owned();
    if output.status.success() {
        Ok(text(&output.stdout))
    } else {
        Err(text(&output.stderr))
    }
}

/// Splits flags at spaces. pkg-config puts a backslash before a space that is part of a path.
fn words(flags: &str) -> Vec<String> {
    let flags = flags.replace("\\ ", "\0");
    flags.split_whitespace().map(|word| word.replace('\0', " ")).collect()
}

fn link() -> Result<(), String> {
    for flag in words(&pkg_config("--libs")?) {
        if let Some(folder) = flag.strip_prefix("-L") {
            println!("cargo:rustc-link-search=native={folder}");
        } else if let Some(library) = flag.strip_prefix("-l") {
            println!("cargo:rustc-link-lib={library}");
        }
    }
    // For tests/declarations.rs, which compiles against the headers.
    println!("cargo:rustc-env=CAPSTAB_CFLAGS={}", words(&pkg_config("--cflags")?).join("\t"));
    Ok(())
}

fn main() {
    for suffix in ["", "_PATH", "_LIBDIR", "_SYSROOT_DIR"] {
        println!("cargo:rerun-if-env-changed=PKG_CONFIG{suffix}");
    }
    if let Err(cause) = link() {
        eprintln!("{cause}\n");
        eprintln!(
            "Install libcapstab, and put the folder that holds capstab.pc on PKG_CONFIG_PATH."
        );
        exit(1);
    }
}
