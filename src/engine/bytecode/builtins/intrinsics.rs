//! Operations that the generator needs from the VM and that have no name in the language.

use super::{ConversionFn, GeometryFn, Native, SequenceFn, TextFn};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Intrinsic {
    /// Computes `==` for values that cannot be compared as words.
    Equal,
    /// Converts a value to `Object`.
    Box,
    /// Tests whether a value has the call's result type.
    InstanceOf,
    /// Casts a value to the call's result type, or fails.
    Cast,
    /// Divides a `vec` by a number.
    DivideVec,
    /// Joins the texts of its arguments.
    Join,
    /// Lists the objects in a value whose `toString` is needed to print it.
    ObjectsToPrint,
    /// Lists the objects whose `toString` a `String.format` needs.
    ObjectsToFormat,
    /// Prints a value, given the texts of those objects.
    Print,
    /// Makes an array of several dimensions.
    NewGrid,
    /// Makes a list that takes over an array.
    WrapInList,
    /// Copies the elements of an array or a list into a new array.
    CopyElements,
    /// Copies a sorted array back into the array or list that it came from.
    StoreSorted,
    /// Makes an empty list with room for the elements of another.
    NewListAsLarge,
    /// Moves the second list's elements into the first, and tells whether its size changed.
    ReplaceItems,
}

impl Intrinsic {
    pub(super) fn native(self) -> Native {
        match self {
            Intrinsic::Equal => ConversionFn::Equal.into(),
            Intrinsic::Box => ConversionFn::Box.into(),
            Intrinsic::InstanceOf => ConversionFn::InstanceOf.into(),
            Intrinsic::Cast => ConversionFn::Cast.into(),
            Intrinsic::DivideVec => GeometryFn::DivideVec.into(),
            Intrinsic::Join => TextFn::Join.into(),
            Intrinsic::ObjectsToPrint => TextFn::Print.into(),
            Intrinsic::ObjectsToFormat => TextFn::Format.into(),
            Intrinsic::Print => TextFn::Print.into(),
            Intrinsic::NewGrid => SequenceFn::NewGrid.into(),
            Intrinsic::WrapInList => SequenceFn::WrapInList.into(),
            Intrinsic::CopyElements => SequenceFn::ToArray.into(),
            Intrinsic::StoreSorted => SequenceFn::StoreSorted.into(),
            Intrinsic::NewListAsLarge => SequenceFn::NewListAsLarge.into(),
            Intrinsic::ReplaceItems => SequenceFn::ReplaceItems.into(),
        }
    }

    /// The name that the disassembler shows.
    pub(super) fn name(self) -> &'static str {
        match self {
            Intrinsic::Equal => "#equal",
            Intrinsic::Box => "#box",
            Intrinsic::InstanceOf => "#is",
            Intrinsic::Cast => "#cast",
            Intrinsic::DivideVec => "#divide",
            Intrinsic::Join => "#join",
            Intrinsic::ObjectsToPrint => "#objects in",
            Intrinsic::ObjectsToFormat => "#objects to format",
            Intrinsic::Print => "#text",
            Intrinsic::NewGrid => "#grid",
            Intrinsic::WrapInList => "#list",
            Intrinsic::CopyElements => "#elements",
            Intrinsic::StoreSorted => "#sorted",
            Intrinsic::NewListAsLarge => "#as roomy",
            Intrinsic::ReplaceItems => "#keep",
        }
    }
}
