//! Writes the `battle` command that fights a pairing again.

use super::plan::Plan;
use crate::robocode::arena::ArenaOptions;
use crate::robocode::battle::Field;
use serde::Serialize;

/// The parts of the commands. A page joins them itself, since it has thousands of pairings.
#[derive(Serialize)]
pub struct Commands {
    /// The quoted argument for each entry.
    pub arguments: Vec<String>,
    pub options: String,
}

impl Commands {
    pub fn new(plan: &Plan, arguments: &[String], arena: &ArenaOptions) -> Commands {
        let mut options = format!("--rounds {} --seed {}", plan.rules.rounds, plan.first_seed);
        let mut add = |option: String| options += &format!(" {option}");
        if plan.battles > 1 {
            add(format!("--repeat {}", plan.battles));
        }
        if plan.rules.field != Field::STANDARD {
            add(format!("--field {}", plan.rules.field));
        }
        if arena.portable {
            add("--portable".to_owned());
        }
        if let Some(nanoseconds) = arena.turn_time {
            add(format!("--turn-time {}", nanoseconds as f64 / 1e6));
        }
        let robocode = arena
            .robocode_folder
            .iter()
            .map(|folder| ("--robocode", folder));
        for (option, folder) in robocode.chain(
            arena
                .robot_folders
                .iter()
                .map(|folder| ("--robots", folder)),
        ) {
            add(format!(
                "{option} {}",
                quoted(&folder.to_string_lossy(), cfg!(windows))
            ));
        }
        let arguments = arguments
            .iter()
            .map(|argument| quoted(argument, cfg!(windows)))
            .collect();
        Commands { arguments, options }
    }

    pub fn of(&self, seats: &[usize]) -> String {
        let robots: Vec<&str> = seats
            .iter()
            .map(|&entry| self.arguments[entry].as_str())
            .collect();
        format!("roboscript battle {} {}", robots.join(" "), self.options)
    }
}

/// Quotes a path so that a shell takes it as one word and runs none of it.
fn quoted(path: &str, for_windows: bool) -> String {
    let path = if path.starts_with('-') {
        format!("./{path}")
    } else {
        path.to_owned()
    };
    let is_plain =
        |c: char| c.is_alphanumeric() || "._-/:".contains(c) || (for_windows && c == '\\');
    if path.chars().all(is_plain) {
        path
    } else if !for_windows {
        format!("'{}'", path.replace('\'', "'\\''"))
    } else if path.contains(['$', '`', '%', '“', '”', '„']) {
        // No quoting of these is safe in both of Windows' shells, so this is PowerShell's.
        let doubled = |c: char| {
            if "'‘’‚‛".contains(c) {
                format!("{c}{c}")
            } else {
                c.to_string()
            }
        };
        format!("'{}'", path.chars().map(doubled).collect::<String>())
    } else {
        format!("\"{path}\"")
    }
}

#[cfg(test)]
mod tests {
    use super::quoted;

    #[test]
    fn a_path_stays_one_word() {
        assert_eq!(quoted("class/Zoë/A.rs", false), "class/Zoë/A.rs");
        assert_eq!(quoted("-x/it's $(a).rs", false), r"'./-x/it'\''s $(a).rs'");
        assert_eq!(
            quoted(r"class\Ann & Bo\A.rs", true),
            r#""class\Ann & Bo\A.rs""#
        );
        assert_eq!(quoted(r"it's $(a)\A.rs", true), r"'it''s $(a)\A.rs'");
    }
}
