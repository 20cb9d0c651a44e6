//! Finds the members of built-in types, of the console and of the robot.

use super::members::{Access, declared_names};
use super::names::{Functions, Receiver, Resolution, builtins, getter_name};
use crate::compiler::api::{self, Entry, Owner};
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::check::{MemberAdvice, UnknownName};
use crate::compiler::index::Qualifier;
use crate::compiler::typed::{Expr, Type};

impl Checker<'_> {
    pub(super) fn builtin_member(&mut self, object: Expr, access: Access<'_>) -> Resolution {
        let (name, owners) = (access.name, api::table().member_owners(&object.ty));
        let of_owner = |&owner: &&'static str| {
            builtins(&name.text, |other| other == Owner::Member(owner))
                .collect::<Vec<&'static Entry>>()
        };
        let entries = owners
            .iter()
            .map(of_owner)
            .find(|entries| !entries.is_empty())
            .unwrap_or_default();
        let (fields, methods): (Vec<&'static Entry>, Vec<&'static Entry>) =
            entries.into_iter().partition(|entry| entry.is_field);
        if let Some(field) = fields
            .first()
            .filter(|_| !access.is_called || methods.is_empty())
        {
            return Resolution::Value(self.builtin_field(field, Some(object), name, access.span));
        }
        let is_object = !object.ty.is_primitive()
            && !matches!(object.ty, Type::Null | Type::Func(_) | Type::Map(..));
        if !methods.is_empty() || (access.is_universal() && (is_object || name.text == "toString"))
        {
            return access.functions(Vec::new(), methods, Receiver::Object(object));
        }
        let getter = getter_name(&name.text);
        let is_member = |owner: Owner| owners.iter().any(|&name| owner == Owner::Member(name));
        let advice = match &object.ty {
            Type::Object => Some(MemberAdvice::CastObject),
            Type::Func(_) => Some(MemberAdvice::CallDirectly {
                function: self.excerpt(object.span).to_owned(),
            }),
            _ if builtins(&getter, is_member).next().is_some() => {
                Some(MemberAdvice::Getter { getter })
            }
            _ => None,
        };
        let problem = UnknownName::BuiltinMember {
            ty: self.type_name(&object.ty),
            owner: owners.first().unwrap_or(&""),
            name: name.text.clone(),
            advice,
        };
        self.report_unknown(name, problem, |_| builtin_names(is_member));
        access.failed()
    }

    pub(super) fn builtin_static(&mut self, owner: &'static str, access: Access<'_>) -> Resolution {
        let name = access.name;
        self.record_member(name, Qualifier::Builtins(owner));
        let entries: Vec<&'static Entry> =
            builtins(&name.text, |other| other == Owner::Static(owner)).collect();
        match entries.first() {
            Some(entry) if entry.is_field => {
                Resolution::Value(self.builtin_field(entry, None, name, access.span))
            }
            Some(_) => access.functions(Vec::new(), entries, Receiver::Implicit),
            None => {
                self.report_unknown(
                    name,
                    UnknownName::BuiltinStatic {
                        owner,
                        name: name.text.clone(),
                    },
                    |_| builtin_names(|other| other == Owner::Static(owner)),
                );
                access.failed()
            }
        }
    }

    pub(super) fn console_member(&mut self, access: Access<'_>) -> Resolution {
        const METHODS: [&str; 3] = ["print", "println", "printf"];
        let name = access.name;
        self.record_member(name, Qualifier::Console);
        if METHODS.contains(&name.text.as_str()) {
            return access.functions(
                Vec::new(),
                builtins(&name.text, |owner| owner == Owner::Global).collect(),
                Receiver::Implicit,
            );
        }
        self.report_unknown(
            name,
            UnknownName::ConsoleMember {
                name: name.text.clone(),
            },
            |_| METHODS.map(str::to_owned).to_vec(),
        );
        access.failed()
    }

    /// Resolves `this.name` and `super.name` outside a class, as Java robots write them.
    pub(super) fn robot_member(&mut self, is_super: bool, access: Access<'_>) -> Resolution {
        let (name, file) = (access.name, access.span.file);
        self.record_member(name, Qualifier::Robot);
        let variable = self
            .names_of(file)
            .variables
            .get(name.text.as_str())
            .copied()
            .filter(|_| !is_super);
        let functions = if is_super {
            let builtin: Vec<&'static Entry> =
                builtins(&name.text, |owner| owner == Owner::Global).collect();
            (!builtin.is_empty()).then(|| Functions {
                name: name.clone(),
                declared: Vec::new(),
                builtin,
                receiver: Receiver::Implicit,
            })
        } else {
            self.bare_functions(name, false)
        };
        match (variable, functions) {
            (Some(variable), functions) if !access.is_called || functions.is_none() => {
                Resolution::Value(self.variable(variable, None, name, access.span))
            }
            (_, Some(functions)) => Resolution::Functions(functions),
            _ if name.text == "out" => Resolution::Console,
            _ => {
                self.report_unknown(
                    name,
                    UnknownName::RobotMember {
                        name: name.text.clone(),
                        is_super,
                    },
                    |this| {
                        [
                            declared_names(this.names_of(file)),
                            builtin_names(|owner| owner == Owner::Global),
                        ]
                        .concat()
                    },
                );
                access.failed()
            }
        }
    }
}

fn builtin_names(owner: impl Fn(Owner) -> bool) -> Vec<String> {
    api::table()
        .entries
        .iter()
        .filter(|entry| owner(entry.owner))
        .map(|entry| entry.name.to_owned())
        .collect()
}
