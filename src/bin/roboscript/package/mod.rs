//! Builds robot jars.
