//! Checks calls.

use super::expressions::{error, node};
use super::names::{Functions, Meaning, Receiver, builtins};
use super::overloads::{Arg, Bindings, Candidate, Target, has_variable};
use crate::compiler::api::{Entry, Owner};
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::index::Symbol;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::{self, Name};
use crate::compiler::typed::*;

impl Checker<'_> {
    pub(super) fn call(
        &mut self,
        callee: &ast::Expr,
        args: &[ast::Expr],
        expected: Option<&Type>,
        span: Span,
    ) -> Expr {
        let callee = match self.meaning_as(callee, true) {
            Meaning::Functions(functions)
                if functions
                    .builtin
                    .first()
                    .is_some_and(|entry| entry.key.starts_with("List.of(")) =>
            {
                self.refer(functions.name.span, Symbol::Api(functions.builtin[0].id));
                return self.list_of(args, expected, span);
            }
            Meaning::Functions(functions) => {
                let args = self.arguments(args);
                return self.call_functions(functions, args, span);
            }
            _ if matches!(callee.kind, ast::ExprKind::This | ast::ExprKind::Super) => {
                self.error(
                    span,
                    format!(
                        "`{}(...)` must be the first statement of a constructor",
                        self.quote(callee.span)
                    ),
                );
                error(callee.span)
            }
            other => self.as_value(other, callee.span, None),
        };
        self.invoke(callee, args, span)
    }

    fn invoke(&mut self, callee: Expr, args: &[ast::Expr], span: Span) -> Expr {
        let text = self.quote(callee.span);
        match callee.ty.clone() {
            Type::Func(func) if func.params.len() == args.len() => {
                let args = args
                    .iter()
                    .zip(&func.params)
                    .map(|(arg, param)| self.value_of(arg, param))
                    .collect();
                return node(
                    ExprKind::Invoke(Box::new(callee), args),
                    func.result.clone(),
                    span,
                );
            }
            ty @ Type::Func(_) => self.error(
                span,
                format!(
                    "`{text}` is {}, so it cannot take {} here",
                    self.a_type(&ty),
                    args.len()
                ),
            ),
            Type::Error => {}
            ty => {
                let problem = Diagnostic::error(
                    span,
                    format!("`{text}` is {}, not a function", self.a_type(&ty)),
                );
                self.report(match args {
                    [] => problem.help("remove the `()`").fix(
                        Span {
                            start: callee.span.end,
                            ..span
                        },
                        "",
                    ),
                    [_] if ty.is_numeric() => problem.help("to multiply, write `*` before the `(`"),
                    [_] if ty.element().is_some() => problem.help("an element is read with `[ ]`"),
                    _ => problem,
                });
            }
        }
        let args = self.arguments(args);
        self.discard(args);
        error(span)
    }

    pub(super) fn own_candidate(&self, function: FuncId) -> Candidate {
        Candidate {
            target: Target::Own(function),
            params: self.param_types(function),
            result: self.program[function].result.clone(),
            is_variadic: false,
        }
    }

    /// Leaves out private overloads that cannot be reached from `from`, unless no other takes `count` arguments.
    pub(super) fn reachable(&self, functions: &[FuncId], count: usize, from: Span) -> Vec<FuncId> {
        let is_reachable = |&id: &FuncId| match &self.program[id] {
            Function {
                is_private: false, ..
            } => true,
            Function {
                owner: None, span, ..
            } => span.file == from.file,
            Function { owner, .. } => *owner == self.context.class,
        };
        Some(
            functions
                .iter()
                .copied()
                .filter(is_reachable)
                .collect::<Vec<FuncId>>(),
        )
        .filter(|found| {
            found
                .iter()
                .any(|&id| self.program[id].params.len() == count)
        })
        .unwrap_or_else(|| functions.to_vec())
    }

    pub(super) fn call_functions(
        &mut self,
        functions: Functions,
        mut args: Vec<Arg<'_>>,
        span: Span,
    ) -> Expr {
        let Functions {
            name,
            own,
            builtin,
            receiver,
        } = functions;
        if own.is_empty() && builtin.is_empty() {
            return match receiver {
                Receiver::Object(object) => self.universal_method(&name, object, args, span),
                _ => self.printf(&name, args, span),
            };
        }
        if builtin
            .first()
            .is_some_and(|entry| entry.key.starts_with("String.format("))
        {
            args = self.format_arguments(args);
        }
        let bindings = match &receiver {
            Receiver::Object(Expr { ty, .. }) | Receiver::Type(ty) => Bindings::of(ty),
            _ => Bindings::default(),
        };
        let mut candidates: Vec<Candidate> = self
            .reachable(&own, args.len(), span)
            .into_iter()
            .map(|function| self.own_candidate(function))
            .collect();
        candidates.extend(builtin.iter().map(|entry| bindings.candidate(entry, &args)));
        let Some((chosen, mut args)) = self.choose(&name, candidates, args, span) else {
            return error(span);
        };
        match chosen.target {
            Target::Own(function) => self.call_own(function, &name, receiver, args, span),
            Target::Builtin(_)
                if chosen
                    .params
                    .iter()
                    .chain([&chosen.result])
                    .any(has_variable) =>
            {
                if args.iter().all(|arg| arg.ty != Type::Error) {
                    self.error(
                        span,
                        format!("`{}` needs an array or list whose type is known", name.text),
                    );
                }
                error(span)
            }
            Target::Builtin(entry) => {
                if let Receiver::Object(object) = receiver {
                    args.insert(0, object);
                }
                self.check_elements(entry, &args, span);
                node(ExprKind::Api(entry.id, args), chosen.result, span)
            }
        }
    }

    fn call_own(
        &mut self,
        id: FuncId,
        name: &Name,
        receiver: Receiver,
        mut args: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let function = &self.program[id];
        let (is_method, is_abstract, result) = (
            function.kind != FunctionKind::Plain,
            function.body.is_none(),
            function.result.clone(),
        );
        let (owner, is_private, declared) = (function.owner, function.is_private, function.span);
        self.check_access(name, is_private, owner, declared);
        let mut dispatch = if is_method && (is_abstract || self.declared.overridden.contains(&id)) {
            Dispatch::Virtual
        } else {
            Dispatch::Direct
        };
        match (receiver, owner) {
            (Receiver::Implicit, _) if is_method => {
                args.insert(0, self.this(name.span, &name.text))
            }
            (Receiver::Object(object), _) if is_method => args.insert(0, object),
            (Receiver::Super, _) if is_method => {
                if is_abstract {
                    self.error(
                        name.span,
                        format!(
                            "`{}` is abstract there, so `super` has no body to call",
                            name.text
                        ),
                    );
                }
                dispatch = Dispatch::Super;
                args.insert(0, self.this(span, "super"));
            }
            (Receiver::Type(_), Some(class)) if is_method => self.report_needs_object(name, class),
            (Receiver::Object(object), Some(class))
                if !matches!(object.kind, ExprKind::Local(_) | ExprKind::Global(_)) =>
            {
                self.report_needs_class(name, class);
            }
            _ => {}
        }
        node(
            ExprKind::Call {
                function: id,
                dispatch,
                args,
            },
            result,
            span,
        )
    }

    /// Sorting needs elements with an order, and searching ones that can be compared.
    fn check_elements(&mut self, entry: &Entry, args: &[Expr], span: Span) {
        let element = match args.first().map(|first| &first.ty) {
            Some(Type::Array(element) | Type::List(element)) => &**element,
            Some(Type::Map(_, value)) if entry.name == "containsValue" => &**value,
            _ => return,
        };
        let searches = matches!(
            entry.name,
            "contains" | "containsValue" | "indexOf" | "lastIndexOf" | "equals"
        ) || entry.key == "List#remove(T)";
        if entry.name == "sort"
            && args.len() == 1
            && !element.is_primitive()
            && !matches!(element, Type::String | Type::Enum(_))
        {
            let help = "give a function that compares two, such as `(a, b) -> Double.compare(a.score, b.score)`";
            self.error_with_help(
                span,
                format!(
                    "{} has no order of its own to sort by",
                    self.a_type(element)
                ),
                help,
            );
        } else if searches && matches!(element, Type::Func(_)) {
            self.error(
                span,
                "functions cannot be compared, so they cannot be searched for",
            );
        }
    }

    /// `equals` and `toString` on something that does not declare them.
    fn universal_method(
        &mut self,
        name: &Name,
        object: Expr,
        mut args: Vec<Arg<'_>>,
        span: Span,
    ) -> Expr {
        match (name.text.as_str(), args.pop().filter(|_| args.is_empty())) {
            ("toString", None) if args.is_empty() => return self.concatenation(span, vec![object]),
            ("equals", Some(other)) => {
                let other = self.finish(other, None);
                let Some(operation) = self.operation(BinaryOp::Equal, &object, &other, span) else {
                    return error(span);
                };
                let (left, right) = (
                    self.converted(object, &operation.left),
                    self.converted(other, &operation.right),
                );
                return node(
                    ExprKind::Binary(BinaryOp::Equal, Box::new(left), Box::new(right)),
                    Type::Boolean,
                    span,
                );
            }
            ("equals", None) => self.error(span, "`equals` takes one argument"),
            _ => self.error(span, "`toString` takes no arguments"),
        }
        error(span)
    }

    /// `String.format` gets numbers, characters and booleans as they are, and all else as text.
    fn format_arguments<'t>(&mut self, args: Vec<Arg<'t>>) -> Vec<Arg<'t>> {
        let mut args = args.into_iter();
        let format = args.next();
        let values = args.map(|arg| {
            let value = self.finish(arg, None);
            let is_kept = value.ty.is_primitive() || value.ty == Type::String;
            Arg::Ready(if is_kept {
                value
            } else {
                self.converted(value, &Type::Text)
            })
        });
        format.into_iter().chain(values).collect()
    }

    fn printf(&mut self, name: &Name, args: Vec<Arg<'_>>, span: Span) -> Expr {
        let named = |builtin: &str, owner: Owner| Functions {
            name: name.clone(),
            own: Vec::new(),
            builtin: builtins(builtin, |other| other == owner).collect(),
            receiver: Receiver::Implicit,
        };
        let text = self.call_functions(named("format", Owner::Static("String")), args, span);
        self.call_functions(named("print", Owner::Global), vec![Arg::Ready(text)], span)
    }
}
