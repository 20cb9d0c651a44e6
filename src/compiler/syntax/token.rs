//! The tokens of a text, comments included.

use pest::Parser;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/tokens.pest"]
struct TokenParser;

/// These words cannot be names. `array`, `func`, `try`, `when` and type names are not among them.
pub const KEYWORDS: [&str; 31] = [
    "abstract",
    "break",
    "case",
    "class",
    "continue",
    "default",
    "do",
    "else",
    "enum",
    "extends",
    "false",
    "final",
    "for",
    "if",
    "implements",
    "import",
    "instanceof",
    "interface",
    "new",
    "null",
    "package",
    "private",
    "protected",
    "public",
    "return",
    "static",
    "super",
    "switch",
    "this",
    "true",
    "while",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Name,
    Keyword,
    Number,
    String,
    Character,
    /// An operator or punctuation. The longest match wins, so the `>>` that ends a nested type is
    /// one token.
    Symbol,
    LineComment,
    BlockComment,
    UnclosedComment,
    /// A string or character that runs to the end of its line, or a text block to the file's.
    UnclosedQuote,
    CurlyQuoted,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: TokenKind,
    /// `start` and `end` are byte offsets.
    pub start: usize,
    pub end: usize,
}

impl Token {
    pub fn text(self, source: &str) -> &str {
        &source[self.start..self.end]
    }

    pub fn is_comment(self) -> bool {
        matches!(
            self.kind,
            TokenKind::LineComment | TokenKind::BlockComment | TokenKind::UnclosedComment
        )
    }
}

pub fn tokens(text: &str) -> Vec<Token> {
    let pairs = TokenParser::parse(Rule::tokens, text).expect("the token grammar accepts any text");
    pairs
        .filter_map(|pair| {
            let span = pair.as_span();
            let kind = match pair.as_rule() {
                Rule::word if KEYWORDS.binary_search(&span.as_str()).is_ok() => TokenKind::Keyword,
                Rule::word => TokenKind::Name,
                Rule::number => TokenKind::Number,
                Rule::string | Rule::text_block => TokenKind::String,
                Rule::character => TokenKind::Character,
                Rule::symbol => TokenKind::Symbol,
                Rule::line_comment => TokenKind::LineComment,
                Rule::block_comment => TokenKind::BlockComment,
                Rule::unclosed_comment => TokenKind::UnclosedComment,
                Rule::unclosed_string | Rule::unclosed_character | Rule::unclosed_text_block => {
                    TokenKind::UnclosedQuote
                }
                Rule::curly_quoted => TokenKind::CurlyQuoted,
                Rule::unknown => TokenKind::Unknown,
                _ => return None,
            };
            Some(Token {
                kind,
                start: span.start(),
                end: span.end(),
            })
        })
        .collect()
}
