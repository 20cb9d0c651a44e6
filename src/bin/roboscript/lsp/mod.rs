//! The language server.

pub mod marker;
