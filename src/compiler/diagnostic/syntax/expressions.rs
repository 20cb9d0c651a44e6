//! Syntax errors in expressions.

use crate::compiler::diagnostic::{Problem, Wording};

/// Types, names and values are quoted as the script spells them.
#[derive(Clone, Copy, Debug)]
pub enum ExpressionProblem<'a> {
    /// `suffix` is `.class`, `[]` or the like, and follows a value.
    NotAfterType {
        suffix: &'a str,
    },
    /// An operator is spelt as in another language, such as `===` or `and`.
    ForeignOperator {
        written: &'a str,
        meant: &'a str,
    },
    /// `=>` may have been meant as a comparison or as a lambda's arrow.
    FatArrow,
    ArrayInSquareBrackets,
    NewWithoutArguments {
        ty: &'a str,
    },
    ArrayWithoutSize {
        element: &'a str,
    },
    ArrayWithSizeAndElements,
    SizeAfterEmptyBrackets {
        element: &'a str,
    },
}

impl Problem for ExpressionProblem<'_> {
    fn wording(self) -> Wording {
        match self {
            Self::NotAfterType { suffix } => {
                Wording::error(format!("`{suffix}` can only follow the name of a class"))
            }
            Self::ForeignOperator { written, meant } => {
                Wording::error(format!("`{written}` is not an operator"))
                    .help(format!("write `{meant}`"))
            }
            Self::FatArrow => Wording::error("`=>` is not an operator")
                .help("write `>=` to compare, or `->` for a lambda"),
            Self::ArrayInSquareBrackets => {
                Wording::error("the elements of an array go between `{` and `}`")
                    .help("write `int[] numbers = {1, 2};`, or `List.of(1, 2)` for a list")
            }
            Self::NewWithoutArguments { ty } => {
                Wording::error("`new` needs `()` or a size after the type")
                    .help(format!("write `new {ty}()` or `new {ty}[10]`"))
            }
            Self::ArrayWithoutSize { element } => {
                Wording::error("a new array needs a size or its elements").help(format!(
                    "write `new {element}[10]` or `new {element}[] {{...}}`"
                ))
            }
            Self::ArrayWithSizeAndElements => {
                Wording::error("a new array has a size or its elements, not both")
                    .help("leave the brackets empty")
            }
            Self::SizeAfterEmptyBrackets { element } => {
                Wording::error("only the last sizes of an array may be left out")
                    .help(format!("write `new {element}[10][]`"))
            }
        }
    }
}
