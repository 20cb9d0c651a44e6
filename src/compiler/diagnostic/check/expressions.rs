//! Mistakes in operators, literals, lambdas and `new`.

use super::a;
use super::conversions::SINGLE_QUOTES;
use crate::compiler::diagnostic::{Problem, Wording};

/// A mistake in an expression other than a name, a call or a conversion.
pub enum ExpressionError {
    VoidValue {
        expression: String,
    },
    IntTooLarge {
        literal: String,
    },
    LongTooLarge {
        literal: String,
    },
    NotIndexable {
        target: String,
        ty: String,
    },
    IncompatibleBranches {
        then: String,
        otherwise: String,
    },
    StepOperand {
        is_increment: bool,
        ty: String,
    },
    UnaryOperand {
        operator: char,
        ty: String,
        advice: Option<OperatorAdvice>,
    },
    BinaryOperands {
        operator: &'static str,
        left: String,
        right: String,
        advice: Option<OperatorAdvice>,
    },
    LambdaParameters {
        expected: String,
    },
    UnexpectedLambda {
        expected: String,
    },
    UntypedLambda,
    ArrayLiteralForList,
    UnexpectedArrayLiteral {
        expected: String,
    },
    BareArrayLiteral {
        array_type: Option<String>,
    },
    UntypedListOf,
    /// `collection` is `List` or `Map`.
    UntypedCollection {
        collection: &'static str,
        expected: Option<String>,
    },
    NoConstructor {
        ty: String,
        advice: Option<NewAdvice>,
    },
    NewInterface {
        name: String,
    },
    NewAbstractClass {
        name: String,
    },
}

impl Problem for ExpressionError {
    fn wording(self) -> Wording {
        match self {
            Self::VoidValue { expression } => {
                Wording::error(format!("`{expression}` gives no value to use here"))
                    .help("it is `void`; call it as a statement of its own")
            }
            Self::IntTooLarge { literal } => {
                Wording::error(format!("`{literal}` is too large for an `int`"))
                    .help("add `L` to make it a `long`")
            }
            Self::LongTooLarge { literal } => {
                Wording::error(format!("`{literal}` is too large for a `long`"))
                    .help("use a `double`")
            }
            Self::NotIndexable { target, ty } => {
                Wording::error(format!("`{target}` is {}, which has no elements", a(&ty)))
                    .help("`[ ]` works on arrays, lists, maps and strings")
            }
            Self::IncompatibleBranches { then, otherwise } => Wording::error(format!(
                "one choice here is {} and the other {}",
                a(&then),
                a(&otherwise)
            ))
            .help("both sides of the `:` need one type"),
            Self::StepOperand { is_increment, ty } => {
                let operator = if is_increment { "++" } else { "--" };
                Wording::error(format!("`{operator}` does not work on {}", a(&ty)))
            }
            Self::UnaryOperand {
                operator,
                ty,
                advice,
            } => Wording::error(format!("`{operator}` does not work on {}", a(&ty)))
                .or_help(advice.map(OperatorAdvice::help)),
            Self::BinaryOperands {
                operator,
                left,
                right,
                advice,
            } => Wording::error(format!(
                "`{operator}` does not work on {} and {}",
                a(&left),
                a(&right)
            ))
            .or_help(advice.map(OperatorAdvice::help)),
            Self::LambdaParameters { expected } => Wording::error(format!(
                "this lambda's parameters do not match `{expected}`"
            )),
            Self::UnexpectedLambda { expected } => Wording::error(format!(
                "{} is needed here, but this is a function",
                a(&expected)
            )),
            Self::UntypedLambda => Wording::error("nothing here says which types this lambda has")
                .help("give the variable a type, as in `func(int) -> int twice = n -> 2 * n;`"),
            Self::ArrayLiteralForList => {
                Wording::error("`{ }` makes an array, not a list").help("write `List.of(...)`")
            }
            Self::UnexpectedArrayLiteral { expected } => Wording::error(format!(
                "`{{ }}` makes an array, but {} is needed",
                a(&expected)
            ))
            .help(format!("for several values, declare it as `{expected}[]`")),
            Self::BareArrayLiteral { array_type } => Wording::error(
                "`{ }` on its own is only for the declaration of an array with a type",
            )
            .help(format!(
                "write it like `new {} {{...}}`",
                array_type.as_deref().unwrap_or("int[]")
            )),
            Self::UntypedListOf => {
                Wording::error("these elements do not say which one type the list holds").help(
                    "assign it to a variable with a type, as in `List<double> items = \
                     List.of(...)`",
                )
            }
            Self::UntypedCollection {
                collection,
                expected,
            } => {
                let message = match expected {
                    Some(expected) => format!(
                        "{} is needed here, but this makes a `{collection}`",
                        a(&expected)
                    ),
                    None => format!(
                        "nothing here says what this {} holds",
                        collection.to_lowercase()
                    ),
                };
                let example = if collection == "Map" {
                    "Map<string, int>"
                } else {
                    "List<double>"
                };
                Wording::error(message).help(format!("name the types, as in `new {example}()`"))
            }
            Self::NoConstructor { ty, advice } => {
                Wording::error(format!("{} is not made with `new`", a(&ty)))
                    .or_help(advice.map(|advice| advice.help(&ty)))
            }
            Self::NewInterface { name } => Wording::error(format!(
                "`{name}` is an interface, so it has no objects of its own"
            ))
            .help("use a class that implements it"),
            Self::NewAbstractClass { name } => Wording::error(format!(
                "`{name}` is abstract, so it has no objects of its own"
            ))
            .help("use a class that extends it"),
        }
    }
}

