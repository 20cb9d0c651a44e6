//! Loads a script and, depth first, the modules that it imports.

use super::ReadModule;
use crate::compiler::check::Unit;
use crate::compiler::diagnostic::{Diagnostic, closest};
use crate::compiler::limits;
use crate::compiler::source::{self, FileId, SourceFile, Sources, Span};
use crate::compiler::syntax::{self, Damage, Parsed, ast};
use rustc_hash::FxHashMap;

/// The name and text of each module under `std`.
pub const STANDARD_MODULES: &[(&str, &str)] =
    include!(concat!(env!("OUT_DIR"), "/standard_modules.rs"));

pub(super) struct Loader<'r, 'a> {
    read: &'r mut ReadModule<'a>,
    /// What comes before the script's own file name, so that messages show usable paths.
    folder: &'r str,
    /// The path by which a module would import the script itself.
    script_stem: &'r str,
    bytes_left: usize,
    loaded: FxHashMap<String, FileId>,
    /// The chain of imports that leads to the current file.
    loading: Vec<String>,
    pub sources: Sources,
    pub units: Vec<Unit>,
    pub diagnostics: Vec<Diagnostic>,
}

impl<'r, 'a> Loader<'r, 'a> {
    pub fn load_script(
        name: &'r str,
        bytes: &[u8],
        read: &'r mut ReadModule<'a>,
    ) -> Loader<'r, 'a> {
        let (folder, file_name) =
            name.split_at(name.rfind(std::path::is_separator).map_or(0, |at| at + 1));
        let script_stem = file_name.strip_suffix(".rs").unwrap_or(file_name);
        let mut loader = Loader {
            read,
            folder,
            script_stem,
            bytes_left: limits::SOURCE_BYTES,
            loaded: FxHashMap::default(),
            loading: vec![script_stem.to_owned()],
            sources: Sources::default(),
            units: Vec::new(),
            diagnostics: Vec::new(),
        };
        loader.load(name.to_owned(), String::new(), bytes);
        loader
    }

    fn load(&mut self, name: String, path: String, bytes: &[u8]) -> FileId {
        let text = match self.bytes_left.checked_sub(bytes.len()) {
            Some(left) => {
                self.bytes_left = left;
                source::decode(bytes)
                    .map(|decoded| decoded.text)
                    .map_err(|error| error.to_string())
            }
            None => Err(format!(
                "a script and its modules may have {} MiB in all, and this file passes that",
                limits::SOURCE_BYTES >> 20
            )),
        };
        let problem = text.as_ref().err().cloned();
        let file = self
            .sources
            .add(SourceFile::new(name, text.unwrap_or_default()));
        let parsed = match problem {
            None => syntax::parse(file, &self.sources.file(file).text),
            Some(message) => Parsed {
                diagnostics: vec![Diagnostic::error(Span::new(file, 0, 0), message)],
                damage: Damage::total(),
                ..Parsed::default()
            },
        };
        self.diagnostics.extend(parsed.diagnostics);
        let imports = parsed
            .file
            .imports
            .iter()
            .filter_map(|import| Some((import.parts.last()?.clone(), self.import(import))))
            .collect();
        self.units.push(Unit {
            file,
            path,
            tree: parsed.file,
            damage: parsed.damage,
            imports,
        });
        file
    }

    fn import(&mut self, import: &ast::Path) -> Option<FileId> {
        let path = import.joined(".");
        if let Some(&file) = self.loaded.get(&path) {
            return Some(file);
        }
        let (name, bytes) = self
            .fetch(import, &path)
            .map_err(|error| self.diagnostics.push(*error))
            .ok()?;
        self.loading.push(path.clone());
        let file = self.load(name, path.clone(), &bytes);
        self.loading.pop();
        self.loaded.insert(path, file);
        Some(file)
    }

    /// A module's name in messages, and its bytes.
    fn fetch(
        &mut self,
        import: &ast::Path,
        path: &str,
    ) -> Result<(String, Vec<u8>), Box<Diagnostic>> {
        let error = |message: String| Diagnostic::error(import.span, message);
        if let Some(start) = self.loading.iter().position(|other| other == path) {
            let cycle = error(format!(
                "these files import each other: {} -> {path}",
                self.loading[start..].join(" -> ")
            ));
            return Err(Box::new(
                cycle.help("move what they share into a third module"),
            ));
        }
        if self.sources.iter().count() >= limits::FILES {
            return Err(Box::new(error(format!(
                "a robot may have {} files, and this is one more",
                limits::FILES
            ))));
        }
        let relative = format!("{}.rs", import.joined("/"));
        let Some(bundled) = path.strip_prefix("std.") else {
            let name = format!(
                "{}{}",
                self.folder,
                relative.replace(
                    '/',
                    if self.folder.ends_with('\\') {
                        "\\"
                    } else {
                        "/"
                    }
                )
            );
            return (self.read)(&relative)
                .map(|bytes| (name, bytes))
                .map_err(|reason| {
                    let help = match STANDARD_MODULES.iter().any(|(name, _)| *name == path) {
                        true => format!("for the bundled module, write `import std.{path};`"),
                        false => format!(
                            "a module's path starts in the folder of {}.rs",
                            self.script_stem
                        ),
                    };
                    Box::new(
                        error(format!("cannot read the module {relative}: {reason}")).help(help),
                    )
                });
        };
        if let Some((_, text)) = STANDARD_MODULES.iter().find(|(name, _)| *name == bundled) {
            return Ok((relative, text.as_bytes().to_vec()));
        }
        let names: Vec<&str> = STANDARD_MODULES.iter().map(|(name, _)| *name).collect();
        let unknown = error(format!("there is no bundled module called `{bundled}`"));
        Err(Box::new(match closest(bundled, names.iter().copied()) {
            Some(meant) => unknown
                .help(format!("did you mean `std.{meant}`?"))
                .fix(import.span, format!("std.{meant}")),
            None => unknown.help(format!("the bundled modules are: {}", names.join(", "))),
        }))
    }
}

/// The paths of the modules that one file imports, without the bundled ones.
pub fn imported_paths(bytes: &[u8]) -> Vec<String> {
    let Some(decoded) = source::decode(bytes)
        .ok()
        .filter(|_| bytes.len() <= limits::SOURCE_BYTES)
    else {
        return Vec::new();
    };
    let text = decoded.text.as_str();
    if !text.contains("import") {
        return Vec::new();
    }
    let code: Vec<syntax::Token> = syntax::tokens(text)
        .into_iter()
        .filter(|token| !token.is_comment())
        .collect();
    let statements = code.split(|token| token.text(text) == "import").skip(1);
    statements
        .filter_map(|tokens| {
            let mut parts: Vec<&str> = Vec::new();
            for pair in tokens
                .chunks(2)
                .take_while(|pair| pair[0].kind == syntax::TokenKind::Name)
            {
                parts.push(pair[0].text(text));
                if pair.get(1).is_none_or(|next| next.text(text) != ".") {
                    break;
                }
            }
            (!matches!(parts[..], [] | ["std", _, ..])).then(|| format!("{}.rs", parts.join("/")))
        })
        .collect()
}
