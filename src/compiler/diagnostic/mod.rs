//! Errors and warnings about a script, and how they are shown.

pub mod check;
pub mod files;
pub mod syntax;
pub mod tools;

use crate::compiler::source::{Sources, Span};
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

/// An edit that an editor can apply to resolve a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub span: Span,
    pub replacement: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub span: Span,
    pub message: String,
    pub help: Option<String>,
    pub fix: Option<Fix>,
}

/// What a diagnostic says, apart from where it points.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wording {
    pub severity: Severity,
    pub message: String,
    pub help: Option<String>,
}

impl Wording {
    pub fn error(message: impl Into<String>) -> Wording {
        Wording {
            severity: Severity::Error,
            message: message.into(),
            help: None,
        }
    }

    pub fn warning(message: impl Into<String>) -> Wording {
        Wording {
            severity: Severity::Warning,
            ..Wording::error(message)
        }
    }

    pub fn help(self, help: impl Into<String>) -> Wording {
        Wording {
            help: Some(help.into()),
            ..self
        }
    }
}

/// An enum of things that can be wrong with a script. A pass names the variant, and the
/// implementation of this trait words it.
pub trait Problem {
    fn wording(self) -> Wording;
}

impl Diagnostic {
    pub fn new(span: Span, problem: impl Problem) -> Diagnostic {
        let Wording {
            severity,
            message,
            help,
        } = problem.wording();
        Diagnostic {
            severity,
            span,
            message,
            help,
            fix: None,
        }
    }

    pub fn fix(self, span: Span, replacement: impl Into<String>) -> Diagnostic {
        Diagnostic {
            fix: Some(Fix {
                span,
                replacement: replacement.into(),
            }),
            ..self
        }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// Shows the message, `file:line:column`, the source line and the help, with no final newline.
    pub fn render(&self, sources: &Sources, colour: bool) -> String {
        let file = sources.file(self.span.file);
        let line = file.line_of(self.span.start);
        let (line_start, text) = (file.line_start(line), file.line_text(line));
        let within = |offset: u32| text.floor_char_boundary(offset as usize - line_start);
        let marked = within(self.span.start)..within(self.span.end.max(self.span.start));
        let snippet = Snippet::source(text)
            .line_start(line)
            .path(file.name.as_str())
            .fold(false)
            .annotation(AnnotationKind::Primary.span(marked));
        let level = if self.is_error() {
            Level::ERROR
        } else {
            Level::WARNING
        };
        let mut group = level.primary_title(self.message.as_str()).element(snippet);
        if let Some(help) = &self.help {
            group = group.element(Level::HELP.message(help.as_str()));
        }
        let renderer = if colour {
            Renderer::styled()
        } else {
            Renderer::plain()
        };
        renderer.render(&[group])
    }
}

/// Returns the candidate that `name` is most likely a misspelling of.
pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let folded = |text: &str| text.to_lowercase().replace('_', "");
    let wanted = folded(name);
    let allowed = (wanted.chars().count() / 3).min(3);
    candidates
        .into_iter()
        .filter(|candidate| {
            *candidate != name && candidate.len().abs_diff(name.len()) <= 8 && name.len() <= 100
        })
        .map(|candidate| (strsim::osa_distance(&wanted, &folded(candidate)), candidate))
        .filter(|(distance, _)| *distance <= allowed)
        .min()
        .map(|(_, candidate)| candidate)
}
