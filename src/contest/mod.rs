//! Fights many seeded battles, for a benchmark or a tournament.
//!
//! A plan lists the battles as `Job`s. The `ResultsFile` holds those already fought, the workers
//! fight the rest, and the report is computed from that file alone. So a run that was resumed,
//! split or merged gives the same report as an unbroken one.

pub mod bench;
mod html;
pub mod job;
pub mod results;
pub mod shard;
mod statistics;
pub mod tournament;
pub mod workers;
