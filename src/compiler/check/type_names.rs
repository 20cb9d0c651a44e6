//! Resolves the types that a script writes.

use super::Checker;
use crate::compiler::api;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{LimitError, NameAdvice, TypeError, UnknownName};
use crate::compiler::index::{Qualifier, Symbol};
use crate::compiler::limits;
use crate::compiler::source::FileId;
use crate::compiler::syntax::ast::{Name, Path, TypeKind, TypeName};
use crate::compiler::typed::Type;

/// These package names may stand before a built-in name, as in `java.awt.Color`.
pub(super) const JAVA_ROOTS: [&str; 2] = ["java", "robocode"];
pub(super) const JAVA_PACKAGES: [&str; 5] = ["awt", "event", "geom", "lang", "util"];

const BUILTIN_TYPES: [&str; 16] = [
    "boolean", "char", "int", "long", "float", "double", "string", "String", "void", "var", "vec",
    "rect", "Color", "Object", "List", "Map",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Collection {
    List,
    Map,
}

impl Collection {
    fn named(name: &str) -> Option<Collection> {
        match name {
            "List" | "ArrayList" => Some(Collection::List),
            "Map" | "HashMap" => Some(Collection::Map),
            _ => None,
        }
    }

    pub fn of(ty: &Type) -> Option<Collection> {
        match ty {
            Type::List(_) => Some(Collection::List),
            Type::Map(..) => Some(Collection::Map),
            _ => None,
        }
    }
}

/// Returns whether a script's own class may not take this name.
pub(super) fn is_reserved_type(name: &str) -> bool {
    BUILTIN_TYPES.contains(&name)
        || Collection::named(name).is_some()
        || unboxed(name).is_some()
        || name == "func"
}

fn unboxed(name: &str) -> Option<Type> {
    Some(match name {
        "Boolean" => Type::Boolean,
        "Character" => Type::Char,
        "Integer" => Type::Int,
        "Long" => Type::Long,
        "Float" => Type::Float,
        "Double" => Type::Double,
        _ => return None,
    })
}

impl Checker<'_> {
    /// Resolves the type of a variable, parameter or element, which cannot be `void`.
    pub(super) fn value_type(&mut self, name: &TypeName) -> Type {
        match self.result_type(name) {
            Type::Void => {
                self.report(name.span, TypeError::VoidValue);
                Type::Error
            }
            ty => ty,
        }
    }

    /// Resolves a type in a place where Java would need `Integer` for `int`, and accepts both.
    pub(super) fn boxable_type(&mut self, name: &TypeName) -> Type {
        name.word()
            .and_then(|word| unboxed(&word.text))
            .unwrap_or_else(|| self.value_type(name))
    }

    pub(super) fn result_type(&mut self, name: &TypeName) -> Type {
        let (ty, parts): (Type, Vec<Type>) = match &name.kind {
            TypeKind::Wildcard(_) | TypeKind::Error => return Type::Error,
            TypeKind::Named(path, args) => return self.named_type(name, path, args.as_deref()),
            TypeKind::Array(element) => {
                let element = self.value_type(element);
                (Type::array(element.clone()), vec![element])
            }
            TypeKind::Func(params, result) => {
                let params: Vec<Type> = params.iter().map(|param| self.value_type(param)).collect();
                if params.len() > limits::PARAMETERS {
                    self.report(name.span, LimitError::Parameters);
                }
                let result = result
                    .as_ref()
                    .map_or(Type::Void, |result| self.result_type(result));
                (
                    Type::func(params.clone(), result.clone()),
                    params.into_iter().chain([result]).collect(),
                )
            }
        };
        if parts.contains(&Type::Error) {
            Type::Error
        } else {
            ty
        }
    }

    /// Returns the collection that `new List<>` or `new ArrayList` names. Its type arguments are
    /// left to be inferred.
    pub(super) fn diamond(&self, name: &TypeName) -> Option<Collection> {
        match &name.kind {
            TypeKind::Named(path, args) if args.as_ref().is_none_or(Vec::is_empty) => {
                Collection::named(&self.unqualified(path).first()?.text)
            }
            _ => None,
        }
    }

    /// Returns the path without its leading Java package, if it has one.
    fn unqualified<'p>(&self, path: &'p Path) -> &'p [Name] {
        let [root, rest @ ..] = &path.parts[..] else {
            return &path.parts;
        };
        if rest.is_empty() || !JAVA_ROOTS.contains(&root.text.as_str()) {
            return &path.parts;
        }
        let packages = rest[..rest.len() - 1]
            .iter()
            .take_while(|part| part.text.starts_with(char::is_lowercase))
            .count();
        &rest[packages..]
    }

    fn named_type(&mut self, whole: &TypeName, path: &Path, args: Option<&[TypeName]>) -> Type {
        let file = whole.span.file;
        let parts = self.unqualified(path);
        let first = &parts[0];
        let ty = match (
            parts,
            self.names_of(file)
                .imports
                .get(first.text.as_str())
                .copied(),
        ) {
            ([_, _], Some(None)) => return Type::Error,
            ([_, name], Some(Some(module))) => self.module_type(first, module, name),
            ([name], _) => match Collection::named(&name.text) {
                Some(collection) => {
                    return self.collection_type(whole, collection, args.unwrap_or(&[]));
                }
                None => self.simple_type(name, parts.len() == path.parts.len()),
            },
            _ => {
                let name = Name {
                    text: first.text.clone(),
                    span: path.span,
                };
                let problem = UnknownName::QualifiedType {
                    path: path.joined("."),
                };
                self.report_unknown(&name, problem, |_| Vec::new());
                Type::Error
            }
        };
        if args.is_some() && ty != Type::Error {
            self.report(whole.span, TypeError::UnexpectedTypeArguments);
        }
        ty
    }

    fn module_type(&mut self, alias: &Name, module: FileId, name: &Name) -> Type {
        self.record_reference(alias.span, Symbol::Module(module));
        self.record_member(name, Qualifier::Module(module));
        self.declared_type(module, name).unwrap_or_else(|| {
            self.report_unknown(
                name,
                UnknownName::ModuleType {
                    module: alias.text.clone(),
                    name: name.text.clone(),
                },
                |this| {
                    this.names_of(module)
                        .types
                        .keys()
                        .map(|&name| name.to_owned())
                        .collect()
                },
            );
            Type::Error
        })
    }

    /// Looks up a class or enum that `file` declares.
    pub(super) fn declared_type(&mut self, file: FileId, name: &Name) -> Option<Type> {
        let ty = self.names_of(file).types.get(name.text.as_str())?.clone();
        let (symbol, is_private, span) = match ty {
            Type::Class(id) => (
                Symbol::Class(id),
                self.program[id].is_private,
                self.program[id].span,
            ),
            Type::Enum(id) => (
                Symbol::Enum(id),
                self.program[id].is_private,
                self.program[id].span,
            ),
            _ => return None,
        };
        self.record_reference(name.span, symbol);
        self.check_access(name, is_private, None, span);
        Some(ty)
    }

    fn simple_type(&mut self, name: &Name, may_be_declared: bool) -> Type {
        let file = name.span.file;
        if let Some(ty) = Type::simple(&name.text).or_else(|| {
            may_be_declared
                .then(|| self.declared_type(file, name))
                .flatten()
        }) {
            return ty;
        }
        if let Some(host) = api::table().host_type_named(&name.text) {
            self.record_reference(name.span, Symbol::HostType(host.id));
            return Type::Host(host.id);
        }
        if let Some(ty) = unboxed(&name.text) {
            let problem = TypeError::BoxedType {
                boxed: name.text.clone(),
                primitive: ty.builtin_name(),
            };
            self.emit(Diagnostic::new(name.span, problem).fix(name.span, ty.builtin_name()));
            return ty;
        }
        if name.text == "var" {
            self.report(name.span, TypeError::MisplacedVar);
            return Type::Error;
        }
        let problem = UnknownName::Type {
            name: name.text.clone(),
            advice: self.module_advice(name),
        };
        self.report_unknown(name, problem, |this| {
            let declared = this.names_of(file).types.keys().copied();
            let hosts = api::table().host_types.iter().map(|host| host.name);
            declared
                .chain(hosts)
                .chain(BUILTIN_TYPES)
                .chain(["return", "final", "static", "private", "public"])
                .map(str::to_owned)
                .collect()
        });
        Type::Error
    }

    /// Points to an imported module that declares this name, if there is one.
    pub(super) fn module_advice(&self, name: &Name) -> Option<NameAdvice> {
        let text = name.text.as_str();
        let declares = |file: FileId| {
            let names = self.names_of(file);
            names.types.contains_key(text)
                || names.functions.contains_key(text)
                || names.variables.contains_key(text)
        };
        let imports = &self.names_of(name.span.file).imports;
        let alias = imports
            .iter()
            .filter(|(_, file)| file.is_some_and(declares))
            .map(|(alias, _)| alias)
            .min()?;
        Some(NameAdvice::InModule {
            module: (*alias).to_owned(),
        })
    }

    fn collection_type(
        &mut self,
        whole: &TypeName,
        collection: Collection,
        args: &[TypeName],
    ) -> Type {
        let args: Vec<Type> = args.iter().map(|arg| self.boxable_type(arg)).collect();
        match (collection, &args[..]) {
            _ if args.contains(&Type::Error) => {}
            (Collection::List, [element]) => return Type::list(element.clone()),
            (Collection::Map, [Type::Func(_), _]) => {
                self.report(whole.span, TypeError::FunctionAsKey)
            }
            (Collection::Map, [key, value]) => return Type::map(key.clone(), value.clone()),
            (Collection::List, _) => self.report(whole.span, TypeError::ListWithoutElementType),
            (Collection::Map, _) => {
                self.report(whole.span, TypeError::MapWithoutTypes);
            }
        }
        Type::Error
    }

    pub(super) fn record_member(&mut self, name: &Name, qualifier: Qualifier) {
        if let Some(index) = &mut self.index {
            index.members.push((name.span, qualifier));
        }
    }
}
