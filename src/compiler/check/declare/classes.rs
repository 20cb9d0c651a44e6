//! Declares classes and their type parameters, and takes each through the steps that complete it.

use super::inheritance::LinkState;
use crate::compiler::api::RobotKind;
use crate::compiler::check::body::Context;
use crate::compiler::check::{Checker, Names, name_at};
use crate::compiler::diagnostic::check::{DeclarationError, JavaError, LimitError};
use crate::compiler::limits;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::{self, ClassKind};
use crate::compiler::typed::*;
use rustc_hash::FxHashMap;

/// Boxes, strings or arrays inherit from these, so their variables are `Object`s at run time.
const OPEN_TYPES: [&str; 5] = [
    "java.io.Serializable",
    "java.lang.CharSequence",
    "java.lang.Cloneable",
    "java.lang.Comparable",
    "java.lang.Number",
];

/// What the checker knows about a class beyond its `Class`.
#[derive(Default)]
pub(in crate::compiler::check) struct ClassInfo<'a> {
    /// A class that the checker makes up has none.
    pub tree: Option<&'a ast::Class>,
    /// The class is written inside this one.
    pub outer: Option<ClassId>,
    /// Each object belongs to an object of `outer`.
    pub is_inner: bool,
    pub outer_field: Option<FieldId>,
    /// A local or anonymous class keeps copies of these variables.
    pub captured: Vec<(LocalId, Option<Constant>)>,
    /// These hold the copies, in the same order.
    pub capture_fields: Vec<FieldId>,
    /// These type parameters and local classes are in scope where a local class is declared.
    pub local_types: Vec<(&'a str, Type)>,
    pub own_parameters: Vec<(&'a str, Type)>,
    /// An inner class has the type parameters of its outer class after its own.
    pub parameters: Vec<Type>,
    /// Maps each ancestor to its type, in terms of `parameters`.
    pub supertypes: FxHashMap<ClassId, Type>,
    /// An anonymous class extends or implements this.
    pub anonymous_parent: Option<Type>,
    /// An ancestor could not be resolved, so the class may have members that are not known.
    pub has_unknown_ancestor: bool,
    /// This is the qualified name of a top-level class of the library.
    pub path: Option<&'static str>,
    pub is_open: bool,
    /// The class is one of Robocode's base classes, or inherits from one.
    pub robot: Option<RobotKind>,
    /// An enum with members of its own is a class, and these are its constants.
    pub enum_constants: Vec<GlobalId>,
    pub has_checked_initialisers: bool,
    pub(super) link_state: LinkState,
    pub(super) has_members: bool,
}

impl ClassInfo<'_> {
    pub fn is_enum(&self) -> bool {
        self.tree.is_some_and(|tree| tree.kind == ClassKind::Enum)
    }
}

/// Where a class stands, if not at the top level of its file.
#[derive(Default)]
pub(in crate::compiler::check) struct Placement<'a> {
    pub outer: Option<ClassId>,
    pub is_inner: bool,
    pub is_local: bool,
    pub local_types: Vec<(&'a str, Type)>,
}

#[derive(Default)]
pub(super) struct Progress {
    /// All classes before this one are complete.
    completed: usize,
    is_completing: bool,
    /// This counts the links in progress, which call each other.
    pub link_depth: usize,
}

fn is_plain_enum(tree: &ast::Class) -> bool {
    let is_plain =
        |constant: &ast::EnumConstant| constant.args.is_empty() && constant.body.is_none();
    tree.kind == ClassKind::Enum
        && tree.constants.iter().all(is_plain)
        && tree.implements.is_empty()
        && tree.fields.is_empty()
        && tree.functions.is_empty()
        && tree.initialisers.is_empty()
        && tree.classes.is_empty()
}

