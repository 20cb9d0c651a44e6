//! Builds the top level of a file: its package, kind, imports, annotations, rules and items.

use super::{Builder, Built, Pair, Rule};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::DeclarationProblem;
use crate::compiler::syntax::ast::*;

const JAVA_PACKAGES: [&str; 3] = ["java", "javax", "robocode"];
/// The JDK and Robocode have classes under these too. A bare script may have folders of modules
/// with such names.
const VENDOR_PACKAGES: [&str; 5] = ["com", "jdk", "net", "org", "sun"];

impl<'a> Builder<'a> {
    pub(super) fn top_level(
        &mut self,
        pairs: impl Iterator<Item = Pair<'a>>,
        file: &mut File,
    ) -> Built<()> {
        let mut imports: Vec<JavaImport> = Vec::new();
        for pair in pairs {
            let span = self.span(&pair);
            match pair.as_rule() {
                Rule::declaration => file.items.extend(self.declaration(pair)?),
                Rule::static_block => file.items.push(Item::Initialiser(self.initialiser(pair)?)),
                Rule::when_rule => {
                    let mut children = self.children(pair);
                    file.items.push(Item::Rule {
                        condition: self.expression(children.required())?,
                        body: self.body(children.required())?,
                        span,
                    });
                }
                rule @ (Rule::package | Rule::robot_kind) => {
                    let (line, word) = match rule {
                        Rule::package => (&mut file.package, "package"),
                        _ => (&mut file.extends, "extends"),
                    };
                    let name = self.children(pair).required();
                    if line.replace(self.path(name)).is_some() {
                        self.report(Diagnostic::new(
                            span,
                            DeclarationProblem::RepeatedLine { word },
                        ));
                    }
                }
                Rule::import => imports.push(self.import(pair)),
                Rule::annotation => file.annotations.push(self.annotation(pair)?),
                Rule::empty => {}
                _ => file.items.push(Item::Statement(self.statement(pair)?)),
            }
        }
        self.sort_imports(imports, file);
        Ok(())
    }

    fn annotation(&mut self, pair: Pair<'a>) -> Built<Annotation> {
        let span = self.span(&pair);
        let mut children = self.children(pair);
        let name = self.name(children.required());
        let args = children
            .next()
            .map(|args| self.expressions(args))
            .transpose()?
            .unwrap_or_default();
        Ok(Annotation { name, args, span })
    }

    fn import(&mut self, pair: Pair<'a>) -> JavaImport {
        let span = self.span(&pair);
        let mut children = self.children(pair);
        JavaImport {
            is_static: children.accept(Rule::modifier).is_some(),
            path: self.path(children.required()),
            is_wildcard: children.next().is_some(),
            span,
        }
    }

    /// Tells the imports of modules from Java's.
    fn sort_imports(&mut self, imports: Vec<JavaImport>, file: &mut File) {
        let is_class_file = file.is_class_file();
        let package: Vec<String> = file
            .package
            .iter()
            .flat_map(|path| &path.parts)
            .map(|part| part.text.clone())
            .collect();
        let classes: rustc_hash::FxHashSet<String> = file
            .classes()
            .map(|class| class.name.text.clone())
            .collect();
        for import in imports {
            let parts = &import.path.parts;
            let root = parts[0].text.as_str();
            let is_partial = import.is_static || import.is_wildcard;
            let is_own = parts
                .get(package.len())
                .is_some_and(|class| classes.contains(&class.text))
                && parts
                    .iter()
                    .zip(&package)
                    .all(|(part, own)| part.text == *own);
            let is_java = JAVA_PACKAGES.contains(&root)
                || (is_class_file
                    && root != "std"
                    && (is_partial || is_own || VENDOR_PACKAGES.contains(&root)));
            if (is_java && (parts.len() > 1 || import.is_wildcard)) || (is_own && is_partial) {
                file.java_imports.push(import);
            } else if !root.is_empty() {
                if is_partial {
                    let module = &import.path.joined(".");
                    self.report(Diagnostic::new(
                        import.span,
                        DeclarationProblem::PartialImport { module },
                    ));
                }
                file.imports.push(import.path);
            }
        }
    }
}
