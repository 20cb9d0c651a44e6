//! Makes Robocode's base classes, and finds the robot of a class file.
//!
//! A base class has no state, and its methods are the API table's calls. A method is made only
//! when a class overrides it or when it is called on an object that might be null.

use super::generated::{generated_function, returning};
use crate::compiler::api::{self, Entry, Kind, RobotKind};
use crate::compiler::check::body::node;
use crate::compiler::check::{Checker, Unit, name_at};
use crate::compiler::diagnostic::check::JavaError;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

/// Returns the types of the parameters that the entry has as a method of this kind's class.
pub(in crate::compiler::check) fn method_params(entry: &Entry, kind: RobotKind) -> Vec<Type> {
    match (entry.kind, kind) {
        (Kind::Handler, RobotKind::Junior) => Vec::new(),
        _ => entry.params.iter().map(|param| param.ty.clone()).collect(),
    }
}

/// Returns whether Robocode's own class has the entry, rather than only RoboScript.
fn is_in_robocode(entry: &Entry) -> bool {
    let spelling = format!(
        "$robot.{}{}",
        entry.name,
        if entry.is_field { "" } else { "(" }
    );
    let is_spelt_alike = |java: &str| java.contains(&spelling) || entry.name.ends_with("Message");
    entry.is_of_robot()
        && matches!(
            entry.kind,
            Kind::Host | Kind::Turn | Kind::Handler | Kind::Const
        )
        && (entry.kind == Kind::Const || entry.java.is_none_or(is_spelt_alike))
}

impl<'a> Checker<'a> {
    pub(in crate::compiler::check) fn robot_class(&mut self, kind: RobotKind) -> ClassId {
        if let Some(&class) = self.declared.robocode_classes.get(kind.name()) {
            return class;
        }
        let parent = kind.parent().map(|parent| self.robot_class(parent));
        let span = self.generated_span();
        let class = self.generated_class(kind.name().to_owned(), span, parent);
        self.class_info_mut(class).robot = Some(kind);
        self.declared.robocode_classes.insert(kind.name(), class);
        self.generated_constructor(class, Vec::new());
        if parent.is_none() {
            let run = generated_function("run", span, self.method_kind("run", &[]), Some(class));
            self.add_generated_member("run", run);
        }
        class
    }

    pub(in crate::compiler::check) fn marker_interface(&mut self, name: &'static str) -> ClassId {
        if let Some(&class) = self.declared.robocode_classes.get(name) {
            return class;
        }
        let span = self.generated_span();
        let class = self.generated_class(name.to_owned(), span, None);
        self.program[class].is_interface = true;
        self.program[class].is_abstract = true;
        self.declared.robocode_classes.insert(name, class);
        class
    }

