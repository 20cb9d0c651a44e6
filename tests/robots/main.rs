//! The standard library and the example robots.

mod arena;
mod ladder;
mod library;
#[path = "../support/mod.rs"]
mod support;
