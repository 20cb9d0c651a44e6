//! The formatter. It changes only the white space between tokens.
//! `marks` reads from the syntax tree what each token is for, and `layout` writes the tokens and
//! comments out again.

mod layout;
pub mod marks;
mod spacing;

use roboscript::compiler::diagnostic::Diagnostic;
use roboscript::compiler::diagnostic::tools::ToolProblem;
use roboscript::compiler::source::{FileId, Span};
use roboscript::compiler::syntax::{self, Token};

/// Formats text whose line endings are `\n`, or returns the errors that prevent it.
pub fn format(text: &str) -> Result<String, Vec<Diagnostic>> {
    let tree = parse(text)?;
    let tokens = syntax::tokens(text);
    let formatted = layout::write(text, &tokens, &marks::mark(text, &tokens, &tree));
    if formatted != text {
        verify(text, &tokens, &formatted).map_err(|at| {
            let span = Span::new(FileId(0), at, at);
            vec![Diagnostic::new(span, ToolProblem::FormattingChangesMeaning)]
        })?;
    }
    Ok(formatted)
}

fn parse(text: &str) -> Result<syntax::ast::File, Vec<Diagnostic>> {
    let mut parsed = syntax::parse(FileId(0), text);
    parsed.diagnostics.retain(Diagnostic::is_error);
    if parsed.diagnostics.is_empty() {
        Ok(parsed.file)
    } else {
        Err(parsed.diagnostics)
    }
}

/// Checks that formatting kept every token. Fails with the offset of the first one that it did not.
fn verify(text: &str, tokens: &[Token], formatted: &str) -> Result<(), usize> {
    let mut written = syntax::tokens(formatted).into_iter();
    for token in tokens {
        let lines = |token: Token, text| token.text(text).lines().map(str::trim_ascii);
        if !written
            .next()
            .is_some_and(|new| lines(new, formatted).eq(lines(*token, text)))
        {
            return Err(token.start);
        }
    }
    if written.next().is_some() || parse(formatted).is_err() {
        Err(0)
    } else {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_safety_net_catches_fused_lost_and_added_tokens() {
        let text = "x = a - -b; // why\n";
        let check = |formatted: &str| verify(text, &syntax::tokens(text), formatted);
        assert_eq!(check("x=a- -b;// why"), Ok(()));
        assert_eq!(check("x = a --b; // why\n"), Err(6));
        assert_eq!(check("x = a - -b;\n"), Err(12));
        assert_eq!(check("x = a - -b; // why\n;"), Err(0));
    }
}