impl<'a> Checker<'a> {
    /// Declares a class or an enum under a name that is unique in its file, with those inside it.
    pub(in crate::compiler::check) fn declare_type(
        &mut self,
        tree: &'a ast::Class,
        name: String,
        placement: Placement<'a>,
    ) -> Type {
        if self.program.classes.len() + self.program.enums.len() == limits::TYPES {
            self.report(tree.name.span, LimitError::Types);
        }
        let is_private = tree.modifiers.is_private && placement.outer.is_none();
        if is_plain_enum(tree) {
            return self.declare_enum(tree, name, is_private);
        }
        let is_abstract = tree.modifiers.is_abstract || tree.is_interface();
        if is_abstract && tree.modifiers.is_final {
            let name = tree.name.text.clone();
            self.report(
                tree.name.span,
                DeclarationError::FinalAbstractClass { name },
            );
        }
        let has_abstract_constants =
            !tree.constants.is_empty() && tree.constants.iter().all(|it| it.body.is_some());
        let own_parameters = self.declare_type_parameters(&tree.type_params);
        let mut parameters: Vec<Type> = own_parameters.iter().map(|(_, ty)| ty.clone()).collect();
        if let Some(outer) = placement
            .outer
            .filter(|_| placement.is_inner && !placement.is_local)
        {
            parameters.extend(self.class_info(outer).parameters.iter().cloned());
        }
        let info = ClassInfo {
            tree: Some(tree),
            outer: placement.outer,
            is_inner: placement.is_inner,
            local_types: placement.local_types,
            own_parameters,
            parameters,
            ..ClassInfo::default()
        };
        let id = self.add_class(name.clone(), tree.name.span, info);
        let class = &mut self.program[id];
        class.extent = tree.span;
        class.is_interface = tree.is_interface();
        class.is_abstract = is_abstract || has_abstract_constants;
        class.is_final = tree.modifiers.is_final || tree.kind == ClassKind::Record;
        class.is_private = is_private;
        self.declared.class_ids.insert(tree.name.span, id);
        self.hide_if_internal(&tree.name, tree.modifiers, placement.outer);
        for nested in &tree.classes {
            let is_inner = nested.kind == ClassKind::Class
                && !nested.modifiers.is_static
                && !tree.is_interface();
            let placement = Placement {
                outer: Some(id),
                is_inner,
                ..Placement::default()
            };
            let ty = self.declare_type(nested, format!("{name}.{}", nested.name.text), placement);
            self.add_type_name(&nested.name, ty, Some(id));
        }
        Type::Class(id)
    }

    /// Keeps from scripts what the library does not declare `public` or `protected`.
    pub(super) fn hide_if_internal(
        &mut self,
        name: &ast::Name,
        modifiers: ast::Modifiers,
        owner: Option<ClassId>,
    ) {
        let in_interface = owner.is_some_and(|owner| self.program[owner].is_interface);
        let is_offered = modifiers.is_public || in_interface || self.is_protected(name);
        if self.is_library(name.span.file) && !is_offered {
            self.declared.internal.insert(name.span);
        }
    }

    /// The syntax tree leaves `protected` out, and the library writes it first on its line.
    fn is_protected(&self, name: &ast::Name) -> bool {
        let line = self
            .sources
            .file(name.span.file)
            .line_text(self.line_of(name.span));
        line.trim_start().starts_with("protected ")
    }

    pub(super) fn add_class(&mut self, name: String, span: Span, info: ClassInfo<'a>) -> ClassId {
        let id = ClassId(self.program.classes.len() as u32);
        let ty = Type::generic(id, info.parameters.clone());
        let this = self.new_local(&name_at("this", span), ty, true);
        self.program.classes.push(Class {
            name,
            jdk_name: None,
            span,
            extent: span,
            is_interface: false,
            is_abstract: false,
            is_final: false,
            is_private: false,
            parent: None,
            interfaces: Vec::new(),
            ancestors: Vec::new(),
            fields: Vec::new(),
            functions: Vec::new(),
            this,
            initialisers: Vec::new(),
            statics: Vec::new(),
        });
        self.class_names.push(Names::default());
        self.declared.classes.push(info);
        id
    }

