//! Reads the values of number, character and string tokens.

use super::ast::Literal;
use super::hex_float::HexFloat;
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

    if radix == 16 && body.contains('p') {
        return hexadecimal(&body, text, span).unwrap_or_else(|| Err(malformed()));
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
    let is_zero = !digits
        .split('e')
        .next()?
        .contains(|c: char| matches!(c, '1'..='9'));
    Some(floating(double, float, is_zero, text, span))
}

/// Reads a hexadecimal floating-point literal, or returns `None` if it is malformed.
fn hexadecimal(body: &str, text: &str, span: Span) -> Option<LiteralResult> {
    let number = HexFloat::parse(body.strip_suffix(['f', 'd']).unwrap_or(body))?;
    Some(floating(
        number.to_double(),
        number.to_float(),
        number.is_zero(),
        text,
        span,
    ))
}

/// Picks the value that the literal's suffix asks for, and checks that it is in range.
fn floating(
    double: f64,
    float: f32,
    is_written_as_zero: bool,
    text: &str,
    span: Span,
) -> LiteralResult {
    let (literal, value, ty) = match text.chars().last() {
        Some('f' | 'F') => (Literal::Float(float), f64::from(float), FloatType::Float),
        Some('d' | 'D') => (Literal::Double(double), double, FloatType::Double),
        _ => (Literal::Decimal(double, float), double, FloatType::Double),
    };
    let problem = match value {
        f64::INFINITY => LiteralProblem::FloatOverflow { text, ty },
        0.0 if !is_written_as_zero => LiteralProblem::FloatUnderflow { text, ty },
        _ => return Ok(literal),
    };
    Err(refuse(span, problem))
}

pub(super) fn string(text: &str, span: Span) -> LiteralResult {
    if text.contains('\n') {
        return text_block(text, span).map(Literal::String);
    }
    unescape(&text[1..text.len() - 1], span.start as usize + 1, span).map(Literal::String)
}

/// Removes the indentation that all lines share and the spaces that end them, and then reads the
/// escapes.
fn text_block(text: &str, span: Span) -> Result<Vec<u16>, Box<Diagnostic>> {
    let is_space = |c: char| matches!(c, ' ' | '\t' | '\x0C');
    let opening = text.find('\n').map_or(0, |at| at + 1);
    let lines: Vec<&str> = text[opening..text.len() - 3].split('\n').collect();
    let last = lines.len() - 1;
    let indent = (0..=last)
        .map(|number| (number, lines[number].trim_start_matches(is_space)))
        .filter(|(number, rest)| !rest.is_empty() || *number == last)
        .map(|(number, rest)| lines[number].len() - rest.len())
        .min()
        .unwrap_or(0);
    let mut units: Vec<u16> = Vec::new();
    let mut start = span.start as usize + opening;
    for (number, line) in lines.iter().enumerate() {
        let content = line.get(indent..).unwrap_or("").trim_end_matches(is_space);
        let backslashes = content.len() - content.trim_end_matches('\\').len();
        let is_joined = backslashes % 2 == 1 && number != last;
        units.extend(unescape(
            &content[..content.len() - usize::from(is_joined)],
            start + indent,
            span,
        )?);
        if number != last && !is_joined {
            units.push(u16::from(b'\n'));
        }
        start += line.len() + 1;
    }
    Ok(units)
}

/// Returns a name with its `\u` escapes read.
pub(super) fn name(written: &str) -> String {
    if !written.contains('\\') {
        return written.to_owned();
    }
    unescape(written, 0, Span::default()).map_or_else(
        |_| written.to_owned(),
        |units| String::from_utf16_lossy(&units),
    )
}

pub(super) fn character(text: &str, span: Span) -> LiteralResult {
    match unescape(&text[1..text.len() - 1], span.start as usize + 1, span)?[..] {
        [unit] => Ok(Literal::Char(unit)),
        _ => {
            let quoted = format!("\"{}\"", text[1..text.len() - 1].replace('"', "\\\""));
            let error =
                Diagnostic::new(span, LiteralProblem::NotOneCharacter { as_string: &quoted });
            Err(Box::new(error.fix(span, quoted)))
        }
    }
}

/// Reads `text`, which starts at `offset` in the literal `span`'s file.
fn unescape(text: &str, offset: usize, span: Span) -> Result<Vec<u16>, Box<Diagnostic>> {
    let mut units: Vec<u16> = Vec::new();
    let mut rest = text;
    while let Some((plain, after)) = rest.split_once('\\') {
        units.extend(plain.encode_utf16());
        let Some((unit, length)) = escape(after) else {
            let start = offset + text.len() - after.len() - 1;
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
            let start = text.len() - text.trim_start_matches('u').len();
            let digits = text
                .get(start..start + 4)
                .filter(|digits| digits.chars().all(|c| c.is_ascii_hexdigit()))?;
            return Some((u16::from_str_radix(digits, 16).ok()?, start + 4));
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
