//! Marks variables, functions and classes.

use super::{Anchor, Break, Marker, Role, under};
use roboscript::compiler::syntax::ast::*;

impl Marker<'_> {
    pub(super) fn item(&mut self, item: &Item) {
        match item {
            Item::Variables(variables) => self.field(variables, None),
            Item::Function(function) => self.function(function, None),
            Item::Class(class) => self.class(class, None),
            Item::Initialiser(initialiser) => self.initialiser(initialiser, None),
            Item::Rule {
                condition,
                body,
                span,
            } => {
                let first = self.first(*span);
                self.set_apart(first, self.last(*span));
                self.expression(condition);
                self.body(body, first);
            }
            Item::Statement(statement) => self.statement_on_own_line(statement, None),
        }
    }

    /// Starts a line with each annotation from `first` on, and with the token after them, whose
    /// index it returns.
    fn annotations(&mut self, mut first: usize, anchor: Option<Anchor>) -> usize {
        loop {
            self.place(first, Break::Line, anchor);
            let rest = &self.code[first..];
            let is_annotation =
                rest[0].text == "@" && rest.get(1).is_some_and(|name| name.text != "interface");
            let length = is_annotation.then(|| {
                rest.iter()
                    .position(|marked| marked.role == Role::AnnotationEnd)
            });
            match length.flatten() {
                Some(length) if length + 1 < rest.len() => first += length + 1,
                _ => return first,
            }
        }
    }

    pub(super) fn field(&mut self, variables: &Variables, anchor: Option<Anchor>) {
        self.annotations(self.first(variables.span), anchor);
        self.variables(variables);
    }

    pub(super) fn variables(&mut self, variables: &Variables) {
        for declarator in &variables.declarators {
            self.type_name(&declarator.ty);
            self.expressions(&declarator.value);
        }
    }

    fn initialiser(&mut self, initialiser: &Initialiser, anchor: Option<Anchor>) {
        let first = self.first(initialiser.span);
        self.place(first, Break::Line, anchor);
        self.block(&initialiser.body, first);
        self.set_apart(first, self.last(initialiser.span));
    }

    fn function(&mut self, function: &Function, anchor: Option<Anchor>) {
        let top = self.first(function.span);
        let first = self.annotations(top, anchor);
        for at in first + 1..=self.after(function.name.span) {
            self.code[at].before = Break::Never;
        }
        self.type_parameters(&function.type_params);
        self.types(function.result.iter().chain(&function.throws));
        self.parameters(&function.params);
        match &function.body {
            Some(body) => {
                self.block(body, first);
                self.set_apart(top, self.last(function.span));
            }
            // The only braces are those of an annotation element's default value.
            None => (first..self.last(function.span)).for_each(|at| {
                if matches!(self.code[at].text, "{" | "}") {
                    self.code[at].role = Role::ArrayBrace;
                }
            }),
        }
    }

    fn type_parameters(&mut self, params: &[TypeParam]) {
        for param in params {
            let at = self.first(param.name.span);
            self.code[at].role = Role::Type;
            self.types(&param.bounds);
        }
    }

    pub(super) fn parameters(&mut self, params: &[Param]) {
        self.types(params.iter().flat_map(|param| &param.ty));
    }

    pub(super) fn class(&mut self, class: &Class, anchor: Option<Anchor>) {
        let (top, close) = (self.first(class.span), self.last(class.span));
        let first = self.annotations(top, anchor);
        self.type_parameters(&class.type_params);
        self.parameters(&class.components);
        self.types(class.extends.iter().chain(&class.implements));
        let open = self.class_body(class, first);
        if class.kind != ClassKind::Enum || has_members(class) {
            self.set_apart(top, close);
        } else if self.is_one_line(open, close) {
            self.code[close].before = Break::Never;
        }
    }

    /// Marks the braces and all between them, and returns where the opening one is.
    pub(super) fn class_body(&mut self, class: &Class, owner: usize) -> usize {
        let open = self.braces(class.span, owner);
        let anchor = under(owner);
        let is_list = !has_members(class) && self.is_one_line(open, self.last(class.span));
        for constant in &class.constants {
            let at = self.first(constant.span);
            if !is_list {
                let starts_line = at == open + 1
                    || constant.body.is_some()
                    || self.code[at.saturating_sub(2)].text == "}";
                self.place(
                    at,
                    if starts_line {
                        Break::Line
                    } else {
                        Break::AsWritten
                    },
                    anchor,
                );
            }
            self.expressions(&constant.args);
            if let Some(body) = &constant.body {
                self.class_body(body, at);
            }
        }
        class
            .fields
            .iter()
            .for_each(|field| self.field(field, anchor));
        class
            .initialisers
            .iter()
            .for_each(|block| self.initialiser(block, anchor));
        class
            .functions
            .iter()
            .for_each(|function| self.function(function, anchor));
        class
            .classes
            .iter()
            .for_each(|nested| self.class(nested, anchor));
        open
    }
}

/// Returns whether a class has more in it than the constants of a plain enum.
fn has_members(class: &Class) -> bool {
    !(class.fields.is_empty()
        && class.initialisers.is_empty()
        && class.functions.is_empty()
        && class.classes.is_empty())
        || class
            .constants
            .iter()
            .any(|constant| constant.body.is_some())
}
