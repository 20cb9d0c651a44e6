//! What one script may use. The same in debug and release builds; `docs/limits.md` lists them.

/// Bytes in a script and its modules together, as saved.
pub const SOURCE_BYTES: usize = 2 << 20;
/// Files in one robot, the script itself included.
pub const FILES: usize = 256;
/// Depth of the syntax tree. Each bracket, chained operator and `else if` is one level.
pub const NESTING: usize = 500;
/// Expressions and statements in one function or top-level statement. Java caps a method's size.
pub const FUNCTION_SIZE: usize = 4_000;
/// Parameters of one function. Java allows 255 slots, and a `double` takes two.
pub const PARAMETERS: usize = 100;
/// A lambda's parameters and the outer variables that it uses, which Java passes as parameters too.
pub const LAMBDA_VARIABLES: usize = 120;
/// Different names, constants and lambdas in one file, which becomes one Java class.
pub const FILE_ITEMS: usize = 13_000;
/// UTF-8 bytes in one name. A class's name becomes part of a file's name.
pub const NAME_BYTES: usize = 100;
/// Array dimensions and nested `<>` in one type.
pub const TYPE_DEPTH: usize = 32;
/// Classes and interfaces that one class may inherit from, directly or not.
pub const ANCESTORS: usize = 64;
/// Classes, interfaces and enums in one robot.
pub const TYPES: usize = 2_000;
/// Fields and methods of one class, and constants of one enum.
pub const MEMBERS: usize = 1_000;
/// Functions of one name in one file or class.
pub const OVERLOADS: usize = 100;
/// Errors and warnings reported by one run.
pub const DIAGNOSTICS: usize = 100;

/// Arrays, collections and objects inside one another, in a value that is printed, saved or sent.
pub const VALUE_DEPTH: usize = 100;
/// Bytes in a value that is saved or sent, before compression.
pub const DATA_BYTES: usize = 8 << 20;

/// The limits that hold while a script runs.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// Calls in progress at once.
    pub call_depth: usize,
    /// Bytes of live objects, strings, arrays, collections and registers.
    pub heap_bytes: usize,
    /// Instructions between two turns; `None` outside a battle.
    pub instructions_per_turn: Option<u64>,
    /// Characters printed between two turns. Outside a battle there are no turns, so in all.
    pub output_chars: usize,
    /// Steady calls that the VM answers from memory in a row. After that Robocode hears of each again,
    /// so that its limit on calls still stops a runaway loop.
    pub repeated_answers: u32,
}

impl Limits {
    pub const BATTLE: Limits = Limits {
        call_depth: 10_000,
        heap_bytes: 64 << 20,
        instructions_per_turn: Some(200_000_000),
        output_chars: 1 << 20,
        repeated_answers: 2_000,
    };

    pub const CONSOLE: Limits = Limits {
        instructions_per_turn: None,
        output_chars: 64 << 20,
        ..Limits::BATTLE
    };
}
