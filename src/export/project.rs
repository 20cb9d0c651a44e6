//! What the exporter knows of a whole program, whichever file it is writing.

use super::names::Names;
use crate::compiler::api::Kind;
use crate::compiler::source::Sources;
use crate::compiler::typed::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// Java caps a method's size, so initialisers are shared out among methods of about this many nodes.
pub const NODES_PER_METHOD: usize = 2_000;

pub struct Project<'a> {
    pub program: &'a Program,
    pub sources: &'a Sources,
    pub names: Names,
    /// The classes that declare a field of each name, static or not.
    pub member_owners: FxHashMap<&'a str, Vec<ClassId>>,
    pub initialisers: FxHashMap<GlobalId, &'a Expr>,
    /// It sends, receives, saves or loads values.
    pub uses_data: bool,
    /// It makes objects from bytes, and no initialiser may run for those.
    pub reads_data: bool,
    pub locates_scans: bool,
    /// It turns something into text that may be or hold an object of its own classes.
    pub prints_objects: bool,
    /// Classes whose fields may be used before their initialisers have run.
    seen_unfinished: FxHashSet<ClassId>,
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
            member_owners,
            uses_data: false,
            reads_data: false,
            locates_scans: false,
            prints_objects: false,
            seen_unfinished: seen_unfinished(program),
            with_initialiser_method: FxHashSet::default(),
        };
        walk_program(program, &mut |node| {
            if let Node::Expr(expr) = node {
                project.notice(expr);
            }
            true
        });
        // Java runs ordinary initialisers as part of every constructor, the one for data too.
        let needs_method = |&class: &ClassId| {
            (project.reads_data
                && initialisers(program, class).any(|value| value.constant.is_none()))
                || initialisers(program, class)
                    .map(|value| size(|visit| value.walk(visit)))
                    .sum::<usize>()
                    > NODES_PER_METHOD / 4
        };
        project.with_initialiser_method = class_ids(program).filter(needs_method).collect();
        project
    }

    fn notice(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Api(id, args) if id.entry().kind == Kind::Host => {
                self.reads_data |= expr.ty == Type::Object;
                self.uses_data |= self.reads_data || args.iter().any(|arg| arg.ty == Type::Object);
                self.locates_scans |= id.entry().key == "ScannedRobotEvent#getPosition()";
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

    pub fn is_seen_unfinished(&self, class: ClassId) -> bool {
        self.seen_unfinished.contains(&class)
    }

    pub fn has_initialiser_method(&self, class: ClassId) -> bool {
        self.with_initialiser_method.contains(&class)
    }

    /// Java cannot assign to an interface's field, so such a variable moves out to the file's class.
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
            .invented(&format!("{owner}_{}", self.names.variable(&global.name)))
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
    matches!(ty, Type::Class(_) | Type::Object)
        || super::writer::parts(ty).into_iter().any(holds_objects)
}

fn initialisers(program: &Program, class: ClassId) -> impl Iterator<Item = &Expr> {
    program[class]
        .fields
        .iter()
        .filter_map(|&field| program[field].initialiser.as_ref())
}

/// The nodes that a walk visits, and a few for the code around them.
pub fn size<'a>(walk: impl FnOnce(&mut dyn FnMut(Node<'a>) -> bool)) -> usize {
    let mut count = 4;
    walk(&mut |_| {
        count += 1;
        true
    });
    count
}

/// Those with an initialiser that uses `this`, and those whose ancestor's construction may reach their methods.
fn seen_unfinished(program: &Program) -> FxHashSet<ClassId> {
    let (mut found, mut leaking) = (FxHashSet::default(), FxHashSet::default());
    for class in class_ids(program) {
        let is_this =
            |expr: &Expr| matches!(expr.kind, ExprKind::Local(id) if id == program[class].this);
        for value in initialisers(program, class) {
            value.walk(&mut |node| {
                found.extend(matches!(node, Node::Expr(expr) if is_this(expr)).then_some(class));
                true
            });
        }
        let functions = program[class].functions.iter().map(|&id| &program[id]);
        for body in functions
            .filter(|function| function.kind == FunctionKind::Constructor)
            .flat_map(|it| &it.body)
        {
            body.walk(&mut |node| {
                leaking.extend(matches!(node, Node::Expr(expr) if is_this(expr)).then_some(class));
                !matches!(node, Node::Expr(Expr { kind: ExprKind::Field(object, _), .. }) if is_this(object))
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
