//! Tests where `new` leaves the file that tells editors a folder is RoboScript.

use crate::support::{roboscript, run};
use std::fs;

#[test]
fn new_marks_its_folder_unless_that_could_claim_rust() {
    // The usual scratch folder is inside this Rust project.
    let top = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("crate/Cargo.toml", ""),
        ("lessons/one/hello.rs", "fn main() {}"),
        ("mine/.roboscript", "mine"),
    ] {
        fs::create_dir_all(top.path().join(name).parent().unwrap()).unwrap();
        fs::write(top.path().join(name), text).unwrap();
    }
    let marker_in = |folder: &str| {
        let folder = top.path().join(folder);
        run(roboscript()
            .env("HOME", top.path().join("home"))
            .arg("new")
            .arg(folder.join("Scout")))
        .expect_code(0);
        fs::read_to_string(folder.join(".roboscript")).ok()
    };
    assert!(marker_in("bots").is_some_and(|text| text.contains("RoboScript, not Rust")));
    assert_eq!(marker_in("mine").as_deref(), Some("mine"));
    // Windows does not take the home folder from a variable.
    for folder in ["bots/more", "crate/bots", "lessons"]
        .into_iter()
        .chain(cfg!(unix).then_some("home"))
    {
        assert_eq!(marker_in(folder), None, "{folder}");
    }
}
