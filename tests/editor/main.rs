//! The formatter, the language server, `inspect`, shell completions and the editors' set-ups.

#[path = "../support/mod.rs"]
mod support;

mod client;
mod completion;
mod fmt_command;
mod fmt_properties;
mod inspect;
mod java;
mod marker;
mod navigation;
mod neovim;
mod rename;
mod server;
mod shells;
