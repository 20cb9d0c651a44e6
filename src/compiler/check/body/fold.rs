//! Works out constant expressions, exactly as Java does.

use crate::compiler::typed::{BinaryOp, Constant, Type, UnaryOp};

/// Longer texts are joined at run time, where the heap's limit applies.
const LONGEST_TEXT: usize = 1024;

pub(super) fn convert(value: &Constant, to: &Type) -> Option<Constant> {
    macro_rules! cast {
        ($number:expr) => {
            match to {
                Type::Char => Constant::Char($number as i32 as u16),
                Type::Byte => Constant::Int(($number as i32 as i8).into()),
                Type::Short => Constant::Int(($number as i32 as i16).into()),
                Type::Int => Constant::Int($number as i32),
                Type::Long => Constant::Long($number as i64),
                Type::Float => Constant::Float($number as f32),
                Type::Double => Constant::Double($number as f64),
                _ => return None,
            }
        };
    }
    Some(match *value {
        _ if value.ty() == *to => value.clone(),
        Constant::Char(number) => cast!(number),
        Constant::Int(number) => cast!(number),
        Constant::Long(number) => cast!(number),
        Constant::Float(number) => cast!(number),
        Constant::Double(number) => cast!(number),
        Constant::Boolean(_) | Constant::String(_) => return None,
    })
}

pub(super) fn unary(op: UnaryOp, value: &Constant) -> Option<Constant> {
    Some(match (op, value) {
        (UnaryOp::Plus, _) => value.clone(),
        (UnaryOp::Negate, Constant::Int(number)) => Constant::Int(number.wrapping_neg()),
        (UnaryOp::Negate, Constant::Long(number)) => Constant::Long(number.wrapping_neg()),
        (UnaryOp::Negate, Constant::Float(number)) => Constant::Float(-number),
        (UnaryOp::Negate, Constant::Double(number)) => Constant::Double(-number),
        (UnaryOp::Complement, Constant::Int(number)) => Constant::Int(!number),
        (UnaryOp::Complement, Constant::Long(number)) => Constant::Long(!number),
        (UnaryOp::Not, Constant::Boolean(truth)) => Constant::Boolean(!truth),
        _ => return None,
    })
}

fn compare<T: PartialOrd>(op: BinaryOp, a: T, b: T) -> Option<Constant> {
    Some(Constant::Boolean(match op {
        BinaryOp::Equal => a == b,
        BinaryOp::NotEqual => a != b,
        BinaryOp::Less => a < b,
        BinaryOp::LessEqual => a <= b,
        BinaryOp::Greater => a > b,
        BinaryOp::GreaterEqual => a >= b,
        _ => return None,
    }))
}

/// Returns `None` for what must fail at run time, such as a division by zero.
pub(super) fn binary(op: BinaryOp, left: &Constant, right: &Constant) -> Option<Constant> {
    use BinaryOp::*;
    macro_rules! integral {
        ($a:expr, $b:expr, $unsigned:ty) => {
            match op {
                Add => $a.wrapping_add($b),
                Subtract => $a.wrapping_sub($b),
                Multiply => $a.wrapping_mul($b),
                Divide if $b != 0 => $a.wrapping_div($b),
                Remainder if $b != 0 => $a.wrapping_rem($b),
                BitAnd => $a & $b,
                BitOr => $a | $b,
                BitXor => $a ^ $b,
                ShiftLeft => $a.wrapping_shl($b as u32),
                ShiftRight => $a.wrapping_shr($b as u32),
                ShiftRightUnsigned => ($a as $unsigned).wrapping_shr($b as u32).cast_signed(),
                _ => return compare(op, $a, $b),
            }
        };
    }
    macro_rules! floating {
        ($a:expr, $b:expr) => {
            match op {
                Add => $a + $b,
                Subtract => $a - $b,
                Multiply => $a * $b,
                Divide => $a / $b,
                Remainder => $a % $b,
                _ => return compare(op, $a, $b),
            }
        };
    }
    Some(match (left, right) {
        (&Constant::Int(a), &Constant::Int(b)) => Constant::Int(integral!(a, b, u32)),
        (&Constant::Long(a), &Constant::Long(b)) => Constant::Long(integral!(a, b, u64)),
        (&Constant::Long(a), &Constant::Int(count)) => {
            Constant::Long(integral!(a, i64::from(count), u64))
        }
        (&Constant::Float(a), &Constant::Float(b)) => Constant::Float(floating!(a, b)),
        (&Constant::Double(a), &Constant::Double(b)) => Constant::Double(floating!(a, b)),
        (&Constant::Boolean(a), &Constant::Boolean(b)) => Constant::Boolean(match op {
            And | BitAnd => a & b,
            Or | BitOr => a | b,
            BitXor => a ^ b,
            _ => return compare(op, a, b),
        }),
        _ => return None,
    })
}

/// Concatenates constants. It leaves `float` and `double` to the back ends, which know how they
/// print.
pub(super) fn join<'a>(parts: impl Iterator<Item = Option<&'a Constant>>) -> Option<Constant> {
    let mut text: Vec<u16> = Vec::new();
    for part in parts {
        match part? {
            Constant::String(part) if part.len() <= LONGEST_TEXT => text.extend_from_slice(part),
            Constant::Char(unit) => text.push(*unit),
            Constant::Boolean(truth) => text.extend(truth.to_string().encode_utf16()),
            Constant::Int(number) => text.extend(number.to_string().encode_utf16()),
            Constant::Long(number) => text.extend(number.to_string().encode_utf16()),
            _ => return None,
        }
        if text.len() > LONGEST_TEXT {
            return None;
        }
    }
    Some(Constant::String(text.into()))
}
