//! Errors in reading a script's files and following its imports.

use super::{Problem, Wording};
use crate::compiler::limits;
use crate::compiler::source::{BinaryKind, DecodeError, LegacyEncoding};
use std::fmt;

#[derive(Clone, Copy, Debug)]
pub enum FileProblem<'a> {
    Undecodable(DecodeError),
    NotUtf8(LegacyEncoding),
    TooManyBytes,
    TooManyFiles,
    /// Each module in `chain` imports the next, and the last one imports `module` again.
    ImportCycle {
        chain: &'a [String],
        module: &'a str,
    },
    /// `script` is the name of the script's file without its extension.
    UnreadableModule {
        file: &'a str,
        reason: &'a str,
        script: &'a str,
    },
    /// An unreadable module has the name of a bundled one.
    MissingStdPrefix {
        file: &'a str,
        reason: &'a str,
        module: &'a str,
    },
    UnknownBundledModule {
        name: &'a str,
        meant: Option<&'a str>,
        available: &'a [&'a str],
    },
}

impl Problem for FileProblem<'_> {
    fn wording(self) -> Wording {
        let unreadable = |file: &str, reason: &str| {
            Wording::error(format!("cannot read the module {file}: {reason}"))
        };
        match self {
            Self::Undecodable(error) => Wording::error(error.to_string()),
            Self::NotUtf8(encoding) => {
                Wording::warning(encoding.to_string()).help(encoding.remedy())
            }
            Self::TooManyBytes => Wording::error(format!(
                "a script and its modules may have {} MiB in all, and this file passes that",
                limits::SOURCE_BYTES >> 20
            )),
            Self::TooManyFiles => Wording::error(format!(
                "a robot may have {} files, and this is one more",
                limits::FILES
            )),
            Self::ImportCycle { chain, module } => {
                let chain = chain.join(" -> ");
                Wording::error(format!(
                    "these files import each other: {chain} -> {module}"
                ))
                .help("move what they share into a third module")
            }
            Self::UnreadableModule { file, .. } if let Some(help) = python_module(file) => {
                let name = file.trim_end_matches(".rs");
                Wording::error(format!("there is no module called `{name}`"))
                    .help(format!("remove this line; {help}"))
            }
            Self::UnreadableModule {
                file,
                reason,
                script,
            } => unreadable(file, reason).help(format!(
                "a module's path starts in the folder of {script}.rs"
            )),
            Self::MissingStdPrefix {
                file,
                reason,
                module,
            } => unreadable(file, reason).help(format!(
                "for the bundled module, write `import std.{module};`"
            )),
            Self::UnknownBundledModule {
                name,
                meant,
                available,
            } => {
                let help = match meant {
                    Some(meant) => format!("did you mean `std.{meant}`?"),
                    None => format!("the bundled modules are: {}", available.join(", ")),
                };
                Wording::error(format!("there is no bundled module called `{name}`")).help(help)
            }
        }
    }
}

/// Says what takes the place of a module that Python's programmers import by habit.
fn python_module(file: &str) -> Option<&'static str> {
    Some(match file.strip_suffix(".rs")? {
        "random" | "Random" => "`random()` and `randomInt(n)` are built in",
        "math" | "Math" | "cmath" | "numpy" => {
            "`sqrt(x)`, `sin(x)`, `abs(x)`, `PI` and the rest of `Math` are built in"
        }
        "time" | "datetime" => "`getTime()` counts the turns, and `doNothing()` lets one pass",
        "robocode" | "robot" | "turtle" => "the robot's calls, such as `ahead(100)`, are built in",
        "collections" | "typing" => "`List<T>` and `Map<K, V>` are built in",
        "os" | "sys" | "io" | "json" | "pickle" => {
            "`println`, `readText`, `writeText`, `readData` and `writeData` are built in"
        }
        _ => return None,
    })
}

impl LegacyEncoding {
    pub fn remedy(self) -> String {
        match self {
            Self::DamagedUtf8 { line, .. } => {
                format!("retype that character on line {line}, and save the file as UTF-8")
            }
            Self::Western => "save it as UTF-8".to_owned(),
            Self::Other(name) => format!("open it as {name} in your editor, and save it as UTF-8"),
        }
    }
}

impl fmt::Display for LegacyEncoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DamagedUtf8 { byte, line } => write!(
                f,
                "the byte 0x{byte:02X} on line {line} is not UTF-8, so this whole file was read as Windows-1252"
            ),
            Self::Western => write!(f, "this file is not UTF-8, so it was read as Windows-1252"),
            Self::Other(name) => write!(
                f,
                "this file is not UTF-8, so it was read as Windows-1252, but it looks like {name}"
            ),
        }
    }
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            DecodeError::Binary(kind) => {
                let kind = match kind {
                    BinaryKind::Zip => {
                        "a binary file (a jar, a zip or a word processor's document)"
                    }
                    BinaryKind::JavaClass => "a binary file (a compiled Java class)",
                    BinaryKind::RichText => "a rich text document",
                    BinaryKind::Pdf => "a PDF document",
                    BinaryKind::Unknown => "a binary file",
                };
                write!(f, "this is {kind}, not a plain text file")
            }
            DecodeError::Utf32 => write!(f, "this file is saved as UTF-32; save it as UTF-8"),
            DecodeError::Malformed { line } => write!(
                f,
                "line {line} has bytes that are not in the file's encoding; save it as UTF-8"
            ),
        }
    }
}

impl std::error::Error for DecodeError {}
