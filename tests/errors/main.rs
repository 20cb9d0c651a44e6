//! Tests what an author sees when a script is wrong, too large, or saved in an unusual way.

#[path = "../support/mod.rs"]
mod support;

mod command;
mod encodings;
mod limits;
mod mistakes;
mod robustness;

use roboscript::compiler::{self, Analysis, Purpose};

/// Compiles `Robot.rs`, which has no modules.
fn analyze(bytes: impl AsRef<[u8]>) -> Analysis {
    let bytes = bytes.as_ref();
    let mut no_modules = |_: &str| Err("there is no such file".to_owned());
    compiler::with_large_stack(|| {
        compiler::analyze("Robot.rs", bytes, &mut no_modules, Purpose::Robot)
    })
    .unwrap()
}

fn rendered(analysis: &Analysis) -> String {
    let texts: Vec<_> = analysis
        .diagnostics
        .iter()
        .map(|found| found.render(&analysis.sources, false))
        .collect();
    texts.join("\n\n")
}
