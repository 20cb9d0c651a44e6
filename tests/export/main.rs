//! The portable back end: the same results as the VM, Java that always compiles, and jars that stand alone.

mod batch;
mod language;
#[path = "../support/mod.rs"]
mod support;
