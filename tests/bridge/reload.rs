//! Tests live reload and `--trace`.

use crate::fight;
use crate::support::{self, Folder, Pair};
use std::io::{BufRead, BufReader, Lines};
use std::process::{Child, ChildStdout, Stdio};
use std::time::{SystemTime, UNIX_EPOCH};

/// In each round this script prints its clock, its statics and which version it is.
fn script(version: &str, tally_type: &str) -> String {
    format!(
        "import mood;\nstatic int rounds;\nstatic {tally_type} tally = 100;\n\
         static List<Event> kept = new List<>();\nvoid onRoundEnded(RoundEndedEvent e) {{ kept.add(e); }}\n\
         void main() {{\n    long first = kept.isEmpty() ? 0 : ((RoundEndedEvent) kept[0]).getRound();\n    \
         println(\"at \" + System.currentTimeMillis() + \" \" + (rounds++ - getRoundNum() + first) + \" {version} \" \
         + mood.name + \" \" + tally++);\n}}\n"
    )
}

/// A battle that goes on until this is dropped.
struct LiveBattle {
    child: Child,
    lines: Lines<BufReader<ChildStdout>>,
    folder: Folder,
    saved_at: u128,
}

impl LiveBattle {
    fn start(pair: &Pair, folder: Folder) -> LiveBattle {
        let mut command = pair.roboscript();
        command
            .current_dir(&folder)
            .args("battle Live.rs sample.Fire --reload --rounds 100000".split(' '));
        let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        LiveBattle {
            child,
            lines,
            folder,
            saved_at: 0,
        }
    }

    fn save(&mut self, name: &str, text: &str) {
        std::fs::rename(self.folder.write("saving", text), self.folder.join(name)).unwrap();
        self.saved_at = SystemTime::now()
            .duration_since(UNIX_EPOCH)
            .unwrap()
            .as_millis();
    }

    /// Reads up to a line with this part, which must come no later than the round after the last
    /// save.
    fn read_until(&mut self, part: &str) -> String {
        let mut rounds_since_save = 0;
        loop {
            let line = self.lines.next().expect("the battle goes on").unwrap();
            if let Some((_, report)) = line.split_once("] at ") {
                let words: Vec<&str> = report.split(' ').collect();
                assert_eq!(words[1], "0", "a static lost its value: {line}");
                rounds_since_save += usize::from(words[0].parse::<u128>().unwrap() > self.saved_at);
            }
            if line.contains(part) {
                return line;
            }
            // One round may have begun just before the save, and printed just after it.
            assert!(
                rounds_since_save <= 1,
                "no `{part}` in the round after a save: {line}"
            );
        }
    }

    fn next_round(&mut self) -> String {
        self.read_until("] at ")
    }
}

impl Drop for LiveBattle {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[test]
fn a_save_takes_effect_at_the_next_round_unless_it_is_broken() {
    for pair in support::pairs() {
        let folder = Folder::new();
        folder.write("Live.rs", script("first", "int"));
        folder.write("mood.rs", "string name = \"calm\";");
        let mut battle = LiveBattle::start(pair, folder);
        assert!(battle.next_round().ends_with("first calm 100"));

        battle.save("Live.rs", &script("second", "double"));
        battle.read_until("Reloaded Live.rs");
        assert!(
            battle.next_round().ends_with("second calm 100.0"),
            "a static whose type changed starts afresh"
        );

        battle.save(
            "Live.rs",
            &script("third", "double").replace("println", "prinltn"),
        );
        battle.read_until("Live.rs:8:5");
        battle.read_until("its last good version goes on");
        assert!(battle.next_round().contains("second calm"));
        assert!(battle.next_round().contains("second calm"));

        battle.save(
            "Live.rs",
            &format!("extends Robot;\n{}", script("plain", "double")),
        );
        battle.read_until("the script now extends `Robot`");
        assert!(battle.next_round().contains("second calm"));

        battle.save("Live.rs", &script("fourth", "double"));
        assert!(
            !battle.read_until("fourth calm").ends_with(" 100.0"),
            "an unchanged static keeps its value"
        );
        battle.save("mood.rs", "string name = \"cross\";");
        battle.read_until("fourth cross");
    }
}

/// A class file whose statics hold a library collection, and objects of a nested class.
fn class_file(version: &str) -> String {
    format!(
        "package me; import robocode.*; import java.util.*; import java.awt.geom.Point2D;
         public class Live extends Robot {{
             static class Note {{ Point2D place = new Point2D.Double(3, 4); String by() {{ return \"{version}\"; }} }}
             static Deque<Note> notes = new ArrayDeque<>();
             static Map<String, Integer> runs = new HashMap<>();
             public void run() {{
                 runs.put(\"{version}\", runs.getOrDefault(\"{version}\", 0) + 1);
                 notes.addLast(new Note());
                 Note oldest = notes.peekFirst();
                 out.println(\"at \" + System.currentTimeMillis() + \" \" + (notes.size() - 1 - getRoundNum())
                     + \" \" + oldest.by() + \" \" + oldest.place.distance(0, 0) + \" \" + runs.keySet());
             }}
         }}"
    )
}

#[test]
fn a_class_file_keeps_its_statics_through_a_reload() {
    let folder = Folder::new();
    folder.write("Live.rs", class_file("first"));
    let mut battle = LiveBattle::start(support::default_pair(), folder);
    assert!(battle.next_round().ends_with("first 5.0 [first]"));
    battle.save("Live.rs", &class_file("second"));
    battle.read_until("Reloaded Live.rs");
    let line = battle.next_round();
    assert!(line.ends_with("second 5.0 [first, second]"), "{line}");
}

#[test]
fn a_trace_has_each_turns_events_and_calls() {
    let folder = Folder::new();
    let text = "void main() {\n    setAhead(2.5);\n    println(\"two\\nlines\" + getOthers());\n    turnGunLeft(400);\n}\n\
                void onScannedRobot(ScannedRobotEvent e) {\n    e.getName();\n}\n";
    folder.write("Traced.rs", text);
    fight(
        support::default_pair(),
        &folder,
        "Traced.rs sample.Target --rounds 1 --stop-after 30 --trace trace.txt",
        0,
    );
    let trace = folder.read("trace.txt");
    let mut lines = trace.lines();
    for expected in [
        "script.Traced 1.0\t1\t0\t-\tonStatus",
        "script.Traced 1.0\t1\t0\tTraced.rs:2\tsetAhead(2.5)",
        "script.Traced 1.0\t1\t0\tTraced.rs:3\tgetOthers() = 1",
        "script.Traced 1.0\t1\t0\tTraced.rs:3\tprintln(\"two\\nlines1\")",
        "script.Traced 1.0\t1\t0\tTraced.rs:4\tturnGunLeft(400.0)",
        "script.Traced 1.0\t1\t1\t-\tonStatus",
        "\t-\tonScannedRobot",
        "\tTraced.rs:7\tScannedRobotEvent.getName() = \"sample.Target",
        "\t-\tonBattleEnded",
    ] {
        assert!(
            lines.any(|line| line.contains(expected)),
            "no `{expected}` in:\n{trace}"
        );
    }
}
