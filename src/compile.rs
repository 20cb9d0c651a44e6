//! The front door of the compiler: from a script's bytes to a checked program.

use crate::diagnostic::Diagnostic;
use crate::source::Sources;
use crate::typed::Program;

/// Gives the bytes of a module by its path from the script's folder (`lib/gun.rs`), or why not.
pub type ReadModule<'a> = dyn FnMut(&str) -> Result<Vec<u8>, String> + Send + 'a;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// A whole robot, which needs `main`.
    Robot,
    /// A file that may be a module or a set of tests.
    Library,
    /// As `Library`, and every name's meaning is recorded for an editor.
    Editor,
}

#[derive(Debug)]
pub struct Analysis {
    pub sources: Sources,
    /// In order of file and position.
    pub diagnostics: Vec<Diagnostic>,
    /// Fit for a back end only if there are no errors.
    pub program: Program,
    pub index: crate::index::Index,
}

impl Analysis {
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

/// Parses and checks a script and its modules. `name` is the path that messages show.
/// Call it, and any pass over its result, inside `with_large_stack`.
pub fn analyze(name: &str, bytes: &[u8], read: &mut ReadModule<'_>, purpose: Purpose) -> Analysis {
    todo!("{name} {bytes:?} {:?} {purpose:?}", read(""))
}

/// The paths of the modules that one file imports, without the bundled ones.
pub fn imported_paths(bytes: &[u8]) -> Vec<String> {
    todo!("{bytes:?}")
}

/// Runs `work` on a thread whose stack holds the deepest tree that the limits allow.
pub fn with_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> std::io::Result<T> {
    const STACK_BYTES: usize = 64 << 20;
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work)?;
        Ok(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
