//! The REPL's script as pieces of what was typed or loaded, so that a declaration can be replaced
//! and an error can point into its own input.

use roboscript::compiler::diagnostic::Diagnostic;
use roboscript::compiler::source::{FileId, SourceFile, Sources, Span};
use roboscript::compiler::syntax::ast::{File, Item, StmtKind};
use roboscript::compiler::syntax::{self, TokenKind};
use std::rc::Rc;

#[derive(Clone)]
pub struct Piece {
    origin: Rc<SourceFile>,
    span: Span,
    /// What it declares; none for a statement. A function's name includes its parameters' types.
    pub names: Vec<String>,
    /// Of the expression, if the piece is a statement that is only that.
    value: Option<Span>,
    /// One that was typed, not supplied.
    pub has_semicolon: bool,
}

impl Piece {
    pub fn expression(&self) -> Option<Piece> {
        self.value.map(|span| Piece {
            span,
            ..self.clone()
        })
    }

    fn is_import(&self) -> bool {
        self.names
            .first()
            .is_some_and(|name| name.starts_with("import "))
    }
}

/// The items of one input, whose last `;` may be left out.
pub fn split(input: &str) -> Result<Vec<Piece>, (Located, Vec<Diagnostic>)> {
    let mut tokens = syntax::tokens(input);
    tokens.retain(|token| !matches!(token.kind, TokenKind::LineComment | TokenKind::BlockComment));
    let Some(end) = tokens.last().map(|last| last.end) else {
        return Ok(Vec::new());
    };
    let typed = &input[..end];
    let parse = |text: String| {
        (
            syntax::parse(FileId(0), &text),
            Rc::new(SourceFile::new("input".to_owned(), text)),
        )
    };
    let (mut parsed, mut origin) = parse(typed.to_owned());
    if !parsed.diagnostics.is_empty() && !typed.ends_with(';') {
        (parsed, origin) = parse(format!("{typed};"));
    }
    if parsed.diagnostics.iter().any(Diagnostic::is_error) {
        let mut sources = Sources::default();
        sources.add(SourceFile::clone(&origin));
        return Err((
            Located {
                sources,
                places: Vec::new(),
            },
            parsed.diagnostics,
        ));
    }
    Ok(items(&parsed.file, &origin, typed.len()))
}

fn items(file: &File, origin: &Rc<SourceFile>, typed_length: usize) -> Vec<Piece> {
    let piece = |span: Span, names: Vec<String>, value: Option<Span>| {
        let has_semicolon = span.end as usize <= typed_length;
        Piece {
            origin: origin.clone(),
            span,
            names,
            value,
            has_semicolon,
        }
    };
    let imports = file.imports.iter().map(|path| {
        piece(
            path.span,
            vec![format!("import {}", path.joined("."))],
            None,
        )
    });
    let items = file.items.iter().map(|item| match item {
        Item::Variables(variables) => piece(
            variables.span,
            variables
                .declarators
                .iter()
                .map(|it| it.name.text.clone())
                .collect(),
            None,
        ),
        Item::Function(function) => {
            let types = function
                .params
                .iter()
                .flat_map(|param| &param.ty)
                .map(|ty| &origin.text[ty.span.range()]);
            piece(
                function.span,
                vec![format!(
                    "{}({})",
                    function.name.text,
                    types.collect::<Vec<&str>>().join(",")
                )],
                None,
            )
        }
        Item::Class(class) => piece(class.span, vec![class.name.text.clone()], None),
        Item::Enum(declared) => piece(declared.span, vec![declared.name.text.clone()], None),
        Item::Rule { span, .. } => piece(*span, vec![origin.text[span.range()].to_owned()], None),
        Item::Statement(statement) => match &statement.kind {
            StmtKind::Expr(value) => piece(statement.span, Vec::new(), Some(value.span)),
            _ => piece(statement.span, Vec::new(), None),
        },
    });
    imports.chain(items).collect()
}

/// Each piece, with the text before and after it.
#[derive(Clone, Default)]
pub struct Pieces(Vec<(String, Piece, &'static str)>);

impl Pieces {
    pub fn of_script(file: &SourceFile) -> Pieces {
        let parsed = syntax::parse(FileId(0), &file.text);
        let mut pieces = Pieces::default();
        items(&parsed.file, &Rc::new(file.clone()), file.text.len())
            .into_iter()
            .for_each(|piece| pieces.add(piece));
        pieces
    }

    fn add(&mut self, piece: Piece) {
        if piece.is_import() {
            let after_others = self
                .0
                .iter()
                .take_while(|(_, other, _)| other.is_import())
                .count();
            self.0
                .insert(after_others, ("import ".to_owned(), piece, ";\n"));
        } else {
            self.0.push((String::new(), piece, "\n"));
        }
    }

    pub fn with(&self, piece: Piece, before: &str, after: &'static str) -> Pieces {
        Pieces(
            self.0
                .iter()
                .cloned()
                .chain([(before.to_owned(), piece, after)])
                .collect(),
        )
    }

    /// The new declaration takes the place of one with the same name, so later ones can still use it.
    pub fn replacing(&self, piece: Piece) -> Pieces {
        let mut pieces = self.clone();
        let is_replaced = |old: &Piece| old.names.iter().any(|name| piece.names.contains(name));
        match pieces.0.iter().position(|(_, old, _)| is_replaced(old)) {
            Some(at) => pieces.0[at].1 = piece,
            None => pieces.add(piece),
        }
        pieces
    }

    pub fn text(&self) -> String {
        self.0
            .iter()
            .flat_map(|(before, piece, after)| {
                [before, &piece.origin.text[piece.span.range()], *after]
            })
            .collect()
    }

    /// `compiled` are the sources that compiling `text` gave.
    pub fn located(&self, compiled: &Sources) -> Located {
        let mut located = Located {
            sources: compiled.clone(),
            places: Vec::new(),
        };
        let (mut start, mut last_added) = (0, None::<(&Rc<SourceFile>, FileId)>);
        for (before, piece, after) in &self.0 {
            let known = last_added
                .filter(|(origin, _)| Rc::ptr_eq(origin, &piece.origin))
                .map(|(_, file)| file);
            let file =
                known.unwrap_or_else(|| located.sources.add(SourceFile::clone(&piece.origin)));
            last_added = Some((&piece.origin, file));
            located
                .places
                .push((start, before.len(), Span { file, ..piece.span }));
            start += before.len() + piece.span.range().len() + after.len();
        }
        located
    }
}

/// Turns places in the whole script into places in the inputs.
pub struct Located {
    pub sources: Sources,
    /// For each piece: where the text before it starts, that text's length, and where it came from.
    places: Vec<(usize, usize, Span)>,
}

impl Located {
    pub fn span(&self, span: Span) -> Span {
        match self
            .places
            .iter()
            .rfind(|(start, ..)| span.file == FileId(0) && *start <= span.start as usize)
        {
            Some(&(start, before, origin)) => {
                let moved = |offset: u32| {
                    (origin.start + offset.saturating_sub((start + before) as u32)).min(origin.end)
                };
                Span {
                    file: origin.file,
                    start: moved(span.start),
                    end: moved(span.end),
                }
            }
            None => span,
        }
    }
}
