//! Measures robots over many battles.
