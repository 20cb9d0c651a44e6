//! What editors use: the formatter, the language server and the debug adapter.

pub mod dap;
pub mod format;
pub mod inspect;
pub mod lsp;
