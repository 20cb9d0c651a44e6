//! Tests the commands around Robocode by running them as a user does.

mod battle;
mod build;
mod check_java;
#[cfg(target_os = "linux")]
mod doctor;
mod install;
mod mistakes;
mod new;
#[path = "../support/mod.rs"]
mod support;
#[cfg(target_os = "linux")]
mod window;

use support::Folder;

/// Makes a scratch folder that holds the fixtures.
fn workshop() -> Folder {
    let folder = Folder::new();
    support::copy_tree(&support::repository("tests/cli/fixtures"), &folder);
    folder
}
