//! Builds type names and parameters.

use super::{Builder, Built, Children, Pair, Rule};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::{DeclarationProblem, Expected, ModifierTarget};
use crate::compiler::limits;
use crate::compiler::syntax::ast::{Bound, Name, Param, TypeKind, TypeName, TypeParam};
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
                let mut path = self.path(children.required());
                let mut args: Option<Vec<TypeName>> = None;
                for child in children {
                    if child.as_rule() == Rule::path {
                        let rest = self.path(child);
                        path.span = path.span.to(rest.span);
                        path.parts.extend(rest.parts);
                        args = None;
                    } else {
                        args = Some(self.type_arguments(child, level + 1)?);
                    }
                }
                TypeKind::Named(path, args)
            }
            Rule::wildcard_type => TypeKind::Wildcard(match children.next() {
                None => None,
                Some(word) => {
                    let bound = if word.as_str() == "super" {
                        Bound::Super
                    } else {
                        Bound::Extends
                    };
                    Some((
                        bound,
                        Box::new(self.type_at(children.required(), level + 1)?),
                    ))
                }
            }),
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

    pub(super) fn type_arguments(&mut self, pair: Pair<'a>, level: usize) -> Built<Vec<TypeName>> {
        pair.into_inner()
            .filter(|arg| arg.as_rule() != Rule::java_annotation)
            .map(|arg| self.type_at(arg, level))
            .collect()
    }

    /// Builds the types of an `extends`, `implements` or `throws`, if that is the next child.
    pub(super) fn type_list(
        &mut self,
        children: &mut Children<'a>,
        rule: Rule,
    ) -> Built<Vec<TypeName>> {
        match children.accept(rule) {
            Some(list) => self.children(list).map(|ty| self.type_name(ty)).collect(),
            None => Ok(Vec::new()),
        }
    }

    /// Builds the type parameters, if they are the next child.
    pub(super) fn type_parameters(&mut self, children: &mut Children<'a>) -> Built<Vec<TypeParam>> {
        let mut params: Vec<TypeParam> = Vec::new();
        for pair in children
            .accept(Rule::type_parameters)
            .into_iter()
            .flat_map(Pair::into_inner)
        {
            self.limit_parameters(params.len(), &pair);
            let mut parts = self.children(pair);
            params.push(TypeParam {
                name: self.declared_name(parts.required()),
                bounds: parts
                    .map(|bound| self.type_name(bound))
                    .collect::<Built<Vec<TypeName>>>()?,
            });
        }
        Ok(params)
    }

    fn limit_parameters(&mut self, earlier: usize, parameter: &Pair<'a>) {
        if earlier == limits::PARAMETERS {
            self.report(Diagnostic::new(
                self.span(parameter),
                DeclarationProblem::TooManyParameters,
            ));
        }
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
            self.limit_parameters(params.len(), &pair);
            if let Some(variadic) = params.last().filter(|param| param.is_variadic) {
                self.report(Diagnostic::new(
                    variadic.name.span,
                    DeclarationProblem::VariadicNotLast,
                ));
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
        let mut ty = self.type_name(parts.required())?;
        let ellipsis = parts.accept(Rule::ellipsis);
        let is_variadic = ellipsis.is_some();
        if let Some(ellipsis) = ellipsis {
            ty = self.array_of(ty, &ellipsis);
        }
        if let Some(name) = parts.accept(Rule::name) {
            let name = self.declared_name(name);
            return Ok(Param {
                is_final,
                is_variadic,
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
                is_variadic,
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
            DeclarationProblem::ParameterWithoutType {
                ty: self.expected_parameter.as_deref().unwrap_or("double"),
                name: written,
            }
        };
        let error = Diagnostic::new(ty.span, problem);
        self.report_damage(match &self.expected_parameter {
            Some(event) if !is_type => error.fix(ty.span.at_start(), format!("{event} ")),
            _ => error,
        });
        Ok(Param {
            is_final,
            is_variadic,
            ty: Some(TypeName {
                kind: TypeKind::Error,
                span: ty.span,
            }),
            name,
        })
    }
}
