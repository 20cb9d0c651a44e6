//! Chooses among functions of one name by their arguments, as Java does.

use super::convert::Conversion;
use super::expressions::{node, without_parentheses};
use super::names::{Meaning, builtins};
use crate::compiler::api::{Builtin, Entry, Owner, Param};
use crate::compiler::check::Checker;
use crate::compiler::check::type_names::Collection;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::CallError;
use crate::compiler::index::Symbol;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::{self, Name};
use crate::compiler::typed::*;

/// An argument. Those whose type depends on the parameter are checked once that is known.
pub(super) enum Arg<'t> {
    Ready(Expr),
    Lambda(&'t ast::Expr, &'t [ast::Param]),
    Functions(super::names::Functions, Span),
    /// `new List<>()` and the like.
    Collection(&'t ast::Expr, Collection),
    /// A bare `{ }`, which is an error that can name the right type.
    Braces(&'t ast::Expr),
}

#[derive(Clone, Copy)]
pub(super) enum Target {
    Own(FuncId),
    Builtin(&'static Entry),
}

pub(super) struct Candidate {
    pub target: Target,
    pub params: Vec<Type>,
    pub result: Type,
    pub is_variadic: bool,
}

/// The types that `T`, `K` and `V` stand for in one call.
#[derive(Clone, Default)]
pub(super) struct Bindings(Vec<(char, Type)>);

impl Bindings {
    /// What a receiver of this type settles.
    pub fn of(ty: &Type) -> Bindings {
        Bindings(match ty {
            Type::Array(element) | Type::List(element) => vec![('T', (**element).clone())],
            Type::Map(key, value) => vec![('K', (**key).clone()), ('V', (**value).clone())],
            Type::Enum(_) => vec![('T', ty.clone())],
            _ => Vec::new(),
        })
    }

    pub fn apply(&self, ty: &Type) -> Type {
        match ty {
            Type::Variable(letter) => self
                .0
                .iter()
                .find(|(bound, _)| bound == letter)
                .map_or(ty, |(_, ty)| ty)
                .clone(),
            Type::Array(element) => Type::array(self.apply(element)),
            Type::List(element) => Type::list(self.apply(element)),
            Type::Map(key, value) => Type::map(self.apply(key), self.apply(value)),
            Type::Func(func) => Type::func(
                func.params.iter().map(|param| self.apply(param)).collect(),
                self.apply(&func.result),
            ),
            _ => ty.clone(),
        }
    }

    /// Without a receiver, the first argument settles the variables, as in `Arrays.fill(items, 0)`.
    pub fn candidate(&self, entry: &'static Entry, args: &[Arg<'_>]) -> Candidate {
        let from_argument = match (self.0.is_empty(), args.first()) {
            (true, Some(Arg::Ready(first))) => Some(Bindings::of(&first.ty)),
            _ => None,
        };
        let bindings = from_argument.as_ref().unwrap_or(self);
        Candidate {
            target: Target::Builtin(entry),
            params: entry
                .params
                .iter()
                .map(|param| bindings.apply(&param.ty))
                .collect(),
            result: bindings.apply(&entry.result),
            is_variadic: entry.is_variadic,
        }
    }
}

impl Arg<'_> {
    fn span(&self) -> Span {
        match self {
            Arg::Ready(Expr { span, .. }) | Arg::Functions(_, span) => *span,
            Arg::Lambda(expr, _) | Arg::Collection(expr, _) | Arg::Braces(expr) => expr.span,
        }
    }
}

impl Candidate {
    /// The parameter that takes each of `count` arguments, spreading the last one if asked to.
    fn params_for(&self, count: usize, spread: bool) -> Option<Vec<&Type>> {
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
            ast::ExprKind::New(ty, _) if let Some(collection) = self.diamond(ty) => {
                Arg::Collection(arg, collection)
            }
            ast::ExprKind::Call(callee, _) if self.is_list_of(callee) => {
                Arg::Collection(arg, Collection::List)
            }
            ast::ExprKind::Name(_) | ast::ExprKind::Member(..) if self.has_room() => {
                match self.meaning(arg) {
                    Meaning::Functions(functions) => Arg::Functions(functions, arg.span),
                    other => Arg::Ready(self.as_value(other, arg.span, None)),
                }
            }
            _ => Arg::Ready(self.value(arg, None)),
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

    /// Finishes an argument for a parameter of this type, or for none.
    pub(super) fn finish(&mut self, arg: Arg<'_>, param: Option<&Type>) -> Expr {
        let expected = param.filter(|&ty| *ty != Type::Text);
        let value = match arg {
            Arg::Ready(value) => value,
            Arg::Functions(functions, span) => self.function_value(functions, expected, span),
            Arg::Lambda(expr, _) | Arg::Collection(expr, _) | Arg::Braces(expr) => {
                self.value(expr, expected)
            }
        };
        match param {
            Some(param) => self.assigned(value, param),
            None => value,
        }
    }

    /// Looks inside the arguments of a call that has failed, for their own errors.
    pub(super) fn discard(&mut self, args: Vec<Arg<'_>>) {
        for arg in args {
            self.finish(arg, Some(&Type::Error));
        }
    }

    fn fit(&self, arg: &Arg<'_>, param: &Type) -> Option<Conversion> {
        let fits = match (arg, param) {
            (Arg::Ready(value), _) => return self.conversion(&value.ty, param),
            (_, Type::Error) => true,
            (_, Type::Text) => return Some(Conversion::Wrapping),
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
                let own = functions
                    .own
                    .iter()
                    .map(|&function| self.program[function].params.len());
                own.chain(functions.builtin.iter().map(|entry| entry.params.len()))
                    .any(|count| count == func.params.len())
            }
            (Arg::Collection(_, collection), _) => Collection::of(param) == Some(*collection),
            (Arg::Braces(_), Type::Array(_)) => true,
            _ => false,
        };
        fits.then_some(Conversion::Widening)
    }

