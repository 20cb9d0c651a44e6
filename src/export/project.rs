//! What the exporter knows of a whole program, whichever file it is writing.

use super::imports::{Imports, JavaClass};
use super::names::Names;
use super::types::components;
use crate::compiler::api::Kind;
use crate::compiler::source::Sources;
use crate::compiler::typed::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;

/// Java caps a method's size, so initialisers are shared out among methods of about this many
/// nodes.
pub const NODES_PER_METHOD: usize = 2_000;

pub struct Project<'a> {
    pub program: &'a Program,
    pub sources: &'a Sources,
    pub names: Names,
    /// Whatever writes a class's name records it here, which spares every writer a `&mut`.
    pub imports: RefCell<Imports>,
    /// The classes that declare a field of each name, static or not.
    pub member_owners: FxHashMap<&'a str, Vec<ClassId>>,
    pub initialisers: FxHashMap<GlobalId, &'a Expr>,
    /// The script sends, receives, saves or loads values.
    pub uses_data: bool,
    /// The script makes objects from bytes, and no initialiser may run for those.
    pub reads_data: bool,

    /// The script turns a value into text that may be or hold an object of its own classes.
    pub prints_objects: bool,
    /// Classes whose fields may be used before their initialisers have run.
    escaping_construction: FxHashSet<ClassId>,
    with_initialiser_method: FxHashSet<ClassId>,
}

impl<'a> Project<'a> {
    pub fn new(program: &'a Program, sources: &'a Sources, robot: &str) -> Project<'a> {
        let mut member_owners: FxHashMap<&str, Vec<ClassId>> = FxHashMap::default();
        let statics = program
            .globals
            .iter()
            .filter_map(|global| Some((&global.name, global.owner?)));
        for (name, owner) in program
            .fields
            .iter()
            .map(|field| (&field.name, field.owner))
            .chain(statics)
        {
            member_owners.entry(name).or_default().push(owner);
        }
        let initialiser = |step: &'a Startup| {
            if let Startup::Global(id, value) = step {
                Some((*id, value))
            } else {
                None
            }
        };
        let mut project = Project {
            initialisers: program.startup.iter().filter_map(initialiser).collect(),
            program,
            sources,
            names: Names::of(program, robot),
            imports: RefCell::default(),
            member_owners,
            uses_data: false,
            reads_data: false,

            prints_objects: false,
            escaping_construction: escaping_construction(program),
            with_initialiser_method: FxHashSet::default(),
        };
        walk_program(program, &mut |node| {
            if let Node::Expr(expr) = node {
                project.note_features(expr);
            }
            true
        });
        // Java runs ordinary initialisers as part of every constructor, the one for data too.
        let needs_method = |&class: &ClassId| {
            let runs_code = initialisers(program, class).any(|value| value.constant.is_none());
            let nodes: usize = initialisers(program, class)
                .map(|value| size(|visit| value.walk(visit)))
                .sum();
            // They are also copied into each constructor, which may then grow too large.
            (project.reads_data && runs_code) || nodes > NODES_PER_METHOD / 4
        };
        project.with_initialiser_method = class_ids(program).filter(needs_method).collect();
        project
    }

    fn note_features(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Api(id, args) if id.entry().kind == Kind::Host => {
                self.reads_data |= expr.ty == Type::Object;
                self.uses_data |= self.reads_data || args.iter().any(|arg| arg.ty == Type::Object);
            }
            ExprKind::Concat(parts) => {
                self.prints_objects |= parts.iter().any(|part| holds_objects(&part.ty))
            }
            ExprKind::Compound {
                operation: Type::String,
                value,
                ..
            } => self.prints_objects |= holds_objects(&value.ty),
            _ => {}
        }
    }

    /// Imports a class into the file being written, and returns the name to use for it there.
    pub fn import(&self, class: impl Into<JavaClass>) -> String {
        self.imports.borrow_mut().import(class.into())
    }

    pub fn escapes_construction(&self, class: ClassId) -> bool {
        self.escaping_construction.contains(&class)
    }

    pub fn has_initialiser_method(&self, class: ClassId) -> bool {
        self.with_initialiser_method.contains(&class)
    }

    /// Java cannot assign to an interface's field, so such a variable moves out to the file's
    /// class.
    pub fn is_in_interface(&self, id: GlobalId) -> bool {
        let global = &self.program[id];
        global.constant.is_none()
            && global
                .owner
                .is_some_and(|class| self.program[class].is_interface)
    }

    pub fn moved_name(&self, id: GlobalId) -> String {
        let global = &self.program[id];
        let owner = global.owner.map_or("", |class| self.names.class(class));
        self.names
            .fresh(&format!("{owner}_{}", self.names.variable(&global.name)))
    }

    pub fn constant_name(&self, id: EnumId, ordinal: u32) -> String {
        self.names
            .variable(&self.program[id].constants[ordinal as usize].0)
    }
}

