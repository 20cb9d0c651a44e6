//! Finds what the name after a type and a dot means.

use super::expressions::{error, node};
use super::fallbacks::Extension;
use super::members::Access;
use super::names::{Functions, Receiver, Resolution, builtins, static_owner, static_owner_of};
use crate::compiler::api::{Entry, Owner};
use crate::compiler::check::{Checker, Variable, library};
use crate::compiler::diagnostic::check::{NameError, UnknownName};
use crate::compiler::index::{Qualifier, Symbol};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::Name;
use crate::compiler::typed::*;

impl Checker<'_> {
    /// Returns whether a type or a name such as `Math` has a static member of this name and kind.
    pub(super) fn has_static(&mut self, owner: &Resolution, name: &Name, is_called: bool) -> bool {
        let text = name.text.as_str();
        let owner = match owner {
            Resolution::Builtins("System") if matches!(text, "out" | "err") => return !is_called,
            Resolution::Builtins(owner) => Some(*owner),
            Resolution::Type(Type::Enum(id)) => {
                return !is_called && self.program[*id].constants.iter().any(|(it, _)| it == text);
            }
            Resolution::Type(Type::Class(class))
                if self.declares_static(*class, text, is_called) =>
            {
                return true;
            }
            Resolution::Type(ty) => self.statics_owner(ty),
            _ => None,
        };
        owner.is_some_and(|owner| {
            let extension = Extension::find(owner, "Statics", text, false);
            let class = extension.and_then(|it| self.library_class(it.path));
            builtins(text, |it| it == Owner::Static(owner)).any(|it| it.is_field != is_called)
                || class.is_some_and(|class| self.declares_static(class, text, is_called))
        })
    }

    fn declares_static(&self, class: ClassId, name: &str, is_called: bool) -> bool {
        match is_called {
            true => self
                .methods(class, name)
                .iter()
                .any(|&it| self.program[it].kind == FunctionKind::Plain),
            false => matches!(self.class_variable(class, name), Some(Variable::Global(_))),
        }
    }

    /// Returns the name under which the API table or an extension adds statics to a type.
    fn statics_owner(&self, ty: &Type) -> Option<&'static str> {
        let Some(class) = ty.class() else {
            return static_owner_of(ty);
        };
        let info = self.class_info(class);
        let robot = info.robot.map(|kind| kind.name());
        static_owner(info.path.map(library::simple_name).or(robot)?)
    }

    pub(super) fn static_member(&mut self, ty: Type, access: Access<'_>) -> Resolution {
        let name = access.name;
        let owner = self.statics_owner(&ty);
        let class = match (&ty, owner) {
            (Type::Class(class) | Type::Generic(class, _), _) => *class,
            (Type::Error, _) => return access.failed(),
            (Type::Enum(id), _) => return self.enum_member(*id, access),
            (_, Some(owner)) => return self.builtin_static(owner, access),
            (_, None) => {
                let problem = UnknownName::ClassMember {
                    class: self.type_name(&ty),
                    name: name.text.clone(),
                };
                self.report_unknown(name, problem, |_| Vec::new());
                return access.failed();
            }
        };
        self.record_member(name, Qualifier::Type(Type::Class(class)));
        let methods = self.methods(class, &name.text);
        let has_own = self.declares_static(class, &name.text, access.is_called);
        // The table's `List.of` makes a built-in list, which only a bare script wants.
        let extension = owner.and_then(|it| Extension::find(it, "Statics", &name.text, false));
        match self
            .class_variable(class, &name.text)
            .filter(|&variable| self.prefers_variable(variable, !methods.is_empty(), access))
        {
            Some(variable @ Variable::Global(_)) => {
                return Resolution::Value(self.variable(variable, None, name, access.span));
            }
            _ if !access.is_called
                && let Some(nested) = self.nested_type(class, name) =>
            {
                return Resolution::Type(self.referred_to(name, nested));
            }
            Some(Variable::Field(_)) => self.report_needs_object(name, class),
            None if !has_own && let Some(extension) = extension => {
                let class = self
                    .library_class(extension.path)
                    .map_or(Type::Error, Type::Class);
                return self.static_member(class, access);
            }
            None if let Some(owner) = owner.filter(|_| methods.is_empty()) => {
                return self.builtin_static(owner, access);
            }
            None if methods.is_empty() => self.report_no_member(class, name),
            None => {
                let mut functions = Functions::new(name, methods, Vec::new(), Receiver::Type(ty));
                functions.extensions.extend(extension);
                return Resolution::Functions(functions);
            }
        }
        access.failed()
    }

    fn enum_member(&mut self, id: EnumId, access: Access<'_>) -> Resolution {
        let name = access.name;
        self.record_member(name, Qualifier::Type(Type::Enum(id)));
        if !access.is_called {
            return Resolution::Value(self.enum_constant(id, name, access.span));
        }
        let builtin: Vec<&'static Entry> =
            builtins(&name.text, |owner| owner == Owner::Static("Enum")).collect();
        if builtin.is_empty() {
            self.report(name.span, NameError::EnumStaticMember);
            return access.failed();
        }
        access.functions(Vec::new(), builtin, Receiver::Type(Type::Enum(id)))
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
}
