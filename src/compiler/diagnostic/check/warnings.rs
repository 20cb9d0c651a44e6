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
    AssignmentAsCondition,
    EmptyIf,
    LoopWithoutTurn,
    MixedAngleUnits,
    /// `converter` is absent when `function` is itself a conversion between the units.
    WrongAngleUnit {
        function: &'static str,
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
