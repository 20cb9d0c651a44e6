//! The resumable virtual machine. It does no I/O: it stops and asks its host.

mod host;

pub use host::*;
