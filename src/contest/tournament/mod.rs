//! Ranks many robots against each other, in duels or in melees.

pub mod csv;
pub mod final_duel;
pub mod page;
pub mod plan;
mod problems;
mod repeat;
pub mod standings;
pub mod strikes;
mod tally;
pub mod text;
