//! Lists the paths and macros that each Rust file of `src` names, outside its unit tests.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::path::Path;

pub struct Module {
    /// The path from the crate's root, such as `engine::vm::heap`.
    pub name: String,
    /// Paths into this package start with `crate::`. A macro's name ends with `!`.
    pub paths: Vec<String>,
}

impl Module {
    pub fn parse(name: &str, text: &str) -> Module {
        let mut found = Vec::new();
        collect(text.parse().expect("valid Rust"), &[], &mut found);
        let paths = found.into_iter().map(|path| resolved(name, path)).collect();
        Module {
            name: name.to_owned(),
            paths,
        }
    }
}

/// Every module under `src`, apart from the two crate roots.
pub fn modules() -> Vec<Module> {
    let mut modules = Vec::new();
    read_folder(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("src"),
        &[],
        &mut modules,
    );
    modules
}

fn read_folder(folder: &Path, parents: &[&str], modules: &mut Vec<Module>) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let stem = path.file_stem().unwrap().to_str().unwrap();
        let name = if stem == "mod" {
            parents.to_vec()
        } else {
            [parents, &[stem]].concat()
        };
        let is_rust = path.extension().is_some_and(|extension| extension == "rs");
        if path.is_dir() {
            // The library's classes are RoboScript, in files that end as Rust's do.
            if !path.join(".roboscript").exists() {
                read_folder(&path, &name, modules);
            }
        } else if is_rust && !matches!(name[..], ["lib" | "main"]) && stem != "tests" {
            modules.push(Module::parse(
                &name.join("::"),
                &std::fs::read_to_string(&path).unwrap(),
            ));
        }
    }
}

/// `prefix` is what stands before the braces of `use a::{b, c}`.
fn collect(stream: TokenStream, prefix: &[String], found: &mut Vec<Vec<String>>) {
    let mut tokens = stream.into_iter().peekable();
    let mut path: Vec<String> = Vec::new();
    let mut colons = 0;
    while let Some(token) = tokens.next() {
        match token {
            TokenTree::Punct(punct) if punct.as_char() == ':' => {
                colons += 1;
                continue;
            }
            TokenTree::Ident(name)
                if name == "tests" && path.last().is_some_and(|word| word == "mod") =>
            {
                tokens.next();
            }
            TokenTree::Ident(name) => {
                if colons != 2 {
                    found.push(std::mem::replace(&mut path, prefix.to_vec()));
                }
                let is_macro =
                    matches!(tokens.peek(), Some(TokenTree::Punct(next)) if next.as_char() == '!');
                path.push(format!("{name}{}", if is_macro { "!" } else { "" }));
            }
            TokenTree::Group(group) if colons == 2 && group.delimiter() == Delimiter::Brace => {
                collect(group.stream(), &std::mem::take(&mut path), found);
            }
            TokenTree::Group(group) => collect(group.stream(), &[], found),
            _ => found.push(std::mem::take(&mut path)),
        }
        colons = 0;
    }
    found.push(path);
}

fn resolved(module: &str, path: Vec<String>) -> String {
    let levels_up = path
        .iter()
        .take_while(|segment| *segment == "super")
        .count();
    let mut segments: Vec<&str> = path.iter().map(String::as_str).collect();
    if levels_up > 0 {
        let parents: Vec<&str> = module.split("::").collect();
        let start = &parents[..parents.len().saturating_sub(levels_up)];
        segments = [&["crate"], start, &segments[levels_up..]].concat();
    } else if segments.len() > 1 && segments[0] == "roboscript" {
        segments[0] = "crate";
    }
    segments.join("::")
}
