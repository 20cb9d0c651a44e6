//! Finds the declarations that must share a name, and their uses, across all programs.

use super::project::{Cursor, Place, Project};
use super::workspace::{Root, Workspace};
use roboscript::compiler::index::Symbol;
use roboscript::compiler::source::Span;
use roboscript::compiler::typed::FuncId;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// A declaration together with its overrides, which must all have one name, or else a built-in.
pub struct SymbolGroup {
    /// The flag marks a module, whose place may also be that of its first declaration.
    declarations: BTreeSet<(Place, bool)>,
    built_in: Option<Symbol>,
    /// These are the programs that can refer to the group.
    pub projects: BTreeMap<Root, Rc<Project>>,
}

fn identity(project: &Project, symbol: Symbol) -> Option<(Place, bool)> {
    Some((
        project.place(project.declaration(project.name_owner(symbol))?),
        matches!(symbol, Symbol::Module(_)),
    ))
}

impl SymbolGroup {
    /// Collects the group of a symbol in one program.
    pub fn within(project: &Rc<Project>, symbol: Symbol) -> SymbolGroup {
        let declared = identity(project, symbol);
        let mut group = SymbolGroup {
            built_in: declared.is_none().then_some(symbol),
            declarations: declared.into_iter().collect(),
            projects: BTreeMap::from([(project.root.clone(), project.clone())]),
        };
        while matches!(symbol, Symbol::Function(_)) && group.add_overrides() {}
        group
    }

    /// Collects the group across all programs. That takes several rounds: a robot may override a
    /// module's method in a class that also implements another module's interface.
    pub fn everywhere(workspace: &mut Workspace, cursor: &Cursor, symbol: Symbol) -> SymbolGroup {
        let mut group = SymbolGroup::within(&cursor.project, symbol);
        if matches!(symbol, Symbol::Local(_)) {
            return group;
        }
        loop {
            let paths: BTreeSet<_> = group
                .declarations
                .iter()
                .map(|((path, _), _)| path)
                .collect();
            let projects: Vec<Rc<Project>> = paths
                .into_iter()
                .flat_map(|path| workspace.projects_with(path))
                .collect();
            group.projects.extend(
                projects
                    .into_iter()
                    .map(|project| (project.root.clone(), project)),
            );
            if !matches!(symbol, Symbol::Function(_)) || !group.add_overrides() {
                return group;
            }
        }
    }

    /// Adds the methods that override or are overridden by the group's, and returns whether any was
    /// new.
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

    /// Returns whether a declaration of the group has its name at this place.
    pub fn is_declared_at(&self, place: &Place) -> bool {
        self.declarations.contains(&(place.clone(), false))
    }

    pub fn has(&self, project: &Project, symbol: Symbol) -> bool {
        match self.built_in {
            Some(built_in) => symbol == built_in,
            None => identity(project, symbol)
                .is_some_and(|declared| self.declarations.contains(&declared)),
        }
    }

    /// Returns the places where a program spells the name, which leaves out `new`, `this` and
    /// `super`.
    pub fn uses<'a>(&'a self, project: &'a Project) -> impl Iterator<Item = Span> + 'a {
        let spelt = project
            .occurrences
            .iter()
            .filter(|&&(span, symbol)| project.text(span) == project.name(symbol));
        spelt
            .filter(|&&(_, symbol)| self.has(project, symbol))
            .map(|&(span, _)| span)
    }

    /// Returns each use once, even if several programs share its file.
    pub fn all_uses(&self) -> BTreeMap<Place, (&Project, Span)> {
        let uses = self
            .projects
            .values()
            .flat_map(|project| self.uses(project).map(move |span| (&**project, span)));
        uses.map(|(project, span)| (project.place(span), (project, span)))
            .collect()
    }
}
