//! `vec` and `rect`, beyond what the instructions do.

use super::{Call, NativeFunction};
use crate::engine::bytecode::builtins::GeometryFn;
use crate::engine::bytecode::numbers::{Word, max, min};
use crate::engine::vm::error::Fallible;

impl Call<'_> {
    fn parts<const N: usize>(&self, number: usize) -> [f64; N] {
        self.heap.parts(self.get(number))
    }

    fn contains(&self, [x, y]: [f64; 2]) -> Fallible<u64> {
        let [left, bottom, width, height] = self.parts(0);
        Ok((x >= left && x <= left + width && y >= bottom && y <= bottom + height).to_word())
    }
}

pub(super) fn function(function: GeometryFn) -> NativeFunction {
    match function {
        GeometryFn::DivideVec => |call| {
            call.heap
                .new_parts(call.parts::<2>(0).map(|part| part / call.get::<f64>(1)))
        },
        GeometryFn::Normalized => |call| {
            let [x, y] = call.parts(0);
            let length = (x * x + y * y).sqrt();
            call.heap.new_parts(if length == 0.0 {
                [x, y]
            } else {
                [x / length, y / length]
            })
        },
        GeometryFn::NewRect => |call| {
            call.heap
                .new_parts([0, 1, 2, 3].map(|number| call.get(number)))
        },
        GeometryFn::Center => |call| {
            let [x, y, width, height] = call.parts(0);
            call.heap.new_parts([x + width / 2.0, y + height / 2.0])
        },
        GeometryFn::ContainsVec => |call| call.contains(call.parts(1)),
        GeometryFn::ContainsPoint => |call| call.contains([call.get(1), call.get(2)]),
        GeometryFn::Inset => |call| {
            let ([x, y, width, height], margin) = (call.parts(0), call.get::<f64>(1));
            call.heap.new_parts([
                x + margin,
                y + margin,
                width - 2.0 * margin,
                height - 2.0 * margin,
            ])
        },
        GeometryFn::Clamp => |call| {
            let ([left, bottom, width, height], [x, y]) = (call.parts(0), call.parts(1));
            call.heap.new_parts([
                min(max(x, left), left + width),
                min(max(y, bottom), bottom + height),
            ])
        },
    }
}
