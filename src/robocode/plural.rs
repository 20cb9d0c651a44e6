//! Words a number of things for reports and warnings.

/// Writes `1 round` or `2 rounds`.
pub fn count(number: impl Into<u64>, noun: &str) -> String {
    let number: u64 = number.into();
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
