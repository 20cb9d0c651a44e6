//! The start of a round, and a class's statics, which are set when the class is first used.

use super::functions::Pending;
use super::{Generator, qualified_name};
use crate::compiler::api::Builtin;
use crate::compiler::typed::{
    ClassId, Constant, Expr, ExprKind, Function, FunctionKind, Node, Program, Startup, Usage,
};
use crate::engine::bytecode::{Global, Op, Role, Slots, TypeId};
use rustc_hash::FxHashMap;

/// The most elements of an array that is made before anything is known to need it.
const LARGEST_EAGER_ARRAY: i64 = 1 << 14;

pub(super) struct Statics {
    /// The globals that follow the script's own, for the flags of classes and of their blocks.
    pub flags: Vec<Global>,
    /// The classes that have something to run, themselves or in a parent.
    classes: FxHashMap<ClassId, ClassStatics>,
}

struct ClassStatics {
    /// The class's global. Those of its blocks follow it.
    global: usize,
    /// No script could tell when its statics are set. So that is done at the start of the round,
    /// and no use has to test for it.
    is_eager: bool,
    function: Option<u32>,
}

impl Statics {
    pub fn new(program: &Program, usage: &Usage) -> Statics {
        let (mut flags, mut classes) = (Vec::new(), FxHashMap::default());
        for (id, class) in (0..).map(ClassId).zip(&program.classes) {
            let steps = || program.lineage(id).flat_map(|it| &program[it].statics);
            if !usage.has_class(id) || steps().next().is_none() {
                continue;
            }
            let is_eager = steps()
                .all(|step| matches!(step, Startup::Global(_, value) if is_plain_data(value)));
            let global = program.globals.len() + flags.len();
            classes.insert(
                id,
                ClassStatics {
                    global,
                    is_eager,
                    function: None,
                },
            );

            let flag = |name: &str, role: Role| Global {
                name: qualified_name(program, class.span.file, Some(id), name),
                ty: TypeId::BOOLEAN,
                is_static: true,
                role,
            };
            flags.push(flag("(statics)", Role::Class));
            let blocks = class
                .statics
                .iter()
                .filter(|step| matches!(step, Startup::Statement(_)));
            flags.extend(
                (1..)
                    .zip(blocks)
                    .map(|(number, _)| flag(&format!("(block {number})"), Role::Block(id))),
            );
        }
        Statics { flags, classes }
    }
}

/// Tells whether evaluating the expression reads nothing, changes nothing and cannot fail.
fn is_plain_data(expr: &Expr) -> bool {
    let size = |size: &Expr| match size.constant {
        Some(Constant::Int(size @ 0..)) => Some(i64::from(size).max(1)),
        _ => None,
    };
    match &expr.kind {
        _ if expr.constant.is_some() => true,
        ExprKind::Null | ExprKind::EnumConstant(..) => true,
        ExprKind::ArrayLiteral(elements) => elements.iter().all(is_plain_data),
        ExprKind::NewArray(sizes) => sizes
            .iter()
            .try_fold(1_i64, |product, it| product.checked_mul(size(it)?))
            .is_some_and(|product| product <= LARGEST_EAGER_ARRAY),
        _ => matches!(
            expr.builtin_call(),
            Some((Builtin::NewList | Builtin::NewMap, _))
        ),
    }
}

impl<'a> Generator<'a> {
    /// Generates the entry point that begins a round.
    pub(super) fn startup(&mut self) {
        let program = self.program;
        for class in (0..program.classes.len() as u32).map(ClassId) {
            if self
                .statics
                .classes
                .get(&class)
                .is_some_and(|it| it.is_eager)
            {
                self.set_site(program[class].span, []);
                self.call_statics(class);
            }
        }
        for step in &program.startup {
            match step {
                Startup::Global(global, _) => {
                    self.run_once(step, self.slots().flag(global.0 as usize))
                }
                Startup::Statement(statement) => {
                    self.set_site(statement.span, []);
                    self.unless_flagged(self.slots().statements_flag(), |this| {
                        this.statement(statement)
                    });
                }
                Startup::Class(class) => {
                    self.set_site(program[*class].span, []);
                    self.start_class(Some(*class));
                }
            }
        }
    }

