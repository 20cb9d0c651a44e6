//! Carries what the user should hear while work goes on, since this layer does not print.

use roboscript::compiler::Analysis;
use std::sync::Arc;

/// Something to tell the user that does not end the work in hand.
pub enum Notice<'a> {
    /// A script was compiled. It may have errors, warnings or neither.
    Compiled(&'a Analysis),
    /// The Java compiler refused an author's sources, with these messages.
    JavaErrors(&'a str),
    /// A slow step is starting.
    Status(&'a str),
    Warning(&'a str),
    /// A worker's JVM, or the native library in it, printed this line.
    JvmOutput(&'a str),
}

/// Passes notices to a callback, from any thread.
#[derive(Clone)]
pub struct Notifier(Arc<dyn Fn(Notice) + Send + Sync>);

impl Notifier {
    pub fn new(callback: impl Fn(Notice) + Send + Sync + 'static) -> Notifier {
        Notifier(Arc::new(callback))
    }

    pub fn send(&self, notice: Notice) {
        (self.0)(notice)
    }

    pub fn warn(&self, text: &str) {
        self.send(Notice::Warning(text))
    }
}
