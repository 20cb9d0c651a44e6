//! Finds the functions that Robocode calls: `main` and the handlers.

use crate::compiler::api::{self, Entry, Kind};
use crate::compiler::check::{Checker, Unit};
use crate::compiler::diagnostic::check::{DeclarationError, JavaError, UnknownName};
use crate::compiler::diagnostic::{Diagnostic, closest};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::Item;
use crate::compiler::typed::*;

impl Checker<'_> {
    pub(super) fn find_handlers(&mut self, unit: &Unit) {
        for entry in api::table()
            .entries
            .iter()
            .filter(|entry| entry.kind == Kind::Handler)
        {
            let functions = self
                .names_of(unit.file)
                .functions
                .get(entry.name)
                .cloned()
                .unwrap_or_default();
            let fitting: Vec<FuncId> = functions
                .into_iter()
                .filter(|&function| self.fits_handler(function, entry))
                .collect();
            if let [first, second, ..] = fitting[..] {
                self.report(
                    self.program[second].span,
                    DeclarationError::DuplicateHandler {
                        name: entry.name,
                        line: self.line_of(self.program[first].span),
                    },
                );
            }
            self.program
                .handlers
                .extend(fitting.first().map(|&function| Handler {
                    event: entry.id,
                    function,
                }));
        }
        for item in &unit.tree.items {
            if let Item::Function(function) = item
                && function.modifiers.is_override
                && function.name.text != "main"
                && !api::table()
                    .named(&function.name.text)
                    .any(|entry| entry.is_of_robot() && entry.kind != Kind::Pure)
                && function.name.text != "run"
            {
                let handlers = api::table()
                    .entries
                    .iter()
                    .filter(|entry| entry.kind == Kind::Handler);
                self.report_unknown(
                    &function.name,
                    UnknownName::Handler {
                        name: function.name.text.clone(),
                    },
                    |_| handlers.map(|entry| entry.name.to_owned()).collect(),
                );
            }
        }
    }

    fn fits_handler(&mut self, function: FuncId, entry: &Entry) -> bool {
        let (types, declared) = (self.param_types(function), &self.program[function]);
        if types.contains(&Type::Error) || declared.result == Type::Error {
            return false;
        }
        let (name, declaration) = (entry.name, entry.declaration);
        let (event, span) = (&entry.params[0].ty, declared.span);
        if types.is_empty() || types == std::slice::from_ref(event) {
            if declared.result == Type::Void {
                return true;
            }
            self.report(span, DeclarationError::HandlerResult { name, declaration });
            return false;
        }
        let problem = DeclarationError::HandlerParameters {
            name,
            event: self.type_name(event),
            declaration,
        };
        let written = self
            .function_info(function)
            .tree
            .and_then(|tree| tree.params[0].ty.as_ref());
        match written {
            Some(ty) if types.len() == 1 => {
                self.emit(Diagnostic::new(ty.span, problem).fix(ty.span, event.builtin_name()))
            }
            _ => self.report(span, problem),
        }
        false
    }

    pub(super) fn find_entry_points(&mut self, script: &Unit, is_required: bool) {
        if !self.is_java(script.file) {
            return self.find_main(script, is_required);
        }
        let classes = script
            .tree
            .classes()
            .filter_map(|it| self.declared.class_ids.get(&it.name.span));
        let is_known = classes
            .into_iter()
            .all(|&it| !self.class_info(it).has_unknown_ancestor);
        match (self.find_robot_class(script), script.tree.classes().next()) {
            (Some(class), _) => self.adopt_robot_class(class, is_required),
            (None, Some(first)) if is_required && is_known => {
                self.report(first.name.span, JavaError::MissingRobotClass)
            }
            (None, _) => {}
        }
    }

    fn find_main(&mut self, script: &Unit, is_required: bool) {
        let functions = &self.names_of(script.file).functions;
        let mains = functions.get("main").map_or(&[][..], Vec::as_slice);
        let is_plain = |main: &FuncId| {
            self.program[*main].params.is_empty()
                && matches!(self.program[*main].result, Type::Void | Type::Error)
        };
        self.program.main = mains.iter().copied().find(is_plain);
        let functions = &self.names_of(script.file).functions;
        if self.program.main.is_some() || script.damage.may_declare("main") {
            return;
        }
        let lookalike = ["run"]
            .into_iter()
            .find(|name| functions.contains_key(name))
            .or_else(|| closest("main", functions.keys().copied()));
        let span_of = |name: &str| {
            functions
                .get(name)
                .and_then(|found| found.first())
                .map(|&function| self.program[function].span)
        };
        let error = if let Some(span) = span_of("main") {
            Diagnostic::new(span, DeclarationError::MainSignature)
        } else if !is_required {
            return;
        } else if let Some((name, span)) = lookalike.and_then(|name| Some((name, span_of(name)?))) {
            Diagnostic::new(span, DeclarationError::MisnamedMain { name: name.into() })
                .fix(span, "main")
        } else {
            let is_file_empty = self.sources.file(script.file).text.trim().is_empty();
            let start = Span::new(script.file, 0, 0);
            Diagnostic::new(start, DeclarationError::MissingMain { is_file_empty })
        };
        // This bypasses `emit`, which would hide the error if the span touched a syntax error.
        self.error_count += 1;
        self.diagnostics.push(error);
    }
}
