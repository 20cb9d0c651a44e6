//! The Java classes that connect a script to Robocode.
