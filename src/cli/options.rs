//! Declares the options that several commands share.

use super::terminal;
use crate::robocode::Toolchain;
use crate::robocode::arena::ArenaOptions;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Location {
    /// Robocode's folder [default: ROBOCODE_HOME, then the usual folders]
    #[arg(long, value_name = "DIR")]
    pub robocode: Option<PathBuf>,
}

impl Location {
    pub fn toolchain(&self) -> anyhow::Result<Toolchain> {
        Toolchain::find(self.robocode.as_deref(), &terminal::notifier())
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Robocode")]
pub struct ArenaArgs {
    /// Run scripts as exported Java, without the runtime
    #[arg(long)]
    portable: bool,
    #[command(flatten)]
    location: Location,
    /// Look for named robots in this folder before Robocode's own; may be repeated
    #[arg(long, value_name = "DIR")]
    robots: Vec<PathBuf>,
    /// Milliseconds a robot may use per turn [default: Robocode's measurement of this computer]
    #[arg(long, value_name = "MS", env = "ROBOSCRIPT_TURN_TIME", value_parser = parse_turn_time)]
    turn_time: Option<u64>,
    /// Pass an option to Java; may be repeated
    #[arg(long, value_name = "OPTION", allow_hyphen_values = true)]
    jvm_option: Vec<String>,
}

impl ArenaArgs {
    pub fn to_options(&self, reloads: bool) -> ArenaOptions {
        ArenaOptions {
            portable: self.portable,
            reloads: reloads && !self.portable,
            robocode_folder: self.location.robocode.clone(),
            robot_folders: self.robots.clone(),
            turn_time: self.turn_time,
            jvm_options: self.jvm_option.clone(),
        }
    }
}

/// Reads a number of milliseconds, and returns it in nanoseconds.
fn parse_turn_time(text: &str) -> Result<u64, String> {
    match text.parse::<f64>() {
        Ok(milliseconds @ 0.001..=600_000.0) => Ok((milliseconds * 1e6).round() as u64),
        _ => Err("write a number of milliseconds from 0.001 to 600000".to_owned()),
    }
}
