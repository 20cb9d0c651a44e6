//! Tests the commands around Robocode by running them as a user does.

mod battle;
mod browser;
mod build;
mod check_java;
#[cfg(target_os = "linux")]
mod doctor;
mod first_tries;
mod install;
mod mistakes;
mod new;
mod replay;
mod summary;
#[path = "../support/mod.rs"]
mod support;
mod tutorial;
#[cfg(target_os = "linux")]
mod window;

use support::Folder;

/// Makes a scratch folder that holds the fixtures.
fn workshop() -> Folder {
    let folder = Folder::new();
    support::copy_tree(&support::repository("tests/cli/fixtures"), &folder);
    folder
}
