//! Checks `new` and `List.of`.

use super::expressions::{error, node};
use super::names::builtins;
use super::overloads::{Arg, Candidate, Target};
use super::type_variables::{Bindings, has_type_variable};
use crate::compiler::api::{self, Owner};
use crate::compiler::check::type_names::Collection;
use crate::compiler::check::{CONSTRUCTOR, Checker};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{ExpressionError, NewAdvice};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::{self, Name};
use crate::compiler::typed::*;

impl Checker<'_> {
    pub(super) fn new_object(
        &mut self,
        name: &ast::TypeName,
        mut args: &[ast::Expr],
        expected: Option<&Type>,
        span: Span,
    ) -> Expr {
        let diamond = self.diamond(name);
        let ty = match diamond {
            Some(collection) => expected
                .filter(|&ty| Collection::of(ty) == Some(collection) || *ty == Type::Error)
                .cloned(),
            None => Some(self.value_type(name)),
        };
        // A Java robot passes `this` to Robocode's conditions. In a script the robot is implicit,
        // so that argument is dropped.
        if matches!(ty, Some(Type::Host(_)))
            && self.context.class.is_none()
            && let [first, rest @ ..] = args
            && matches!(first.kind, ast::ExprKind::This)
        {
            args = rest;
        }
        let args = self.arguments(args);
        let keyword = Span {
            end: span.start + "new".len() as u32,
            ..span
        };
        // The API table lists the constructors under this name.
        let owner: &'static str = match (&ty, diamond) {
            (Some(Type::Class(class)), _) => return self.new_instance(*class, keyword, args, span),
            (Some(Type::Error), _) => {
                self.check_unmatched_arguments(args);
                return error(span);
            }
            (Some(ty), _) => api::table().member_owners(ty).first().unwrap_or(&""),
            (None, Some(Collection::Map)) => "Map",
            (None, _) => "List",
        };
        let bindings = ty.as_ref().map(Bindings::of).unwrap_or_default();
        let is_wanted =
            |other: Owner| matches!(other, Owner::New(name) if name.eq_ignore_ascii_case(owner));
        let candidates: Vec<Candidate> = builtins(CONSTRUCTOR, is_wanted)
            .map(|entry| bindings.candidate(entry, &args))
            .collect();
        if let Some(ty) = ty.as_ref().filter(|_| candidates.is_empty()) {
            self.emit(self.cannot_create(ty, keyword, span));
            self.check_unmatched_arguments(args);
            return node(ExprKind::Error, ty.clone(), span);
        }
        let called = Name {
            text: format!("new {}", self.excerpt(name.span)),
            span: keyword,
        };
        let Some((chosen, args)) = self.resolve_overload(&called, candidates, args, span) else {
            return error(span);
        };
        if let Target::Builtin(entry) = chosen.target
            && !has_type_variable(&chosen.result)
        {
            return node(ExprKind::Api(entry.id, args), chosen.result, span);
        }
        if args.iter().all(|arg| arg.ty != Type::Error) {
            let problem = ExpressionError::UntypedCollection {
                collection: owner,
                expected: expected.map(|ty| self.type_name(ty)),
            };
            self.report(span, problem);
        }
        error(span)
    }

    fn cannot_create(&self, ty: &Type, keyword: Span, span: Span) -> Diagnostic {
        let advice = match ty {
            Type::Vec | Type::Rect => Some(NewAdvice::OmitNew),
            Type::Enum(_) => Some(NewAdvice::EnumConstant),
            Type::Host(_) => Some(NewAdvice::MadeByRobocode),
            _ if ty.is_primitive() => Some(NewAdvice::Array),
            _ => None,
        };
        let omits_new = matches!(advice, Some(NewAdvice::OmitNew));
        let ty = self.type_name(ty);
        let diagnostic = Diagnostic::new(span, ExpressionError::NoConstructor { ty, advice });
        if !omits_new {
            return diagnostic;
        }
        let keyword_and_space = Span {
            end: keyword.end + 1,
            ..keyword
        };
        diagnostic.fix(keyword_and_space, "")
    }

    fn new_instance(&mut self, id: ClassId, keyword: Span, args: Vec<Arg<'_>>, span: Span) -> Expr {
        let class = &self.program[id];
        if class.is_abstract {
            let name = class.name.clone();
            let problem = if class.is_interface {
                ExpressionError::NewInterface { name }
            } else {
                ExpressionError::NewAbstractClass { name }
            };
            self.report(span, problem);
            self.check_unmatched_arguments(args);
        } else if let Some((constructor, args)) = self.choose_constructor(id, keyword, args, span) {
            return node(ExprKind::New(constructor, args), Type::Class(id), span);
        }
        node(ExprKind::Error, Type::Class(id), span)
    }

    pub(super) fn choose_constructor(
        &mut self,
        class: ClassId,
        keyword: Span,
        args: Vec<Arg<'_>>,
        span: Span,
    ) -> Option<(FuncId, Vec<Expr>)> {
        let constructors = self.accessible_overloads(
            self.class_names[class.0 as usize]
                .functions
                .get(CONSTRUCTOR)?,
            args.len(),
            span,
        );
        let candidates = constructors
            .into_iter()
            .map(|constructor| self.declared_candidate(constructor))
            .collect();
        let name = Name {
            text: format!("new {}", self.program[class].name),
            span: keyword,
        };
        let (chosen, args) = self.resolve_overload(&name, candidates, args, span)?;
        let Target::Declared(constructor) = chosen.target else {
            return None;
        };
        self.check_access(
            &name,
            self.program[constructor].is_private,
            Some(class),
            self.program[constructor].span,
        );
        Some((constructor, args))
    }

    pub(super) fn new_array(
        &mut self,
        name: &ast::TypeName,
        sizes: &[ast::Expr],
        literal: Option<&ast::Expr>,
        span: Span,
    ) -> Expr {
        let ty = self.value_type(name);
        match literal {
            Some(literal) => Expr {
                span,
                ..self.initialiser(literal, &ty)
            },
            None => node(
                ExprKind::NewArray(
                    sizes
                        .iter()
                        .map(|size| self.value_of(size, &Type::Int))
                        .collect(),
                ),
                ty,
                span,
            ),
        }
    }

    pub(super) fn list_of(
        &mut self,
        args: &[ast::Expr],
        expected: Option<&Type>,
        span: Span,
    ) -> Expr {
        let wanted = match expected {
            Some(Type::List(element)) => Some(&**element),
            other => other.filter(|&ty| *ty == Type::Error),
        };
        let values: Vec<Expr> = args
            .iter()
            .map(|arg| {
                if wanted.is_some() {
                    self.value(arg, wanted)
                } else {
                    self.inferred_value(arg)
                }
            })
            .collect();
        let common = || {
            values
                .iter()
                .skip(1)
                .try_fold(values.first()?.ty.clone(), |ty, value| {
                    self.common_type(&ty, &value.ty)
                })
        };
        match wanted
            .cloned()
            .or_else(common)
            .filter(|element| *element != Type::Null)
        {
            Some(Type::Error) => error(span),
            Some(element) => {
                let elements = values
                    .into_iter()
                    .map(|value| self.coerce(value, &element))
                    .collect();
                node(ExprKind::ArrayLiteral(elements), Type::list(element), span)
            }
            None => {
                self.report(span, ExpressionError::UntypedListOf);
                error(span)
            }
        }
    }
}
