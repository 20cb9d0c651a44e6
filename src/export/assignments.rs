//! Writes assignments, compound assignments, `++` and `--`.

use super::code::{Code, Precedence};
use super::writer::Writer;
use crate::compiler::api::Builtin;
use crate::compiler::typed::*;

/// The target of an assignment. `write` evaluates its subexpressions, and `read` reuses them.
struct Target {
    read: Code,
    write: Store,
}

enum Store {
    /// The code goes on the left of `=`.
    Assign(Code),
    /// The value is stored by a method of a list or a map.
    Element {
        container: Code,
        index: Code,
        method: &'static str,
    },
}

impl Writer<'_> {
    /// Writes an assignment, a compound assignment, `++` or `--`, and any other expression as it
    /// is.
    pub fn assignment(&mut self, expr: &Expr, is_used: bool) -> Code {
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
                    self.target_typed(value)
                };
                if let (true, Store::Assign(place)) = (is_native, &write) {
                    return Code::effect(
                        Precedence::Assignment,
                        format!("{place} {}= {operand}", op.symbol()),
                    );
                }
                let result = self.operation(*op, (&read, ty), " ", (&operand, &value.ty));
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
                    Store::Assign(place) if *is_prefix => {
                        Code::effect(Precedence::Prefix, format!("{sign}{sign}{place}"))
                    }
                    Store::Assign(place) => {
                        Code::effect(Precedence::Postfix, format!("{place}{sign}{sign}"))
                    }
                    Store::Element { .. } => {
                        let result = Code::new(Precedence::Sum, format!("{read} {sign} 1"));
                        let result = if matches!(target.ty, Type::Char | Type::Byte | Type::Short) {
                            result.cast(&target.ty.builtin_name())
                        } else {
                            result
                        };
                        // `set` and `put` give the old value, as `x++` does.
                        write.with(&result.text, is_used && *is_prefix)
                    }
                }
            }
            _ => self.standalone(expr),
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
                    .field_receiver(object, *id)
                    .map(|code| self.evaluated_once(code, &owner, "object", is_saved))
                    .unzip();
                Target {
                    read: self.read_field(self.field(again, *id), *id),
                    write: Store::Assign(self.field(first, *id)),
                }
            }
            ExprKind::Index(container, index) => {
                let (ty, container_code, index_code) = (
                    &container.ty,
                    self.receiver(container),
                    self.target_typed(index),
                );
                let (container, same_container) =
                    self.evaluated_once(container_code, ty, "container", is_saved);
                let (index, same_index) =
                    self.evaluated_once(index_code, &index.ty, "index", is_saved);
                let write = match ty {
                    Type::List(_) => Store::Element {
                        container,
                        index,
                        method: "set",
                    },
                    Type::Map(..) => Store::Element {
                        container,
                        index,
                        method: "put",
                    },
                    _ => Store::Assign(self.element(ty, &container, &index)),
                };
                Target {
                    read: self.element(ty, &same_container, &same_index),
                    write,
                }
            }
            _ => {
                let place = self.standalone(target);
                Target {
                    read: place.clone(),
                    write: Store::Assign(place),
                }
            }
        }
    }

    /// Returns the code for a value's first use and for its second, which reads a temporary if the
    /// value `is_saved`.
    fn evaluated_once(
        &mut self,
        code: Code,
        ty: &Type,
        stem: &str,
        is_saved: bool,
    ) -> (Code, Code) {
        if !is_saved {
            return (code.clone(), code);
        }
        let name = self.temporary(stem, ty);
        (
            Code::effect(Precedence::Assignment, format!("{name} = {code}")),
            Code::atom(name),
        )
    }
}

impl Store {
    fn with(&self, value: &str, gives_new_value: bool) -> Code {
        let space = if value.starts_with('\n') { "" } else { " " };
        match self {
            Store::Assign(place) => {
                Code::effect(Precedence::Assignment, format!("{place} ={space}{value}"))
            }
            Store::Element {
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

/// Tells whether evaluating this twice, its operands aside, is the same as evaluating it once.
fn is_repeatable(expr: &Expr) -> bool {
    use ExprKind::*;
    match &expr.kind {
        Literal | Null | Local(_) | Global(_) | Field(..) | EnumConstant(..) | Index(..) => true,
        Unary(..) | Binary(..) | Conditional(..) | Convert { .. } | InstanceOf(..) => true,
        Api(id, _) => {
            id.entry().is_field
                || matches!(
                    id.entry().builtin,
                    Some(
                        Builtin::ListSize
                            | Builtin::MapSize
                            | Builtin::StringLength
                            | Builtin::VecLength
                            | Builtin::EnumOrdinal
                    )
                )
        }
        _ => expr.constant.is_some(),
    }
}
