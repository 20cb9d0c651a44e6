//! Prepares what the binary carries: the standard library and the native library for Robocode.

use std::env;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::process::Command;

fn main() -> io::Result<()> {
    let out_dir = PathBuf::from(variable("OUT_DIR"));
    list_standard_modules(&out_dir)?;
    // Without `cli` this is the native library's own build, which must not start another.
    if env::var_os("CARGO_FEATURE_CLI").is_some() {
        let library = match watched_variable("ROBOSCRIPT_NATIVE_LIBRARY") {
            Some(prebuilt) => {
                println!("cargo::rerun-if-changed={}", prebuilt.display());
                prebuilt
            }
            None => build_native_library(&out_dir)?,
        };
        fs::copy(library, out_dir.join("native-library"))?;
    }
    Ok(())
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|_| panic!("cargo sets {name}"))
}

fn watched_variable(name: &str) -> Option<PathBuf> {
    println!("cargo::rerun-if-env-changed={name}");
    env::var_os(name).map(PathBuf::from)
}

fn list_standard_modules(out_dir: &Path) -> io::Result<()> {
    println!("cargo::rerun-if-changed=std");
    let mut rows: Vec<String> = Vec::new();
    for entry in fs::read_dir(Path::new(&variable("CARGO_MANIFEST_DIR")).join("std"))? {
        let path = entry?.path();
        if let (Some(name), Some("rs")) = (path.file_stem(), path.extension().and_then(|e| e.to_str())) {
            rows.push(format!("({name:?}, include_str!({path:?})),"));
        }
    }
    rows.sort();
    fs::write(out_dir.join("standard_modules.rs"), format!("&[{}]", rows.concat()))
}

/// `cargo install` copies only binaries, so the library is built apart and embedded.
fn build_native_library(out_dir: &Path) -> io::Result<PathBuf> {
    println!("cargo::rerun-if-changed=grammar");
    println!("cargo::rerun-if-changed=Cargo.toml");
    for entry in fs::read_dir("src")? {
        let path = entry?.path();
        if !path.ends_with("bin") {
            println!("cargo::rerun-if-changed={}", path.display());
        }
    }

    let (target, profile) = (variable("TARGET"), variable("PROFILE"));
    let target_dir = watched_variable("ROBOSCRIPT_NATIVE_TARGET_DIR").unwrap_or_else(|| out_dir.join("native"));
    let mut cargo = Command::new(variable("CARGO"));
    cargo
        .args(["rustc", "--lib", "--crate-type", "cdylib", "--no-default-features"])
        .args(["--target", &target, "--target-dir"])
        .arg(&target_dir)
        .env("CARGO_BUILD_BUILD_DIR", &target_dir)
        .env_remove("CARGO_FEATURE_CLI")
        .env_remove("RUSTC_WORKSPACE_WRAPPER");
    if profile == "release" {
        cargo.arg("--release");
    }
    if !cargo.status()?.success() {
        return Err(io::Error::other("the native library did not build"));
    }

    let file_name = match variable("CARGO_CFG_TARGET_OS").as_str() {
        "windows" => "roboscript.dll",
        "macos" => "libroboscript.dylib",
        _ => "libroboscript.so",
    };
    Ok(target_dir.join(target).join(profile).join(file_name))
}
