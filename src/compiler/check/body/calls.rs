//! Checks calls.

use super::expressions::{error, node};
use super::names::{Functions, Receiver, Resolution, builtins};
use super::overloads::{Arg, Candidate, Target};
use super::type_variables::{Bindings, has_type_variable};
use crate::compiler::api::{self, Builtin, Entry, Owner};
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{CallAdvice, CallError};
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
        let callee = match self.resolve_as(callee, true) {
            Resolution::Functions(functions) if functions.is_builtin(Builtin::ListOf) => {
                self.record_reference(functions.name.span, Symbol::Api(functions.builtin[0].id));
                return self.list_of(args, expected, span);
            }
            Resolution::Functions(functions) => {
                let args = self.arguments(args);
                return self.call_functions(functions, args, span);
            }
            _ if matches!(callee.kind, ast::ExprKind::This | ast::ExprKind::Super) => {
                self.report(
                    span,
                    CallError::MisplacedConstructorCall {
                        keyword: self.excerpt(callee.span).to_owned(),
                    },
                );
                error(callee.span)
            }
            other => self.as_value(other, callee.span, None),
        };
        self.invoke(callee, args, span)
    }

    fn invoke(&mut self, callee: Expr, args: &[ast::Expr], span: Span) -> Expr {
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
            ty @ Type::Func(_) => self.report(
                span,
                CallError::FunctionValueArity {
                    callee: self.excerpt(callee.span).to_owned(),
                    ty: self.type_name(&ty),
                    count: args.len(),
                },
            ),
            Type::Error => {}
            _ => self.report_not_a_function(&callee, args.len(), span),
        }
        let args = self.arguments(args);
        self.check_unmatched_arguments(args);
        error(span)
    }

    fn report_not_a_function(&mut self, callee: &Expr, count: usize, span: Span) {
        let advice = match count {
            0 => Some(CallAdvice::RemoveParentheses),
            1 if callee.ty.is_numeric() => Some(CallAdvice::Multiply),
            1 if callee.ty.element().is_some() => Some(CallAdvice::Index),
            _ => None,
        };
        let problem = CallError::NotAFunction {
            callee: self.excerpt(callee.span).to_owned(),
            ty: self.type_name(&callee.ty),
            advice,
        };
        let mut diagnostic = Diagnostic::new(span, problem);
        if count == 0 {
            let parentheses = Span {
                start: callee.span.end,
                ..span
            };
            diagnostic = diagnostic.fix(parentheses, "");
        }
        self.emit(diagnostic);
    }

    pub(super) fn declared_candidate(&self, function: FuncId) -> Candidate {
        Candidate {
            target: Target::Declared(function),
            params: self.param_types(function),
            result: self.program[function].result.clone(),
            is_variadic: false,
        }
    }

    /// Leaves out private overloads that cannot be reached from `from`, unless no other takes
    /// `count` arguments.
    pub(super) fn accessible_overloads(
        &self,
        functions: &[FuncId],
        count: usize,
        from: Span,
    ) -> Vec<FuncId> {
        let is_accessible = |&id: &FuncId| match &self.program[id] {
            Function {
                is_private: false, ..
            } => true,
            Function {
                owner: None, span, ..
            } => span.file == from.file,
            Function { owner, .. } => *owner == self.context.class,
        };
        let accessible: Vec<FuncId> = functions.iter().copied().filter(is_accessible).collect();
        let takes_count = |&id: &FuncId| self.program[id].params.len() == count;
        if accessible.iter().any(takes_count) {
            accessible
        } else {
            functions.to_vec()
        }
    }

    pub(super) fn call_functions(
        &mut self,
        functions: Functions,
        mut args: Vec<Arg<'_>>,
        span: Span,
    ) -> Expr {
        let is_format = functions.is_builtin(Builtin::StringFormat);
        let Functions {
            name,
            declared,
            builtin,
            receiver,
        } = functions;
        if declared.is_empty() && builtin.is_empty() {
            return match receiver {
                Receiver::Object(object) => self.universal_method(&name, object, args, span),
                _ => self.printf(&name, args, span),
            };
        }
        if is_format {
            args = self.format_arguments(args);
        }
        let bindings = match &receiver {
            Receiver::Object(Expr { ty, .. }) | Receiver::Type(ty) => Bindings::of(ty),
            _ => Bindings::default(),
        };
        let mut candidates: Vec<Candidate> = self
            .accessible_overloads(&declared, args.len(), span)
            .into_iter()
            .map(|function| self.declared_candidate(function))
            .collect();
        candidates.extend(builtin.iter().map(|entry| bindings.candidate(entry, &args)));
        let Some((chosen, mut args)) = self.resolve_overload(&name, candidates, args, span) else {
            return error(span);
        };
        match chosen.target {
            Target::Declared(function) => self.call_declared(function, &name, receiver, args, span),
            Target::Builtin(_)
                if chosen
                    .params
                    .iter()
                    .chain([&chosen.result])
                    .any(has_type_variable) =>
            {
                if args.iter().all(|arg| arg.ty != Type::Error) {
                    self.report(
                        span,
                        CallError::UnknownElementType {
                            name: name.text.clone(),
                        },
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

    fn call_declared(
        &mut self,
        id: FuncId,
        name: &Name,
        receiver: Receiver,
        mut args: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let function = &self.program[id];
        let is_method = function.kind != FunctionKind::Plain;
        let is_abstract = function.body.is_none();
        let result = function.result.clone();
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
                    self.report(
                        name.span,
                        CallError::AbstractSuperMethod {
                            name: name.text.clone(),
                        },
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

    /// Checks that elements to be sorted have an order, and those searched for can be compared.
    fn check_elements(&mut self, entry: &Entry, args: &[Expr], span: Span) {
        use Builtin::*;
        let (Some(builtin), Some(collection)) = (entry.builtin, args.first()) else {
            return;
        };
        let (Type::Array(element) | Type::List(element) | Type::Map(_, element)) = &collection.ty
        else {
            return;
        };
        let is_ordered =
            element.is_primitive() || matches!(**element, Type::String | Type::Enum(_));
        match builtin {
            ArraysSortTArray | ListSort | CollectionsSortList if !is_ordered => {
                let element = self.type_name(element);
                self.report(span, CallError::UnorderedElements { element });
            }
            ArraysEquals | ListContains | ListEquals | ListIndexOf | ListLastIndexOf
            | ListRemoveT | MapContainsValue
                if matches!(**element, Type::Func(_)) =>
            {
                self.report(span, CallError::SearchForFunction);
            }
            _ => {}
        }
    }

    /// Checks a call of `equals` or `toString` on something that does not declare it.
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
                let other = self.check_argument(other, None);
                let Some(operation) = self.operation(BinaryOp::Equal, &object, &other, span) else {
                    return error(span);
                };
                let (left, right) = (
                    self.convert(object, &operation.left),
                    self.convert(other, &operation.right),
                );
                return node(
                    ExprKind::Binary(BinaryOp::Equal, Box::new(left), Box::new(right)),
                    Type::Boolean,
                    span,
                );
            }
            ("equals", None) => self.report(span, CallError::EqualsArity),
            _ => self.report(span, CallError::ToStringArity),
        }
        error(span)
    }

    /// `String.format` gets numbers, characters and booleans as they are, and all else as text.
    fn format_arguments<'t>(&mut self, args: Vec<Arg<'t>>) -> Vec<Arg<'t>> {
        let mut args = args.into_iter();
        let format = args.next();
        let values = args.map(|arg| {
            let value = self.check_argument(arg, None);
            let is_kept = value.ty.is_primitive() || value.ty == Type::String;
            Arg::Checked(if is_kept {
                value
            } else {
                self.convert(value, &Type::Text)
            })
        });
        format.into_iter().chain(values).collect()
    }

    /// Checks `printf(...)` as `print(String.format(...))`.
    fn printf(&mut self, name: &Name, args: Vec<Arg<'_>>, span: Span) -> Expr {
        let overloads = |builtin: Vec<&'static Entry>| Functions {
            name: name.clone(),
            declared: Vec::new(),
            builtin,
            receiver: Receiver::Implicit,
        };
        let format = overloads(vec![api::table().builtin(Builtin::StringFormat)]);
        let print = overloads(builtins("print", |owner| owner == Owner::Global).collect());
        let text = self.call_functions(format, args, span);
        self.call_functions(print, vec![Arg::Checked(text)], span)
    }
}
