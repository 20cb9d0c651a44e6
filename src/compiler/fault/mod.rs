//! What can go wrong while a script runs, worded once for both back ends.
//!
//! The engine builds a `Fault` and asks for its wording. The Java back end generates one method
//! from each of the `TEMPLATES`, which come from the same declarations.

mod exception;
mod misuse;
mod template;

pub use exception::Exception;
pub use misuse::Misuse;
pub use template::{Piece, Template, pieces};

use crate::compiler::diagnostic::{Problem, Wording};

/// Declares `Fault` and `TEMPLATES`. The texts are format strings that name the variant's fields.
macro_rules! faults {
    (@optional) => { None };
    (@optional $value:expr) => { Some($value) };
    ($(
        $(#[$doc:meta])*
        $name:ident $({ $($field:ident: $ty:ty),+ })? => $message:literal $(, help: $help:literal)?;
    )*) => {
        /// A run-time error, without its place.
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub enum Fault {
            $($(#[$doc])* $name $({ $($field: $ty),+ })?,)*
        }

        /// The declaration of every fault.
        pub const TEMPLATES: &[Template] = &[$(
            Template {
                name: stringify!($name),
                fields: &[$($(stringify!($field)),+)?],
                message: $message,
                help: faults!(@optional $($help)?),
            },
        )*];

        impl Problem for Fault {
            fn wording(self) -> Wording {
                match self {$(
                    Fault::$name $({ $($field),+ })? => {
                        Wording::error(format!($message))$(.help(format!($help)))?
                    }
                )*}
            }
        }
    };
}

/// The kind of thing that an index or a range was applied to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sequence {
    Array,
    List,
    String,
}

impl std::fmt::Display for Sequence {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Sequence::Array => "an array",
            Sequence::List => "a list",
            Sequence::String => "a string",
        })
    }
}

