//! Writes calls of a script's own functions, and lambdas.

use super::code::{Code, Precedence};
use super::layout;
use super::names::is_passed_in_cell;
use super::writer::Writer;
use crate::compiler::source::Span;
use crate::compiler::typed::*;

impl Writer<'_> {
    /// Writes a list with commas, broken into lines as the script's is. `after` is the offset at
    /// which the code before it ends.
    pub fn separated(
        &mut self,
        mut after: u32,
        items: &[Expr],
        mut write: impl FnMut(&mut Self, &Expr) -> String,
    ) -> String {
        let mut text = String::new();
        for (number, item) in items.iter().enumerate() {
            let (comma, space) = if number == 0 { ("", "") } else { (",", " ") };
            text += comma;
            text += &self.gap(after, item.span, space);
            text += &write(self, item);
            after = item.span.end;
        }
        text
    }

    pub fn arguments(&mut self, after: u32, args: &[Expr], is_exact: bool) -> String {
        self.separated(after, args, |this, arg| this.argument(arg, is_exact))
    }

    fn argument(&mut self, arg: &Expr, is_exact: bool) -> String {
        let code = if is_exact {
            self.standalone(arg)
        } else {
            self.target_typed(arg)
        };
        code.text
    }

    pub fn call(&mut self, id: FuncId, dispatch: Dispatch, args: &[Expr], span: Span) -> Code {
        let (function, names) = (&self.program[id], &self.project.names);
        let (name, is_exact) = (
            names.function(id),
            names.is_overloaded(id, function.params.len()) || self.has_unlisted_overloads(function),
        );
        let (prefix, after, args) = match (function.kind, function.owner) {
            (FunctionKind::Method(_), Some(owner)) => {
                let object = self.as_declared_in_java(&args[0]);
                let code = self.receiver(object);
                let prefix = if function.is_private && object.ty != Type::Class(owner) {
                    Some(code.cast(&self.type_name(&Type::Class(owner))))
                } else if dispatch == Dispatch::Super {
                    Some(self.super_of(owner))
                } else {
                    (!self.is_implied_this(object)).then_some(code)
                };
                (prefix, object.span.end.min(span.end), &args[1..])
            }
            (_, owner) => {
                let is_in_scope = match owner {
                    Some(_) => owner == self.class,
                    None => function.span.file == self.file && !self.has_method(name),
                };
                (
                    (!is_in_scope).then(|| Code::atom(self.owner_name(owner, function.span.file))),
                    span.start,
                    args,
                )
            }
        };
        let arguments = self.arguments(after, args, is_exact);
        prefix.map_or_else(
            || Code::call(name, &arguments),
            |prefix| prefix.method(name, &arguments),
        )
    }

    fn has_unlisted_overloads(&self, function: &Function) -> bool {
        function
            .owner
            .is_some_and(|class| self.project.extends_jdk(class))
    }

    /// The library gives some of the JDK's classes parents that they do not have in Java, so an object of
    /// one is not cast to the class that declares its method.
    fn as_declared_in_java<'e>(&self, object: &'e Expr) -> &'e Expr {
        match (&object.kind, &object.ty) {
            (
                ExprKind::Convert {
                    value,
                    is_written: false,
                },
                Type::Class(ancestor),
            ) if let Type::Class(class) = value.ty
                && self.project.extends_jdk(class)
                && self.program.is_subclass(class, *ancestor) =>
            {
                value
            }
            _ => object,
        }
    }

    /// Writes `super`, with the interface that leads to `owner` if the parent class does not.
    fn super_of(&self, owner: ClassId) -> Code {
        let program = self.program;
        let inherits = |&class: &ClassId| program.is_subclass(class, owner);
        let class = self
            .class
            .map(|class| &program[class])
            .filter(|class| !class.parent.iter().any(inherits));
        match class.and_then(|class| class.interfaces.iter().copied().find(inherits)) {
            Some(interface) => Code::atom(self.type_name(&Type::Class(interface))).field("super"),
            None => Code::atom("super"),
        }
    }

    /// Java looks no further than the current class once that has a method of the name.
    fn has_method(&self, name: &str) -> bool {
        let Some(class) = self.class else {
            return false;
        };
        let lineage = std::iter::once(&class).chain(&self.program[class].ancestors);
        let mut functions = lineage.flat_map(|&class| &self.program[class].functions);
        matches!(name, "equals" | "hashCode" | "toString")
            || self.project.extends_jdk(class)
            || functions.any(|&id| self.project.names.function(id) == name)
    }

    pub fn constructor_arguments(
        &mut self,
        id: FuncId,
        args: &[Expr],
        is_delegation: bool,
    ) -> String {
        let (function, names) = (&self.program[id], &self.project.names);
        // With one argument, null would also fit the constructor that data files use.
        let is_exact = names.is_overloaded(id, args.len())
            || self.has_unlisted_overloads(function)
            || args
                .last()
                .is_some_and(|last| matches!(last.kind, ExprKind::Null));
        let mut params = function.params.iter();
        let after = args.first().map_or(0, |first| first.span.start);
        let text = self.separated(after, args, |this, arg| {
            let write = |this: &mut Self| this.argument(arg, is_exact);
            let value = if is_delegation {
                this.without_statements(&arg.ty, write)
            } else {
                write(this)
            };
            let is_in_cell = params
                .next()
                .is_some_and(|&param| is_passed_in_cell(this.program, function, param));
            if is_in_cell {
                this.new_cell(&arg.ty, &value)
            } else {
                value
            }
        });
        text + &", (Void) null".repeat(names.dummy_parameters(id))
    }

    /// Writes a value where no statement can precede it. If it needs temporaries, it is wrapped in
    /// a lambda that declares them.
    pub fn without_statements(
        &mut self,
        ty: &Type,
        write: impl FnOnce(&mut Self) -> String,
    ) -> String {
        self.scoped(|this| {
            let value = write(this);
            if this.temporaries.is_empty() {
                return value;
            }
            let supplier = this.type_name(&Type::func(Vec::new(), ty.clone()));
            format!(
                "(({supplier}) () -> {}).call()",
                layout::braced(&format!("{}return {value};", this.temporaries))
            )
        })
    }

    /// Declares parameters. Returns their names, and the statements that put the captured ones into
    /// cells.
    pub fn parameters(
        &mut self,
        params: &[LocalId],
        is_given_cell: impl Fn(LocalId) -> bool,
    ) -> (Vec<String>, String) {
        let mut cells = String::new();
        let mut name = |id: LocalId| {
            let local = &self.program[id];
            if is_given_cell(id) || !local.is_shared() {
                return self.declare(id, is_given_cell(id));
            }
            let given = self.fresh_variable(&format!(
                "{}Given",
                self.project.names.variable(&local.name)
            ));
            cells += &format!("{};\n", self.cell_declaration(id, &given));
            given
        };
        (params.iter().map(|&id| name(id)).collect(), cells)
    }

    pub fn lambda(&mut self, lambda: &Lambda) -> Code {
        let text = self.scoped(|this| {
            let (names, cells) = this.parameters(&lambda.params, |_| false);
            let head = if let [name] = &names[..] {
                name.clone()
            } else {
                format!("({})", names.join(", "))
            };
            let body = &lambda.body;
            if let [only] = &body.statements[..]
                && only.span == body.span
                && let StmtKind::Return(Some(value)) | StmtKind::Expr(value) = &only.kind
            {
                let is_void = matches!(only.kind, StmtKind::Expr(_));
                let value = if is_void {
                    this.effect(value)
                } else {
                    this.target_typed(value).text
                };
                if cells.is_empty() && this.temporaries.is_empty() {
                    return format!("{head} -> {value}");
                }
                let (place, verb) = (
                    this.place(only.span.start),
                    if is_void { "" } else { "return " },
                );
                return format!(
                    "{head} -> {}",
                    layout::braced(&format!("{cells}{}{place}{verb}{value};", this.temporaries))
                );
            }
            let outer = std::mem::replace(&mut this.function, "a lambda".to_owned());
            let block = this.block_after(&cells, body);
            this.function = outer;
            format!(
                "{head} -> {block}{}",
                this.place(body.span.end.saturating_sub(1))
            )
        });
        Code::new(Precedence::Assignment, text)
    }
}