    /// Notes where a top-level class of the library comes from, and what it stands for in the JDK.
    pub(in crate::compiler::check) fn mark_library_class(
        &mut self,
        class: ClassId,
        path: &'static str,
    ) {
        let info = self.class_info_mut(class);
        info.path = Some(path);
        info.is_open = OPEN_TYPES.contains(&path);
        let package = path.rsplit_once('.').map_or("", |(package, _)| package);
        for id in (class.0..self.program.classes.len() as u32).map(ClassId) {
            let info = self.class_info(id);
            let mark = info.tree.and_then(|tree| tree.jdk.as_ref());
            let in_jdk = info
                .outer
                .is_some_and(|it| self.program[it].jdk_name.is_some());
            let is_offered = !self.declared.internal.contains(&self.program[id].span);
            let own_name = format!("{package}.{}", self.program[id].name);
            self.program[id].jdk_name = match mark.map(|mark| mark.args.first().map(|it| &it.kind))
            {
                Some(Some(ast::ExprKind::Literal(ast::Literal::String(name)))) => {
                    Some(String::from_utf16_lossy(name))
                }
                Some(_) => Some(own_name),
                None => (in_jdk && is_offered).then_some(own_name),
            };
        }
    }

    pub(super) fn declare_type_parameters(
        &mut self,
        trees: &'a [ast::TypeParam],
    ) -> Vec<(&'a str, Type)> {
        if let Some(extra) = trees.get(limits::PARAMETERS) {
            self.report(extra.name.span, LimitError::Parameters);
        }
        let declare = |tree: &'a ast::TypeParam| {
            let id = self.declared.bounds.len() as u32;
            self.declared.bounds.push(Vec::new());
            let name = tree.name.text.as_str();
            (name, Type::Parameter(id, name.into()))
        };
        trees.iter().take(limits::PARAMETERS).map(declare).collect()
    }

    /// Resolves the bounds of type parameters, which must be in scope already.
    pub(super) fn resolve_bounds(&mut self, trees: &[ast::TypeParam], declared: &[(&str, Type)]) {
        for (tree, (_, parameter)) in trees.iter().zip(declared) {
            let mut bounds: Vec<Type> = Vec::new();
            for name in &tree.bounds {
                let bound = self.class_type(name);
                let first_bound = |ty: &&Type| self.bounds(ty.parameter()?).first();
                let is_allowed = match bound {
                    Type::Parameter(..) => {
                        tree.bounds.len() == 1
                            && std::iter::successors(Some(&bound), first_bound)
                                .all(|reached| reached != parameter)
                    }
                    Type::Array(_) | Type::Func(_) | Type::Wildcard(..) => false,
                    _ => bound.is_nullable(),
                };
                match is_allowed {
                    true => bounds.push(bound),
                    false => self.report(name.span, JavaError::InvalidBound),
                }
            }
            if let Some(id) = parameter.parameter() {
                self.declared.bounds[id as usize] = bounds;
            }
        }
    }

    /// Runs `check` with the names in scope that the body of `class` sees.
    pub(in crate::compiler::check) fn inside_class<T>(
        &mut self,
        class: ClassId,
        check: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let inside = Context::at_startup(self.program[class].span, Some(class), false);
        let outside = std::mem::replace(&mut self.context, inside);
        let checked = check(self);
        self.context = outside;
        checked
    }

    /// Links the classes declared so far, and declares and checks their members. Doing so may load
    /// more classes, which join the same round.
    pub(in crate::compiler::check) fn complete_classes(&mut self) {
        if std::mem::replace(&mut self.declared.progress.is_completing, true) {
            return;
        }
        while self.declared.progress.completed < self.program.classes.len() {
            let first = self.declared.progress.completed;
            let (mut linked, mut with_members) = (first, first);
            let mut order: Vec<ClassId> = Vec::new();
            while with_members < self.program.classes.len() {
                if linked < self.program.classes.len() {
                    self.link(ClassId(linked as u32));
                    linked += 1;
                } else {
                    self.declare_members_in_order(ClassId(with_members as u32), &mut order);
                    with_members += 1;
                }
            }
            self.declared.progress.completed = with_members;
            for class in order {
                self.check_inherited_methods(class);
            }
        }
        self.declared.progress.is_completing = false;
    }

    /// Declares the members of a class after those of its ancestors, and lists them in that order.
    fn declare_members_in_order(&mut self, class: ClassId, order: &mut Vec<ClassId>) {
        if std::mem::replace(&mut self.class_info_mut(class).has_members, true) {
            return;
        }
        for ancestor in self.program[class].ancestors.clone() {
            self.declare_members_in_order(ancestor, order);
        }
        self.inside_class(class, |this| this.declare_members(class));
        order.push(class);
    }
}
