//! A symbol's declaration and documentation, as hover, completion and signature help show them.

use super::project::Project;
use roboscript::compiler::api::{self, Entry, Kind, Owner};
use roboscript::compiler::index::Symbol;
use roboscript::compiler::source::{FileId, Span};
use roboscript::compiler::syntax::{Token, TokenKind};
use roboscript::compiler::typed::{Class, ClassId, FuncId, FunctionKind, LocalId, Type};
use std::collections::BTreeSet;

pub struct Description {
    /// This is the part of the declaration before any parameters.
    head: String,
    /// This is `None` for a symbol that cannot be called.
    pub params: Option<Vec<String>>,
    /// The documentation is in Markdown.
    pub doc: String,
}

impl Description {
    pub fn declaration(&self) -> String {
        match &self.params {
            Some(params) => format!("{}({})", self.head, params.join(", ")),
            None => self.head.clone(),
        }
    }

    /// Returns the byte offset of the first parameter in the declaration.
    pub fn params_start(&self) -> usize {
        self.head.len() + 1
    }
}

pub fn describe(project: &Project, symbol: Symbol) -> Description {
    let (program, name) = (project.program(), project.name(symbol));
    let typed = |ty: &Type, owner: Option<ClassId>| {
        let owner = owner.map_or(String::new(), |owner| format!("{}.", program[owner].name));
        format!("{} {owner}{name}", program.type_name(ty))
    };
    let mut params: Option<Vec<String>> = None;
    let mut doc = project
        .declaration(symbol)
        .map_or(String::new(), |span| comment_on(project, span));
    let head = match symbol {
        Symbol::Api(id) => return built_in(id.entry()),
        Symbol::Local(id) => {
            modifiers([(program[id].is_final, "final")]) + &typed(&program[id].ty, None)
        }
        Symbol::Global(id) => {
            let global = &program[id];
            modifiers([
                (global.is_private, "private"),
                (global.is_static, "static"),
                (global.is_final, "final"),
            ]) + &typed(&global.ty, global.owner)
        }
        Symbol::Field(id) => {
            let field = &program[id];
            modifiers([(field.is_private, "private"), (field.is_final, "final")])
                + &typed(&field.ty, Some(field.owner))
        }
        Symbol::Function(id) => {
            let function = &program[id];
            let param = |&local: &LocalId| {
                format!(
                    "{} {}",
                    program.type_name(&program[local].ty),
                    program[local].name
                )
            };
            params = Some(function.params.iter().map(param).collect::<Vec<String>>());
            doc = function_doc(project, id, doc);
            let is_static = function.owner.is_some() && function.kind == FunctionKind::Plain;
            modifiers([(function.is_private, "private"), (is_static, "static")])
                + &match function.kind {
                    FunctionKind::Constructor => name.to_owned(),
                    _ => typed(&function.result, function.owner),
                }
        }
        Symbol::Class(id) => class_head(project, &program[id]),
        Symbol::Enum(id) => {
            let constants: Vec<&str> = program[id]
                .constants
                .iter()
                .map(|(name, _)| name.as_str())
                .collect();
            format!("enum {name} {{ {} }}", constants.join(", "))
        }
        Symbol::EnumConstant(id, _) => format!("{}.{name}", program[id].name),
        Symbol::Module(file) => {
            doc = opening_comment(project, file);
            format!("import {}", project.module_path(file))
        }
        Symbol::HostType(id) => {
            let host = api::table().host_type(id);
            doc = host.doc.to_owned();
            let parent = host
                .parent
                .map(|parent| format!(" extends {}", api::table().host_type(parent).name));
            format!("class {name}{}", parent.unwrap_or_default())
        }
    };
    Description { head, params, doc }
}

fn modifiers<const N: usize>(words: [(bool, &str); N]) -> String {
    words
        .into_iter()
        .filter(|(applies, _)| *applies)
        .map(|(_, word)| format!("{word} "))
        .collect()
}

fn class_head(project: &Project, class: &Class) -> String {
    let list = |word: &str, classes: &[ClassId]| {
        let names: Vec<&str> = classes
            .iter()
            .map(|&id| project.program()[id].name.as_str())
            .collect();
        if names.is_empty() {
            String::new()
        } else {
            format!(" {word} {}", names.join(", "))
        }
    };
    if class.is_interface {
        return format!(
            "interface {}{}",
            class.name,
            list("extends", &class.interfaces)
        );
    }
    let (parent, interfaces) = (
        list("extends", class.parent.as_slice()),
        list("implements", &class.interfaces),
    );
    format!(
        "{}class {}{parent}{interfaces}",
        modifiers([(class.is_abstract, "abstract")]),
        class.name
    )
}

/// A handler also gets its event's documentation, and an override without a comment inherits one.
fn function_doc(project: &Project, id: FuncId, comment: String) -> String {
    let program = project.program();
    if let Some(handler) = program
        .handlers
        .iter()
        .find(|handler| program[handler.function].span == program[id].span)
    {
        return format!("{comment}\n\n{}", handler.event.entry().doc)
            .trim_start()
            .to_owned();
    }
    let ancestors = program[id]
        .owner
        .iter()
        .flat_map(|&owner| &program[owner].ancestors);
    let overridden = ancestors
        .flat_map(|&class| &program[class].functions)
        .filter(|&&other| project.overrides(id, other));
    let inherited = overridden.map(|&other| comment_on(project, program[other].span));
    std::iter::once(comment)
        .chain(inherited)
        .find(|comment| !comment.is_empty())
        .unwrap_or_default()
}

