//! Checks that each blank `final` gets its value exactly once, and that no constructor calls itself.

use super::{can_complete, functions, startup_steps};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{FlowError, VariableError};
use crate::compiler::limits;
use crate::compiler::source::Span;
use crate::compiler::typed::*;
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;

/// The blank finals, by the spans of their names, that are set when control reaches some place.
#[derive(Clone, Default)]
struct Assigned {
    definitely: BTreeSet<Span>,
    possibly: BTreeSet<Span>,
    /// Control cannot reach this place.
    is_dead: bool,
}

impl Assigned {
    fn join(&mut self, other: Assigned) {
        if self.is_dead {
            *self = other;
        } else if !other.is_dead {
            self.definitely = &self.definitely & &other.definitely;
            self.possibly.extend(other.possibly);
        }
    }

    fn dead() -> Assigned {
        Assigned {
            is_dead: true,
            ..Assigned::default()
        }
    }
}

/// Follows one body. In loops and handlers it reports only what is certain to be wrong.
struct Tracker<'a> {
    program: &'a Program,
    blank: &'a FxHashSet<Span>,
    /// A constructor must set these fields.
    required: Vec<FieldId>,
    /// This is the state at the `break`s that have not reached their statement yet.
    broken: Assigned,
    /// A loop's body is being followed for the second time.
    is_repeating: bool,
    errors: &'a mut Vec<Diagnostic>,
    span: Span,
}

pub(super) fn check(
    program: &Program,
    blank: &FxHashSet<Span>,
    is_damaged: &dyn Fn(Span) -> bool,
) -> Vec<Diagnostic> {
    let mut errors: Vec<Diagnostic> = Vec::new();
    for (id, function) in functions(program) {
        let Some(body) = function
            .body
            .as_ref()
            .filter(|_| !is_damaged(function.extent))
        else {
            continue;
        };
        let class = function
            .owner
            .filter(|_| function.kind == FunctionKind::Constructor);
        let sibling = |from: &FuncId| {
            let delegate = program[*from].delegate.as_ref();
            delegate
                .map(|(to, _)| *to)
                .filter(|&to| program[to].owner == class)
        };
        if std::iter::successors(sibling(&id), sibling)
            .take(limits::OVERLOADS)
            .any(|reached| reached == id)
        {
            errors.push(Diagnostic::new(
                function.span,
                FlowError::RecursiveConstructor,
            ));
        }
        let class = class
            .map(|it| &program[it])
            .filter(|it| !is_damaged(it.extent));
        let is_blank =
            |&field: &FieldId| program[field].is_final && blank.contains(&program[field].span);
        let fields = class.iter().flat_map(|class| &class.fields);
        let mut tracker = Tracker {
            program,
            blank,
            required: fields.copied().filter(is_blank).collect(),
            broken: Assigned::dead(),
            is_repeating: false,
            errors: &mut errors,
            span: function.span,
        };
        let mut state = Assigned::default();
        if sibling(&id).is_some() {
            // A constructor that starts with `this(...)` has had all its fields set by that call.
            state.definitely = tracker
                .required
                .iter()
                .map(|&it| program[it].span)
                .collect();
            state.possibly = state.definitely.clone();
        } else {
            for initialiser in class.iter().flat_map(|class| &class.initialisers) {
                if let Initialiser::Block(block) = initialiser {
                    tracker.block(block, &mut state);
                }
            }
        }
        tracker.block(body, &mut state);
        if can_complete(body) {
            tracker.require_all(&state);
        }
    }
    errors.extend(unset_globals(program, blank));
    errors.dedup();
    errors
}

/// Reports the blank `final` statics and top-level variables that nothing assigns.
fn unset_globals(program: &Program, blank: &FxHashSet<Span>) -> Vec<Diagnostic> {
    let mut assigned: FxHashSet<GlobalId> = FxHashSet::default();
    let mut visit = |node: Node<'_>| {
        if let Node::Expr(Expr {
            kind: ExprKind::Assign(target, _),
            ..
        }) = node
            && let ExprKind::Global(id) = target.kind
        {
            assigned.insert(id);
        }
        true
    };
    startup_steps(program).for_each(|step| step.walk(&mut visit));
    program
        .functions
        .iter()
        .filter(|it| it.owner.is_none())
        .for_each(|it| it.walk(&mut visit));
    let is_unset = |(id, it): &(GlobalId, &Global)| {
        it.is_final && blank.contains(&it.span) && !assigned.contains(id)
    };
    let unset = (0..).map(GlobalId).zip(&program.globals).filter(is_unset);
    unset
        .map(|(_, it)| {
            Diagnostic::new(
                it.span,
                VariableError::FinalWithoutValue {
                    name: it.name.clone(),
                },
            )
        })
        .collect()
}

