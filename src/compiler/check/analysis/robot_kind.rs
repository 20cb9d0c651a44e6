//! Finds the calls, handlers, rules and modules that the robot's kind lacks.

use super::{functions, walk_function, walk_program};
use crate::compiler::api::{Entry, RobotKind};
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{KindFeature, MetadataError};
use crate::compiler::source::{FileId, Span};
use crate::compiler::typed::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// A use of something that only some kinds of robot have.
struct Need {
    span: Span,
    feature: KindFeature,
    /// These kinds have it, and so do those that extend them.
    kinds: &'static [RobotKind],
}

impl Need {
    fn of_entry(span: Span, entry: &'static Entry) -> Need {
        Need {
            span,
            feature: KindFeature::Member(entry.name),
            kinds: &entry.robots,
        }
    }

    fn is_met_by(&self, kind: RobotKind) -> bool {
        self.kinds.iter().any(|&ancestor| kind.is_a(ancestor))
    }
}

/// Returns the entry that the node uses, if some kind lacks it.
fn restricted_entry(node: Node) -> Option<(Span, &'static Entry)> {
    match node {
        Node::Expr(Expr {
            kind: ExprKind::Api(id, _),
            span,
            ..
        }) if !id.entry().robots.is_empty() => Some((*span, id.entry())),
        _ => None,
    }
}

fn callee(node: Node) -> Option<(Span, FuncId)> {
    match node {
        Node::Expr(Expr {
            kind: ExprKind::Call { function, .. } | ExprKind::New(function, _),
            span,
            ..
        }) => Some((*span, *function)),
        _ => None,
    }
}

/// Returns, for each function of a library class, the restricted entries that it reaches. Such a
/// class is loaded whole, so only the script's calls into it count against the script.
fn library_needs(
    program: &Program,
    library: &FxHashSet<FileId>,
) -> FxHashMap<FuncId, Vec<&'static Entry>> {
    let mut callers: FxHashMap<FuncId, Vec<FuncId>> = FxHashMap::default();
    let mut pending: Vec<(FuncId, &'static Entry)> = Vec::new();
    for (id, function) in functions(program).filter(|(_, it)| library.contains(&it.span.file)) {
        walk_function(program, function, &mut |node| {
            pending.extend(restricted_entry(node).map(|(_, entry)| (id, entry)));
            if let Some((_, called)) = callee(node) {
                callers.entry(called).or_default().push(id);
            }
            true
        });
    }
    let mut reached: FxHashMap<FuncId, Vec<&'static Entry>> = FxHashMap::default();
    while let Some((function, entry)) = pending.pop() {
        let known = reached.entry(function).or_default();
        if known.iter().all(|other| other.robots != entry.robots) {
            known.push(entry);
            let callers = callers.get(&function).into_iter().flatten();
            pending.extend(callers.map(|&caller| (caller, entry)));
        }
    }
    reached
}

fn needs(program: &Program) -> Vec<Need> {
    let library_modules = program.modules.iter().filter(|module| module.is_library);
    let library: FxHashSet<FileId> = library_modules.map(|module| module.file).collect();
    let reached = library_needs(program, &library);
    let mut needs: Vec<Need> = Vec::new();
    walk_program(program, &mut |node| {
        needs.extend(restricted_entry(node).map(|(span, entry)| Need::of_entry(span, entry)));
        if let Some((span, function)) = callee(node) {
            let entries = reached.get(&function).into_iter().flatten();
            needs.extend(entries.map(|entry| Need {
                feature: KindFeature::LibraryCall(program[function].name.clone()),
                ..Need::of_entry(span, entry)
            }));
        }
        true
    });
    for handler in &program.handlers {
        let function = &program[handler.function];
        needs.push(Need::of_entry(function.span, handler.event.entry()));
        if let Some(&event) = function.params.first() {
            needs.push(Need {
                span: program[event].span,
                feature: KindFeature::EventParameter,
                kinds: &[RobotKind::Plain],
            });
        }
    }
    needs.extend(program.rules.iter().map(|rule| Need {
        span: rule.condition.span,
        feature: KindFeature::Rule,
        kinds: &[RobotKind::Advanced],
    }));
    needs.retain(|need| !library.contains(&need.span.file));
    needs
}

impl Checker<'_> {
    pub(super) fn check_robot_kind(&mut self) {
        let mut needs = needs(&self.program);
        let meets_all = |kind: RobotKind| needs.iter().all(|need| need.is_met_by(kind));
        let fitting = RobotKind::ALL.into_iter().find(|&kind| meets_all(kind));
        self.program.metadata.fits_plain_robot = meets_all(RobotKind::Plain);
        let kind = self.program.metadata.kind;
        needs.retain(|need| !need.is_met_by(kind));
        needs.sort_by_key(|need| (need.span.file.0, need.span.start));

        let mut reported: FxHashSet<KindFeature> = FxHashSet::default();
        for need in needs {
            let (span, feature) = match self.standard_import(need.span.file) {
                Some((span, module)) => (span, KindFeature::Module(module)),
                None => (need.span, need.feature),
            };
            // One change of the `extends` line mends every use, so each is reported once.
            if !reported.insert(feature.clone()) {
                continue;
            }
            let problem = MetadataError::KindLacks {
                kind: kind.name(),
                feature,
                needed: fitting.unwrap_or(need.kinds[0]).name(),
                mends_all: fitting.is_some(),
            };
            let mut error = Diagnostic::new(span, problem);
            if let Some((place, text)) = fitting.and_then(|kind| self.edit_for_kind(kind)) {
                error = error.fix(place, text);
            }
            self.emit(error);
        }
    }

    /// Returns the author's import through which a bundled module came in, and what it imports.
    fn standard_import(&self, mut file: FileId) -> Option<(Span, String)> {
        let mut import = None;
        while self.units[&file].path.starts_with("std.") {
            // Importers come later in the list, so this ends even if modules import each other.
            let later = self.program.modules.iter().rev();
            let name = later
                .take_while(|module| module.file != file)
                .flat_map(|module| &self.units[&module.file].imports)
                .find_map(|(name, imported)| (*imported == Some(file)).then_some(name))?;
            import = Some((name.span, self.units[&file].path.clone()));
            file = name.span.file;
        }
        import
    }

    /// Returns the edit that makes the script a robot of this kind.
    fn edit_for_kind(&self, kind: RobotKind) -> Option<(Span, String)> {
        if let Some(span) = self.program.metadata.kind_span {
            return Some((span, kind.name().to_owned()));
        }
        let file = self
            .program
            .modules
            .iter()
            .find(|it| it.path.is_empty())?
            .file;
        let line = format!("extends {};", kind.name());
        let Some(package) = &self.units[&file].tree.package else {
            return Some((Span::new(file, 0, 0), format!("{line}\n\n")));
        };
        let after_name = package.span.end as usize;
        let end = after_name + self.sources.file(file).text[after_name..].find(';')? + 1;
        Some((Span::new(file, end, end), format!("\n{line}")))
    }
}
