//! Holds the project's Java to javac's strictest setting. Some of it exists only once generated.

use crate::glue;
use crate::robocode::{Files, Location, Toolchain, files};
use std::path::Path;

/// Generated sources, and every `.java` file in these folders of `java`.
fn assert_clean(tools: &Toolchain, folders: &[&Path], generated: Vec<glue::JavaSource>) {
    let mut sources: Files = files::from_texts(generated);
    for folder in folders {
        for (path, text) in files::read_tree(folder, |path| path.ends_with(".java")).unwrap() {
            if !sources.values().any(|known| *known == text) {
                sources.insert(format!("{}/{path}", folder.file_name().unwrap().display()), text);
            }
        }
    }
    let scratch = tempfile::tempdir().unwrap();
    files::write_tree(scratch.path(), &sources).unwrap();
    // `options` only says that Java 8 is old.
    let mut javac = std::process::Command::new(tools.java.javac().expect("a JDK"));
    javac.args(["-J-XX:TieredStopAtLevel=1", "-Xlint:all", "-Xlint:-options", "-Werror", "--release", "8"]);
    javac.args(["-encoding", "UTF-8", "-d", "classes", "-cp"]).arg(tools.robocode.api_jar());
    let output = javac.args(sources.keys()).current_dir(scratch.path()).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn java_has_no_lint_warnings() {
    let tools = Toolchain::find(&Location::default()).unwrap();
    let folders = files::entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join("java"));
    assert_clean(&tools, &folders.iter().map(|folder| folder.as_path()).collect::<Vec<_>>(), glue::runtime_sources());
}
