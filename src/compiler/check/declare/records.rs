//! Gives a record its fields, and the constructor and methods that it does not declare itself.

use super::generated::{generated_function, returning};
use crate::compiler::check::body::{literal, node, text};
use crate::compiler::check::{CONSTRUCTOR, Checker, Variable};
use crate::compiler::syntax::ast::{self, ClassKind};
use crate::compiler::typed::*;

impl<'a> Checker<'a> {
    pub(super) fn declare_components(&mut self, class: ClassId, tree: &'a ast::Class) {
        for component in &tree.components {
            let ty = component
                .ty
                .as_ref()
                .map_or(Type::Error, |ty| self.value_type(ty));
            let field = self.add_field(class, &component.name, ty);
            self.program[field].is_final = true;
            self.declared.blank.insert(component.name.span);
            self.add_variable_name(&component.name, Variable::Field(field), Some(class));
        }
    }

    /// Returns the fields of a record's components, and nothing for any other class.
    pub(in crate::compiler::check) fn components(&self, class: ClassId) -> &[FieldId] {
        let count = self
            .class_info(class)
            .tree
            .map_or(0, |it| it.components.len());
        let fields = &self.program[class].fields;
        &fields[..count.min(fields.len())]
    }

    pub(super) fn is_accessor(&self, class: ClassId, method: FuncId) -> bool {
        let is_record = self
            .class_info(class)
            .tree
            .is_some_and(|it| it.kind == ClassKind::Record);
        let mut fields = self.components(class).iter();
        is_record && fields.any(|&field| self.program[field].name == self.program[method].name)
    }

    fn declares(&self, class: ClassId, key: &str, types: &[Type]) -> bool {
        let overloads = self.class_names[class.0 as usize].functions.get(key);
        overloads.is_some_and(|all| all.iter().any(|&it| self.param_types(it) == types))
    }

    pub(super) fn declare_record_methods(&mut self, class: ClassId, tree: &'a ast::Class) {
        let fields = self.components(class).to_vec();
        let types: Vec<Type> = fields
            .iter()
            .map(|&it| self.program[it].ty.clone())
            .collect();
        if !self.declares(class, CONSTRUCTOR, &types) {
            let params = tree.components.iter().zip(types);
            let params = params
                .map(|(it, ty)| self.new_local(&it.name, ty, false))
                .collect();
            self.declare_implicit_constructor(class, params);
        }
        let (this, span) = (self.program[class].this, tree.name.span);
        for (component, &field) in tree.components.iter().zip(&fields) {
            let value = self.field_of(self.read(this, span), field);
            self.add_record_method(class, &component.name.text, Vec::new(), value);
        }

        let mut parts = vec![text(&format!("{}[", tree.name.text), span)];
        let mut hash = literal(Constant::Int(0), span);
        let other = self.generated_params(&[Type::Object], span);
        let test = ExprKind::InstanceOf(Box::new(self.read(other[0], span)), Type::Class(class));
        let mut is_equal = node(test, Type::Boolean, span);
        let binary = |op: BinaryOp, left: Expr, right: Expr| {
            let ty = left.ty.clone();
            node(
                ExprKind::Binary(op, Box::new(left), Box::new(right)),
                ty,
                span,
            )
        };
        for (at, &field) in fields.iter().enumerate() {
            let comma = if at == 0 { "" } else { ", " };
            parts.push(text(&format!("{comma}{}=", self.program[field].name), span));
            parts.push(self.field_of(self.read(this, span), field));
            let boxed =
                |object: Expr| self.reinterpret(self.field_of(object, field), &Type::Object);
            let own_hash = self.builtin_call(
                "Objects.hashCode(Object)",
                vec![boxed(self.read(this, span))],
                span,
            );
            let scaled = binary(BinaryOp::Multiply, hash, literal(Constant::Int(31), span));
            hash = binary(BinaryOp::Add, scaled, own_hash);
            let that = self.reinterpret(self.read(other[0], span), &Type::Class(class));
            let pair = vec![boxed(self.read(this, span)), boxed(that)];
            let same = self.builtin_call("Objects.equals(Object,Object)", pair, span);
            is_equal = binary(BinaryOp::And, is_equal, same);
        }
        parts.push(text("]", span));
        let printed = node(ExprKind::Concat(parts), Type::String, span);
        self.add_record_method(class, "toString", Vec::new(), printed);
        self.add_record_method(class, "hashCode", Vec::new(), hash);
        self.add_record_method(class, "equals", other, is_equal);
    }

    fn add_record_method(
        &mut self,
        class: ClassId,
        name: &'a str,
        params: Vec<LocalId>,
        value: Expr,
    ) {
        let types: Vec<Type> = params
            .iter()
            .map(|&it| self.program[it].ty.clone())
            .collect();
        if self.declares(class, name, &types) {
            return;
        }
        let (kind, span) = (self.method_kind(name, &params), value.span);
        let method = Function {
            params,
            result: value.ty.clone(),
            body: Some(returning(value)),
            ..generated_function(name, span, kind, Some(class))
        };
        self.add_generated_member(name, method);
    }
}
