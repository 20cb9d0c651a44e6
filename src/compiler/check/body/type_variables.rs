//! Fills in the type variables in the signatures of generic built-ins.

use super::overloads::{Arg, Candidate, Target};
use crate::compiler::api::Entry;
use crate::compiler::typed::Type;

/// The types that `T`, `K` and `V` stand for in one call.
#[derive(Clone, Default)]
pub(super) struct Bindings(Vec<(char, Type)>);

impl Bindings {
    /// Binds the variables that a receiver of this type determines.
    pub fn of(ty: &Type) -> Bindings {
        Bindings(match ty {
            Type::Array(element) | Type::List(element) => vec![('T', (**element).clone())],
            Type::Map(key, value) => vec![('K', (**key).clone()), ('V', (**value).clone())],
            Type::Enum(_) => vec![('T', ty.clone())],
            _ => Vec::new(),
        })
    }

    pub fn apply(&self, ty: &Type) -> Type {
        match ty {
            Type::Variable(letter) => self
                .0
                .iter()
                .find(|(bound, _)| bound == letter)
                .map_or(ty, |(_, ty)| ty)
                .clone(),
            _ => ty.map_parts(|part| self.apply(part)),
        }
    }

    /// Instantiates a built-in's signature. Without a receiver, the first argument binds the
    /// variables, as in `Arrays.fill(items, 0)`.
    pub fn candidate(&self, entry: &'static Entry, args: &[Arg<'_>]) -> Candidate {
        let from_argument = match (self.0.is_empty(), args.first()) {
            (true, Some(Arg::Checked(first))) => Some(Bindings::of(&first.ty)),
            _ => None,
        };
        let bindings = from_argument.as_ref().unwrap_or(self);
        Candidate {
            target: Target::Builtin(entry),
            params: entry
                .params
                .iter()
                .map(|param| bindings.apply(&param.ty))
                .collect(),
            result: bindings.apply(&entry.result),
            is_variadic: entry.is_variadic,
            variables: Vec::new(),
        }
    }
}

pub(super) fn has_type_variable(ty: &Type) -> bool {
    matches!(ty, Type::Variable(_)) || ty.parts().any(has_type_variable)
}
