//! Reads from the syntax tree what each token is for and where it goes. The tree may have errors.

mod bodies;

use roboscript::compiler::source::Span;
use roboscript::compiler::syntax::Token;
use roboscript::compiler::syntax::ast::*;

/// A token's part in the syntax, where its text alone does not show it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Plain,
    /// A word of a type, `array` and `func` included.
    Type,
    /// The `<` or `>` of a type.
    Angle,
    Prefix,
    Postfix,
    /// The `)` of a cast.
    CastEnd,
    /// The `:` of a case or a label.
    LabelEnd,
    /// The `?` or `:` of a conditional expression.
    Choice,
    /// A brace of an array literal.
    ArrayBrace,
    /// A brace around statements or members.
    BlockBrace,
    /// The `when` of a rule.
    When,
    /// The first token of what an `if` or a loop controls.
    Body,
}

/// What separates a token from the one before it. A comment between them may force a new line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Break {
    Never,
    #[default]
    AsWritten,
    Line,
    BlankLine,
}

/// If a token starts a line, it goes `levels` deeper than the line that holds the token `owner`.
#[derive(Clone, Copy, Debug)]
pub struct Anchor {
    pub owner: usize,
    pub levels: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Marked<'a> {
    pub token: Token,
    pub text: &'a str,
    pub role: Role,
    pub before: Break,
    /// This is `None` at the top level and within a statement.
    pub anchor: Option<Anchor>,
    /// This is the index of the matching bracket. Any other token has its own index here.
    pub partner: usize,
}

/// Marks every token that is not a comment.
pub fn mark<'a>(text: &'a str, tokens: &[Token], tree: &File) -> Vec<Marked<'a>> {
    let mut code: Vec<Marked<'a>> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    for &token in tokens.iter().filter(|token| !token.is_comment()) {
        let (at, text) = (code.len(), token.text(text));
        let before = match text {
            ";" => Break::Never,
            "package" | "import" | "@" => Break::Line,
            _ => Break::AsWritten,
        };
        code.push(Marked {
            token,
            text,
            role: Role::Plain,
            before,
            anchor: None,
            partner: at,
        });
        if matches!(text, "(" | "[" | "{") {
            open.push(at);
        } else if let Some(opener) = open.pop_if(|_| matches!(text, ")" | "]" | "}")) {
            (code[opener].partner, code[at].partner) = (at, opener);
        }
    }
    let mut marker = Marker { source: text, code };
    if !marker.code.is_empty() {
        tree.items.iter().for_each(|item| marker.item(item));
        tree.annotations
            .iter()
            .for_each(|annotation| marker.expressions(&annotation.args));
    }
    marker.code
}

struct Marker<'a> {
    source: &'a str,
    code: Vec<Marked<'a>>,
}

fn under(owner: usize) -> Option<Anchor> {
    Some(Anchor { owner, levels: 1 })
}

fn level_with(owner: usize) -> Option<Anchor> {
    Some(Anchor { owner, levels: 0 })
}

