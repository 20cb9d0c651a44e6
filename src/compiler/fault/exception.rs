//! The classes of exception as which a script catches faults.

use super::{Fault, Sequence};
use crate::compiler::diagnostic::Problem;

/// Declares `Exception`. Each has its name in Java, and its parent if that is among them.
macro_rules! exceptions {
    ($($name:ident = $java:literal, $parent:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Exception {
            $($name,)*
        }

        impl Exception {
            pub const ALL: &[Exception] = &[$(Exception::$name,)*];

            /// Returns the `jdk_name` of the library's class.
            pub fn jdk_name(self) -> &'static str {
                match self {
                    $(Exception::$name => $java,)*
                }
            }

            pub fn parent(self) -> Option<Exception> {
                use Exception::*;
                match self {
                    $($name => $parent,)*
                }
            }
        }
    };
}

exceptions! {
    Throwable = "java.lang.Throwable", None;
    Error = "java.lang.Error", Some(Throwable);
    Assertion = "java.lang.AssertionError", Some(Error);
    Checked = "java.lang.Exception", Some(Throwable);
    Runtime = "java.lang.RuntimeException", Some(Checked);
    NullPointer = "java.lang.NullPointerException", Some(Runtime);
    Arithmetic = "java.lang.ArithmeticException", Some(Runtime);
    Index = "java.lang.IndexOutOfBoundsException", Some(Runtime);
    ArrayIndex = "java.lang.ArrayIndexOutOfBoundsException", Some(Index);
    StringIndex = "java.lang.StringIndexOutOfBoundsException", Some(Index);
    NegativeArraySize = "java.lang.NegativeArraySizeException", Some(Runtime);
    ArrayStore = "java.lang.ArrayStoreException", Some(Runtime);
    ClassCast = "java.lang.ClassCastException", Some(Runtime);
    IllegalArgument = "java.lang.IllegalArgumentException", Some(Runtime);
    NumberFormat = "java.lang.NumberFormatException", Some(IllegalArgument);
    IllegalState = "java.lang.IllegalStateException", Some(Runtime);
    NoSuchElement = "java.util.NoSuchElementException", Some(Runtime);
    ConcurrentModification = "java.util.ConcurrentModificationException", Some(Runtime);
}

impl Exception {
    pub fn named(jdk_name: &str) -> Option<Exception> {
        Exception::ALL
            .iter()
            .copied()
            .find(|it| it.jdk_name() == jdk_name)
    }
}

impl Fault {
    /// Returns what `getMessage()` gives a script that catches the fault.
    pub fn exception_message(&self) -> String {
        let index_outside =
            |index: i32, length: usize| format!("Index {index} out of bounds for length {length}");
        match *self {
            // The JVM raises these itself in the portable form, so they have its words.
            Fault::DivisionByZero => "/ by zero".to_owned(),
            Fault::NegativeLength { length } => length.to_string(),
            Fault::IndexOutside {
                index,
                sequence: Sequence::Array,
                length,
                ..
            } => index_outside(index, length),
            Fault::IndexOutsideEmpty {
                index,
                sequence: Sequence::Array,
            } => index_outside(index, 0),
            _ => self.clone().wording().message,
        }
    }

    /// Returns the class as which a script may catch the fault. A limit has none.
    pub fn exception(&self) -> Option<Exception> {
        use Fault::*;
        Some(match self {
            Null { .. } | UnnamedNull | NullInSort | MissingKey { .. } => Exception::NullPointer,
            DivisionByZero => Exception::Arithmetic,
            IndexOutside { sequence, .. }
            | IndexOutsideEmpty { sequence, .. }
            | IndexOutsideUnknownLength { sequence, .. }
            | RangeOutside { sequence, .. } => match sequence {
                Sequence::Array => Exception::ArrayIndex,
                Sequence::List => Exception::Index,
                Sequence::String => Exception::StringIndex,
            },
            NegativeLength { .. } => Exception::NegativeArraySize,
            EmptyList => Exception::NoSuchElement,
            ListResizedInLoop | ListResizedInSort => Exception::ConcurrentModification,
            BadCast { .. } => Exception::ClassCast,
            WrongElement { .. } => Exception::ArrayStore,
            NotAnInt { .. } | NotALong { .. } | NotANumber { .. } | BadRadix { .. } => {
                Exception::NumberFormat
            }
            UnknownEnumConstant { .. }
            | IntColourOutOfRange
            | FloatColourOutOfRange
            | UnknownFormat { .. }
            | FormatLacksValue { .. }
            | FormatTypeMismatch { .. }
            | UnknownSplitPattern { .. }
            | NegativeCount { .. }
            | DataTooLarge { .. }
            | DataTooDeep { .. }
            | UnsavableType { .. }
            | UnsavableInObject => Exception::IllegalArgument,
            TooDeepToPrint { .. } | DataFromLaterVersion | DataDamaged => Exception::IllegalState,
            AssertionFailed
            | AssertionFailedWith { .. }
            | ComparisonFailed { .. }
            | ComparisonFailedWith { .. } => Exception::Assertion,
            Uncaught { .. }
            | UncaughtWith { .. }
            | TurnBeforeRound { .. }
            | TurnInCondition { .. }
            | ArgumentTooLong { .. }
            | TooManyConditions { .. }
            | Host { .. }
            | CallsTooDeep { .. }
            | StackOverflow
            | HeapLimit { .. }
            | OutOfMemory
            | InstructionLimit { .. }
            | CallTooLong
            | OutputLimit { .. }
            | TurnOutputLimit { .. } => return None,
        })
    }
}
