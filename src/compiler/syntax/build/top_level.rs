//! Builds the top level of a file: its package, imports, annotations, rules and items.

use super::{Builder, Built, Pair, Rule};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::DeclarationProblem;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::*;

const JAVA_PACKAGES: [&str; 3] = ["java", "javax", "robocode"];
const JAVA_ROBOTS: [&str; 6] = [
    "Robot",
    "AdvancedRobot",
    "TeamRobot",
    "JuniorRobot",
    "RateControlRobot",
    "RoboScriptRobot",
];

impl<'a> Builder<'a> {
    pub(super) fn top_level(
        &mut self,
        pairs: impl Iterator<Item = Pair<'a>>,
        file: &mut File,
    ) -> Built<()> {
        let mut marked_override: Option<Span> = None;
        for pair in pairs {
            let span = self.span(&pair);
            let pending_override = marked_override.take();
            let mut item = match pair.as_rule() {
                Rule::declaration => self.declaration(pair)?,
                Rule::when_rule => {
                    let mut children = self.children(pair);
                    let condition = self.expression(children.required())?;
                    Some(Item::Rule {
                        condition,
                        body: self.body(children.required())?,
                        span,
                    })
                }
                Rule::package => {
                    let name = self.children(pair).required();
                    if file.package.replace(self.path(name)).is_some() {
                        self.report(Diagnostic::new(span, DeclarationProblem::SecondPackage));
                    }
                    None
                }
                Rule::import => {
                    file.imports.extend(self.import(pair));
                    None
                }
                Rule::annotation => {
                    match self.annotation(pair)? {
                        annotation if annotation.name.text == "Override" => {
                            marked_override = Some(span)
                        }
                        annotation => file.annotations.push(annotation),
                    }
                    None
                }
                Rule::empty => None,
                _ => Some(Item::Statement(self.statement(pair)?)),
            };
            self.apply_override(pending_override, item.as_mut());
            match item {
                Some(Item::Class(class)) if is_java_robot(&class) => {
                    self.unwrap_java_robot(class, file)
                }
                item => file.items.extend(item),
            }
        }
        self.apply_override(marked_override, None);
        Ok(())
    }

    fn annotation(&mut self, pair: Pair<'a>) -> Built<Annotation> {
        let span = self.span(&pair);
        let mut children = self.children(pair);
        let name = self.name(children.required());
        let args = children
            .next()
            .map(|args| self.expressions(args))
            .transpose()?
            .unwrap_or_default();
        Ok(Annotation { name, args, span })
    }

    /// Applies the `@Override` at `marker`, if there is one, to the item that follows it.
    pub(super) fn apply_override(&mut self, marker: Option<Span>, item: Option<&mut Item>) {
        match (marker, item) {
            (None, _) => {}
            (Some(_), Some(Item::Function(function))) => function.modifiers.is_override = true,
            (Some(span), _) => {
                self.report(Diagnostic::new(span, DeclarationProblem::MisplacedOverride))
            }
        }
    }

    fn import(&mut self, pair: Pair<'a>) -> Option<Path> {
        let span = self.span(&pair);
        let mut children = self.children(pair);
        let is_static = children.accept(Rule::modifier).is_some();
        let path = self.path(children.required());
        let has_wildcard = children.next().is_some();
        let first = path.parts[0].text.as_str();
        if JAVA_PACKAGES.contains(&first) && (path.parts.len() > 1 || has_wildcard) {
            self.report(Diagnostic::new(span, DeclarationProblem::JavaImport).fix(span, ""));
            return None;
        }
        if is_static || has_wildcard {
            let module = &path.joined(".");
            self.report(Diagnostic::new(
                span,
                DeclarationProblem::PartialImport { module },
            ));
        } else if first.is_empty() {
            return None;
        }
        Some(path)
    }

    /// Goes on as if the wrapper had been deleted, so that the code inside is checked as well.
    fn unwrap_java_robot(&mut self, class: Class, file: &mut File) {
        let header = class.span.at_start().to(class.extends[0].span);
        self.report(Diagnostic::new(header, DeclarationProblem::JavaRobotClass));
        file.items
            .extend(class.fields.into_iter().map(Item::Variables));
        for mut function in class
            .functions
            .into_iter()
            .filter(|function| function.result.is_some())
        {
            function.modifiers.is_override = false;
            if function.name.text == "run" {
                function.name.text = "main".to_owned();
            }
            file.items.push(Item::Function(function));
        }
    }
}

/// Returns whether a class is a Java robot that was pasted into a script.
pub(super) fn is_java_robot(class: &Class) -> bool {
    match class.extends.first().map(|parent| &parent.kind) {
        Some(TypeKind::Named(path, None)) => {
            let is_robot = path
                .parts
                .last()
                .is_some_and(|name| JAVA_ROBOTS.contains(&name.text.as_str()));
            is_robot && !class.is_interface
        }
        _ => false,
    }
}
