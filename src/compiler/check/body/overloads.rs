//! Chooses among functions of one name by their arguments, as Java does.

use super::convert::Conversion;
use super::expressions::{node, without_parentheses};
use super::names::{Resolution, builtins};
use crate::compiler::api::{Builtin, Entry, Owner};
use crate::compiler::check::Checker;
use crate::compiler::check::type_names::Collection;
use crate::compiler::diagnostic::check::CallError;
use crate::compiler::index::Symbol;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::{self, Name};
use crate::compiler::typed::*;

/// An argument of a call. One whose type depends on the parameter is checked once that is known.
pub(super) enum Arg<'t> {
    Checked(Expr),
    Lambda(&'t ast::Expr, &'t [ast::Param]),
    Functions(super::names::Functions, Span),
    /// This is `new List<>()`, `List.of(...)` or the like.
    Collection(&'t ast::Expr, Collection),
    /// A bare `{ }` is an error, whose help names the parameter's type.
    Braces(&'t ast::Expr),
}

#[derive(Clone, Copy)]
pub(super) enum Target {
    Declared(FuncId),
    Builtin(&'static Entry),
}

pub(super) struct Candidate {
    pub target: Target,
    pub params: Vec<Type>,
    pub result: Type,
    pub is_variadic: bool,
}

impl Arg<'_> {
    pub fn span(&self) -> Span {
        match self {
            Arg::Checked(Expr { span, .. }) | Arg::Functions(_, span) => *span,
            Arg::Lambda(expr, _) | Arg::Collection(expr, _) | Arg::Braces(expr) => expr.span,
        }
    }
}

impl Candidate {
    /// Returns the parameter that takes each of `count` arguments. With `spread`, the last is
    /// variadic.
    pub fn params_for(&self, count: usize, spread: bool) -> Option<Vec<&Type>> {
        match self.params.split_last() {
            Some((last, fixed)) if spread && self.is_variadic && count >= fixed.len() => Some(
                fixed
                    .iter()
                    .chain(std::iter::repeat(last.element()?))
                    .take(count)
                    .collect(),
            ),
            _ => (!spread && count == self.params.len()).then(|| self.params.iter().collect()),
        }
    }
}

impl Checker<'_> {
    pub(super) fn arguments<'t>(&mut self, args: &'t [ast::Expr]) -> Vec<Arg<'t>> {
        args.iter()
            .map(|arg| self.argument(without_parentheses(arg)))
            .collect()
    }

    fn argument<'t>(&mut self, arg: &'t ast::Expr) -> Arg<'t> {
        match &arg.kind {
            ast::ExprKind::Lambda(params, _) => Arg::Lambda(arg, params),
            ast::ExprKind::ArrayLiteral(_) => Arg::Braces(arg),
            ast::ExprKind::New { ty, .. } if let Some(collection) = self.diamond(ty) => {
                Arg::Collection(arg, collection)
            }
            ast::ExprKind::Call(callee, _) if self.is_list_of(callee) => {
                Arg::Collection(arg, Collection::List)
            }
            ast::ExprKind::Name(_) | ast::ExprKind::Member(..) if self.count_node() => {
                match self.resolve(arg) {
                    Resolution::Functions(functions) => Arg::Functions(functions, arg.span),
                    other => Arg::Checked(self.as_value(other, arg.span, None)),
                }
            }
            _ => Arg::Checked(self.value(arg, None)),
        }
    }

    /// Recognises `List.of` without resolving it, since its type depends on the parameter.
    fn is_list_of(&self, callee: &ast::Expr) -> bool {
        let ast::ExprKind::Member(base, name) = &callee.kind else {
            return false;
        };
        let qualifier = self.sources.text(base.span);
        let is_owner = |owner: Owner| matches!(owner, Owner::Static(owner) if owner == qualifier);
        builtins(&name.text, is_owner).any(|entry| entry.builtin == Some(Builtin::ListOf))
    }

    /// Checks a deferred argument, and converts it to the parameter's type if there is one.
    pub(super) fn check_argument(&mut self, arg: Arg<'_>, param: Option<&Type>) -> Expr {
        let expected = param.filter(|&ty| *ty != Type::Text);
        let value = match arg {
            Arg::Checked(value) => value,
            Arg::Functions(functions, span) => self.function_value(functions, expected, span),
            Arg::Lambda(expr, _) | Arg::Collection(expr, _) | Arg::Braces(expr) => {
                self.value(expr, expected)
            }
        };
        match param {
            Some(param) => self.coerce(value, param),
            None => value,
        }
    }

    /// Looks inside the arguments of a call that has failed, for their own errors.
    pub(super) fn check_unmatched_arguments(&mut self, args: Vec<Arg<'_>>) {
        for arg in args {
            self.check_argument(arg, Some(&Type::Error));
        }
    }

    fn argument_conversion(&self, arg: &Arg<'_>, param: &Type) -> Option<Conversion> {
        let fits = match (arg, param) {
            (Arg::Checked(value), _) => return self.conversion(&value.ty, param),
            (_, Type::Error) => true,
            (_, Type::Text) => return Some(Conversion::Boxing),
            (Arg::Lambda(_, written), Type::Func(func)) => {
                let differs = |(written, ty): (&ast::Param, &Type)| {
                    written
                        .ty
                        .as_ref()
                        .and_then(|name| Type::simple(&name.word()?.text))
                        .is_some_and(|written| written != *ty)
                };
                written.len() == func.params.len() && !written.iter().zip(&func.params).any(differs)
            }
            (Arg::Functions(functions, _), Type::Func(func)) => {
                let declared = functions
                    .declared
                    .iter()
                    .map(|&function| self.program[function].params.len());
                declared
                    .chain(functions.builtin.iter().map(|entry| entry.params.len()))
                    .any(|count| count == func.params.len())
            }
            (Arg::Collection(_, collection), _) => Collection::of(param) == Some(*collection),
            (Arg::Braces(_), Type::Array(_)) => true,
            _ => false,
        };
        fits.then_some(Conversion::Widening)
    }

    /// Returns the candidates that need the mildest conversions, and whether they are called as
    /// variadic.
    fn applicable(&self, candidates: &[Candidate], args: &[Arg<'_>]) -> (Vec<usize>, bool) {
        for spread in [false, true] {
            let need = |candidate: &Candidate| {
                let params = candidate.params_for(args.len(), spread)?;
                args.iter()
                    .zip(params)
                    .try_fold(Conversion::Widening, |most, (arg, param)| {
                        Some(most.max(self.argument_conversion(arg, param)?))
                    })
            };
            let needs: Vec<Option<Conversion>> = candidates.iter().map(need).collect();
            if let Some(least) = needs.iter().flatten().min() {
                return (
                    (0..needs.len())
                        .filter(|&at| needs[at] == Some(*least))
                        .collect(),
                    spread,
                );
            }
        }
        (Vec::new(), false)
    }

    /// Picks the candidate and converts the arguments for it, or says why none fits.
    pub(super) fn resolve_overload(
        &mut self,
        name: &Name,
        mut candidates: Vec<Candidate>,
        args: Vec<Arg<'_>>,
        span: Span,
    ) -> Option<(Candidate, Vec<Expr>)> {
        let (applicable, spread) = self.applicable(&candidates, &args);
        let is_as_specific = |a: usize, b: usize| {
            let mut pairs = candidates[a].params.iter().zip(&candidates[b].params);
            pairs.all(|(a, b)| {
                self.conversion(a, b)
                    .is_some_and(|how| how != Conversion::Narrowing)
            })
        };
        let best = applicable
            .iter()
            .copied()
            .find(|&a| applicable.iter().all(|&b| is_as_specific(a, b)));
        let has_failed_argument = args
            .iter()
            .any(|arg| matches!(arg, Arg::Checked(value) if value.ty == Type::Error));
        if let Some(shown) = candidates.get(best.unwrap_or(0)) {
            let symbol = match shown.target {
                Target::Declared(function) => Symbol::Function(function),
                Target::Builtin(entry) => Symbol::Api(entry.id),
            };
            self.record_reference(name.span, symbol);
        }
        let Some(best) = best.filter(|_| !has_failed_argument || applicable.len() == 1) else {
            match applicable[..] {
                _ if has_failed_argument => self.check_unmatched_arguments(args),
                [first, second, ..] => {
                    let [first, second] =
                        [first, second].map(|at| self.candidate_signature(&candidates[at]));
                    self.report(span, CallError::Ambiguous { first, second });
                    self.check_unmatched_arguments(args);
                }
                _ => self.report_no_overload(name, &candidates, args, span),
            }
            return None;
        };
        let chosen = candidates.swap_remove(best);
        let params = chosen.params_for(args.len(), spread)?;
        let mut args: Vec<Expr> = args
            .into_iter()
            .zip(params)
            .map(|(arg, param)| self.check_argument(arg, Some(param)))
            .collect();
        if let Some(array) = chosen.params.last().filter(|_| spread) {
            let rest = args.split_off(chosen.params.len() - 1);
            args.push(node(ExprKind::ArrayLiteral(rest), array.clone(), span));
        }
        Some((chosen, args))
    }
}
