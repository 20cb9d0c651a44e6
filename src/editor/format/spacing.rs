//! Decides whether a space goes between two tokens on one line.

use super::marks::{Marked, Role};
use roboscript::compiler::syntax::TokenKind;

pub fn has_space(left: &Marked<'_>, right: &Marked<'_>) -> bool {
    // The type parameters of a method stand apart from its modifiers.
    let follows_modifier =
        right.text == "<" && (left.role == Role::Keyword || left.token.kind == TokenKind::Keyword);
    would_fuse(left, right)
        || follows_modifier
        || !(hugs_next(left) || hugs_previous(right) || belong_together(left, right))
}

pub fn hugs_next(token: &Marked<'_>) -> bool {
    matches!(
        (token.text, token.role),
        ("(" | "[" | "." | "@" | "::", _)
            | (_, Role::Prefix | Role::CallAngle)
            | ("-", Role::Keyword)
    ) || matches!(
        (token.text, token.role),
        ("{", Role::ArrayBrace) | ("<", Role::Angle)
    )
}

pub fn hugs_previous(token: &Marked<'_>) -> bool {
    matches!(token.text, ")" | "[" | "]" | "," | ";" | "." | "::" | "...")
        || matches!(
            token.role,
            Role::Postfix | Role::LabelEnd | Role::Angle | Role::CallAngle
        )
        || matches!(
            (token.text, token.role),
            ("}", Role::ArrayBrace) | ("-", Role::Keyword)
        )
}

/// No space goes inside an empty block, or between a callee and its arguments.
fn belong_together(left: &Marked<'_>, right: &Marked<'_>) -> bool {
    match (left.text, right.text) {
        ("{", "}") => true,
        (_, "(")
            if right.anchor.is_some() || matches!(left.role, Role::Keyword | Role::CastEnd) =>
        {
            false
        }
        ("this" | "super" | ")" | "]", "(") => true,
        (_, "(") => left.token.kind == TokenKind::Name || left.role == Role::Angle,
        _ => false,
    }
}

/// Some tokens would fuse without a space: `- -x` must not become `--x`.
fn would_fuse(left: &Marked<'_>, right: &Marked<'_>) -> bool {
    match left.text {
        "+" | "-" => right.text.starts_with(left.text),
        ">" | ">>" => right.text.starts_with('>'),
        _ => left.token.kind == TokenKind::Number && right.text == ".",
    }
}
