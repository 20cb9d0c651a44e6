//! Finds what the name after a dot means.

use super::expressions::{error, node};
use super::names::{Functions, Receiver, Resolution, builtins, getter_name, static_owner};
use crate::compiler::api::{self, Entry, Owner};
use crate::compiler::check::type_names::JAVA_PACKAGES;
use crate::compiler::check::{CONSTRUCTOR, Checker, Names, Variable};
use crate::compiler::diagnostic::check::{MemberAdvice, NameError, UnknownName};
use crate::compiler::index::{Qualifier, Symbol};
use crate::compiler::source::{FileId, Span};
use crate::compiler::syntax::ast::{self, Name};
use crate::compiler::typed::*;

/// A use of `something.name`.
#[derive(Clone, Copy)]
struct Access<'n> {
    name: &'n Name,
    is_called: bool,
    /// This covers the whole expression, not only the name.
    span: Span,
}

impl Access<'_> {
    fn functions(
        self,
        declared: Vec<FuncId>,
        builtin: Vec<&'static Entry>,
        receiver: Receiver,
    ) -> Resolution {
        Resolution::Functions(Functions {
            name: self.name.clone(),
            declared,
            builtin,
            receiver,
        })
    }

    fn failed(self) -> Resolution {
        Resolution::Value(error(self.span))
    }

    /// Returns whether this calls a method that every object has, which becomes an operator.
    fn is_universal(self) -> bool {
        self.is_called && matches!(self.name.text.as_str(), "equals" | "toString")
    }
}

fn declared_names(names: &Names<'_>) -> Vec<String> {
    let all = names
        .variables
        .keys()
        .chain(names.functions.keys())
        .chain(names.types.keys());
    all.filter(|&&name| name != CONSTRUCTOR)
        .map(|&name| name.to_owned())
        .collect()
}

fn builtin_names(owner: impl Fn(Owner) -> bool) -> Vec<String> {
    api::table()
        .entries
        .iter()
        .filter(|entry| owner(entry.owner))
        .map(|entry| entry.name.to_owned())
        .collect()
}

