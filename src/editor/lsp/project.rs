//! One analysed program, and the names in it.

use super::marker;
use super::workspace::Root;
use crate::storage::cache;
use crate::storage::files;
use anyhow::Result;
use roboscript::compiler::Analysis;
use roboscript::compiler::api;
use roboscript::compiler::index::Symbol;
use roboscript::compiler::source::{FileId, SourceFile, Span};
use roboscript::compiler::syntax::{self, Token, TokenKind};
use roboscript::compiler::typed::{
    ClassId, EnumId, ExprKind, FieldId, FuncId, FunctionKind, GlobalId, LocalId, Node, Program,
};
use std::cell::OnceCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// This folder of the cache holds copies of the bundled modules for editors to show.
const BUNDLED_COPIES: &str = "modules";

pub struct Project {
    pub root: Root,
    pub analysis: Analysis,
    /// This lists every resolved name in source order, declarations included.
    pub occurrences: Vec<(Span, Symbol)>,
    tokens: Vec<OnceCell<Vec<Token>>>,
    /// A method that implements a generic one also has the selectors of its bridge methods.
    bridges: HashMap<FuncId, Vec<FunctionKind>>,
}

pub struct Cursor {
    pub project: Rc<Project>,
    pub file: FileId,
    pub offset: usize,
}

/// The path and offset of a declaration, which are the same in every program that includes it.
pub type Place = (PathBuf, u32);

pub fn holds(span: Span, file: FileId, offset: usize) -> bool {
    span.file == file && (span.start as usize..=span.end as usize).contains(&offset)
}

pub fn is_word(token: Token) -> bool {
    matches!(token.kind, TokenKind::Name | TokenKind::Keyword)
}

/// Returns everything that a program declares, except its modules.
pub fn declarations(program: &Program) -> impl Iterator<Item = Symbol> {
    let ids = |count: usize| 0..count as u32;
    let constants = ids(program.enums.len()).map(EnumId).flat_map(move |id| {
        ids(program[id].constants.len()).map(move |constant| Symbol::EnumConstant(id, constant))
    });
    (ids(program.classes.len()).map(|id| Symbol::Class(ClassId(id))))
        .chain(ids(program.enums.len()).map(|id| Symbol::Enum(EnumId(id))))
        .chain(constants)
        .chain(ids(program.globals.len()).map(|id| Symbol::Global(GlobalId(id))))
        .chain(ids(program.fields.len()).map(|id| Symbol::Field(FieldId(id))))
        .chain(ids(program.functions.len()).map(|id| Symbol::Function(FuncId(id))))
        .chain(ids(program.locals.len()).map(|id| Symbol::Local(LocalId(id))))
}

fn bridges(program: &Program) -> HashMap<FuncId, Vec<FunctionKind>> {
    let mut bridges: HashMap<FuncId, Vec<FunctionKind>> = HashMap::new();
    let generated = program
        .functions
        .iter()
        .filter(|function| function.is_implicit);
    for bridge in generated.filter(|function| matches!(function.kind, FunctionKind::Method(_))) {
        bridge.walk(&mut |node| {
            if let Node::Expr(expr) = node
                && let ExprKind::Call { function, .. } = expr.kind
                && program[function].name == bridge.name
            {
                bridges.entry(function).or_default().push(bridge.kind);
            }
            true
        });
    }
    bridges
}

impl Project {
    pub fn new(root: Root, analysis: Analysis) -> Project {
        let tokens = analysis.sources.iter().map(|_| OnceCell::new()).collect();
        let mut project = Project {
            root,
            bridges: bridges(&analysis.program),
            analysis,
            occurrences: Vec::new(),
            tokens,
        };
        let declared = declarations(project.program())
            .filter(|&symbol| project.is_written(symbol))
            .filter_map(|symbol| Some((project.declaration(symbol)?, symbol)));
        let index = &project.analysis.index;
        let imported = index
            .imports
            .iter()
            .map(|&(span, file)| (span, Symbol::Module(file)));
        let mut all: Vec<(Span, Symbol)> = declared
            .chain(imported)
            .chain(index.references.iter().copied())
            .collect();
        all.retain(|(span, _)| span.start < span.end);
        all.sort_by_key(|&(span, _)| span);
        all.dedup_by_key(|&mut (span, _)| span);
        project.occurrences = all;
        project
    }

