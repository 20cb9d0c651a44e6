//! Writes classes with their fields, and enums.

use super::code;
use super::helpers::Fixed;
use super::layout;
use super::modules::Item;
use super::project::size;
use super::types::is_value_object;
use super::writer::Writer;
use crate::compiler::typed::*;

impl Writer<'_> {
    pub fn class_declaration(&mut self, id: ClassId) -> String {
        let class = &self.program[id];
        let clause = |word: &str, classes: &[ClassId]| {
            let names: Vec<String> = classes
                .iter()
                .map(|&class| self.type_name(&Type::Class(class)))
                .collect();
            if names.is_empty() {
                String::new()
            } else {
                format!(" {word} {}", names.join(", "))
            }
        };
        let (kind, word) = match class {
            Class {
                is_interface: true, ..
            } => ("interface", "extends"),
            Class {
                is_abstract: true, ..
            } => ("abstract static class", "implements"),
            Class { is_final: true, .. } => ("static final class", "implements"),
            _ => ("static class", "implements"),
        };
        let ancestors =
            clause("extends", class.parent.as_slice()) + &clause(word, &class.interfaces);
        let head = format!("{kind} {}{ancestors}", self.project.names.class(id));

        self.class = Some(id);
        let mut items = self.static_items(Some(id));
        items.extend(
            class
                .fields
                .iter()
                .map(|&field| (self.program[field].span, Item::Field(field))),
        );
        let mut members = self.items(items, class.extent);
        if !class.is_interface {
            members += &self.synthetic_members(id);
        }
        self.class = None;
        layout::member(&head, &members)
    }

    /// Writes the members that the script has implicitly and Java does not supply.
    fn synthetic_members(&mut self, id: ClassId) -> String {
        let class = &self.program[id];
        let mut lines = String::new();
        if self.project.has_initialiser_method(id) {
            let program = self.program;
            let values = class
                .fields
                .iter()
                .filter_map(|&field| Some((field, program[field].initialiser.as_ref()?)));
            let step = |(field, value): (FieldId, &Expr)| {
                (
                    size(|visit| value.walk(visit)),
                    self.scoped(|this| this.field_assignment(field, value)),
                )
            };
            let steps = values.map(step).collect();
            lines += &self.methods("private", "initialiseFields", steps);
        }
        if self.project.reads_data {
            let head = format!(
                "/** For an object that is read from a message or a file. */\n{}({}.Blank blank)",
                self.project.names.class(id),
                self.class(Fixed::Data)
            );
            lines += &layout::member(
                &head,
                if class.parent.is_some() {
                    "super(blank);"
                } else {
                    ""
                },
            );
        }
        let lineage = std::iter::once(&id).chain(&class.ancestors);
        let mut functions = lineage
            .flat_map(|&class| &self.program[class].functions)
            .map(|&it| &self.program[it]);
        let is_to_string = |function: &Function| {
            function.kind == FunctionKind::Method(Selector::TO_STRING) && function.body.is_some()
        };
        if self.project.prints_objects && !class.is_abstract && !functions.any(is_to_string) {
            lines += &layout::member(
                "@Override\npublic String toString()",
                &format!("return {};", code::string(&class.name)),
            );
        }
        lines
    }

    /// A field is never `final`, since Java would then see a constant's value early, and refuse
    /// some code that the script allows.
    pub fn field_declaration(&mut self, id: FieldId) -> String {
        let field = &self.program[id];
        let access = if field.is_private && !self.project.uses_data {
            "private "
        } else {
            ""
        };
        let start = format!(
            "{access}{} {}",
            self.type_name(&field.ty),
            self.project.names.variable(&field.name)
        );
        match field
            .initialiser
            .as_ref()
            .filter(|_| !self.project.has_initialiser_method(field.owner))
        {
            Some(value) => {
                let place = self.begin_field(id);
                self.is_in_initialiser = true;
                let value =
                    self.without_statements(&field.ty, |this| this.initial_or_assigned(value));
                self.is_in_initialiser = false;
                format!("{place}{start} = {value};")
            }
            None if field.initialiser.is_none()
                && is_value_object(&field.ty)
                && !self.project.escapes_construction(field.owner) =>
            {
                format!("{start} = {};", self.zero(&field.ty))
            }
            None => format!("{start};"),
        }
    }

    fn initial_or_assigned(&mut self, value: &Expr) -> String {
        let text = self.initialiser(value);
        let needs_type = text.starts_with('{') && !self.temporaries.is_empty();
        if needs_type {
            format!("new {} {text}", self.type_name(&value.ty))
        } else {
            text
        }
    }

    fn begin_field(&mut self, id: FieldId) -> String {
        let field = &self.program[id];
        self.function = format!("new {}", self.program[field.owner].name);
        self.begin_statement(field.span.start)
    }

    fn field_assignment(&mut self, id: FieldId, value: &Expr) -> String {
        let (place, value) = (self.begin_field(id), self.assigned(value));
        format!(
            "{}{place}{} = {value};\n",
            self.temporaries,
            self.field(None, id)
        )
    }

    pub fn enum_declaration(&mut self, id: EnumId) -> String {
        let each = &self.program[id];
        let head = format!("enum {}", self.project.names.enumeration(id));
        let names: Vec<String> = (0..each.constants.len() as u32)
            .map(|it| self.project.constant_name(id, it))
            .collect();
        let is_renamed = names
            .iter()
            .zip(&each.constants)
            .any(|(java, (name, _))| java != name);
        if !is_renamed && !self.project.sources.text(each.extent).contains('\n') {
            return format!("{head} {{ {} }}", names.join(", "));
        }
        let mut lines = String::new();
        for (name, (_, span)) in names.iter().zip(&each.constants) {
            let above = self.comments.above(each.extent.start, span.start);
            lines += &format!("{above}{name},{}\n", self.comments.after(span.end));
        }
        if is_renamed {
            let texts: Vec<String> = each
                .constants
                .iter()
                .map(|(name, _)| code::string(name))
                .collect();
            let body = format!("return new String[] {{{}}}[ordinal()];", texts.join(", "));
            lines += &format!(
                ";\n{}",
                layout::member("@Override\npublic String toString()", &body)
            );
        }
        layout::member(
            &head,
            &(lines + &self.comments.lines_in(each.extent.range())),
        )
    }
}
