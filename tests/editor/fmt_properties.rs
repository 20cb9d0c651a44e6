//! What formatting keeps, over every script in the repository and over scrambled copies.

use crate::support::{Folder, Ran, repository, roboscript, run};
use roboscript::compiler::source::{FileId, decode};
use roboscript::compiler::syntax;
use roboscript::compiler::with_large_stack;
use std::fs;
use std::path::{Path, PathBuf};

fn is_rust(relative: &Path) -> bool {
    let parts: Vec<&str> = relative
        .iter()
        .map(|part| part.to_str().expect("a UTF-8 name"))
        .collect();
    matches!(
        parts[..],
        ["src" | "fuzz", ..] | ["build.rs"] | ["tests", _, _]
    )
}

fn collect_scripts(relative: &Path, found: &mut Vec<PathBuf>) {
    for entry in fs::read_dir(repository(relative))
        .unwrap()
        .map(Result::unwrap)
    {
        let (name, path) = (
            entry.file_name().into_string().unwrap(),
            relative.join(entry.file_name()),
        );
        if name.starts_with('.') || name == "target" || name == "node_modules" {
            continue;
        } else if entry.path().is_dir() {
            collect_scripts(&path, found);
        } else if name.ends_with(".rs") && !is_rust(&path) {
            found.push(path);
        }
    }
}

/// Returns the syntax tree without positions, and each comment without its indentation.
/// A file with syntax errors gives `None`.
fn essence(bytes: &[u8]) -> Option<(String, Vec<Vec<String>>)> {
    let text = decode(bytes).ok()?.text;
    let parsed = syntax::parse(FileId(0), &text);
    if parsed
        .diagnostics
        .iter()
        .any(|diagnostic| diagnostic.is_error())
    {
        return None;
    }
    let tree = format!("{:?}", parsed.file);
    let tree = tree.split("Span {").map(|part| {
        part.split_once('}')
            .filter(|_| part.starts_with(" file:"))
            .map_or(part, |(_, rest)| rest)
    });
    let comments = syntax::tokens(&text)
        .into_iter()
        .filter(|token| token.is_comment());
    let lines = |comment: syntax::Token| {
        comment
            .text(&text)
            .lines()
            .map(|line| line.trim().to_owned())
            .collect()
    };
    Some((tree.collect(), comments.map(lines).collect()))
}

/// Formats the files twice, and says how many had no syntax errors.
fn assert_formatting_keeps(scripts: &[(String, Vec<u8>)]) -> usize {
    let folder = Folder::new();
    scripts
        .iter()
        .for_each(|(name, bytes)| drop(folder.write(name, bytes)));
    let first = folder.run(&["fmt", "."]);
    assert!(
        matches!(first.code, Some(0 | 1)) && !first.stderr.contains("this is a bug"),
        "{first:?}"
    );
    let second = folder.run(&["fmt", "--check", "."]);
    assert_eq!(
        (second.stdout.as_str(), second.code),
        ("", first.code),
        "formatting again changes these"
    );

    let check = |(name, before): &&(String, Vec<u8>)| {
        let (after, kept) = (fs::read(folder.join(name)).unwrap(), essence(before));
        match &kept {
            None => assert!(after == *before, "{name} has errors, yet it was changed"),
            Some(_) => {
                assert!(
                    after == *before || essence(&after) == kept,
                    "{name} has another tree or other comments"
                )
            }
        }
        kept.is_some()
    };
    with_large_stack(|| scripts.iter().filter(check).count()).unwrap()
}

#[test]
fn every_script_keeps_its_tree_and_comments_and_settles_at_once() {
    let mut paths: Vec<PathBuf> = Vec::new();
    collect_scripts(Path::new(""), &mut paths);
    let read = |path: &PathBuf| {
        (
            path.to_str().unwrap().to_owned(),
            fs::read(repository(path)).unwrap(),
        )
    };
    let formatted = assert_formatting_keeps(&paths.iter().map(read).collect::<Vec<_>>());
    println!(
        "{formatted} of {} scripts have no syntax errors and were formatted",
        paths.len()
    );
    assert!(
        formatted * 2 > paths.len(),
        "only {formatted} of {} scripts could be formatted",
        paths.len()
    );
}