impl Marker<'_> {
    fn first(&self, span: Span) -> usize {
        self.code
            .partition_point(|marked| marked.token.end <= span.start as usize)
            .min(self.code.len() - 1)
    }

    fn last(&self, span: Span) -> usize {
        self.code
            .partition_point(|marked| marked.token.start < span.end as usize)
            .saturating_sub(1)
    }

    fn before(&self, span: Span) -> usize {
        self.first(span).saturating_sub(1)
    }

    fn after(&self, span: Span) -> usize {
        self.first(span.at_end())
    }

    fn is_one_line(&self, from: usize, to: usize) -> bool {
        self.source
            .get(self.code[from].token.start..self.code[to].token.end)
            .is_some_and(|text| !text.contains('\n'))
    }

    fn ends_line(&self, at: usize) -> bool {
        at + 1 < self.code.len() && !self.is_one_line(at, at + 1)
    }

    fn place(&mut self, at: usize, before: Break, anchor: Option<Anchor>) {
        let marked = &mut self.code[at];
        marked.before = if marked.before == Break::BlankLine {
            marked.before
        } else {
            before
        };
        marked.anchor = anchor;
    }

    /// Puts a blank line on both sides of a declaration.
    fn set_apart(&mut self, first: usize, last: usize) {
        self.code[first].before = Break::BlankLine;
        if let Some(next) = self.code[last + 1..]
            .iter_mut()
            .find(|marked| marked.text != ";")
        {
            next.before = Break::BlankLine;
        }
    }

    /// Places the braces that end `span`, and returns where the opening one is.
    fn braces(&mut self, span: Span, owner: usize) -> usize {
        let close = self.last(span);
        let open = self.code[close].partner;
        if self.code[close].text != "}" || open == close {
            return close;
        }
        let has_comment = !self.source[self.code[open].token.end..self.code[close].token.start]
            .trim()
            .is_empty();
        let is_empty = close == open + 1 && (!has_comment || self.is_one_line(open, close));
        if open != owner {
            self.place(open, Break::Never, level_with(owner));
        }
        self.place(
            close,
            if is_empty { Break::Never } else { Break::Line },
            level_with(owner),
        );
        (self.code[open].role, self.code[close].role) = (Role::BlockBrace, Role::BlockBrace);
        open
    }

    fn item(&mut self, item: &Item) {
        match item {
            Item::Variables(variables) => self.field(variables, None),
            Item::Function(function) => self.function(function, None),
            Item::Class(class) => self.class(class),
            Item::Enum(declared) => self.enumeration(declared),
            Item::Rule {
                condition,
                body,
                span,
            } => {
                let first = self.first(*span);
                self.code[first].role = Role::When;
                self.set_apart(first, self.last(*span));
                self.expression(condition);
                self.body(body, first);
            }
            Item::Statement(statement) => self.statement_on_own_line(statement, None),
        }
    }

    fn field(&mut self, variables: &Variables, anchor: Option<Anchor>) {
        self.place(self.first(variables.span), Break::Line, anchor);
        self.variables(variables);
    }

    fn variables(&mut self, variables: &Variables) {
        for declarator in &variables.declarators {
            self.type_name(&declarator.ty);
            self.expressions(&declarator.value);
        }
    }

    fn function(&mut self, function: &Function, anchor: Option<Anchor>) {
        let first = self.first(function.span);
        let annotation = function
            .modifiers
            .is_override
            .then(|| self.code[..first].iter().rposition(|m| m.text == "@"));
        let top = annotation.flatten().unwrap_or(first);
        for at in first + 1..=self.after(function.name.span) {
            self.code[at].before = Break::Never;
        }
        self.place(top, Break::Line, anchor);
        self.place(first, Break::Line, anchor);
        function
            .result
            .iter()
            .for_each(|result| self.type_name(result));
        self.parameters(&function.params);
        if let Some(body) = &function.body {
            self.block(body, first);
            self.set_apart(top, self.last(function.span));
        }
    }

    fn parameters(&mut self, params: &[Param]) {
        params
            .iter()
            .flat_map(|param| &param.ty)
            .for_each(|ty| self.type_name(ty));
    }

    fn class(&mut self, class: &Class) {
        let first = self.first(class.span);
        self.set_apart(first, self.last(class.span));
        self.braces(class.span, first);
        class
            .extends
            .iter()
            .chain(&class.implements)
            .for_each(|ty| self.type_name(ty));
        class
            .fields
            .iter()
            .for_each(|field| self.field(field, under(first)));
        class
            .functions
            .iter()
            .for_each(|function| self.function(function, under(first)));
    }

    fn enumeration(&mut self, declared: &Enum) {
        let (first, close) = (self.first(declared.span), self.last(declared.span));
        self.place(first, Break::Line, None);
        let open = self.braces(declared.span, first);
        if self.is_one_line(open, close) {
            self.code[close].before = Break::Never;
            return;
        }
        for constant in &declared.constants {
            let at = self.first(constant.span);
            self.place(
                at,
                if at == open + 1 {
                    Break::Line
                } else {
                    Break::AsWritten
                },
                under(first),
            );
        }
    }

    fn type_name(&mut self, ty: &TypeName) {
        let (first, last) = (self.first(ty.span), self.last(ty.span));
        match &ty.kind {
            TypeKind::Named(path, arguments) => {
                for part in path.parts.iter().filter(|part| !part.text.is_empty()) {
                    let at = self.first(part.span);
                    self.code[at].role = Role::Type;
                }
                if let Some(arguments) = arguments {
                    let open = self.after(path.span);
                    (self.code[open].role, self.code[last].role) = (Role::Angle, Role::Angle);
                    arguments
                        .iter()
                        .for_each(|argument| self.type_name(argument));
                }
            }
            TypeKind::Array(element) => {
                if self.code[last].text == "array" {
                    self.code[last].role = Role::Type;
                }
                self.type_name(element);
            }
            TypeKind::Func(params, result) => {
                self.code[first].role = Role::Type;
                params
                    .iter()
                    .chain(result.as_deref())
                    .for_each(|ty| self.type_name(ty));
            }
            TypeKind::Error => {}
        }
    }
}