    /// The candidates that need the least, and whether they spread their last parameter.
    fn applicable(&self, candidates: &[Candidate], args: &[Arg<'_>]) -> (Vec<usize>, bool) {
        for spread in [false, true] {
            let need = |candidate: &Candidate| {
                let params = candidate.params_for(args.len(), spread)?;
                args.iter()
                    .zip(params)
                    .try_fold(Conversion::Widening, |most, (arg, param)| {
                        Some(most.max(self.fit(arg, param)?))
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
    pub(super) fn choose(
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
            .any(|arg| matches!(arg, Arg::Ready(value) if value.ty == Type::Error));
        if let Some(shown) = candidates.get(best.unwrap_or(0)) {
            let symbol = match shown.target {
                Target::Own(function) => Symbol::Function(function),
                Target::Builtin(entry) => Symbol::Api(entry.id),
            };
            self.refer(name.span, symbol);
        }
        let Some(best) = best.filter(|_| !has_failed_argument || applicable.len() == 1) else {
            match applicable[..] {
                _ if has_failed_argument => self.discard(args),
                [first, second, ..] => {
                    let [first, second] = [first, second].map(|at| self.describe(&candidates[at]));
                    self.report(span, CallError::Ambiguous { first, second });
                    self.discard(args);
                }
                _ => self.report_no_fit(name, &candidates, args, span),
            }
            return None;
        };
        let chosen = candidates.swap_remove(best);
        let params = chosen.params_for(args.len(), spread)?;
        let mut args: Vec<Expr> = args
            .into_iter()
            .zip(params)
            .map(|(arg, param)| self.finish(arg, Some(param)))
            .collect();
        if let Some(array) = chosen.params.last().filter(|_| spread) {
            let rest = args.split_off(chosen.params.len() - 1);
            args.push(node(ExprKind::ArrayLiteral(rest), array.clone(), span));
        }
        Some((chosen, args))
    }

    fn describe(&self, candidate: &Candidate) -> String {
        let entry = match candidate.target {
            Target::Own(function) => return self.signature(function),
            Target::Builtin(entry) => entry,
        };
        let describe =
            |(param, ty): (&Param, &Type)| format!("{} {}", self.program.type_name(ty), param.name);
        let params: Vec<String> = entry
            .params
            .iter()
            .zip(&candidate.params)
            .map(describe)
            .collect();
        let name = if matches!(entry.owner, Owner::New(_)) {
            format!("new {}", self.program.type_name(&candidate.result))
        } else {
            entry.name.to_owned()
        };
        format!("{name}({})", params.join(", "))
    }

    pub(super) fn report_no_fit(
        &mut self,
        name: &Name,
        candidates: &[Candidate],
        args: Vec<Arg<'_>>,
        span: Span,
    ) {
        let (name, count) = (name.text.clone(), args.len());
        let signatures: Vec<String> = candidates
            .iter()
            .map(|candidate| self.describe(candidate))
            .collect();
        let same_arity: Vec<Vec<&Type>> = candidates
            .iter()
            .filter_map(|candidate| candidate.params_for(count, candidate.is_variadic))
            .collect();
        let problem = match &same_arity[..] {
            // With one overload to go by, each argument can say what is wrong with it.
            [params] if !params.iter().any(|param| has_variable(param)) => {
                let errors_before = self.error_count;
                self.report_arguments(args, params, &signatures);
                if self.error_count == errors_before {
                    self.report(span, CallError::UnsuitableArguments { name, signatures });
                }
                return;
            }
            [] => CallError::Arity {
                name,
                count,
                signatures,
            },
            _ => {
                let describe = |arg: &Arg<'_>| match arg {
                    Arg::Ready(value) => self.type_name(&value.ty),
                    other => self.quote(other.span()).to_owned(),
                };
                CallError::NoMatchingOverload {
                    name,
                    arguments: args.iter().map(describe).collect(),
                    signatures,
                }
            }
        };
        self.report(span, problem);
        self.discard(args);
    }

    /// Reports each argument that does not suit its parameter.
    fn report_arguments(&mut self, args: Vec<Arg<'_>>, params: &[&Type], signatures: &[String]) {
        let mut mismatches: Vec<Diagnostic> = Vec::new();
        for (arg, &param) in args.into_iter().zip(params) {
            match arg {
                Arg::Ready(value) if self.conversion(&value.ty, param).is_none() => {
                    let problem = CallError::ArgumentMismatch {
                        mismatch: self.mismatch(&value, param),
                        signatures: signatures.to_vec(),
                    };
                    let diagnostic = Diagnostic::new(value.span, problem);
                    mismatches.push(self.with_cast_fix(diagnostic, &value, param));
                }
                arg => {
                    self.finish(arg, Some(param));
                }
            }
        }
        for diagnostic in mismatches {
            self.emit(diagnostic);
        }
    }
}

pub(super) fn has_variable(ty: &Type) -> bool {
    match ty {
        Type::Variable(_) => true,
        Type::Array(element) | Type::List(element) => has_variable(element),
        Type::Map(key, value) => has_variable(key) || has_variable(value),
        Type::Func(func) => func.params.iter().chain([&func.result]).any(has_variable),
        _ => false,
    }
}
