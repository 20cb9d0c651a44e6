//! Finds what a bare name means: the nearest of a local, a member, a global and a built-in.

use super::expressions::{error, node};
use crate::compiler::api::{self, Builtin, Entry, Kind, OPTIONAL_PREFIXES, Owner};
use crate::compiler::check::type_names::JAVA_ROOTS;
use crate::compiler::check::{CONSTRUCTOR, Checker, Variable};
use crate::compiler::diagnostic::check::{NameError, VariableError};
use crate::compiler::index::Symbol;
use crate::compiler::source::{FileId, Span};
use crate::compiler::syntax::ast::{self, Name};
use crate::compiler::typed::*;

/// What a name or a dotted name stands for.
pub(super) enum Resolution {
    Value(Expr),
    Functions(Functions),
    /// The name is a class or an enum.
    Type(Type),
    Module(FileId),
    /// The name has static members in the API table, as `Math` does.
    Builtins(&'static str),
    /// The name is the start of one such as `java.awt.Color`.
    JavaPackage,
    Console,
    /// This is `this` or `super` outside a class. `super` reaches only Robocode's methods.
    Robot {
        is_super: bool,
    },
    Super(ClassId),
}

/// The functions that a name could call, before the arguments choose one.
pub(super) struct Functions {
    pub name: Name,
    /// The script or a module declares these.
    pub declared: Vec<FuncId>,
    pub builtin: Vec<&'static Entry>,
    pub receiver: Receiver,
}

impl Functions {
    /// Returns whether the name resolves to `builtin`, which must have no overloads.
    pub fn is_builtin(&self, builtin: Builtin) -> bool {
        self.builtin
            .first()
            .is_some_and(|entry| entry.builtin == Some(builtin))
    }
}

/// The object or type that a function is called on.
pub(super) enum Receiver {
    /// A method called by its bare name gets `this`.
    Implicit,
    Object(Expr),
    Super,
    /// The function is called on the name of a class or enum.
    Type(Type),
}

pub(super) fn builtins(
    name: &str,
    owner: impl Fn(Owner) -> bool,
) -> impl Iterator<Item = &'static Entry> {
    api::table()
        .named(name)
        .filter(move |entry| entry.kind != Kind::Handler && owner(entry.owner))
}

/// Turns `energy` into `getEnergy`.
pub(super) fn getter_name(name: &str) -> String {
    let mut letters = name.chars();
    let initial: String = letters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .collect();
    format!("get{initial}{}", letters.as_str())
}

pub(super) fn needs_no_prefix(owner: Owner) -> bool {
    owner == Owner::Global
        || OPTIONAL_PREFIXES
            .iter()
            .any(|&prefix| owner == Owner::Static(prefix))
}

pub(super) fn static_owner(name: &str) -> Option<&'static str> {
    let name = if name == "string" { "String" } else { name };
    api::table()
        .entries
        .iter()
        .find_map(|entry| match entry.owner {
            Owner::Static(owner) if owner == name && owner != "Enum" => Some(owner),
            _ => None,
        })
}