#[test]
fn the_examples_in_the_manual_keep_their_trees_and_comments_too() {
    let mut examples: Vec<(String, Vec<u8>)> = Vec::new();
    for page in fs::read_dir(repository("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        if page.extension().is_some_and(|extension| extension == "md") {
            let (stem, text) = (
                page.file_stem().unwrap().display(),
                fs::read_to_string(&page).unwrap(),
            );
            let blocks = text
                .split("```java")
                .skip(1)
                .filter_map(|rest| rest.split("```").next());
            examples.extend(
                blocks
                    .enumerate()
                    .map(|(at, block)| (format!("{stem}{at}.rs"), block.into())),
            );
        }
    }
    let formatted = assert_formatting_keeps(&examples);
    assert!(
        formatted * 2 > examples.len(),
        "only {formatted} of {} examples could be formatted",
        examples.len()
    );
}

#[test]
fn comments_and_line_breaks_may_stand_between_any_two_tokens() {
    const GAPS: [&str; 10] = [
        "\n",
        "\n\n\n",
        " // a\n",
        "\n// b\n",
        " /* c */ ",
        "\n/* d */ ",
        " /* e */\n",
        "\n\n\t/*\n * f\n */\n\n",
        " /* g\n*/ ",
        "\u{A0}\t",
    ];
    let text = concat!(
        include_str!("style/messy.out"),
        include_str!("style/java.out")
    );
    let code: Vec<&str> = syntax::tokens(text)
        .iter()
        .filter(|token| !token.is_comment())
        .map(|token| token.text(text))
        .collect();
    let scramble = |seed: u64| {
        let mut random = fastrand::Rng::with_seed(seed);
        let rarity = 1 + seed as usize % 6;
        let mut gap = || {
            GAPS.get(random.usize(..GAPS.len() * rarity))
                .copied()
                .unwrap_or(" ")
        };
        // A line cannot end inside `@name`, `non-sealed` or `Outer.this`.
        let mut gap_between = |pair: &[&str]| match pair {
            ["@" | "non", _] | ["-", "sealed"] | [".", "this" | "class" | "new"] => "",
            _ => gap(),
        };
        let scrambled: String = [&[""], &code[..], &[""]]
            .concat()
            .windows(2)
            .flat_map(|pair| [pair[0], gap_between(pair)])
            .collect();
        (format!("seed{seed}.rs"), scrambled.into_bytes())
    };
    let scripts: Vec<(String, Vec<u8>)> = (0..24).map(scramble).collect();
    assert_eq!(assert_formatting_keeps(&scripts), scripts.len());
}

#[test]
fn the_comparison_sees_changes_of_meaning_but_not_of_layout() {
    let of = |text: &str| essence(text.as_bytes()).expect("no syntax errors");
    assert_eq!(
        of("enum E{A}int x=1+2;// a"),
        of("enum E { A }\nint x = 1 + 2; // a \n")
    );
    assert_ne!(of("int x = 1 + 2;"), of("int x = 1 - 2;"));
    assert_ne!(of("int x = 1; // a"), of("int x = 1; // b"));
}

fn check_format(path: &Path) -> Ran {
    run(roboscript().args(["fmt", "--check"]).arg(path))
}

#[test]
fn the_robots_the_standard_library_and_the_starter_are_formatted() {
    let folder = Folder::new();
    folder.run(&["new", "Starter"]).expect_code(0);
    for path in [
        repository("robots"),
        repository("std"),
        folder.join("Starter.rs"),
    ] {
        check_format(&path).expect_code(0);
    }
}

#[test]
fn the_format_check_fails_on_a_folder_with_no_script_or_an_unformatted_one() {
    let folder = Folder::new();
    folder.write("README.md", "");
    check_format(&folder)
        .expect_code(2)
        .expect_stderr("there are no .rs files");
    folder.write("Tidy.rs", "int x;\n");
    check_format(&folder).expect_code(0);
    folder.write("team/Messy.rs", "int  x;\n");
    check_format(&folder)
        .expect_code(1)
        .expect_stdout("Messy.rs:1: not formatted");
}
