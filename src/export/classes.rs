//! Writes classes, enums and functions.

use super::code;
use super::layout;
use super::modules::Item;
use super::names::is_passed_in_cell;
use super::project::size;
use super::writer::{Variable, Writer, is_value_object, zero};
use crate::compiler::typed::*;

impl Writer<'_> {
    pub fn class_declaration(&mut self, id: ClassId) -> String {
        let class = &self.program[id];
        let listed = |word: &str, classes: &[ClassId]| {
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
            listed("extends", class.parent.as_slice()) + &listed(word, &class.interfaces);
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
            members += &self.additions(id);
        }
        self.class = None;
        layout::member(&head, &members)
    }

    /// What the script leaves unsaid and Java does not do by itself.
    fn additions(&mut self, id: ClassId) -> String {
        let (class, mut lines) = (&self.program[id], String::new());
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
                "/** For an object that is read from a message or a file. */\n{}(Data.Blank blank)",
                self.project.names.class(id)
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
        let is_text = |function: &Function| {
            function.kind == FunctionKind::Method(Selector::TO_STRING) && function.body.is_some()
        };
        if self.project.prints_objects && !class.is_abstract && !functions.any(is_text) {
            lines += &layout::member(
                "@Override\npublic String toString()",
                &format!("return {};", code::string(&class.name)),
            );
        }
        lines
    }

    /// Never `final`: Java would see a constant's value early, and refuse some code that the script allows.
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
                && !self.project.is_seen_unfinished(field.owner) =>
            {
                format!("{start} = {};", zero(&field.ty))
            }
            None => format!("{start};"),
        }
    }

    fn initial_or_assigned(&mut self, value: &Expr) -> String {
        let text = self.initial(value);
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

    pub fn function_declaration(&mut self, id: FuncId) -> String {
        let (program, names) = (self.program, &self.project.names);
        let function = &program[id];
        // Java's own will do, unless the class has the constructor for data or initialisers to call.
        let has_work = function
            .owner
            .is_some_and(|class| self.project.has_initialiser_method(class));
        if function.is_implicit && !has_work && !self.project.reads_data {
            return String::new();
        }
        let class_name = function.owner.map(|class| program[class].name.as_str());
        self.function = match (function.kind, class_name) {
            (FunctionKind::Constructor, Some(class)) => format!("new {class}"),
            (_, Some(class)) => format!("{class}.{}", function.name),
            (_, None) => function.name.clone(),
        };

        let is_given_cell = |param: LocalId| is_passed_in_cell(program, function, param);
        let (parameter_names, cells) = self.parameters(&function.params, is_given_cell);
        let declare = |(&param, name): (&LocalId, String)| match &program[param].ty {
            ty if is_given_cell(param) => format!("{} {name}", self.cell_type(ty)),
            ty => format!("{} {name}", self.type_name(ty)),
        };
        let mut parameters: Vec<String> = function
            .params
            .iter()
            .zip(parameter_names)
            .map(declare)
            .collect();
        parameters
            .extend((0..names.markers(id)).map(|_| format!("Void {}", self.invent("overload"))));
        let name = match function
            .owner
            .filter(|_| function.kind == FunctionKind::Constructor)
        {
            Some(class) => names.class(class).to_owned(),
            None => format!(
                "{} {}",
                self.type_name(&function.result),
                names.function(id)
            ),
        };
        let head = format!("{}{name}({})", self.modifiers(id), parameters.join(", "));
        let Some(body) = &function.body else {
            return format!("{head};");
        };
        let opening = self.constructor_opening(function);
        format!("{head} {}", self.block_after(&(opening + &cells), body))
    }

    fn constructor_opening(&mut self, function: &Function) -> String {
        let Some(class) = function
            .owner
            .filter(|_| function.kind == FunctionKind::Constructor)
        else {
            return String::new();
        };
        let mut lines = String::new();
        let is_chained = function
            .delegate
            .as_ref()
            .is_some_and(|(to, _)| self.program[*to].owner == Some(class));
        if let Some((to, args)) = function
            .delegate
            .as_ref()
            .filter(|(_, args)| is_chained || !args.is_empty())
        {
            // The cells of the parameters do not exist yet, so the arguments use what was given.
            let hidden = self.use_given_parameters(function);
            let place =
                self.begin_statement(args.first().map_or(function.span, |first| first.span).start);
            let arguments = self.constructor_arguments(*to, args, true);
            self.variables = hidden;
            lines += &format!(
                "{place}{}({arguments});\n",
                if is_chained { "this" } else { "super" }
            );
        }
        if !is_chained && self.project.has_initialiser_method(class) {
            lines += "initialiseFields();\n";
        }
        lines
    }

    /// Gives the variables as they were.
    fn use_given_parameters(&mut self, function: &Function) -> Vec<Variable> {
        let before = self.variables.clone();
        for at in 1..self.variables.len() {
            if let Some(id) = self.variables[at]
                .id
                .filter(|_| self.variables[at].is_in_cell)
                && !is_passed_in_cell(self.program, function, id)
            {
                self.variables[at].id = None;
                self.variables[at - 1].id = Some(id);
            }
        }
        before
    }

    fn modifiers(&self, id: FuncId) -> String {
        let (program, function) = (self.program, &self.program[id]);
        let is_entry = program.main == Some(id)
            || program
                .handlers
                .iter()
                .any(|handler| handler.function == id);
        let is_in_interface = function
            .owner
            .is_some_and(|class| program[class].is_interface);
        let is_method = matches!(function.kind, FunctionKind::Method(_)) && !is_in_interface;
        let ancestors = function
            .owner
            .iter()
            .flat_map(|&class| &program[class].ancestors);
        let mut inherited = ancestors
            .flat_map(|&class| &program[class].functions)
            .map(|&other| &program[other]);
        let overrides = function.kind == FunctionKind::Method(Selector::TO_STRING)
            || inherited.any(|other| other.kind == function.kind && !other.is_private);
        let words = [
            (is_method && overrides, "@Override\n"),
            (function.is_private && !is_entry, "private "),
            (is_method && !function.is_private, "public "),
            (is_method && function.body.is_none(), "abstract "),
            (function.kind == FunctionKind::Plain, "static "),
            (is_method && function.is_final, "final "),
        ];
        words
            .into_iter()
            .filter(|(applies, _)| *applies)
            .map(|(_, word)| word)
            .collect()
    }
}
