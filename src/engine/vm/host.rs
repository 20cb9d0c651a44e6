//! The types that pass between the VM and the host that runs it.

use super::RuntimeError;
use crate::compiler::api::{ApiId, HostTypeId};
use crate::compiler::typed::FuncId;

/// A place where the host can start script code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntryPoint {
    /// Zeroes the per-round globals, then runs the initialisers and top-level statements.
    Startup,
    /// Runs only the initialisers not yet tried: those after one that failed, or new since a
    /// reload.
    Initialisers,
    Main,
    /// Runs every module's handler for this event, in order, with the event as the argument.
    Handler(ApiId),
    /// Evaluates the condition of the n-th `when` rule to a boolean.
    RuleCondition(u32),
    RuleBody(u32),
    /// A function value that the script gave to the host.
    Callback(u32),
    /// A top-level function without parameters, such as a test.
    Function(FuncId),
}

/// An object that lives in the host.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HostObject {
    /// The host's number for it. The VM hands this back once the script has dropped the object.
    pub slot: u32,
    pub ty: HostTypeId,
    /// This is the same for objects that `==` must find equal.
    pub identity: i64,
}

/// An argument or result of a host call. The VM checks what it is given against the API table.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// This is also the result of a `void` call.
    Null,
    Boolean(bool),
    Char(u16),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    String(Vec<u16>),
    Vec([f64; 2]),
    Rect([f64; 4]),
    /// `0xAARRGGBB`
    Color(u32),
    Host(HostObject),
    /// An array or a list.
    Sequence(Vec<Value>),
    /// A function value, kept alive until the host releases it or the round ends.
    Callback(u32),
    /// An `Object`, in the format of `docs/formats.md`.
    Data(Vec<u8>),
}

/// Why the VM stopped.
#[derive(Debug)]
pub enum Step {
    /// The innermost entry point returned.
    Finished(Value),
    /// The script waits for the host to answer this call.
    HostCall(ApiId),
    /// A slice of work is done, and the host may stop the script or go on.
    OutOfFuel,
    /// The innermost entry point failed, and its frames are gone.
    Error(Box<RuntimeError>),
}
