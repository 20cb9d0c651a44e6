//! Syntax errors in declarations and in the lines at the top of a file.

use crate::compiler::diagnostic::{Problem, Wording};
use crate::compiler::limits;

#[derive(Clone, Copy, Debug)]
pub enum DeclarationProblem<'a> {
    NameStartsWithDigit,
    ReservedName {
        name: &'a str,
    },
    NameTooLong,
    MissingType,
    /// `word` is `package` or `extends`.
    RepeatedLine {
        word: &'a str,
    },
    /// An `import` is `static` or ends in `.*`.
    PartialImport {
        module: &'a str,
    },
    MisspeltAnnotation {
        written: &'a str,
        meant: &'a str,
    },
    MisplacedOverride,
    /// `modifier` repeats `earlier`, or both set the visibility.
    ConflictingModifier {
        modifier: &'a str,
        earlier: &'a str,
    },
    ModifierNotAllowed {
        modifier: &'a str,
        target: ModifierTarget,
    },
    Native,
    TooManyParameters,
    VariadicNotLast,
    ParameterWithoutName {
        ty: &'a str,
    },
    /// `ty` is the type that was probably meant.
    ParameterWithoutType {
        ty: &'a str,
        name: &'a str,
    },
    StatementInClass,
    NestedFunction {
        name: &'a str,
    },
}

/// What a list of modifiers stands before.
#[derive(Clone, Copy, Debug)]
pub enum ModifierTarget {
    Variable,
    LoopVariable,
    Parameter,
    Enum,
    Function,
    Class,
}

impl Problem for DeclarationProblem<'_> {
    fn wording(self) -> Wording {
        match self {
            Self::NameStartsWithDigit => Wording::error("a name cannot start with a digit"),
            Self::ReservedName { name } => Wording::error(format!(
                "`{name}` is a word of the language and cannot be a name"
            ))
            .help("choose another name"),
            Self::NameTooLong => Wording::error(format!(
                "this name is longer than {} bytes",
                limits::NAME_BYTES
            )),
            Self::MissingType => Wording::error("this declaration has no type")
                .help("put the type before the name, as in `static int count = 0;`"),
            Self::RepeatedLine { word } => {
                Wording::error(format!("a script has only one `{word}` line"))
            }
            Self::PartialImport { module } => {
                Wording::error("a module is imported whole, by its name")
                    .help(format!("write `import {module};`"))
            }
            Self::MisspeltAnnotation { written, meant } => {
                Wording::error(format!("there is no `@{written}`"))
                    .help(format!("did you mean `@{meant}`?"))
            }
            Self::MisplacedOverride => Wording::error("`@Override` goes just before a function"),
            Self::ConflictingModifier { modifier, earlier } => {
                Wording::error(format!("this declaration is already `{earlier}`"))
                    .help(format!("remove `{modifier}`"))
            }
            Self::ModifierNotAllowed { modifier, target } => {
                let target = match target {
                    ModifierTarget::Variable => "a variable",
                    ModifierTarget::LoopVariable => "a loop's variable",
                    ModifierTarget::Parameter => "a parameter",
                    ModifierTarget::Enum => "an enum",
                    ModifierTarget::Function => "a function",
                    ModifierTarget::Class => "a class",
                };
                Wording::error(format!("{target} cannot be `{modifier}`"))
                    .help(format!("remove `{modifier}`"))
            }
            Self::Native => Wording::error("a robot cannot have `native` methods")
                .help("remove `native`, and give the method a body"),
            Self::TooManyParameters => {
                Wording::error(format!("more than {} parameters", limits::PARAMETERS))
                    .help("pass an array or an object instead")
            }
            Self::VariadicNotLast => Wording::error("only the last parameter may have `...`")
                .help("move it to the end, or replace `...` with `[]`"),
            Self::ParameterWithoutName { ty } => {
                Wording::error(format!("`{ty}` needs a name here")).help(format!(
                    "write the type and then the name, as in `{ty} value`"
                ))
            }
            Self::ParameterWithoutType { ty, name } => {
                Wording::error(format!("`{name}` needs a type here")).help(format!(
                    "write the type and then the name, as in `{ty} {name}`"
                ))
            }
            Self::StatementInClass => {
                Wording::error("a statement cannot stand among the members of a class")
                    .help("move this statement into a constructor or a method")
            }
            Self::NestedFunction { name } => {
                Wording::error("a function cannot be declared inside a function or block").help(
                    format!("move `{name}` out of the braces of the function that it is in"),
                )
            }
        }
    }
}
