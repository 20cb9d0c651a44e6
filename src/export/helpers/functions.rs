//! Writes the functional interface for one of a script's function types.

use super::PACKAGE;
use super::kind::{TypeKind, type_variables};

/// A longer list of parameters is spelt with initials, because the name is also a file's.
const MAX_SPELT_OUT_PARAMETERS: usize = 8;

/// Returns a name such as `IntIntToBoolean`.
pub(super) fn name(params: &[TypeKind], result: TypeKind) -> String {
    let is_abbreviated = params.len() > MAX_SPELT_OUT_PARAMETERS;
    let word = |kind: &TypeKind| {
        if is_abbreviated {
            kind.initial()
        } else {
            kind.name()
        }
    };
    let params: String = params.iter().map(word).collect();
    format!("{params}To{}", result.name())
}

pub(super) fn source(params: &[TypeKind], result: TypeKind) -> String {
    let variables: Vec<String> = (1..=params.len())
        .map(|number| format!("T{number}"))
        .collect();
    let typed_params = params
        .iter()
        .copied()
        .zip(variables.iter().map(String::as_str));
    let generics = type_variables(typed_params.clone().chain([(result, "R")]));
    let declarations: Vec<String> = (1..)
        .zip(typed_params)
        .map(|(number, (kind, variable))| format!("{} a{number}", kind.java_type(variable)))
        .collect();
    format!(
        "package {PACKAGE};

/** One of a script's function types. */
@FunctionalInterface
public interface {name}{generics} extends Func {{
    {result} call({declarations});
}}
",
        name = name(params, result),
        result = result.java_type("R"),
        declarations = declarations.join(", ")
    )
}
