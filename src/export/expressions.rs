//! Writes expressions.

use super::code::{self, Code, Precedence};
use super::helpers::Fixed;
use super::imports;
use super::types::is_generic;
use super::writer::Writer;
use crate::compiler::api::{self, Owner};
use crate::compiler::typed::*;

impl Writer<'_> {
    /// Writes an expression to which Java gives exactly the script's type, wherever it stands.
    pub fn standalone(&mut self, expr: &Expr) -> Code {
        let ty = &expr.ty;
        match &expr.kind {
            ExprKind::Literal => self.literal(expr),
            ExprKind::Null | ExprKind::Lambda(_) | ExprKind::FunctionValue(_) => {
                let cast = format!("({}) {}", self.type_name(ty), self.target_typed(expr));
                // A lambda needs no parentheses after a cast, but does before anything that
                // follows.
                let precedence = if is_null(expr) {
                    Precedence::Prefix
                } else {
                    Precedence::Assignment
                };
                Code::new(precedence, cast)
            }
            ExprKind::Local(id) => self.local(*id),
            ExprKind::Global(id) => self.global(*id),
            ExprKind::Field(object, id) => {
                let object = self.field_receiver(object, *id);
                self.read_field(self.field(object, *id), *id)
            }
            ExprKind::EnumConstant(id, ordinal) => {
                Code::atom(self.type_name(ty)).field(&self.project.constant_name(*id, *ordinal))
            }
            ExprKind::Index(container, index) => {
                let (container_code, index) = (self.receiver(container), self.target_typed(index));
                self.element(&container.ty, &container_code, &index)
            }
            ExprKind::Unary(_, operand) if *ty == Type::Vec => {
                self.standalone(operand).method("negated", "")
            }
            ExprKind::Unary(op, operand) => self.operand(operand).prefixed(match op {
                UnaryOp::Plus => '+',
                UnaryOp::Negate => '-',
                UnaryOp::Not => '!',
                UnaryOp::Complement => '~',
            }),
            ExprKind::Binary(op, left, right) => self.binary(*op, left, right, ty),
            ExprKind::Concat(parts) => self.concatenation(parts),
            ExprKind::Conditional(condition, then, otherwise) => {
                self.conditional(condition, then, otherwise)
            }
            ExprKind::Convert { value, is_written } => match &expr.constant {
                Some(constant) if !is_written && is_literal(value) && ty.is_primitive() => {
                    typed_literal(constant, ty)
                }
                _ => self.conversion(value, ty),
            },
            ExprKind::InstanceOf(value, tested) => {
                let value = self.standalone(value).operand_of(Precedence::Relation);
                Code::new(
                    Precedence::Relation,
                    format!("{value} instanceof {}", self.boxed_name(tested)),
                )
            }
            ExprKind::Assign(..) | ExprKind::Compound { .. } | ExprKind::Step { .. } => {
                self.assignment(expr, true)
            }
            ExprKind::Call {
                function,
                dispatch,
                args,
            } => self.call(*function, *dispatch, args, expr.span),
            ExprKind::Invoke(callee, args) => self
                .receiver(callee)
                .method("call", self.arguments(callee.span.end, args, false)),
            ExprKind::Api(id, args) => self.api_call(id.entry(), args, expr),
            ExprKind::New(constructor, args) => {
                let class = self.type_name(ty);
                Code::call(
                    format!("new {class}"),
                    self.constructor_arguments(*constructor, args, false),
                )
            }
            ExprKind::NewArray(sizes) => {
                let sizes: Vec<Code> = sizes.iter().map(|size| self.target_typed(size)).collect();
                self.zero_filled(self.array_of_sizes(ty, &sizes), ty)
            }
            ExprKind::ArrayLiteral(elements) => self.collection_literal(expr, elements),
            ExprKind::Error => unreachable!("a script with errors is never exported"),
        }
    }

    /// Writes an expression for a context whose target type makes Java convert it, such as an
    /// assignment. It needs fewer casts than a standalone one.
    pub fn target_typed(&mut self, expr: &Expr) -> Code {
        match &expr.kind {
            ExprKind::Null => Code::atom("null"),
            ExprKind::Lambda(lambda) => self.lambda(lambda),
            ExprKind::FunctionValue(id) => {
                let owner = self.owner_name(self.program[*id].owner, self.program[*id].span.file);
                Code::new(
                    Precedence::Assignment,
                    format!("{owner}::{}", self.project.names.function(*id)),
                )
            }
            ExprKind::Convert {
                value,
                is_written: false,
            } if self.widens(&value.ty, &expr.ty) => self.standalone(value),
            _ => self.standalone(expr),
        }
    }

    /// Writes a declaration's initialiser, in which an array needs no `new`.
    pub fn initialiser(&mut self, expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::ArrayLiteral(elements)
                if matches!(expr.ty, Type::Array(_)) && !is_generic(&expr.ty) =>
            {
                self.braced_elements(expr, elements)
            }
            _ => self.assigned(expr),
        }
    }

    /// Writes a value whose variable already names the type, so that `<>` is enough.
    pub fn assigned(&mut self, expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::Api(id, args)
                if matches!(id.entry().owner, Owner::New(_))
                    && args.is_empty()
                    && is_generic(&expr.ty) =>
            {
                format!("new {}<>()", self.raw_type_name(&expr.ty))
            }
            _ => self.target_typed(expr).text,
        }
    }

    /// Keeps the parentheses that the author wrote for clarity.
    fn operand(&mut self, expr: &Expr) -> Code {
        let code = self.target_typed(expr);
        let (source, range) = (self.source_text(), expr.span.range());
        let is_enclosed = expr.span.file == self.file
            && source[..range.start].trim_end().ends_with('(')
            && source[range.end..].trim_start().starts_with(')');
        if is_enclosed && code.precedence < Precedence::Prefix {
            code.parenthesised()
        } else {
            code
        }
    }

    /// Writes a value that is about to be dereferenced.
    pub fn receiver(&mut self, expr: &Expr) -> Code {
        let code = self.standalone(expr);
        self.note_dereference(expr);
        code
    }

    fn literal(&self, expr: &Expr) -> Code {
        let written = self.project.sources.text(expr.span);
        let has_own_spelling =
            written.starts_with("0x") || written.starts_with("0b") || written.contains('_');
        let has_own_spelling = has_own_spelling
            && matches!(expr.ty, Type::Int | Type::Long)
            && written.starts_with(|c: char| c.is_ascii_digit())
            && written
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || c == '_');
        match &expr.constant {
            Some(Constant::Int(0..) | Constant::Long(0..)) if has_own_spelling => {
                Code::atom(written)
            }
            Some(constant) => typed_literal(constant, &expr.ty),
            None => self.zero(&expr.ty),
        }
    }

    pub fn element(&self, container_type: &Type, container: &Code, index: &Code) -> Code {
        match container_type {
            Type::Array(_) => Code::atom(format!(
                "{}[{index}]",
                container.operand_of(Precedence::Primary)
            )),
            Type::String => container.method("charAt", index),
            Type::Map(_, value) if value.is_nullable() => {
                container.method("getOrDefault", format!("{index}, null"))
            }
            _ => container.method("get", index),
        }
    }

    fn binary(&mut self, op: BinaryOp, left: &Expr, right: &Expr, result: &Type) -> Code {
        match op {
            BinaryOp::Equal if is_compared_by_content(left, right) => {
                return self.same_content(left, right);
            }
            BinaryOp::NotEqual if is_compared_by_content(left, right) => {
                return self.same_content(left, right).prefixed('!');
            }
            _ => {}
        }
        let becomes_call = op == BinaryOp::Power || *result == Type::Vec;
        let write = if becomes_call {
            Self::target_typed
        } else {
            Self::operand
        };
        let left_code = write(self, left);
        let gap = self.gap(left.span.end, right.span, " ");
        let right_code = write(self, right);
        self.operation(op, (&left_code, &left.ty), &gap, (&right_code, &right.ty))
    }

    fn conditional(&mut self, condition: &Expr, then: &Expr, otherwise: &Expr) -> Code {
        let mut text = self.operand(condition).operand_of(Precedence::Or);
        for (previous, sign, branch) in [(condition, '?', then), (then, ':', otherwise)] {
            let gap = self.gap(previous.span.end, branch.span, " ");
            // javac folds a constant condition, and crashes on a member of the bare null that is left.
            let is_plain_null = is_null(branch)
                && is_null(then) != is_null(otherwise)
                && condition.constant.is_none();
            let branch = if is_plain_null {
                self.target_typed(branch)
            } else {
                self.standalone(branch)
            };
            text += &format!("{gap}{sign} {}", branch.operand_of(Precedence::Conditional));
        }
        Code::new(Precedence::Conditional, text)
    }

    fn same_content(&mut self, left: &Expr, right: &Expr) -> Code {
        let codes = (self.target_typed(left), self.target_typed(right));
        self.same_values(left, right, codes)
    }

    /// Writes `==` for operands that are already written, and compared by content.
    pub fn same_values(
        &self,
        left: &Expr,
        right: &Expr,
        (left_code, right_code): (Code, Code),
    ) -> Code {
        match &left.ty {
            Type::Object => self
                .class(Fixed::Builtins)
                .method("same", format!("{left_code}, {right_code}")),
            Type::Vec | Type::Rect => left_code.method("matches", right_code),
            Type::String if left.constant.is_some() => left_code.method("equals", right_code),
            Type::String
                if right.constant.is_some() && right_code.precedence == Precedence::Primary =>
            {
                right_code.method("equals", left_code)
            }
            _ => self
                .class(imports::OBJECTS)
                .method("equals", format!("{left_code}, {right_code}")),
        }
    }

    fn conversion(&mut self, value: &Expr, to: &Type) -> Code {
        let (code, name) = (self.standalone(value), self.type_name(to));
        if value.ty != Type::Object {
            return code.cast(&name);
        }
        if !to.is_nullable() {
            self.note_dereference(value);
        }
        match to {
            Type::Vec | Type::Rect => self
                .class(imports::OBJECTS)
                .method("requireNonNull", code.cast(&name)),
            _ => code.cast(&name),
        }
    }

    /// Applies a binary operator to operands that are already written. `gap` goes before the
    /// operator.
    pub fn operation(
        &self,
        op: BinaryOp,
        (left, left_type): (&Code, &Type),
        gap: &str,
        (right, right_type): (&Code, &Type),
    ) -> Code {
        let wrapped = if gap == " " { "" } else { gap };
        match (op, left_type, right_type) {
            (BinaryOp::Power, ..) => Code::call("Math.pow", format!("{left},{gap}{right}")),
            (BinaryOp::Multiply, Type::Double, Type::Vec) => self
                .class(Fixed::Vec)
                .method("times", format!("{left},{gap}{right}")),
            (_, Type::Vec, _) => {
                let name = match op {
                    BinaryOp::Add => "plus",
                    BinaryOp::Subtract => "minus",
                    BinaryOp::Multiply => "times",
                    _ => "dividedBy",
                };
                Code::call(
                    format!("{}{wrapped}.{name}", left.operand_of(Precedence::Primary)),
                    right,
                )
            }
            _ => {
                let (precedence, right_precedence) = Precedence::of(op);
                Code::new(
                    precedence,
                    format!(
                        "{}{gap}{} {}",
                        left.operand_of(precedence),
                        op.symbol(),
                        right.operand_of(right_precedence)
                    ),
                )
            }
        }
    }
}

/// Java has no literals of type `byte` or `short`.
fn typed_literal(constant: &Constant, ty: &Type) -> Code {
    match ty {
        Type::Byte | Type::Short => code::literal(constant).cast(&ty.builtin_name()),
        _ => code::literal(constant),
    }
}

fn is_null(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Null)
}

fn is_literal(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Unary(UnaryOp::Negate, operand) => is_literal(operand),
        kind => matches!(kind, ExprKind::Literal) && expr.ty != Type::Char,
    }
}

pub fn is_compared_by_content(left: &Expr, right: &Expr) -> bool {
    let has_content = match &left.ty {
        Type::String | Type::Vec | Type::Rect | Type::Color | Type::Object => true,
        Type::Host(id) => api::table().host_type(*id).name == "Bullet",
        _ => false,
    };
    has_content && !is_null(left) && !is_null(right)
}
