//! Writes expressions.

use super::code::{self, Code, LONGEST_LITERAL, Level};
use super::writer::{Writer, innermost, is_generic, is_value_object, parts, zero};
use crate::compiler::api;
use crate::compiler::typed::*;

impl Writer<'_> {
    /// Java gives it exactly the script's type.
    pub fn exact(&mut self, expr: &Expr) -> Code {
        let ty = &expr.ty;
        match &expr.kind {
            ExprKind::Literal => self.literal(expr),
            ExprKind::Null | ExprKind::Lambda(_) | ExprKind::FunctionValue(_) => {
                // A lambda needs no parentheses after a cast, but does before anything that follows.
                let cast = format!("({}) {}", self.type_name(ty), self.loose(expr));
                Code::new(
                    if matches!(expr.kind, ExprKind::Null) {
                        Level::Prefix
                    } else {
                        Level::Assignment
                    },
                    cast,
                )
            }
            ExprKind::Local(id) => self.local(*id),
            ExprKind::Global(id) => self.global(*id),
            ExprKind::Field(object, id) => {
                let object = self.holder(object, *id);
                self.read_field(self.field(object, *id), *id)
            }
            ExprKind::EnumConstant(id, ordinal) => {
                Code::atom(self.type_name(ty)).field(&self.project.constant_name(*id, *ordinal))
            }
            ExprKind::Index(container, index) => {
                let (container_code, index) = (self.receiver(container), self.loose(index));
                self.element(&container.ty, &container_code, &index)
            }
            ExprKind::Unary(_, operand) if *ty == Type::Vec => {
                self.exact(operand).method("negated", "")
            }
            ExprKind::Unary(op, operand) => self.operand(operand).prefixed(match op {
                UnaryOp::Plus => '+',
                UnaryOp::Negate => '-',
                UnaryOp::Not => '!',
                UnaryOp::Complement => '~',
            }),
            ExprKind::Binary(op @ (BinaryOp::Equal | BinaryOp::NotEqual), left, right)
                if is_compared_by_content(left, right) =>
            {
                let test = self.same_content(left, right);
                if *op == BinaryOp::Equal {
                    test
                } else {
                    test.prefixed('!')
                }
            }
            ExprKind::Binary(op, left, right) => {
                let write = if *op == BinaryOp::Power || *ty == Type::Vec {
                    Self::loose
                } else {
                    Self::operand
                };
                let left_code = write(self, left);
                let gap = self.gap(left.span.end, right.span, " ");
                operation(
                    *op,
                    (&left_code, &left.ty),
                    &gap,
                    (&write(self, right), &right.ty),
                )
            }
            ExprKind::Concat(parts) => self.concatenation(parts),
            ExprKind::Conditional(condition, then, otherwise) => {
                let mut text = self.operand(condition).at(Level::Or);
                for (previous, sign, branch) in [(condition, '?', then), (then, ':', otherwise)] {
                    let gap = self.gap(previous.span.end, branch.span, " ");
                    let is_plain_null = is_null(branch) && is_null(then) != is_null(otherwise);
                    let branch = if is_plain_null {
                        self.loose(branch)
                    } else {
                        self.exact(branch)
                    };
                    text += &format!("{gap}{sign} {}", branch.at(Level::Conditional));
                }
                Code::new(Level::Conditional, text)
            }
            ExprKind::Convert { value, is_written } => match &expr.constant {
                Some(constant) if !is_written && is_literal(value) => code::literal(constant),
                _ => self.conversion(value, ty),
            },
            ExprKind::InstanceOf(value, tested) if is_covariant(tested) => Code::call(
                "Values.isExactly",
                format!("{}, {}.class", self.exact(value), self.type_name(tested)),
            ),
            ExprKind::InstanceOf(value, tested) => {
                let value = self.exact(value).at(Level::Relation);
                Code::new(
                    Level::Relation,
                    format!("{value} instanceof {}", self.boxed_name(tested)),
                )
            }
            ExprKind::Assign(..) | ExprKind::Compound { .. } | ExprKind::Step { .. } => {
                self.change(expr, true)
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
                let given = sizes.len();
                let sizes: String = sizes
                    .iter()
                    .map(|size| format!("[{}]", self.loose(size)))
                    .collect();
                let name = self.project.raw_type_name(ty, Some(self.file));
                let (element, brackets) = name.split_at(name.find('[').unwrap_or_default());
                padded(
                    self.new_array(
                        ty,
                        format!("new {element}{sizes}{}", &brackets[2 * given..]),
                    ),
                    ty,
                )
            }
            ExprKind::ArrayLiteral(elements) => self.sequence(expr, elements),
            ExprKind::Error => unreachable!("a script with errors is never exported"),
        }
    }

    /// For a place where Java converts to the script's type by itself, as in an assignment.
    pub fn loose(&mut self, expr: &Expr) -> Code {
        match &expr.kind {
            ExprKind::Null => Code::atom("null"),
            ExprKind::Lambda(lambda) => self.lambda(lambda),
            ExprKind::FunctionValue(id) => {
                let owner = self.owner_name(self.program[*id].owner, self.program[*id].span.file);
                Code::new(
                    Level::Assignment,
                    format!("{owner}::{}", self.project.names.function(*id)),
                )
            }
            ExprKind::Convert {
                value,
                is_written: false,
            } if widens(&value.ty, &expr.ty) => self.exact(value),
            _ => self.exact(expr),
        }
    }

    /// The first value of a declared variable.
    pub fn initial(&mut self, expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::ArrayLiteral(elements)
                if matches!(expr.ty, Type::Array(_)) && !is_generic(&expr.ty) =>
            {
                self.braced_elements(expr, elements)
            }
            _ => self.assigned(expr),
        }
    }

    /// A value whose variable already names the type.
    pub fn assigned(&mut self, expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::Api(id, args)
                if id.entry().name == "new" && args.is_empty() && is_generic(&expr.ty) =>
            {
                format!(
                    "new {}<>()",
                    self.project.raw_type_name(&expr.ty, Some(self.file))
                )
            }
            _ => self.loose(expr).text,
        }
    }

    /// Keeps the parentheses that the author wrote for clarity.
    fn operand(&mut self, expr: &Expr) -> Code {
        let code = self.loose(expr);
        let (source, range) = (self.source_text(), expr.span.range());
        let is_enclosed = source[..range.start].trim_end().ends_with('(')
            && source[range.end..].trim_start().starts_with(')');
        if is_enclosed && code.level < Level::Prefix {
            code.parenthesised()
        } else {
            code
        }
    }

    /// A value that is about to be looked into.
    pub fn receiver(&mut self, expr: &Expr) -> Code {
        let code = self.exact(expr);
        self.suspect(expr);
        code
    }

    fn literal(&self, expr: &Expr) -> Code {
        let written = self.project.sources.text(expr.span);
        let is_spelt =
            written.starts_with("0x") || written.starts_with("0b") || written.contains('_');
        let is_spelt = is_spelt
            && written
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || c == '_');
        match &expr.constant {
            Some(Constant::Int(0..) | Constant::Long(0..)) if is_spelt => Code::atom(written),
            Some(constant) => code::literal(constant),
            None => zero(&expr.ty),
        }
    }

    pub fn element(&self, container_type: &Type, container: &Code, index: &Code) -> Code {
        match container_type {
            Type::Array(_) => Code::atom(format!("{}[{index}]", container.at(Level::Primary))),
            Type::String => container.method("charAt", index),
            Type::Map(_, value) if value.is_nullable() => {
                container.method("getOrDefault", format!("{index}, null"))
            }
            _ => container.method("get", index),
        }
    }

    fn same_content(&mut self, left: &Expr, right: &Expr) -> Code {
        let (left_code, right_code) = (self.loose(left), self.loose(right));
        match &left.ty {
            Type::Vec | Type::Rect => left_code.method("matches", right_code),
            Type::String if left.constant.is_some() => left_code.method("equals", right_code),
            Type::String if right.constant.is_some() => right_code.method("equals", left_code),
            _ => Code::call("Objects.equals", format!("{left_code}, {right_code}")),
        }
    }

    fn conversion(&mut self, value: &Expr, to: &Type) -> Code {
        let (code, name) = (self.exact(value), self.type_name(to));
        if value.ty != Type::Object {
            return code.cast(&name);
        }
        if !to.is_nullable() {
            self.suspect(value);
        }
        match to {
            _ if is_covariant(to) => Code::call("Values.exactly", format!("{code}, {name}.class")),
            Type::Vec | Type::Rect => Code::call("Objects.requireNonNull", code.cast(&name)),
            _ => code.cast(&name),
        }
    }

    pub fn boxed_name(&self, ty: &Type) -> String {
        match ty {
            Type::Int => "Integer".to_owned(),
            Type::Char => "Character".to_owned(),
            _ if ty.is_primitive() => super::helpers::kind(ty).to_owned(),
            _ => self.type_name(ty),
        }
    }

    /// Something that Java's `+` and `println` turn into the same text as the script does.
    pub fn printable(&mut self, expr: &Expr) -> (Code, bool) {
        let code = self.exact(expr);
        match &expr.ty {
            Type::String => (code, true),
            Type::Boolean
            | Type::Char
            | Type::Int
            | Type::Long
            | Type::Enum(_)
            | Type::Vec
            | Type::Rect => (code, false),
            ty => {
                let host = host_name(ty)
                    .map(|name| format!(", \"{name}\""))
                    .unwrap_or_default();
                (Code::call("Text.of", format!("{code}{host}")), true)
            }
        }
    }

    fn concatenation(&mut self, parts: &[Expr]) -> Code {
        let length = |part: &Expr| {
            if let Some(Constant::String(text)) = &part.constant {
                text.len()
            } else {
                0
            }
        };
        // Java would join these constants into one that no class file can hold.
        let is_long = parts.iter().map(length).sum::<usize>() > LONGEST_LITERAL;
        let mut text = String::new();
        let mut has_string = false;
        for (number, part) in parts.iter().enumerate() {
            if number > 0 {
                text += &self.gap(parts[number - 1].span.end, part.span, " ");
                text += "+ ";
            }
            let (mut code, is_string) = self.printable(part);
            if parts.len() == 1 {
                let is_text = is_string && part.ty != Type::String;
                return if is_text {
                    code
                } else {
                    Code::call("String.valueOf", code)
                };
            }
            if is_long {
                code = Code::call("String.valueOf", code);
            }
            has_string |= is_string && number < 2;
            let is_sum = code.level == Level::Sum && number == 0;
            text += &code.at(if is_sum && is_string {
                Level::Sum
            } else {
                Level::Product
            });
        }
        Code::new(
            Level::Sum,
            if has_string {
                text
            } else {
                format!("\"\" + {text}")
            },
        )
    }

    fn sequence(&mut self, expr: &Expr, elements: &[Expr]) -> Code {
        let name = self.project.raw_type_name(&expr.ty, Some(self.file));
        if let Type::List(element) = &expr.ty {
            let witness = if is_generic(&expr.ty) {
                format!("<{}>", self.type_name(element))
            } else {
                String::new()
            };
            // Alone, an array or null would be taken for all of the arguments.
            let is_exact = elements.len() == 1 && !element.is_primitive();
            return Code::call(
                format!("{name}.{witness}of"),
                self.arguments(expr.span.start, elements, is_exact),
            );
        }
        let elements = self.braced_elements(expr, elements);
        self.new_array(&expr.ty, format!("new {name} {elements}"))
    }

    fn braced_elements(&mut self, expr: &Expr, elements: &[Expr]) -> String {
        // A raw array would give a lambda raw parameters.
        let is_exact = is_generic(&expr.ty);
        let write = |this: &mut Self, element: &Expr| match is_exact {
            true => this.exact(element).text,
            false => this.initial(element),
        };
        format!("{{{}}}", self.separated(expr.span.start, elements, write))
    }

    pub fn new_array(&self, ty: &Type, creation: String) -> Code {
        // Not `Primary`, or an index after it would be read as one more dimension.
        let code = Code::new(Level::Postfix, creation);
        if is_generic(ty) {
            code.cast(&self.type_name(ty))
        } else {
            code
        }
    }
}

