//! Builds the declarations of variables, functions, classes and enums.

use super::top_level::is_java_robot;
use super::{Builder, Built, Children, Pair, Rule};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::{
    Container, DeclarationProblem, Expected, ItemKind, ModifierTarget,
};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::*;
use crate::compiler::syntax::recovery::Loss;

impl<'a> Builder<'a> {
    pub(super) fn modifiers(
        &mut self,
        children: &mut Children<'a>,
        target: ModifierTarget,
    ) -> Modifiers {
        let mut seen: Vec<&str> = Vec::new();
        while let Some(pair) = children.accept(Rule::modifier) {
            let (span, modifier) = (self.span(&pair), pair.as_str());
            let conflict = seen.iter().find(|&&earlier| {
                earlier == modifier || (is_visibility(earlier) && is_visibility(modifier))
            });
            let problem = match conflict {
                Some(earlier) => DeclarationProblem::ConflictingModifier { modifier, earlier },
                None if !allows(target, modifier) => {
                    DeclarationProblem::ModifierNotAllowed { modifier, target }
                }
                None => {
                    seen.push(modifier);
                    continue;
                }
            };
            self.report(Diagnostic::new(span, problem).fix(span, ""));
        }
        Modifiers {
            is_private: seen.contains(&"private"),
            is_static: seen.contains(&"static"),
            is_final: seen.contains(&"final"),
            is_abstract: seen.contains(&"abstract"),
            is_override: false,
        }
    }

    pub(super) fn declaration(&mut self, pair: Pair<'a>) -> Built<Option<Item>> {
        let span = self.span(&pair);
        let mut children = self.children(pair);
        let target = match children.0.back().map(Pair::as_rule) {
            Some(Rule::variables) => ModifierTarget::Variable,
            Some(Rule::enumeration) => ModifierTarget::Enum,
            _ => ModifierTarget::FunctionOrClass,
        };
        let modifiers = self.modifiers(&mut children, target);
        let ty = children
            .accept(Rule::type_name)
            .map(|ty| self.type_name(ty))
            .transpose()?;
        let declared = children.required();
        Ok(Some(match (declared.as_rule(), ty) {
            (Rule::variables, Some(ty)) => {
                Item::Variables(self.variables(declared, modifiers, &ty, span)?)
            }
            (Rule::function | Rule::constructor, result) => {
                Item::Function(self.function(declared, modifiers, result, span)?)
            }
            (Rule::class, _) => {
                Item::Class(self.nested(span, |this| this.class(declared, modifiers, span))?)
            }
            (Rule::enumeration, _) => Item::Enum(self.enumeration(declared, modifiers, span)),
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
        let params = self.parameters(&mut children, false)?;
        if let Some(throws) = children.accept(Rule::throws) {
            let span = self.span(&throws);
            self.report(Diagnostic::new(span, DeclarationProblem::Throws).fix(span, ""));
        }
        let body = children.next().map(|body| self.block(body)).transpose()?;
        Ok(Function {
            modifiers,
            result,
            name,
            params,
            body,
            span,
        })
    }

    fn class(&mut self, pair: Pair<'a>, modifiers: Modifiers, span: Span) -> Built<Class> {
        let mut children = self.children(pair);
        let is_interface = children.required().as_str() == "interface";
        let name = self.declared_name(children.required());
        if let Some(generics) = children.accept(Rule::type_arguments) {
            let error = Diagnostic::new(self.span(&generics), DeclarationProblem::GenericClass);
            self.errors.add(error, Loss::File);
        }
        let mut types = |rule: Rule| -> Built<Vec<TypeName>> {
            children
                .accept(rule)
                .into_iter()
                .flat_map(Pair::into_inner)
                .map(|ty| self.type_name(ty))
                .collect()
        };
        let (extends, implements) = (types(Rule::extends)?, types(Rule::implements)?);
        if let Some(stray) = children.accept(Rule::stray) {
            self.report_stray(&stray);
        }
        let mut class = Class {
            modifiers,
            is_interface,
            name,
            extends,
            implements,
            fields: Vec::new(),
            functions: Vec::new(),
            span,
        };
        if let Some(body) = children.next() {
            self.members(body, &mut class)?;
        }
        Ok(class)
    }

    fn members(&mut self, body: Pair<'a>, class: &mut Class) -> Built<()> {
        let mut marked_override: Option<Span> = None;
        for pair in self.children(body) {
            let (span, pending_override) = (self.span(&pair), marked_override.take());
            let mut item = None;
            match pair.as_rule() {
                Rule::declaration => item = self.declaration(pair)?,
                Rule::empty => {}
                Rule::stray => self.report_stray(&pair),
                Rule::annotation if is_plain_override(&pair) => marked_override = Some(span),
                Rule::annotation => {
                    self.report(Diagnostic::new(span, DeclarationProblem::AnnotationInClass))
                }
                _ => {
                    self.report_damage(Diagnostic::new(span, DeclarationProblem::StatementInClass))
                }
            }
            self.apply_override(pending_override, item.as_mut());
            match item {
                Some(Item::Variables(fields)) => class.fields.push(fields),
                Some(Item::Function(function)) => class.functions.push(function),
                // In a pasted Java robot, nested types end up at the top level once the outer class
                // is gone.
                Some(Item::Class(Class { name, .. }) | Item::Enum(Enum { name, .. }))
                    if is_java_robot(class) =>
                {
                    self.errors.note_skipped_declaration(name.text);
                }
                Some(item) => self.report_nested_item(&item, Container::Class),
                None => {}
            }
        }
        self.apply_override(marked_override, None);
        Ok(())
    }

    pub(super) fn report_nested_item(&mut self, item: &Item, container: Container) {
        let (name, kind) = match item {
            Item::Function(function) => (&function.name, ItemKind::Function),
            Item::Class(class) => (&class.name, ItemKind::Class),
            Item::Enum(declared) => (&declared.name, ItemKind::Enum),
            _ => return,
        };
        let problem = DeclarationProblem::NestedItem {
            name: &name.text,
            kind,
            container,
        };
        self.report_damage(Diagnostic::new(name.span, problem));
    }

    fn enumeration(&mut self, pair: Pair<'a>, modifiers: Modifiers, span: Span) -> Enum {
        let mut children = self.children(pair);
        let name = self.declared_name(children.required());
        let mut constants: Vec<Name> = Vec::new();
        while let Some(constant) = children.accept(Rule::name) {
            constants.push(self.declared_name(constant));
        }
        if let Some(extras) = children.next() {
            let error = Diagnostic::new(self.span(&extras), DeclarationProblem::EnumWithMembers);
            self.errors.add(error, Loss::File);
        }
        Enum {
            modifiers,
            name,
            constants,
            span,
        }
    }
}

fn is_visibility(modifier: &str) -> bool {
    matches!(modifier, "public" | "private" | "protected")
}

fn allows(target: ModifierTarget, modifier: &str) -> bool {
    match target {
        ModifierTarget::Parameter | ModifierTarget::LoopVariable => modifier == "final",
        ModifierTarget::Enum => !matches!(modifier, "final" | "abstract"),
        ModifierTarget::Variable => modifier != "abstract",
        ModifierTarget::FunctionOrClass => true,
    }
}

/// Returns whether an annotation is `@Override` without arguments.
fn is_plain_override(annotation: &Pair<'_>) -> bool {
    let parts = annotation.clone().into_inner();
    parts.map(|part| part.as_str()).eq(["Override"])
}
