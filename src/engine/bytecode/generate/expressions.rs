//! Expressions in general. The destination may be a variable that the expression reads, so it is
//! written last.

use super::Generator;
use super::functions::Pending;
use crate::compiler::source::Span;
use crate::compiler::typed::{Constant, Expr, ExprKind, Node, Type};
use crate::engine::bytecode::builtins::{Intrinsic, scalar};
use crate::engine::bytecode::layout::Header;
use crate::engine::bytecode::numbers::Word;
use crate::engine::bytecode::{Op, Register, TypeId};

/// The word for a value that is known and not on the heap.
pub(super) fn known_word(expr: &Expr) -> Option<u64> {
    match &expr.kind {
        // Such as `toRadians(45)`. Only one call deep, since each level of an expression asks again.
        ExprKind::Api(id, args) if expr.constant.is_none() => {
            let (first, last) = (constant_word(args.first()?)?, constant_word(args.last()?)?);
            scalar(id.entry().builtin?)?(first, last)
        }
        _ => constant_word(expr),
    }
}

fn constant_word(expr: &Expr) -> Option<u64> {
    Some(match (&expr.constant, &expr.kind) {
        (Some(Constant::Boolean(truth)), _) => truth.to_word(),
        (Some(Constant::Char(unit)), _) => unit.to_word(),
        (Some(Constant::Int(number)), _) => number.to_word(),
        (Some(Constant::Long(number)), _) => number.to_word(),
        (Some(Constant::Float(number)), _) => number.to_word(),
        (Some(Constant::Double(number)), _) => number.to_word(),
        (_, ExprKind::EnumConstant(_, ordinal)) => u64::from(*ordinal) + 1,
        (_, ExprKind::Null) => 0,
        _ => return None,
    })
}

fn assigns_a_local(expr: &Expr) -> bool {
    let mut found = false;
    expr.walk(&mut |node| {
        let Node::Expr(expr) = node else { return false };
        if let ExprKind::Assign(target, _)
        | ExprKind::Compound { target, .. }
        | ExprKind::Step { target, .. } = &expr.kind
        {
            found |= matches!(target.kind, ExprKind::Local(_));
        }
        !found
    });
    found
}

impl<'a> Generator<'a> {
    /// The register of the variable that an expression merely names.
    pub(super) fn variable(&self, expr: &'a Expr) -> Option<Register> {
        match self.without_free_conversions(expr).kind {
            ExprKind::Local(local) if !self.program[local].is_shared() => {
                Some(self.body.registers[&local])
            }
            _ => None,
        }
    }

    /// A register that holds the value, and that must not be changed.
    pub(super) fn value(&mut self, expr: &'a Expr) -> Register {
        self.variable(expr).unwrap_or_else(|| self.fresh(expr))
    }

    /// As `value`, and the register still holds it after `later` has been evaluated.
    pub(super) fn value_before(
        &mut self,
        expr: &'a Expr,
        later: impl IntoIterator<Item = &'a Expr>,
    ) -> Register {
        match self.variable(expr) {
            Some(register) if !later.into_iter().any(assigns_a_local) => register,
            _ => self.fresh(expr),
        }
    }

    pub(super) fn pair(&mut self, left: &'a Expr, right: &'a Expr) -> (Register, Register) {
        (self.value_before(left, [right]), self.value(right))
    }

    /// A new register that holds the value.
    pub(super) fn fresh(&mut self, expr: &'a Expr) -> Register {
        let register = self.temporary();
        let outer = self.frame.unread.replace(register);
        self.store(expr, register);
        self.frame.unread = outer;
        register
    }

    /// Where to build a value in several steps that must end up in `to`.
    pub(super) fn work_register(&mut self, to: Register) -> Register {
        if self.frame.unread == Some(to) {
            to
        } else {
            self.temporary()
        }
    }

    pub(super) fn store(&mut self, expr: &'a Expr, to: Register) {
        if let Some(word) = known_word(expr) {
            return self.set(to, word);
        }
        if let Some(Constant::String(text)) = &expr.constant {
            let (number, _) = self.strings.insert_full(text.clone());
            return self.emit_wide(Op::GetGlobal, to, self.slots().string(number) as u32, 0);
        }
        self.scoped(|this| this.compute(expr, to));
    }

