//! Reads numbers in the forms that Java's `parseInt` and `parseDouble` take.

use crate::engine::bytecode::builtins::digit;

pub(super) fn whole(text: &[u16], radix: i32) -> Option<i64> {
    let (sign, digits) = match text {
        [0x2D, digits @ ..] => (-1, digits),
        [0x2B, digits @ ..] | digits => (1, digits),
    };
    digits.first()?;
    digits.iter().try_fold(0_i64, |number, &unit| {
        number
            .checked_mul(radix.into())?
            .checked_add(sign * i64::from(digit(unit, radix)?))
    })
}

pub(super) fn float(text: &[u16]) -> Option<f32> {
    read(text, |digits| {
        hexadecimal(digits, f32::MANTISSA_DIGITS, f32::MIN_EXP).map(|it| it as f32)
    })
}

pub(super) fn double(text: &[u16]) -> Option<f64> {
    read(text, |digits| {
        hexadecimal(digits, f64::MANTISSA_DIGITS, f64::MIN_EXP)
    })
}

fn read<T>(text: &[u16], hexadecimal: impl Fn(&str) -> Option<T>) -> Option<T>
where
    T: std::str::FromStr + std::ops::Neg<Output = T>,
{
    let text = String::from_utf16_lossy(text);
    let text = text.trim_matches(|c| c <= ' ');
    if matches!(text.trim_start_matches(['+', '-']), "NaN" | "Infinity") {
        return text.parse().ok();
    }
    let number = text.strip_suffix(['f', 'F', 'd', 'D']).unwrap_or(text);
    let unsigned = number.strip_prefix(['+', '-']).unwrap_or(number);
    if let Some(digits) = unsigned
        .strip_prefix("0x")
        .or_else(|| unsigned.strip_prefix("0X"))
    {
        return hexadecimal(digits).map(|size| if number.starts_with('-') { -size } else { size });
    }
    // Rust also reads words such as `inf`, which Java does not.
    let is_decimal = number
        .bytes()
        .all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte));
    number.parse().ok().filter(|_| is_decimal)
}

/// Reads what follows `0x`, and rounds it to a type with this many binary digits, whose normal
/// numbers start at two to the power `least_exponent - 1`.
fn hexadecimal(text: &str, precision: u32, least_exponent: i32) -> Option<f64> {
    /// Any larger exponent gives zero or infinity, however many digits a string has.
    const LARGEST_EXPONENT: i64 = 1 << 40;
    let (digits, exponent) = text.split_once(['p', 'P'])?;
    let size = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    if size.is_empty() || whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let size = size.chars().try_fold(0_i64, |size, c| {
        Some((10 * size + i64::from(c.to_digit(10)?)).min(LARGEST_EXPONENT))
    })?;
    let mut scale = if exponent.starts_with('-') {
        -size
    } else {
        size
    } - 4 * fraction.len() as i64;

    // Digits that do not fit matter only in whether any is set, which the lowest bit keeps.
    let mut bits = 0_u128;
    for c in whole.chars().chain(fraction.chars()) {
        let digit = u128::from(c.to_digit(16)?);
        if bits >> 64 == 0 {
            bits = bits << 4 | digit;
        } else {
            (bits, scale) = (bits | u128::from(digit != 0), scale + 4);
        }
    }
    let length = i64::from(u128::BITS - bits.leading_zeros());
    let dropped =
        (length.max(i64::from(least_exponent) - scale) - i64::from(precision)).clamp(0, 127);
    let (kept, rest, half) = (
        bits >> dropped,
        bits & ((1 << dropped) - 1),
        (1_u128 << dropped) / 2,
    );
    let rounds_up = rest > half || rest == half && rest != 0 && kept % 2 == 1;
    Some(libm::scalbn(
        (kept + u128::from(rounds_up)) as f64,
        (scale + dropped).clamp(-5000, 5000) as i32,
    ))
}
