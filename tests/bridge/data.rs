//! Tests data files, team messages, and values on their way to and from Robocode.

use crate::{Fought, fight, support, workspace};

const DIARY: &str = "Diarist.rs sample.Target --rounds 1 --stop-after 30";

fn check_diary(fought: &Fought, battle: usize, log: &str) {
    let mut expected = vec!["packed: from the jar", "missing: null true false"];
    expected.extend((log.chars().count() > 1).then_some("remembered: Zoë's 丘 1.5 3"));
    let log = format!("log: {log}\n");
    expected.extend([&log, "wide.txt: é€ü", "ansi.txt: é€ü"]);
    expected.extend(["cannot name a data file", "Diarist.rs:34"].repeat(6));
    expected.extend([
        "would pass the data quota",
        "Diarist.rs:36",
        "not written by `writeData`",
    ]);
    expected.extend([
        "big: 150000y",
        "deleted: true false",
        "quota is back: true",
        "log.txt notes.txt wide.txt\n",
    ]);
    fought.expect(battle, "Diarist", &expected);
}

#[test]
fn a_robot_reads_what_it_saved_and_talks_to_its_team() {
    for pair in support::pairs() {
        let folder = workspace();
        folder.write("Diarist.data/notes.txt", "\u{FEFF}from the jar");
        folder.write("Diarist.data/wide.txt", b"\xFF\xFE\xE9\0\xAC\x20");
        folder.write("Diarist.data/ansi.txt", b"\xE9\x80");
        let team = "Envoy.rs,Envoy.rs,NativeSpeaker.java sample.Target";
        let fought = fight(
            pair,
            &folder,
            &format!("{team} + {DIARY} + Diarist.rs sample.Target"),
            1,
        );
        check_diary(&fought, 1, "é");
        check_diary(&fought, 2, "éé");

        fought.expect(0, "Envoy", &["order: hold 4.0"]);
        let from_java = [
            "text: grüß dich",
            "long: 5",
            "texts: a+b",
            "unknown: true",
            "unknown: true",
            "text: done",
        ];
        fought.expect(0, "Envoy", &from_java);
        fought.expect(
            0,
            "NativeSpeaker",
            &[
                "String héllo",
                "Double 2.5",
                "Point2D.Double[6.0, 7.0]",
                "byte[]",
            ],
        );
    }
}

#[test]
fn objects_keep_their_identity_and_text_its_length_across_the_bridge() {
    let fought = fight(
        support::default_pair(),
        &workspace(),
        "Matcher.rs sample.Target --rounds 1 --stop-after 200",
        0,
    );
    fought.expect(
        0,
        "Matcher",
        &["status false true", "text is whole", "wall true"],
    );
}
