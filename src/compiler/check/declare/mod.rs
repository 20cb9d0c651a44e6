//! Learns every type, variable and function before any code is checked, so order does not matter.

mod entry_points;
mod inheritance;
mod members;
mod metadata;

use super::type_names::is_reserved_type;
use super::{Checker, Names, Unit, Variable};
use crate::compiler::diagnostic::check::{DeclarationError, LimitError};
use crate::compiler::index::Symbol;
use crate::compiler::limits;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::{self, Item};
use crate::compiler::typed::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// What the later steps need to know about declarations, beyond the program itself.
#[derive(Default)]
pub(super) struct Declared<'a> {
    /// The syntax trees are indexed by `ClassId`.
    pub classes: Vec<&'a ast::Class>,
    /// The syntax trees are indexed by `FuncId`. An implicit constructor has none.
    pub functions: Vec<Option<&'a ast::Function>>,
    /// Variables and classes are keyed by the spans of their names.
    pub variables: FxHashMap<Span, Variable>,
    pub class_ids: FxHashMap<Span, ClassId>,
    /// These are the name spans of the `var`s whose types have not been inferred yet.
    pub untyped: FxHashSet<Span>,
    /// Some class overrides each of these methods.
    pub overridden: FxHashSet<FuncId>,
    selectors: FxHashMap<(&'a str, Vec<Type>), Selector>,
}

impl<'a> Checker<'a> {
    pub(super) fn declare(&mut self, units: &'a [Unit], needs_main: bool) {
        self.declared.selectors.extend([
            (("toString", Vec::new()), Selector::TO_STRING),
            (("equals", vec![Type::Object]), Selector::EQUALS),
            (("hashCode", Vec::new()), Selector::HASH_CODE),
            (("compareTo", vec![Type::Object]), Selector::COMPARE_TO),
        ]);
        for unit in units {
            self.program.modules.push(Module {
                file: unit.file,
                path: unit.path.clone(),
                is_library: false,
            });
            self.declare_types(unit);
        }
        for class in self.link_classes() {
            self.declare_members(class);
            self.check_inherited_methods(class);
        }
        for unit in units {
            for item in &unit.tree.items {
                match item {
                    Item::Variables(variables) => self.declare_variables(variables, None),
                    Item::Function(function) => self.declare_function(function, None),
                    _ => {}
                }
            }
            self.find_handlers(unit);
            self.read_metadata(unit);
        }
        if let Some(script) = units.last() {
            self.find_main(script, needs_main);
        }
    }

    fn declare_types(&mut self, unit: &'a Unit) {
        let mut names = Names::default();
        for (alias, file) in &unit.imports {
            if names.imports.insert(&alias.text, *file).is_some() {
                self.report(
                    alias.span,
                    DeclarationError::DuplicateImport {
                        module: alias.text.clone(),
                    },
                );
            }
            if let (Some(index), Some(file)) = (&mut self.index, file) {
                index.imports.push((alias.span, *file));
                index.references.push((alias.span, Symbol::Module(*file)));
            }
        }
        for item in &unit.tree.items {
            let (name, ty) = match item {
                Item::Class(class) if class.kind == ast::ClassKind::Enum => {
                    (&class.name, self.declare_enum(class))
                }
                Item::Class(class) => (&class.name, self.declare_class(class)),
                _ => continue,
            };
            if self.program.classes.len() + self.program.enums.len() == limits::TYPES + 1 {
                self.report(name.span, LimitError::Types);
            }
            if is_reserved_type(&name.text) {
                self.report(
                    name.span,
                    DeclarationError::ReservedTypeName {
                        name: name.text.clone(),
                    },
                );
            } else if let Some(earlier) = names.types.get(name.text.as_str()) {
                let earlier = match *earlier {
                    Type::Class(class) => self.program[class].span,
                    Type::Enum(id) => self.program[id].span,
                    _ => name.span,
                };
                self.report_duplicate(name, earlier);
            } else {
                names.types.insert(&name.text, ty);
            }
        }
        self.file_names.insert(unit.file, names);
    }

    pub(super) fn report_duplicate(&mut self, name: &ast::Name, earlier: Span) {
        let problem = DeclarationError::DuplicateName {
            name: name.text.clone(),
            line: self.line_of(earlier),
        };
        self.report(name.span, problem);
    }

    fn declare_class(&mut self, class: &'a ast::Class) -> Type {
        let id = ClassId(self.program.classes.len() as u32);
        let this = self.new_local(
            &ast::Name {
                text: "this".to_owned(),
                span: class.name.span,
            },
            Type::Class(id),
            true,
        );
        let is_abstract = class.modifiers.is_abstract || class.is_interface();
        if is_abstract && class.modifiers.is_final {
            self.report(
                class.name.span,
                DeclarationError::FinalAbstractClass {
                    name: class.name.text.clone(),
                },
            );
        }
        self.program.classes.push(Class {
            jdk_name: None,
            initialisers: Vec::new(),
            statics: Vec::new(),
            name: class.name.text.clone(),
            span: class.name.span,
            extent: class.span,
            is_interface: class.is_interface(),
            is_abstract,
            is_final: class.modifiers.is_final,
            is_private: class.modifiers.is_private,
            parent: None,
            interfaces: Vec::new(),
            ancestors: Vec::new(),
            fields: Vec::new(),
            functions: Vec::new(),
            this,
        });
        self.class_names.push(Names::default());
        self.declared.classes.push(class);
        self.declared.class_ids.insert(class.name.span, id);
        Type::Class(id)
    }

    fn declare_enum(&mut self, declared: &ast::Class) -> Type {
        let mut seen: FxHashMap<&str, Span> = FxHashMap::default();
        for constant in declared.constants.iter().map(|constant| &constant.name) {
            if let Some(earlier) = seen.insert(&constant.text, constant.span) {
                self.report_duplicate(constant, earlier);
            }
        }
        if let Some(extra) = declared.constants.get(limits::MEMBERS) {
            self.report(extra.span, LimitError::EnumConstants);
        }
        self.program.enums.push(Enum {
            name: declared.name.text.clone(),
            span: declared.name.span,
            extent: declared.span,
            is_private: declared.modifiers.is_private,
            constants: declared
                .constants
                .iter()
                .take(limits::MEMBERS)
                .map(|constant| (constant.name.text.clone(), constant.name.span))
                .collect(),
        });
        Type::Enum(EnumId(self.program.enums.len() as u32 - 1))
    }
}
