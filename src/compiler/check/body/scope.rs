//! Tracks where the checker is: the function, the lambdas inside it, and the local variables in
//! scope.

use crate::compiler::check::Checker;
use crate::compiler::diagnostic::check::{LimitError, NameError};
use crate::compiler::limits;
use crate::compiler::source::Span;
use crate::compiler::typed::*;
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub(in crate::compiler::check) struct Context {
    pub class: Option<ClassId>,
    pub has_this: bool,
    pub is_constructor: bool,
    /// This covers the name of the function or variable being checked, or the top-level statement.
    pub item_span: Span,
    /// This code runs in declaration order, so later variables have no value yet.
    pub is_startup: bool,
    /// The function's frame comes first, then one for each lambda around the current place.
    pub(super) frames: Vec<Frame>,
    /// Each local has the index of its frame. Locals never shadow each other, so one map is enough.
    pub(super) locals: FxHashMap<String, (LocalId, usize)>,
    /// These are in order of declaration.
    in_scope: Vec<LocalId>,
    /// Maps each name to the latest variable of that name whose block has ended.
    pub(super) out_of_scope: FxHashMap<String, LocalId>,
    pub(super) being_initialised: FxHashSet<LocalId>,
    pub(super) constants: FxHashMap<LocalId, Constant>,
    /// Maps each decimal literal without a suffix to its value as a `float`.
    pub(super) decimals: FxHashMap<Span, f32>,
    size: usize,
}

#[derive(Default)]
pub(super) struct Frame {
    /// This is absent where `return` is not allowed.
    pub result: Option<Type>,
    pub captures: Vec<LocalId>,
    /// These are the statements that `break` and `continue` could leave, innermost last.
    pub jump_targets: Vec<JumpTarget>,
}

#[derive(PartialEq, Eq)]
pub(super) enum JumpTarget {
    Loop,
    Switch,
    Label { name: String, is_loop: bool },
}

impl Context {
    pub fn at_startup(item_span: Span, class: Option<ClassId>, has_this: bool) -> Context {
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
    ) -> Context {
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
    pub(super) fn scope_mark(&self) -> usize {
        self.in_scope.len()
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
        if let Some(&(earlier, _)) = self.context.locals.get(name) {
            let name = crate::compiler::syntax::ast::Name {
                text: name.clone(),
                span: *span,
            };
            return self.report_duplicate(&name, self.program[earlier].span);
        }
        self.context
            .locals
            .insert(name.clone(), (id, self.context.frames.len() - 1));
        self.context.in_scope.push(id);
    }

    /// Ends the variables declared since `mark`, at the end of `extent`.
    pub(super) fn leave_scope(&mut self, mark: usize, extent: Span) {
        for id in self.context.in_scope.split_off(mark) {
            let local = &self.program[id];
            self.context.locals.remove(&local.name);
            self.context.out_of_scope.insert(local.name.clone(), id);
            if let Some(index) = &mut self.index {
                index.scopes.push((local.span.to(extent), id));
            }
        }
    }

    /// Reads a variable of the frame `declaring_frame`, which every lambda inside that has to
    /// capture.
    pub(super) fn local(&mut self, id: LocalId, declaring_frame: usize, span: Span) -> Expr {
        for frame in &mut self.context.frames[declaring_frame + 1..] {
            self.program[id].is_captured = true;
            if !frame.captures.contains(&id) {
                frame.captures.push(id);
            }
        }
        Expr {
            kind: ExprKind::Local(id),
            ty: self.program[id].ty.clone(),
            span,
            constant: self.context.constants.get(&id).cloned(),
        }
    }

    /// Reads the current object. `needed_by` is the name or keyword to blame if there is none.
    pub(super) fn this(&mut self, span: Span, needed_by: &str) -> Expr {
        if let Some(class) = self.context.class
            && self.context.has_this
        {
            return self.local(self.program[class].this, 0, span);
        }
        let name = needed_by.to_owned();
        let problem = match self.context.class {
            Some(_) if self.context.is_constructor => NameError::ThisBeforeConstruction { name },
            Some(_) => NameError::ThisInStaticCode { name },
            None => NameError::ThisOutsideClass { name },
        };
        self.report(span, problem);
        super::expressions::error(span)
    }
}
