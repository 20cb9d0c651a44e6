//! Mistakes in declaring, initialising and assigning variables.

use crate::compiler::diagnostic::{Problem, Wording};

/// A variable that cannot be declared, read or changed in this way.
pub enum VariableError {
    StaticLocal,
    InferredFromNull,
    TypeNotYetInferred { name: String, line: usize },
    UsedInOwnInitialiser { name: String },
    ForwardReference { name: String, line: usize },
    FinalWithoutValue { name: String },
    FinalFieldMayBeUnset { name: String },
    FinalFieldMayBeSetTwice { name: String },
    AssignedFinal { target: String },
    AssignedStringElement,
    AssignedImmutableValue { object: String, ty: String },
    AssignedBuiltinField { target: String },
    AssignedCall,
    NotAssignable,
}

impl Problem for VariableError {
    fn wording(self) -> Wording {
        match self {
            Self::StaticLocal => {
                Wording::error("a variable inside a function or block cannot be `static`").help(
                    "move it to the top level of the file, where `static` makes it \
                     last the battle",
                )
            }
            Self::InferredFromNull => {
                Wording::error("`null` does not say which type this variable has")
                    .help("write the type instead of `var`")
            }
            Self::TypeNotYetInferred { name, line } => {
                Wording::error(format!("the type of `{name}` is not known yet here")).help(format!(
                    "on line {line}, write its type instead of `var`, or move that line up"
                ))
            }
            Self::UsedInOwnInitialiser { name } => {
                Wording::error(format!("`{name}` is used to work out its own first value")).help(
                    "declare it first and assign it in a second statement; if you meant another \
                     variable, rename one of them",
                )
            }
            Self::ForwardReference { name, line } => {
                Wording::error(format!("`{name}` is used before it has a value")).help(format!(
                    "it is declared on line {line}; move that above this"
                ))
            }
            Self::FinalWithoutValue { name } => {
                Wording::error(format!("`{name}` is `final` but has no value"))
                    .help(format!("give it one here: `{name} = ...`"))
            }
            Self::FinalFieldMayBeUnset { name } => Wording::error(format!(
                "the `final` field `{name}` may be left without a value"
            ))
            .help("set it on every way through each constructor, or where it is declared"),
            Self::FinalFieldMayBeSetTwice { name } => Wording::error(format!(
                "`{name}` is `final` and may already have its value"
            ))
            .help("set it exactly once, outside any loop"),
            Self::AssignedFinal { target } => {
                Wording::error(format!("`{target}` is `final`, so it cannot be changed"))
                    .help("remove `final` from its declaration")
            }
            Self::AssignedStringElement => Wording::error("a string cannot be changed")
                .help("build a new one with `substring` and `+`, or use `toCharArray()`"),
            Self::AssignedImmutableValue { object, ty } => {
                Wording::error(format!("a `{ty}` cannot be changed"))
                    .help(format!("assign a new one: `{object} = {ty}(...)`"))
            }
            Self::AssignedBuiltinField { target } => {
                Wording::error(format!("`{target}` cannot be changed"))
                    .help("copy it into a variable of your own")
            }
            Self::AssignedCall => Wording::error("the result of a call cannot be assigned to")
                .help("to compare, write `==`; only a variable, field or element can be changed"),
            Self::NotAssignable => {
                Wording::error("only a variable, field or element can be changed")
                    .help("the thing to change goes on the left of `=`; to compare, write `==`")
            }
        }
    }
}
