//! Measures a robot over many seeded battles.
//!
//! A `Plan` names every battle by its `Setup`. The `Ledger` holds those already fought, the workers
//! fight the rest, and the `Summary` is computed from the ledger alone. So a run that was resumed,
//! split or merged gives the same report as an unbroken one.

pub mod challenge;
pub mod html;
pub mod ledger;
pub mod plan;
mod statistics;
pub mod summary;
pub mod text;
pub mod workers;
