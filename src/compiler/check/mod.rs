//! From syntax trees to the typed program: resolves names, checks types, and goes on past errors.
//!
//! `declare` learns what exists, `body` checks the code, and `analysis` looks at the result as a whole.

mod analysis;
mod body;
mod declare;
mod hints;
mod type_names;

use crate::compiler::diagnostic::{Diagnostic, closest};
use crate::compiler::index::{Index, Symbol};
use crate::compiler::limits;
use crate::compiler::source::{FileId, Sources, Span};
use crate::compiler::syntax::{Damage, ast};
use crate::compiler::typed::*;
use rustc_hash::FxHashMap;

/// One parsed file of a robot.
pub(crate) struct Unit {
    pub file: FileId,
    /// As imported; empty for the script itself.
    pub path: String,
    pub tree: ast::File,
    pub damage: Damage,
    /// Each import's last name, and its file if that could be loaded.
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
    /// Counts the errors that were not shown, too.
    error_count: usize,
    /// Some code was too large to check, so nothing may be concluded from its absence.
    is_cut_short: bool,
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
        is_cut_short: false,
        index: options.records_index.then(Index::default),
        file_names: FxHashMap::default(),
        class_names: Vec::new(),
        declared: declare::Declared::default(),
        context: body::Context::default(),
    };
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
    fn report(&mut self, diagnostic: Diagnostic) {
        self.error_count += usize::from(diagnostic.is_error());
        if !self.is_damaged(diagnostic.span) {
            self.diagnostics.push(diagnostic);
        }
    }

    fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    fn error_with_help(&mut self, span: Span, message: impl Into<String>, help: impl Into<String>) {
        self.report(Diagnostic::error(span, message).help(help));
    }

    /// Reports a name that means nothing here, with the nearest of `candidates` or a hint.
    fn report_unknown(
        &mut self,
        name: &ast::Name,
        message: String,
        hint: Option<&str>,
        candidates: impl FnOnce(&Self) -> Vec<String>,
    ) {
        if self.is_damaged(name.span)
            || name.text.is_empty()
            || self
                .units
                .values()
                .any(|unit| unit.damage.may_declare(&name.text))
        {
            self.error_count += 1;
            return;
        }
        let error = Diagnostic::error(name.span, message);
        let error = match hint {
            Some(hint) => error.help(hint),
            // Searching is slow, so it is skipped for errors that will not be shown.
            None if self.error_count > limits::DIAGNOSTICS => error,
            None => match closest(&name.text, candidates(self).iter().map(String::as_str)) {
                Some(meant) => error
                    .help(format!("did you mean `{meant}`?"))
                    .fix(name.span, meant),
                None => error,
            },
        };
        self.report(error);
    }

    fn is_damaged(&self, span: Span) -> bool {
        self.units[&span.file].damage.touches(span.range())
    }

    fn refer(&mut self, span: Span, symbol: Symbol) {
        if let Some(index) = &mut self.index {
            index.references.push((span, symbol));
        }
    }

    fn names_of(&self, file: FileId) -> &Names<'a> {
        &self.file_names[&file]
    }

    /// A class and then everything it inherits from.
    fn lineage(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::once(class).chain(self.program[class].ancestors.iter().copied())
    }

    fn line_of(&self, span: Span) -> usize {
        self.sources.file(span.file).line_of(span.start)
    }

    /// Source text for a message, cut short if it is long.
    fn quote(&self, span: Span) -> &'a str {
        let text = self.sources.text(span);
        if text.len() > 60 || text.contains('\n') {
            "..."
        } else {
            text
        }
    }

    /// "an `int`", "a `Wave`"
    fn a_type(&self, ty: &Type) -> String {
        let name = self.program.type_name(ty);
        match ty {
            Type::Null => "`null`".to_owned(),
            _ if name.starts_with(['i', 'A', 'E', 'I', 'O', 'a', 'e', 'o']) => {
                format!("an `{name}`")
            }
            _ => format!("a `{name}`"),
        }
    }

    fn param_types(&self, function: FuncId) -> Vec<Type> {
        self.program[function]
            .params
            .iter()
            .map(|&param| self.program[param].ty.clone())
            .collect()
    }

    fn signature(&self, function: FuncId) -> String {
        let describe = |&param: &LocalId| {
            format!(
                "{} {}",
                self.program.type_name(&self.program[param].ty),
                self.program[param].name
            )
        };
        let params: Vec<String> = self.program[function].params.iter().map(describe).collect();
        format!("{}({})", self.program[function].name, params.join(", "))
    }

    /// Reports the use of something `private` from outside its class or, without a class, its file.
    fn check_access(
        &mut self,
        name: &ast::Name,
        is_private: bool,
        owner: Option<ClassId>,
        declared: Span,
    ) {
        let place = match owner {
            _ if !is_private => return,
            Some(class) if self.context.class != Some(class) => {
                format!("the class `{}`", self.program[class].name)
            }
            None if declared.file != name.span.file => {
                self.sources.file(declared.file).name.clone()
            }
            _ => return,
        };
        self.error_with_help(
            name.span,
            format!("`{}` is private to {place}", name.text),
            "remove `private` from its declaration to use it here",
        );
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