/// What to write in place of an operator that does not apply to its operands.
pub enum OperatorAdvice {
    LogicalNot,
    /// In `a < b < c`, `first` is `a < b`, `middle` is `b` and `last` is `c`.
    ChainedComparison {
        first: String,
        middle: String,
        operator: &'static str,
        last: String,
    },
    Power,
    CompareTo {
        operator: &'static str,
    },
    SingleQuotes,
    NeverNull {
        ty: String,
    },
    FunctionComparison,
    DotProduct,
    Repeat,
    ParenthesiseSubtraction,
}

impl OperatorAdvice {
    fn help(self) -> String {
        match self {
            Self::LogicalNot => "the opposite of a `boolean` is written with `!`".to_owned(),
            Self::ChainedComparison {
                first,
                middle,
                operator,
                last,
            } => format!("compare twice: `{first} && {middle} {operator} {last}`"),
            Self::Power => "for a power, write `**`".to_owned(),
            Self::CompareTo { operator } => {
                format!("to order texts, write `a.compareTo(b) {operator} 0`")
            }
            Self::SingleQuotes => SINGLE_QUOTES.to_owned(),
            Self::NeverNull { ty } if ty == "vec" || ty == "rect" => format!(
                "a `{ty}` is never `null`; keep a `boolean` beside it that says whether it is set"
            ),
            Self::NeverNull { ty } => format!(
                "{} is never `null`; to see whether a map has a key, use `containsKey`",
                a(&ty)
            ),
            Self::FunctionComparison => "a function can only be compared with `null`".to_owned(),
            Self::DotProduct => "for the dot product, write `a.dot(b)`".to_owned(),
            Self::Repeat => "to repeat a text, write `text.repeat(count)`".to_owned(),
            Self::ParenthesiseSubtraction => "put parentheses around the subtraction".to_owned(),
        }
    }
}

/// How to get a value of a type that has no constructor.
pub enum NewAdvice {
    OmitNew,
    EnumConstant,
    MadeByRobocode,
    Array,
}

impl NewAdvice {
    fn help(self, ty: &str) -> String {
        match self {
            Self::OmitNew => format!("write `{ty}(...)` alone"),
            Self::EnumConstant => format!("use one of its constants: `{ty}.NAME`"),
            Self::MadeByRobocode => "Robocode makes these and hands them to the robot".to_owned(),
            Self::Array => format!("for an array, write `new {ty}[10]`"),
        }
    }
}
