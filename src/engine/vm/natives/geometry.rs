//! `vec` and `rect`, beyond what the instructions do.

use super::{Call, Native};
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

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key {
        "#divide" => |call| {
            call.heap
                .new_parts(call.parts::<2>(0).map(|part| part / call.get::<f64>(1)))
        },
        "vec#normalized()" => |call| {
            let [x, y] = call.parts(0);
            let length = (x * x + y * y).sqrt();
            call.heap.new_parts(if length == 0.0 {
                [x, y]
            } else {
                [x / length, y / length]
            })
        },
        "vec#project(double,double)" => |call| {
            let ([x, y], (east, north), distance) =
                (call.parts(0), libm::sincos(call.get(1)), call.get::<f64>(2));
            call.heap
                .new_parts([x + east * distance, y + north * distance])
        },
        "rect(double,double,double,double)" => |call| {
            call.heap
                .new_parts([0, 1, 2, 3].map(|number| call.get(number)))
        },
        "rect#center()" => |call| {
            let [x, y, width, height] = call.parts(0);
            call.heap.new_parts([x + width / 2.0, y + height / 2.0])
        },
        "rect#contains(vec)" => |call| call.contains(call.parts(1)),
        "rect#contains(double,double)" => |call| call.contains([call.get(1), call.get(2)]),
        "rect#inset(double)" => |call| {
            let ([x, y, width, height], margin) = (call.parts(0), call.get::<f64>(1));
            call.heap.new_parts([
                x + margin,
                y + margin,
                width - 2.0 * margin,
                height - 2.0 * margin,
            ])
        },
        "rect#clamp(vec)" => |call| {
            let ([left, bottom, width, height], [x, y]) = (call.parts(0), call.parts(1));
            call.heap.new_parts([
                min(max(x, left), left + width),
                min(max(y, bottom), bottom + height),
            ])
        },
        _ => return None,
    })
}