impl Checker<'_> {
    pub(super) fn member(
        &mut self,
        base: &ast::Expr,
        name: &Name,
        is_called: bool,
        span: Span,
    ) -> Resolution {
        let access = Access {
            name,
            is_called,
            span,
        };
        match self.resolve_qualifier(base) {
            Resolution::Module(file) => self.module_member(file, base.span, access),
            Resolution::Type(ty) => self.static_member(ty, access),
            Resolution::Builtins("System") if matches!(name.text.as_str(), "out" | "err") => {
                Resolution::Console
            }
            Resolution::Builtins(owner) => self.builtin_static(owner, access),
            Resolution::JavaPackage if JAVA_PACKAGES.contains(&name.text.as_str()) => {
                Resolution::JavaPackage
            }
            Resolution::JavaPackage => static_owner(&name.text)
                .map(Resolution::Builtins)
                .unwrap_or_else(|| {
                    self.report_unknown(
                        name,
                        UnknownName::JavaClass {
                            path: self.excerpt(span).to_owned(),
                            name: name.text.clone(),
                        },
                        |_| Vec::new(),
                    );
                    access.failed()
                }),
            Resolution::Console => self.console_member(access),
            Resolution::Robot { is_super } => self.robot_member(is_super, access),
            Resolution::Super(parent) => {
                self.record_member(name, Qualifier::Value(Type::Class(parent)));
                let this = self.this(base.span, "super");
                self.object_member(parent, this, true, access)
            }
            other => {
                let object = self.as_value(other, base.span, None);
                self.record_member(name, Qualifier::Value(object.ty.clone()));
                match object.ty {
                    Type::Error => access.failed(),
                    Type::Class(class) => self.object_member(class, object, false, access),
                    _ => self.builtin_member(object, access),
                }
            }
        }
    }

    pub(super) fn class_variable(&self, class: ClassId, name: &str) -> Option<Variable> {
        self.self_and_ancestors(class).find_map(|class| {
            self.class_names[class.0 as usize]
                .variables
                .get(name)
                .copied()
        })
    }

    /// Returns the methods of this name that a class has or inherits, each as its nearest
    /// declaration.
    pub(super) fn methods(&self, class: ClassId, name: &str) -> Vec<FuncId> {
        let mut found: Vec<FuncId> = Vec::new();
        for &function in self
            .self_and_ancestors(class)
            .filter_map(|class| self.class_names[class.0 as usize].functions.get(name))
            .flatten()
        {
            let types = self.param_types(function);
            if !found.iter().any(|&nearer| {
                self.program[nearer].params.len() == types.len()
                    && self.param_types(nearer) == types
            }) {
                found.push(function);
            }
        }
        found
    }

    /// Returns whether an access means the variable rather than the functions of the same name.
    fn prefers_variable(
        &self,
        variable: Variable,
        functions: &[FuncId],
        access: Access<'_>,
    ) -> bool {
        !access.is_called
            || (functions.is_empty()
                && (!access.is_universal()
                    || matches!(self.variable_type(variable), Type::Func(_))))
    }

    fn module_member(&mut self, file: FileId, alias: Span, access: Access<'_>) -> Resolution {
        let (name, names) = (access.name, self.names_of(file));
        let functions = names
            .functions
            .get(name.text.as_str())
            .cloned()
            .unwrap_or_default();
        let variable = names.variables.get(name.text.as_str()).copied();
        self.record_member(name, Qualifier::Module(file));
        if let Some(variable) =
            variable.filter(|&variable| self.prefers_variable(variable, &functions, access))
        {
            Resolution::Value(self.variable(variable, None, name, access.span))
        } else if !functions.is_empty() {
            access.functions(functions, Vec::new(), Receiver::Implicit)
        } else if let Some(ty) = self.declared_type(file, name) {
            Resolution::Type(ty)
        } else {
            self.report_unknown(
                name,
                UnknownName::ModuleMember {
                    module: self.excerpt(alias).to_owned(),
                    name: name.text.clone(),
                },
                |this| declared_names(this.names_of(file)),
            );
            access.failed()
        }
    }

    fn static_member(&mut self, ty: Type, access: Access<'_>) -> Resolution {
        let name = access.name;
        self.record_member(name, Qualifier::Type(ty.clone()));
        let class = match ty {
            Type::Class(class) => class,
            Type::Enum(id) if !access.is_called => {
                return Resolution::Value(self.enum_constant(id, name, access.span));
            }
            _ => {
                let builtin: Vec<&'static Entry> =
                    builtins(&name.text, |owner| owner == Owner::Static("Enum")).collect();
                if builtin.is_empty() {
                    self.report(name.span, NameError::EnumStaticMember);
                    return access.failed();
                }
                return access.functions(Vec::new(), builtin, Receiver::Type(ty));
            }
        };
        let methods = self.methods(class, &name.text);
        match self
            .class_variable(class, &name.text)
            .filter(|&variable| self.prefers_variable(variable, &methods, access))
        {
            Some(variable @ Variable::Global(_)) => {
                return Resolution::Value(self.variable(variable, None, name, access.span));
            }
            Some(Variable::Field(_)) => self.report_needs_object(name, class),
            None if methods.is_empty() => self.report_no_member(class, name),
            None => return access.functions(methods, Vec::new(), Receiver::Type(ty)),
        }
        access.failed()
    }

    pub(super) fn report_needs_object(&mut self, name: &Name, class: ClassId) {
        self.report(
            name.span,
            NameError::InstanceMemberOnClass {
                name: name.text.clone(),
                class: self.program[class].name.clone(),
            },
        );
    }

    pub(super) fn report_needs_class(&mut self, name: &Name, class: ClassId) {
        self.report(
            name.span,
            NameError::StaticMemberOnObject {
                name: name.text.clone(),
                class: self.program[class].name.clone(),
            },
        );
    }

    fn report_no_member(&mut self, class: ClassId, name: &Name) {
        // What an unknown ancestor declares is unknown too.
        let tree = self.declared.classes[class.0 as usize];
        if !tree.is_interface && !tree.extends.is_empty() && self.program[class].parent.is_none() {
            return;
        }
        self.report_unknown(
            name,
            UnknownName::ClassMember {
                class: self.program[class].name.clone(),
                name: name.text.clone(),
            },
            |this| {
                this.self_and_ancestors(class)
                    .flat_map(|class| declared_names(&this.class_names[class.0 as usize]))
                    .collect()
            },
        );
    }

    pub(super) fn enum_constant(&mut self, id: EnumId, name: &Name, span: Span) -> Expr {
        let Some(ordinal) = self.program[id]
            .constants
            .iter()
            .position(|(constant, _)| *constant == name.text)
        else {
            self.report_unknown(
                name,
                UnknownName::EnumConstant {
                    owner: self.program[id].name.clone(),
                    name: name.text.clone(),
                },
                |this| {
                    this.program[id]
                        .constants
                        .iter()
                        .map(|(name, _)| name.clone())
                        .collect()
                },
            );
            return error(span);
        };
        self.record_reference(name.span, Symbol::EnumConstant(id, ordinal as u32));
        node(
            ExprKind::EnumConstant(id, ordinal as u32),
            Type::Enum(id),
            span,
        )
    }

    fn object_member(
        &mut self,
        class: ClassId,
        object: Expr,
        is_super: bool,
        access: Access<'_>,
    ) -> Resolution {
        let name = access.name;
        let methods = self.methods(class, &name.text);
        match self
            .class_variable(class, &name.text)
            .filter(|&variable| self.prefers_variable(variable, &methods, access))
        {
            // Java evaluates the object and drops it, which is harmless only for a plain variable.
            Some(Variable::Global(_))
                if !matches!(object.kind, ExprKind::Local(_) | ExprKind::Global(_)) =>
            {
                self.report_needs_class(name, class)
            }
            Some(variable) => {
                return Resolution::Value(self.variable(variable, Some(object), name, access.span));
            }
            None if methods.is_empty() && (is_super || !access.is_universal()) => {
                self.report_no_member(class, name)
            }
            None => {
                return access.functions(
                    methods,
                    Vec::new(),
                    if is_super {
                        Receiver::Super
                    } else {
                        Receiver::Object(object)
                    },
                );
            }
        }
        access.failed()
    }

    fn builtin_member(&mut self, object: Expr, access: Access<'_>) -> Resolution {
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

    fn builtin_static(&mut self, owner: &'static str, access: Access<'_>) -> Resolution {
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

    fn console_member(&mut self, access: Access<'_>) -> Resolution {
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
    fn robot_member(&mut self, is_super: bool, access: Access<'_>) -> Resolution {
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
