//! Pieces of Java: expressions that know when they need parentheses, and literals.

use crate::compiler::typed::{BinaryOp, Constant};
use std::fmt;

/// A class file holds 65,535 bytes of a string constant, and a UTF-16 unit takes up to three.
pub const LONGEST_LITERAL: usize = 20_000;

/// How tightly an expression binds, from the loosest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Assignment,
    Conditional,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Relation,
    Shift,
    Sum,
    Product,
    Prefix,
    Postfix,
    Primary,
}

impl Level {
    /// Of an operator, and of what may stand to its right.
    pub fn of(op: BinaryOp) -> (Level, Level) {
        use BinaryOp::*;
        match op {
            Or => (Level::Or, Level::And),
            And => (Level::And, Level::BitOr),
            BitOr => (Level::BitOr, Level::BitXor),
            BitXor => (Level::BitXor, Level::BitAnd),
            BitAnd => (Level::BitAnd, Level::Equality),
            Equal | NotEqual => (Level::Equality, Level::Relation),
            Less | LessEqual | Greater | GreaterEqual => (Level::Relation, Level::Shift),
            ShiftLeft | ShiftRight | ShiftRightUnsigned => (Level::Shift, Level::Sum),
            Add | Subtract => (Level::Sum, Level::Product),
            Multiply | Divide | Remainder | Power => (Level::Product, Level::Prefix),
        }
    }
}

#[derive(Clone)]
pub struct Code {
    pub text: String,
    pub level: Level,
    /// Java lets it stand as a statement.
    pub is_statement: bool,
}

impl Code {
    pub fn new(level: Level, text: String) -> Code {
        Code {
            text,
            level,
            is_statement: false,
        }
    }

    pub fn atom(text: impl Into<String>) -> Code {
        Code::new(Level::Primary, text.into())
    }

    pub fn effect(level: Level, text: String) -> Code {
        Code {
            text,
            level,
            is_statement: true,
        }
    }

    pub fn call(function: impl fmt::Display, arguments: impl fmt::Display) -> Code {
        Code::effect(Level::Primary, format!("{function}({arguments})"))
    }

    pub fn method(&self, name: &str, arguments: impl fmt::Display) -> Code {
        Code::call(format!("{}.{name}", self.at(Level::Primary)), arguments)
    }

    pub fn field(&self, name: &str) -> Code {
        Code::atom(format!("{}.{name}", self.at(Level::Primary)))
    }

    pub fn cast(&self, ty: &str) -> Code {
        // Java reads `(Object) -1` as a subtraction.
        let is_ambiguous = !["char", "int", "long", "float", "double"].contains(&ty)
            && self.text.starts_with(['+', '-']);
        Code::new(
            Level::Prefix,
            format!(
                "({ty}) {}",
                self.at(if is_ambiguous {
                    Level::Postfix
                } else {
                    Level::Prefix
                })
            ),
        )
    }

    pub fn prefixed(&self, sign: char) -> Code {
        let level = if self.text.starts_with(sign) {
            Level::Postfix
        } else {
            Level::Prefix
        };
        Code::new(Level::Prefix, format!("{sign}{}", self.at(level)))
    }

    pub fn parenthesised(&self) -> Code {
        Code::atom(format!("({})", self.text))
    }

    /// The text, for a place that needs at least this level.
    pub fn at(&self, level: Level) -> String {
        if self.level >= level {
            self.text.clone()
        } else {
            self.parenthesised().text
        }
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

pub fn literal(constant: &Constant) -> Code {
    let special = |class: &str, value: f64| {
        let name = match value {
            f64::INFINITY => "POSITIVE_INFINITY",
            f64::NEG_INFINITY => "NEGATIVE_INFINITY",
            _ => "NaN",
        };
        format!("{class}.{name}")
    };
    let text = match constant {
        Constant::Boolean(truth) => truth.to_string(),
        Constant::Char(unit) => quoted(&[*unit], '\''),
        Constant::Int(number) => number.to_string(),
        Constant::Long(number) => format!("{number}L"),
        Constant::Float(number) if number.is_finite() => format!("{number:?}f"),
        Constant::Float(number) => special("Float", f64::from(*number)),
        Constant::Double(number) if number.is_finite() => format!("{number:?}"),
        Constant::Double(number) => special("Double", *number),
        Constant::String(units) if units.len() > LONGEST_LITERAL => {
            let parts: Vec<String> = units
                .chunks(LONGEST_LITERAL)
                .map(|part| quoted(part, '"'))
                .collect();
            format!("String.join(\"\", {})", parts.join(", "))
        }
        Constant::String(units) => quoted(units, '"'),
    };
    Code::new(
        if text.starts_with('-') {
            Level::Prefix
        } else {
            Level::Primary
        },
        text,
    )
}

pub fn string(text: &str) -> String {
    quoted(&text.encode_utf16().collect::<Vec<u16>>(), '"')
}

/// In ASCII, so that the text is the same whichever encoding a compiler assumes.
fn quoted(units: &[u16], quote: char) -> String {
    let escaped = |&unit: &u16| match u8::try_from(unit).map(char::from) {
        Ok('\n') => "\\n".to_owned(),
        Ok('\r') => "\\r".to_owned(),
        Ok('\t') => "\\t".to_owned(),
        Ok(c) if c == quote || c == '\\' => format!("\\{c}"),
        Ok(c @ ' '..='~') => c.to_string(),
        _ => format!("\\u{unit:04x}"),
    };
    format!(
        "{quote}{}{quote}",
        units.iter().map(escaped).collect::<String>()
    )
}
