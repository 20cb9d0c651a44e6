//! Calls of the API table. The busiest built-ins are instructions of their own.

use super::Generator;
use super::routines::Task;
use crate::compiler::api::{Entry, Kind, Owner};
use crate::compiler::typed::{Expr, ExprKind, Type};
use crate::engine::bytecode::layout::{LIST_SIZE, MAP_SIZE};
use crate::engine::bytecode::{BuiltIn, Instruction, Keys, Op, Register, TypeId};

/// The instruction that does all of an entry, with its `n` if it has one.
fn single_instruction(entry: &Entry) -> Option<(Op, Option<usize>)> {
    let is_whole = entry.result.is_integral();
    Some(match (entry.owner, entry.name) {
        (Owner::Static("Math"), "min") => (if is_whole { Op::Min } else { Op::MinD }, None),
        (Owner::Static("Math"), "max") => (if is_whole { Op::Max } else { Op::MaxD }, None),
        (Owner::Static("Math"), "abs") if !is_whole => (Op::AbsD, None),
        (Owner::Static("Math"), "abs") if entry.result == Type::Int => (Op::AbsI, None),
        (Owner::Static("Math"), "sqrt") => (Op::SqrtD, None),
        (Owner::Member("Array" | "String"), "length") => (Op::Length, None),
        (Owner::Member("String"), "charAt") => (Op::CharAt, None),
        (Owner::Member("List"), "get") => (Op::GetItem, None),
        (Owner::Member("List"), "size") => (Op::GetField, Some(LIST_SIZE)),
        (Owner::Member("Map"), "size") => (Op::GetField, Some(MAP_SIZE)),
        (Owner::Global, "vec") => (Op::NewVec, None),
        (Owner::Member("vec" | "rect"), "x") => (Op::Part, Some(1)),
        (Owner::Member("vec" | "rect"), "y") => (Op::Part, Some(2)),
        (Owner::Member("rect"), "width") => (Op::Part, Some(3)),
        (Owner::Member("rect"), "height") => (Op::Part, Some(4)),
        (Owner::Member("vec"), "angleTo") => (Op::AngleTo, None),
        (Owner::Member("vec"), "dot") => (Op::Dot, None),
        (Owner::Member("vec"), "distanceSq") => (Op::DistanceSq, None),
        _ => return None,
    })
}

impl<'a> Generator<'a> {
    pub(super) fn api(
        &mut self,
        expr: &Expr,
        entry: &'static Entry,
        args: &'a [Expr],
        to: Register,
    ) {
        if entry.kind == Kind::Pure && self.open_coded(expr, entry, args, to) {
            return;
        }
        let first = match args {
            [only] => self.value(only),
            _ => self.in_a_row(args),
        };
        let types: Vec<TypeId> = args.iter().map(|arg| self.type_id(&arg.ty)).collect();
        let result = self.type_id(&expr.ty);
        self.at(expr.span, args);
        if entry.kind != Kind::Pure {
            self.host_calls.insert(entry.id);
            let (number, _) = self.built_ins.insert_full(BuiltIn {
                key: &entry.key,
                arguments: types.into(),
                result,
            });
            let op = match (entry.steady, args) {
                (None, _) => Op::Host,
                (_, []) => Op::Steady,
                _ => Op::SteadyOf,
            };
            self.emit_all(
                op,
                to,
                first,
                entry.steady.unwrap_or(0),
                number as u64 | u64::from(entry.id.0) << 32,
            );
        } else if entry.name == "format" && self.has_to_string {
            self.with_texts(["#objects to format", &entry.key], first, types, to);
        } else {
            self.built_in(&entry.key, (to, result), first, &types);
        }
    }