    pub fn program(&self) -> &Program {
        &self.analysis.program
    }

    pub fn source(&self, file: FileId) -> &SourceFile {
        self.analysis.sources.file(file)
    }

    pub fn text(&self, span: Span) -> &str {
        self.analysis.sources.text(span)
    }

    /// Returns the tokens of a file, comments included.
    pub fn tokens(&self, file: FileId) -> &[Token] {
        self.tokens[file.0 as usize].get_or_init(|| syntax::tokens(&self.source(file).text))
    }

    /// Returns a module's path as it is imported (`lib.gun`), which is empty for the script itself.
    pub fn module_path(&self, file: FileId) -> &str {
        self.program()
            .modules
            .iter()
            .find(|module| module.file == file)
            .map_or("", |module| &module.path)
    }

    /// Returns whether the file is a standard module or a library class, which are in no folder.
    fn is_embedded(&self, file: FileId) -> bool {
        self.module_path(file).starts_with("std.") || self.program().is_library(file)
    }

    pub fn is_bundled(&self, file: FileId) -> bool {
        let is_copy = || {
            cache::folder()
                .is_ok_and(|cache| self.root.script.starts_with(cache.join(BUNDLED_COPIES)))
        };
        self.is_embedded(file) || is_copy()
    }

    pub fn path(&self, file: FileId) -> PathBuf {
        match self.module_path(file) {
            "" => self.root.script.clone(),
            module => files::join(
                &self.root.folder,
                &format!("{}.rs", module.replace('.', "/")),
            ),
        }
    }

    pub fn file_at(&self, path: &Path) -> Option<FileId> {
        self.analysis
            .sources
            .iter()
            .map(|(file, _)| file)
            .find(|&file| self.path(file) == path)
    }

    /// Returns a path that an editor can open. A bundled module gets a read-only copy in the cache.
    pub fn viewable_path(&self, file: FileId) -> Result<PathBuf> {
        if !self.is_embedded(file) {
            return Ok(self.path(file));
        }
        let name = self.name(Symbol::Module(file));
        let text = &self.source(file).text;
        let copy = format!("{BUNDLED_COPIES}/{}/{name}.rs", files::digest([text]));
        let path = cache::store(&copy, || Ok(text.clone().into_bytes()))?;
        cache::store(&format!("{BUNDLED_COPIES}/{}", marker::MARKER), || {
            Ok(marker::CONTENT.into())
        })?;
        let mut permissions = path.metadata()?.permissions();
        permissions.set_readonly(true);
        std::fs::set_permissions(&path, permissions)?;
        Ok(path)
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        let program = self.program();
        match symbol {
            Symbol::Local(id) => &program[id].name,
            Symbol::Global(id) => &program[id].name,
            Symbol::Field(id) => &program[id].name,
            Symbol::Function(id) => match program[id]
                .owner
                .filter(|_| program[id].kind == FunctionKind::Constructor)
            {
                Some(class) => self.name(Symbol::Class(class)),
                None => &program[id].name,
            },
            Symbol::Class(id) => self.simple_name(&program[id].name, program[id].span),
            Symbol::Enum(id) => self.simple_name(&program[id].name, program[id].span),
            Symbol::EnumConstant(id, constant) => &program[id].constants[constant as usize].0,
            Symbol::Module(file) => self.module_path(file).rsplit('.').next().unwrap_or(""),
            Symbol::Api(id) => id.entry().name,
            Symbol::HostType(id) => api::table().host_type(id).name,
        }
    }