impl<'a> Tracker<'a> {
    fn require_all(&mut self, state: &Assigned) {
        let mut fields = self.required.iter().map(|&it| &self.program[it]);
        if let Some(unset) =
            fields.find(|it| !state.is_dead && !state.definitely.contains(&it.span))
        {
            let name = unset.name.clone();
            self.errors.push(Diagnostic::new(
                self.span,
                VariableError::FinalFieldMayBeUnset { name },
            ));
        }
    }

    fn block(&mut self, block: &Block, state: &mut Assigned) {
        for statement in &block.statements {
            self.statement(statement, state);
        }
    }

    /// Returns the state after a block that starts in `state`.
    fn after(&mut self, block: &Block, state: &Assigned) -> Assigned {
        let mut state = state.clone();
        self.block(block, &mut state);
        state
    }

    fn statement(&mut self, statement: &Stmt, state: &mut Assigned) {
        match &statement.kind {
            StmtKind::Block(block) => self.block(block, state),
            StmtKind::Labeled(_, inner) => self.statement(inner, state),
            StmtKind::Expr(value) | StmtKind::Let(_, Some(value)) => self.expression(value, state),
            StmtKind::Let(_, None) => {}
            StmtKind::Return(_) => self.require_all(&std::mem::replace(state, Assigned::dead())),
            StmtKind::Break(None) => self.broken.join(std::mem::replace(state, Assigned::dead())),
            // The state at a label is not followed, so nothing is concluded after it.
            StmtKind::Throw(_) | StmtKind::Continue(_) | StmtKind::Break(Some(_)) => {
                *state = Assigned::dead()
            }
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => {
                self.expression(condition, state);
                let after_then = self.after(then, state);
                otherwise.iter().for_each(|block| self.block(block, state));
                state.join(after_then);
            }
            StmtKind::Switch { value, cases } => {
                self.expression(value, state);
                let outer = std::mem::replace(&mut self.broken, Assigned::dead());
                let mut falling = Assigned::dead();
                for case in cases {
                    falling.join(state.clone());
                    self.block(&case.body, &mut falling);
                }
                if cases.iter().any(|case| case.is_default) {
                    *state = Assigned::dead();
                }
                state.join(falling);
                state.join(std::mem::replace(&mut self.broken, outer));
            }
            StmtKind::Try {
                body,
                catches,
                finally,
            } => {
                let mut end = self.after(body, state);
                for catch in catches {
                    end.join(self.after(&catch.body, state));
                }
                *state = end;
                finally.iter().for_each(|block| self.block(block, state));
            }
            StmtKind::While { body, .. }
            | StmtKind::DoWhile { body, .. }
            | StmtKind::For { body, .. }
            | StmtKind::ForEach { body, .. } => self.repeated(statement, body, state),
        }
    }

    fn repeated(&mut self, statement: &Stmt, body: &Block, state: &mut Assigned) {
        let outer = std::mem::replace(&mut self.broken, Assigned::dead());
        let mut end = self.after(body, state);
        // What one pass sets and leaves set, the next would set again.
        end.possibly
            .retain(|name| !statement.span.range().contains(&(name.start as usize)));
        if !end.is_dead && end.possibly != state.possibly && !self.is_repeating {
            self.is_repeating = true;
            self.after(body, &end);
            self.is_repeating = false;
        }
        let is_endless = match &statement.kind {
            StmtKind::While { condition, .. } => condition.constant.is_some(),
            StmtKind::For { condition, .. } => condition.is_none(),
            _ => false,
        };
        if is_endless {
            *state = Assigned::dead();
        }
        state.join(std::mem::replace(&mut self.broken, outer));
    }

    fn expression(&mut self, expr: &Expr, state: &mut Assigned) {
        expr.walk(&mut |node| {
            let Node::Expr(expr) = node else { return true };
            if let ExprKind::Assign(target, _) = &expr.kind
                && let Some((name, declared)) = self.blank_final(target)
            {
                state.definitely.insert(declared);
                if !state.possibly.insert(declared) && !state.is_dead {
                    let problem = VariableError::FinalFieldMayBeSetTwice {
                        name: name.to_owned(),
                    };
                    self.errors.push(Diagnostic::new(target.span, problem));
                }
            }
            !matches!(expr.kind, ExprKind::Lambda(_))
        });
    }

    /// Returns the name of the blank `final` that `target` is, and the span of its declaration.
    fn blank_final(&self, target: &Expr) -> Option<(&'a str, Span)> {
        match &target.kind {
            ExprKind::Local(id) => {
                let local = &self.program[*id];
                (local.is_final && self.blank.contains(&local.span))
                    .then_some((&local.name, local.span))
            }
            ExprKind::Field(object, id) if self.required.contains(id) => {
                let field = &self.program[*id];
                let is_on_this = matches!(object.kind, ExprKind::Local(it) if it == self.program[field.owner].this);
                is_on_this.then_some((&field.name, field.span))
            }
            _ => None,
        }
    }
}
