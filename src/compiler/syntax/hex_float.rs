//! Reads hexadecimal floating-point numbers, such as `0x1.8p3`.

/// The number is `mantissa` times two to the power `exponent`.
pub(super) struct HexFloat {
    /// The lowest bit is also set if any digit beyond it was not zero, so that ties round right.
    mantissa: u64,
    exponent: i64,
}

impl HexFloat {
    /// Reads the lower-case text between the `0x` and any suffix.
    pub fn parse(text: &str) -> Option<HexFloat> {
        let (digits, power) = text.split_once('p')?;
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        let mut number = HexFloat {
            mantissa: 0,
            exponent: i64::from(power.parse::<i32>().ok()?) - 4 * fraction.len() as i64,
        };
        for digit in whole.chars().chain(fraction.chars()) {
            let digit = u64::from(digit.to_digit(16)?);
            if number.mantissa >> 60 == 0 {
                number.mantissa = number.mantissa << 4 | digit;
            } else {
                number.mantissa |= u64::from(digit != 0);
                number.exponent += 4;
            }
        }
        Some(number)
    }

    pub fn is_zero(&self) -> bool {
        self.mantissa == 0
    }

    pub fn to_double(&self) -> f64 {
        self.rounded(f64::MANTISSA_DIGITS, f64::MIN_EXP)
    }

    pub fn to_float(&self) -> f32 {
        self.rounded(f32::MANTISSA_DIGITS, f32::MIN_EXP) as f32
    }

    /// Rounds half to even, for a type with `precision` bits and the given least normal exponent.
    fn rounded(&self, precision: u32, least_exponent: i32) -> f64 {
        let length = i64::from(u64::BITS - self.mantissa.leading_zeros());
        let lowest_bit =
            (self.exponent + length).max(i64::from(least_exponent)) - i64::from(precision);
        let dropped = (lowest_bit - self.exponent).clamp(0, 100);
        let whole = u128::from(self.mantissa);
        let (kept, rest, unit) = (whole >> dropped, whole % (1 << dropped), 1 << dropped);
        let rounds_up = 2 * rest > unit || (2 * rest == unit && kept % 2 == 1);
        // Doubling and halving are exact, because the result has been rounded to fit.
        let exponent = (self.exponent + dropped).clamp(-1_200, 1_200);
        let factor = if exponent < 0 { 0.5 } else { 2.0 };
        (0..exponent.abs()).fold((kept + u128::from(rounds_up)) as f64, |value, _| {
            value * factor
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn extremes_and_ties_round_as_in_java() {
        let read = |text: &str| HexFloat::parse(text).unwrap();
        assert_eq!(read("1.8p1").to_double(), 3.0);
        assert_eq!(read("1.fffffffffffffp1023").to_double(), f64::MAX);
        assert_eq!(read("1.fffffffffffff8p1023").to_double(), f64::INFINITY);
        assert_eq!(read("0.0000000000001p-1022").to_double().to_bits(), 1);
        assert_eq!(read("1p-1075").to_double(), 0.0);
        assert_eq!(read("1.000001p0").to_float(), 1.0);
        assert_eq!(
            read("1.00000100000000000000001p0").to_float(),
            1.0 + f32::EPSILON
        );
        assert_eq!(read("1p-149").to_float().to_bits(), 1);
        assert!(HexFloat::parse(".p1").is_none());
    }
}