    fn compute(&mut self, expr: &'a Expr, to: Register) {
        match &expr.kind {
            ExprKind::Local(_)
            | ExprKind::Global(_)
            | ExprKind::Field(..)
            | ExprKind::Index(..) => {
                let place = self.locate(expr, None);
                self.read(expr, place, to);
            }
            ExprKind::Assign(..) | ExprKind::Compound { .. } | ExprKind::Step { .. } => {
                let result = self.assignment(expr, true);
                self.copy(to, result);
            }
            ExprKind::Unary(op, operand) => self.unary(expr, *op, operand, to),
            ExprKind::Binary(op, left, right) => self.binary(expr, *op, left, right, to),
            ExprKind::Concat(parts) => self.concatenate(None, parts, expr.span, to),
            ExprKind::Conditional(condition, then, otherwise) => {
                let (other, end) = (self.label(), self.label());
                self.branch(condition, false, other);
                self.store(then, to);
                self.jump(end);
                self.place(other);
                self.store(otherwise, to);
                self.place(end);
            }
            ExprKind::Convert { value, .. } if self.is_free(&value.ty, &expr.ty) => {
                self.store(value, to)
            }
            ExprKind::Convert { value, .. } => {
                let from = self.value(value);
                self.at(expr.span, [&**value]);
                self.convert((from, &value.ty), (to, &expr.ty));
            }
            ExprKind::InstanceOf(value, ty) => {
                let (from, types) = (self.value(value), [self.type_id(&value.ty)]);
                let tested = self.type_id(ty);
                self.call_native(Intrinsic::InstanceOf, (to, tested), from, &types);
            }
            ExprKind::Call {
                function,
                dispatch,
                args,
            } => self.call(expr, *function, *dispatch, args, to),
            ExprKind::Invoke(callee, args) => self.invoke(expr, callee, args, to),
            ExprKind::Api(id, args) => self.api(expr, id.entry(), args, to),
            ExprKind::New(constructor, args) => self.instantiate(expr, *constructor, args, to),
            ExprKind::NewArray(sizes) => self.new_array(expr, sizes, to),
            ExprKind::ArrayLiteral(elements) => self.literal(expr, elements, to),
            ExprKind::Lambda(lambda) => {
                self.function_value(expr, Pending::Lambda(lambda, expr.span), to)
            }
            ExprKind::FunctionValue(id) => self.function_value(expr, Pending::Forwarder(*id), to),
            ExprKind::Literal | ExprKind::Null | ExprKind::EnumConstant(..) | ExprKind::Error => {
                unreachable!(
                    "constants are handled before, and a program with errors is not compiled"
                )
            }
        }
    }

    pub(super) fn effect(&mut self, expr: &'a Expr) {
        self.scoped(|this| match &expr.kind {
            ExprKind::Assign(..) | ExprKind::Compound { .. } | ExprKind::Step { .. } => {
                this.assignment(expr, false)
            }
            _ => this.value(expr),
        });
    }

