//! Values of the wrong type, and casts that cannot succeed.

use super::a;
use crate::compiler::diagnostic::{Problem, Wording};

/// A conversion or type test that is not allowed.
pub enum ConversionError {
    InvalidCast { mismatch: Mismatch },

    PointlessInstanceOf { ty: String },
    ImpossibleInstanceOf { found: String, tested: String },
    CompoundResult { result: String, target: String },
}

impl Problem for ConversionError {
    fn wording(self) -> Wording {
        match self {
            Self::InvalidCast { mismatch } => Wording::error(format!(
                "{} cannot be cast to `{}`",
                a(&mismatch.found),
                mismatch.expected
            ))
            .or_help(mismatch.help()),
            Self::PointlessInstanceOf { ty } => Wording::error(format!(
                "this is always {}, so there is nothing to test",
                a(&ty)
            ))
            .help("`instanceof` is for objects of classes, events and `Object`s"),
            Self::ImpossibleInstanceOf { found, tested } => {
                Wording::error(format!("{} can never be {}", a(&found), a(&tested)))
            }
            Self::CompoundResult { result, target } => Wording::error(format!(
                "the result is {}, which does not fit in {}",
                a(&result),
                a(&target)
            )),
        }
    }
}

/// A value whose type does not convert to the one that is needed.
pub struct Mismatch {
    pub expected: String,
    pub found: String,
    /// The source text of the value.
    pub value: String,
    pub advice: Option<ConversionAdvice>,
}

/// How to get a value of the needed type. A `cast` is the value's source text with the cast added.
pub enum ConversionAdvice {
    NarrowWholeNumber { cast: String },
    DropFraction { cast: String },
    Downcast { cast: String },
    CompareWithZero,
    CompareWithNull,
    NeverNull,
    SingleQuotes,
    RemoveQuotes,
    ParseInt,
    ParseDouble,
    ColorSyntax,
    BooleanToNumber,
    LibraryCollection,
    Concatenate,
    SameElementType,
}

pub(super) const SINGLE_QUOTES: &str = "a single character goes in single quotes, as in `'a'`";

impl Problem for Mismatch {
    fn wording(self) -> Wording {
        let (expected, found) = (a(&self.expected), a(&self.found));
        Wording::error(format!("{expected} is needed here, but this is {found}"))
            .or_help(self.help())
    }
}

impl Mismatch {
    fn help(&self) -> Option<String> {
        use ConversionAdvice::*;
        let (found, value) = (&self.found, &self.value);
        Some(match self.advice.as_ref()? {
            NarrowWholeNumber { cast } => {
                format!(
                    "use `{found}` instead, or cast with `{cast}`, which may lose \
                     large values"
                )
            }
            DropFraction { cast } => {
                format!("use `{found}` instead, or cast with `{cast}`, which drops the fraction")
            }
            Downcast { cast } => format!("if you know that it is one, cast it: `{cast}`"),
            CompareWithZero => format!("compare it with something, as in `{value} != 0`"),
            CompareWithNull => format!("compare it with something, as in `{value} != null`"),
            NeverNull => format!("{} always has a value", a(&self.expected)),
            SingleQuotes => SINGLE_QUOTES.to_owned(),
            RemoveQuotes => "a number has no quotes around it".to_owned(),
            ParseInt => format!("to read a number from text, write `Integer.parseInt({value})`"),
            ParseDouble => {
                format!("to read a number from text, write `Double.parseDouble({value})`")
            }
            ColorSyntax => "colours are written `Color.red` or `new Color(255, 0, 0)`".to_owned(),
            BooleanToNumber => "to turn it into a number, write `condition ? 1 : 0`".to_owned(),
            LibraryCollection => format!(
                "in a bare script `{}` is the built-in type; declare this as `{found}`, or copy it with `new`",
                self.expected
            ),
            Concatenate => format!("to turn it into text, write `\"\" + {value}`"),
            SameElementType => "the elements' types must be exactly the same".to_owned(),
        })
    }
}