    /// Makes sure that the statics of a class are set, or being set.
    pub(super) fn start_class(&mut self, class: Option<ClassId>) {
        let Some(class) = class else { return };
        let is_lazy = self
            .statics
            .classes
            .get(&class)
            .is_some_and(|it| !it.is_eager);
        if is_lazy && !self.body.started.contains(&class) {
            self.call_statics(class);
        }
    }

    /// Spares a function the tests for its own class. The caller of a constructor or a static
    /// method has made the test. An object may have come from a file or through a reload, so a
    /// method makes it once, if it uses any statics.
    pub(super) fn enter_class(&mut self, function: &'a Function) {
        let (program, Some(class)) = (self.program, function.owner) else {
            return;
        };
        if let FunctionKind::Method(_) = function.kind {
            let mut uses_statics = false;
            function.walk(&mut |node| {
                if let Node::Expr(Expr {
                    kind: ExprKind::Global(id),
                    constant: None,
                    ..
                }) = node
                {
                    uses_statics |= program[*id].owner == Some(class);
                }
                !uses_statics
            });
            if !uses_statics {
                return;
            }
            self.start_class(Some(class));
        }
        self.body.started.extend(program.lineage(class));
    }

    fn call_statics(&mut self, class: ClassId) {
        let ClassStatics {
            global, function, ..
        } = self.statics.classes[&class];
        let function = function.unwrap_or_else(|| {
            let number = self.declare(format!("the statics of {}", self.program[class].name));
            self.pending.push((number, Pending::Statics(class)));
            self.statics
                .classes
                .entry(class)
                .and_modify(|it| it.function = Some(number));
            number
        });
        self.unless_flagged(self.slots().flag(global), |this| {
            let frame = this.temporary();
            this.emit_k(Op::Call, frame, frame, function.into());
        });
    }

    pub(super) fn statics_body(&mut self, class: ClassId) {
        let (program, global) = (self.program, self.statics.classes[&class].global);
        let mut flags = vec![self.slots().flag(global)];
        self.set_flag(flags[0], Slots::BEGUN);
        self.start_class(program[class].parent);
        self.body.started.extend(program.lineage(class));
        let mut last_block = global;
        for step in &program[class].statics {
            let flag = self.slots().flag(match step {
                Startup::Global(id, _) => id.0 as usize,
                Startup::Statement(_) => {
                    last_block += 1;
                    last_block
                }
                Startup::Class(_) => continue,
            });
            self.run_once(step, flag);
            flags.push(flag);
        }
        self.set_flag(flags[0], Slots::DONE);
        self.functions[self.body.function as usize].statics_flags =
            flags.into_iter().map(|slot| slot as u32).collect();
    }

    fn run_once(&mut self, step: &'a Startup, flag: usize) {
        if let Startup::Global(_, value) = step {
            self.set_site(value.span, []);
        }
        self.unless_flagged(flag, |this| {
            if let Startup::Global(_, value) = step {
                this.mark_code(value.span);
            }
            this.set_flag(flag, Slots::BEGUN);
            match step {
                Startup::Global(global, value) => {
                    let value = this.value(value);
                    this.emit_wide(Op::SetGlobal, value, global.0, 0);
                }
                Startup::Statement(statement) => this.statement(statement),
                Startup::Class(_) => {}
            }
            this.set_flag(flag, Slots::DONE);
        });
    }

    fn unless_flagged(&mut self, flag: usize, work: impl FnOnce(&mut Self)) {
        let (value, done) = (self.scoped(Self::temporary), self.label());
        self.emit_wide(Op::GetGlobal, value, flag as u32, 0);
        self.jump_when(value, true, done);
        self.scoped(work);
        self.bind_label(done);
    }

    fn set_flag(&mut self, flag: usize, state: u64) {
        let value = self.scoped(|this| this.loaded(state));
        self.emit_wide(Op::SetGlobal, value, flag as u32, 0);
    }
}
