//! Code that is allowed but probably not what its author meant.

use crate::compiler::diagnostic::{Problem, Wording};
use std::fmt;

/// A likely mistake that does not stop the script from compiling.
pub enum Warning {
    UnusedVariable {
        name: String,
    },
    MisspeltHandler {
        name: String,
    },
    NeverCalled {
        name: String,
    },
    /// A robot's class has a method with a handler's name and other parameters.
    HandlerWithoutEvent {
        name: String,
        event: String,
    },
    /// A local variable has the name of the one on `line`, which keeps its first value for good.
    HidesUnsetVariable {
        name: String,
        line: usize,
    },
    SelfAssignment {
        name: String,
    },
    /// `reader` is the function or class in which a variable that is set on `line` is read.
    ReadBeforeSet {
        name: String,
        line: usize,
        reader: String,
    },
    /// The quotient is known if both operands are constants.
    WholeDivision {
        quotient: Option<i64>,
    },
    LiteralAsFloat {
        literal: String,
    },
    /// `view` is `keySet` or `values`.
    ChangeToCopy {
        view: &'static str,
    },
    CollectionsByIdentity {
        function: &'static str,
    },
    ComparisonWithoutTies,
    PollingLoop,
    AssignmentAsCondition,
    EmptyIf,
    LoopWithoutTurn,
    MixedAngleUnits,
    /// `converter` is absent when `function` is itself a conversion between the units.
    WrongAngleUnit {
        function: String,
        expected: AngleUnit,
        converter: Option<&'static str>,
    },
}

impl Problem for Warning {
    fn wording(self) -> Wording {
        match self {
            Self::UnusedVariable { name } => {
                Wording::warning(format!("the variable `{name}` is never used"))
                    .help("remove it, or start its name with `_` to keep it")
            }
            Self::MisspeltHandler { name } => Wording::warning(format!(
                "nothing calls `{name}`, and Robocode has no handler of that name"
            )),
            Self::NeverCalled { name } => Wording::warning(format!("nothing calls `{name}`")).help(match name.starts_with("on") {
                true => "Robocode calls only its own handlers, such as `onScannedRobot`; call this from one",
                false => "call it from `main` or a handler, or start its name with `_` to keep it",
            }),
            Self::HandlerWithoutEvent { name, event } => Wording::warning(format!("Robocode never calls this `{name}`, because it does not take the event")).help(format!("in a robot's class, write `public void {name}({event} e)`")),
            Self::HidesUnsetVariable { name, line } => Wording::warning(format!("this declares a second `{name}`, and nothing ever changes the one on line {line}")).help("to change that one, remove the type here"),
            Self::SelfAssignment { name } => Wording::warning(format!("this sets `{name}` to itself")).help(format!("to set a field of that name, write `this.{name} = {name};`")),
            Self::ReadBeforeSet { name, line, reader } => Wording::warning(format!("`{reader}` reads `{name}` here, before line {line} has set it")).help(format!("a script starts up from top to bottom; move `{name}` above this line")),
            Self::WholeDivision { quotient } => Wording::warning(match quotient {
                Some(quotient) => format!("dividing whole numbers drops the fraction, so this is {quotient}"),
                None => "dividing whole numbers drops the fraction before this becomes a decimal".to_owned(),
            }).help(match quotient {
                Some(_) => "write one of them as a decimal, as in `1.0 / 2`",
                None => "put `(double)` before the first number, or `(int)` around the whole if that is meant",
            }),
            Self::LiteralAsFloat { literal } => Wording::warning(format!("beside a `float`, `{literal}` is a `float`; Java would compute this as a `double`")).help(format!("write `{literal}d` for Java's result, or `{literal}f` to keep this one")),
            Self::ChangeToCopy { view } => Wording::warning(format!("`{view}()` gives a copy, so this does not change the map")).help("change the map itself, as in `for (var key : map.keySet()) { map.remove(key); }`"),
            Self::CollectionsByIdentity { function } => Wording::warning(format!("`{function}` finds only this very list or map, where Java finds any with the same contents")).help("compare the contents in a loop, or keep them in a string or a `vec`"),
            Self::ComparisonWithoutTies => Wording::warning("this comparison never gives 0, so equal items end up in no certain order").help("give 0 for equal items, as `Double.compare(a, b)` does"),
            Self::PollingLoop => Wording::warning("while this is false the loop takes no turn, so it stays false and the robot freezes").help("nothing moves and no handler runs until a turn passes; add `else { doNothing(); }`"),
            Self::AssignmentAsCondition => {
                Wording::warning("`=` assigns a value; it does not compare")
                    .help("write `==` to compare")
            }
            Self::EmptyIf => {
                Wording::warning("this `;` ends the `if`, so the code after it always runs")
                    .help("remove the `;`")
            }
            Self::LoopWithoutTurn => Wording::warning(
                "this loop never takes a turn, so the robot freezes until Robocode stops it",
            )
            .help(
                "`set...` calls only give orders; call `execute()` inside the loop to \
                 carry them out",
            ),
            Self::MixedAngleUnits => {
                Wording::warning("this mixes an angle in degrees with one in radians")
                    .help("use the `...Radians` form of both, or of neither")
            }
            Self::WrongAngleUnit {
                function,
                expected,
                converter,
            } => Wording::warning(format!(
                "`{function}` takes {expected}, but this looks like {}",
                expected.other()
            ))
            .help(match converter {
                Some(converter) => format!("convert it with `{converter}(...)`"),
                None => "it needs no converting".to_owned(),
            }),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AngleUnit {
    Degrees,
    Radians,
}

impl AngleUnit {
    fn other(self) -> AngleUnit {
        match self {
            AngleUnit::Degrees => AngleUnit::Radians,
            AngleUnit::Radians => AngleUnit::Degrees,
        }
    }
}

impl fmt::Display for AngleUnit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            AngleUnit::Degrees => "degrees",
            AngleUnit::Radians => "radians",
        })
    }
}
