//! Measures one robot against a list of opponents, and compares it with an older version.

pub mod challenge;
pub mod page;
pub mod plan;
pub mod summary;
pub mod text;