faults! {
    // Null values and arithmetic.

    /// `expression` is an excerpt of the source.
    Null { expression: String } => "`{expression}` is null",
        help: "give it a value before it is used, or test it with `!= null`";
    UnnamedNull => "a value here is null",
        help: "give it a value before it is used, or test it with `!= null`";
    DivisionByZero => "division by zero",
        help: "a whole number cannot be divided by 0; test the divisor first";

    // Arrays, lists, maps and strings.

    IndexOutside { index: i32, sequence: Sequence, length: usize, last: usize } =>
        "index {index} is outside {sequence} of length {length}",
        help: "the first index is 0 and the last is {last}";
    IndexOutsideEmpty { index: i32, sequence: Sequence } =>
        "index {index} is outside {sequence} of length 0",
        help: "it is empty, so no index is allowed";
    /// Java 8 does not tell the length.
    IndexOutsideUnknownLength { index: i32, sequence: Sequence } =>
        "index {index} is outside {sequence}";
    RangeOutside { start: i64, end: i64, sequence: Sequence, length: usize } =>
        "the range from {start} up to {end} is not within {sequence} of length {length}";
    NegativeLength { length: i64 } => "a length cannot be negative, and this one is {length}";
    /// A built-in's argument is at fault, and not the size of a new array.
    NegativeCount { count: i64 } => "a length cannot be negative, and this one is {count}";
    EmptyList => "the list is empty", help: "test with `isEmpty()` first";
    ListResizedInLoop => "the list's size was changed while this loop went through it",
        help: "collect the changes and make them after the loop, or use `removeIf`";
    ListResizedInSort => "the list's size was changed while it was being sorted";
    NullInSort => "an element is null, so they cannot be sorted";
    /// `key` is an excerpt, in quotation marks if it is a string.
    MissingKey { key: String } => "the map has no key {key}",
        help: "test with `containsKey`, or use `getOrDefault`";

    // Conversions. A script's text arrives here as an excerpt in quotation marks.

    BadCast { actual: String, wanted: String } =>
        "cannot cast a value of type `{actual}` to `{wanted}`",
        help: "test with `instanceof` first";
    WrongElement { actual: String } => "this array cannot hold a value of type `{actual}`",
        help: "it was made with a narrower type of element than its variable has";
    UnknownEnumConstant { ty: String, name: String } => "`{ty}` has no constant named {name}";
    NotAnInt { text: String } => "{text} is not an `int`";
    NotALong { text: String } => "{text} is not a `long`";
    NotANumber { text: String } => "{text} is not a number";
    BadRadix { radix: i32 } => "the base must be from 2 to 36, not {radix}";
    IntColourOutOfRange => "a colour's parts must be from 0 to 255";
    FloatColourOutOfRange =>
        "a colour's parts must be from 0.0 to 1.0, or whole numbers from 0 to 255";

    // Printing, formatting and splitting text.

    TooDeepToPrint { limit: usize } => "cannot print a value that is nested more than {limit} deep",
        help: "an array may be holding itself";
    UnknownFormat { specifier: String } =>
        "`{specifier}` is not a format that `String.format` knows",
        help: "`%d` is a whole number, `%.2f` a decimal, `%s` anything, and `%%` a percent sign";
    FormatLacksValue { specifier: String } => "`{specifier}` has no value to show";
    FormatTypeMismatch { specifier: String, ty: String } =>
        "`{specifier}` cannot show a value of type `{ty}`";
    UnknownSplitPattern { pattern: String } => "`split` does not know the pattern {pattern}",
        help: "put `\\\\` before any of `. | ? * + ( ) [ ] {{ }} ^ $` that is meant as itself, \
               as in `split(\"\\\\.\")`";

    // Assertions.

    AssertionFailed => "assertion failed";
    AssertionFailedWith { message: String } => "assertion failed: {message}";
    /// `comparison` shows the values of both operands.
    ComparisonFailed { comparison: String } => "assertion failed: `{comparison}` is false";
    ComparisonFailedWith { message: String, comparison: String } =>
        "assertion failed: {message} (`{comparison}` is false)";

    // Exceptions that the script throws.

    Uncaught { class: String } => "uncaught `{class}`";
    UncaughtWith { class: String, message: String } => "uncaught `{class}`: {message}";

    // Data files and messages.

    DataFromLaterVersion => "this data is in a format from a later RoboScript",
        help: "update RoboScript to read it";
    DataDamaged => "the data is damaged, or was not written by RoboScript";
    DataTooLarge { mebibytes: usize } =>
        "a value that is saved or sent may take at most {mebibytes} MiB";
    DataTooDeep { limit: usize } =>
        "a value that is saved or sent may be nested at most {limit} deep",
        help: "it must not contain itself";
    UnsavableType { ty: String } => "a value of type `{ty}` cannot be saved or sent";

    UnsavableInObject => "a list or a map cannot be saved or sent as an `Object`",
        help: "put it in a field of a class of your own, and save an object of that class";

    // Calls of the host.

    TurnBeforeRound { call: &'static str } => "`{call}` takes a turn, which is not allowed here",
        help: "the round has not begun; move this call to `main`";
    TurnInCondition { call: &'static str } => "`{call}` takes a turn, which is not allowed here",
        help: "a condition only looks; move this call into the rule's block";
    ArgumentTooLong { limit: usize } => "this call takes a length of at most {limit}";
    TooManyConditions { limit: usize } => "the script has made {limit} conditions in one round",
        help: "add each custom event once, at the start of `main`";
    /// The host has refused a call or stopped the script, and gives its own reason.
    Host { message: String } => "{message}";

    // Limits on memory, work and output.

    CallsTooDeep { limit: usize } => "more than {limit} calls are in progress at once",
        help: "a function that calls itself needs a case in which it stops";
    /// Java's stack has overflowed, at a depth that is not known.
    StackOverflow => "too many calls are in progress at once",
        help: "a function that calls itself needs a case in which it stops";
    HeapLimit { mebibytes: usize } => "the script needs more than its {mebibytes} MiB of memory",
        help: "look for a list, map or string that only grows, or an array that is too large";
    /// Java's heap is full. It has no limit for one script.
    OutOfMemory => "the script ran out of memory",
        help: "look for a list, map or string that only grows, or an array that is too large";
    InstructionLimit { millions: u64 } =>
        "the script has run {millions} million instructions without taking a turn",
        help: "a loop must end, or call something that takes a turn, such as `execute()` or \
               `ahead(100)`";
    CallTooLong => "this call would take too long", help: "give it less text or fewer elements";
    OutputLimit { limit: usize } => "the script has printed more than {limit} characters",
        help: "look for a loop that prints and never ends";
    TurnOutputLimit { limit: usize } =>
        "the script has printed more than {limit} characters in one turn",
        help: "look for a loop that prints and never ends";
}
