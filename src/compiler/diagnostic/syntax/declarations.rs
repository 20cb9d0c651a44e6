//! Syntax errors in declarations and in the lines at the top of a file.

use super::NO_EXCEPTIONS;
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
    SecondPackage,
    JavaImport,
    /// An `import` is `static` or ends in `.*`.
    PartialImport {
        module: &'a str,
    },
    /// The script is wrapped in a class that extends one of Robocode's robots.
    JavaRobotClass,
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
    Throws,
    TooManyParameters,
    VariadicParameter,
    ParameterWithoutName {
        ty: &'a str,
    },
    ParameterWithoutType {
        name: &'a str,
    },
    GenericClass,
    AnnotationInClass,
    StatementInClass,
    NestedItem {
        name: &'a str,
        kind: ItemKind,
        container: Container,
    },
    EnumWithMembers,
}

/// What a list of modifiers stands before.
#[derive(Clone, Copy, Debug)]
pub enum ModifierTarget {
    Variable,
    LoopVariable,
    Parameter,
    Enum,
    FunctionOrClass,
}

/// A kind of declaration that cannot be nested everywhere.
#[derive(Clone, Copy, Debug)]
pub enum ItemKind {
    Function,
    Class,
    Enum,
}

/// What a misplaced declaration was found in.
#[derive(Clone, Copy, Debug)]
pub enum Container {
    Block,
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
            Self::SecondPackage => Wording::error("a script has only one `package` line"),
            Self::JavaImport => Wording::error("a script does not import Java classes").help(
                "delete this line: the robot's methods, its events, `Math`, `Utils` and `Color` \
                 are always there",
            ),
            Self::PartialImport { module } => {
                Wording::error("a module is imported whole, by its name")
                    .help(format!("write `import {module};`"))
            }
            Self::JavaRobotClass => Wording::error(
                "a script is the inside of a robot class, without the class",
            )
            .help("delete this line and the class's last `}`, and rename `run()` to `main()`"),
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
                    ModifierTarget::FunctionOrClass => "this",
                };
                Wording::error(format!("{target} cannot be `{modifier}`"))
                    .help(format!("remove `{modifier}`"))
            }
            Self::Throws => Wording::error(NO_EXCEPTIONS).help("remove the `throws` part"),
            Self::TooManyParameters => {
                Wording::error(format!("more than {} parameters", limits::PARAMETERS))
                    .help("pass an array or an object instead")
            }
            Self::VariadicParameter => {
                Wording::error("a function cannot take a variable number of arguments")
                    .help("take an array instead: replace `...` with `[]`")
            }
            Self::ParameterWithoutName { ty } => {
                Wording::error(format!("`{ty}` needs a name here")).help(format!(
                    "write the type and then the name, as in `{ty} value`"
                ))
            }
            Self::ParameterWithoutType { name } => {
                Wording::error(format!("`{name}` needs a type here")).help(format!(
                    "write the type and then the name, as in `double {name}`"
                ))
            }
            Self::GenericClass => {
                Wording::error("only `List` and `Map` take types between `<` and `>`")
                    .help("write the class for the one type you need, or for an interface")
            }
            Self::AnnotationInClass => {
                Wording::error("the only annotation inside a class is `@Override`")
            }
            Self::StatementInClass => {
                Wording::error("a class holds only fields, constructors and methods")
                    .help("move this statement into a constructor or a method")
            }
            Self::NestedItem {
                name,
                kind,
                container,
            } => {
                let kind = match kind {
                    ItemKind::Function => "a function",
                    ItemKind::Class => "a class",
                    ItemKind::Enum => "an enum",
                };
                let container = match container {
                    Container::Block => "a function or block",
                    Container::Class => "a class",
                };
                Wording::error(format!("{kind} cannot be declared inside {container}")).help(
                    format!("move `{name}` to the top level of the file, outside all braces"),
                )
            }
            Self::EnumWithMembers => {
                Wording::error("an enum is only a list of names with `,` between them")
                    .help("for values or methods, use a class, or a function with a `switch`")
            }
        }
    }
}
