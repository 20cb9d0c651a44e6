//! The built-ins that take one or two numbers and give one. The inner loop calls them directly, and
//! the generator does if their arguments are constants.
//! `libm` gives the same results on every system, so a seeded battle is the same everywhere.

use super::numbers::{self, Word, sort_key};
use std::f64::consts::{PI, TAU};

/// Gives nothing only for a division by zero.
pub type Scalar = fn(u64, u64) -> Option<u64>;

macro_rules! of {
    (|$a:ident: $ty:ty| $body:expr) => {
        |word, _| {
            Some(
                {
                    let $a = <$ty>::from_word(word);
                    $body
                }
                .to_word(),
            )
        }
    };
    (|$a:ident, $b:ident: $ty:ty| $body:expr) => {
        |a, b| {
            Some(
                {
                    let ($a, $b) = (<$ty>::from_word(a), <$ty>::from_word(b));
                    $body
                }
                .to_word(),
            )
        }
    };
}

const NEAR: f64 = 0.00001;

pub fn scalar(key: &str) -> Option<Scalar> {
    Some(match key {
        "Math.abs(long)" => of!(|a: i64| a.wrapping_abs()),
        "Math.floorDiv(int,int)" => of!(|a, b: i64| floor_division(a, b)?.0 as i32),
        "Math.floorDiv(long,long)" => of!(|a, b: i64| floor_division(a, b)?.0),
        "Math.floorMod(int,int)" | "Math.floorMod(long,long)" => {
            of!(|a, b: i64| floor_division(a, b)?.1)
        }
        "Math.signum(float)" | "Math.signum(double)" => {
            of!(|a: f64| if a == 0.0 { a } else { a.signum() })
        }
        "Math.copySign(float,float)" | "Math.copySign(double,double)" => {
            of!(|a, b: f64| a.copysign(b))
        }
        "Math.round(float)" => of!(|a: f64| round_half_up(a) as i32),
        "Math.round(double)" => of!(|a: f64| round_half_up(a) as i64),
        "Math.floor(double)" => of!(|a: f64| a.floor()),
        "Math.ceil(double)" => of!(|a: f64| a.ceil()),
        "Math.rint(double)" => of!(|a: f64| a.round_ties_even()),
        "Math.cbrt(double)" => of!(|a: f64| libm::cbrt(a)),
        "Math.exp(double)" => of!(|a: f64| libm::exp(a)),
        "Math.expm1(double)" => of!(|a: f64| libm::expm1(a)),
        "Math.log(double)" => of!(|a: f64| libm::log(a)),
        "Math.log10(double)" => of!(|a: f64| libm::log10(a)),
        "Math.log1p(double)" => of!(|a: f64| libm::log1p(a)),
        "Math.sin(double)" => of!(|a: f64| libm::sin(a)),
        "Math.cos(double)" => of!(|a: f64| libm::cos(a)),
        "Math.tan(double)" => of!(|a: f64| libm::tan(a)),
        "Math.asin(double)" => of!(|a: f64| libm::asin(a)),
        "Math.acos(double)" => of!(|a: f64| libm::acos(a)),
        "Math.atan(double)" => of!(|a: f64| libm::atan(a)),
        "Math.sinh(double)" => of!(|a: f64| libm::sinh(a)),
        "Math.cosh(double)" => of!(|a: f64| libm::cosh(a)),
        "Math.tanh(double)" => of!(|a: f64| libm::tanh(a)),
        "Math.toRadians(double)" => of!(|a: f64| a.to_radians()),
        "Math.toDegrees(double)" => of!(|a: f64| a.to_degrees()),
        "Math.pow(double,double)" => of!(|a, b: f64| power(a, b)),
        "Math.atan2(double,double)" => of!(|a, b: f64| libm::atan2(a, b)),
        "Math.hypot(double,double)" => of!(|a, b: f64| libm::hypot(a, b)),

        "Utils.normalAbsoluteAngle(double)" => of!(|a: f64| absolute(a, TAU)),
        "Utils.normalAbsoluteAngleDegrees(double)" => of!(|a: f64| absolute(a, 360.0)),
        "Utils.normalRelativeAngle(double)" => of!(|a: f64| relative(a, PI)),
        "Utils.normalRelativeAngleDegrees(double)" => of!(|a: f64| relative(a, 180.0)),
        "Utils.normalNearAbsoluteAngle(double)" => of!(|a: f64| snapped(a, TAU)),
        "Utils.normalNearAbsoluteAngleDegrees(double)" => of!(|a: f64| snapped(a, 360.0)),
        "Utils.isNear(double,double)" => of!(|a, b: f64| (a - b).abs() < NEAR),

        "Rules.getTurnRate(double)" => of!(|speed: f64| turn_rate(speed)),
        "Rules.getTurnRateRadians(double)" => of!(|speed: f64| turn_rate(speed).to_radians()),
        "Rules.getWallHitDamage(double)" => {
            of!(|speed: f64| numbers::max(speed.abs() / 2.0 - 1.0, 0.0))
        }
        "Rules.getBulletDamage(double)" => {
            of!(|power: f64| 4.0 * power
                + if power > 1.0 {
                    2.0 * (power - 1.0)
                } else {
                    -0.0
                })
        }
        "Rules.getBulletHitBonus(double)" => of!(|power: f64| 3.0 * power),
        "Rules.getBulletSpeed(double)" => of!(|power: f64| 20.0 - 3.0 * power.clamp(0.1, 3.0)),
        "Rules.getGunHeat(double)" => of!(|power: f64| 1.0 + power / 5.0),

        "Integer.signum(int)" | "Long.signum(long)" => of!(|a: i64| a.signum()),
        "Integer.bitCount(int)" => of!(|a: i32| a.count_ones() as i32),
        "Long.bitCount(long)" => of!(|a: i64| a.count_ones() as i32),
        "Integer.compare(int,int)"
        | "Long.compare(long,long)"
        | "Boolean.compare(boolean,boolean)" => {
            of!(|a, b: i64| a.cmp(&b) as i32)
        }
        "Float.compare(float,float)" | "Double.compare(double,double)" => {
            of!(|a, b: f64| sort_key(a).cmp(&sort_key(b)) as i32)
        }
        "Float.isNaN(float)" | "Double.isNaN(double)" => of!(|a: f64| a.is_nan()),
        "Float.isInfinite(float)" | "Double.isInfinite(double)" => of!(|a: f64| a.is_infinite()),
        "Float.isFinite(float)" | "Double.isFinite(double)" => of!(|a: f64| a.is_finite()),
        "Double.doubleToLongBits(double)" => of!(|a: f64| if a.is_nan() {
            0x7FF8 << 48
        } else {
            a.to_bits()
        }),
        "Double.longBitsToDouble(long)" => of!(|a: u64| a),

        "Character.isDigit(char)" => of!(|c: u16| is_digit(c)),
        "Character.isLetter(char)" => of!(|c: u16| is(c, is_letter)),
        "Character.isLetterOrDigit(char)" => of!(|c: u16| is(c, is_letter) || is_digit(c)),
        "Character.isWhitespace(char)" => of!(|c: u16| is_whitespace(c)),
        "Character.isUpperCase(char)" => of!(|c: u16| is(c, char::is_uppercase)),
        "Character.isLowerCase(char)" => of!(|c: u16| is(c, char::is_lowercase)),
        "Character.toUpperCase(char)" => of!(|c: u16| recased(c, char::to_uppercase)),
        "Character.toLowerCase(char)" => of!(|c: u16| recased(c, char::to_lowercase)),
        _ => return None,
    })
}

