//! Tells whether a Java is for the processor type that the native library was built for.

use anyhow::{Result, bail};
use std::env::consts::ARCH;

/// Fails, with the cure, if Java's name for its processor type is known to be another than ours.
pub fn check(java_name: &str) -> Result<()> {
    match rust_name(java_name) {
        Some(theirs) if theirs != ARCH => bail!(
            "this Java is for {theirs} processors and RoboScript is for {ARCH}, so Java cannot \
             load the Rust engine.\nInstall a JDK for {ARCH} and set JAVA_HOME to it, or use a \
             RoboScript built for {theirs}."
        ),
        _ => Ok(()),
    }
}

fn rust_name(java_name: &str) -> Option<&'static str> {
    Some(match java_name {
        "amd64" | "x86_64" | "x64" => "x86_64",
        "x86" | "i386" | "i586" | "i686" => "x86",
        "aarch64" | "arm64" => "aarch64",
        "arm" | "aarch32" => "arm",
        "ppc64" | "ppc64le" => "powerpc64",
        "riscv64" => "riscv64",
        "s390x" => "s390x",
        _ => return None,
    })
}
