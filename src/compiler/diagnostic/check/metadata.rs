//! Mistakes in the `package` and `extends` lines, and in the annotations that describe a robot.

use super::a;
use crate::compiler::diagnostic::{Problem, Wording};

/// Something that only some kinds of robot have.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum KindFeature {
    /// A call, a field or a handler.
    Member(&'static str),
    /// A function of a library class, which makes such a call.
    LibraryCall(String),
    Module(String),
    Rule,
    EventParameter,
}

/// A package, kind or annotation that Robocode could not use.
pub enum MetadataError {
    RootPackageTooLong {
        limit: usize,
    },
    PackageTooLong {
        limit: usize,
    },
    ReservedPackage {
        package: String,
    },
    InvalidPackagePart {
        part: String,
    },
    RepeatedAnnotation {
        name: String,
    },
    MarkerWithValue {
        name: String,
    },
    UnknownKind {
        name: String,
    },
    KindLacks {
        kind: &'static str,
        feature: KindFeature,
        needed: &'static str,
        mends_all: bool,
    },
    AnnotationNeedsText {
        name: String,
    },
    InvalidVersion {
        limit: usize,
    },
}

impl Problem for MetadataError {
    fn wording(self) -> Wording {
        match self {
            Self::RootPackageTooLong { limit } => Wording::error(format!(
                "Robocode ignores robots whose package starts with a name of more than \
                 {limit} characters"
            ))
            .help(USE_INITIALS),
            Self::PackageTooLong { limit } => {
                Wording::error(format!("this package name is longer than {limit} bytes"))
                    .help(USE_INITIALS)
            }
            Self::ReservedPackage { package } => Wording::error(format!(
                "Robocode does not load robots from the package `{package}`"
            ))
            .help(USE_INITIALS),
            Self::InvalidPackagePart { part } => {
                Wording::error(format!("`{part}` cannot be part of a package's name"))
                    .help(USE_INITIALS)
            }
            Self::RepeatedAnnotation { name } => {
                Wording::error(format!("`@{name}` is given twice"))
            }
            Self::MarkerWithValue { name } => {
                Wording::error(format!("`@{name}` stands alone, without a value"))
            }
            Self::UnknownKind { name } => {
                Wording::error(format!("`{name}` is not a kind of robot")).help(
                    "the kinds are `JuniorRobot`, `Robot`, `AdvancedRobot`, `TeamRobot` and \
                 `RateControlRobot`",
                )
            }
            Self::KindLacks {
                kind,
                feature,
                needed,
                mends_all,
            } => {
                let help = if mends_all {
                    format!("make the robot {} with `extends {needed}`", a(needed))
                } else {
                    format!(
                        "{} has it, but lacks other things that this script uses",
                        a(needed)
                    )
                };
                Wording::error(lack(&a(kind), feature)).help(help)
            }
            Self::AnnotationNeedsText { name } => {
                let example = if name == "version" { "1.2" } else { "..." };
                Wording::error(format!("`@{name}` takes one text in quotes"))
                    .help(format!("write `@{name}(\"{example}\")`"))
            }
            Self::InvalidVersion { limit } => {
                Wording::error("this version cannot be part of a robot's name").help(format!(
                    "use up to {limit} letters, digits, `.` and `-`, as in \
                     `@version(\"1.2-beta\")`"
                ))
            }
        }
    }
}

fn lack(robot: &str, feature: KindFeature) -> String {
    match feature {
        KindFeature::Member(name) => format!("{robot} has no `{name}`"),
        KindFeature::LibraryCall(name) => format!("{robot} cannot use `{name}`"),
        KindFeature::Module(path) => format!("{robot} lacks calls that `{path}` makes"),
        KindFeature::Rule => format!("{robot} cannot have `when` rules"),
        KindFeature::EventParameter => {
            format!(
                "the handlers of {robot} take no event; they read fields such as `scannedAngle`"
            )
        }
    }
}

const USE_INITIALS: &str = "authors usually use their initials, as in `package ab;`";
