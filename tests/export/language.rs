//! The language's own tests, and scripts that are hard to put into Java, on the portable back end.

use crate::batch::{Batch, Outcome};
use crate::support::{self, Folder, repository};
use std::path::{Path, PathBuf};

/// Copies the scripts that run, each under a name that a robot may have, and the modules beside
/// them.
fn gather(folder: &Folder) -> Vec<(PathBuf, PathBuf, String)> {
    let mut scripts = Vec::new();
    for root in ["tests/language", "tests/export/scripts"] {
        for (path, bytes) in support::read_tree(&repository(root)) {
            let (text, copy) = (
                String::from_utf8(bytes).unwrap(),
                PathBuf::from(root).join(&path),
            );
            if text.starts_with("// module") {
                folder.write(copy.to_str().unwrap(), text);
            } else if copy.as_path() != Path::new("tests/language/main.rs")
                && !text.contains("// expect error:")
            {
                let name = format!("Test{}", scripts.len());
                let renamed = copy.with_file_name(format!("{name}.rs"));
                // A robot's constructor has the name of its file.
                let stem = copy.file_stem().unwrap().to_str().unwrap();
                let text = if text.contains(&format!("class {stem} extends"))
                    || text.contains(&format!("public {stem}("))
                {
                    text.replace(stem, &name)
                } else {
                    text
                };
                scripts.push((copy, folder.write(renamed.to_str().unwrap(), &text), text));
            }
        }
    }
    scripts
}

fn is_as_expected(text: &str, file_name: &str, outcome: &Outcome) -> bool {
    let marked = |marker: &'static str| {
        (1..).zip(text.lines()).filter_map(move |(number, line)| {
            Some((number, line.split_once(marker)?.1.trim_start()))
        })
    };
    let output: String = marked("// expect:")
        .map(|(_, line)| format!("{line}\n"))
        .collect();
    let mut report = outcome.error.lines();
    let ended_well = match marked("// expect runtime error:").last() {
        None => !output.is_empty() && outcome.error.is_empty(),
        Some((line, part)) => {
            report
                .next()
                .is_some_and(|message| message.starts_with("error: ") && message.contains(part))
                && report
                    .next()
                    .is_some_and(|place| place.contains(&format!("({file_name}:{line}:")))
        }
    };
    outcome.output == output && ended_well
}

#[test]
fn scripts_do_what_they_say_on_every_java() {
    let (folder, mut batch) = (Folder::new(), Batch::new());
    let scripts = gather(&folder);
    assert!(scripts.len() > 60, "found only {} scripts", scripts.len());
    scripts.iter().for_each(|(_, copy, _)| batch.export(copy));
    batch.compile();
    for pair in support::pairs() {
        let mut problems = String::new();
        for ((original, copy, text), outcome) in scripts.iter().zip(batch.run(pair)) {
            if !is_as_expected(text, copy.file_name().unwrap().to_str().unwrap(), &outcome) {
                problems += &format!(
                    "{}\n{}{}\n\n",
                    original.display(),
                    outcome.output,
                    outcome.error
                );
            }
        }
        assert!(problems.is_empty(), "on {pair:?}:\n{problems}");
    }
}
