//! Tracks where the checker is: the function, the lambdas inside it, and the local variables in
//! scope.

use super::expressions::node;
use crate::compiler::check::{Checker, name_at};
use crate::compiler::diagnostic::check::LimitError;
use crate::compiler::limits;
use crate::compiler::source::Span;
use crate::compiler::typed::*;
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub(in crate::compiler::check) struct Context<'a> {
    pub class: Option<ClassId>,
    pub has_this: bool,
    /// These are a constructor's hidden parameters. Any other function has `None`.
    pub constructor_params: Option<Vec<LocalId>>,
    /// This is a constructor or an initialiser block, which gives blank finals their values.
    pub sets_finals: bool,
    /// This covers the name of the function or variable being checked, or the top-level statement.
    pub item_span: Span,
    /// This code runs in declaration order, so later variables have no value yet.
    pub is_startup: bool,
    /// These are the function's type parameters, and the local classes in scope.
    pub types: Vec<(&'a str, Type)>,
    /// The function's frame comes first, then one for each lambda around the current place.
    pub(super) frames: Vec<Frame>,
    /// Locals never shadow each other, so one map is enough.
    pub(super) locals: FxHashMap<String, LocalId>,
    /// These are in order of declaration.
    pub(super) in_scope: Vec<LocalId>,
    /// Maps each name to the latest variable of that name whose block has ended.
    pub(super) out_of_scope: FxHashMap<String, LocalId>,
    pub(super) being_initialised: FxHashSet<LocalId>,
    pub(super) constants: FxHashMap<LocalId, Constant>,
    /// Maps each decimal literal without a suffix to its value as a `float`.
    pub(super) decimals: FxHashMap<Span, f32>,
    /// Maps the name in each `instanceof` pattern to its variable.
    pub(super) patterns: FxHashMap<Span, LocalId>,
    /// This is the name on the left of the `=` that is being checked.
    pub(super) assigned_name: Option<Span>,
    /// The latest lambda gave a value of this type, before any conversion.
    pub(super) lambda_result: Option<Type>,
    /// This many initialisers wait for this one.
    pub(super) constant_depth: usize,
    size: usize,
}

#[derive(Default)]
pub(super) struct Frame {
    /// This is absent where `return` is not allowed.
    pub result: Option<Type>,
    /// The values returned so far have this type in common, before any conversion.
    pub returned: Option<Type>,
    /// The frame is that of a switch expression, which expects a value of this type if known.
    pub yields: Option<Option<Type>>,
    /// These are the statements that `break` and `continue` could leave, innermost last.
    pub jump_targets: Vec<JumpTarget>,
    /// Expressions assign these variables, which are declared before their statement.
    pub temporaries: Vec<LocalId>,
}

#[derive(PartialEq, Eq)]
pub(super) enum JumpTarget {
    Loop,
    Switch,
    Label { name: String, is_loop: bool },
}

/// How many variables and local classes were in scope at some place.
#[derive(Clone, Copy, Default)]
pub(super) struct ScopeMark {
    locals: usize,
    types: usize,
}

impl Context<'_> {
    pub fn at_startup(item_span: Span, class: Option<ClassId>, has_this: bool) -> Self {
        Context {
            item_span,
            class,
            has_this,
            is_startup: true,
            frames: vec![Frame::default()],
            ..Context::default()
        }
    }

    pub fn in_function(
        item_span: Span,
        class: Option<ClassId>,
        has_this: bool,
        result: Type,
    ) -> Self {
        let frames = vec![Frame {
            result: Some(result),
            ..Frame::default()
        }];
        Context {
            item_span,
            class,
            has_this,
            frames,
            ..Context::default()
        }
    }

    pub(super) fn frame(&mut self) -> &mut Frame {
        self.frames
            .last_mut()
            .expect("code is checked inside a frame")
    }

    pub(super) fn is_in_lambda(&self) -> bool {
        self.frames.len() > 1
    }

    /// Returns a mark to pass to `leave_scope`.
    pub(super) fn scope_mark(&self) -> ScopeMark {
        ScopeMark {
            locals: self.in_scope.len(),
            types: self.types.len(),
        }
    }
}

impl Checker<'_> {
    /// Counts one statement or expression, and returns false once the function is too large.
    pub(super) fn count_node(&mut self) -> bool {
        self.context.size += 1;
        if self.context.size == limits::FUNCTION_SIZE + 1 {
            self.is_incomplete = true;
            self.report(self.context.item_span, LimitError::FunctionSize);
        }
        self.context.size <= limits::FUNCTION_SIZE
    }

    pub(super) fn bring_into_scope(&mut self, id: LocalId) {
        let Local { name, span, .. } = &self.program[id];
        if let Some(&earlier) = self.context.locals.get(name) {
            return self.report_duplicate(&name_at(name, *span), self.program[earlier].span);
        }
        self.context.locals.insert(name.clone(), id);
        self.context.in_scope.push(id);
    }

    /// Ends the variables and classes declared since `mark`, at the end of `extent`.
    pub(super) fn leave_scope(&mut self, mark: ScopeMark, extent: Span) {
        self.context.types.truncate(mark.types);
        let is_recorded = self.index.is_some() && !self.is_library(extent.file);
        for id in self.context.in_scope.split_off(mark.locals) {
            let local = &self.program[id];
            self.context.locals.remove(&local.name);
            self.context.out_of_scope.insert(local.name.clone(), id);
            if let Some(index) = self.index.as_mut().filter(|_| is_recorded) {
                index.scopes.push((local.span.to(extent), id));
            }
        }
    }

    pub(in crate::compiler::check) fn read(&self, id: LocalId, span: Span) -> Expr {
        Expr {
            constant: self.context.constants.get(&id).cloned(),
            ..node(ExprKind::Local(id), self.program[id].ty.clone(), span)
        }
    }
}
