//! Hover, definitions and references.

use super::describe::{self, Description, describe};
use super::project::{Cursor, Place, Project, holds};
use super::protocol::{AtPosition, Location, markdown};
use super::workspace::{Root, Workspace};
use anyhow::Result;
use lsp_types::{DocumentHighlight, Hover, HoverContents, ReferenceContext};
use roboscript::compiler::index::Symbol;
use roboscript::compiler::source::Span;
use roboscript::compiler::syntax::TokenKind;
use roboscript::compiler::typed::FuncId;
use serde::Deserialize;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

pub fn hover(workspace: &mut Workspace, at: AtPosition) -> Result<Option<Hover>> {
    let cursor = workspace.cursor(&at);
    let described = cursor
        .symbol()
        .map(|(span, symbol)| (span, describe(&cursor.project, symbol)));
    Ok(described
        .or_else(|| built_in_owner(&cursor))
        .map(|(span, description)| {
            let text = format!(
                "```roboscript\n{}\n```\n\n{}",
                description.declaration(),
                description.doc
            );
            let range = workspace
                .client
                .range(cursor.project.source(span.file), span);
            Hover {
                contents: HoverContents::Markup(markdown(text.trim_end().to_owned())),
                range: Some(range),
            }
        }))
}

/// A name such as `vec` or `Rules`, which the checker does not index.
fn built_in_owner(cursor: &Cursor) -> Option<(Span, Description)> {
    let names = cursor
        .project
        .tokens(cursor.file)
        .iter()
        .filter(|token| token.kind == TokenKind::Name);
    let mut spans = names.map(|token| Span::new(cursor.file, token.start, token.end));
    let span = spans.find(|&span| holds(span, cursor.file, cursor.offset))?;
    Some((span, describe::owner(cursor.project.text(span))?))
}

pub fn definition(workspace: &mut Workspace, at: AtPosition) -> Result<Option<Location>> {
    let cursor = workspace.cursor(&at);
    let declared = cursor
        .symbol()
        .and_then(|(_, symbol)| cursor.project.declaration(symbol));
    declared
        .map(|span| workspace.location(&cursor.project, span))
        .transpose()
}

pub fn highlights(workspace: &mut Workspace, at: AtPosition) -> Result<Vec<DocumentHighlight>> {
    let cursor = workspace.cursor(&at);
    let Some((_, symbol)) = cursor.symbol() else {
        return Ok(Vec::new());
    };
    let family = Family::within(&cursor.project, symbol);
    let here = family
        .uses(&cursor.project)
        .filter(|span| span.file == cursor.file);
    let range = |span: Span| {
        workspace
            .client
            .range(cursor.project.source(cursor.file), span)
    };
    Ok(here
        .map(|span| DocumentHighlight {
            range: range(span),
            kind: None,
        })
        .collect())
}

#[derive(Deserialize)]
pub struct ReferenceParams {
    #[serde(flatten)]
    at: AtPosition,
    context: Option<ReferenceContext>,
}

pub fn references(workspace: &mut Workspace, params: ReferenceParams) -> Result<Vec<Location>> {
    let cursor = workspace.cursor(&params.at);
    let Some((_, symbol)) = cursor.symbol() else {
        return Ok(Vec::new());
    };
    let family = Family::everywhere(workspace, &cursor, symbol);
    let mut uses = family.all_uses();
    if params
        .context
        .is_some_and(|context| !context.include_declaration)
    {
        uses.retain(|place, _| !family.declarations.contains(&(place.clone(), false)));
    }
    uses.into_values()
        .map(|(project, span)| workspace.location(project, span))
        .collect()
}

/// What shares a name by necessity: a declaration with its overrides, or a built-in.
pub struct Family {
    /// Each with whether it is a module, which starts where its first declaration may.
    declarations: BTreeSet<(Place, bool)>,
    built_in: Option<Symbol>,
    /// The programs that can name it.
    pub projects: BTreeMap<Root, Rc<Project>>,
}

fn identity(project: &Project, symbol: Symbol) -> Option<(Place, bool)> {
    Some((
        project.place(project.declaration(project.namesake(symbol))?),
        matches!(symbol, Symbol::Module(_)),
    ))
}

impl Family {
    fn within(project: &Rc<Project>, symbol: Symbol) -> Family {
        let declared = identity(project, symbol);
        let mut family = Family {
            built_in: declared.is_none().then_some(symbol),
            declarations: declared.into_iter().collect(),
            projects: BTreeMap::from([(project.root.clone(), project.clone())]),
        };
        while matches!(symbol, Symbol::Function(_)) && family.add_overrides() {}
        family
    }

    /// A method in a module may be overridden by one robot, whose class may implement another module's interface.
    pub fn everywhere(workspace: &mut Workspace, cursor: &Cursor, symbol: Symbol) -> Family {
        let mut family = Family::within(&cursor.project, symbol);
        if matches!(symbol, Symbol::Local(_)) {
            return family;
        }
        loop {
            let paths: BTreeSet<_> = family
                .declarations
                .iter()
                .map(|((path, _), _)| path)
                .collect();
            let projects: Vec<Rc<Project>> = paths
                .into_iter()
                .flat_map(|path| workspace.projects_with(path))
                .collect();
            family.projects.extend(
                projects
                    .into_iter()
                    .map(|project| (project.root.clone(), project)),
            );
            if !matches!(symbol, Symbol::Function(_)) || !family.add_overrides() {
                return family;
            }
        }
    }

    /// Says whether it found any.
    fn add_overrides(&mut self) -> bool {
        let count = self.declarations.len();
        for project in self.projects.values() {
            let functions = (0..project.program().functions.len() as u32).map(FuncId);
            let known: Vec<FuncId> = functions
                .clone()
                .filter(|&id| self.has(project, Symbol::Function(id)))
                .collect();
            let related =
                functions.filter(|&id| known.iter().any(|&other| project.overrides(id, other)));
            self.declarations
                .extend(related.filter_map(|id| identity(project, Symbol::Function(id))));
        }
        self.declarations.len() > count
    }

    pub fn has(&self, project: &Project, symbol: Symbol) -> bool {
        match self.built_in {
            Some(built_in) => symbol == built_in,
            None => identity(project, symbol)
                .is_some_and(|declared| self.declarations.contains(&declared)),
        }
    }

    /// Where a program spells the name; `new`, `this` and `super` do not.
    fn uses<'a>(&'a self, project: &'a Project) -> impl Iterator<Item = Span> + 'a {
        let spelt = project
            .occurrences
            .iter()
            .filter(|&&(span, symbol)| project.text(span) == project.name(symbol));
        spelt
            .filter(|&&(_, symbol)| self.has(project, symbol))
            .map(|&(span, _)| span)
    }

    /// Each use once, though several programs may share its file.
    pub fn all_uses(&self) -> BTreeMap<Place, (&Project, Span)> {
        let uses = self
            .projects
            .values()
            .flat_map(|project| self.uses(project).map(move |span| (&**project, span)));
        uses.map(|(project, span)| (project.place(span), (project, span)))
            .collect()
    }
}
