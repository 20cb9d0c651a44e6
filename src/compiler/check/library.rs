//! Loads the library's classes, each when the script or another class first names it.

use super::{Checker, Dialect, Unit};
use crate::compiler::source::{FileId, SourceFile, Span};
use crate::compiler::syntax;
use crate::compiler::typed::{ClassId, FuncId, Module, Type};
use rustc_hash::FxHashMap;
use std::cell::OnceCell;

/// The qualified name and the text of each top-level class under `library`.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/library.rs"));

/// The classes of this package serve the checker, and a script cannot name them.
const SUPPORT_PACKAGE: &str = "roboscript.";

/// Keeps the syntax trees of loaded files in place while more are added.
#[derive(Default)]
pub(super) struct Arena(OnceCell<Box<(Unit, Arena)>>);

pub(super) struct Library<'a> {
    vacant: &'a Arena,
    loaded: FxHashMap<&'static str, Option<ClassId>>,
    /// Maps each built-in list or map type to the class that presents it as Java's.
    adapters: FxHashMap<Type, Option<ClassId>>,
    /// This empty file holds the classes that the checker makes up.
    generated_file: Option<FileId>,
    /// These are the `toBuiltin` and `fromBuiltin` methods of the loaded classes.
    pub conversions: Vec<FuncId>,
}

impl<'a> Library<'a> {
    pub fn new(arena: &'a Arena) -> Library<'a> {
        Library {
            vacant: arena,
            loaded: FxHashMap::default(),
            adapters: FxHashMap::default(),
            generated_file: None,
            conversions: Vec::new(),
        }
    }
}

fn file(path: &str) -> Option<(&'static str, &'static str)> {
    let at = FILES.binary_search_by_key(&path, |(path, _)| path).ok()?;
    Some(FILES[at])
}

pub(super) fn simple_name(path: &str) -> &str {
    path.rsplit('.').next().unwrap_or(path)
}

/// Yields the qualified names of the classes that a script may name.
pub fn public_paths() -> impl Iterator<Item = &'static str> {
    let paths = FILES.iter().map(|(path, _)| *path);
    paths.filter(|path| !path.starts_with(SUPPORT_PACKAGE))
}

/// Finds a class by its simple name. Only library code sees the supporting classes.
pub(super) fn path_named(name: &str, sees_support: bool) -> Option<&'static str> {
    let public = public_paths().find(|path| simple_name(path) == name);
    public.or_else(|| support_path(name).filter(|_| sees_support))
}

pub(super) fn support_path(name: &str) -> Option<&'static str> {
    file(&format!("{SUPPORT_PACKAGE}{name}")).map(|(path, _)| path)
}

/// Returns whether a class may declare this name, without the cost of loading it.
pub(super) fn mentions(path: &str, name: &str) -> bool {
    file(path).is_some_and(|(_, text)| text.contains(name))
}

impl<'a> Checker<'a> {
    /// Returns the top-level class with this qualified name, and loads it if need be.
    pub(super) fn library_class(&mut self, path: &str) -> Option<ClassId> {
        let (path, text) = file(path)?;
        if let Some(&class) = self.library.loaded.get(path) {
            return class;
        }
        let class = self.load_library_file(path, path.to_owned(), text, Vec::new());
        self.library.loaded.insert(path, class);
        // A class that stands for the JDK's keeps its conversions in a class beside it.
        self.support_class(&format!("{}Conversions", simple_name(path)));
        self.complete_classes();
        class
    }

    pub(super) fn support_class(&mut self, name: &str) -> Option<ClassId> {
        self.library_class(support_path(name)?)
    }

    /// Returns the class that wraps a built-in list or map as one of Java's. The built-in types
    /// hold their elements unboxed, so its source is loaded once for each of them.
    pub(super) fn adapter_class(&mut self, ty: &Type) -> Option<ClassId> {
        if let Some(&class) = self.library.adapters.get(ty) {
            return class;
        }
        let (name, mut aliases) = match ty {
            Type::List(item) => (
                "ListAdapter",
                vec![("Item", (**item).clone()), ("E", item.boxed())],
            ),
            Type::Map(key, value) => (
                "MapAdapter",
                vec![
                    ("Key", (**key).clone()),
                    ("Value", (**value).clone()),
                    ("K", key.boxed()),
                    ("V", value.boxed()),
                ],
            ),
            _ => return None,
        };
        aliases.push(("Wrapped", ty.clone()));
        let (path, text) = file(support_path(name)?)?;
        let module = format!("{path}{}", self.library.adapters.len());
        let class = self.load_library_file(path, module, text, aliases);
        self.library.adapters.insert(ty.clone(), class);
        self.complete_classes();
        class
    }

    /// Parses a file and declares the names of its classes. Returns the class it is named after.
    fn load_library_file(
        &mut self,
        path: &'static str,
        module: String,
        text: &str,
        aliases: Vec<(&'static str, Type)>,
    ) -> Option<ClassId> {
        let unit = self.add_library_unit(module, text);
        self.declare_types(unit, Dialect::Library);
        let names = self.file_names.entry(unit.file).or_default();
        names.types.extend(aliases);
        let class = names.types.get(simple_name(path))?.class()?;
        self.mark_library_class(class, path);
        Some(class)
    }

    fn add_library_unit(&mut self, path: String, text: &str) -> &'a Unit {
        let name = format!("{}.rs", path.replace('.', "/"));
        let source = SourceFile::new(name, text.replace("\r\n", "\n"));
        let file = self.sources.add(source);
        let parsed = syntax::parse(file, &self.sources.file(file).text);
        self.error_count += parsed.diagnostics.len();
        self.diagnostics.extend(parsed.diagnostics);
        let module = Module {
            file,
            path: path.clone(),
            is_library: true,
        };
        self.program.modules.insert(0, module);
        let unit = Unit {
            file,
            path,
            tree: parsed.file,
            damage: parsed.damage,
            imports: Vec::new(),
        };
        let slot = &self.library.vacant.0;
        let (unit, vacant) = &**slot.get_or_init(|| Box::new((unit, Arena::default())));
        self.library.vacant = vacant;
        self.units.insert(file, unit);
        unit
    }

    /// Returns the place of declarations that have no source.
    pub(super) fn generated_span(&mut self) -> Span {
        let file = self.library.generated_file.unwrap_or_else(|| {
            let unit = self.add_library_unit(format!("{SUPPORT_PACKAGE}Generated"), "");
            self.declare_types(unit, Dialect::Library);
            unit.file
        });
        self.library.generated_file = Some(file);
        Span::new(file, 0, 0)
    }

    /// Returns whether `class` is the library's top-level class with this qualified name.
    pub(super) fn is_library_class(&self, class: ClassId, path: &str) -> bool {
        self.class_info(class).path == Some(path)
    }
}
