//! Finds Java and Robocode, and runs battles.
