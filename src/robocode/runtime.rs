//! Builds the runtime jar, and the classes that a robot needs to call it.

use super::{Toolchain, properties};
use crate::storage::cache;
use crate::storage::files::Files;
use crate::storage::{files, jar};
use anyhow::Result;
use roboscript::export::glue;
use std::path::PathBuf;

/// This entry of the jar identifies its build, so that two builds can be compared whichever
/// compiler made their classes.
pub const STAMP: &str = "roboscript/runtime/build.properties";

/// Compiles the classes that go into every robot jar that uses the runtime.
pub fn robot_library(tools: &Toolchain) -> Result<PathBuf> {
    tools.compile(&files::from_texts(glue::library_sources()), &[])
}

/// Tells whether these class files are those of a robot that uses the runtime.
pub fn is_needed_by(content: &Files) -> bool {
    const MENTION: &[u8] = b"roboscript/RoboScriptRobot";
    let mentions = |bytes: &[u8]| bytes.windows(MENTION.len()).any(|window| window == MENTION);
    content.contains_key("roboscript/RoboScriptRobot.class")
        || content
            .iter()
            .any(|(path, bytes)| path.ends_with(".class") && mentions(bytes))
}

struct Contents {
    sources: Files,
    resources: Files,
    digest: String,
}

impl Contents {
    fn embedded() -> Contents {
        let sources = files::from_texts(glue::runtime_sources());
        let resources = Files::from_iter(runtime_resources());
        let digest = files::digest_files(sources.iter().chain(&resources));
        Contents {
            sources,
            resources,
            digest,
        }
    }
}

/// Returns the path of this release's runtime jar in the cache, and builds it if it is missing.
pub fn jar(tools: &Toolchain) -> Result<PathBuf> {
    let Contents {
        sources,
        mut resources,
        digest,
    } = Contents::embedded();
    cache::store(&format!("runtime/{digest}/{}", glue::RUNTIME_JAR), || {
        resources.extend(jar::read(&tools.compile(&sources, &[])?, |_| true)?);
        let protocol = glue::PROTOCOL.to_string();
        let stamp = [
            ("version", env!("CARGO_PKG_VERSION")),
            ("protocol", &protocol),
            ("digest", &digest),
        ];
        resources.insert(STAMP.to_owned(), properties::format(stamp).into_bytes());
        jar::pack_uncompressed(&resources)
    })
}

/// Identifies the runtime that this binary carries, whichever Java compiler builds its classes.
pub fn digest() -> String {
    Contents::embedded().digest
}

/// Returns the runtime jar's files that are not classes.
fn runtime_resources() -> Vec<(String, Vec<u8>)> {
    let library = include_bytes!(env!("EMBEDDED_LIBRARY"));
    vec![(
        "roboscript/runtime/native-library".to_owned(),
        library.to_vec(),
    )]
}
