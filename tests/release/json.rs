//! Compares today's JSON with a release's. Fields may be added, but none may go or change.

use serde_json::{Value, json};

/// Stands in the expected value for any string that is not empty.
pub const ANY_TEXT: &str = "<any text>";

/// The release approximated Student's t, so its margins are right only to this fraction.
const MARGIN_TOLERANCE: f64 = 2e-3;
const ROUNDING_TOLERANCE: f64 = 1e-12;

#[track_caller]
pub fn assert_holds(expected: &Value, actual: &Value) {
    if let Err(difference) = compare("", expected, actual) {
        panic!("{difference}\nin {actual}");
    }
}

fn compare(path: &str, expected: &Value, actual: &Value) -> Result<(), String> {
    match (expected, actual) {
        (Value::Object(expected), Value::Object(actual)) => {
            for (name, expected) in expected {
                let path = format!("{path}/{name}");
                let actual = actual.get(name).ok_or(format!("{path} is missing"))?;
                compare(&path, expected, actual)?;
            }
            Ok(())
        }
        (Value::Array(expected), Value::Array(actual)) if expected.len() == actual.len() => {
            for (index, (expected, actual)) in expected.iter().zip(actual).enumerate() {
                compare(&format!("{path}/{index}"), expected, actual)?;
            }
            Ok(())
        }
        _ if scalars_match(path, expected, actual) => Ok(()),
        _ => Err(format!("{path} was {expected}, and is now {actual}")),
    }
}

fn scalars_match(path: &str, expected: &Value, actual: &Value) -> bool {
    if expected == ANY_TEXT {
        return actual.as_str().is_some_and(|text| !text.is_empty());
    }
    if !(expected.is_f64() && actual.is_f64()) {
        return expected == actual;
    }
    let tolerance = if path.ends_with("/margin") {
        MARGIN_TOLERANCE
    } else {
        ROUNDING_TOLERANCE
    };
    let (expected, actual) = (expected.as_f64().unwrap(), actual.as_f64().unwrap());
    (actual - expected).abs() <= tolerance * expected.abs()
}

#[test]
fn only_an_added_field_passes_the_comparison() {
    let stored = json!({"list": [{"mean": 1.0}], "none": null, "text": ANY_TEXT});
    let grown = json!({"list": [{"mean": 1.0, "new": 2}], "none": null, "text": "a"});
    assert_holds(&stored, &grown);
    for broken in [
        json!({"list": [{"mean": 1.001}], "none": null, "text": "a"}),
        json!({"list": [], "none": null, "text": "a"}),
        json!({"list": [{"mean": 1.0}], "text": "a"}),
        json!({"list": [{"mean": 1.0}], "none": null, "text": 1}),
    ] {
        assert!(compare("", &stored, &broken).is_err(), "{broken}");
    }
}
