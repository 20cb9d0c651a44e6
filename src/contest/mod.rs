//! Measures a robot over many seeded battles.
//!
//! A `Plan` names every battle by its `Setup`. The `ResultsFile` holds those already fought, the
//! workers fight the rest, and the `Summary` is computed from that file alone. So a run that was
//! resumed, split or merged gives the same report as an unbroken one.

pub mod challenge;
pub mod html;
pub mod plan;
pub mod results;
mod statistics;
pub mod summary;
pub mod text;
pub mod workers;
