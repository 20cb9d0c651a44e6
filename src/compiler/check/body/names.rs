//! Finds what a bare name means: the nearest of a local, a member, a global and a built-in.

use super::expressions::{error, node};
use crate::compiler::api::{self, Builtin, Entry, Kind, OPTIONAL_PREFIXES, Owner};
use crate::compiler::check::type_names::JAVA_ROOTS;
use crate::compiler::check::{CONSTRUCTOR, Checker, Variable};
use crate::compiler::diagnostic::check::{NameAdvice, NameError, UnknownName, VariableError};
use crate::compiler::index::Symbol;
use crate::compiler::source::{FileId, Span};
use crate::compiler::syntax::ast::{self, Name};
use crate::compiler::typed::*;

/// What a name or a dotted name stands for.
pub(super) enum Meaning {
    Value(Expr),
    Functions(Functions),
    /// A class or an enum.
    Type(Type),
    Module(FileId),
    /// A static owner in the API table.
    Builtins(&'static str),
    /// The start of a name such as `java.awt.Color`.
    JavaPackage,
    Console,
    /// `this` or `super` outside a class; with `super`, only the robot's own methods.
    Robot {
        is_super: bool,
    },
    Super(ClassId),
}

/// The functions that a name could call, before the arguments choose one.
pub(super) struct Functions {
    pub name: Name,
    pub own: Vec<FuncId>,
    pub builtin: Vec<&'static Entry>,
    pub receiver: Receiver,
}

impl Functions {
    /// Whether the name resolves to `builtin`, which must have no overloads.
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
    /// Called on a class or enum by name.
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
    pub(super) fn meaning(&mut self, expr: &ast::Expr) -> Meaning {
        self.meaning_as(expr, false)
    }

    /// As in Java, a variable and a function may share a name; `is_called` says which is wanted.
    pub(super) fn meaning_as(&mut self, expr: &ast::Expr, is_called: bool) -> Meaning {
        match (&expr.kind, self.context.class) {
            (ast::ExprKind::Name(name), _) => self.bare_name(name, is_called),
            (ast::ExprKind::Member(base, name), _) => self.member(base, name, is_called, expr.span),
            (ast::ExprKind::This, None) => Meaning::Robot { is_super: false },
            (ast::ExprKind::Super, None) => Meaning::Robot { is_super: true },
            (ast::ExprKind::This, Some(_)) => Meaning::Value(self.this(expr.span, "this")),
            (ast::ExprKind::Super, Some(class)) => self.program[class]
                .parent
                .map(Meaning::Super)
                .unwrap_or_else(|| {
                    if self.declared.classes[class.0 as usize].extends.is_empty() {
                        self.report(
                            expr.span,
                            NameError::SuperWithoutParent {
                                class: self.program[class].name.clone(),
                            },
                        );
                    }
                    Meaning::Value(error(expr.span))
                }),
            _ => Meaning::Value(self.value(expr, None)),
        }
    }

    /// The meaning of what stands before a dot, where a type or module comes before a function.
    pub(super) fn qualifier(&mut self, expr: &ast::Expr) -> Meaning {
        if let ast::ExprKind::Name(name) = &expr.kind
            && !self.has_variable(name)
            && let Some(meaning) = self.namespace(name)
        {
            return meaning;
        }
        self.meaning(expr)
    }

    fn has_variable(&self, name: &Name) -> bool {
        self.context.locals.contains_key(&name.text) || self.outer_variable(name).is_some()
    }

    /// A field of the current class, or a global of the file.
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

    fn bare_name(&mut self, name: &Name, is_called: bool) -> Meaning {
        let is_wanted = |ty: &Type| !is_called || matches!(ty, Type::Func(_));
        let local = self.context.locals.get(&name.text).copied();
        if let Some((id, home)) = local.filter(|(id, _)| is_wanted(&self.program[*id].ty)) {
            return Meaning::Value(self.named_local(name, id, home));
        }
        let (variable, mut functions) =
            (self.outer_variable(name), self.bare_functions(name, true));
        let has_own = functions
            .as_ref()
            .is_some_and(|functions| !functions.own.is_empty());
        if let Some(variable) = variable
            .filter(|&variable| is_wanted(self.variable_type(variable)) && !(is_called && has_own))
        {
            self.check_declared_earlier(variable, name);
            return Meaning::Value(self.variable(variable, None, name, name.span));
        }
        if let Some(functions) = functions.take_if(|_| is_called || has_own) {
            return Meaning::Functions(functions);
        }
        if let Some((id, home)) = local {
            return Meaning::Value(self.named_local(name, id, home));
        }
        if let Some(variable) = variable {
            return Meaning::Value(self.variable(variable, None, name, name.span));
        }
        if let Some(entry) = builtins(&name.text, needs_no_prefix).find(|entry| entry.is_field) {
            return Meaning::Value(self.builtin_field(entry, None, name, name.span));
        }
        functions
            .map(Meaning::Functions)
            .or_else(|| self.namespace(name))
            .unwrap_or_else(|| {
                self.report_unknown_name(name, is_called);
                Meaning::Value(error(name.span))
            })
    }

