//! The state of writing one of a script's files as a Java class: scopes, types and places.

use super::code::Code;
use super::comments::Comments;
use super::imports::JavaClass;
use super::layout;
use super::names::first_free;
use super::project::Project;
use crate::compiler::source::{FileId, SourceFile, Span};
use crate::compiler::typed::*;

/// An error names what may have been null only if there are no more candidates than this.
const MAX_NULLABLE_NAMES: usize = 3;
/// An error does not quote an expression that is longer than this.
const MAX_NULLABLE_LENGTH: usize = 60;

#[derive(Clone)]
pub struct Variable {
    /// This is `None` for a variable that the exporter adds.
    pub id: Option<LocalId>,
    pub name: String,
    pub is_in_cell: bool,
}

/// What an error report says of one statement.
#[derive(Default)]
struct Origin {
    function: String,
    /// The source text of each value that it uses and that may be null.
    nullables: Vec<String>,
}

pub struct Writer<'a> {
    pub project: &'a Project<'a>,
    pub program: &'a Program,
    pub file: FileId,
    source: &'a SourceFile,
    pub comments: Comments<'a>,
    pub class: Option<ClassId>,
    /// The script's name for the function being written.
    pub function: String,
    /// In the initialiser of a field, Java forbids naming a later field without a prefix.
    pub is_in_initialiser: bool,
    pub variables: Vec<Variable>,
    /// The script's name and Java's name for each enclosing label.
    pub labels: Vec<(String, String)>,
    /// Declarations that must come before the statement being written.
    pub temporaries: String,
    temporary_count: usize,
    origin: usize,
    origins: Vec<Origin>,
    places: Vec<(u32, usize)>,
}

impl<'a> Writer<'a> {
    pub fn new(project: &'a Project<'a>, file: FileId) -> Writer<'a> {
        let source = project.sources.file(file);
        Writer {
            project,
            program: project.program,
            file,
            source,
            // Most of a library file's comments are about code that is left out.
            comments: Comments::of(if project.program.is_library(file) {
                ""
            } else {
                &source.text
            }),
            class: None,
            function: String::new(),
            is_in_initialiser: false,
            variables: Vec::new(),
            labels: Vec::new(),
            temporaries: String::new(),
            temporary_count: 0,
            origin: 0,
            origins: vec![Origin::default()],
            places: Vec::new(),
        }
    }

    pub fn source_text(&self) -> &'a str {
        &self.source.text
    }

    /// Marks the first line of a statement.
    pub fn begin_statement(&mut self, offset: u32) -> String {
        self.origin = self.origins.len();
        self.origins.push(Origin {
            function: self.function.clone(),
            nullables: Vec::new(),
        });
        self.place(offset)
    }

    /// Marks a further line of the current statement.
    pub fn place(&mut self, offset: u32) -> String {
        // Code that the checker has made may have the place of something in another file.
        let offset = self.source.text.floor_char_boundary(offset as usize) as u32;
        self.places.push((offset, self.origin));
        layout::place(self.places.len() - 1)
    }

    /// Returns the columns of `ScriptError`'s table that follow the line of Java.
    pub fn describe_place(&self, number: usize, file_name: &str) -> Option<String> {
        let (offset, origin) = self.places[number];
        let position = self.source.position(offset);
        let Origin {
            function,
            nullables,
        } = &self.origins[origin];
        let is_helpful = nullables.len() <= MAX_NULLABLE_NAMES
            && nullables
                .iter()
                .all(|text| text.len() <= MAX_NULLABLE_LENGTH);
        // The message supplies the outer pair of backquotes.
        let nullable = if is_helpful {
            nullables.join("` or `")
        } else {
            String::new()
        };
        (!function.is_empty()).then(|| {
            format!(
                "{file_name}:{}:{}\t{function}\t{nullable}",
                position.line, position.column
            )
        })
    }

    /// Notes that the current statement fails if this value is null.
    pub fn note_dereference(&mut self, value: &Expr) {
        use ExprKind::*;
        let is_this = matches!(value.kind, Local(id) if self.program[id].name == "this");
        let is_new = matches!(
            value.kind,
            New(..) | NewArray(_) | ArrayLiteral(_) | Concat(_) | EnumConstant(..)
        );
        if !value.ty.is_nullable() || value.constant.is_some() || is_this || is_new {
            return;
        }
        let words = self.project.sources.text(value.span).split_whitespace();
        let text = words
            .take(MAX_NULLABLE_LENGTH)
            .collect::<Vec<&str>>()
            .join(" ");
        let nullables = &mut self.origins[self.origin].nullables;
        if nullables.len() <= MAX_NULLABLE_NAMES && !nullables.contains(&text) {
            nullables.push(text);
        }
    }

    /// Returns what goes between two parts of an expression: a line break with its comments where
    /// the script has one, and else `otherwise`.
    pub fn gap(&mut self, after: u32, next: Span, otherwise: &str) -> String {
        if next.file != self.file || self.source.line_of(after) >= self.source.line_of(next.start) {
            return otherwise.to_owned();
        }
        let trailing = self.comments.after(after);
        let between = self.comments.lines_in(after as usize..next.start as usize);
        let between: String = between
            .lines()
            .map(|line| format!("{}{line}\n", layout::CONTINUED))
            .collect();
        format!(
            "{trailing}\n{between}{}{}",
            layout::CONTINUED,
            self.place(next.start)
        )
    }

    /// Brings a variable into scope, and returns its name.
    pub fn declare(&mut self, id: LocalId, is_in_cell: bool) -> String {
        let wanted = self.project.names.variable(&self.program[id].name);
        let name = first_free(wanted, |name| !self.has_variable(name));
        self.variables.push(Variable {
            id: Some(id),
            name: name.clone(),
            is_in_cell,
        });
        name
    }

    /// Brings a variable of the exporter's own into scope.
    pub fn fresh_variable(&mut self, stem: &str) -> String {
        let numbered = (2..).map(|number| format!("{stem}{number}"));
        let mut names = std::iter::once(stem.to_owned())
            .chain(numbered)
            .map(|name| self.project.names.fresh(&name));
        let name = names
            .find(|name| !self.has_variable(name))
            .unwrap_or_default();
        self.variables.push(Variable {
            id: None,
            name: name.clone(),
            is_in_cell: false,
        });
        name
    }

    /// Declares a variable before the current statement. It is numbered, so that it clashes with no
    /// variable inside the statement.
    pub fn temporary(&mut self, stem: &str, ty: &Type) -> String {
        self.temporary_count += 1;
        let name = self
            .project
            .names
            .fresh(&format!("{stem}{}", self.temporary_count));
        self.temporaries += &format!("{} {name};\n", self.type_name(ty));
        name
    }

    pub fn has_variable(&self, name: &str) -> bool {
        self.variables.iter().any(|variable| variable.name == name)
    }

    pub fn scoped<T>(&mut self, write: impl FnOnce(&mut Self) -> T) -> T {
        let (count, origin) = (self.variables.len(), self.origin);
        let outer_temporaries = std::mem::take(&mut self.temporaries);
        let written = write(self);
        self.variables.truncate(count);
        (self.temporaries, self.origin) = (outer_temporaries, origin);
        written
    }

    /// Imports a class, and returns its name.
    pub fn class(&self, class: impl Into<JavaClass>) -> Code {
        Code::atom(self.project.import(class))
    }

    /// Returns the expression for this round's robot.
    pub fn robot(&self) -> Code {
        Code::atom(self.project.imports.borrow_mut().import_robot())
    }
}
