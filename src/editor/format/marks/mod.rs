//! Reads from the syntax tree what each token is for and where it goes. The tree may have errors.

mod bodies;
mod declarations;

use roboscript::compiler::source::Span;
use roboscript::compiler::syntax::Token;
use roboscript::compiler::syntax::ast::*;

/// A token's part in the syntax, where its text alone does not show it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Plain,
    /// A word of a type, `func` included.
    Type,
    /// The `<` or `>` of a type.
    Angle,
    /// The `>` before a method's name, as in `List.<Wave>of()`.
    CallAngle,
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
    /// A word such as `when`, `array` or `try`, which may be a name elsewhere.
    Keyword,
    /// The `?` that stands for a type.
    Wildcard,
    /// The last token of one of Java's annotations.
    AnnotationEnd,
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
        marker.landmarks(&tree.landmarks);
        if let Some(kind) = &tree.extends {
            let word = marker.before(kind.span);
            marker.code[word].before = Break::Line;
        }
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
            .filter(|marked| marked.text != "}")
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

    fn landmarks(&mut self, landmarks: &Landmarks) {
        for &word in &landmarks.contextual_keywords {
            // `non-sealed` is three tokens.
            let (first, last) = (self.first(word), self.last(word));
            for at in first..=last {
                self.code[at].role = Role::Keyword;
            }
            for at in first + 1..=last {
                self.code[at].before = Break::Never;
            }
        }
        for &list in &landmarks.type_lists {
            for at in [self.first(list), self.last(list)] {
                self.code[at].role = Role::Angle;
            }
        }
        for &annotation in &landmarks.annotations {
            let (first, last) = (self.first(annotation), self.last(annotation));
            self.code[first].before = Break::AsWritten;
            for at in first + 1..last {
                self.code[at].role = match (self.code[at - 1].text, self.code[at].text) {
                    (_, "{" | "}") => Role::ArrayBrace,
                    ("(" | "{" | "," | "=", "-" | "!" | "~") => Role::Prefix,
                    _ => Role::Plain,
                };
            }
            self.code[last].role = Role::AnnotationEnd;
        }
    }

    fn types<'t>(&mut self, types: impl IntoIterator<Item = &'t TypeName>) {
        types.into_iter().for_each(|ty| self.type_name(ty));
    }

    fn type_name(&mut self, ty: &TypeName) {
        let first = self.first(ty.span);
        match &ty.kind {
            TypeKind::Named(path, arguments) => {
                for part in path.parts.iter().filter(|part| !part.text.is_empty()) {
                    let at = self.first(part.span);
                    self.code[at].role = Role::Type;
                }
                self.types(arguments.iter().flatten());
            }
            TypeKind::Array(element) => self.type_name(element),
            TypeKind::Func(params, result) => {
                self.code[first].role = Role::Type;
                self.types(params.iter().chain(result.as_deref()));
            }
            TypeKind::Wildcard(bound) => {
                self.code[first].role = Role::Wildcard;
                self.types(bound.iter().map(|(_, ty)| &**ty));
            }
            TypeKind::Error => {}
        }
    }
}
