//! Works with generic types: bounds, erasure, supertypes, and the types of members as seen through
//! a receiver.
//!
//! Erasure checks every cast at run time, so these rules may be more lenient than Java's.

use super::Checker;
use crate::compiler::typed::{ClassId, Type};
use crate::compiler::types::Bound;

/// A type with more parts than this is made raw. Some inheritance doubles a type at each step.
const LARGEST_TYPE: usize = 128;

/// What type parameters stand for.
#[derive(Clone, Default)]
pub(super) struct Substitution {
    pairs: Vec<(u32, Type)>,
    /// The receiver's type is raw, so the types of its members are erased.
    is_raw: bool,
}

impl Substitution {
    pub fn get(&self, parameter: u32) -> Option<&Type> {
        let pair = self.pairs.iter().find(|(other, _)| *other == parameter);
        pair.map(|(_, ty)| ty)
    }

    pub fn set(&mut self, parameter: u32, ty: Type) {
        self.pairs.retain(|(other, _)| *other != parameter);
        self.pairs.push((parameter, ty));
    }

    /// Replaces the parameters in a type. The result is a wildcard if it is a parameter that stands
    /// for one.
    pub fn apply(&self, ty: &Type) -> Type {
        let applied = match ty {
            _ if self.pairs.is_empty() => return ty.clone(),
            Type::Parameter(id, _) => return self.get(*id).unwrap_or(ty).clone(),
            Type::Wildcard(bound, inner) => match (bound, self.apply(inner)) {
                (Bound::Extends, Type::Wildcard(Bound::Super, _)) => Type::unknown(),
                (_, Type::Wildcard(_, inner)) => Type::Wildcard(*bound, inner),
                (_, inner) => Type::Wildcard(*bound, inner.into()),
            },
            Type::Generic(..) => ty.map_parts(|part| self.apply(part)),
            _ => ty.map_parts(|part| self.apply(part).when_read()),
        };
        match applied.size() > LARGEST_TYPE.max(ty.size()) {
            true => applied.class().map_or(Type::Object, Type::Class),
            false => applied,
        }
    }
}

impl Checker<'_> {
    pub(super) fn bounds(&self, parameter: u32) -> &[Type] {
        &self.declared.bounds[parameter as usize]
    }

    /// Follows a type parameter to its first bound that is not one.
    pub(super) fn upper_bound(&self, ty: &Type) -> Type {
        let mut ty = ty;
        while let Type::Parameter(id, _) = ty {
            ty = self.bounds(*id).first().unwrap_or(&Type::Object);
        }
        ty.clone().when_read()
    }

    /// Erases a type as Java does, which decides overloading and overriding.
    pub(super) fn raw(&self, ty: &Type) -> Type {
        match ty {
            Type::Generic(class, _) => Type::Class(*class),
            Type::Parameter(..) | Type::Wildcard(..) => self.raw(&self.upper_bound(ty)),
            _ => ty.map_parts(|part| self.raw(part)),
        }
    }

    /// Erases a type for the back ends, where whatever may hold a box or a string is an `Object`.
    pub(super) fn erased(&self, ty: &Type) -> Type {
        match ty {
            Type::Class(class) | Type::Generic(class, _) => match self.class_info(*class).is_open {
                true => Type::Object,
                false => Type::Class(*class),
            },
            Type::Boxed(_) => Type::Object,
            Type::Parameter(..) | Type::Wildcard(..) => self.erased(&self.upper_bound(ty)),
            _ => ty.map_parts(|part| self.erased(part)),
        }
    }

    /// Returns the primitive type that a value is or holds.
    pub(super) fn unboxed(&self, ty: &Type) -> Option<Type> {
        match self.upper_bound(ty) {
            Type::Boxed(primitive) => Some((*primitive).clone()),
            other => other.is_primitive().then_some(other),
        }
    }

    /// Returns the type of `this` in a class.
    pub(super) fn this_type(&self, class: ClassId) -> Type {
        Type::generic(class, self.class_info(class).parameters.clone())
    }

    /// Returns `ancestor` with the type arguments that `ty` gives it, if `ty` inherits from it.
    pub(super) fn supertype(&self, ty: &Type, ancestor: ClassId) -> Option<Type> {
        match ty {
            Type::Class(class) | Type::Generic(class, _) if *class == ancestor => Some(ty.clone()),
            Type::Class(class) | Type::Generic(class, _) => {
                let declared = self.class_info(*class).supertypes.get(&ancestor)?;
                Some(self.member_type(declared, &self.own_substitution(ty)))
            }
            Type::Parameter(..) => {
                let mut bounds = self.class_bounds(ty).into_iter();
                bounds.find_map(|bound| self.supertype(&bound, ancestor))
            }
            _ => None,
        }
    }

    /// Returns the types, none of them a parameter, whose members a value of this type has.
    pub(super) fn class_bounds(&self, ty: &Type) -> Vec<Type> {
        let mut bounds = std::slice::from_ref(ty);
        while let [Type::Parameter(id, _), ..] = bounds {
            bounds = self.bounds(*id);
        }
        bounds.to_vec()
    }

    fn own_substitution(&self, ty: &Type) -> Substitution {
        let Some(class) = ty.class() else {
            return Substitution::default();
        };
        let parameters = &self.class_info(class).parameters;
        let Type::Generic(_, args) = ty else {
            return Substitution {
                pairs: Vec::new(),
                is_raw: !parameters.is_empty(),
            };
        };
        let pair = |(parameter, arg): (&Type, &Type)| {
            let arg = match *arg == Type::unknown() {
                true => self.unknown_for(parameter),
                false => arg.clone(),
            };
            Some((parameter.parameter()?, arg))
        };
        Substitution {
            pairs: parameters
                .iter()
                .zip(args.iter())
                .filter_map(pair)
                .collect(),
            is_raw: false,
        }
    }

    /// Returns the wildcard for any type that a parameter allows.
    pub(super) fn unknown_for(&self, parameter: &Type) -> Type {
        Type::Wildcard(Bound::Extends, self.raw(parameter).into())
    }

    /// Returns what the type parameters of `owner` stand for in a receiver of type `ty`.
    pub(super) fn substitution(&self, ty: &Type, owner: ClassId) -> Substitution {
        let seen = self.supertype(ty, owner);
        seen.map(|seen| self.own_substitution(&seen))
            .unwrap_or_default()
    }

    /// Returns a member's type as seen through a receiver. It may be a wildcard.
    pub(super) fn member_type(&self, declared: &Type, substitution: &Substitution) -> Type {
        match substitution.is_raw {
            true => self.raw(declared),
            false => substitution.apply(declared),
        }
    }
}
