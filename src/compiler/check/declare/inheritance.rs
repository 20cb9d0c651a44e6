//! Links classes to their ancestors.

use crate::compiler::check::Checker;
use crate::compiler::diagnostic::check::{InheritanceError, LimitError};
use crate::compiler::limits;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum LinkState {
    #[default]
    Waiting,
    Linking,
    Linked,
}

impl<'a> Checker<'a> {
    /// Resolves a class's bounds and ancestors, unless that is done or under way.
    pub(in crate::compiler::check) fn link(&mut self, id: ClassId) {
        let info = self.class_info(id);
        let is_too_deep = self.declared.progress.link_depth > 2 * limits::ANCESTORS;
        let (LinkState::Waiting, Some(tree), false) = (info.link_state, info.tree, is_too_deep)
        else {
            return;
        };
        self.class_info_mut(id).link_state = LinkState::Linking;
        self.declared.progress.link_depth += 1;
        self.inside_class(id, |this| this.link_header(id, tree));
        self.declared.progress.link_depth -= 1;
        self.class_info_mut(id).link_state = LinkState::Linked;
    }

    fn link_header(&mut self, id: ClassId, tree: &'a ast::Class) {
        let parameters = self.class_info(id).own_parameters.clone();
        self.resolve_bounds(&tree.type_params, &parameters);
        let implied = match self.class_info(id).is_enum() {
            true => self.support_class("EnumConstant").map(Type::Class),
            false => self.class_info(id).anonymous_parent.clone(),
        };
        if let Some(ty) = implied {
            let is_extended = !ty.class().is_some_and(|it| self.program[it].is_interface);
            self.inherit(id, ty, is_extended, tree.name.span);
        }
        let extended = tree.extends.iter().map(|name| (name, true));
        for (name, is_extended) in extended.chain(tree.implements.iter().map(|name| (name, false)))
        {
            let ty = self.class_type(name);
            self.inherit(id, ty, is_extended, name.span);
        }
    }

    fn inherit(&mut self, id: ClassId, ty: Type, is_extended: bool, span: Span) {
        if ty == Type::Object && is_extended {
            return;
        }
        let Some(ancestor) = self.direct_ancestor(id, &ty, is_extended, span) else {
            self.class_info_mut(id).has_unknown_ancestor |= is_extended || ty == Type::Error;
            return;
        };
        self.link(ancestor);
        let known = &self.program[id].ancestors;
        let added = self.self_and_ancestors(ancestor);
        let count = known.len() + added.filter(|other| !known.contains(other)).count();
        match self.class_info(ancestor).link_state {
            LinkState::Linking => {
                let class = self.program[id].name.clone();
                self.report(span, InheritanceError::Cycle { class });
            }
            LinkState::Linked if count <= limits::ANCESTORS => return self.add_ancestor(id, &ty),
            _ => self.report(span, LimitError::Ancestors),
        }
        self.class_info_mut(id).has_unknown_ancestor = true;
    }

    /// Makes `id` inherit from a linked class or interface.
    pub(super) fn add_ancestor(&mut self, id: ClassId, ty: &Type) {
        let Some(ancestor) = ty.class() else { return };
        let mut ancestors = self.program[id].ancestors.clone();
        for other in self.self_and_ancestors(ancestor).collect::<Vec<ClassId>>() {
            if !ancestors.contains(&other) {
                ancestors.push(other);
                let seen = self.supertype(ty, other).unwrap_or(Type::Class(other));
                self.class_info_mut(id).supertypes.insert(other, seen);
            }
        }
        ancestors.sort_by_key(|&other| self.program[other].is_interface);
        self.program[id].ancestors = ancestors;
        let inherited = self.class_info(ancestor);
        let (robot, is_unknown) = (inherited.robot, inherited.has_unknown_ancestor);
        let info = self.class_info_mut(id);
        info.robot = info.robot.or(robot);
        info.has_unknown_ancestor |= is_unknown;
        match self.program[ancestor].is_interface {
            true => self.program[id].interfaces.push(ancestor),
            false => self.program[id].parent = Some(ancestor),
        }
    }

    fn direct_ancestor(
        &mut self,
        id: ClassId,
        ty: &Type,
        is_extended: bool,
        span: Span,
    ) -> Option<ClassId> {
        let Some(ancestor_id) = ty.class() else {
            if *ty != Type::Error {
                let ty = self.type_name(ty);
                self.report(span, InheritanceError::BuiltinAncestor { ty });
            }
            return None;
        };
        let (class, other) = (&self.program[id], &self.program[ancestor_id]);
        let ancestor = other.name.clone();
        let is_constant_body = self.class_info(id).anonymous_parent.is_some()
            && self.class_info(id).outer == Some(ancestor_id);
        let is_sealed_enum = self.class_info(ancestor_id).is_enum() && !is_constant_body;
        let problem = match (class.is_interface, other.is_interface, is_extended) {
            (true, true, false) => InheritanceError::InterfaceImplements,
            (true, false, _) => InheritanceError::InterfaceExtendsClass { ancestor },
            (false, true, true) => InheritanceError::ClassExtendsInterface { ancestor },
            (false, false, false) => InheritanceError::ClassImplementsClass { ancestor },
            (false, false, true) if class.parent.is_some() => InheritanceError::SecondParent,
            _ if other.is_final || is_sealed_enum => InheritanceError::FinalAncestor { ancestor },
            _ if class.interfaces.contains(&ancestor_id) => {
                InheritanceError::RepeatedAncestor { ancestor }
            }
            _ => return Some(ancestor_id),
        };
        self.report(span, problem);
        None
    }
}
