//! Colours, with the values that `java.awt.Color` has.

use super::{Call, NativeFunction};
use crate::compiler::fault::Fault;
use crate::engine::bytecode::builtins::{ColourFn, Native};
use crate::engine::bytecode::numbers::{Word, colour_word};
use crate::engine::vm::error::Fallible;

const SOLID: u32 = 0xFF00_0000;
/// A darker shade has this much of each part.
const SHADE: f64 = 0.7;

pub(super) fn function(function: ColourFn) -> NativeFunction {
    match function {
        ColourFn::FromInts => |call| call.compose(|word| word as i32, Fault::IntColourOutOfRange),
        ColourFn::FromFloats => |call| {
            let scaled = |word| (f64::from(f32::from_word(word) * 255.0) + 0.5) as i32;
            call.compose(scaled, Fault::FloatColourOutOfRange)
        },
        ColourFn::FromRgb => |call| Ok(colour_word(SOLID | call.get::<i32>(0) as u32)),
        ColourFn::FromHsb => |call| Ok(from_hsb(call.get(0), call.get(1), call.get(2))),
        ColourFn::Alpha => |call| Ok(call.argb()?[0].into()),
        ColourFn::Red => |call| Ok(call.argb()?[1].into()),
        ColourFn::Green => |call| Ok(call.argb()?[2].into()),
        ColourFn::Blue => |call| Ok(call.argb()?[3].into()),
        ColourFn::Argb => |call| Ok(i32::from_be_bytes(call.argb()?).to_word()),
        ColourFn::Darker => |call| call.shaded(|part| (f64::from(part) * SHADE) as u8),
        // A component below 3 would never grow.
        ColourFn::Brighter => |call| match call.argb()? {
            [_, 0, 0, 0] => call.shaded(|_| 3),
            _ => call.shaded(|part| {
                if part == 0 {
                    0
                } else {
                    (f64::from(part.max(3)) / SHADE) as u8
                }
            }),
        },
        ColourFn::Named(_) => |call| match call.signature.callee.native() {
            Some(Native::Colour(ColourFn::Named(rgb))) => Ok(colour_word(SOLID | rgb)),
            _ => unreachable!("this function was chosen by the same callee"),
        },
    }
}

impl Call<'_> {
    fn argb(&self) -> Fallible<[u8; 4]> {
        Ok((self.object(0)? as u32).to_be_bytes())
    }

    fn compose(&self, part_of: fn(u64) -> i32, out_of_range: Fault) -> Fallible<u64> {
        let mut rgba = [u8::MAX; 4];
        for (part, &word) in rgba.iter_mut().zip(self.arguments) {
            *part = u8::try_from(part_of(word)).map_err(|_| out_of_range.clone())?;
        }
        Ok(colour_word(u32::from_be_bytes(rgba).rotate_right(8)))
    }

    fn shaded(&self, change: fn(u8) -> u8) -> Fallible<u64> {
        let [alpha, red, green, blue] = self.argb()?;
        Ok(colour_word(u32::from_be_bytes([
            alpha,
            change(red),
            change(green),
            change(blue),
        ])))
    }
}

fn from_hsb(hue: f32, saturation: f32, brightness: f32) -> u64 {
    let sixths = (hue - hue.floor()) * 6.0;
    let fraction = sixths - sixths.floor();
    let [low, falling, rising] =
        [1.0, fraction, 1.0 - fraction].map(|share| brightness * (1.0 - saturation * share));
    let parts = match sixths as i32 {
        _ if saturation == 0.0 => [brightness; 3],
        0 => [brightness, rising, low],
        1 => [falling, brightness, low],
        2 => [low, brightness, rising],
        3 => [low, falling, brightness],
        4 => [rising, low, brightness],
        5 => [brightness, low, falling],
        _ => [0.0; 3],
    };
    let [red, green, blue] = parts.map(|part| (part * 255.0 + 0.5) as i32 as u32);
    colour_word(SOLID | red << 16 | green << 8 | blue)
}
