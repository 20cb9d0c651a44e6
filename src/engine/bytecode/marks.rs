//! What a build for debugging knows beyond an ordinary one: where the script can stop, and which
//! variables it has there.

use super::{Executable, Register, TypeId};
use crate::compiler::api::RobotKind;
use crate::compiler::source::{FileId, Span};
use crate::compiler::typed::Selector;

/// This is empty in an ordinary build.
#[derive(Default)]
pub(crate) struct DebugInfo {
    /// The marks are in the order of their instructions, whose `k` is the index here.
    pub marks: Vec<Mark>,
    /// The name and slot of each global that the author declared.
    pub globals: Vec<(String, usize)>,
    /// This is indexed by `ClassId`.
    pub classes: Vec<ClassView>,
    pub viewers: Viewers,
    pub kind: RobotKind,
}

/// How the objects of a class are shown.
pub(crate) struct ClassView {
    pub form: Form,
    /// The fields to show, counted from 0.
    pub slots: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    Object,
    Collection,
    Map,
    /// The object stands for a lambda, which is its only field.
    Function,
    /// The object is an enum's constant, whose name is in this field.
    Constant {
        name: usize,
    },
}

/// The methods by which the debugger lists the library's collections, if the script has those.
#[derive(Clone, Copy, Default)]
pub(crate) struct Viewers {
    pub to_array: Option<Selector>,
    pub key_set: Option<Selector>,
    pub values: Option<Selector>,
}

impl Viewers {
    pub fn selectors(self) -> Vec<Selector> {
        let all = [self.to_array, self.key_set, self.values];
        all.into_iter().flatten().collect()
    }
}

/// A place where a debugger can stop the script.
pub(crate) struct Mark {
    pub at: usize,
    /// The code that is about to run.
    pub span: Span,
    pub line: usize,
    /// A statement written just before this code would see the same variables.
    pub anchor: Span,
    /// The variables in scope, in order of declaration. Each holds a value of its type.
    pub variables: Vec<Variable>,
}

pub(crate) struct Variable {
    pub name: String,
    pub span: Span,
    pub register: Register,
    pub ty: TypeId,
    /// The register holds a cell, and the cell holds the value.
    pub is_shared: bool,
}

impl Executable {
    /// Returns the line at which a breakpoint on this one stops, which is the first with code.
    pub fn breakpoint_line(&self, file: FileId, line: usize) -> Option<usize> {
        let marks = self.debug.marks.iter();
        let lines = marks.filter_map(|mark| (mark.span.file == file).then_some(mark.line));
        lines.filter(|&found| found >= line).min()
    }

    /// Returns the number of the mark whose variables an instruction sees. A function has no marks
    /// if the author did not write it.
    pub(crate) fn mark_for(&self, at: usize) -> Option<usize> {
        let (marks, function) = (&self.debug.marks, self.function_at(at));
        let code = function.start as usize..(function.start + function.length) as usize;
        let next = marks.partition_point(|mark| mark.at <= at);
        // A constructor initialises its fields before its first mark.
        let mut candidates = next.checked_sub(1).into_iter().chain([next]);
        candidates.find(|&number| marks.get(number).is_some_and(|it| code.contains(&it.at)))
    }

    /// Tells a variable that the author declared from one that the checker made up.
    pub(crate) fn is_written(&self, variable: &Variable) -> bool {
        variable.name == "this" || self.sources.text(variable.span) == variable.name
    }
}
