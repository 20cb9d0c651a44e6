//! What editors use: the formatter and the language server.

pub mod format;
pub mod inspect;
pub mod lsp;
