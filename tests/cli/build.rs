//! Tests the jars that `build` writes.

use crate::support::{self, Folder};
use crate::workshop;
use std::collections::BTreeMap;
use std::fs;
use std::io::Read;
use std::path::Path;

fn unpack(jar: &Path) -> BTreeMap<String, Vec<u8>> {
    let mut archive = zip::ZipArchive::new(fs::File::open(jar).unwrap()).unwrap();
    let indices = 0..archive.len();
    let entry = |index| {
        let mut file = archive.by_index(index).unwrap();
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).unwrap();
        (file.name().unwrap().into_owned(), bytes)
    };
    indices.map(entry).collect()
}

#[test]
fn a_jar_holds_the_script_its_modules_its_data_and_its_details() {
    let folder = workshop();
    folder
        .run(&["build", "Hunter.rs", "-o", "out"])
        .expect_code(0)
        .expect_stderr("copy the jar into");
    let jar = unpack(&folder.join("out/cli.Hunter_1.2.jar"));
    for (entry, source) in [
        ("cli/Hunter.rs", "Hunter.rs"),
        ("cli/lib/gun.rs", "lib/gun.rs"),
        ("cli/Hunter.data/motto.txt", "Hunter.data/motto.txt"),
    ] {
        assert_eq!(jar[entry], folder.read(source).as_bytes());
    }
    assert_eq!(
        String::from_utf8_lossy(&jar["cli/Hunter.properties"]),
        "robot.classname=cli.Hunter\nrobocode.version=1.9.3.9\nrobot.version=1.2\n\
         robot.author.name=Zo\\u00eb \"Z\" \\\\u0041\\u000arobot.version=9\n\
         robot.description=Stands still and shoots */ # ! = :\n"
    );
    const JAVA_8: [u8; 2] = [0, 52];
    assert_eq!(jar["cli/Hunter.class"][6..8], JAVA_8);
    assert!(
        jar.iter()
            .all(|(name, bytes)| !name.ends_with(".class") || bytes[6..8] == JAVA_8)
    );
}

#[test]
fn a_portable_jar_holds_its_script_and_details_and_nothing_of_the_runtime() {
    let folder = workshop();
    folder
        .run(&["build", "Hunter.rs", "-o", "native"])
        .expect_code(0);
    folder
        .run(&["build", "Hunter.rs", "--portable"])
        .expect_code(0);
    let [native, portable] =
        ["native/cli.Hunter_1.2.jar", "cli.Hunter_1.2.jar"].map(|jar| unpack(&folder.join(jar)));
    let resources = |jar: &BTreeMap<String, Vec<u8>>| {
        let mut jar = jar.clone();
        jar.retain(|name, _| !name.ends_with(".class"));
        jar
    };
    assert!(
        resources(&portable) == resources(&native),
        "{:?}",
        portable.keys()
    );
    let looks_for_runtime =
        |bytes: &Vec<u8>| String::from_utf8_lossy(bytes).contains("roboscript.runtime");
    assert!(native.values().any(looks_for_runtime) && !portable.values().any(looks_for_runtime));
}

#[test]
fn builds_give_the_same_bytes_even_when_they_race_for_an_empty_cache() {
    let (folders, cache) = ([workshop(), workshop(), workshop()], Folder::new());
    let build = |index: usize| {
        let mut command = support::roboscript();
        if index > 0 {
            command
                .env("ROBOSCRIPT_CACHE", &*cache)
                .env("TZ", "Asia/Tokyo");
        }
        support::run(
            command
                .current_dir(&folders[index])
                .args(["build", "Hunter.rs"]),
        )
        .expect_code(0);
        fs::read(folders[index].join("cli.Hunter_1.2.jar")).unwrap()
    };
    let jars = std::thread::scope(|scope| {
        [0, 1, 2]
            .map(|i| scope.spawn(move || build(i)))
            .map(|t| t.join().unwrap())
    });
    assert!(jars[0] == jars[1] && jars[1] == jars[2]);
    assert_eq!(fs::read_dir(cache.join("scratch")).unwrap().count(), 0);
}

#[test]
fn several_scripts_make_one_team_jar() {
    let folder = workshop();
    let members = "team.members=cli.Leader 1.0,cli.Follower 1.0,cli.Follower 1.0\n";
    for (arguments, jar, team) in [
        (
            &["Leader.rs", "Follower.rs", "Follower.rs"][..],
            "cli.LeaderTeam_1.0.jar",
            "cli/LeaderTeam.team",
        ),
        (
            &[
                "Leader.rs",
                "Follower.rs",
                "./Follower.rs",
                "--team",
                "Crew",
            ],
            "cli.Crew_1.0.jar",
            "cli/Crew.team",
        ),
        (&["Squad.team"], "cli.Squad_2.0.jar", "cli/Squad.team"),
    ] {
        folder
            .run(&[&["build"], arguments].concat())
            .expect_code(0)
            .expect_stdout(jar);
        let jar = unpack(&folder.join(jar));
        assert!(jar[team].starts_with(members.as_bytes()));
        assert!(jar.contains_key("cli/Follower.class") && jar.contains_key("cli/Leader.rs"));
    }
}

#[test]
fn a_java_subclass_is_packed_with_its_script_and_its_helpers() {
    let folder = workshop();
    folder.run(&["build", "Wrapped.java"]).expect_code(0);
    let jar = unpack(&folder.join("own.Wrapped_1.2.jar"));
    for entry in [
        "own/Wrapped.class",
        "own/Greeting.class",
        "own/Hunter.rs",
        "own/lib/gun.rs",
        "own/Wrapped.properties",
    ] {
        assert!(
            jar.contains_key(entry),
            "{entry} is not among {:?}",
            jar.keys()
        );
    }
}

#[test]
fn a_portable_build_warns_of_a_name_that_roborumble_ignores() {
    let folder = workshop();
    folder
        .run(&["build", "--portable", "Mémoire.rs"])
        .expect_code(0)
        .expect_stderr("RoboRumble ignores");
    let plain = folder
        .run(&["build", "--portable", "Hunter.rs"])
        .expect_code(0);
    assert!(!plain.stderr.contains("RoboRumble ignores"));
}

#[test]
fn another_authors_jar_is_kept_and_a_rebuild_is_quiet() {
    let folder = Folder::new();
    let build = |student: &str, script: &str| {
        let file = format!("{student}/Scout.rs");
        folder.write(
            &file,
            format!("package school;\n{script}\nvoid main() {{}}\n"),
        );
        folder
            .run(&["build", &file, "-o", "out"])
            .expect_code(0)
            .stderr
    };
    let jars = || {
        support::read_tree(&folder.join("out"))
            .into_values()
            .collect::<Vec<Vec<u8>>>()
    };
    build("ada", "// First.");
    assert!(!build("ada", "@author(\"Ada\")").contains("warning"));
    assert!(!build("moved", "@author(\"Ada\") // Moved.").contains("warning"));
    let adas = jars();
    assert_eq!(adas.len(), 1);

    assert!(build("ben", "// Ben's.").contains("replaces a jar by \"Ada\""));
    assert!(build("cy", "// Cy's.").contains("replaces a jar that names no author"));
    assert!(jars().len() == 3 && jars().contains(&adas[0]));
}
