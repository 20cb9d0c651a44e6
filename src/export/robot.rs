//! Writes the class that Robocode loads, which hands each round and event to the script.

use super::layout;
use super::modules::ModuleClass;
use super::project::Project;
use crate::compiler::api::{self, Entry, Kind};
use crate::compiler::source::FileId;
use crate::compiler::typed::*;

impl Project<'_> {
    pub fn robot_class(&self, modules: &[(FileId, ModuleClass)]) -> String {
        let names = &self.names;
        let explanation =
            "// Once the Java is edited, drop this argument, and errors will name lines of Java.";
        let mut members = layout::member(
            &format!("public {}()", names.robot),
            &format!("{explanation}\nsuper({}.TABLE);", names.lines),
        );
        members += &layout::member("@Override\nprotected void start()", &self.start(modules));
        let main = self
            .program
            .main
            .map(|main| format!("{};", self.entry_call(main, "")));
        members += &layout::member(
            "@Override\nprotected void main()",
            &main.unwrap_or_default(),
        );
        for entry in api::table()
            .entries
            .iter()
            .filter(|entry| entry.kind == Kind::Handler)
        {
            members += &self.handler(entry);
        }
        let droid = if self.program.metadata.droid {
            " implements Droid"
        } else {
            ""
        };
        let script = self
            .program
            .modules
            .last()
            .map_or("", |module| names.module(module.file));
        let head = format!(
            "/** Hands each round and event to {{@link {script}}}. */\npublic class {} extends ScriptRobot{droid}",
            names.robot
        );
        layout::member(&head, &members)
    }

    fn start(&self, modules: &[(FileId, ModuleClass)]) -> String {
        let in_battle = |lines: String| match lines.is_empty() {
            true => lines,
            false => format!("if (isInBattle()) {}\n", layout::braced(&lines)),
        };
        let calls = |method: &str, has_it: fn(&ModuleClass) -> bool| -> String {
            let having = modules.iter().filter(|(_, class)| has_it(class));
            having
                .map(|(file, _)| format!("{}.{method}();\n", self.names.module(*file)))
                .collect()
        };
        let rule = |(number, rule): (usize, &Rule)| {
            let (module, (test, body)) =
                (self.names.module(rule.span.file), self.rule_names(number));
            format!(
                "addCustomEvent(new WhenRule(Conditions.tested({module}::{test}), {module}::{body}));\n"
            )
        };
        [
            in_battle(
                if self.locates_scans {
                    "Scans.track(this);"
                } else {
                    ""
                }
                .to_owned(),
            ),
            calls("resetRound", |class| class.has_reset),
            calls("startRound", |class| class.has_start),
            in_battle(self.program.rules.iter().enumerate().map(rule).collect()),
        ]
        .concat()
    }

    fn handler(&self, entry: &Entry) -> String {
        let handlers = self
            .program
            .handlers
            .iter()
            .filter(|handler| handler.event == entry.id);
        let calls: String = handlers
            .map(|handler| format!("{};\n", self.entry_call(handler.function, "e")))
            .collect();
        let has_rules = entry.name == "onCustomEvent" && !self.program.rules.is_empty();
        let body = match (calls.is_empty(), has_rules) {
            (true, false) => return String::new(),
            (true, true) => "WhenRule.handle(e);".to_owned(),
            (false, true) => format!(
                "if (!WhenRule.handle(e) && isReady()) {}",
                layout::braced(&calls)
            ),
            (false, false) => format!("if (isReady()) {}", layout::braced(&calls)),
        };
        let head = format!(
            "@Override\npublic void {}({} e)",
            entry.name,
            self.type_name(&entry.params[0].ty, None)
        );
        layout::member(
            &head,
            &format!(
                "try {} catch (Throwable problem) {}",
                layout::braced(&body),
                layout::braced("report(problem);")
            ),
        )
    }

    fn entry_call(&self, id: FuncId, event: &str) -> String {
        let function = &self.program[id];
        let argument = if function.params.is_empty() {
            ""
        } else {
            event
        };
        format!(
            "{}.{}({argument})",
            self.names.module(function.span.file),
            self.names.function(id)
        )
    }

    /// The methods for a rule's condition and its block.
    pub fn rule_names(&self, number: usize) -> (String, String) {
        let name = |stem: &str| self.names.invented(&format!("{stem}{}", number + 1));
        (name("when"), name("then"))
    }
}
