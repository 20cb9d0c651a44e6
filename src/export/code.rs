//! Pieces of Java: expressions that know when they need parentheses, and literals.

use crate::compiler::typed::{BinaryOp, Constant};
use std::fmt;

/// A class file holds 65,535 bytes of a string constant, and a UTF-16 unit takes up to three.
pub const LONGEST_LITERAL: usize = 20_000;

/// How tightly an expression binds, from the loosest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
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

impl Precedence {
    /// Returns the precedence of an operator, and the least that its right operand may have.
    pub fn of(op: BinaryOp) -> (Precedence, Precedence) {
        use BinaryOp::*;
        match op {
            Or => (Precedence::Or, Precedence::And),
            And => (Precedence::And, Precedence::BitOr),
            BitOr => (Precedence::BitOr, Precedence::BitXor),
            BitXor => (Precedence::BitXor, Precedence::BitAnd),
            BitAnd => (Precedence::BitAnd, Precedence::Equality),
            Equal | NotEqual => (Precedence::Equality, Precedence::Relation),
            Less | LessEqual | Greater | GreaterEqual => (Precedence::Relation, Precedence::Shift),
            ShiftLeft | ShiftRight | ShiftRightUnsigned => (Precedence::Shift, Precedence::Sum),
            Add | Subtract => (Precedence::Sum, Precedence::Product),
            Multiply | Divide | Remainder | Power => (Precedence::Product, Precedence::Prefix),
        }
    }
}

#[derive(Clone)]
pub struct Code {
    pub text: String,
    pub precedence: Precedence,
    /// Java accepts this expression as a statement.
    pub is_statement: bool,
}

impl Code {
    pub fn new(precedence: Precedence, text: String) -> Code {
        Code {
            text,
            precedence,
            is_statement: false,
        }
    }

    pub fn atom(text: impl Into<String>) -> Code {
        Code::new(Precedence::Primary, text.into())
    }

    pub fn effect(precedence: Precedence, text: String) -> Code {
        Code {
            text,
            precedence,
            is_statement: true,
        }
    }

    pub fn call(function: impl fmt::Display, arguments: impl fmt::Display) -> Code {
        Code::effect(Precedence::Primary, format!("{function}({arguments})"))
    }

    pub fn method(&self, name: &str, arguments: impl fmt::Display) -> Code {
        Code::call(
            format!("{}.{name}", self.operand_of(Precedence::Primary)),
            arguments,
        )
    }

    pub fn field(&self, name: &str) -> Code {
        Code::atom(format!("{}.{name}", self.operand_of(Precedence::Primary)))
    }

    pub fn cast(&self, ty: &str) -> Code {
        // Java reads `(Object) -1` as a subtraction.
        let is_ambiguous = !["char", "byte", "short", "int", "long", "float", "double"]
            .contains(&ty)
            && self.text.starts_with(['+', '-']);
        let operand = self.operand_of(if is_ambiguous {
            Precedence::Postfix
        } else {
            Precedence::Prefix
        });
        Code::new(Precedence::Prefix, format!("({ty}) {operand}"))
    }

    pub fn prefixed(&self, sign: char) -> Code {
        let precedence = if self.text.starts_with(sign) {
            Precedence::Postfix
        } else {
            Precedence::Prefix
        };
        Code::new(
            Precedence::Prefix,
            format!("{sign}{}", self.operand_of(precedence)),
        )
    }

    pub fn parenthesised(&self) -> Code {
        Code::atom(format!("({})", self.text))
    }

    /// Returns the text, in parentheses unless it binds at least this tightly.
    pub fn operand_of(&self, precedence: Precedence) -> String {
        if self.precedence >= precedence {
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

/// Returns `<A, B>`, or nothing if there are no names.
pub fn angle_brackets(names: impl IntoIterator<Item = String>) -> String {
    let names: Vec<String> = names.into_iter().collect();
    if names.is_empty() {
        String::new()
    } else {
        format!("<{}>", names.join(", "))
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
            Precedence::Prefix
        } else {
            Precedence::Primary
        },
        text,
    )
}

pub fn string(text: &str) -> String {
    quoted(&text.encode_utf16().collect::<Vec<u16>>(), '"')
}

/// The result is ASCII, so that it means the same whichever encoding a compiler assumes.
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
