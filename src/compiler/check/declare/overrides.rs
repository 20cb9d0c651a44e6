//! Checks methods against the ones they inherit, and adds a bridge where erasure parts the two.

use super::generated::{generated_function, returning};
use crate::compiler::api;
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::check::{InheritanceError, OverrideConflict};
use crate::compiler::typed::*;

impl Checker<'_> {
    /// Returns the erased types of a method's parameters, as a member of `class`.
    pub(in crate::compiler::check) fn params_in(
        &self,
        class: ClassId,
        method: FuncId,
    ) -> Vec<Type> {
        let types = self.param_types(method).into_iter();
        types.map(|ty| self.type_in(class, method, &ty)).collect()
    }

    /// Erases a type from a method's signature, as a member of `class`.
    fn type_in(&self, class: ClassId, method: FuncId, ty: &Type) -> Type {
        let owner = self.program[method].owner.filter(|&owner| owner != class);
        match owner.filter(|&owner| !self.class_info(owner).parameters.is_empty()) {
            Some(owner) => {
                let seen = self.substitution(&self.this_type(class), owner);
                self.raw(&self.member_type(ty, &seen))
            }
            None => self.raw(ty),
        }
    }

    /// Returns whether two methods of one name take the same parameters as members of `class`.
    pub(in crate::compiler::check) fn are_alike(
        &self,
        class: ClassId,
        a: FuncId,
        b: FuncId,
    ) -> bool {
        let (first, second) = (&self.program[a], &self.program[b]);
        first.params.len() == second.params.len()
            && ((first.kind == second.kind && matches!(first.kind, FunctionKind::Method(_)))
                || self.params_in(class, a) == self.params_in(class, b))
    }

    /// Finds the method of `owner` itself that is alike to `like` in `class`, unless it is private.
    fn matching_method(&self, class: ClassId, owner: ClassId, like: FuncId) -> Option<FuncId> {
        let overloads = self.class_names[owner.0 as usize]
            .functions
            .get(self.program[like].name.as_str())?;
        let is_inherited = |other: FuncId| {
            let is_static = self.program[other].kind == FunctionKind::Plain;
            !(self.program[other].is_private || (is_static && self.program[owner].is_interface))
        };
        let mut overloads = overloads.iter().copied();
        overloads.find(|&other| is_inherited(other) && self.are_alike(class, other, like))
    }

    pub(super) fn check_inherited_methods(&mut self, class: ClassId) {
        let ancestors = self.program[class].ancestors.clone();
        for function in self.program[class].functions.clone() {
            if self.program[function].kind != FunctionKind::Constructor {
                let mut inherited: Vec<FuncId> = ancestors
                    .iter()
                    .filter_map(|&other| self.matching_method(class, other, function))
                    .collect();
                inherited.extend(self.overridden_robot_method(class, function));
                self.check_override(class, function, &inherited);
            }
        }
        // A concrete parent has already been checked against all that it inherits.
        let concrete_parent = self.program[class]
            .parent
            .filter(|&parent| !self.program[parent].is_abstract);
        for ancestor in ancestors {
            if !concrete_parent.is_some_and(|parent| self.program.is_subclass(parent, ancestor)) {
                self.check_abstract_methods(class, ancestor);
            }
        }
    }

    /// Returns the result of the method of `Object` that this one overrides.
    pub(in crate::compiler::check) fn object_method_result(&self, method: FuncId) -> Option<Type> {
        match (
            self.program[method].name.as_str(),
            &self.param_types(method)[..],
        ) {
            ("toString", []) => Some(Type::String),
            ("equals", [Type::Object]) => Some(Type::Boolean),
            ("hashCode", []) => Some(Type::Int),
            _ => None,
        }
    }

    fn check_override(&mut self, class: ClassId, id: FuncId, inherited: &[FuncId]) {
        self.declared.overridden.extend(inherited);
        let function = &self.program[id];
        let tree = self.function_info(id).tree;
        let is_marked = tree.is_some_and(|tree| tree.modifiers.is_override);
        let (name, span) = (function.name.clone(), function.span);
        let required = self.object_method_result(id);
        let overrides_implicitly = required.is_some()
            || (matches!(name.as_str(), "clone" | "finalize") && function.params.is_empty())
            || self.is_accessor(class, id)
            || self.class_info(class).has_unknown_ancestor
            || self.param_types(id).contains(&Type::Error);
        if let Some(result) = required
            && (![&result, &Type::Error].contains(&&function.result)
                || function.is_private
                || function.kind == FunctionKind::Plain)
        {
            let declaration = format!("{} {}", self.type_name(&result), self.signature(id));
            self.report(span, InheritanceError::ObjectMethod { name, declaration });
        } else if is_marked && inherited.is_empty() && !overrides_implicitly {
            let mut entries = api::table().named(&name);
            let is_handler = self.class_info(class).robot.is_none()
                && entries.any(|entry| entry.kind == api::Kind::Handler);
            self.report(
                span,
                InheritanceError::OverridesNothing { name, is_handler },
            );
        } else if let Some(conflict) = inherited
            .iter()
            .find_map(|&other| self.override_conflict(class, id, other))
        {
            self.report(span, InheritanceError::InvalidOverride { conflict });
        } else {
            for &other in inherited {
                self.add_bridge(class, id, other);
            }
        }
    }

    fn override_conflict(
        &self,
        class: ClassId,
        function: FuncId,
        inherited: FuncId,
    ) -> Option<OverrideConflict> {
        let (new, old) = (&self.program[function], &self.program[inherited]);
        let (name, owner) = (new.name.clone(), self.program[old.owner?].name.clone());
        let result = self.type_in(class, function, &new.result);
        let wanted = self.type_in(class, inherited, &old.result);
        let is_result_compatible = result == wanted
            || [&result, &wanted].contains(&&Type::Error)
            || (result.is_nullable() || old.result.parameter().is_some())
                && (self.is_subtype(&result, &wanted) || result == self.raw(&old.result));
        if old.is_final {
            Some(OverrideConflict::Final { name, owner })
        } else if (new.kind == FunctionKind::Plain) != (old.kind == FunctionKind::Plain) {
            Some(OverrideConflict::Static { name, owner })
        } else if new.is_private {
            Some(OverrideConflict::Private { name, owner })
        } else if !is_result_compatible {
            Some(OverrideConflict::ResultType {
                name,
                owner,
                result: self.type_name(&wanted),
            })
        } else {
            None
        }
    }

    /// Gives `class` a method with the selector of `inherited` that calls `target`, as
    /// `compareTo(Object)` calls `compareTo(Wave)`.
    fn add_bridge(&mut self, class: ClassId, target: FuncId, inherited: FuncId) {
        let kind = self.program[inherited].kind;
        let mut own = self.program[class].functions.iter();
        if kind == self.program[target].kind || own.any(|&it| self.program[it].kind == kind) {
            return;
        }
        // The bridge also overrides any bridge that an ancestor has.
        for ancestor in self.program[class].ancestors.clone() {
            let functions = self.program[ancestor].functions.iter().copied();
            let same: Vec<FuncId> = functions
                .filter(|&it| self.program[it].kind == kind)
                .collect();
            self.declared.overridden.extend(same);
        }
        let span = self.program[class].span;
        let types: Vec<Type> = self
            .param_types(inherited)
            .iter()
            .map(|it| self.raw(it))
            .collect();
        let params = self.generated_params(&types, span);
        let mut args = vec![self.read(self.program[class].this, span)];
        for (&param, ty) in params.iter().zip(self.param_types(target)) {
            args.push(self.reinterpret(self.read(param, span), &ty));
        }
        let result = self.raw(&self.program[inherited].result);
        let call = self.reinterpret(self.direct_call(target, args, span), &result);
        let name = self.program[target].name.clone();
        self.add_generated(Function {
            params,
            result,
            body: Some(returning(call)),
            ..generated_function(name, span, kind, Some(class))
        });
    }

    /// Checks that `class` has a fitting method for each one of `ancestor` that needs it.
    fn check_abstract_methods(&mut self, class: ClassId, ancestor: ClassId) {
        let (name, span) = (self.program[class].name.clone(), self.program[class].span);
        for required in self.program[ancestor].functions.clone() {
            let function = &self.program[required];
            if (function.body.is_some() && !self.program[ancestor].is_interface)
                || !matches!(function.kind, FunctionKind::Method(_))
                || function.is_private
                || self.function_info(required).is_generated
            {
                continue;
            }
            let Some(nearest) = self.implementation(class, required) else {
                continue;
            };
            let is_declared_here = self.program[nearest].owner == Some(class);
            if !is_declared_here && nearest != required {
                if let Some(conflict) = self.override_conflict(class, nearest, required) {
                    let problem = InheritanceError::InvalidInheritedOverride { conflict };
                    return self.report(span, problem);
                } else if self.program[nearest].body.is_some()
                    && self.is_new_pair(class, nearest, ancestor)
                {
                    self.add_bridge(class, nearest, required);
                }
            }
            let has_private_override = self.declared.overridden.contains(&required)
                && self.program[class]
                    .functions
                    .iter()
                    .any(|&declared| self.program[declared].kind == self.program[required].kind);
            let is_of_object = self.program[ancestor].is_interface
                && self.object_method_result(required).is_some();
            let is_missing = self.program[nearest].body.is_none()
                && !is_declared_here
                && !has_private_override
                && !is_of_object;
            if is_missing
                && !self.program[class].is_abstract
                && !self.class_info(class).has_unknown_ancestor
                && !self.is_damaged(self.program[class].extent)
                && !self.implement_by_robot(class, required)
            {
                return self.report(
                    span,
                    InheritanceError::MissingMethod {
                        class: name,
                        result: self.type_name(&self.type_in(
                            class,
                            required,
                            &self.program[required].result,
                        )),
                        signature: self.signature(required),
                        ancestor: self.program[ancestor].name.clone(),
                    },
                );
            }
        }
    }

    /// Returns whether `class` is the first in which `method` implements a method of `ancestor`.
    fn is_new_pair(&self, class: ClassId, method: FuncId, ancestor: ClassId) -> bool {
        let owner = self.program[method].owner.unwrap_or(class);
        !self.program.is_subclass(owner, ancestor)
    }

    /// Returns the method that `class` has for `required`: the nearest in a class, or else the
    /// most specific in an interface.
    pub(in crate::compiler::check) fn implementation(
        &self,
        class: ClassId,
        required: FuncId,
    ) -> Option<FuncId> {
        let found = self
            .self_and_ancestors(class)
            .filter_map(|owner| Some((owner, self.matching_method(class, owner, required)?)));
        let best = found.reduce(|best, other| {
            let is_better = self.program[best.0].is_interface
                && (self.program.is_subclass(other.0, best.0)
                    || (self.program[best.1].body.is_none()
                        && !self.program.is_subclass(best.0, other.0)));
            if is_better { other } else { best }
        });
        best.map(|(_, method)| method)
    }
}