/// A binary operator on operands that are already written. `gap` goes before the operator.
pub fn operation(
    op: BinaryOp,
    (left, left_type): (&Code, &Type),
    gap: &str,
    (right, right_type): (&Code, &Type),
) -> Code {
    let wrapped = if gap == " " { "" } else { gap };
    match (op, left_type, right_type) {
        (BinaryOp::Power, ..) => Code::call("Math.pow", format!("{left},{gap}{right}")),
        (BinaryOp::Multiply, Type::Double, Type::Vec) => {
            Code::call("Vec.times", format!("{left},{gap}{right}"))
        }
        (_, Type::Vec, _) => {
            let name = match op {
                BinaryOp::Add => "plus",
                BinaryOp::Subtract => "minus",
                BinaryOp::Multiply => "times",
                _ => "dividedBy",
            };
            Code::call(
                format!("{}{wrapped}.{name}", left.at(Level::Primary)),
                right,
            )
        }
        _ => {
            let (level, right_level) = Level::of(op);
            Code::new(
                level,
                format!(
                    "{}{gap}{} {}",
                    left.at(level),
                    op.symbol(),
                    right.at(right_level)
                ),
            )
        }
    }
}

/// Fills what Java leaves null in a new array of `vec` or `rect`.
pub fn padded(array: Code, ty: &Type) -> Code {
    match innermost(ty) {
        element if is_value_object(element) => {
            Code::call("Values.padded", format!("{array}, {}", zero(element)))
        }
        _ => array,
    }
}

/// For a conversion that the script makes without a cast: whether Java does too.
pub fn widens(from: &Type, to: &Type) -> bool {
    !matches!(
        (from, to),
        (Type::Double, Type::Float) | (Type::Long, Type::Int) | (_, Type::Char)
    )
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

fn is_compared_by_content(left: &Expr, right: &Expr) -> bool {
    let has_content = match &left.ty {
        Type::String | Type::Vec | Type::Rect | Type::Color | Type::Object => true,
        Type::Host(id) => api::table().host_type(*id).name == "Bullet",
        _ => false,
    };
    has_content && !is_null(left) && !is_null(right)
}

/// Java would also take an array of some other type for one of these.
fn is_covariant(ty: &Type) -> bool {
    matches!(ty, Type::Array(_)) && matches!(innermost(ty), Type::Class(_) | Type::Object)
}

fn host_name(ty: &Type) -> Option<String> {
    match ty {
        Type::Host(_) => Some(ty.builtin_name()),
        Type::Func(_) => None,
        _ => parts(ty).into_iter().find_map(host_name),
    }
}
