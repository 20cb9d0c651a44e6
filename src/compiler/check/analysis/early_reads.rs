//! Warns where a lifted class would read its outer object or a captured variable before it has
//! them. Java sets those before the parent's constructor runs, and the back ends just after.

use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::JavaWarning;
use crate::compiler::source::Span;
use crate::compiler::typed::*;
use rustc_hash::FxHashSet;

impl Checker<'_> {
    pub(super) fn early_reads(&self) -> Vec<Diagnostic> {
        let warning = |class: ClassId| {
            let parent = self.program[self.program[class].parent?].name.clone();
            let span = self.early_read(class)?;
            Some(Diagnostic::new(span, JavaWarning::EarlyRead { parent }))
        };
        let classes = (0..self.program.classes.len() as u32).map(ClassId);
        classes.filter_map(warning).collect()
    }

    /// Follows the calls on `this` from the ancestors' constructors to a use of a hidden field.
    fn early_read(&self, class: ClassId) -> Option<Span> {
        let (program, hidden) = (&self.program, self.hidden_fields(class));
        if hidden.is_empty() {
            return None;
        }
        let lineage: Vec<&Class> = self
            .self_and_ancestors(class)
            .map(|it| &program[it])
            .collect();
        let functions = |from: usize| lineage[from..].iter().flat_map(|it| &it.functions).copied();
        let is_this = |object: &Expr| matches!(object.kind, ExprKind::Local(id) if lineage.iter().any(|it| it.this == id));
        let is_constructor = |&id: &FuncId| program[id].kind == FunctionKind::Constructor;
        let mut pending: Vec<FuncId> = functions(1).filter(is_constructor).collect();
        let mut seen: FxHashSet<FuncId> = FxHashSet::default();
        let mut found: Option<Span> = None;
        while let Some(function) = pending.pop().filter(|_| found.is_none()) {
            program.walk_call(&program[function], &mut |node| {
                let Node::Expr(expr) = node else { return true };
                match &expr.kind {
                    ExprKind::Field(_, id) if hidden.contains(id) && expr.constant.is_none() => {
                        found = found.or(Some(expr.span));
                    }
                    ExprKind::Call {
                        function,
                        dispatch,
                        args,
                    } if args.first().is_some_and(is_this) => {
                        let overrides = |&id: &FuncId| program[id].kind == program[*function].kind;
                        let target = match dispatch {
                            Dispatch::Virtual => functions(0).find(overrides),
                            _ => Some(*function),
                        };
                        pending.extend(target.filter(|&it| seen.insert(it)));
                    }
                    _ => {}
                }
                !matches!(expr.kind, ExprKind::Lambda(_))
            });
        }
        found
    }
}
