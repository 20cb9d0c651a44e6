//! Writes one of a script's files as a class of static members.
//!
//! Even the variables that last one round are static: an object that outlives its round must see
//! the new ones.

use super::code;
use super::layout;
use super::project::{NODES_PER_METHOD, class_ids, size};
use super::types::is_value_object;
use super::writer::Writer;
use crate::compiler::source::Span;
use crate::compiler::typed::*;

#[derive(Clone, Copy)]
pub enum Item {
    Global(GlobalId),
    Field(FieldId),
    Function(FuncId),
    Class(ClassId),
    Enum(EnumId),
    Rule(usize),
}

/// A file's class, and which of the methods that the robot calls each round it has.
pub struct ModuleClass {
    pub heading: String,
    pub code: String,
    pub has_reset: bool,
    pub has_start: bool,
}

impl<'a> Writer<'a> {
    pub fn module(&mut self) -> ModuleClass {
        let (program, file) = (self.program, self.file);
        let heading = self.comments.heading();
        let (reset, start) = (self.reset(), self.start());

        let mut items = self.static_items(None);
        items.extend(
            class_ids(program)
                .filter(|&id| self.project.writes_class(id))
                .map(|id| (program[id].extent, Item::Class(id))),
        );
        items.extend(
            (0..)
                .map(EnumId)
                .zip(&program.enums)
                .map(|(id, each)| (each.extent, Item::Enum(id))),
        );
        items.extend(
            program
                .rules
                .iter()
                .enumerate()
                .map(|(number, rule)| (rule.span, Item::Rule(number))),
        );
        items.retain(|(span, _)| span.file == file);
        let members = self.items(items, Span::new(file, 0, self.source_text().len()));
        let uses_raw_types = class_ids(program)
            .any(|id| self.project.uses_class(id) && program[id].jdk_name.is_some());
        let annotation = if uses_raw_types {
            "@SuppressWarnings({\"rawtypes\", \"serial\", \"unchecked\"})\n"
        } else {
            ""
        };
        let head = format!(
            "{annotation}final class {}",
            self.project.names.module(file)
        );
        let code = layout::member(&head, &format!("{members}{reset}{start}"));
        ModuleClass {
            heading,
            code,
            has_reset: !reset.is_empty(),
            has_start: !start.is_empty(),
        }
    }

    /// Lists the variables and functions of a class or, for `None`, of the top level.
    pub fn static_items(&self, owner: Option<ClassId>) -> Vec<(Span, Item)> {
        let globals = (0..)
            .map(GlobalId)
            .zip(&self.program.globals)
            .filter(|(_, global)| global.owner == owner);
        let functions = (0..)
            .map(FuncId)
            .zip(&self.program.functions)
            .filter(|&(id, function)| function.owner == owner && self.project.writes_function(id));
        let functions = functions.map(|(id, function)| (function.extent, Item::Function(id)));
        globals
            .map(|(id, global)| (global.span, Item::Global(id)))
            .chain(functions)
            .collect()
    }

    /// Writes declarations in the script's order, with the comments of `within`.
    pub fn items(&mut self, mut items: Vec<(Span, Item)>, within: Span) -> String {
        items.sort_by_key(|(span, _)| span.start);
        let mut lines = String::new();
        for (span, item) in items {
            let is_variable = matches!(item, Item::Global(_) | Item::Field(_));
            let start = if is_variable {
                self.comments.start_of_declaration(span.start)
            } else {
                span.start
            };
            let above = self.comments.above(within.start, start);
            let text = self.scoped(|this| match item {
                Item::Global(id) => this.global_declaration(id),
                Item::Field(id) => this.field_declaration(id),
                Item::Function(id) => this.function_declaration(id),
                Item::Class(id) => this.class_declaration(id),
                Item::Enum(id) => this.enum_declaration(id),
                Item::Rule(number) => this.rule(number),
            });
            lines += &match is_variable {
                true => format!(
                    "{above}{text}{}\n",
                    self.comments.after_declaration(span.end)
                ),
                false if text.is_empty() => above,
                false => format!(
                    "\n{above}{}{}\n\n",
                    text.trim(),
                    self.comments.after(span.end)
                ),
            };
        }
        lines + &self.comments.lines_in(within.range())
    }

    fn global_declaration(&mut self, id: GlobalId) -> String {
        let global = &self.program[id];
        let (ty, name) = (
            self.type_name(&global.ty),
            self.project.names.variable(&global.name),
        );
        let is_in_interface = global
            .owner
            .is_some_and(|class| self.program[class].is_interface);
        let access = if global.is_private && !is_in_interface {
            "private "
        } else {
            ""
        };
        if let Some(constant) = &global.constant {
            let value = self
                .project
                .initialisers
                .get(&id)
                .map_or_else(|| code::literal(constant).text, |it| self.constant(it));
            return format!("{access}static final {ty} {name} = {value};");
        }
        if self.project.is_in_interface(id) {
            return format!(
                "// `{name}` is `{}`, since Java cannot assign to an interface's field.",
                self.global(id)
            );
        }
        let value = if global.is_static && is_value_object(&global.ty) {
            format!(" = {}", self.zero(&global.ty))
        } else {
            String::new()
        };
        format!("{access}static {ty} {name}{value};")
    }

