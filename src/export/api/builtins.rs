//! How each built-in is written in Java.

use super::special::{
    assertion, copy_array, copy_range, enum_value_of, enum_values, list_to_array, map_get,
    map_view, search_array, sort_array, sort_array_by, update_map,
};
use super::{Arguments, Translation};
use crate::compiler::api::Builtin;

/// This match has no catch-all arm, so that a built-in without a translation does not compile.
pub(super) fn translation(builtin: Builtin) -> Translation {
    use Arguments::*;
    use Builtin::*;
    use Translation::*;
    match builtin {
        // Arrays.
        ArrayLength | ArrayClone => SameName(ByOverloads),
        SystemArraycopy => Template("@Ranges.copy($0, $1, $2, $3, $4)", TargetTyped),
        ArraysFillTArrayT | ArraysEquals | ArraysHashCode => SameName(Standalone),
        ArraysFillTArrayIntIntT => Template("@Ranges.fill($0, $1, $2, $3)", Standalone),
        ArraysSortTArrayIntInt => Template("@Ranges.sort($0, $1, $2)", Standalone),
        ArraysBinarySearch => Function(search_array),
        ArraysCopyOf => Function(copy_array),
        ArraysCopyOfRange => Function(copy_range),
        ArraysSortTArray => Function(sort_array),
        ArraysSortTArrayFunc => Function(sort_array_by),
        ArraysToString | ArraysDeepToString => Template("$0", Standalone),

        // Lists.
        NewList | NewListInt | NewListList => SameName(ByOverloads),
        ListOf => Lowered,
        ListSize | ListIsEmpty | ListGet | ListGetFirst | ListGetLast | ListSet | ListAddT
        | ListAddIntT | ListAddAll | ListRemoveInt | ListRemoveFirst | ListRemoveLast
        | ListRemoveIf | ListClear | ListContains | ListIndexOf | ListLastIndexOf | ListSort
        | ListSortFunc => SameName(TargetTyped),
        ListRemoveT => Template("$0.removeValue($1)", TargetTyped),
        ListEquals => Template("$0.hasSameItems($1)", TargetTyped),
        ListForEach => Template("$0.each($1)", TargetTyped),
        ListToArray => Function(list_to_array),
        CollectionsSortList => Template("$0.sort()", ByOverloads),
        CollectionsSortListFunc => Template("$0.sort($1)", ByOverloads),
        CollectionsReverse => Template("$0.reverse()", ByOverloads),

        // Maps.
        NewMap | NewMapMap => SameName(ByOverloads),
        MapSize | MapIsEmpty | MapGetOrDefault | MapComputeIfAbsent | MapPutAll | MapClear
        | MapContainsKey | MapContainsValue => SameName(TargetTyped),
        MapKeySet | MapValues => Function(map_view),
        MapGet => Function(map_get),
        MapPut | MapPutIfAbsent | MapRemove => Function(update_map),
        MapForEach => Template("$0.each($1)", TargetTyped),

        // Maths.
        MathAbsInt
        | MathMinIntInt
        | MathMaxIntInt
        | MathAbsLong
        | MathMinLongLong
        | MathMaxLongLong
        | MathAbsFloat
        | MathMinFloatFloat
        | MathMaxFloatFloat
        | MathAbsDouble
        | MathMinDoubleDouble
        | MathMaxDoubleDouble
        | MathFloorDivIntInt
        | MathFloorModIntInt
        | MathFloorDivLongLong
        | MathFloorModLongLong
        | MathSignumFloat
        | MathCopySignFloatFloat
        | MathRoundFloat
        | MathSignumDouble
        | MathCopySignDoubleDouble
        | MathRoundDouble
        | MathFloor
        | MathCeil
        | MathRint
        | MathSqrt
        | MathCbrt
        | MathExp
        | MathExpm1
        | MathLog
        | MathLog10
        | MathLog1p
        | MathSin
        | MathCos
        | MathTan
        | MathAsin
        | MathAcos
        | MathAtan
        | MathSinh
        | MathCosh
        | MathTanh
        | MathToRadians
        | MathToDegrees
        | MathPow
        | MathAtan2
        | MathHypot
        | MathIEEEremainder
        | MathNextUpDouble
        | MathNextDownDouble
        | MathNextAfter
        | MathUlpDouble
        | MathNextUpFloat
        | MathNextDownFloat
        | MathUlpFloat => SameName(ByOverloads),
        MathClampIntIntInt
        | MathClampLongLongLong
        | MathClampFloatFloatFloat
        | MathClampDoubleDoubleDouble => Template("Math.min(Math.max($0, $1), $2)", ByOverloads),

        // Angles.
        UtilsNormalAbsoluteAngle
        | UtilsNormalRelativeAngle
        | UtilsNormalNearAbsoluteAngle
        | UtilsNormalAbsoluteAngleDegrees
        | UtilsNormalRelativeAngleDegrees
        | UtilsNormalNearAbsoluteAngleDegrees
        | UtilsIsNear => SameName(ByOverloads),

        // Rules of the game.
        RulesGetTurnRate
        | RulesGetTurnRateRadians
        | RulesGetWallHitDamage
        | RulesGetBulletDamage
        | RulesGetBulletHitBonus
        | RulesGetBulletSpeed
        | RulesGetGunHeat => SameName(ByOverloads),

        // Numbers and characters.
        IntegerSignum
        | IntegerBitCount
        | IntegerToHexString
        | IntegerToBinaryString
        | IntegerToString
        | IntegerCompare
        | LongSignum
        | LongBitCount
        | LongToHexString
        | LongToBinaryString
        | LongToString
        | LongCompare
        | FloatIsNaN
        | FloatIsInfinite
        | FloatIsFinite
        | FloatCompare
        | DoubleIsNaN
        | DoubleIsInfinite
        | DoubleIsFinite
        | DoubleCompare
        | DoubleDoubleToLongBits
        | DoubleLongBitsToDouble
        | BooleanParseBoolean
        | BooleanCompare
        | CharacterIsDigit
        | CharacterIsLetter
        | CharacterIsLetterOrDigit
        | CharacterIsWhitespace
        | CharacterIsUpperCase
        | CharacterIsLowerCase
        | CharacterToUpperCase
        | CharacterToLowerCase => SameName(ByOverloads),
        IntegerMin
        | IntegerMax
        | IntegerSum
        | IntegerNumberOfLeadingZeros
        | IntegerNumberOfTrailingZeros
        | IntegerHighestOneBit
        | IntegerHashCode
        | LongMin
        | LongMax
        | LongSum
        | LongNumberOfLeadingZeros
        | LongNumberOfTrailingZeros
        | LongHighestOneBit
        | LongHashCode
        | DoubleMin
        | DoubleMax
        | DoubleSum
        | DoubleHashCode
        | DoubleDoubleToRawLongBits
        | FloatHashCode
        | FloatFloatToIntBits
        | FloatFloatToRawIntBits
        | FloatIntBitsToFloat
        | BooleanHashCode
        | BooleanToString
        | CharacterCompare
        | CharacterToString
        | CharacterDigit
        | CharacterGetNumericValue => SameName(Standalone),
        FloatToString | DoubleToString => Template("@Text.of($0)", Standalone),
        IntegerParseIntString => Template("@Numbers.parseInt($0)", TargetTyped),
        IntegerParseIntStringInt => Template("@Numbers.parseInt($0, $1)", TargetTyped),
        LongParseLongString => Template("@Numbers.parseLong($0, 10)", TargetTyped),
        LongParseLongStringInt => Template("@Numbers.parseLong($0, $1)", TargetTyped),
        FloatParseFloat => Template("@Numbers.parseFloat($0)", TargetTyped),
        DoubleParseDouble => Template("@Numbers.parseDouble($0)", TargetTyped),

        // Strings.
        StringLengthField => Template("$0.length()", ByOverloads),
        StringLength
        | StringIsEmpty
        | StringCharAt
        | StringSubstringInt
        | StringSubstringIntInt
        | StringIndexOfString
        | StringIndexOfStringInt
        | StringIndexOfChar
        | StringIndexOfCharInt
        | StringLastIndexOfString
        | StringLastIndexOfChar
        | StringContains
        | StringStartsWithString
        | StringStartsWithStringInt
        | StringLastIndexOfStringInt
        | StringLastIndexOfCharInt
        | StringCompareToIgnoreCase
        | StringToString
        | StringIntern
        | StringEndsWith
        | StringEquals
        | StringEqualsIgnoreCase
        | StringCompareTo
        | StringHashCode
        | StringConcat
        | StringReplaceStringString
        | StringReplaceCharChar
        | StringTrim
        | StringToCharArray
        | NewString
        | StringValueOfCharArray
        | StringJoinStringStringArray
        | StringJoinStringList => SameName(ByOverloads),
        StringRepeat => Template("@Strings.repeat($0, $1)", ByOverloads),
        StringToUpperCase => Template("$0.toUpperCase(java.util.Locale.ROOT)", ByOverloads),
        StringToLowerCase => Template("$0.toLowerCase(java.util.Locale.ROOT)", ByOverloads),
        StringSplit => Template("@Strings.split($0, $1)", ByOverloads),
        StringValueOfAny => Template("$0", ByOverloads),
        StringFormat => Template("@Strings.format($0, $1)", ByOverloads),

        // Vectors.
        Vec => Template("new @Vec($0, $1)", ByOverloads),
        VecX | VecY | VecLength | VecNormalized | VecDot | VecDistance | VecDistanceSq
        | VecAngleTo | VecProject => SameName(ByOverloads),
        VecLengthField => Template("$0.length()", ByOverloads),

        // Rectangles.
        Rect => Template("new @Rect($0, $1, $2, $3)", ByOverloads),
        RectX
        | RectY
        | RectWidth
        | RectHeight
        | RectCenter
        | RectContainsVec
        | RectContainsDoubleDouble
        | RectInset
        | RectClamp => SameName(ByOverloads),

        // Colours.
        NewColorIntIntInt | NewColorIntIntIntInt | NewColorInt | ColorGetHSBColor | ColorGetRed
        | ColorGetGreen | ColorGetBlue | ColorGetAlpha | ColorGetRGB | ColorBrighter
        | ColorDarker | ColorBlack | ColorBlackUpper | ColorBlue | ColorBlueUpper | ColorCyan
        | ColorCyanUpper | ColorGray | ColorGrayUpper | ColorGreen | ColorGreenUpper
        | ColorMagenta | ColorMagentaUpper | ColorOrange | ColorOrangeUpper | ColorPink
        | ColorPinkUpper | ColorRed | ColorRedUpper | ColorWhite | ColorWhiteUpper
        | ColorYellow | ColorYellowUpper | ColorDarkGray | ColorDarkGrayUpper | ColorLightGray
        | ColorLightGrayUpper => SameName(ByOverloads),
        NewColorFloatFloatFloat => Template("@Colors.of($0, $1, $2)", TargetTyped),
        NewColorFloatFloatFloatFloat => Template("@Colors.of($0, $1, $2, $3)", TargetTyped),

        // Enums.
        EnumOrdinal | EnumCompareTo => SameName(ByOverloads),
        EnumName => Template("$0.toString()", ByOverloads),
        EnumValues => Function(enum_values),
        EnumValueOf => Function(enum_value_of),

        // Objects.
        ObjectEquals
        | ObjectHashCode
        | ObjectsEquals
        | ObjectsHashCode
        | SystemIdentityHashCode
        | BuiltinsCompare
        | BuiltinsIsComparable
        | BuiltinsIsNumber
        | BuiltinsIntValue
        | BuiltinsLongValue
        | BuiltinsDoubleValue
        | BuiltinsShallowCopy
        | BuiltinsClassName
        | BuiltinsQualifiedName
        | BuiltinsIsSameClass => SameName(TargetTyped),
        ObjectToString => Template("@Text.of(@Objects.requireNonNull($0))", Standalone),

        // Testing.
        AssertBoolean | AssertBooleanAny => Function(assertion),
    }
}
