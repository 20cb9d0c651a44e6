//! Checks scripts as they are saved during a battle, so that a mistake shows at once and not at the
//! next round.

use super::{diagnostics, terminal};
use crate::robocode::arena::Arena;
use crate::storage::files;
use crate::storage::script::{self, Script};
use roboscript::compiler::{Purpose, with_large_stack};
use std::collections::BTreeSet;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

const POLL_INTERVAL: Duration = Duration::from_millis(200);

/// Does `work`, and meanwhile reports each save of the scripts that the arena reloads.
pub fn report_during<T>(arena: &Arena, work: impl FnOnce() -> T) -> T {
    if !arena.options.reloads {
        return work();
    }
    let paths: BTreeSet<&PathBuf> = arena
        .entrants
        .iter()
        .flat_map(|entrant| &entrant.scripts)
        .collect();
    let mut watched: Vec<Watched> = paths.into_iter().map(|path| Watched::new(path)).collect();
    let (running, stopped) = mpsc::channel::<()>();
    let watch = move || {
        while stopped.recv_timeout(POLL_INTERVAL) == Err(RecvTimeoutError::Timeout) {
            watched.iter_mut().for_each(Watched::poll);
        }
    };
    std::thread::scope(|scope| {
        scope.spawn(|| with_large_stack(watch));
        // Dropping the sender ends the thread, even if `work` panics.
        let _running = running;
        work()
    })
}

/// The bytes of a script and of each of its modules, or `None` for a file that cannot be read.
type Contents = Vec<Option<Vec<u8>>>;

struct Watched {
    /// The script comes first, and then its modules.
    files: Vec<PathBuf>,
    checked: Contents,
    last_seen: Contents,
}

impl Watched {
    fn new(path: &Path) -> Watched {
        let mut watched = Watched {
            files: vec![path.to_owned()],
            checked: Vec::new(),
            last_seen: Vec::new(),
        };
        watched.check();
        watched
    }

    /// An editor may save in several steps, so a change counts once two polls have seen it.
    fn poll(&mut self) {
        let contents: Contents = self
            .files
            .iter()
            .map(|file| script::read_source(file).ok())
            .collect();
        let is_settled = contents == self.last_seen;
        self.last_seen = contents;
        if is_settled
            && self.last_seen != self.checked
            && let Some(script) = self.check()
        {
            report(&script);
        }
    }

    /// Compiles the script, and notes which files went into it.
    fn check(&mut self) -> Option<Script> {
        let script = Script::analyze(&self.files[0], Purpose::Robot).ok()?;
        self.files.truncate(1);
        self.checked = vec![Some(script.bytes.clone())];
        for (module, bytes) in &script.modules {
            self.files
                .push(files::join(files::folder_of(&script.path), module));
            self.checked.push(Some(bytes.clone()));
        }
        Some(script)
    }
}

fn report(script: &Script) {
    if std::io::stderr().is_terminal() {
        // The progress bar has left its line unfinished.
        terminal::note("");
    }
    diagnostics::print_all(&script.analysis.diagnostics, &script.analysis.sources);
    let name = script.path.file_name().unwrap_or_default().display();
    terminal::note(if script.analysis.has_errors() {
        format!("{name} was saved with errors. Its last good version fights until they are fixed.")
    } else {
        format!("{name} was saved, and takes effect at the next round.")
    });
}
