//! Builds the declarations of variables and functions.

use super::{Builder, Built, Pair, Rule};
use crate::compiler::api;
use crate::compiler::diagnostic::syntax::{Expected, ModifierTarget};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::*;

impl<'a> Builder<'a> {
    pub(super) fn declaration(&mut self, pair: Pair<'a>) -> Built<Option<Item>> {
        let span = self.span(&pair);
        let mut children = self.children(pair);
        let target = match children.0.back().map(Pair::as_rule) {
            Some(Rule::variables) => ModifierTarget::Variable,
            Some(Rule::enumeration) => ModifierTarget::Enum,
            Some(Rule::class | Rule::record) => ModifierTarget::Class,
            _ => ModifierTarget::Function,
        };
        let jdk = self.jdk_annotation(&children);
        let modifiers = self.modifiers(&mut children, target);
        if matches!(target, ModifierTarget::Variable)
            && let Some(misplaced) = children.accept(Rule::type_parameters)
        {
            self.report_stray(&misplaced);
        }
        let type_params = self.type_parameters(&mut children)?;
        let ty = children
            .accept(Rule::type_name)
            .map(|ty| self.type_name(ty))
            .transpose()?;
        let declared = children.required();
        Ok(Some(match (declared.as_rule(), ty) {
            (Rule::variables, Some(ty)) => {
                Item::Variables(self.variables(declared, modifiers, &ty, span)?)
            }
            (Rule::function | Rule::constructor, result) => Item::Function(Function {
                type_params,
                ..self.function(declared, modifiers, result, span)?
            }),
            (Rule::class | Rule::enumeration | Rule::record, _) => Item::Class(Class {
                modifiers,
                jdk,
                ..self.nested(span, |this| this.class(declared, span))?
            }),
            (Rule::missing_name, _) => {
                self.report_missing(&declared, Expected::Declaration);
                return Ok(None);
            }
            _ => return Ok(None),
        }))
    }

    pub(super) fn variables(
        &mut self,
        pair: Pair<'a>,
        modifiers: Modifiers,
        ty: &TypeName,
        span: Span,
    ) -> Built<Variables> {
        let mut declarators: Vec<Declarator> = Vec::new();
        for declarator in pair.into_inner() {
            if declarator.as_rule() == Rule::missing_name {
                self.name(declarator);
                continue;
            }
            let mut children = self.children(declarator);
            let name = self.declared_name(children.required());
            let ty = self.with_brackets(ty.clone(), &mut children)?;
            let value = children
                .next()
                .map(|value| self.expression(value))
                .transpose()?;
            declarators.push(Declarator { ty, name, value });
        }
        Ok(Variables {
            modifiers,
            declarators,
            span,
        })
    }

    fn function(
        &mut self,
        pair: Pair<'a>,
        modifiers: Modifiers,
        result: Option<TypeName>,
        span: Span,
    ) -> Built<Function> {
        let mut children = self.children(pair);
        let name = self.declared_name(children.required());
        self.expected_parameter = event_of(&name.text);
        let params = self.parameters(&mut children, false)?;
        self.expected_parameter = None;
        let result = result
            .map(|ty| self.with_brackets(ty, &mut children))
            .transpose()?;
        let throws = self.type_list(&mut children, Rule::throws)?;
        children.accept(Rule::element_default);
        let body = children.next().map(|body| self.block(body)).transpose()?;
        Ok(Function {
            modifiers,
            type_params: Vec::new(),
            result,
            name,
            params,
            throws,
            body,
            is_compact: false,
            span,
        })
    }

    pub(super) fn compact_constructor(&mut self, pair: Pair<'a>) -> Built<Function> {
        let span = self.span(&pair);
        let mut children = self.children(pair);
        Ok(Function {
            modifiers: self.modifiers(&mut children, ModifierTarget::Function),
            type_params: Vec::new(),
            result: None,
            name: self.declared_name(children.required()),
            params: Vec::new(),
            throws: Vec::new(),
            body: Some(self.block(children.required())?),
            is_compact: true,
            span,
        })
    }
}

/// Returns the type of the event that a handler of this name takes.
fn event_of(function: &str) -> Option<String> {
    if !function.starts_with("on") {
        return None;
    }
    let handler = api::table()
        .named(function)
        .find(|entry| entry.kind == api::Kind::Handler)?;
    Some(handler.params.first()?.ty.builtin_name())
}