    /// Returns the calls, handlers and fields of this name that a class inherits from Robocode.
    pub(in crate::compiler::check) fn robot_entries(
        &self,
        class: ClassId,
        name: &str,
    ) -> Vec<&'static Entry> {
        let Some(kind) = self.class_info(class).robot else {
            return Vec::new();
        };
        let entries = api::table().named(name);
        entries
            .filter(|entry| kind.has(entry) && is_in_robocode(entry))
            .collect()
    }

    /// Returns the base class in which robots of this kind get the entry.
    fn robot_owner(&mut self, entry: &Entry, kind: RobotKind) -> ClassId {
        let lineage = std::iter::successors(Some(kind), |kind| kind.parent());
        let first = lineage.filter(|kind| kind.has(entry)).last();
        self.robot_class(first.unwrap_or(kind))
    }

    /// Returns the method that makes the entry's call. That of a handler does nothing.
    pub(in crate::compiler::check) fn robot_method(
        &mut self,
        entry: &'static Entry,
        kind: RobotKind,
    ) -> FuncId {
        let class = self.robot_owner(entry, kind);
        if let Some(&method) = self.declared.robot_methods.get(&(entry.id, class)) {
            return method;
        }
        let span = self.generated_span();
        let params = self.generated_params(&method_params(entry, kind), span);
        let mut method = generated_function(
            entry.name,
            span,
            self.method_kind(entry.name, &params),
            Some(class),
        );
        if entry.kind != Kind::Handler {
            let call = ExprKind::Api(entry.id, self.read_all(&params, span));
            method.body = Some(returning(node(call, entry.result.clone(), span)));
            method.result = entry.result.clone();
        }
        method.params = params;
        let method = self.add_generated(method);
        self.declared
            .robot_methods
            .insert((entry.id, class), method);
        method
    }

    pub(in crate::compiler::check) fn is_robot_method_overridden(
        &mut self,
        entry: &Entry,
        kind: RobotKind,
    ) -> bool {
        let class = self.robot_owner(entry, kind);
        let method = self.declared.robot_methods.get(&(entry.id, class));
        method.is_some_and(|method| self.declared.overridden.contains(method))
    }

    /// Returns the method of Robocode's that has the name and parameters of `like`.
    pub(super) fn overridden_robot_method(
        &mut self,
        class: ClassId,
        like: FuncId,
    ) -> Option<FuncId> {
        let kind = self.class_info(class).robot?;
        let types = self.param_types(like);
        let entries = self.robot_entries(class, &self.program[like].name);
        let is_alike = |entry: &&Entry| !entry.is_field && method_params(entry, kind) == types;
        Some(self.robot_method(entries.into_iter().find(is_alike)?, kind))
    }

    /// Returns whether one of Robocode's methods implements an interface's, as `getX` may.
    pub(super) fn implement_by_robot(&mut self, class: ClassId, required: FuncId) -> bool {
        self.overridden_robot_method(class, required).is_some()
    }

    /// Returns the class that Robocode would load from a class file.
    pub(super) fn find_robot_class(&self, script: &Unit) -> Option<ClassId> {
        let ids = script.tree.classes().filter_map(|tree| {
            let id = *self.declared.class_ids.get(&tree.name.span)?;
            self.class_info(id).robot.map(|_| (id, tree))
        });
        let rank = |(id, tree): &(ClassId, &ast::Class)| {
            let is_named_as_file = tree.name.text == self.file_stem(script.file);
            let class = &self.program[*id];
            (
                !class.is_abstract,
                is_named_as_file,
                tree.modifiers.is_public,
                class.ancestors.len(),
            )
        };
        ids.max_by_key(rank).map(|(id, _)| id)
    }

    /// Makes the robot's object at the start of each round, and passes Robocode's calls to it.
    pub(super) fn adopt_robot_class(&mut self, class: ClassId, is_required: bool) {
        let kind = self.class_info(class).robot.unwrap_or_default();
        let marker = |name: &str| self.declared.robocode_classes.get(name);
        let is_marked =
            |name: &str| marker(name).is_some_and(|&it| self.program.is_subclass(class, it));
        let (is_droid, is_sentry) = (is_marked("Droid"), is_marked("BorderSentry"));
        let trees = self
            .self_and_ancestors(class)
            .filter_map(|it| self.class_info(it).tree);
        let kind_span = trees
            .filter_map(ast::Class::robot_parent)
            .last()
            .map(|it| it.span);
        let metadata = &mut self.program.metadata;
        (metadata.kind, metadata.kind_span) = (kind, kind_span);
        metadata.droid |= is_droid;
        metadata.sentry |= is_sentry;

        let Class {
            name,
            span,
            is_abstract,
            ..
        } = &self.program[class];
        let (class_name, span) = (name.clone(), *span);
        let Some(constructor) = self.plain_constructor(class).filter(|_| !is_abstract) else {
            if is_required {
                self.report(span, JavaError::RobotCannotBeMade { class: class_name });
            }
            return;
        };
        let ty = Type::Class(class);
        let name = name_at("this$robot", span.at_start());
        let robot = self.add_global(None, &name, ty.clone(), ast::Modifiers::default());
        let object = node(ExprKind::New(constructor, Vec::new()), ty, span);
        self.declared
            .construction
            .push(Startup::Global(robot, object));

        let run = self.robot_override(class, "run", &[]);
        self.program.main = run.map(|run| self.forwarder("main", robot, run));
        for entry in &api::table().entries {
            if entry.kind == Kind::Handler && kind.has(entry) {
                self.adopt_handler(class, robot, entry, kind);
            }
        }
    }

    fn adopt_handler(
        &mut self,
        class: ClassId,
        robot: GlobalId,
        entry: &'static Entry,
        kind: RobotKind,
    ) {
        if let Some(method) = self.robot_override(class, entry.name, &method_params(entry, kind)) {
            let handler = Handler {
                event: entry.id,
                function: self.forwarder(entry.name, robot, method),
            };
            self.program.handlers.push(handler);
        }
    }

    fn robot_override(&self, class: ClassId, name: &str, types: &[Type]) -> Option<FuncId> {
        self.methods(class, name).into_iter().find(|&method| {
            self.program[method].kind != FunctionKind::Plain && self.param_types(method) == types
        })
    }

    /// Makes a function that calls a method on the robot's object.
    fn forwarder(&mut self, name: &str, robot: GlobalId, method: FuncId) -> FuncId {
        let Global { ty, span, .. } = &self.program[robot];
        let is_written = self.program[method].span.file == span.file;
        let span = if is_written {
            self.program[method].span
        } else {
            *span
        };
        let object = node(ExprKind::Global(robot), ty.clone(), span);
        let params = self.generated_params(&self.param_types(method), span);
        let args = [object].into_iter().chain(self.read_all(&params, span));
        let function = Function {
            body: Some(returning(self.direct_call(method, args.collect(), span))),
            params,
            ..generated_function(name, span, FunctionKind::Plain, None)
        };
        self.add_generated(function)
    }
}
