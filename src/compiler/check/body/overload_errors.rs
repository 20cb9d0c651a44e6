//! Explains why a call fits none of its candidates.

use super::overloads::{Arg, Candidate, Target};
use super::type_variables::has_type_variable;
use crate::compiler::api::{Owner, Param};
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::CallError;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::Name;
use crate::compiler::typed::Type;

impl<'a> Checker<'a> {
    pub(super) fn candidate_signature(&self, candidate: &Candidate) -> String {
        let entry = match candidate.target {
            Target::Declared(function) => return self.signature(function),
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

    pub(super) fn report_no_overload(
        &mut self,
        name: &Name,
        candidates: &[Candidate],
        args: Vec<Arg<'a>>,
        span: Span,
    ) {
        let (name, count) = (name.text.clone(), args.len());
        let signatures: Vec<String> = candidates
            .iter()
            .map(|candidate| self.candidate_signature(candidate))
            .collect();
        let same_arity: Vec<Vec<Type>> = candidates
            .iter()
            .filter_map(|candidate| self.allowed_params(candidate, count, candidate.is_variadic))
            .collect();
        let problem = match &same_arity[..] {
            // With one overload to go by, each argument can say what is wrong with it.
            [params] if !params.iter().any(has_type_variable) => {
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
                    Arg::Checked(value) => self.type_name(&value.ty),
                    other => self.excerpt(other.span()).to_owned(),
                };
                CallError::NoMatchingOverload {
                    name,
                    arguments: args.iter().map(describe).collect(),
                    signatures,
                }
            }
        };
        self.report(span, problem);
        self.check_unmatched_arguments(args);
    }

    /// Reports each argument that does not suit its parameter.
    fn report_arguments(&mut self, args: Vec<Arg<'a>>, params: &[Type], signatures: &[String]) {
        let mut mismatches: Vec<Diagnostic> = Vec::new();
        for (arg, param) in args.into_iter().zip(params) {
            match arg {
                Arg::Checked(value) if self.conversion(&value.ty, param).is_none() => {
                    let problem = CallError::ArgumentMismatch {
                        mismatch: self.mismatch(&value, param),
                        signatures: signatures.to_vec(),
                    };
                    let diagnostic = Diagnostic::new(value.span, problem);
                    mismatches.push(self.with_cast_fix(diagnostic, &value, param));
                }
                arg => {
                    self.check_argument(arg, Some(param));
                }
            }
        }
        for diagnostic in mismatches {
            self.emit(diagnostic);
        }
    }
}
