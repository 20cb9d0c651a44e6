//! Mistakes in the `package` line and in the annotations that describe a robot.

use crate::compiler::diagnostic::{Problem, Wording};

/// A package or annotation that Robocode could not use.
pub enum MetadataError {
    RootPackageTooLong { limit: usize },
    PackageTooLong { limit: usize },
    ReservedPackage { package: String },
    InvalidPackagePart { part: String },
    RepeatedAnnotation { name: String },
    DroidWithValue,
    AnnotationNeedsText { name: String },
    InvalidVersion { limit: usize },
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
            Self::DroidWithValue => Wording::error("`@droid` stands alone, without a value"),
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

const USE_INITIALS: &str = "authors usually use their initials, as in `package ab;`";
