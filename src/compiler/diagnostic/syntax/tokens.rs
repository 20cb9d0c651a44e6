//! Errors that show in the tokens alone, before the grammar runs.

use crate::compiler::diagnostic::{Problem, Wording};

#[derive(Clone, Copy, Debug)]
pub enum TokenProblem<'a> {
    UnclosedComment,
    UnclosedString,
    UnclosedTextBlock,
    UnclosedCharacter,
    /// A `\u` escape outside quotes stands for something other than a letter or digit.
    EscapedSymbol,
    /// `straight` is the same text with straight quotes.
    CurlyQuotes {
        straight: &'a str,
    },
    HashComment,
    Backticks,
    UnknownCharacter(char),
    /// A Unicode character resembles the ASCII symbol `meant`.
    Lookalike {
        written: char,
        meant: &'a str,
    },
    LooksLikeRust(RustConstruct),
    LooksLikePython(PythonConstruct<'a>),
    /// `joined` is the same text put together with `+`.
    InterpolatedString {
        joined: Option<&'a str>,
    },
}

/// Syntax that shows a file to be Python.
#[derive(Clone, Copy, Debug)]
pub enum PythonConstruct<'a> {
    Function { name: &'a str },
    Class { name: &'a str },
    From,
}

/// Syntax that shows a `.rs` file to be Rust.
#[derive(Clone, Copy, Debug)]
pub enum RustConstruct {
    Function,
    LetMut,
    Macro,
    Use,
    Derive,
}

impl Problem for TokenProblem<'_> {
    fn wording(self) -> Wording {
        match self {
            Self::UnclosedComment => {
                Wording::error("this comment is never closed").help("end it with `*/`")
            }
            Self::UnclosedString => Wording::error("this string is never closed")
                .help("end it with `\"` on the same line"),
            Self::UnclosedTextBlock => {
                Wording::error("this text block is never closed").help("end it with `\"\"\"`")
            }
            Self::EscapedSymbol => {
                Wording::error("outside quotes, `\\u` can only spell a letter or a digit")
                    .help("type the character itself")
            }
            Self::UnclosedCharacter => Wording::error("this character is never closed")
                .help("end it with `'` on the same line"),
            Self::CurlyQuotes { straight } => {
                Wording::error("these are curly quotes, as a word processor types them")
                    .help(format!("use straight quotes: {straight}"))
            }
            Self::HashComment => {
                Wording::error("`#` does not start a comment").help("comments start with `//`")
            }
            Self::Backticks => Wording::error("a backtick does not start a string")
                .help("put text in double quotes, and join values to it with `+`"),
            Self::UnknownCharacter(character) => {
                // `escape_debug` writes an unprintable character as `\u{...}`.
                let is_visible = character.escape_debug().len() <= 2;
                let shown = if is_visible {
                    format!("the character {character}")
                } else {
                    format!("the invisible character U+{:04X}", u32::from(character))
                };
                Wording::error(format!(
                    "{shown} cannot be used outside strings and comments"
                ))
                .help("remove it")
            }
            Self::Lookalike { written, meant } => {
                let code = u32::from(written);
                Wording::error(format!(
                    "`{written}` (U+{code:04X}) only looks like `{meant}`"
                ))
                .help(format!("type `{meant}` instead"))
            }
            Self::LooksLikePython(construct) => Wording::error(
                "this looks like Python; RoboScript is written like Java",
            )
            .help(format!(
                "{}; every block goes between `{{` and `}}`, and every statement ends with `;`",
                construct.advice()
            )),
            Self::InterpolatedString { joined } => {
                Wording::error("a string cannot have values between `{` and `}`").help(match joined
                {
                    Some(joined) => format!("join the parts with `+`: {joined}"),
                    None => "join the parts with `+`, or write `String.format(\"%.2f\", value)`"
                        .to_owned(),
                })
            }
            Self::LooksLikeRust(construct) => Wording::error(
                "this looks like Rust; RoboScript shares the `.rs` extension but is written \
                 like Java",
            )
            .help(construct.advice()),
        }
    }
}

impl PythonConstruct<'_> {
    fn advice(self) -> String {
        match self {
            Self::Function { name } => format!("write `void {name}() {{ ... }}`"),
            Self::Class { name } => format!("write `class {name} {{ ... }}`"),
            Self::From => "the robot's calls and `Math` need no import, and a robot starts at `void main() { ... }`".to_owned(),
        }
    }
}

impl RustConstruct {
    fn advice(self) -> &'static str {
        match self {
            Self::Function => "a function starts with its result type: `void main() { ... }`",
            Self::LetMut => "declare a variable as `int count = 0;` or `var count = 0;`",
            Self::Macro => "there are no macros: write `println(\"x is \" + x);`",
            Self::Use => {
                "the robot's methods need no import; a module is loaded with `import gun;`"
            }
            Self::Derive => "a type of your own is a `class`, as in Java",
        }
    }
}
