//! Reads the `package` line and the annotations that describe a robot.

use crate::compiler::check::{Checker, Unit};
use crate::compiler::syntax::ast::{Annotation, ExprKind, Literal, Path};
use crate::compiler::typed::Metadata;

const ANNOTATIONS: [&str; 5] = ["version", "author", "description", "webpage", "droid"];
/// Robocode ignores a robot whose root package is longer.
const ROOT_PACKAGE_CHARS: usize = 32;
const VERSION_CHARS: usize = 32;
/// Robocode keeps robots out of these, or takes them for its own.
const TAKEN_PACKAGES: [&str; 6] = ["java", "javax", "kotlin", "sun", "jdk", "roboscript"];
/// Names in a script may be words of Java, but a package is a Java package.
const JAVA_WORDS: [&str; 23] = [
    "_",
    "assert",
    "boolean",
    "byte",
    "catch",
    "char",
    "const",
    "double",
    "finally",
    "float",
    "goto",
    "int",
    "long",
    "native",
    "short",
    "strictfp",
    "synchronized",
    "throw",
    "throws",
    "transient",
    "try",
    "void",
    "volatile",
];

impl Checker<'_> {
    pub(super) fn read_metadata(&mut self, unit: &Unit) {
        let tree = &unit.tree;
        if !unit.path.is_empty() {
            // A module may be a robot in its own right; what it says of itself is not the importer's.
            return;
        }
        let mut metadata = Metadata {
            package: "script".to_owned(),
            version: "1.0".to_owned(),
            ..Metadata::default()
        };
        if let Some(package) = &tree.package {
            self.check_package(package);
            metadata.package = package.joined(".");
        }
        let mut seen: Vec<&str> = Vec::new();
        for annotation in &tree.annotations {
            let name = annotation.name.text.as_str();
            if !ANNOTATIONS.contains(&name) {
                let message = format!("there is no annotation called `@{name}`");
                self.report_unknown(&annotation.name, message, None, |_| {
                    ANNOTATIONS.map(str::to_owned).to_vec()
                });
                continue;
            }
            if seen.contains(&name) {
                self.error(annotation.span, format!("`@{name}` is given twice"));
                continue;
            }
            seen.push(name);
            match name {
                "droid" if annotation.args.is_empty() => metadata.droid = true,
                "droid" => self.error(annotation.span, "`@droid` stands alone, without a value"),
                "version" => {
                    metadata.version = self.version(annotation).unwrap_or(metadata.version)
                }
                "author" => metadata.author = self.annotation_text(annotation),
                "description" => metadata.description = self.annotation_text(annotation),
                _ => metadata.webpage = self.annotation_text(annotation),
            }
        }
        self.program.metadata = metadata;
    }

    fn check_package(&mut self, package: &Path) {
        let (root, whole) = (&package.parts[0].text, package.joined("."));
        let message = if root.encode_utf16().count() > ROOT_PACKAGE_CHARS {
            format!(
                "Robocode ignores robots whose package starts with a name of more than {ROOT_PACKAGE_CHARS} characters"
            )
        } else if whole.len() > crate::compiler::limits::NAME_BYTES {
            format!(
                "this package name is longer than {} bytes",
                crate::compiler::limits::NAME_BYTES
            )
        } else if TAKEN_PACKAGES.contains(&root.as_str())
            || root.to_lowercase().starts_with("robocode")
            || whole.starts_with("net.sf.robocode")
        {
            format!("Robocode does not load robots from the package `{whole}`")
        } else if let Some(part) = package
            .parts
            .iter()
            .find(|part| JAVA_WORDS.contains(&part.text.as_str()) || part.text.contains('$'))
        {
            format!("`{}` cannot be part of a package's name", part.text)
        } else {
            return;
        };
        self.error_with_help(
            package.span,
            message,
            "authors usually use their initials, as in `package ab;`",
        );
    }

    fn annotation_text(&mut self, annotation: &Annotation) -> Option<String> {
        let kinds: Vec<&ExprKind> = annotation.args.iter().map(|arg| &arg.kind).collect();
        match kinds[..] {
            [ExprKind::Literal(Literal::String(text))] => {
                return Some(String::from_utf16_lossy(text));
            }
            [ExprKind::Error] => {}
            _ => {
                let name = &annotation.name.text;
                let example = if name == "version" { "1.2" } else { "..." };
                self.error_with_help(
                    annotation.span,
                    format!("`@{name}` takes one text in quotes"),
                    format!("write `@{name}(\"{example}\")`"),
                );
            }
        }
        None
    }

    /// The version is part of the jar's file name, and Robocode splits names at spaces and commas.
    fn version(&mut self, annotation: &Annotation) -> Option<String> {
        let version = self.annotation_text(annotation)?;
        let is_allowed = |c: char| c.is_ascii_alphanumeric() || matches!(c, '.' | '-');
        if (1..=VERSION_CHARS).contains(&version.len()) && version.chars().all(is_allowed) {
            return Some(version);
        }
        let help = format!(
            "use up to {VERSION_CHARS} letters, digits, `.` and `-`, as in `@version(\"1.2-beta\")`"
        );
        self.error_with_help(
            annotation.args[0].span,
            "this version cannot be part of a robot's name",
            help,
        );
        None
    }
}
