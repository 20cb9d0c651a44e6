//! Writes the class that Robocode loads, which hands each round and event to the script.

use super::helpers::Fixed;
use super::modules::ModuleClass;
use super::project::Project;
use super::{imports, layout};
use crate::compiler::api::{self, Entry, Kind};
use crate::compiler::source::FileId;
use crate::compiler::typed::*;

const LINE_TABLE_COMMENT: &str =
    "// Once the Java is edited, drop this argument, and errors will name lines of Java.";

impl Project<'_> {
    /// The modules are written first, because the helpers that they use decide what is set up.
    pub fn robot_class(&self, modules: &[(FileId, ModuleClass)]) -> String {
        let (program, names) = (self.program, &self.names);
        let mut members = layout::member(
            &format!("public {}()", names.robot),
            &format!("{LINE_TABLE_COMMENT}\nsuper({}.TABLE);", names.lines),
        );
        members += &self.overriding("protected void start()", &self.start(modules));
        let main = program.main.map(|main| self.entry_point_call(main));
        members += &self.overriding("protected void main()", &main.unwrap_or_default());
        for entry in &api::table().entries {
            if entry.kind == Kind::Handler {
                members += &self.handler(entry);
            }
        }

        let script = program
            .modules
            .last()
            .map_or("", |module| names.module(module.file));
        let mut head = format!(
            "/** Hands each round and event to {{@link {script}}}. */\npublic class {} extends {}",
            names.robot,
            self.import(Fixed::ScriptRobot)
        );
        if program.metadata.droid {
            head += &format!(" implements {}", self.import(imports::DROID));
        }
        layout::member(&head, &members)
    }

    fn overriding(&self, head: &str, body: &str) -> String {
        layout::member(
            &format!("@{}\n{head}", self.import(imports::OVERRIDE)),
            body,
        )
    }

    fn start(&self, modules: &[(FileId, ModuleClass)]) -> String {
        let in_battle = |lines: &str| format!("if (isInBattle()) {}\n", layout::braced(lines));
        let mut lines = String::new();
        let locates_scans = self.imports.borrow().helpers.contains(&Fixed::Scans.into());
        if locates_scans {
            lines += &in_battle(&format!("{}.track(this);", self.import(Fixed::Scans)));
        }
        for (file, _) in modules.iter().filter(|(_, class)| class.has_reset) {
            lines += &format!("{}.resetRound();\n", self.names.module(*file));
        }
        for (file, _) in modules.iter().filter(|(_, class)| class.has_start) {
            lines += &format!("{}.startRound();\n", self.names.module(*file));
        }
        let rules: String = (0..self.program.rules.len())
            .map(|number| self.add_rule(number))
            .collect();
        if !rules.is_empty() {
            lines += &in_battle(&rules);
        }
        lines
    }

    fn add_rule(&self, number: usize) -> String {
        let module = self.names.module(self.program.rules[number].span.file);
        let (test, body) = self.rule_names(number);
        let (rule, conditions) = (self.import(Fixed::WhenRule), self.import(Fixed::Conditions));
        format!(
            "addCustomEvent(new {rule}({conditions}.tested({module}::{test}), {module}::{body}));\n"
        )
    }

    /// Returns the method for one of Robocode's events, or nothing if the script ignores it.
    fn handler(&self, entry: &Entry) -> String {
        let handlers = self
            .program
            .handlers
            .iter()
            .filter(|handler| handler.event == entry.id);
        let calls: String = handlers
            .map(|handler| self.entry_point_call(handler.function))
            .collect();
        let runs_rules = entry.name == "onCustomEvent" && !self.program.rules.is_empty();
        let run_rule = runs_rules.then(|| format!("{}.handle(e)", self.import(Fixed::WhenRule)));
        let body = match run_rule {
            None if calls.is_empty() => return String::new(),
            None => format!("if (isReady()) {}", layout::braced(&calls)),
            Some(run_rule) if calls.is_empty() => format!("{run_rule};"),
            Some(run_rule) => format!("if (!{run_rule} && isReady()) {}", layout::braced(&calls)),
        };
        let guarded = format!(
            "try {} catch ({} problem) {}",
            layout::braced(&body),
            self.import(imports::THROWABLE),
            layout::braced("report(problem);")
        );
        let event = self.type_name(&entry.params[0].ty, None);
        self.overriding(&format!("public void {}({event} e)", entry.name), &guarded)
    }

    /// Returns the statement that calls `main` or a handler, which may take the event `e`.
    fn entry_point_call(&self, id: FuncId) -> String {
        let function = &self.program[id];
        let argument = if function.params.is_empty() { "" } else { "e" };
        let module = self.names.module(function.span.file);
        format!("{module}.{}({argument});\n", self.names.function(id))
    }

    /// Returns the names of the methods for a rule's condition and for its block.
    pub fn rule_names(&self, number: usize) -> (String, String) {
        let name = |stem: &str| self.names.fresh(&format!("{stem}{}", number + 1));
        (name("when"), name("then"))
    }
}
