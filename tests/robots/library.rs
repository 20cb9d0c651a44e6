//! The parts of the standard library that need no battle. Each script in `library` checks itself.

use crate::support::{Folder, Ran, repository, roboscript, run};

fn passes(script: &str) {
    let path = repository("tests/robots/library").join(script);
    run(roboscript().arg("run").arg(path))
        .expect_code(0)
        .expect_stdout("passed");
}

#[test]
fn the_index_finds_what_comparing_every_point_finds() {
    passes("nearest_points.rs");
}

#[test]
fn a_span_holds_exactly_the_bullets_that_hit() {
    passes("wave_geometry.rs");
}

#[test]
fn orbits_keep_their_radius_and_keep_off_the_walls() {
    passes("orbits.rs");
}

fn fails(statement: &str) -> Ran {
    let folder = Folder::new();
    folder.write(
        "Misuse.rs",
        format!("import std.neighbours;\nvoid main() {{\n    {statement}\n}}\n"),
    );
    folder
        .run(&["run", "Misuse.rs"])
        .expect_code(1)
        .expect_stderr("Misuse.rs:3")
}

#[test]
fn the_index_refuses_points_that_would_spoil_it() {
    fails("new neighbours.Index(0);").expect_stderr("at least one dimension");
    fails("new neighbours.Index(2).add(new double[3]);")
        .expect_stderr("has 2 dimensions, but the point has 3");
    fails("new neighbours.Index(1).add(new double[]{Double.NaN});")
        .expect_stderr("must be numbers");
    fails("new neighbours.Index(1).nearest(new double[]{1e200}, 1);")
        .expect_stderr("must be numbers");
}

#[test]
fn the_manual_mentions_every_public_name() {
    let manual = std::fs::read_to_string(repository("docs/std.md")).unwrap();
    let mut names = 0;
    for path in crate::ladder::scripts_in("std") {
        let module = path.file_stem().unwrap().to_string_lossy();
        let source = std::fs::read_to_string(&path).unwrap();
        let starts_public =
            |line: &&str| line.starts_with(char::is_alphabetic) && !line.starts_with("private");
        for line in source
            .lines()
            .filter(starts_public)
            .filter(|line| !line.starts_with("import"))
        {
            let name = line
                .split(['(', '=', '{'])
                .next()
                .unwrap()
                .split_whitespace()
                .last()
                .unwrap();
            assert!(
                manual.contains(&format!("{module}.{name}")),
                "docs/std.md lacks {module}.{name}"
            );
            names += 1;
        }
    }
    assert!(names > 20, "only {names} names were found");
}