/// The quotient, rounded down, and the remainder, which has the divisor's sign.
fn floor_division(a: i64, b: i64) -> Option<(i64, i64)> {
    let (quotient, remainder) = (b != 0).then(|| (a.wrapping_div(b), a.wrapping_rem(b)))?;
    Some(if remainder != 0 && (remainder < 0) != (b < 0) {
        (quotient - 1, remainder + b)
    } else {
        (quotient, remainder)
    })
}

/// Adding a half first would round 0.49999999999999994 up.
fn round_half_up(number: f64) -> f64 {
    let below = number.floor();
    if number - below >= 0.5 {
        below + 1.0
    } else {
        below
    }
}

/// C has 1 for these, and Java NaN.
fn power(base: f64, exponent: f64) -> f64 {
    if base.abs() == 1.0 && !exponent.is_finite() {
        f64::NAN
    } else {
        libm::pow(base, exponent)
    }
}

#[inline]
fn absolute(angle: f64, circle: f64) -> f64 {
    let rest = numbers::remainder(angle, circle);
    if rest >= 0.0 { rest } else { rest + circle }
}

#[inline]
fn relative(angle: f64, half_circle: f64) -> f64 {
    match numbers::remainder(angle, 2.0 * half_circle) {
        rest if rest >= half_circle => rest - 2.0 * half_circle,
        rest if rest < -half_circle => rest + 2.0 * half_circle,
        rest => rest,
    }
}

fn snapped(angle: f64, circle: f64) -> f64 {
    let angle = absolute(angle, circle);
    let mut compass_points = (0..=4).map(|quarters| f64::from(quarters) * circle / 4.0);
    compass_points
        .find(|point| (angle - point).abs() < NEAR)
        .map_or(angle, |point| point % circle)
}

fn turn_rate(speed: f64) -> f64 {
    10.0 - 0.75 * speed.abs()
}

fn is(unit: u16, test: fn(char) -> bool) -> bool {
    char::from_u32(unit.into()).is_some_and(test)
}

fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !c.is_numeric()
}

/// Unicode's decimal digits come in runs of ten; these are the runs' zeros.
fn is_digit(unit: u16) -> bool {
    const ZEROS: [u16; 17] = [
        0x30, 0x660, 0x6F0, 0x7C0, 0x966, 0x9E6, 0xA66, 0xAE6, 0xB66, 0xBE6, 0xC66, 0xCE6, 0xD66,
        0xE50, 0xED0, 0xF20, 0xFF10,
    ];
    ZEROS.iter().any(|&zero| unit.wrapping_sub(zero) < 10)
}

/// Java leaves out the spaces that do not break a line, and adds four separators.
fn is_whitespace(unit: u16) -> bool {
    (0x1C..=0x1F).contains(&unit)
        || !matches!(unit, 0x85 | 0xA0 | 0x2007 | 0x202F) && is(unit, char::is_whitespace)
}

/// A character whose other case is several characters stays as it is.
pub(crate) fn recased<I: ExactSizeIterator<Item = char>>(unit: u16, change: fn(char) -> I) -> u16 {
    let changed = char::from_u32(unit.into())
        .map(change)
        .filter(|all| all.len() == 1)
        .and_then(|mut all| all.next());
    changed
        .and_then(|c| u16::try_from(u32::from(c)).ok())
        .unwrap_or(unit)
}
