//! Conversion between numbers and words, and the arithmetic in which Java differs from Rust.

pub(crate) trait Word: Copy {
    fn from_word(word: u64) -> Self;
    fn to_word(self) -> u64;
}

macro_rules! words {
    ($($ty:ty: $word:ident => $from:expr, $value:ident => $to:expr;)*) => {$(
        impl Word for $ty {
            #[inline(always)]
            fn from_word($word: u64) -> $ty {
                $from
            }

            #[inline(always)]
            fn to_word(self) -> u64 {
                let $value = self;
                $to
            }
        }
    )*};
}

words! {
    u64: word => word, value => value;
    bool: word => word != 0, value => value.into();
    u16: word => word as u16, value => value.into();
    i32: word => word as i32, value => value as u64;
    i64: word => word as i64, value => value as u64;
    f32: word => f64::from_bits(word) as f32, value => f64::from(value).to_bits();
    f64: word => f64::from_bits(word), value => value.to_bits();
}

/// Sets a bit above the colour's own, so that no colour is 0, which is null.
pub(crate) fn colour_word(argb: u32) -> u64 {
    1 << 32 | u64::from(argb)
}

/// Works like Java's `Math.min`: the result is NaN if either number is, and -0.0 is less than 0.0.
#[inline(always)]
pub(crate) fn min(a: f64, b: f64) -> f64 {
    if a == b {
        f64::from_bits(a.to_bits() | b.to_bits())
    } else if a < b || a.is_nan() {
        a
    } else {
        b
    }
}

#[inline(always)]
pub(crate) fn max(a: f64, b: f64) -> f64 {
    if a == b {
        f64::from_bits(a.to_bits() & b.to_bits())
    } else if a > b || a.is_nan() {
        a
    } else {
        b
    }
}

/// Computes `a % b`. Most angles are in range or one turn out, and those cases avoid the slow
/// `fmod`.
#[inline]
pub(crate) fn remainder(a: f64, b: f64) -> f64 {
    let (size, step) = (a.abs(), b.abs());
    if size < step {
        a
    } else if size < 2.0 * step {
        (size - step).copysign(a)
    } else {
        libm::fmod(a, b)
    }
}

/// Orders as `Double.compare` does: -0.0 before 0.0, and every NaN last.
#[inline]
pub(crate) fn sort_key(number: f64) -> i64 {
    let bits = if number.is_nan() {
        f64::NAN.abs()
    } else {
        number
    }
    .to_bits() as i64;
    bits ^ ((bits >> 63) as u64 >> 1) as i64
}

/// Works like `Double.doubleToLongBits`, for which every NaN is the same.
pub(crate) fn double_bits(number: f64) -> u64 {
    if number.is_nan() {
        0x7FF8 << 48
    } else {
        number.to_bits()
    }
}

pub(crate) fn float_bits(number: f32) -> i32 {
    if number.is_nan() {
        0x7FC0 << 16
    } else {
        number.to_bits() as i32
    }
}
