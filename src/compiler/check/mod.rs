//! Turns syntax trees into the typed program: resolves names, checks types, and recovers from
//! errors.
//!
//! `declare` learns what exists, `body` checks the code, and `analysis` looks at the result as a
//! whole. The wording of every diagnostic is in `diagnostic::check`.

mod analysis;
mod body;
mod declare;
mod report;
mod type_names;
mod unsupported;
mod warnings;

use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::NameError;
use crate::compiler::index::{Index, Symbol};
use crate::compiler::source::{FileId, Sources, Span};
use crate::compiler::syntax::{Damage, ast};
use crate::compiler::typed::*;
use rustc_hash::FxHashMap;

/// One parsed file of a robot.
pub(crate) struct Unit {
    pub file: FileId,
    /// This is the path as it was imported, and is empty for the script itself.
    pub path: String,
    pub tree: ast::File,
    pub damage: Damage,
    /// Each import has the last part of its path, and its file if that could be loaded.
    pub imports: Vec<(ast::Name, Option<FileId>)>,
}

pub(crate) struct Options {
    pub needs_main: bool,
    pub records_index: bool,
    /// Warnings and whole-program checks would be guesses after earlier errors.
    pub has_earlier_errors: bool,
}

#[derive(Clone, Copy)]
enum Variable {
    Global(GlobalId),
    Field(FieldId),
}

/// The names that a file or a class declares.
#[derive(Default)]
struct Names<'a> {
    variables: FxHashMap<&'a str, Variable>,
    /// A class keeps its constructors under `CONSTRUCTOR`.
    functions: FxHashMap<&'a str, Vec<FuncId>>,
    types: FxHashMap<&'a str, Type>,
    imports: FxHashMap<&'a str, Option<FileId>>,
}

const CONSTRUCTOR: &str = "new";

struct Checker<'a> {
    sources: &'a Sources,
    units: FxHashMap<FileId, &'a Unit>,
    program: Program,
    diagnostics: Vec<Diagnostic>,
    /// This also counts the errors that are not shown.
    error_count: usize,
    /// Some code was too large to check, so nothing may be concluded from its absence.
    is_incomplete: bool,
    index: Option<Index>,
    file_names: FxHashMap<FileId, Names<'a>>,
    class_names: Vec<Names<'a>>,
    declared: declare::Declared<'a>,
    context: body::Context,
}

/// `units` has each module after those it imports, and the script itself last.
pub(crate) fn check(
    units: &[Unit],
    sources: &Sources,
    options: &Options,
) -> (Program, Vec<Diagnostic>, Index) {
    let mut checker = Checker {
        sources,
        units: units.iter().map(|unit| (unit.file, unit)).collect(),
        program: Program::default(),
        diagnostics: Vec::new(),
        error_count: usize::from(options.has_earlier_errors),
        is_incomplete: false,
        index: options.records_index.then(Index::default),
        file_names: FxHashMap::default(),
        class_names: Vec::new(),
        declared: declare::Declared::default(),
        context: body::Context::default(),
    };
    for error in units.iter().flat_map(|unit| unsupported::find(&unit.tree)) {
        checker.emit(error);
    }
    checker.declare(units, options.needs_main);
    let startup: Vec<body::ModuleStartup> = units
        .iter()
        .map(|unit| checker.check_top_level(unit))
        .collect();
    checker.check_functions();
    checker.analyse(startup, options.needs_main);
    (
        checker.program,
        checker.diagnostics,
        checker.index.unwrap_or_default(),
    )
}

impl<'a> Checker<'a> {
    fn record_reference(&mut self, span: Span, symbol: Symbol) {
        if let Some(index) = &mut self.index {
            index.references.push((span, symbol));
        }
    }

    fn names_of(&self, file: FileId) -> &Names<'a> {
        &self.file_names[&file]
    }

    /// Yields a class and then everything it inherits from.
    fn self_and_ancestors(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::once(class).chain(self.program[class].ancestors.iter().copied())
    }

    fn param_types(&self, function: FuncId) -> Vec<Type> {
        self.program[function]
            .params
            .iter()
            .map(|&param| self.program[param].ty.clone())
            .collect()
    }

    /// Reports the use of something `private` from outside its class or, without a class, its file.
    fn check_access(
        &mut self,
        name: &ast::Name,
        is_private: bool,
        owner: Option<ClassId>,
        declared: Span,
    ) {
        let problem = match owner {
            _ if !is_private => return,
            Some(class) if self.context.class != Some(class) => NameError::PrivateToClass {
                name: name.text.clone(),
                class: self.program[class].name.clone(),
            },
            None if declared.file != name.span.file => NameError::PrivateToFile {
                name: name.text.clone(),
                file: self.sources.file(declared.file).name.clone(),
            },
            _ => return,
        };
        self.report(name.span, problem);
    }

    fn new_local(&mut self, name: &ast::Name, ty: Type, is_final: bool) -> LocalId {
        let local = Local {
            name: name.text.clone(),
            span: name.span,
            ty,
            is_final,
            is_captured: false,
            is_assigned: false,
        };
        self.program.locals.push(local);
        LocalId(self.program.locals.len() as u32 - 1)
    }
}
