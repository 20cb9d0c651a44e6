//! Links classes to their ancestors, and checks methods against the ones they inherit.

use crate::compiler::api;
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::check::{InheritanceError, LimitError, OverrideConflict};
use crate::compiler::limits;
use crate::compiler::syntax::ast::TypeName;
use crate::compiler::typed::*;

#[derive(Clone, Copy, PartialEq, Eq)]
enum LinkState {
    Waiting,
    Linking,
    Linked,
}

impl Checker<'_> {
    /// Links every class to its ancestors, and returns the classes with each after its ancestors.
    pub(super) fn link_classes(&mut self) -> Vec<ClassId> {
        let mut progress = vec![LinkState::Waiting; self.program.classes.len()];
        let mut order: Vec<ClassId> = Vec::new();
        for class in 0..progress.len() as u32 {
            self.link(ClassId(class), 0, &mut progress, &mut order);
        }
        order
    }

    fn link(
        &mut self,
        id: ClassId,
        depth: usize,
        progress: &mut [LinkState],
        order: &mut Vec<ClassId>,
    ) {
        if progress[id.0 as usize] != LinkState::Waiting {
            return;
        }
        progress[id.0 as usize] = LinkState::Linking;
        let class = self.declared.classes[id.0 as usize];
        let extended = class.extends.iter().map(|name| (name, true));
        for (name, is_extended) in extended.chain(class.implements.iter().map(|name| (name, false)))
        {
            let Some(ancestor) = self.direct_ancestor(id, name, is_extended) else {
                continue;
            };
            if depth < limits::ANCESTORS {
                self.link(ancestor, depth + 1, progress, order);
            }
            let mut ancestors = self.program[id].ancestors.clone();
            ancestors.extend(
                self.self_and_ancestors(ancestor)
                    .filter(|other| !self.program[id].ancestors.contains(other)),
            );
            if progress[ancestor.0 as usize] == LinkState::Linking {
                self.report(
                    name.span,
                    InheritanceError::Cycle {
                        class: class.name.text.clone(),
                    },
                );
            } else if depth >= limits::ANCESTORS || ancestors.len() > limits::ANCESTORS {
                self.report(name.span, LimitError::Ancestors);
            } else {
                ancestors.sort_by_key(|&other| self.program[other].is_interface);
                self.program[id].ancestors = ancestors;
                match self.program[ancestor].is_interface {
                    true => self.program[id].interfaces.push(ancestor),
                    false => self.program[id].parent = Some(ancestor),
                }
            }
        }
        progress[id.0 as usize] = LinkState::Linked;
        order.push(id);
    }

    fn direct_ancestor(
        &mut self,
        id: ClassId,
        name: &TypeName,
        is_extended: bool,
    ) -> Option<ClassId> {
        let ancestor_id = match self.value_type(name) {
            Type::Class(ancestor) => ancestor,
            Type::Error => return None,
            other => {
                self.report(
                    name.span,
                    InheritanceError::BuiltinAncestor {
                        ty: self.type_name(&other),
                    },
                );
                return None;
            }
        };
        let (class, other) = (&self.program[id], &self.program[ancestor_id]);
        let ancestor = other.name.clone();
        let problem = match (class.is_interface, other.is_interface, is_extended) {
            (true, true, false) => InheritanceError::InterfaceImplements,
            (true, false, _) => InheritanceError::InterfaceExtendsClass { ancestor },
            (false, true, true) => InheritanceError::ClassExtendsInterface { ancestor },
            (false, false, false) => InheritanceError::ClassImplementsClass { ancestor },
            (false, false, true) if class.parent.is_some() => InheritanceError::SecondParent,
            _ if other.is_final => InheritanceError::FinalAncestor { ancestor },
            _ if class.interfaces.contains(&ancestor_id) => {
                InheritanceError::RepeatedAncestor { ancestor }
            }
            _ => return Some(ancestor_id),
        };
        self.report(name.span, problem);
        None
    }

    /// Finds the function of `class` itself with the name and parameter types of `like`, unless it
    /// is private.
    fn matching_method(&self, class: ClassId, like: FuncId) -> Option<FuncId> {
        let overloads = self.class_names[class.0 as usize]
            .functions
            .get(self.program[like].name.as_str())?;
        let types = self.param_types(like);
        overloads
            .iter()
            .copied()
            .find(|&other| !self.program[other].is_private && self.param_types(other) == types)
    }

    pub(super) fn check_inherited_methods(&mut self, class: ClassId) {
        let ancestors = self.program[class].ancestors.clone();
        for function in self.program[class].functions.clone() {
            if self.program[function].kind != FunctionKind::Constructor {
                let inherited: Vec<FuncId> = ancestors
                    .iter()
                    .filter_map(|&other| self.matching_method(other, function))
                    .collect();
                self.check_override(function, &inherited);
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

    fn check_override(&mut self, id: FuncId, inherited: &[FuncId]) {
        self.declared.overridden.extend(inherited);
        let function = &self.program[id];
        let is_to_string = function.name == "toString" && function.params.is_empty();
        let is_marked =
            self.declared.functions[id.0 as usize].is_some_and(|tree| tree.modifiers.is_override);
        let (name, span) = (function.name.clone(), function.span);
        if matches!(
            (name.as_str(), &self.param_types(id)[..]),
            ("equals", [Type::Object]) | ("hashCode", [])
        ) {
            self.report(span, InheritanceError::IdentityMethod { name });
        } else if is_to_string
            && (!matches!(function.result, Type::String | Type::Error)
                || function.is_private
                || function.kind == FunctionKind::Plain)
        {
            self.report(span, InheritanceError::ToStringSignature);
        } else if is_marked && inherited.is_empty() && !is_to_string {
            let is_handler = api::table()
                .named(&name)
                .any(|entry| entry.kind == api::Kind::Handler);
            self.report(
                span,
                InheritanceError::OverridesNothing { name, is_handler },
            );
        } else if let Some(conflict) = inherited
            .iter()
            .find_map(|&other| self.override_conflict(id, other))
        {
            self.report(span, InheritanceError::InvalidOverride { conflict });
        }
    }

    fn override_conflict(&self, function: FuncId, inherited: FuncId) -> Option<OverrideConflict> {
        let (new, old) = (&self.program[function], &self.program[inherited]);
        let (name, owner) = (new.name.clone(), self.program[old.owner?].name.clone());
        let is_result_compatible = match (&new.result, &old.result) {
            (Type::Error, _) | (_, Type::Error) => true,
            (Type::Class(new), Type::Class(old)) if self.program.is_subclass(*new, *old) => true,
            (new, old) => new == old,
        };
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
                result: self.type_name(&old.result),
            })
        } else {
            None
        }
    }

    /// Checks that `class` has a fitting method for each abstract one of `ancestor`.
    fn check_abstract_methods(&mut self, class: ClassId, ancestor: ClassId) {
        let (name, span) = (self.program[class].name.clone(), self.program[class].span);
        for required in self.program[ancestor].functions.clone() {
            if self.program[required].body.is_some()
                || !matches!(self.program[required].kind, FunctionKind::Method(_))
            {
                continue;
            }
            let Some(nearest) = self
                .self_and_ancestors(class)
                .find_map(|other| self.matching_method(other, required))
            else {
                continue;
            };
            let is_declared_here = self.program[nearest].owner == Some(class);
            if let Some(conflict) = self
                .override_conflict(nearest, required)
                .filter(|_| !is_declared_here && nearest != required)
            {
                return self.report(
                    span,
                    InheritanceError::InvalidInheritedOverride { conflict },
                );
            }
            let has_private_override = self.declared.overridden.contains(&required)
                && self.program[class]
                    .functions
                    .iter()
                    .any(|&declared| self.program[declared].kind == self.program[required].kind);
            let is_missing =
                self.program[nearest].body.is_none() && !is_declared_here && !has_private_override;
            if is_missing
                && !self.program[class].is_abstract
                && !self.is_damaged(self.program[class].extent)
            {
                return self.report(
                    span,
                    InheritanceError::MissingMethod {
                        class: name,
                        result: self.type_name(&self.program[required].result),
                        signature: self.signature(required),
                        ancestor: self.program[ancestor].name.clone(),
                    },
                );
            }
        }
    }
}