impl Checker<'_> {
    pub(super) fn resolve(&mut self, expr: &ast::Expr) -> Resolution {
        self.resolve_as(expr, false)
    }

    /// As in Java, a variable and a function may share a name; `is_called` says which is wanted.
    pub(super) fn resolve_as(&mut self, expr: &ast::Expr, is_called: bool) -> Resolution {
        match (&expr.kind, self.context.class) {
            (ast::ExprKind::Name(name), _) => self.bare_name(name, is_called),
            (ast::ExprKind::Member(base, name), _) => self.member(base, name, is_called, expr.span),
            (ast::ExprKind::This, None) => Resolution::Robot { is_super: false },
            (ast::ExprKind::Super, None) => Resolution::Robot { is_super: true },
            (ast::ExprKind::This, Some(_)) => Resolution::Value(self.this(expr.span, "this")),
            (ast::ExprKind::Super, Some(class)) => self.resolve_super(class, expr.span),
            _ => Resolution::Value(self.value(expr, None)),
        }
    }

    fn resolve_super(&mut self, class: ClassId, span: Span) -> Resolution {
        if let Some(parent) = self.program[class].parent {
            return Resolution::Super(parent);
        }
        // An `extends` that could not be resolved has been reported already.
        if self.declared.classes[class.0 as usize].extends.is_empty() {
            let class = self.program[class].name.clone();
            self.report(span, NameError::SuperWithoutParent { class });
        }
        Resolution::Value(error(span))
    }

    /// Resolves what stands before a dot, where a type or module comes before a function.
    pub(super) fn resolve_qualifier(&mut self, expr: &ast::Expr) -> Resolution {
        if let ast::ExprKind::Name(name) = &expr.kind
            && !self.is_variable(name)
            && let Some(resolution) = self.namespace(name)
        {
            return resolution;
        }
        self.resolve(expr)
    }

    fn is_variable(&self, name: &Name) -> bool {
        self.context.locals.contains_key(&name.text) || self.outer_variable(name).is_some()
    }

    /// Looks up a field of the current class, or else a global of the file.
    fn outer_variable(&self, name: &Name) -> Option<Variable> {
        let inherited = self
            .context
            .class
            .and_then(|class| self.class_variable(class, &name.text));
        let global = self
            .names_of(name.span.file)
            .variables
            .get(name.text.as_str())
            .copied();
        // A private member of an ancestor is not inherited, so it hides nothing.
        inherited
            .filter(|&variable| global.is_none() || !self.is_hidden(variable))
            .or(global)
    }

    fn is_hidden(&self, variable: Variable) -> bool {
        match variable {
            Variable::Global(id) => {
                self.program[id].is_private && self.program[id].owner != self.context.class
            }
            Variable::Field(id) => {
                self.program[id].is_private && Some(self.program[id].owner) != self.context.class
            }
        }
    }

    pub(super) fn variable_type(&self, variable: Variable) -> &Type {
        match variable {
            Variable::Global(id) => &self.program[id].ty,
            Variable::Field(id) => &self.program[id].ty,
        }
    }

    /// A call prefers functions and variables that hold one. Any other use prefers variables. The
    /// other kind is the fallback, so that the error can say what the name is.
    fn bare_name(&mut self, name: &Name, is_called: bool) -> Resolution {
        let is_wanted = |ty: &Type| !is_called || matches!(ty, Type::Func(_));
        let local = self.context.locals.get(&name.text).copied();
        if let Some((id, declaring_frame)) =
            local.filter(|(id, _)| is_wanted(&self.program[*id].ty))
        {
            return Resolution::Value(self.named_local(name, id, declaring_frame));
        }
        let variable = self.outer_variable(name);
        let mut functions = self.bare_functions(name, true);
        let has_declared = functions
            .as_ref()
            .is_some_and(|functions| !functions.declared.is_empty());
        if let Some(variable) = variable.filter(|&variable| {
            is_wanted(self.variable_type(variable)) && !(is_called && has_declared)
        }) {
            self.check_declared_earlier(variable, name);
            return Resolution::Value(self.variable(variable, None, name, name.span));
        }
        if let Some(functions) = functions.take_if(|_| is_called || has_declared) {
            return Resolution::Functions(functions);
        }
        if let Some((id, declaring_frame)) = local {
            return Resolution::Value(self.named_local(name, id, declaring_frame));
        }
        if let Some(variable) = variable {
            return Resolution::Value(self.variable(variable, None, name, name.span));
        }
        if let Some(entry) = self.unprefixed(name).find(|entry| entry.is_field) {
            return Resolution::Value(self.builtin_field(entry, None, name, name.span));
        }
        functions
            .map(Resolution::Functions)
            .or_else(|| self.namespace(name))
            .unwrap_or_else(|| {
                self.report_unknown_name(name, is_called);
                Resolution::Value(error(name.span))
            })
    }

    /// Yields the entries of the API table that a bare name may mean, for this kind of robot.
    fn unprefixed<'n>(&self, name: &'n Name) -> impl Iterator<Item = &'static Entry> + use<'n> {
        let is_static = |owner: Owner| owner != Owner::Global && needs_no_prefix(owner);
        let members = self.program.metadata.kind.members(&name.text);
        members.into_iter().chain(builtins(&name.text, is_static))
    }

    fn named_local(&mut self, name: &Name, id: LocalId, declaring_frame: usize) -> Expr {
        self.record_reference(name.span, Symbol::Local(id));
        if self.context.being_initialised.contains(&id) {
            self.report(
                name.span,
                VariableError::UsedInOwnInitialiser {
                    name: name.text.clone(),
                },
            );
            return error(name.span);
        }
        self.local(id, declaring_frame, name.span)
    }

    /// Initialisers run in order, so one cannot read a later variable of the same file or class.
    fn check_declared_earlier(&mut self, variable: Variable, name: &Name) {
        let (declared, owner, is_instance) = match variable {
            Variable::Global(id) => (self.program[id].span, self.program[id].owner, false),
            Variable::Field(id) => (self.program[id].span, Some(self.program[id].owner), true),
        };
        let context = &self.context;
        let runs_together = context.is_startup
            && !context.is_in_lambda()
            && owner == context.class
            && is_instance == context.has_this;
        if runs_together
            && declared.start >= context.item_span.start
            && !self.declared.untyped.contains(&declared)
        {
            self.report(
                name.span,
                VariableError::ForwardReference {
                    name: name.text.clone(),
                    line: self.line_of(declared),
                },
            );
        }
    }

    pub(super) fn bare_functions(&self, name: &Name, sees_class: bool) -> Option<Functions> {
        let mut declared = self
            .context
            .class
            .filter(|_| sees_class)
            .map(|class| self.methods(class, &name.text))
            .unwrap_or_default();
        let mut builtin: Vec<&'static Entry> = Vec::new();
        if declared.is_empty() {
            declared = self
                .names_of(name.span.file)
                .functions
                .get(name.text.as_str())
                .cloned()
                .unwrap_or_default();
            // The script is the inside of the robot's class, so its functions overload the robot's.
            let is_visible = |entry: &&Entry| {
                declared.is_empty()
                    || (entry.is_of_robot()
                        && self.program.metadata.kind.has(entry)
                        && matches!(entry.kind, Kind::Host | Kind::Turn))
            };
            builtin = self
                .unprefixed(name)
                .filter(|entry| !entry.is_field)
                .filter(is_visible)
                .collect();
        }
        (!declared.is_empty() || !builtin.is_empty() || name.text == "printf").then(|| Functions {
            name: name.clone(),
            declared,
            builtin,
            receiver: Receiver::Implicit,
        })
    }

    fn namespace(&mut self, name: &Name) -> Option<Resolution> {
        if let Some(ty) = self.declared_type(name.span.file, name) {
            return Some(Resolution::Type(ty));
        }
        let imports = &self.names_of(name.span.file).imports;
        Some(match imports.get(name.text.as_str()).copied() {
            Some(Some(module)) => {
                self.record_reference(name.span, Symbol::Module(module));
                Resolution::Module(module)
            }
            // The import failed, which has been reported.
            Some(None) => Resolution::Value(error(name.span)),
            None if name.text == "out" => Resolution::Console,
            None if JAVA_ROOTS.contains(&name.text.as_str()) => Resolution::JavaPackage,
            None => Resolution::Builtins(static_owner(&name.text)?),
        })
    }

    /// Reads a global, or a field of `object` or else of `this`.
    pub(super) fn variable(
        &mut self,
        variable: Variable,
        object: Option<Expr>,
        name: &Name,
        span: Span,
    ) -> Expr {
        let (symbol, is_private, owner, declared) = match variable {
            Variable::Global(id) => (
                Symbol::Global(id),
                self.program[id].is_private,
                self.program[id].owner,
                self.program[id].span,
            ),
            Variable::Field(id) => (
                Symbol::Field(id),
                self.program[id].is_private,
                Some(self.program[id].owner),
                self.program[id].span,
            ),
        };
        self.record_reference(name.span, symbol);
        self.check_access(name, is_private, owner, declared);
        if self.declared.untyped.contains(&declared) {
            self.report(
                name.span,
                VariableError::TypeNotYetInferred {
                    name: name.text.clone(),
                    line: self.line_of(declared),
                },
            );
        }
        let ty = self.variable_type(variable).clone();
        match variable {
            Variable::Global(id) => Expr {
                constant: self.program[id].constant.clone(),
                ..node(ExprKind::Global(id), ty, span)
            },
            Variable::Field(id) => {
                let object = object.unwrap_or_else(|| self.this(name.span, &name.text));
                node(ExprKind::Field(Box::new(object), id), ty, span)
            }
        }
    }

    pub(super) fn builtin_field(
        &mut self,
        entry: &Entry,
        object: Option<Expr>,
        name: &Name,
        span: Span,
    ) -> Expr {
        self.record_reference(name.span, Symbol::Api(entry.id));
        Expr {
            constant: entry.constant.clone(),
            ..node(
                ExprKind::Api(entry.id, object.into_iter().collect()),
                entry.result.clone(),
                span,
            )
        }
    }

    /// Uses a resolved name as a value, or reports that it is none.
    pub(super) fn as_value(
        &mut self,
        resolution: Resolution,
        span: Span,
        expected: Option<&Type>,
    ) -> Expr {
        let text = self.excerpt(span);
        let has_constructor = |owner: &'static str| {
            builtins(CONSTRUCTOR, |other| other == Owner::New(owner))
                .next()
                .is_some()
        };
        let problem = match resolution {
            Resolution::Value(value) => return value,
            Resolution::Functions(functions) => {
                return self.function_value(functions, expected, span);
            }
            Resolution::Robot { .. } => return self.this(span, text),
            Resolution::Type(Type::Class(_)) => NameError::ClassAsValue { name: text.into() },
            Resolution::Builtins(owner) if has_constructor(owner) => {
                NameError::TypeAsValue { name: text.into() }
            }
            Resolution::Super(_) => NameError::SuperAsValue,
            _ => NameError::NamespaceAsValue { name: text.into() },
        };
        self.report(span, problem);
        error(span)
    }
}