    fn named_local(&mut self, name: &Name, id: LocalId, home: usize) -> Expr {
        self.refer(name.span, Symbol::Local(id));
        if self.context.being_initialised.contains(&id) {
            self.report(
                name.span,
                VariableError::UsedInOwnInitialiser {
                    name: name.text.clone(),
                },
            );
            return error(name.span);
        }
        self.local(id, home, name.span)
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
            && declared.start >= context.subject.start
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
        let mut own = self
            .context
            .class
            .filter(|_| sees_class)
            .map(|class| self.methods(class, &name.text))
            .unwrap_or_default();
        let mut builtin: Vec<&'static Entry> = Vec::new();
        if own.is_empty() {
            own = self
                .names_of(name.span.file)
                .functions
                .get(name.text.as_str())
                .cloned()
                .unwrap_or_default();
            // The script is the inside of the robot's class, so its functions overload the robot's.
            let is_visible = |entry: &&Entry| {
                own.is_empty()
                    || (entry.owner == Owner::Global
                        && matches!(entry.kind, Kind::Host | Kind::Turn))
            };
            builtin = builtins(&name.text, needs_no_prefix)
                .filter(|entry| !entry.is_field)
                .filter(is_visible)
                .collect();
        }
        (!own.is_empty() || !builtin.is_empty() || name.text == "printf").then(|| Functions {
            name: name.clone(),
            own,
            builtin,
            receiver: Receiver::Implicit,
        })
    }

    fn namespace(&mut self, name: &Name) -> Option<Meaning> {
        if let Some(ty) = self.declared_type(name.span.file, name) {
            return Some(Meaning::Type(ty));
        }
        Some(
            match self
                .names_of(name.span.file)
                .imports
                .get(name.text.as_str())
                .copied()
            {
                Some(Some(module)) => {
                    self.refer(name.span, Symbol::Module(module));
                    Meaning::Module(module)
                }
                Some(None) => Meaning::Value(error(name.span)),
                None if name.text == "out" => Meaning::Console,
                None if JAVA_ROOTS.contains(&name.text.as_str()) => Meaning::JavaPackage,
                None => Meaning::Builtins(static_owner(&name.text)?),
            },
        )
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
        self.refer(name.span, symbol);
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
        self.refer(name.span, Symbol::Api(entry.id));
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
        meaning: Meaning,
        span: Span,
        expected: Option<&Type>,
    ) -> Expr {
        let text = self.quote(span);
        let has_constructor = |owner: &'static str| {
            builtins(CONSTRUCTOR, |other| other == Owner::New(owner))
                .next()
                .is_some()
        };
        let problem = match meaning {
            Meaning::Value(value) => return value,
            Meaning::Functions(functions) => return self.function_value(functions, expected, span),
            Meaning::Robot { .. } => return self.this(span, text),
            Meaning::Type(Type::Class(_)) => NameError::ClassAsValue { name: text.into() },
            Meaning::Builtins(owner) if has_constructor(owner) => {
                NameError::TypeAsValue { name: text.into() }
            }
            Meaning::Super(_) => NameError::SuperAsValue,
            _ => NameError::NamespaceAsValue { name: text.into() },
        };
        self.report(span, problem);
        error(span)
    }

    pub(super) fn report_unknown_name(&mut self, name: &Name, is_called: bool) {
        let problem = UnknownName::Bare {
            name: name.text.clone(),
            is_called,
            advice: self.name_advice(name, is_called),
        };
        self.report_unknown(name, problem, |this| {
            this.names_in_reach(name.span.file, is_called)
        });
    }

    /// Looks for something of this name that is out of scope or has to be written differently.
    fn name_advice(&self, name: &Name, is_called: bool) -> Option<NameAdvice> {
        let text = &name.text;
        if let Some(&local) = self.context.ended.get(text) {
            let line = self.line_of(self.program[local].span);
            return Some(NameAdvice::OutOfScope { line });
        }
        if let Some(advice) = self.in_some_module(name) {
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

    fn names_in_reach(&self, file: FileId, is_called: bool) -> Vec<String> {
        let classes = self
            .context
            .class
            .into_iter()
            .flat_map(|class| self.lineage(class));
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
