//! Works out what to tell the author about a bare name that is not declared.

use super::names::{builtins, getter_name, needs_no_prefix};
use crate::compiler::api::{self, Kind, Owner};
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::check::{NameAdvice, UnknownName};
use crate::compiler::source::FileId;
use crate::compiler::syntax::ast::Name;
use crate::compiler::typed::Type;

impl Checker<'_> {
    pub(super) fn report_unknown_name(&mut self, name: &Name, is_called: bool) {
        let problem = UnknownName::Bare {
            name: name.text.clone(),
            is_called,
            advice: self.name_advice(name, is_called),
        };
        self.report_unknown(name, problem, |this| {
            this.names_in_scope(name.span.file, is_called)
        });
    }

    /// Looks for something of this name that is out of scope or has to be written differently.
    fn name_advice(&self, name: &Name, is_called: bool) -> Option<NameAdvice> {
        let text = &name.text;
        if let Some(&local) = self.context.out_of_scope.get(text) {
            let line = self.line_of(self.program[local].span);
            return Some(NameAdvice::OutOfScope { line });
        }
        if let Some(advice) = self.module_advice(name) {
            return Some(advice);
        }
        for declared in &self.program.enums {
            if declared.constants.iter().any(|(other, _)| other == text) {
                let owner = declared.name.clone();
                return Some(NameAdvice::NeedsQualifier { owner });
            }
        }
        for entry in builtins(text, |_| true) {
            if let Owner::Static(owner) = entry.owner
                && owner != "Enum"
                && entry.is_field != is_called
            {
                let owner = owner.to_owned();
                return Some(NameAdvice::NeedsQualifier { owner });
            }
        }
        if is_called && let Some(ty) = Type::simple(text).filter(Type::is_numeric) {
            let ty = ty.builtin_name();
            return Some(NameAdvice::Cast { ty });
        }
        let getter = getter_name(text);
        let has_getter = builtins(&getter, needs_no_prefix).next().is_some();
        has_getter.then_some(NameAdvice::RobotGetter { getter })
    }

    fn names_in_scope(&self, file: FileId, is_called: bool) -> Vec<String> {
        let classes = self
            .context
            .class
            .into_iter()
            .flat_map(|class| self.self_and_ancestors(class));
        let scopes = classes
            .map(|class| &self.class_names[class.0 as usize])
            .chain([self.names_of(file)]);
        let mut names: Vec<&str> = Vec::new();
        for scope in scopes {
            match is_called {
                true => names.extend(scope.functions.keys()),
                false => names.extend(
                    scope
                        .variables
                        .keys()
                        .chain(scope.types.keys())
                        .chain(scope.imports.keys()),
                ),
            }
        }
        for entry in api::table()
            .entries
            .iter()
            .filter(|entry| entry.kind != Kind::Handler)
        {
            match entry.owner {
                owner if needs_no_prefix(owner) && entry.is_field != is_called => {
                    names.push(entry.name)
                }
                Owner::Static(owner) if !is_called => names.push(owner),
                _ => {}
            }
        }
        names.extend(self.context.locals.keys().map(String::as_str));
        names.extend(if is_called {
            ["if", "while", "return"]
        } else {
            ["true", "false", "null"]
        });
        names.into_iter().map(str::to_owned).collect()
    }
}
