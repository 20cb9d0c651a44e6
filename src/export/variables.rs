//! Writes the names of variables and fields, and the expressions that change them.

use super::code::{Code, Level};
use super::expressions::operation;
use super::writer::{Writer, is_generic, is_value_object};
use crate::compiler::source::FileId;
use crate::compiler::typed::*;

/// Something that is read and then changed. Its parts are evaluated by `write`, and only named by `read`.
struct Target {
    read: Code,
    write: Write,
}

enum Write {
    /// What goes on the left of `=`.
    Assign(Code),
    /// A list and an index, or a map and a key.
    Element {
        container: Code,
        index: Code,
        method: &'static str,
    },
}

impl Writer<'_> {
    pub fn local(&self, id: LocalId) -> Code {
        match self
            .variables
            .iter()
            .rfind(|variable| variable.id == Some(id))
        {
            None => Code::atom("this"),
            Some(variable) if !variable.is_in_cell => Code::atom(&variable.name),
            Some(variable) if is_generic(&self.program[id].ty) => {
                Code::atom(format!("{}.value", variable.name))
            }
            Some(variable) => Code::atom(format!("{}[0]", variable.name)),
        }
    }

    /// The class that holds a static member.
    pub fn owner_name(&self, owner: Option<ClassId>, file: FileId) -> String {
        owner.map_or_else(
            || self.project.names.module(file).to_owned(),
            |class| self.type_name(&Type::Class(class)),
        )
    }

    pub fn global(&self, id: GlobalId) -> Code {
        let global = &self.program[id];
        if self.project.is_in_interface(id) {
            return Code::atom(self.owner_name(None, global.span.file))
                .field(&self.project.moved_name(id));
        }
        let name = self.project.names.variable(&global.name);
        let is_near = match global.owner {
            Some(_) => global.owner == self.class,
            None => {
                global.span.file == self.file && self.count_variables(self.class, &global.name) == 0
            }
        };
        if is_near && !self.has_variable(&name) {
            return Code::atom(name);
        }
        Code::atom(self.owner_name(global.owner, global.span.file)).field(&name)
    }

    /// How many fields of this name a class has or inherits, static or not.
    fn count_variables(&self, class: Option<ClassId>, name: &str) -> usize {
        let owners = self
            .project
            .member_owners
            .get(name)
            .map_or(&[][..], Vec::as_slice);
        owners
            .iter()
            .filter(|&&owner| class.is_some_and(|class| self.program.is_subclass(class, owner)))
            .count()
    }

    /// The object whose field this is, or `None` where the field's name is enough.
    pub fn holder(&mut self, object: &Expr, id: FieldId) -> Option<Code> {
        let (field, code) = (&self.program[id], self.receiver(object));
        let class = if let Type::Class(class) = object.ty {
            Some(class)
        } else {
            None
        };
        if class != Some(field.owner)
            && (field.is_private || self.count_variables(class, &field.name) > 1)
        {
            return Some(code.cast(&self.type_name(&Type::Class(field.owner))));
        }
        let is_hidden =
            self.is_in_initialiser || self.has_variable(&self.project.names.variable(&field.name));
        (is_hidden || !self.is_implied_this(object)).then_some(code)
    }

    pub fn is_implied_this(&self, object: &Expr) -> bool {
        self.class.is_some_and(
            |class| matches!(object.kind, ExprKind::Local(id) if id == self.program[class].this),
        ) && !matches!(self.project.sources.text(object.span), "this" | "super")
    }

    pub fn field(&self, holder: Option<Code>, id: FieldId) -> Code {
        let name = self.project.names.variable(&self.program[id].name);
        holder.map_or_else(|| Code::atom(&name), |object| object.field(&name))
    }

    pub fn read_field(&self, place: Code, id: FieldId) -> Code {
        match &self.program[id] {
            field if is_value_object(&field.ty) && self.project.is_seen_unfinished(field.owner) => {
                Code::call(format!("{}.orZero", self.type_name(&field.ty)), place)
            }
            _ => place,
        }
    }

    /// An assignment, a compound assignment, `++` or `--`.
    pub fn change(&mut self, expr: &Expr, is_used: bool) -> Code {
        match &expr.kind {
            ExprKind::Assign(target, value) => {
                let write = self.target(target, false).write;
                let value = self.gap(target.span.end, value.span, " ") + &self.assigned(value);
                write.with(value.trim_start_matches(' '), is_used)
            }
            ExprKind::Compound {
                op,
                operation: ty,
                target,
                value,
            } => {
                let is_native =
                    *op != BinaryOp::Power && *ty != Type::Vec && !is_collection_element(target);
                let Target { read, write } = self.target(target, !is_native);
                let operand = if *ty == Type::String {
                    self.printable(value).0
                } else {
                    self.loose(value)
                };
                if let (true, Write::Assign(place)) = (is_native, &write) {
                    return Code::effect(
                        Level::Assignment,
                        format!("{place} {}= {operand}", op.symbol()),
                    );
                }
                let result = operation(*op, (&read, ty), " ", (&operand, &value.ty));
                let result = if *ty == target.ty {
                    result
                } else {
                    result.cast(&self.type_name(&target.ty))
                };
                write.with(&result.text, is_used)
            }
            ExprKind::Step {
                target,
                is_increment,
                is_prefix,
            } => {
                let Target { read, write } = self.target(target, is_collection_element(target));
                let sign = if *is_increment { '+' } else { '-' };
                match &write {
                    Write::Assign(place) if *is_prefix => {
                        Code::effect(Level::Prefix, format!("{sign}{sign}{place}"))
                    }
                    Write::Assign(place) => {
                        Code::effect(Level::Postfix, format!("{place}{sign}{sign}"))
                    }
                    Write::Element { .. } => {
                        let result = Code::new(Level::Sum, format!("{read} {sign} 1"));
                        let result = if target.ty == Type::Char {
                            result.cast("char")
                        } else {
                            result
                        };
                        // `set` and `put` give the old value, as `x++` does.
                        write.with(&result.text, is_used && *is_prefix)
                    }
                }
            }
            _ => self.exact(expr),
        }
    }

    fn target(&mut self, target: &Expr, is_written_twice: bool) -> Target {
        let mut has_effects = false;
        target.walk(&mut |node| {
            has_effects |= matches!(node, Node::Expr(expr) if !is_repeatable(expr));
            true
        });
        let is_saved = is_written_twice && has_effects;
        match &target.kind {
            ExprKind::Field(object, id) => {
                let owner = Type::Class(self.program[*id].owner);
                let (first, again) = self
                    .holder(object, *id)
                    .map(|code| self.once(code, &owner, "object", is_saved))
                    .unzip();
                Target {
                    read: self.read_field(self.field(again, *id), *id),
                    write: Write::Assign(self.field(first, *id)),
                }
            }
            ExprKind::Index(container, index) => {
                let (ty, container_code, index_code) =
                    (&container.ty, self.receiver(container), self.loose(index));
                let (container, same_container) =
                    self.once(container_code, ty, "container", is_saved);
                let (index, same_index) = self.once(index_code, &index.ty, "index", is_saved);
                let write = match ty {
                    Type::List(_) => Write::Element {
                        container,
                        index,
                        method: "set",
                    },
                    Type::Map(..) => Write::Element {
                        container,
                        index,
                        method: "put",
                    },
                    _ => Write::Assign(self.element(ty, &container, &index)),
                };
                Target {
                    read: self.element(ty, &same_container, &same_index),
                    write,
                }
            }
            _ => {
                let place = self.exact(target);
                Target {
                    read: place.clone(),
                    write: Write::Assign(place),
                }
            }
        }
    }

    /// The code for a value's first use and for its second.
    fn once(&mut self, code: Code, ty: &Type, stem: &str, is_saved: bool) -> (Code, Code) {
        if !is_saved {
            return (code.clone(), code);
        }
        let name = self.temporary(stem, ty);
        (
            Code::effect(Level::Assignment, format!("{name} = {code}")),
            Code::atom(name),
        )
    }
}

impl Write {
    fn with(&self, value: &str, gives_new_value: bool) -> Code {
        let space = if value.starts_with('\n') { "" } else { " " };
        match self {
            Write::Assign(place) => {
                Code::effect(Level::Assignment, format!("{place} ={space}{value}"))
            }
            Write::Element {
                container,
                index,
                method,
            } => container.method(
                if gives_new_value { "assign" } else { method },
                format!("{index},{space}{value}"),
            ),
        }
    }
}

fn is_collection_element(target: &Expr) -> bool {
    matches!(&target.kind, ExprKind::Index(container, _) if !matches!(container.ty, Type::Array(_)))
}

/// Whether doing this twice, its operands aside, is the same as doing it once.
fn is_repeatable(expr: &Expr) -> bool {
    use ExprKind::*;
    match &expr.kind {
        Literal | Null | Local(_) | Global(_) | Field(..) | EnumConstant(..) | Index(..) => true,
        Unary(..) | Binary(..) | Conditional(..) | Convert { .. } | InstanceOf(..) => true,
        Api(id, _) => {
            id.entry().is_field || matches!(id.entry().name, "size" | "length" | "ordinal")
        }
        _ => expr.constant.is_some(),
    }
}
