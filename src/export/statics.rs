//! Writes the code that sets a class's statics. Java runs it when the class is first used.

use super::layout;
use super::project::size;
use super::writer::Writer;
use crate::compiler::typed::*;

impl<'a> Writer<'a> {
    /// Returns the steps that Java does not take care of as constants.
    fn steps_of(&self, class: ClassId) -> impl Iterator<Item = &'a Startup> + use<'a> {
        let program = self.program;
        let is_constant = move |step: &Startup| matches!(step, Startup::Global(id, _) if program[*id].constant.is_some());
        program[class]
            .statics
            .iter()
            .filter(move |step| !is_constant(step))
    }

    /// Writes the members that set the statics, if there are any to set.
    pub fn static_initialiser(&mut self, class: ClassId) -> String {
        self.function = format!("the statics of {}", self.program[class].name);
        let steps: Vec<&Startup> = self.steps_of(class).collect();
        let write = |step: &'a Startup| {
            let text = self.scoped(|this| match step {
                Startup::Global(id, value) => this.initialisation(*id, value),
                Startup::Statement(statement) => this.statement(statement),
                Startup::Class(_) => String::new(),
            });
            (size(|visit| step.walk(visit)), text)
        };
        let steps: Vec<(usize, String)> = steps.into_iter().map(write).collect();
        if steps.is_empty() {
            return String::new();
        }
        let mut members = layout::member("static", "setStatics();")
            + &self.methods("private static", "setStatics", steps);
        if !self.program.is_library(self.file) {
            members += &layout::member(
                "/** Makes Java set the statics now. */\nstatic void startClass()",
                "",
            );
        }
        members
    }

    /// Writes the class that stands beside an interface and holds its variables, if it has any.
    pub fn statics_holder(&mut self, interface: ClassId) -> String {
        let moved = (0..).map(GlobalId).zip(&self.program.globals);
        let moved = moved.filter(|&(id, global)| {
            global.owner == Some(interface) && self.project.is_in_interface(id)
        });
        let declaration = |(_, global): (GlobalId, &Global)| {
            let name = self.project.names.variable(&global.name);
            format!(
                "static {} {name} = {};\n",
                self.type_name(&global.ty),
                self.zero(&global.ty)
            )
        };
        let variables: String = moved.map(declaration).collect();
        if variables.is_empty() {
            return variables;
        }
        let head = format!("static final class {}", self.project.holder_name(interface));
        layout::member(&head, &(variables + &self.static_initialiser(interface)))
    }

    /// Writes the statement that sets the statics of a class and its parents, if they have any.
    pub fn start_class(&self, class: ClassId) -> Option<String> {
        let program = self.program;
        let class = program.lineage(class).find(|&it| {
            !program.is_library(program[it].span.file) && self.steps_of(it).next().is_some()
        })?;
        let owner = match program[class].is_interface {
            true => self.project.holder_name(class),
            false => self.type_name(&Type::Class(class)),
        };
        Some(format!("{owner}.startClass();\n"))
    }
}
