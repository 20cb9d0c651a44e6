//! From text to a syntax tree. Parsing never gives up at a mistake, and knows nothing of types.

pub mod ast;
mod braces;
mod build;
mod literal;
mod mistakes;
mod prepare;
mod token;

pub use mistakes::Damage;
pub use token::{KEYWORDS, Token, TokenKind, tokens};

use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::limits;
use crate::compiler::source::{FileId, Span};

mod grammar {
    #[derive(pest_derive::Parser)]
    #[grammar = "../grammar/script.pest"]
    pub struct ScriptParser;
}

#[derive(Debug, Default)]
pub struct Parsed {
    /// All that could be made out, with `Error` nodes for the rest.
    pub file: ast::File,
    pub diagnostics: Vec<Diagnostic>,
    pub damage: Damage,
}

/// Parses one file, whose line endings must be `\n`. Call it inside `compiler::with_large_stack`.
pub fn parse(file: FileId, text: &str) -> Parsed {
    try_parse(file, text).unwrap_or_else(|refusal| Parsed {
        file: ast::File::default(),
        diagnostics: vec![*refusal],
        damage: Damage::total(),
    })
}

fn try_parse(file: FileId, text: &str) -> Result<Parsed, Box<Diagnostic>> {
    use pest::Parser;

    let tokens = tokens(text);
    let mut mistakes = mistakes::Mistakes::default();
    let prepared = prepare::prepare(file, text, &tokens, &mut mistakes)?;
    // The grammar accepts everything, so only pest's stack guard can fail it.
    let pairs =
        grammar::ScriptParser::parse(grammar::Rule::script, &prepared).map_err(|error| {
            let (pest::error::InputLocation::Pos(at) | pest::error::InputLocation::Span((at, _))) =
                error.location;
            too_deep(Span::new(file, at, at))
        })?;
    let tree = build::file(file, text, &prepared, &tokens, pairs, &mut mistakes)?;
    let (diagnostics, damage) = mistakes.finish(text, &prepared, &tokens);
    Ok(Parsed {
        file: tree,
        diagnostics,
        damage,
    })
}

fn too_deep(span: Span) -> Box<Diagnostic> {
    Box::new(
        Diagnostic::error(span, format!("this code is nested more than {} levels deep", limits::NESTING))
            .help("each bracket, chained operator and `else if` is a level; move parts into variables or functions"),
    )
}

fn type_too_deep(span: Span) -> Diagnostic {
    Diagnostic::error(
        span,
        format!(
            "this type is nested more than {} levels deep",
            limits::TYPE_DEPTH
        ),
    )
}
