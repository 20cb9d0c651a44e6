//! Builds classes, interfaces, enums and records.

use super::{Builder, Built, Pair, Rule};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::{DeclarationProblem, StatementProblem};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::*;

impl<'a> Builder<'a> {
    /// Builds all of a class but its modifiers.
    pub(super) fn class(&mut self, pair: Pair<'a>, span: Span) -> Built<Class> {
        let rule = pair.as_rule();
        let mut children = self.children(pair);
        let kind = match children.accept(Rule::class_word) {
            Some(word) if word.as_str() == "class" => ClassKind::Class,
            Some(_) => ClassKind::Interface,
            None if rule == Rule::record => ClassKind::Record,
            None => ClassKind::Enum,
        };
        let mut class = Class {
            kind,
            name: self.declared_name(children.required()),
            type_params: self.type_parameters(&mut children)?,
            components: self.parameters(&mut children, false)?,
            extends: self.type_list(&mut children, Rule::extends)?,
            implements: self.type_list(&mut children, Rule::implements)?,
            span,
            ..Class::default()
        };
        self.type_list(&mut children, Rule::permits)?;
        if let Some(stray) = children.accept(Rule::stray) {
            self.report_stray(&stray);
        }
        if let Some(body) = children.next() {
            self.members(body, &mut class)?;
        }
        Ok(class)
    }

    /// `origin` is the type or the enum constant that the class is made from.
    pub(super) fn anonymous_class(&mut self, body: Pair<'a>, origin: Span) -> Built<Class> {
        let mut class = Class {
            name: Name {
                text: String::new(),
                span: origin,
            },
            span: self.span(&body),
            ..Class::default()
        };
        self.nested(class.span, |this| this.members(body, &mut class))?;
        Ok(class)
    }

    fn members(&mut self, body: Pair<'a>, class: &mut Class) -> Built<()> {
        for pair in self.children(body) {
            let span = self.span(&pair);
            match pair.as_rule() {
                Rule::declaration => match self.declaration(pair)? {
                    Some(Item::Variables(fields)) => class.fields.push(fields),
                    Some(Item::Function(function)) => class.functions.push(function),
                    Some(Item::Class(nested)) => class.classes.push(nested),
                    _ => {}
                },
                Rule::enum_constant => class.constants.push(self.enum_constant(pair)?),
                Rule::compact_constructor => class.functions.push(self.compact_constructor(pair)?),
                Rule::block | Rule::static_block => {
                    class.initialisers.push(self.initialiser(pair)?)
                }
                Rule::empty => {}
                Rule::stray => self.report_stray(&pair),
                Rule::annotation | Rule::package | Rule::import | Rule::robot_kind => {
                    self.report(Diagnostic::new(span, StatementProblem::NestedHeader))
                }
                _ => {
                    self.report_damage(Diagnostic::new(span, DeclarationProblem::StatementInClass))
                }
            }
        }
        Ok(())
    }

    pub(super) fn initialiser(&mut self, pair: Pair<'a>) -> Built<Initialiser> {
        let span = self.span(&pair);
        let is_static = pair.as_rule() == Rule::static_block;
        let block = if is_static {
            self.children(pair).required()
        } else {
            pair
        };
        Ok(Initialiser {
            is_static,
            body: self.block(block)?,
            span,
        })
    }

    fn enum_constant(&mut self, pair: Pair<'a>) -> Built<EnumConstant> {
        let span = self.span(&pair);
        let mut children = self.children(pair);
        while children.accept(Rule::java_annotation).is_some() {}
        let name = self.declared_name(children.required());
        let args = children
            .accept(Rule::arguments)
            .map(|args| self.expressions(args));
        let body = children
            .next()
            .map(|body| self.anonymous_class(body, name.span));
        Ok(EnumConstant {
            name,
            args: args.transpose()?.unwrap_or_default(),
            body: body.transpose()?,
            span,
        })
    }
}
