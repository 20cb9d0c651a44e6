//! Reads and writes what the commands keep on disk: scripts, folders, jars and the cache.

pub mod cache;
pub mod files;
pub mod jar;
pub mod script;
