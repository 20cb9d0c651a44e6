//! Checks `new` and `List.of`.

use super::expressions::{error, node};
use super::names::builtins;
use super::overloads::{Arg, Bindings, Candidate, Target, has_variable};
use crate::compiler::api::{self, Owner};
use crate::compiler::check::type_names::Collection;
use crate::compiler::check::{CONSTRUCTOR, Checker};
use crate::compiler::diagnostic::Diagnostic;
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
        // Java's conditions are given the robot, which a script's always have.
        if let (
            Some(Type::Host(_)),
            [
                ast::Expr {
                    kind: ast::ExprKind::This,
                    ..
                },
                rest @ ..,
            ],
            None,
        ) = (&ty, args, self.context.class)
        {
            args = rest;
        }
        let args = self.arguments(args);
        let keyword = Span {
            end: span.start + "new".len() as u32,
            ..span
        };
        let owner = match (&ty, diamond) {
            (Some(Type::Class(class)), _) => return self.new_instance(*class, keyword, args, span),
            (Some(Type::Error), _) => None,
            (Some(ty), _) => Some(
                api::table()
                    .member_owners(ty)
                    .first()
                    .copied()
                    .unwrap_or(""),
            ),
            (None, Some(Collection::Map)) => Some("Map"),
            (None, _) => Some("List"),
        };
        let Some(owner) = owner else {
            self.discard(args);
            return error(span);
        };
        let bindings = ty.as_ref().map(Bindings::of).unwrap_or_default();
        let is_wanted =
            |other: Owner| matches!(other, Owner::New(name) if name.eq_ignore_ascii_case(owner));
        let candidates: Vec<Candidate> = builtins(CONSTRUCTOR, is_wanted)
            .map(|entry| bindings.candidate(entry, &args))
            .collect();
        if let Some(ty) = ty.as_ref().filter(|_| candidates.is_empty()) {
            self.report(self.cannot_create(ty, keyword, span));
            self.discard(args);
            return node(ExprKind::Error, ty.clone(), span);
        }
        let called = Name {
            text: format!("new {}", self.quote(name.span)),
            span: keyword,
        };
        match self.choose(&called, candidates, args, span) {
            Some((
                Candidate {
                    target: Target::Builtin(entry),
                    result,
                    ..
                },
                args,
            )) if !has_variable(&result) => {
                return node(ExprKind::Api(entry.id, args), result, span);
            }
            Some((_, args)) if args.iter().all(|arg| arg.ty != Type::Error) => {
                let example = if owner == "Map" {
                    "Map<string, int>"
                } else {
                    "List<double>"
                };
                let message = match expected {
                    Some(expected) => format!(
                        "{} is needed here, but this makes a `{owner}`",
                        self.a_type(expected)
                    ),
                    None => format!("nothing here says what this {} holds", owner.to_lowercase()),
                };
                self.error_with_help(
                    span,
                    message,
                    format!("name the types, as in `new {example}()`"),
                );
            }
            _ => {}
        }
        error(span)
    }

    fn cannot_create(&self, ty: &Type, keyword: Span, span: Span) -> Diagnostic {
        let name = self.program.type_name(ty);
        let error = Diagnostic::error(span, format!("{} is not made with `new`", self.a_type(ty)));
        match ty {
            Type::Vec | Type::Rect => error.help(format!("write `{name}(...)` alone")).fix(
                Span {
                    end: keyword.end + 1,
                    ..keyword
                },
                "",
            ),
            Type::Enum(_) => error.help(format!("use one of its constants: `{name}.NAME`")),
            Type::Host(_) => error.help("Robocode makes these and hands them to the robot"),
            _ if ty.is_primitive() => error.help(format!("for an array, write `new {name}[10]`")),
            _ => error,
        }
    }

    fn new_instance(&mut self, id: ClassId, keyword: Span, args: Vec<Arg<'_>>, span: Span) -> Expr {
        let class = &self.program[id];
        if class.is_abstract {
            let (what, verb) = if class.is_interface {
                ("an interface", "implements")
            } else {
                ("abstract", "extends")
            };
            self.error_with_help(
                span,
                format!(
                    "`{}` is {what}, so it has no objects of its own",
                    class.name
                ),
                format!("use a class that {verb} it"),
            );
            self.discard(args);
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
        let constructors = self.reachable(
            self.class_names[class.0 as usize]
                .functions
                .get(CONSTRUCTOR)?,
            args.len(),
            span,
        );
        let candidates = constructors
            .into_iter()
            .map(|constructor| self.own_candidate(constructor))
            .collect();
        let name = Name {
            text: format!("new {}", self.program[class].name),
            span: keyword,
        };
        let (
            Candidate {
                target: Target::Own(constructor),
                ..
            },
            args,
        ) = self.choose(&name, candidates, args, span)?
        else {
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
                    .map(|value| self.assigned(value, &element))
                    .collect();
                node(ExprKind::ArrayLiteral(elements), Type::list(element), span)
            }
            None => {
                let help = "assign it to a variable with a type, as in `List<double> items = List.of(...)`";
                self.error_with_help(
                    span,
                    "these elements do not say which one type the list holds",
                    help,
                );
                error(span)
            }
        }
    }
}
