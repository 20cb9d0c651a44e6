//! Works out what to tell the author about a bare name that is not declared.

mod whereabouts;

use super::names::{builtins, getter_name, needs_no_prefix};
use crate::compiler::api::{self, Kind, Owner};
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::check::{NameAdvice, UnknownName};
use crate::compiler::diagnostic::{Fix, Problem, closest};
use crate::compiler::limits;
use crate::compiler::source::{FileId, Span};
use crate::compiler::syntax::ast::Name;
use crate::compiler::typed::Type;
use whereabouts::Whereabouts;

impl Checker<'_> {
    pub(super) fn report_unknown_name(&mut self, name: &Name, is_called: bool) {
        let problem = |advice: Option<NameAdvice>| UnknownName::Bare {
            name: name.text.clone(),
            is_called,
            advice,
        };
        // One declaration would settle every use, so one error is enough.
        let undeclared = [true, false].map(|is_local| {
            problem(Some(NameAdvice::Undeclared { is_local }))
                .wording()
                .help
        });
        let mut shown = self.diagnostics.iter().take(limits::DIAGNOSTICS);
        if shown.any(|earlier| {
            earlier.span.file == name.span.file && undeclared.contains(&earlier.help)
        }) {
            self.error_count += 1;
            return;
        }
        let (advice, declaration) = self.scope_advice(name, is_called);
        let reported = self.diagnostics.len();
        let problem = problem(advice.or_else(|| self.name_advice(name, is_called)));
        self.report_unknown(name, problem, |this| this.spellings(name, is_called));
        if let (Some(error), Some(target)) = (self.diagnostics.get_mut(reported), declaration) {
            error.fix = Some(Fix {
                span: target.at_start(),
                replacement: "var ".to_owned(),
            });
        }
    }

    /// Looks for a variable of this name elsewhere in the file. Also returns the assignment, if
    /// there is one, that lacks only a type to be the declaration.
    fn scope_advice(&self, name: &Name, is_called: bool) -> (Option<NameAdvice>, Option<Span>) {
        if let Some(&local) = self.context.out_of_scope.get(&name.text) {
            let line = self.line_of(self.program[local].span);
            return (Some(NameAdvice::OutOfScope { line }), None);
        }
        // Searching is slow, so it is skipped for errors that will not be shown.
        if is_called || self.error_count > limits::DIAGNOSTICS {
            return (None, None);
        }
        let found = Whereabouts::of(name, &self.units[&name.span.file].tree);
        let advice = if let Some(later) = found.later {
            NameAdvice::DeclaredLater {
                line: self.line_of(later),
            }
        } else if let Some(function) = found.other_function {
            NameAdvice::InFunction {
                function: function.text.clone(),
            }
        } else if let Some(class) = found.other_class {
            NameAdvice::InClass {
                class: class.text.clone(),
            }
        } else if found.is_assigned()
            && self.module_advice(name).is_none()
            && !self.resembles_own_variable(name)
        {
            let declaration = found.declaring_assignment();
            return (
                Some(NameAdvice::Undeclared {
                    is_local: declaration.is_some(),
                }),
                declaration,
            );
        } else {
            return (None, None);
        };
        (Some(advice), None)
    }

    fn resembles_own_variable(&self, name: &Name) -> bool {
        let names = self.spellings(name, false);
        let own = names
            .iter()
            .map(String::as_str)
            .filter(|other| api::table().named(other).next().is_none());
        closest(&name.text, own).is_some()
    }

    /// Returns the names that this one may be a misspelling of. A variable is not mistaken for a
    /// class or a constant, unless only the case differs.
    fn spellings(&self, name: &Name, is_called: bool) -> Vec<String> {
        let mut names = self.names_in_scope(name.span.file, is_called);
        if name.text.starts_with(char::is_lowercase) {
            names.retain(|other| {
                !other.starts_with(char::is_uppercase)
                    || (other.len() > 1
                        && other
                            .replace('_', "")
                            .eq_ignore_ascii_case(&name.text.replace('_', "")))
            });
        }
        names
    }

    /// Looks for something of this name that has to be written differently.
    fn name_advice(&self, name: &Name, is_called: bool) -> Option<NameAdvice> {
        let text = &name.text;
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
                && !entry.is_of_robot()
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
