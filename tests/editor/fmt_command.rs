//! The formatter's style, and how it treats files.

use crate::support::{Folder, roboscript, run};
use std::fs;

const MESSY: &str = "// é\nint  x=1;\n";
const TIDY: &str = "// é\nint x = 1;\n";

#[test]
fn the_style() {
    let folder = Folder::new();
    for (messy, tidy) in [
        (
            include_str!("style/messy.in"),
            include_str!("style/messy.out"),
        ),
        (
            include_str!("style/java.in"),
            include_str!("style/java.out"),
        ),
    ] {
        let input = fs::File::open(folder.write("in", messy)).unwrap();
        let ran = run(roboscript().args(["fmt", "-"]).stdin(input)).expect_code(0);
        assert_eq!(ran.stdout, tidy);
    }
}

#[test]
fn files_with_little_in_them() {
    let folder = Folder::new();
    let cases = [
        ("", ""),
        ("\n \n", ""),
        ("  // a", "// a\n"),
        ("/*a*//*b*/\n\n\n//c\n", "/*a*/ /*b*/\n\n//c\n"),
        (" ; ;", ";;\n"),
    ];
    cases
        .iter()
        .enumerate()
        .for_each(|(at, (text, _))| drop(folder.write(&format!("{at}.rs"), text)));
    folder.run(&["fmt", "."]).expect_code(0);
    cases
        .iter()
        .enumerate()
        .for_each(|(at, (_, tidy))| assert_eq!(folder.read(&format!("{at}.rs")), *tidy));
}

#[test]
fn check_names_the_line_and_changes_nothing() {
    let folder = Folder::new();
    folder.write("A.rs", MESSY);
    folder.write("B.rs", TIDY);
    assert_eq!(
        folder
            .run(&["fmt", "--check", "A.rs", "B.rs"])
            .expect_code(1)
            .stdout,
        "A.rs:2: not formatted\n"
    );
    assert_eq!(folder.read("A.rs"), MESSY);
    assert_eq!(
        folder.run(&["fmt", "A.rs", "B.rs"]).expect_code(0).stdout,
        "Formatted A.rs\n"
    );
    folder
        .run(&["fmt", "--check", "A.rs", "B.rs"])
        .expect_code(0);
    assert_eq!(
        fs::read_dir(&folder).unwrap().count(),
        2,
        "no temporary file is left"
    );
}

#[test]
fn encodings_and_line_endings_are_kept() {
    let savers: [fn(&str) -> Vec<u8>; 6] = [
        |text| text.replace('\n', "\r\n").into_bytes(),
        |text| text.replace('\n', "\r").into_bytes(),
        |text| format!("\u{FEFF}{text}").into_bytes(),
        |text| {
            format!("\u{FEFF}{text}")
                .replace('\n', "\r\n")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect()
        },
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.chars().map(|character| character as u8).collect(),
    ];
    let folder = Folder::new();
    let paths: Vec<_> = savers
        .iter()
        .enumerate()
        .map(|(at, save)| folder.write(&format!("{at}.rs"), save(MESSY)))
        .collect();
    folder.run(&["fmt", "."]).expect_code(0);
    for (path, save) in paths.iter().zip(savers) {
        assert_eq!(fs::read(path).unwrap(), save(TIDY), "{}", path.display());
    }
}

#[test]
fn what_cannot_be_formatted_is_left_alone_and_does_not_stop_the_rest() {
    let huge = format!(
        "{MESSY}//{}\nint y;",
        "x".repeat(roboscript::compiler::limits::SOURCE_BYTES)
    );
    let refused: [(&str, &[u8], &str); 5] = [
        (
            "Broken.rs",
            b"void  main() {\n  fire(1)\n}\n",
            "Broken.rs:2:10",
        ),
        ("Rust.rs", b"fn  main() {}\n", "this looks like Rust"),
        ("Jar.rs", b"PK\x03\x04  ", "Jar.rs: this is a binary file"),
        (
            "Huge.rs",
            huge.as_bytes(),
            "Huge.rs: a script may hold at most 2 MiB",
        ),
        // Without its one stray byte, this would be read as UTF-8 and the string would change.
        (
            "Mixed.rs",
            b"string\xA0s = \"\xC3\xA9\";\n",
            "Mixed.rs mixes encodings",
        ),
    ];
    let folder = Folder::new();
    refused
        .iter()
        .for_each(|(name, bytes, _)| drop(folder.write(name, bytes)));
    folder.write("Zed.rs", MESSY);
    let mut ran = folder.run(&["fmt", "."]).expect_code(1);
    for (name, bytes, message) in refused {
        assert!(
            fs::read(folder.join(name)).unwrap() == bytes,
            "{name} was changed"
        );
        ran = ran.expect_stderr(message);
    }
    assert_eq!(folder.read("Zed.rs"), TIDY);
    folder
        .run(&["fmt", "Missing.rs"])
        .expect_code(2)
        .expect_stderr("cannot read Missing.rs");
}

#[test]
fn a_folder_is_searched_but_not_the_rust_projects_in_it() {
    let folder = Folder::new();
    for name in [
        "lib/gun.rs",
        "tool/Cargo.toml",
        "tool/src/lib.rs",
        ".hidden/a.rs",
        "notes.txt",
    ] {
        folder.write(name, MESSY);
    }
    assert_eq!(
        folder
            .run(&["fmt", "."])
            .expect_code(0)
            .stdout
            .lines()
            .count(),
        1
    );
    assert_eq!(folder.read("lib/gun.rs"), TIDY);
    folder
        .run(&["fmt", "tool"])
        .expect_code(2)
        .expect_stderr("tool is a Rust project");
}

#[cfg(unix)]
#[test]
fn links_and_permissions_survive_and_the_file_is_replaced_whole() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::new();
    let real = folder.write("shared/gun.rs", MESSY);
    fs::set_permissions(&real, fs::Permissions::from_mode(0o750)).unwrap();
    symlink("shared/gun.rs", folder.join("gun.rs")).unwrap();
    let reader = fs::File::open(&real).unwrap();
    folder.run(&["fmt", "gun.rs"]).expect_code(0);
    assert!(folder.join("gun.rs").is_symlink());
    assert_eq!(folder.read("shared/gun.rs"), TIDY);
    assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o750);
    assert_eq!(
        std::io::read_to_string(reader).unwrap(),
        MESSY,
        "the old file was written in place"
    );

    fs::set_permissions(
        folder.write("Locked.rs", MESSY),
        fs::Permissions::from_mode(0o444),
    )
    .unwrap();
    folder
        .run(&["fmt", "Locked.rs"])
        .expect_code(2)
        .expect_stderr("cannot write Locked.rs: it is read-only");
    assert_eq!(folder.read("Locked.rs"), MESSY);
}
