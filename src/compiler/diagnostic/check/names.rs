//! Names that exist but cannot be used as they are.

use crate::compiler::diagnostic::{Problem, Wording};

/// A misuse of a declared name, or of `this` or `super`.
pub enum NameError {
    PrivateToClass { name: String, class: String },
    PrivateToFile { name: String, file: String },
    EnumStaticMember,
    InstanceMemberOnClass { name: String, class: String },

    SuperWithoutParent { class: String },
    ClassAsValue { name: String },
    TypeAsValue { name: String },
    SuperAsValue,
    NamespaceAsValue { name: String },
    MethodAsValue { name: String },
    FunctionNotCalled { name: String, takes_nothing: bool },
    ThisBeforeConstruction { name: String },
    ThisInStaticCode { name: String },
    ThisOutsideClass { name: String },
}

impl Problem for NameError {
    fn wording(self) -> Wording {
        match self {
            Self::PrivateToClass { name, class } => {
                Wording::error(format!("`{name}` is private to the class `{class}`"))
                    .help(REMOVE_PRIVATE)
            }
            Self::PrivateToFile { name, file } => {
                Wording::error(format!("`{name}` is private to {file}")).help(REMOVE_PRIVATE)
            }
            Self::EnumStaticMember => {
                Wording::error("an enum has only its constants, `values()` and `valueOf(name)`")
            }
            Self::InstanceMemberOnClass { name, class } => Wording::error(format!(
                "`{name}` belongs to each `{class}` object, not to the class"
            ))
            .help("use it on an object, or declare it `static`"),
            Self::SuperWithoutParent { class } => {
                Wording::error(format!("`{class}` extends no class, so it has no `super`"))
            }
            Self::ClassAsValue { name } => {
                Wording::error(format!("`{name}` is a class, not a value"))
                    .help(format!("to make an object, write `new {name}(...)`"))
            }
            Self::TypeAsValue { name } => {
                Wording::error(format!("`{name}` is a type, not a value"))
                    .help(format!("to make one, write `new {name}(...)`"))
            }
            Self::SuperAsValue => Wording::error("`super` is not a value")
                .help("`super(...)` must be the first statement of a constructor"),
            Self::NamespaceAsValue { name } => {
                Wording::error(format!("`{name}` is not a value by itself"))
                    .help("it needs a `.` and one of its names after it")
            }
            Self::MethodAsValue { name } => Wording::error("a method of an object is not a value")
                .help(format!("wrap it in a lambda, such as `x -> {name}(x)`")),
            Self::FunctionNotCalled {
                name,
                takes_nothing,
            } => Wording::error(format!("`{name}` is a function, and is not called here")).help(
                if takes_nothing {
                    format!("add the parentheses: `{name}()`")
                } else {
                    format!("call it with its arguments: `{name}(...)`")
                },
            ),
            Self::ThisBeforeConstruction { name } => {
                Wording::error(format!("`{name}` cannot be used before the object is made"))
            }
            Self::ThisInStaticCode { name } => Wording::error(format!(
                "`{name}` needs an object, and `static` code has none"
            ))
            .help("remove `static` here, or pass the object as a parameter"),
            Self::ThisOutsideClass { name } => {
                Wording::error(format!("`{name}` is a value only inside a class")).help(
                    "the robot's methods and the script's variables can be used \
                     directly everywhere",
                )
            }
        }
    }
}

const REMOVE_PRIVATE: &str = "remove `private` from its declaration to use it here";
