//! Reads the values of number, character and string tokens.

use super::ast::Literal;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::{FloatType, LiteralProblem};
use crate::compiler::source::Span;

type LiteralResult = Result<Literal, Box<Diagnostic>>;

fn refuse(span: Span, problem: LiteralProblem<'_>) -> Box<Diagnostic> {
    Box::new(Diagnostic::new(span, problem))
}

pub(super) fn number(text: &str, span: Span) -> LiteralResult {
    let malformed = || refuse(span, LiteralProblem::MalformedNumber { text });
    let lower = text.to_ascii_lowercase();
    let (radix, body) = match lower.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, lower.as_str()),
    };
    // An underscore must have a digit on each side.
    let is_digit = |c: char| c.is_digit(radix);
    let separates_digits = |(at, _): (usize, &str)| {
        body[..at].ends_with(|c| c == '_' || is_digit(c))
            && body[at + 1..].starts_with(|c| c == '_' || is_digit(c))
    };
    if !body.match_indices('_').all(separates_digits) {
        return Err(malformed());
    }
    let body = body.replace('_', "");
    if radix == 10 && body.contains(['.', 'e', 'f', 'd']) {
        return decimal(&body, text, span).unwrap_or_else(|| Err(malformed()));
    }

    let (digits, is_long) = body
        .strip_suffix('l')
        .map_or((body.as_str(), false), |digits| (digits, true));
    if digits.is_empty() || !digits.chars().all(is_digit) {
        return Err(malformed());
    }
    let radix = if radix == 10 && digits.len() > 1 && digits.starts_with('0') {
        8
    } else {
        radix
    };
    if radix == 8 && digits.contains(['8', '9']) {
        return Err(refuse(span, LiteralProblem::BadOctalDigit { text }));
    }
    // Outside base 10 a literal is a bit pattern, so it may reach into the sign bit.
    match (u64::from_str_radix(digits, radix), is_long, radix == 10) {
        (Ok(value), false, true) if value <= 1 << 31 => Ok(Literal::Int(value as i64)),
        (Ok(value), false, false) if value < 1 << 32 => Ok(Literal::Int(i64::from(value as i32))),
        (Ok(value), true, true) if value <= 1 << 63 => Ok(Literal::Long(i128::from(value))),
        (Ok(value), true, false) => Ok(Literal::Long(i128::from(value as i64))),
        (Ok(_), false, _) => {
            let error = Diagnostic::new(span, LiteralProblem::IntOverflow { text });
            Err(Box::new(error.fix(span.at_end(), "L")))
        }
        _ => Err(refuse(span, LiteralProblem::LongOverflow { text })),
    }
}

/// Reads a floating-point literal, or returns `None` if it is malformed.
fn decimal(body: &str, text: &str, span: Span) -> Option<LiteralResult> {
    let digits = body.strip_suffix(['f', 'd']).unwrap_or(body);
    let (double, float): (f64, f32) = (digits.parse().ok()?, digits.parse().ok()?);
    let (literal, value, ty) = match body.chars().last()? {
        'f' => (Literal::Float(float), f64::from(float), FloatType::Float),
        'd' => (Literal::Double(double), double, FloatType::Double),
        _ => (Literal::Decimal(double, float), double, FloatType::Double),
    };
    let is_written_as_zero = !digits
        .split('e')
        .next()?
        .contains(|c: char| matches!(c, '1'..='9'));
    let problem = match value {
        f64::INFINITY => LiteralProblem::FloatOverflow { text, ty },
        0.0 if !is_written_as_zero => LiteralProblem::FloatUnderflow { text, ty },
        _ => return Some(Ok(literal)),
    };
    Some(Err(refuse(span, problem)))
}

pub(super) fn string(text: &str, span: Span) -> LiteralResult {
    unescape(text, span).map(Literal::String)
}

pub(super) fn character(text: &str, span: Span) -> LiteralResult {
    match unescape(text, span)?[..] {
        [unit] => Ok(Literal::Char(unit)),
        _ => {
            let quoted = format!("\"{}\"", text[1..text.len() - 1].replace('"', "\\\""));
            let error =
                Diagnostic::new(span, LiteralProblem::NotOneCharacter { as_string: &quoted });
            Err(Box::new(error.fix(span, quoted)))
        }
    }
}

fn unescape(quoted: &str, span: Span) -> Result<Vec<u16>, Box<Diagnostic>> {
    let mut units: Vec<u16> = Vec::new();
    let mut rest = &quoted[1..quoted.len() - 1];
    while let Some((plain, after)) = rest.split_once('\\') {
        units.extend(plain.encode_utf16());
        let Some((unit, length)) = escape(after) else {
            let start = span.end as usize - after.len() - 2;
            let shown: String = after.chars().take(1).collect();
            let problem = match shown.as_str() {
                "u" => LiteralProblem::ShortUnicodeEscape,
                after_backslash => LiteralProblem::UnknownEscape { after_backslash },
            };
            let escape_span = Span::new(span.file, start, start + 1 + shown.len());
            return Err(refuse(escape_span, problem));
        };
        units.push(unit);
        rest = &after[length..];
    }
    units.extend(rest.encode_utf16());
    Ok(units)
}

/// Returns the character that the text after a backslash stands for, and how many bytes spell it.
fn escape(text: &str) -> Option<(u16, usize)> {
    let simple = match text.chars().next()? {
        'n' => b'\n',
        't' => b'\t',
        'r' => b'\r',
        'b' => 8,
        'f' => 12,
        's' => b' ',
        quote @ ('"' | '\'' | '\\') => quote as u8,
        'u' => {
            let digits = text
                .get(1..5)
                .filter(|digits| digits.chars().all(|c| c.is_ascii_hexdigit()))?;
            return Some((u16::from_str_radix(digits, 16).ok()?, 5));
        }
        first @ '0'..='7' => {
            let most = if first <= '3' { 3 } else { 2 };
            let length = text
                .chars()
                .take(most)
                .take_while(|c| c.is_digit(8))
                .count();
            return Some((u16::from_str_radix(&text[..length], 8).ok()?, length));
        }
        _ => return None,
    };
    Some((u16::from(simple), 1))
}
