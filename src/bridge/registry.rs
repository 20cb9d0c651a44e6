//! Keeps the live sessions under handles that are never reused, and limits their total memory.

use super::session::Session;
use anyhow::{Context, Result, anyhow};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub type Handle = i64;

const MAX_SESSIONS: usize = 256;
/// Once all scripts' heaps come to this, only those within an equal share of it may grow.
const SHARED_HEAP_BYTES: usize = 1 << 30;

struct Registry {
    last_handle: Handle,
    sessions: BTreeMap<Handle, Arc<Mutex<Session>>>,
}

fn registry() -> MutexGuard<'static, Registry> {
    static REGISTRY: Mutex<Registry> = Mutex::new(Registry {
        last_handle: 0,
        sessions: BTreeMap::new(),
    });
    REGISTRY.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Opens a session, unless there are too many.
pub fn open() -> Option<Handle> {
    let mut registry = registry();
    if registry.sessions.len() == MAX_SESSIONS {
        return None;
    }
    registry.last_handle += 1;
    let handle = registry.last_handle;
    registry
        .sessions
        .insert(handle, Arc::new(Mutex::new(Session::new(handle))));
    log::debug!("opened session {handle}; {} live", registry.sessions.len());
    Some(handle)
}

pub fn close(handle: Handle) {
    // The lock is held throughout, so that the two figures in the log belong to one moment.
    let mut registry = registry();
    if let Some(session) = registry.sessions.remove(&handle) {
        drop(session);
        let (live, bytes) = (registry.sessions.len(), HEAP_IN_USE.load(Ordering::Relaxed));
        log::debug!("closed session {handle}; {live} live, with {bytes} bytes of heap");
    }
}

/// A session that has panicked stays poisoned, so nothing runs on its half-changed state.
pub fn with_session<T>(handle: Handle, work: impl FnOnce(&mut Session) -> Result<T>) -> Result<T> {
    let session = registry()
        .sessions
        .get(&handle)
        .cloned()
        .context("this script's battle is over")?;
    let mut session = session
        .lock()
        .map_err(|_| anyhow!("RoboScript failed earlier in this battle"))?;
    work(&mut session)
}

/// Robocode tells a robot that the battle has ended, but not when its last handler has run. The
/// end of the robot's thread is the first moment when its session is surely unused.
pub fn close_when_this_thread_ends(handle: Handle) {
    struct Closer(Vec<Handle>);

    impl Drop for Closer {
        fn drop(&mut self) {
            // A panic in a thread's destructor would abort the JVM.
            let _ = std::panic::catch_unwind(|| self.0.iter().copied().for_each(close));
        }
    }

    thread_local! {
        static CLOSER: RefCell<Closer> = const { RefCell::new(Closer(Vec::new())) };
    }
    CLOSER.with_borrow_mut(|closer| {
        if !closer.0.contains(&handle) {
            closer.0.push(handle);
        }
    });
}

static HEAP_IN_USE: AtomicUsize = AtomicUsize::new(0);

/// One session's part of all scripts' heaps.
#[derive(Default)]
pub struct HeapShare {
    bytes: usize,
}

impl HeapShare {
    /// Records the heap's size, and tells whether the script may keep that much.
    pub fn update(&mut self, bytes: usize) -> bool {
        let before = std::mem::replace(&mut self.bytes, bytes);
        if bytes <= before {
            if bytes < before {
                HEAP_IN_USE.fetch_sub(before - bytes, Ordering::Relaxed);
            }
            return true;
        }
        let growth = bytes - before;
        let total = HEAP_IN_USE.fetch_add(growth, Ordering::Relaxed) + growth;
        total <= SHARED_HEAP_BYTES || bytes <= SHARED_HEAP_BYTES / MAX_SESSIONS
    }
}

impl Drop for HeapShare {
    fn drop(&mut self) {
        self.update(0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sessions_are_limited_and_a_closed_or_invented_handle_is_refused() {
        let handles: Vec<Handle> = std::iter::from_fn(open).collect();
        assert_eq!(handles.len(), MAX_SESSIONS);
        let is_live = |handle: Handle| with_session(handle, |_| Ok(())).is_ok();
        assert!(is_live(handles[0]) && !is_live(0) && !is_live(-1) && !is_live(i64::MAX));

        let first = handles[0];
        std::thread::spawn(move || close_when_this_thread_ends(first))
            .join()
            .unwrap();
        let replacement = open().unwrap();
        assert!(!handles.contains(&replacement) && !is_live(first));

        let panicked =
            std::panic::catch_unwind(|| with_session::<()>(replacement, |_| panic!("on purpose")));
        assert!(panicked.is_err() && !is_live(replacement) && is_live(handles[1]));
    }

    #[test]
    fn when_memory_is_short_only_small_heaps_may_grow() {
        let (mut large, mut small) = (HeapShare::default(), HeapShare::default());
        assert!(large.update(SHARED_HEAP_BYTES));
        assert!(!large.update(SHARED_HEAP_BYTES + 1));
        assert!(small.update(SHARED_HEAP_BYTES / MAX_SESSIONS));
        assert!(!small.update(SHARED_HEAP_BYTES / MAX_SESSIONS + 1));
        drop(large);
        assert!(small.update(64 << 20));
    }
}