    /// Returns the `Wave` of `Gun.Wave` or `Gun$1Wave`. An anonymous class has an empty name.
    fn simple_name<'p>(&'p self, unique: &'p str, declared: Span) -> &'p str {
        let written = self.text(declared);
        if written.is_empty() {
            unique
        } else if unique.ends_with(written) {
            written
        } else {
            ""
        }
    }

    /// Returns the span of the declared name, or the start of a module. Built-ins have none.
    pub fn declaration(&self, symbol: Symbol) -> Option<Span> {
        let program = self.program();
        let span = match symbol {
            Symbol::Local(id) => program[id].span,
            Symbol::Global(id) => program[id].span,
            Symbol::Field(id) => program[id].span,
            Symbol::Function(id) if !program[id].is_implicit => program[id].span,
            Symbol::Function(id) if program[id].kind == FunctionKind::Constructor => {
                program[program[id].owner?].span
            }
            Symbol::Function(_) => return None,
            Symbol::Class(id) => program[id].span,
            Symbol::Enum(id) => program[id].span,
            Symbol::EnumConstant(id, constant) => program[id].constants[constant as usize].1,
            Symbol::Module(file) => return Some(Span::new(file, 0, 0)),
            Symbol::Api(_) | Symbol::HostType(_) => return None,
        };
        // Robocode's base classes and their methods have no source.
        (span.start < span.end || !program.is_library(span.file)).then_some(span)
    }

    /// A declaration that the checker adds, such as `this`, has a span that spells some other name.
    pub fn is_written(&self, symbol: Symbol) -> bool {
        let name = self.name(symbol);
        !name.is_empty()
            && self
                .declaration(symbol)
                .is_some_and(|span| self.text(span) == name)
    }

    pub fn place(&self, span: Span) -> Place {
        (self.path(span.file), span.start)
    }

    /// A constructor goes by its class's name, so the two are found and renamed as one.
    pub fn name_owner(&self, symbol: Symbol) -> Symbol {
        match symbol {
            Symbol::Function(id) if self.program()[id].kind == FunctionKind::Constructor => {
                self.program()[id].owner.map_or(symbol, Symbol::Class)
            }
            _ => symbol,
        }
    }

    /// Returns whether one method overrides the other, or implements it in some class that inherits
    /// both.
    pub fn overrides(&self, one: FuncId, other: FuncId) -> bool {
        let program = self.program();
        let kinds = |id: FuncId| {
            self.bridges
                .get(&id)
                .into_iter()
                .flatten()
                .chain([&program[id].kind])
        };
        let share_selector = || kinds(one).any(|kind| kinds(other).any(|same| same == kind));
        let (one, other) = (&program[one], &program[other]);
        let (Some(first), Some(second)) = (one.owner, other.owner) else {
            return false;
        };
        matches!(one.kind, FunctionKind::Method(_))
            && one.name == other.name
            && share_selector()
            && !(one.is_private || other.is_private)
            && (0..program.classes.len() as u32).map(ClassId).any(|class| {
                program.is_subclass(class, first) && program.is_subclass(class, second)
            })
    }
}

impl Cursor {
    pub fn text(&self) -> &str {
        &self.project.source(self.file).text
    }

    pub fn at(&self, offset: usize) -> Cursor {
        Cursor {
            project: self.project.clone(),
            file: self.file,
            offset,
        }
    }

    /// Returns the name that the cursor is in or just after.
    pub fn symbol(&self) -> Option<(Span, Symbol)> {
        self.project
            .occurrences
            .iter()
            .copied()
            .rfind(|&(span, _)| holds(span, self.file, self.offset))
    }

    /// Returns the tokens that end at or before the cursor, nearest first and without comments.
    pub fn tokens_before(&self) -> impl Iterator<Item = Token> + Clone {
        let tokens = self.project.tokens(self.file);
        let count = tokens.partition_point(|token| token.end <= self.offset);
        tokens[..count]
            .iter()
            .rev()
            .copied()
            .filter(|token| !token.is_comment())
    }

    pub fn words_before(&self) -> impl Iterator<Item = &str> + Clone {
        self.tokens_before().map(|token| token.text(self.text()))
    }
}