    pub(super) fn without_free_conversions(&self, mut expr: &'a Expr) -> &'a Expr {
        while let ExprKind::Convert { value, .. } = &expr.kind
            && self.is_free(&value.ty, &expr.ty)
        {
            expr = value;
        }
        expr
    }

    /// Whether the same word stands for the value in both types.
    pub(super) fn is_free(&self, from: &Type, to: &Type) -> bool {
        match (from, to) {
            _ if from == to => true,
            (Type::Char | Type::Int, Type::Int | Type::Long)
            | (Type::Float, Type::Double)
            | (Type::Null, _) => true,
            (Type::String | Type::Array(_) | Type::Class(_), Type::Object) => true,
            (Type::Class(class), Type::Class(ancestor)) => {
                self.program.is_subclass(*class, *ancestor)
            }
            (Type::Host(host), Type::Host(ancestor)) => crate::compiler::api::table()
                .lineage(*host)
                .any(|up| up.id == *ancestor),
            _ => false,
        }
    }

    pub(super) fn convert(
        &mut self,
        (from, source): (Register, &Type),
        (to, target): (Register, &Type),
    ) {
        if self.is_free(source, target) {
            return self.copy(to, from);
        }
        if !source.is_numeric() || !target.is_numeric() {
            let (source_id, target_id) = (self.type_id(source), self.type_id(target));
            let intrinsic = if *target == Type::Object {
                Intrinsic::Box
            } else {
                Intrinsic::Cast
            };
            return self.call_native(intrinsic, (to, target_id), from, &[source_id]);
        }
        let op = match (source.is_integral(), target) {
            (true, Type::Char) => return self.emit_k(Op::AndK, to, from, 0xFFFF),
            (false, Type::Char) => {
                self.emit(Op::ToInt, to, from, 0);
                return self.emit_k(Op::AndK, to, to, 0xFFFF);
            }
            (true, Type::Int) => Op::LongToInt,
            (true, Type::Float) => Op::WholeToFloat,
            (true, _) => Op::ToDouble,
            (false, Type::Int) => Op::ToInt,
            (false, Type::Long) => Op::ToLong,
            (false, _) => Op::ToFloat,
        };
        self.emit(op, to, from, 0);
    }

    /// Joins the text of `parts`, after that of a value already in a register.
    pub(super) fn concatenate(
        &mut self,
        head: Option<(Register, &Type)>,
        parts: &'a [Expr],
        span: Span,
        to: Register,
    ) {
        let first = self.frame.top;
        let mut types: Vec<TypeId> = Vec::new();
        if let Some((value, ty)) = head {
            let register = self.copied(value);
            types.push(self.settle_text(register, ty, span));
        }
        for part in parts {
            let register = self.fresh(part);
            types.push(self.settle_text(register, &part.ty, part.span));
        }
        self.at(span, []);
        self.call_native(Intrinsic::Join, (to, TypeId::STRING), first, &types);
    }

    /// Turns a value that later code could change into text now. Gives the register's type.
    fn settle_text(&mut self, register: Register, ty: &Type, span: Span) -> TypeId {
        let id = self.type_id(ty);
        if !matches!(
            ty,
            Type::Object | Type::Class(_) | Type::Array(_) | Type::List(_) | Type::Map(..)
        ) {
            return id;
        }
        self.at(span, []);
        let is_plain = ty
            .element()
            .is_some_and(|element| element.is_primitive() || *element == Type::String);
        if self.has_to_string && !is_plain {
            self.with_texts(
                Intrinsic::ObjectsToPrint,
                Intrinsic::Print.into(),
                register,
                vec![id],
                register,
            );
        } else {
            self.call_native(Intrinsic::Join, (register, TypeId::STRING), register, &[id]);
        }
        TypeId::STRING
    }

    fn array_header(&mut self, ty: &Type) -> u64 {
        let may_hold_handles = ty.element().is_some_and(|element| self.is_on_heap(element));
        Header::new(self.type_id(ty), 0, may_hold_handles).0
    }

    fn new_array(&mut self, expr: &Expr, sizes: &'a [Expr], to: Register) {
        if let [size] = sizes {
            let (size, header) = (self.value(size), self.array_header(&expr.ty));
            self.at(expr.span, []);
            return self.emit_k(Op::NewArray, to, size, header);
        }
        let (first, ty) = (self.in_a_row(sizes), self.type_id(&expr.ty));
        self.at(expr.span, []);
        self.call_native(
            Intrinsic::NewGrid,
            (to, ty),
            first,
            &vec![TypeId::INT; sizes.len()],
        );
    }

    fn literal(&mut self, expr: &Expr, elements: &'a [Expr], to: Register) {
        let array = self.work_register(to);
        let (length, header) = (
            self.loaded(elements.len() as u64),
            self.array_header(&expr.ty),
        );
        self.at(expr.span, []);
        self.emit_k(Op::NewArray, array, length, header);
        for (index, element) in (0_u64..).zip(elements) {
            let value = self.scoped(|this| this.value(element));
            match u16::try_from(index + 1) {
                Ok(field) => self.emit(Op::SetField, value, array, field),
                Err(_) => {
                    self.set(length, index);
                    self.emit(Op::SetElement, value, array, length);
                }
            }
        }
        if matches!(expr.ty, Type::List(_)) {
            let ty = self.type_id(&expr.ty);
            return self.call_native(Intrinsic::WrapInList, (to, ty), array, &[ty]);
        }
        self.copy(to, array);
    }
}
