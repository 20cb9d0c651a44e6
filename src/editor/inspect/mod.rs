//! Lists a script's tokens and its syntax tree, for `roboscript inspect`.

pub mod tokens;
pub mod tree;

use roboscript::compiler::source::SourceFile;

/// Writes an offset as `line:column`, padded so that a listing's content lines up.
fn location(file: &SourceFile, offset: usize) -> String {
    let position = file.position(offset as u32);
    format!("{:<8}", format!("{}:{}", position.line, position.column))
}