pub fn built_in(entry: &Entry) -> Description {
    let result = entry.result.builtin_name();
    let head = match entry.owner {
        Owner::Global => format!("{result} {}", entry.name),
        Owner::Static(owner) | Owner::Member(owner) => format!("{result} {owner}.{}", entry.name),
        Owner::New(_) => format!("new {result}"),
    };
    let param = |(index, param): (usize, &api::Param)| match param.ty.element() {
        Some(element) if entry.is_variadic && index + 1 == entry.params.len() => {
            format!("{}... {}", element.builtin_name(), param.name)
        }
        _ => format!("{} {}", param.ty.builtin_name(), param.name),
    };
    let value = entry
        .declaration
        .split_once(" = ")
        .filter(|_| entry.kind == Kind::Const);
    Description {
        head: value.map_or(head.clone(), |(_, value)| format!("{head} = {value}")),
        params: (!entry.is_field).then(|| entry.params.iter().enumerate().map(param).collect()),
        doc: format!(
            "{}{}",
            entry.doc,
            if entry.kind == Kind::Turn {
                "\n\nTakes at least one turn."
            } else {
                ""
            }
        ),
    }
}

/// Describes a built-in type or prefix by listing the names of its members.
pub fn owner(written: &str) -> Option<Description> {
    let name = match written {
        "string" => "String",
        "ArrayList" => "List",
        "HashMap" => "Map",
        // The table's names for all arrays and enums mean nothing in a script.
        "Array" | "Enum" => return None,
        name => name,
    };
    let is_own = |entry: &&Entry| matches!(entry.owner, Owner::Static(owner) | Owner::Member(owner) if owner == name);
    let members: BTreeSet<&str> = api::table()
        .entries
        .iter()
        .filter(is_own)
        .map(|entry| entry.name)
        .collect();
    let doc = format!(
        "Built in. Has `{}`.",
        Vec::from_iter(members.iter().copied()).join("`, `")
    );
    (!members.is_empty()).then(|| Description {
        head: written.to_owned(),
        params: None,
        doc,
    })
}

/// Returns the comments just above the line of a declaration, or else the one at the end of that
/// line.
fn comment_on(project: &Project, name: Span) -> String {
    let (source, tokens) = (project.source(name.file), project.tokens(name.file));
    let line = source.line_of(name.start);
    let from = |offset: usize| tokens.partition_point(|token| token.start < offset);
    let (first, end) = (
        from(source.line_start(line)),
        from(source.line_start(line + 1)),
    );
    let before = &tokens[first..from(name.start as usize)];
    let count = |brackets: [&str; 2]| {
        before
            .iter()
            .filter(|token| brackets.contains(&token.text(&source.text)))
            .count()
    };
    // The comments belong to whatever this one is declared inside.
    if count(["(", "{"]) > count([")", "}"]) {
        return String::new();
    }

    let (mut last, mut next_line) = (first, line);
    // Annotations on lines of their own stand between a declaration and its comment.
    while next_line > 1 && is_java_annotation(source.line_text(next_line - 1)) {
        next_line -= 1;
        last = from(source.line_start(next_line));
    }
    let above = tokens[..last].iter().rev().take_while(|token| {
        let starts_on = source.line_of(token.start as u32);
        let is_alone = source.text[source.line_start(starts_on)..token.start]
            .trim()
            .is_empty();
        let touches =
            source.line_of(token.end as u32) + 1 == std::mem::replace(&mut next_line, starts_on);
        token.is_comment() && is_alone && touches
    });
    let comments = match above.count() {
        0 => tokens[first..end]
            .last()
            .filter(|token| token.is_comment())
            .map_or(&[][..], std::slice::from_ref),
        count => &tokens[last - count..last],
    };
    prose(&source.text, comments)
}

/// Returns whether a line holds one of Java's annotations and no declaration.
fn is_java_annotation(line: &str) -> bool {
    let name = line.trim_start().strip_prefix('@').unwrap_or("");
    (name.starts_with(char::is_uppercase) || name.starts_with("jdk"))
        && !line.trim_end().ends_with([';', '{', '}'])
}

/// Returns a module's first paragraph of comments.
fn opening_comment(project: &Project, file: FileId) -> String {
    let (text, tokens) = (&project.source(file).text, project.tokens(file));
    let touches = |at: usize| {
        at == 0
            || text[tokens[at - 1].end..tokens[at].start]
                .matches('\n')
                .count()
                <= 1
    };
    prose(
        text,
        &tokens[..(0..tokens.len())
            .take_while(|&at| tokens[at].is_comment() && touches(at))
            .count()],
    )
}

fn prose(text: &str, comments: &[Token]) -> String {
    let lines = comments.iter().flat_map(|comment| {
        let is_line = comment.kind == TokenKind::LineComment;
        let inside = if is_line {
            comment.text(text)
        } else {
            comment.text(text)[1..].trim_end_matches(['*', '/'])
        };
        inside.lines().map(move |line| {
            let line = line
                .trim()
                .trim_start_matches(if is_line { '/' } else { '*' });
            line.strip_prefix(' ').unwrap_or(line)
        })
    });
    lines.collect::<Vec<&str>>().join("\n").trim().to_owned()
}
