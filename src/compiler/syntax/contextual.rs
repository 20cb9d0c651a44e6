//! Tells Java's unreserved keywords from names that are spelt the same. Scripts were free to call
//! something `try` or `byte` before those words meant anything, and Java may call a method `when`.

use super::{Token, TokenKind};
use rustc_hash::{FxHashMap, FxHashSet};

/// Changes the first byte of each such word that is a name, so that the grammar sees no keyword.
/// The tree takes its names from the original text.
pub(super) fn disguise_names(text: &str, code: &[Token], prepared: &mut [u8]) {
    let words = Words::new(text, code);
    let mut depth: usize = 0;
    for (at, token) in code.iter().enumerate() {
        match token.text(text) {
            "{" => depth += 1,
            "}" => depth = depth.saturating_sub(1),
            // The words of a `#` comment have been blanked already.
            word if is_contextual(word)
                && prepared[token.start] != b' '
                && words.is_name(at, depth) =>
            {
                prepared[token.start] = b'_';
            }
            _ => {}
        }
    }
}

fn is_contextual(word: &str) -> bool {
    matches!(
        word,
        "assert"
            | "byte"
            | "catch"
            | "finally"
            | "native"
            | "record"
            | "sealed"
            | "short"
            | "strictfp"
            | "synchronized"
            | "throw"
            | "transient"
            | "try"
            | "volatile"
            | "when"
            | "yield"
    )
}

/// What a pair of parentheses after one of the words is like.
#[derive(Clone, Copy, Default)]
struct Parentheses {
    /// This is the index of the `)`, if there is one.
    close: Option<usize>,
    has_comma: bool,
}

struct Words<'a> {
    text: &'a str,
    code: &'a [Token],
    /// The file declares a type, a function or a variable with each of these names.
    types: FxHashSet<&'a str>,
    functions: FxHashSet<&'a str>,
    variables: FxHashSet<&'a str>,
    /// The key is the index of the word before the `(`.
    parentheses: FxHashMap<usize, Parentheses>,
}

impl<'a> Words<'a> {
    fn new(text: &'a str, code: &'a [Token]) -> Words<'a> {
        let mut words = Words {
            text,
            code,
            types: FxHashSet::default(),
            functions: FxHashSet::default(),
            variables: FxHashSet::default(),
            parentheses: FxHashMap::default(),
        };
        // Each open bracket has the index of the token before it.
        let mut open: Vec<usize> = Vec::new();
        for at in 0..code.len() {
            match words.text_at(at) {
                "(" | "[" | "{" => open.push(at.wrapping_sub(1)),
                ")" | "]" | "}" => {
                    if let Some(pair) = open.pop().and_then(|word| words.parentheses.get_mut(&word))
                    {
                        pair.close = Some(at);
                    }
                }
                "," => {
                    if let Some(pair) = open.last().and_then(|word| words.parentheses.get_mut(word))
                    {
                        pair.has_comma = true;
                    }
                }
                word if is_contextual(word) => words.note(at),
                _ => {}
            }
        }
        words
    }

    /// Returns an empty text beyond either end of the file.
    fn text_at(&self, at: usize) -> &'a str {
        self.code.get(at).map_or("", |token| token.text(self.text))
    }

    fn note(&mut self, at: usize) {
        let before = at.wrapping_sub(1);
        let (previous, word, next) = (self.text_at(before), self.text_at(at), self.text_at(at + 1));
        let follows_type = matches!(previous, "]" | ">" | ">>" | ">>>" | "...")
            || self
                .code
                .get(before)
                .is_some_and(|token| token.kind == TokenKind::Name);
        if next == "(" {
            self.parentheses.insert(at, Parentheses::default());
        }
        let is_variable = match next {
            "=" | "->" | ";" => true,
            "," | ":" => follows_type || previous == "," || previous == "(",
            ")" => follows_type || previous == "," || self.text_at(at + 2) == "->",
            _ => false,
        };
        if matches!(previous, "class" | "interface" | "enum") {
            self.types.insert(word);
        } else if follows_type && next == "(" {
            self.functions.insert(word);
        } else if is_variable {
            self.variables.insert(word);
        }
    }

    /// `depth` counts the braces around the word.
    fn is_name(&self, at: usize, depth: usize) -> bool {
        let (word, next) = (self.text_at(at), self.text_at(at + 1));
        let parentheses = self.parentheses.get(&at).copied().unwrap_or_default();
        let after_parentheses = parentheses
            .close
            .map_or("", |close| self.text_at(close + 1));
        let may_be_call = next == "(" && self.functions.contains(word);
        let starts_value = self.code.get(at + 1).is_some_and(|token| match next {
            "(" | "!" | "~" | "-" | "+" => true,
            "++" | "--" => !self.variables.contains(word),
            _ => token.kind != TokenKind::Symbol && next != "instanceof",
        });
        let is_operand = matches!(next, "-" | "+") && self.variables.contains(word);
        self.types.contains(word)
            || match word {
                "byte" | "short" => self.variables.contains(word),
                "when" => depth > 0 && may_be_call,
                "try" | "catch" | "finally" => {
                    next != "{" && (next != "(" || (may_be_call && after_parentheses != "{"))
                }
                "synchronized" => next == "(" && after_parentheses != "{",
                "assert" if next == "(" => {
                    may_be_call || parentheses.has_comma || matches!(after_parentheses, ";" | "")
                }
                "assert" | "throw" | "yield" => may_be_call || is_operand || !starts_value,
                _ => false,
            }
    }
}
