//! Finds what the name after a dot means.

use super::expressions::{error, node};
use super::names::{Functions, Receiver, Resolution, builtins, static_owner};
use crate::compiler::api::{Entry, Owner};
use crate::compiler::check::type_names::JAVA_PACKAGES;
use crate::compiler::check::{CONSTRUCTOR, Checker, Names, Variable};
use crate::compiler::diagnostic::check::{NameError, UnknownName};
use crate::compiler::index::{Qualifier, Symbol};
use crate::compiler::source::{FileId, Span};
use crate::compiler::syntax::ast::{self, Name};
use crate::compiler::typed::*;

/// A use of `something.name`.
#[derive(Clone, Copy)]
pub(super) struct Access<'n> {
    pub name: &'n Name,
    pub is_called: bool,
    /// This covers the whole expression, not only the name.
    pub span: Span,
}

impl Access<'_> {
    pub fn functions(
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

    pub fn failed(self) -> Resolution {
        Resolution::Value(error(self.span))
    }

    /// Returns whether this calls a method that every object has, which becomes an operator.
    pub fn is_universal(self) -> bool {
        self.is_called && matches!(self.name.text.as_str(), "equals" | "toString")
    }
}

pub(super) fn declared_names(names: &Names<'_>) -> Vec<String> {
    let all = names
        .variables
        .keys()
        .chain(names.functions.keys())
        .chain(names.types.keys());
    all.filter(|&&name| name != CONSTRUCTOR)
        .map(|&name| name.to_owned())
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
        if !tree.is_interface() && !tree.extends.is_empty() && self.program[class].parent.is_none()
        {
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
}
