//! Errors in number, character and string literals.

use crate::compiler::diagnostic::{Problem, Wording};

/// Each `text` is the literal as the script spells it.
#[derive(Clone, Copy, Debug)]
pub enum LiteralProblem<'a> {
    MalformedNumber {
        text: &'a str,
    },
    BadOctalDigit {
        text: &'a str,
    },
    IntOverflow {
        text: &'a str,
    },
    LongOverflow {
        text: &'a str,
    },
    FloatOverflow {
        text: &'a str,
        ty: FloatType,
    },
    FloatUnderflow {
        text: &'a str,
        ty: FloatType,
    },
    /// `as_string` is the same text in double quotes.
    NotOneCharacter {
        as_string: &'a str,
    },
    ShortUnicodeEscape,
    UnknownEscape {
        after_backslash: &'a str,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum FloatType {
    Float,
    Double,
}

impl FloatType {
    fn name(self) -> &'static str {
        match self {
            Self::Float => "float",
            Self::Double => "double",
        }
    }
}

impl Problem for LiteralProblem<'_> {
    fn wording(self) -> Wording {
        match self {
            Self::MalformedNumber { text } => Wording::error(format!("`{text}` is not a number"))
                .help(
                    "numbers look like `12`, `1.5`, `1e3`, `0xFF`, `10L` or `2f`; \
                 to multiply, write `*`",
                ),
            Self::BadOctalDigit { text } => Wording::error(format!(
                "`{text}` starts with 0, which makes it an octal number with no digits 8 or 9"
            ))
            .help("remove the leading 0"),
            Self::IntOverflow { text } => {
                Wording::error(format!("`{text}` is too large for an `int`"))
                    .help(format!("write `{text}L` to make it a `long`"))
            }
            Self::LongOverflow { text } => {
                Wording::error(format!("`{text}` is too large for a `long`"))
                    .help("add `.0` to make it a `double`")
            }
            Self::FloatOverflow { text, ty } => {
                Wording::error(format!("`{text}` is too large for a `{}`", ty.name()))
            }
            Self::FloatUnderflow { text, ty } => Wording::error(format!(
                "`{text}` is too close to zero for a `{}`",
                ty.name()
            )),
            Self::NotOneCharacter { as_string } => {
                Wording::error("single quotes hold exactly one character")
                    .help(format!("put text in double quotes: {as_string}"))
            }
            Self::ShortUnicodeEscape => {
                Wording::error("`\\u` needs four hexadecimal digits").help("for example `\\u00e9`")
            }
            Self::UnknownEscape { after_backslash } => {
                Wording::error(format!("`\\{after_backslash}` is not an escape"))
                    .help("write `\\\\` for a backslash")
            }
        }
    }
}