    fn own_globals(&self) -> impl Iterator<Item = GlobalId> + use<'a> {
        let (program, file) = (self.program, self.file);
        (0..program.globals.len() as u32)
            .map(GlobalId)
            .filter(move |&id| program[id].span.file == file)
    }

    fn reset(&mut self) -> String {
        let program = self.program;
        let per_round = self
            .own_globals()
            .filter(|&id| !program[id].is_static && program[id].constant.is_none());
        let lines = per_round
            .map(|id| {
                (
                    2,
                    format!("{} = {};\n", self.global(id), self.zero(&program[id].ty)),
                )
            })
            .collect();
        self.methods(
            "/** Clears the variables that last one round. */\nstatic",
            "resetRound",
            lines,
        )
    }

    fn start(&mut self) -> String {
        self.function = "the start of the round".to_owned();
        let counter = self.project.names.fresh("staticsSet");
        let mut statics = 0;
        let mut steps: Vec<(usize, String)> = Vec::new();
        for step in &self.program.startup {
            let text = match step {
                Startup::Statement(statement) if statement.span.file == self.file => {
                    self.scoped(|this| {
                        let floor = this.comments.start_above(statement.span.start);
                        this.comments.above(floor, statement.span.start)
                            + &this.statement(statement)
                    })
                }
                Startup::Global(id, value) if self.program[*id].span.file == self.file => {
                    let global = &self.program[*id];
                    if global.constant.is_some() {
                        continue;
                    }
                    let assignment = self.scoped(|this| this.initialisation(*id, value));
                    statics += usize::from(global.is_static);
                    match global.is_static {
                        true => format!(
                            "if ({counter} < {statics}) {}\n",
                            layout::braced(&format!("{assignment}{counter}++;"))
                        ),
                        false => assignment,
                    }
                }
                Startup::Class(class)
                    if self.program[*class].span.file == self.file
                        && let Some(call) = self.start_class(*class) =>
                {
                    call
                }
                _ => continue,
            };
            steps.push((size(|visit| step.walk(visit)), text));
        }
        let count = format!(
            "\n/** How many of the variables that last the battle have been set. */\nprivate static int {counter};\n"
        );
        let methods = self.methods(
            "/** Runs the initialisers and top-level statements. */\nstatic",
            "startRound",
            steps,
        );
        if statics > 0 {
            count + &methods
        } else {
            methods
        }
    }

    pub fn initialisation(&mut self, id: GlobalId, value: &Expr) -> String {
        let place = self.begin_statement(self.program[id].span.start);
        let value = self.assigned(value);
        format!(
            "{}{place}{} = {value};\n",
            std::mem::take(&mut self.temporaries),
            self.global(id)
        )
    }

    /// Writes a method that runs these steps, each given with its size, or nothing if there are
    /// none. A method that would be too large for Java is split.
    pub fn methods(&self, modifiers: &str, name: &str, steps: Vec<(usize, String)>) -> String {
        let mut parts: Vec<(usize, String)> = Vec::new();
        for (nodes, lines) in steps {
            match parts.last_mut() {
                Some((size, body)) if *size + nodes <= NODES_PER_METHOD => {
                    *size += nodes;
                    *body += &lines;
                }
                _ => parts.push((nodes, lines)),
            }
        }
        let head = format!("{modifiers} void {name}()");
        if parts.len() < 2 {
            return parts
                .iter()
                .map(|(_, lines)| layout::member(&head, lines))
                .collect();
        }
        let (mut calls, mut methods) = (String::new(), String::new());
        let last_modifier = modifiers.rsplit('\n').next().unwrap_or_default();
        for (number, (_, lines)) in (1..).zip(&parts) {
            let part = self.project.names.fresh(&format!("{name}{number}"));
            calls += &format!("{part}();\n");
            methods += &layout::member(&format!("{last_modifier} void {part}()"), lines);
        }
        layout::member(&head, &calls) + &methods
    }

    fn rule(&mut self, number: usize) -> String {
        let (rule, (test, body)) = (&self.program.rules[number], self.project.rule_names(number));
        self.function = "a rule".to_owned();
        let condition = self.scoped(|this| {
            let (place, value) = (
                this.begin_statement(rule.condition.span.start),
                this.standalone(&rule.condition),
            );
            format!("{}{place}return {value};", this.temporaries)
        });
        layout::member(&format!("static boolean {test}()"), &condition)
            + &format!("static void {body}() {}", self.block(&rule.body))
    }
}
