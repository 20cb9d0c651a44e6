//! Writes concatenations, and the conversion of any value to text.

use super::code::{Code, LONGEST_LITERAL, Precedence};
use super::helpers::Fixed;
use super::types::components;
use super::writer::Writer;
use crate::compiler::typed::*;

impl Writer<'_> {
    /// Writes a value that Java's `+` and `println` turn into the same text as the script does.
    /// Also tells whether the result is a `String`.
    pub fn printable(&mut self, expr: &Expr) -> (Code, bool) {
        let code = self.standalone(expr);
        match &expr.ty {
            Type::String => (code, true),
            Type::Boolean
            | Type::Char
            | Type::Byte
            | Type::Short
            | Type::Int
            | Type::Long
            | Type::Enum(_)
            | Type::Vec
            | Type::Rect => (code, false),
            ty => {
                let host = host_name(ty)
                    .map(|name| format!(", \"{name}\""))
                    .unwrap_or_default();
                (
                    self.class(Fixed::Text)
                        .method("of", format!("{code}{host}")),
                    true,
                )
            }
        }
    }

    pub fn concatenation(&mut self, parts: &[Expr]) -> Code {
        let length = |part: &Expr| {
            if let Some(Constant::String(text)) = &part.constant {
                text.len()
            } else {
                0
            }
        };
        // Java would join these constants into one that no class file can hold.
        let is_long = parts.iter().map(length).sum::<usize>() > LONGEST_LITERAL;
        let mut text = String::new();
        let mut has_string = false;
        for (number, part) in parts.iter().enumerate() {
            if number > 0 {
                text += &self.gap(parts[number - 1].span.end, part.span, " ");
                text += "+ ";
            }
            let (mut code, is_string) = self.printable(part);
            if parts.len() == 1 {
                let is_text = is_string && part.ty != Type::String;
                return if is_text {
                    code
                } else {
                    Code::call("String.valueOf", code)
                };
            }
            if is_long {
                code = Code::call("String.valueOf", code);
            }
            has_string |= is_string && number < 2;
            let is_sum = code.precedence == Precedence::Sum && number == 0;
            text += &code.operand_of(if is_sum && is_string {
                Precedence::Sum
            } else {
                Precedence::Product
            });
        }
        Code::new(
            Precedence::Sum,
            if has_string {
                text
            } else {
                format!("\"\" + {text}")
            },
        )
    }
}

/// Returns the name of the first of Robocode's types that a value of this type may hold.
fn host_name(ty: &Type) -> Option<String> {
    match ty {
        Type::Host(_) => Some(ty.builtin_name()),
        Type::Func(_) => None,
        _ => components(ty).into_iter().find_map(host_name),
    }
}
