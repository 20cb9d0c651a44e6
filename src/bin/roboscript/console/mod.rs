//! Runs scripts without a battle.
