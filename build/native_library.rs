//! Embeds the native library that Robocode loads.

use crate::variable;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, io, path};

/// Tells the binary which file to embed. A library that the user names is not read here, so it
/// need not exist until the binary is compiled.
pub fn locate(out_dir: &Path) -> io::Result<()> {
    let library = match watched_variable("ROBOSCRIPT_NATIVE_LIBRARY") {
        Some(prebuilt) => prebuilt,
        None => build(out_dir)?,
    };
    let library = path::absolute(library)?;
    println!("cargo::rustc-env=EMBEDDED_LIBRARY={}", library.display());
    Ok(())
}

fn watched_variable(name: &str) -> Option<PathBuf> {
    println!("cargo::rerun-if-env-changed={name}");
    env::var_os(name).map(PathBuf::from)
}

/// `cargo install` copies only binaries, so the library is built apart and embedded.
fn build(out_dir: &Path) -> io::Result<PathBuf> {
    println!("cargo::rerun-if-changed=grammar");
    println!("cargo::rerun-if-changed=Cargo.toml");
    for path in ["src/lib.rs", "src/compiler", "src/engine", "src/bridge"] {
        println!("cargo::rerun-if-changed={path}");
    }

    let (target, profile) = (variable("TARGET"), variable("PROFILE"));
    let target_dir =
        watched_variable("ROBOSCRIPT_NATIVE_TARGET_DIR").unwrap_or_else(|| out_dir.join("native"));
    let mut cargo = Command::new(variable("CARGO"));
    cargo
        .args([
            "rustc",
            "--lib",
            "--crate-type",
            "cdylib",
            "--no-default-features",
        ])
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