pub fn class_ids(program: &Program) -> impl Iterator<Item = ClassId> + use<> {
    (0..program.classes.len() as u32).map(ClassId)
}

fn holds_objects(ty: &Type) -> bool {
    matches!(ty, Type::Class(_) | Type::Object) || components(ty).into_iter().any(holds_objects)
}

fn initialisers(program: &Program, class: ClassId) -> impl Iterator<Item = &Expr> {
    program[class]
        .fields
        .iter()
        .filter_map(|&field| program[field].initialiser.as_ref())
}

/// Counts the nodes that a walk visits, and adds a few for the code around them.
pub fn size<'a>(walk: impl FnOnce(&mut dyn FnMut(Node<'a>) -> bool)) -> usize {
    let mut count = 4;
    walk(&mut |_| {
        count += 1;
        true
    });
    count
}

/// Finds the classes with an initialiser that uses `this`, and those whose methods may be reached
/// while an ancestor is being constructed.
fn escaping_construction(program: &Program) -> FxHashSet<ClassId> {
    let (mut found, mut leaking) = (FxHashSet::default(), FxHashSet::default());
    for class in class_ids(program) {
        let is_this =
            |expr: &Expr| matches!(expr.kind, ExprKind::Local(id) if id == program[class].this);
        for value in initialisers(program, class) {
            value.walk(&mut |node| {
                if matches!(node, Node::Expr(expr) if is_this(expr)) {
                    found.insert(class);
                }
                true
            });
        }
        let functions = program[class].functions.iter().map(|&id| &program[id]);
        for body in functions
            .filter(|function| function.kind == FunctionKind::Constructor)
            .flat_map(|it| &it.body)
        {
            body.walk(&mut |node| {
                let Node::Expr(expr) = node else { return true };
                if is_this(expr) {
                    leaking.insert(class);
                }
                // Reading or setting a field of `this` does not let the object escape.
                !matches!(&expr.kind, ExprKind::Field(object, _) if is_this(object))
            });
        }
    }
    leaking.extend(&found);
    found.extend(class_ids(program).filter(|&class| {
        program[class]
            .ancestors
            .iter()
            .any(|it| leaking.contains(it))
    }));
    found
}

pub fn walk_step<'a>(step: &'a Startup, visit: &mut dyn FnMut(Node<'a>) -> bool) {
    match step {
        Startup::Global(_, value) => value.walk(visit),
        Startup::Statement(statement) => statement.walk(visit),
        Startup::Class(_) => {}
    }
}

fn walk_program<'a>(program: &'a Program, visit: &mut dyn FnMut(Node<'a>) -> bool) {
    let delegated = program
        .functions
        .iter()
        .flat_map(|function| &function.delegate)
        .flat_map(|(_, args)| args);
    let initialisers = program.fields.iter().flat_map(|field| &field.initialiser);
    for expr in delegated
        .chain(initialisers)
        .chain(program.rules.iter().map(|rule| &rule.condition))
    {
        expr.walk(visit);
    }
    for body in program
        .functions
        .iter()
        .flat_map(|it| &it.body)
        .chain(program.rules.iter().map(|rule| &rule.body))
    {
        body.walk(visit);
    }
    program
        .startup
        .iter()
        .for_each(|step| walk_step(step, visit));
}
