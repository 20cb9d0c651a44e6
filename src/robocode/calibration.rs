//! Remembers how much time Robocode allows a robot per turn on this computer.

use super::{Toolchain, home};
use crate::storage::{cache, files};
use anyhow::Result;
use std::fs;
use std::path::PathBuf;

impl Toolchain {
    /// Returns the nanoseconds per turn that Robocode measured for us, or else for its
    /// installation.
    pub fn calibration(&self) -> Option<u64> {
        self.saved_calibration()
            .or_else(|| home::turn_time_in(&self.robocode.home))
    }

    pub fn save_calibration(&self, nanoseconds: u64) -> Result<()> {
        files::write(
            &self.calibration_file()?,
            nanoseconds.to_string().as_bytes(),
        )
    }

    fn saved_calibration(&self) -> Option<u64> {
        let text = fs::read_to_string(self.calibration_file().ok()?).ok()?;
        text.parse().ok()
    }

    fn calibration_file(&self) -> Result<PathBuf> {
        Ok(cache::folder()?.join(format!(
            "turn-time-{}-java{}",
            self.robocode.version, self.java.major
        )))
    }
}