    /// Writes an entry without a call of a built-in, if it can.
    fn open_coded(
        &mut self,
        expr: &Expr,
        entry: &'static Entry,
        args: &'a [Expr],
        to: Register,
    ) -> bool {
        if let Some((op, number)) = single_instruction(entry) {
            let values = self.values(args);
            self.at(expr.span, args);
            self.emit(
                op,
                to,
                values[0],
                number.map_or(values[values.len() - 1], |number| number as u16),
            );
            return true;
        }
        match (entry.owner, entry.name, args) {
            (Owner::Static("Math"), "pow", [base, exponent]) => {
                let base = self.value_before(base, [exponent]);
                self.power(base, exponent, to);
            }
            (Owner::Static("Math"), "clamp", _) => {
                let (values, raised) = (self.values(args), self.temporary());
                let (max, min) = if expr.ty.is_integral() {
                    (Op::Max, Op::Min)
                } else {
                    (Op::MaxD, Op::MinD)
                };
                self.emit(max, raised, values[0], values[1]);
                self.emit(min, to, raised, values[2]);
            }
            (Owner::Member("vec"), "length" | "distance", _) => {
                let values = self.values(args);
                self.emit(
                    if args.len() == 1 {
                        Op::Dot
                    } else {
                        Op::DistanceSq
                    },
                    to,
                    values[0],
                    values[args.len() - 1],
                );
                self.emit(Op::SqrtD, to, to, 0);
            }
            (Owner::Member("List"), "add", [list, item]) => {
                let is_handle = self.is_on_heap(&item.ty);
                let (list, item) = self.pair(list, item);
                self.at(expr.span, args);
                self.emit_k(Op::Push, item, list, is_handle.into());
                self.set(to, 1);
            }
            (Owner::Member("List"), "set", _) => {
                let (values, old) = (self.values(args), self.temporary());
                self.at(expr.span, args);
                self.emit(Op::GetItem, old, values[0], values[1]);
                self.emit(Op::SetItem, values[2], values[0], values[1]);
                self.copy(to, old);
            }
            _ if matches!(
                entry.key.as_str(),
                "List#remove(int)" | "vec#project(double,double)"
            ) =>
            {
                let (values, arguments) = (
                    self.values(args),
                    args.iter().map(|arg| self.type_id(&arg.ty)).collect(),
                );
                let built_in = BuiltIn {
                    key: &entry.key,
                    arguments,
                    result: self.type_id(&expr.ty),
                };
                self.at(expr.span, args);
                let op = if entry.name == "remove" {
                    Op::Pop
                } else {
                    Op::Project
                };
                self.with_fallback(
                    op,
                    to,
                    [values[0], values[1], values[args.len() - 1]],
                    Keys::Words,
                    built_in,
                );
            }
            (
                Owner::Member("Map"),
                "get" | "getOrDefault" | "put" | "remove" | "containsKey",
                _,
            ) => {
                let values = self.values(args);
                self.at(expr.span, args);
                self.map_call(&entry.key, &args[0].ty, &values, to);
            }
            (Owner::Static("Arrays"), "toString" | "deepToString", [text]) => self.store(text, to),
            (_, _, [sequence, .., _]) if let Some(task) = Task::of(entry) => {
                let first = self.in_a_row(args);
                for (register, arg) in [
                    (first, sequence),
                    (first + args.len() as u16 - 1, &args[args.len() - 1]),
                ] {
                    self.at(expr.span, [arg]);
                    self.emit(Op::NotNull, register, 0, 0);
                }
                let ty = self.type_id(&sequence.ty);
                self.call_routine(task, ty, first, to);
            }
            (_, _, [_] | [_, _]) if expr.ty.is_primitive() && entry.params.len() == args.len() => {
                if !entry.params.iter().all(|param| param.ty.is_primitive()) {
                    return false;
                }
                let values = self.values(args);
                self.at(expr.span, []);
                self.scalar(&entry.key, to, values[0], values[args.len() - 1]);
            }
            _ => return false,
        }
        true
    }

    /// Uses an instruction if one can compare the keys.
    pub(super) fn map_call(
        &mut self,
        key: &'static str,
        map: &Type,
        values: &[Register],
        to: Register,
    ) {
        let Type::Map(key_type, value_type) = map else {
            unreachable!("the checker has found a map")
        };
        let types = [map, key_type, value_type].map(|ty| self.type_id(ty));
        let keys = match **key_type {
            Type::String => Some(Keys::Strings),
            Type::Float | Type::Double => Some(Keys::Decimals),
            Type::Boolean
            | Type::Char
            | Type::Int
            | Type::Long
            | Type::Enum(_)
            | Type::Class(_) => Some(Keys::Words),
            _ => None,
        };
        let Some(keys) = keys else {
            let first = self.frame.top;
            values.iter().for_each(|&value| _ = self.copied(value));
            return self.built_in(key, (to, types[2]), first, &types[..values.len()]);
        };
        let (op, value) = match key {
            "Map#containsKey(K)" => (Op::HasKey, 0),
            "Map#get(K)" if value_type.is_nullable() => (Op::GetKeyOr, self.loaded(0)),
            "Map#get(K)" => (Op::GetKey, 0),
            "Map#getOrDefault(K,V)" => (Op::GetKeyOr, values[2]),
            "Map#put(K,V)" => (Op::PutKey, values[2]),
            _ => (Op::RemoveKey, 0),
        };
        let built_in = BuiltIn {
            key,
            arguments: types[..values.len()].into(),
            result: types[2],
        };
        self.with_fallback(op, to, [values[0], values[1], value], keys, built_in);
    }

    fn with_fallback(
        &mut self,
        op: Op,
        to: Register,
        [b, c, r]: [Register; 3],
        keys: Keys,
        built_in: BuiltIn,
    ) {
        let (number, _) = self.built_ins.insert_full(built_in);
        self.emit_all(op, to, b, c, Instruction::with_fallback(r, keys, number));
    }

    /// The size of the collection or string that an `isEmpty()` asks about.
    pub(super) fn size_if_asked_empty(&mut self, expr: &'a Expr) -> Option<Register> {
        let ExprKind::Api(id, args) = &expr.kind else {
            return None;
        };
        let object = args
            .first()
            .filter(|_| id.entry().name == "isEmpty" && id.entry().kind == Kind::Pure)?;
        let (value, size) = (self.value(object), self.temporary());
        self.at(expr.span, args);
        self.emit(
            if object.ty == Type::String {
                Op::Length
            } else {
                Op::GetField
            },
            size,
            value,
            LIST_SIZE as u16,
        );
        Some(size)
    }

    pub(super) fn scalar(&mut self, key: &'static str, to: Register, a: Register, b: Register) {
        let (number, _) = self.scalars.insert_full(key);
        self.emit_all(Op::Scalar, to, a, b, number as u64);
    }

    /// Built-ins cannot call `toString`. So the first lists the objects that it would print, a routine
    /// replaces each by its text, and the second gets those as one more argument. The arguments must
    /// be in the newest registers.
    pub(super) fn with_texts(
        &mut self,
        keys: [&'static str; 2],
        first: Register,
        mut types: Vec<TypeId>,
        to: Register,
    ) {
        let objects = self.type_id(&Type::array(Type::Object));
        let texts = self.scoped(Self::temporary);
        self.built_in(keys[0], (texts, objects), first, &types);
        self.call_routine(Task::Texts, objects, texts, texts);
        types.push(objects);
        self.built_in(keys[1], (to, TypeId::STRING), first, &types);
    }
}
