//! The built-ins whose Java depends on the types that they are used with.

use super::{ApiCall, Arguments};
use crate::compiler::typed::{BinaryOp, Comparison, Type};
use crate::export::code::{self, Code, Precedence};
use crate::export::expressions::is_compared_by_content;
use crate::export::helpers::{Fixed, Helper, TypeKind};
use crate::export::types::is_value_object;
use crate::export::writer::Writer;

fn element_of(ty: &Type) -> &Type {
    ty.element()
        .expect("the checker has made this an array or a list")
}

pub(super) fn map_get(writer: &mut Writer, call: ApiCall) -> Code {
    let map = writer.receiver(&call.args[0]);
    let key = writer.target_typed(&call.args[1]);
    writer.element(&call.args[0].ty, &map, &key)
}

/// These calls return the old value, which Java has as null where a script has a zero `vec`.
pub(super) fn update_map(writer: &mut Writer, call: ApiCall) -> Code {
    let old_value = writer.same_name(call, Arguments::TargetTyped);
    if is_value_object(&call.expr.ty) {
        Code::call(
            format!("{}.orZero", writer.type_name(&call.expr.ty)),
            old_value,
        )
    } else {
        old_value
    }
}

/// A list of objects does not know its elements' class, so it is handed an empty array of it.
pub(super) fn list_to_array(writer: &mut Writer, call: ApiCall) -> Code {
    let ty = &call.expr.ty;
    if element_of(ty).is_primitive() {
        return writer.same_name(call, Arguments::TargetTyped);
    }
    let empty = writer.array_of_sizes(ty, &[Code::atom("0")]);
    writer.receiver(&call.args[0]).method("toArray", empty)
}

pub(super) fn map_view(writer: &mut Writer, call: ApiCall) -> Code {
    if !writer.project.first_only.contains(call.expr) {
        return writer.same_name(call, Arguments::TargetTyped);
    }
    let method = if call.entry.name == "keySet" {
        "firstKeys"
    } else {
        "firstValues"
    };
    writer.receiver(&call.args[0]).method(method, "")
}

/// A comparison's operands are kept in temporaries, so that a failure can show them.
pub(super) fn assertion(writer: &mut Writer, call: ApiCall) -> Code {
    let mut arguments = match Comparison::of(&call.args[0]) {
        None => writer.standalone(&call.args[0]).text,
        Some(Comparison { op, left, right }) => {
            let [(left_name, left_code), (right_name, right_code)] =
                [("left", left), ("right", right)].map(|(stem, operand)| {
                    let name = writer.temporary(stem, &operand.ty);
                    let code = Code::effect(
                        Precedence::Assignment,
                        format!("{name} = {}", writer.target_typed(operand)),
                    );
                    (name, code)
                });
            let condition = match (op, is_compared_by_content(left, right)) {
                (BinaryOp::Equal, true) => writer.same_values(left, right, (left_code, right_code)),
                (BinaryOp::NotEqual, true) => writer
                    .same_values(left, right, (left_code, right_code))
                    .prefixed('!'),
                _ => writer.operation(op, (&left_code, &left.ty), " ", (&right_code, &right.ty)),
            };
            format!(
                "{condition}, {left_name}, \"{}\", {right_name}",
                op.symbol()
            )
        }
    };
    if let Some(message) = call.args.get(1) {
        arguments += &format!(", {}", writer.standalone(message));
    }
    writer.class(Fixed::Assertions).method("check", arguments)
}

pub(super) fn copy_range(writer: &mut Writer, call: ApiCall) -> Code {
    let copy = writer.expand("@Ranges.copyOf($0, $1, $2)", call, Arguments::Standalone);
    writer.zero_filled(copy, &call.expr.ty)
}

/// Java cannot search an array of booleans.
pub(super) fn search_array(writer: &mut Writer, call: ApiCall) -> Code {
    match element_of(&call.args[0].ty) {
        Type::Boolean => writer.expand("@Ranges.search($0, $1)", call, Arguments::Standalone),
        _ => writer.same_name(call, Arguments::Standalone),
    }
}

pub(super) fn copy_array(writer: &mut Writer, call: ApiCall) -> Code {
    let copy = writer.same_name(call, Arguments::Standalone);
    writer.zero_filled(copy, &call.expr.ty)
}

/// Java cannot sort an array of booleans.
pub(super) fn sort_array(writer: &mut Writer, call: ApiCall) -> Code {
    let items = &call.args[0];
    if *element_of(&items.ty) != Type::Boolean {
        return writer.same_name(call, Arguments::Standalone);
    }
    writer
        .class(Fixed::Values)
        .method("sort", writer.standalone(items))
}

/// Java cannot sort an array of a primitive type by a function, so the list's sort is used.
pub(super) fn sort_array_by(writer: &mut Writer, call: ApiCall) -> Code {
    let items = &call.args[0];
    writer.note_dereference(items);
    let element = element_of(&items.ty);
    let witness =
        code::angle_brackets((!element.is_primitive()).then(|| writer.type_name(element)));
    let arguments = writer.arguments(call.expr.span.start, call.args, false);
    writer
        .class(Helper::List(TypeKind::of(element)))
        .method(&format!("{witness}sort"), arguments)
}

pub(super) fn enum_values(writer: &mut Writer, call: ApiCall) -> Code {
    Code::atom(writer.type_name(element_of(&call.expr.ty))).method("values", "")
}

/// Java's own `valueOf` would not find a constant that was renamed.
pub(super) fn enum_value_of(writer: &mut Writer, call: ApiCall) -> Code {
    let constants = Code::atom(writer.type_name(&call.expr.ty)).method("values", "");
    let name = writer.target_typed(&call.args[0]);
    writer
        .class(Fixed::Values)
        .method("constant", format!("{constants}, {name}"))
}
