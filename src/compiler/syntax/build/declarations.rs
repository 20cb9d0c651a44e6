//! Builds the top level of a file, and the declarations in it and in classes.

use super::{Builder, Built, Children, Pair, Rule};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::*;
use crate::compiler::syntax::mistakes::Loss;

const ANY_MODIFIER: [&str; 6] = [
    "public",
    "private",
    "protected",
    "static",
    "final",
    "abstract",
];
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
                        self.note(Diagnostic::error(
                            span,
                            "a script has only one `package` line",
                        ));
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

    fn apply_override(&mut self, marker: Option<Span>, item: Option<&mut Item>) {
        match (marker, item) {
            (None, _) => {}
            (Some(_), Some(Item::Function(function))) => function.modifiers.is_override = true,
            (Some(span), _) => self.note(Diagnostic::error(
                span,
                "`@Override` goes just before a function",
            )),
        }
    }

    fn import(&mut self, pair: Pair<'a>) -> Option<Path> {
        let span = self.span(&pair);
        let mut children = self.children(pair);
        let is_static = children.accept(Rule::modifier).is_some();
        let path = self.path(children.required());
        let error = if JAVA_PACKAGES.contains(&path.parts[0].text.as_str())
            && (path.parts.len() > 1 || !children.0.is_empty())
        {
            Diagnostic::error(span, "a script does not import Java classes")
                .help("delete this line: the robot's methods, its events, `Math`, `Utils` and `Color` are always there")
                .fix(span, "")
        } else if is_static || children.next().is_some() {
            let name = path.joined(".");
            self.note(
                Diagnostic::error(span, "a module is imported whole, by its name")
                    .help(format!("write `import {name};`")),
            );
            return Some(path);
        } else {
            return Some(path).filter(|path| !path.parts[0].text.is_empty());
        };
        self.note(error);
        None
    }

    /// Goes on as if the wrapper had been deleted, so that the code inside is checked as well.
    fn unwrap_java_robot(&mut self, class: Class, file: &mut File) {
        let header = class.span.at_start().to(class.extends[0].span);
        self.note(
            Diagnostic::error(
                header,
                "a script is the inside of a robot class, without the class",
            )
            .help("delete this line and the class's last `}`, and rename `run()` to `main()`"),
        );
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

    pub(super) fn modifiers(
        &mut self,
        children: &mut Children<'a>,
        allowed: &[&str],
        what: &str,
    ) -> Modifiers {
        let mut seen: Vec<&str> = Vec::new();
        let is_scope = |word: &str| matches!(word, "public" | "private" | "protected");
        while let Some(pair) = children.accept(Rule::modifier) {
            let (span, word) = (self.span(&pair), pair.as_str());
            let message = match seen
                .iter()
                .find(|&&other| other == word || (is_scope(other) && is_scope(word)))
            {
                Some(other) => format!("this declaration is already `{other}`"),
                None if !allowed.contains(&word) => format!("{what} cannot be `{word}`"),
                None => {
                    seen.push(word);
                    continue;
                }
            };
            self.note(
                Diagnostic::error(span, message)
                    .help(format!("remove `{word}`"))
                    .fix(span, ""),
            );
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
        let modifiers = match children.0.back().map(Pair::as_rule) {
            Some(Rule::variables) => {
                self.modifiers(&mut children, &ANY_MODIFIER[..5], "a variable")
            }
            Some(Rule::enumeration) => self.modifiers(&mut children, &ANY_MODIFIER[..4], "an enum"),
            _ => self.modifiers(&mut children, &ANY_MODIFIER, "this"),
        };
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
                self.report_missing(&declared, "a declaration");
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
            let name = self.new_name(children.required());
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
        let name = self.new_name(children.required());
        let params = self.parameters(&mut children, false)?;
        if let Some(throws) = children.accept(Rule::throws) {
            let span = self.span(&throws);
            self.note(
                Diagnostic::error(span, "RoboScript has no exceptions")
                    .help("remove the `throws` part")
                    .fix(span, ""),
            );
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
        let name = self.new_name(children.required());
        if let Some(generics) = children.accept(Rule::type_arguments) {
            let error = Diagnostic::error(
                self.span(&generics),
                "only `List` and `Map` take types between `<` and `>`",
            );
            self.mistakes.add(
                error.help("write the class for the one type you need, or for an interface"),
                Loss::File,
            );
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
                Rule::annotation
                    if pair
                        .clone()
                        .into_inner()
                        .map(|part| part.as_str())
                        .eq(["Override"]) =>
                {
                    marked_override = Some(span)
                }
                Rule::annotation => self.note(Diagnostic::error(
                    span,
                    "the only annotation inside a class is `@Override`",
                )),
                _ => self.spoil(
                    Diagnostic::error(span, "a class holds only fields, constructors and methods")
                        .help("move this statement into a constructor or a method"),
                ),
            }
            self.apply_override(pending_override, item.as_mut());
            match item {
                Some(Item::Variables(fields)) => class.fields.push(fields),
                Some(Item::Function(function)) => class.functions.push(function),
                // In a pasted robot they end up at the top level once the wrapper is gone.
                Some(Item::Class(Class { name, .. }) | Item::Enum(Enum { name, .. }))
                    if is_java_robot(class) =>
                {
                    self.mistakes.doubt(name.text);
                }
                Some(item) => self.misplaced(&item, "a class"),
                None => {}
            }
        }
        self.apply_override(marked_override, None);
        Ok(())
    }

    pub(super) fn misplaced(&mut self, item: &Item, place: &str) {
        let (name, what) = match item {
            Item::Function(function) => (&function.name, "a function"),
            Item::Class(class) => (&class.name, "a class"),
            Item::Enum(declared) => (&declared.name, "an enum"),
            _ => return,
        };
        let error = Diagnostic::error(
            name.span,
            format!("{what} cannot be declared inside {place}"),
        );
        self.spoil(error.help(format!(
            "move `{}` to the top level of the file, outside all braces",
            name.text
        )));
    }

    fn enumeration(&mut self, pair: Pair<'a>, modifiers: Modifiers, span: Span) -> Enum {
        let mut children = self.children(pair);
        let name = self.new_name(children.required());
        let mut constants: Vec<Name> = Vec::new();
        while let Some(constant) = children.accept(Rule::name) {
            constants.push(self.new_name(constant));
        }
        if let Some(extras) = children.next() {
            let error = Diagnostic::error(
                self.span(&extras),
                "an enum is only a list of names with `,` between them",
            );
            self.mistakes.add(
                error.help("for values or methods, use a class, or a function with a `switch`"),
                Loss::File,
            );
        }
        Enum {
            modifiers,
            name,
            constants,
            span,
        }
    }
}

fn is_java_robot(class: &Class) -> bool {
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
