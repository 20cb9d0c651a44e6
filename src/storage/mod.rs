//! What the commands keep on disk: scripts, sets of files and the cache.

pub mod cache;
pub mod files;
pub mod script;
