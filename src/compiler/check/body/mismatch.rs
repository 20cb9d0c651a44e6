//! Works out what to tell the author about a value of the wrong type.

use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{ConversionAdvice, Mismatch};
use crate::compiler::typed::{Expr, ExprKind, Type};

impl Checker<'_> {
    pub(super) fn mismatch(&self, value: &Expr, to: &Type) -> Mismatch {
        Mismatch {
            expected: self.type_name(to),
            found: self.type_name(&value.ty),
            value: self.excerpt(value.span).to_owned(),
            advice: self.conversion_advice(value, to),
        }
    }

    /// Offers a cast as the fix for a mismatch between two numeric types.
    pub(super) fn with_cast_fix(
        &self,
        diagnostic: Diagnostic,
        value: &Expr,
        to: &Type,
    ) -> Diagnostic {
        if !value.ty.is_numeric() || !to.is_numeric() {
            return diagnostic;
        }
        let cast = self.cast_text(value, self.sources.text(value.span), to);
        diagnostic.fix(value.span, cast)
    }

    fn conversion_advice(&self, value: &Expr, to: &Type) -> Option<ConversionAdvice> {
        use ConversionAdvice::*;
        let from = &value.ty;
        let cast = self.cast_text(value, self.excerpt(value.span), to);
        Some(match (from, to) {
            _ if from.is_integral() && to.is_numeric() => NarrowWholeNumber { cast },
            _ if from.is_numeric() && to.is_numeric() => DropFraction { cast },
            (_, Type::Boolean) if from.is_numeric() => CompareWithZero,
            (Type::Null, _) => NeverNull,
            (_, Type::Boolean) if from.is_nullable() && *from != Type::Object => CompareWithNull,
            (Type::String, Type::Char) => SingleQuotes,
            (Type::String, _) if to.is_numeric() && value.constant.is_some() => RemoveQuotes,
            (Type::String, Type::Int) => ParseInt,
            (Type::String, Type::Double) => ParseDouble,
            (Type::String, Type::Color) => ColorSyntax,
            (Type::Boolean, _) if to.is_numeric() => BooleanToNumber,
            (Type::Class(_) | Type::Generic(..), Type::List(_) | Type::Map(..))
                if self.is_library_type(from) =>
            {
                LibraryCollection
            }
            (Type::Generic(..), Type::Generic(..)) if from.class() == to.class() => SameElementType,
            _ if self.can_cast(from, to) => Downcast { cast },
            (_, Type::String) => Concatenate,
            (Type::Array(_), Type::Array(_)) | (Type::List(_), Type::List(_)) => SameElementType,
            _ => return None,
        })
    }

    /// Puts a cast before `text`, the source of `value`, with parentheses where they are needed.
    fn cast_text(&self, value: &Expr, text: &str, to: &Type) -> String {
        let ty = self.type_name(to);
        match value.kind {
            ExprKind::Binary(..) | ExprKind::Conditional(..) | ExprKind::Assign(..) => {
                format!("({ty}) ({text})")
            }
            _ => format!("({ty}) {text}"),
        }
    }
}
