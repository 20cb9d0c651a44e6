//! RoboScript's compiler, virtual machine and JNI bridge.
//!
//! The modules are shared with the `roboscript` binary and are not a stable Rust API. The
//! supported interfaces are the language, the command line and the Java classes.

#[doc(hidden)]
pub mod api;
mod bridge;
#[doc(hidden)]
pub mod bytecode;
mod check;
#[doc(hidden)]
pub mod compile;
#[doc(hidden)]
pub mod diagnostic;
#[doc(hidden)]
pub mod index;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod source;
#[doc(hidden)]
pub mod syntax;
#[doc(hidden)]
pub mod typed;
#[doc(hidden)]
pub mod vm;
