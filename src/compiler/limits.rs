//! The limits on one script, which `docs/limits.md` lists. Debug and release builds share them.

/// The most bytes in a script and its modules together, as saved.
pub const SOURCE_BYTES: usize = 2 << 20;
/// The most files in one robot, the script itself included.
pub const FILES: usize = 256;
/// The deepest syntax tree. Each bracket, chained operator and `else if` is one level.
pub const NESTING: usize = 500;
/// The most expressions and statements in one function or top-level statement. Java caps the size
/// of a method.
pub const FUNCTION_SIZE: usize = 4_000;
/// The most parameters of one function. Java allows 255 slots, and a `double` takes two.
pub const PARAMETERS: usize = 100;
/// The most parameters and captured variables of one lambda. Java passes both as parameters.
pub const LAMBDA_VARIABLES: usize = 120;
/// The most distinct names, constants and lambdas in one file, which becomes one Java class.
pub const FILE_ITEMS: usize = 13_000;
/// The most UTF-8 bytes in one name. A class's name becomes part of a file's name.
pub const NAME_BYTES: usize = 100;
/// The most array dimensions and nested `<>` in one type.
pub const TYPE_DEPTH: usize = 32;
/// The most classes and interfaces that one class may inherit from, directly or not.
pub const ANCESTORS: usize = 64;
/// The most classes, interfaces and enums in one robot.
pub const TYPES: usize = 2_000;
/// The most fields and methods of one class, and the most constants of one enum.
pub const MEMBERS: usize = 1_000;
/// The most functions of one name in one file or class.
pub const OVERLOADS: usize = 100;
/// The most errors and warnings that one run reports.
pub const DIAGNOSTICS: usize = 100;

/// The deepest nesting of arrays, collections and objects in a value that is printed, saved or
/// sent.
pub const VALUE_DEPTH: usize = 100;
/// The most bytes in a value that is saved or sent, before compression.
pub const DATA_BYTES: usize = 8 << 20;

/// The limits that hold while a script runs.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// At most this many calls may be in progress at once.
    pub call_depth: usize,
    /// Live objects, strings, arrays, collections and registers may take this many bytes.
    pub heap_bytes: usize,
    /// This many instructions may run between two turns. Outside a battle there is no limit.
    pub instructions_per_turn: Option<u64>,
    /// This many characters may be printed between two turns, or in total outside a battle.
    pub output_chars: usize,
    /// The VM answers at most this many `steady` calls in a row from its cache. After that it
    /// asks Robocode each time, so that Robocode's limit on calls still stops a runaway loop.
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

/// Both back ends sort up to this many elements exactly as Java does, and more by merging.
pub const LONGEST_INSERTION_SORT: usize = 31;

/// A merge of runs this long starts with a binary search for the elements that are in place.
pub const SHORTEST_SEARCHED_RUN: usize = 64;
