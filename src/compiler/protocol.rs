//! The numbers that the Java and Rust sides of the bridge agree on.
