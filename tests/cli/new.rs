//! Tests `new --from`, which writes out the bundled robots.

use crate::support::{self, Folder};

#[test]
fn every_bundled_robot_comes_with_what_it_needs() {
    let bundled = support::read_tree(&support::repository("robots"));
    let together = Folder::new();
    for path in bundled.keys().filter(|path| path.iter().count() == 1) {
        let (Some(name), Some(extension)) = (path.file_stem(), path.extension()) else {
            continue;
        };
        let (name, alone) = (name.to_str().unwrap(), Folder::new());
        alone.run(&["new", "--from", name]).expect_code(0);
        assert_eq!(support::read_tree(&alone)[path], bundled[path]);
        if extension == "rs" {
            alone.run(&["check", &format!("{name}.rs")]).expect_code(0);
            together.run(&["new", "--from", name]).expect_code(0);
        }
    }

    let team = Folder::new();
    team.run(&["new", "ours/", "--from", "squad"])
        .expect_code(0);
    for file in ["Squad.team", "Captain.rs", "Wingman.rs", "crowd/squad.rs"] {
        assert!(team.join("ours").join(file).is_file(), "{file}");
    }
    assert!(!team.join("ours/champion").exists());
}

#[test]
fn a_copy_takes_a_new_name_and_overwrites_nothing() {
    let folder = Folder::new();
    folder
        .run(&["new", "Mine", "--from", "Champion"])
        .expect_code(0)
        .expect_stdout("battle Mine.rs");
    folder.write("champion/gun.rs", "// My own gun.\n");
    folder.write("Captain.rs", "// My own captain.\n");
    let before = support::read_tree(&folder);
    for (robot, reason) in [
        ("Champion", "gun.rs differs"),
        ("Captain", "exists already"),
        ("Champ", "Champion"),
    ] {
        folder
            .run(&["new", "--from", robot])
            .expect_code(2)
            .expect_stderr(reason);
    }
    assert!(support::read_tree(&folder) == before);
}
