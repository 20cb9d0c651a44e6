//! Checks that each constructor sets each `final` field exactly once, and that none calls itself.

use super::{can_complete, functions};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{FlowError, VariableError};
use crate::compiler::limits;
use crate::compiler::source::Span;
use crate::compiler::typed::*;
use std::collections::BTreeSet;

/// The `final` fields that are set by the time control reaches some place.
#[derive(Clone, Default)]
struct Assigned {
    definitely: BTreeSet<FieldId>,
    possibly: BTreeSet<FieldId>,
}

struct Constructor<'a> {
    program: &'a Program,
    /// The class's `final` fields that have no initialiser.
    blank_finals: Vec<FieldId>,
    errors: &'a mut Vec<Diagnostic>,
    span: Span,
}

pub(super) fn check(program: &Program, is_damaged: &dyn Fn(Span) -> bool) -> Vec<Diagnostic> {
    let mut errors: Vec<Diagnostic> = Vec::new();
    for (id, function) in
        functions(program).filter(|(_, function)| function.kind == FunctionKind::Constructor)
    {
        let (Some(class), Some(body)) = (function.owner, &function.body) else {
            continue;
        };
        let sibling = |from: &FuncId| {
            program[*from]
                .delegate
                .as_ref()
                .map(|(to, _)| *to)
                .filter(|&to| program[to].owner == Some(class))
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
        let is_blank =
            |&field: &FieldId| program[field].is_final && program[field].initialiser.is_none();
        let blank_finals: Vec<FieldId> = program[class]
            .fields
            .iter()
            .copied()
            .filter(is_blank)
            .collect();
        if blank_finals.is_empty() || is_damaged(program[class].extent) {
            continue;
        }
        // A constructor that starts with `this(...)` has had all its fields set by that call.
        let already: BTreeSet<FieldId> = match sibling(&id) {
            Some(_) => blank_finals.iter().copied().collect(),
            None => BTreeSet::new(),
        };
        let mut state = Assigned {
            definitely: already.clone(),
            possibly: already,
        };
        let mut constructor = Constructor {
            program,
            blank_finals,
            errors: &mut errors,
            span: function.span,
        };
        constructor.block(body, &mut state, false);
        if can_complete(body) {
            constructor.require_all(&state);
        }
    }
    errors.dedup();
    errors
}

impl Constructor<'_> {
    fn require_all(&mut self, state: &Assigned) {
        if let Some(&unset) = self
            .blank_finals
            .iter()
            .find(|field| !state.definitely.contains(field))
        {
            let name = self.program[unset].name.clone();
            self.errors.push(Diagnostic::new(
                self.span,
                VariableError::FinalFieldMayBeUnset { name },
            ));
        }
    }

    fn block(&mut self, block: &Block, state: &mut Assigned, in_loop: bool) {
        for statement in &block.statements {
            self.statement(statement, state, in_loop);
        }
    }

    fn statement(&mut self, statement: &Stmt, state: &mut Assigned, in_loop: bool) {
        match &statement.kind {
            StmtKind::Block(block) => self.block(block, state, in_loop),
            StmtKind::Expr(value) | StmtKind::Let(_, Some(value)) => {
                self.expression(value, state, in_loop)
            }
            StmtKind::Return(_) => self.require_all(state),
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => {
                self.expression(condition, state, in_loop);
                self.branches(
                    [Some(then), otherwise.as_ref()].into_iter(),
                    state,
                    in_loop,
                    can_complete,
                );
            }
            StmtKind::Switch { value, cases } => {
                self.expression(value, state, in_loop);
                let arms = cases
                    .iter()
                    .map(|case| Some(&case.body))
                    .filter(|arm| arm.is_some_and(|body| !body.statements.is_empty()));
                let no_match = (!cases.iter().any(|case| case.is_default)).then_some(None);
                let completes = |body: &Block| {
                    !matches!(
                        body.statements.last().map(|last| &last.kind),
                        Some(StmtKind::Return(_))
                    )
                };
                self.branches(arms.chain(no_match), state, in_loop, completes);
            }
            _ => statement.walk(&mut |node| match node {
                Node::Expr(expr) => {
                    self.expression(expr, &mut state.clone(), true);
                    false
                }
                Node::Stmt(_) => true,
            }),
        }
    }

    fn branches<'b>(
        &mut self,
        arms: impl Iterator<Item = Option<&'b Block>>,
        state: &mut Assigned,
        in_loop: bool,
        completes: fn(&Block) -> bool,
    ) {
        let mut merged: Option<Assigned> = None;
        for arm in arms {
            let mut after = state.clone();
            if let Some(block) = arm {
                self.block(block, &mut after, in_loop);
            }
            if arm.is_none_or(completes) {
                merged = Some(merged.map_or(after.clone(), |before| Assigned {
                    definitely: &before.definitely & &after.definitely,
                    possibly: &before.possibly | &after.possibly,
                }));
            }
        }
        if let Some(merged) = merged {
            *state = merged;
        }
    }

    fn expression(&mut self, expr: &Expr, state: &mut Assigned, in_loop: bool) {
        expr.walk(&mut |node| {
            let Node::Expr(expr) = node else { return true };
            if let ExprKind::Assign(target, _) = &expr.kind
                && let Some(field) = self.blank_final(target)
            {
                state.definitely.insert(field);
                let may_be_set = !state.possibly.insert(field);
                if may_be_set || in_loop {
                    let name = self.program[field].name.clone();
                    let problem = VariableError::FinalFieldMayBeSetTwice { name };
                    self.errors.push(Diagnostic::new(target.span, problem));
                }
            }
            !matches!(expr.kind, ExprKind::Lambda(_))
        });
    }

    /// Returns the field that `target` names, if it is a blank `final` field of `this`.
    fn blank_final(&self, target: &Expr) -> Option<FieldId> {
        let ExprKind::Field(object, field) = &target.kind else {
            return None;
        };
        let this = self.program[self.program[*field].owner].this;
        let is_on_this = matches!(object.kind, ExprKind::Local(id) if id == this);
        (is_on_this && self.blank_finals.contains(field)).then_some(*field)
    }
}
