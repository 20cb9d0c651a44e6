//! Mistakes in declaring types, functions, handlers and `main`.

use super::a;
use crate::compiler::diagnostic::{Problem, Wording};

/// A declaration that is malformed, or clashes with the one on `line`.
pub enum DeclarationError {
    DuplicateImport {
        module: String,
    },
    DuplicateName {
        name: String,
        line: usize,
    },
    DuplicateFunction {
        signature: String,
        line: usize,
    },
    ReservedTypeName {
        name: String,
    },
    FinalAbstractClass {
        name: String,
    },
    MissingResultType {
        name: String,
        is_in_class: bool,
    },
    ConstructorModifier,
    CodeInInterface,
    AbstractNotOverridable {
        name: String,
    },
    AbstractWithBody {
        name: String,
    },
    AbstractInConcreteClass {
        name: String,
    },
    MissingBody {
        name: String,
    },
    DuplicateHandler {
        name: &'static str,
        line: usize,
    },
    HandlerResult {
        name: &'static str,
        declaration: &'static str,
    },
    HandlerParameters {
        name: &'static str,
        event: String,
        declaration: &'static str,
    },
    MainSignature,
    MisnamedMain {
        name: String,
    },
    MissingMain {
        is_file_empty: bool,
    },
}

impl Problem for DeclarationError {
    fn wording(self) -> Wording {
        match self {
            Self::DuplicateImport { module } => {
                Wording::error(format!("a module called `{module}` is already imported"))
            }
            Self::DuplicateName { name, line } => Wording::error(format!(
                "`{name}` is already declared, on line {line}"
            ))
            .help("choose another name; to change a variable that exists, leave out the type"),
            Self::DuplicateFunction { signature, line } => {
                Wording::error(format!("`{signature}` is already defined, on line {line}"))
                    .help("join the two, or rename one")
            }
            Self::ReservedTypeName { name } => {
                Wording::error(format!("`{name}` is a built-in type")).help("choose another name")
            }
            Self::FinalAbstractClass { name } => Wording::error(format!(
                "`{name}` is there to be inherited from, so it cannot be `final`"
            )),
            Self::MissingResultType { name, is_in_class } => Wording::error(format!(
                "`{name}` needs a result type before its name"
            ))
            .help(if is_in_class {
                "write `void` if it gives nothing back; a constructor has its class's name"
            } else {
                "write `void` if it gives nothing back"
            }),
            Self::ConstructorModifier => {
                Wording::error("a constructor cannot be `static`, `final` or `abstract`")
                    .help("remove that word")
            }
            Self::CodeInInterface => {
                Wording::error("an interface only lists methods, without their bodies")
                    .help("a method with a body starts with `default` or `static`")
            }
            Self::AbstractNotOverridable { name } => Wording::error(format!(
                "`{name}` cannot be overridden, so it cannot be abstract"
            ))
            .help(
                "an abstract method belongs to a class and is not `static`, \
                 `private` or `final`",
            ),
            Self::AbstractWithBody { name } => {
                Wording::error(format!("`{name}` is `abstract`, so it has no body"))
                    .help("remove `abstract`, or replace the body with `;`")
            }
            Self::AbstractInConcreteClass { name } => {
                Wording::error(format!("`{name}` is `abstract`, but its class is not"))
                    .help("write `abstract class`")
            }
            Self::MissingBody { name } => Wording::error(format!("`{name}` has no body"))
                .help("remove the `;` after the `)`; the body follows in `{ }`"),
            Self::DuplicateHandler { name, line } => {
                Wording::error(format!("`{name}` is already defined, on line {line}"))
                    .help("a file has one handler for each event; join the two")
            }
            Self::HandlerResult { name, declaration } => {
                Wording::error(format!("the handler `{name}` must be `void`"))
                    .help(format!("write `{declaration}`"))
            }
            Self::HandlerParameters {
                name,
                event,
                declaration,
            } => Wording::error(format!(
                "the handler `{name}` takes {}, or nothing",
                a(&event)
            ))
            .help(format!("write `{declaration}`")),
            Self::MainSignature => Wording::error("`main` takes nothing and gives nothing back")
                .help("write `void main()`"),
            Self::MisnamedMain { name } => {
                Wording::error(format!("a script starts at `main()`, not `{name}()`"))
                    .help("rename this function to `main`")
            }
            Self::MissingMain { is_file_empty } => Wording::error(if is_file_empty {
                "this file is empty"
            } else {
                "this script has no `main` function"
            })
            .help("a robot starts each round in `void main() { ... }`"),
        }
    }
}
