//! Builds type names and parameters.

use super::{Builder, Built, Children, Pair, Rule};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::{DeclarationProblem, Expected, ModifierTarget};
use crate::compiler::limits;
use crate::compiler::syntax::ast::{Name, Param, TypeKind, TypeName};
use crate::compiler::syntax::type_too_deep;
use crate::compiler::types::Type;

impl<'a> Builder<'a> {
    pub(super) fn type_name(&mut self, pair: Pair<'a>) -> Built<TypeName> {
        self.type_at(pair, 0)
    }

    fn type_at(&mut self, pair: Pair<'a>, level: usize) -> Built<TypeName> {
        let (rule, span) = (pair.as_rule(), self.span(&pair));
        if level > limits::TYPE_DEPTH {
            return Err(type_too_deep(span));
        }
        if rule == Rule::missing_name {
            return Ok(TypeName {
                kind: TypeKind::Error,
                span: self.report_missing(&pair, Expected::Type),
            });
        }
        let mut children = self.children(pair);
        let kind = match rule {
            Rule::type_name => {
                let element = children.required();
                let ty = self.type_at(element, level + children.0.len())?;
                return Ok(children.fold(ty, |ty, suffix| self.array_of(ty, &suffix)));
            }
            Rule::named_type => {
                let path = self.path(children.required());
                let args = children.next().map(|args| {
                    args.into_inner()
                        .map(|arg| self.type_at(arg, level + 1))
                        .collect()
                });
                TypeKind::Named(path, args.transpose()?)
            }
            _ => {
                let mut params: Vec<TypeName> = Vec::new();
                while let Some(param) = children.accept(Rule::type_name) {
                    params.push(self.type_at(param, level + 1)?);
                }
                let result = children
                    .flat_map(Pair::into_inner)
                    .next()
                    .map(|result| self.type_at(result, level + 1));
                TypeKind::Func(params, result.transpose()?.map(Box::new))
            }
        };
        Ok(TypeName { kind, span })
    }

    pub(super) fn array_of(&self, element: TypeName, suffix: &Pair<'a>) -> TypeName {
        TypeName {
            span: element.span.to(self.span(suffix)),
            kind: TypeKind::Array(Box::new(element)),
        }
    }

    /// Applies the `[]` that follow a declared name.
    pub(super) fn with_brackets(
        &self,
        mut ty: TypeName,
        children: &mut Children<'a>,
    ) -> Built<TypeName> {
        let mut count = 0;
        while let Some(brackets) = children.accept(Rule::brackets) {
            count += 1;
            if count > limits::TYPE_DEPTH {
                return Err(type_too_deep(self.span(&brackets)));
            }
            ty = TypeName {
                span: ty.span,
                kind: TypeKind::Array(Box::new(ty)),
            };
        }
        Ok(ty)
    }

    /// Builds the leading `parameter` children. Only a lambda's parameters may lack a type.
    pub(super) fn parameters(
        &mut self,
        children: &mut Children<'a>,
        is_lambda: bool,
    ) -> Built<Vec<Param>> {
        let mut params: Vec<Param> = Vec::new();
        while let Some(pair) = children.accept(Rule::parameter) {
            if params.len() == limits::PARAMETERS {
                let problem = DeclarationProblem::TooManyParameters;
                self.report(Diagnostic::new(self.span(&pair), problem));
            }
            let mut parts = self.children(pair);
            params.push(self.parameter(&mut parts, is_lambda)?);
        }
        if let Some(stray) = children.accept(Rule::stray_parameters) {
            self.report_stray(&stray);
        }
        Ok(params)
    }

    pub(super) fn parameter(
        &mut self,
        parts: &mut Children<'a>,
        type_is_optional: bool,
    ) -> Built<Param> {
        let is_final = self.modifiers(parts, ModifierTarget::Parameter).is_final;
        let ty = self.type_name(parts.required())?;
        if let Some(ellipsis) = parts.accept(Rule::ellipsis) {
            let span = self.span(&ellipsis);
            let error = Diagnostic::new(span, DeclarationProblem::VariadicParameter);
            self.report_damage(error.fix(span, "[]"));
        }
        if let Some(name) = parts.accept(Rule::name) {
            let name = self.declared_name(name);
            return Ok(Param {
                is_final,
                ty: Some(self.with_brackets(ty, parts)?),
                name,
            });
        }
        let name = ty.word().cloned().unwrap_or(Name {
            text: String::new(),
            span: ty.span,
        });
        if type_is_optional && !name.text.is_empty() {
            return Ok(Param {
                is_final,
                ty: None,
                name,
            });
        }
        let written = self.written(ty.span);
        let is_type = ty.word().is_none()
            || written.starts_with(char::is_uppercase)
            || Type::simple(written).is_some();
        let problem = if is_type {
            DeclarationProblem::ParameterWithoutName { ty: written }
        } else {
            DeclarationProblem::ParameterWithoutType { name: written }
        };
        self.report_damage(Diagnostic::new(ty.span, problem));
        Ok(Param {
            is_final,
            ty: Some(TypeName {
                kind: TypeKind::Error,
                span: ty.span,
            }),
            name,
        })
    }
}
