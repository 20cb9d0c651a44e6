//! Writes the class that Robocode loads, which hands each round and event to the script.

use super::code::Code;
use super::helpers::Fixed;
use super::imports::JavaClass;
use super::modules::ModuleClass;
use super::project::Project;
use super::writer::Writer;
use super::{glue, imports, layout};
use crate::compiler::api::{ApiId, Entry, RobotKind};
use crate::compiler::source::FileId;
use crate::compiler::typed::*;
use std::collections::BTreeSet;

const LINE_TABLE_COMMENT: &str =
    "// Once the Java is edited, drop the table, and errors will name lines of Java.";

/// What an exported robot may run on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Engines {
    JavaOnly,
    /// The robot's class offers each event to the runtime first.
    RuntimeOrJava,
}

impl Writer<'_> {
    /// Returns the robot as a class that has the call. Only a library class can hold a call that
    /// the robot's kind lacks, in a method that the script does not use.
    pub fn robot_with(&self, entry: &Entry) -> Code {
        let robot = self.robot();
        match entry.robots.first() {
            Some(kind) if !self.project.kind().has(entry) => {
                Code::atom(format!("(({}) (Object) {robot})", kind.java()))
            }
            _ => robot,
        }
    }
}

impl Project<'_> {
    /// The modules are written first, because the helpers that they use decide what is set up.
    pub fn robot_class(&self, modules: &[(FileId, ModuleClass)], engines: Engines) -> String {
        let (program, names) = (self.program, &self.names);
        let (robot, round) = (&names.robot, self.import(Fixed::ScriptRound));
        let mut members = format!(
            "{LINE_TABLE_COMMENT}\nprivate final {round} round = new {round}(this, {}.TABLE);\n",
            names.lines
        );
        if engines == Engines::RuntimeOrJava {
            members += &format!("{}\n", glue::driver_field(robot));
        }
        members += &layout::member(
            &format!("static {robot} robot()"),
            &format!("return ({robot}) {round}.robot();"),
        );
        members += &self.overriding("public void start()", &self.start(modules));
        let main = program.main.map(|main| self.entry_point_call(main));
        members += &self.overriding("public void main()", &main.unwrap_or_default());
        let run = offer_to_runtime(engines, "run", "null") + "round.run();";
        members += &self.overriding("public void run()", &run);
        for entry in glue::handlers(self.kind()) {
            members += &self.handler(entry, engines);
        }
        for call in self.calls_that_may_get_nan() {
            members += &self.checking_override(call.entry());
        }

        let script = program
            .modules
            .last()
            .map_or("", |module| names.module(module.file));
        let mut interfaces = vec![self.import(Fixed::ScriptRobot)];
        let markers = glue::marker_interfaces(&program.metadata);
        interfaces.extend(markers.map(|name| self.import(JavaClass::Library(name))));
        let head = format!(
            "/** Hands each round and event to {{@link {script}}}. */\n\
             public class {robot} extends {} implements {}",
            self.import(JavaClass::Library(self.kind().java())),
            interfaces.join(", ")
        );
        layout::member(&head, &members)
    }

    fn kind(&self) -> RobotKind {
        self.program.metadata.kind
    }

    fn uses_helper(&self, helper: Fixed) -> bool {
        self.imports.borrow().helpers.contains(&helper.into())
    }

    fn overriding(&self, head: &str, body: &str) -> String {
        layout::member(
            &format!("@{}\n{head}", self.import(imports::OVERRIDE)),
            body,
        )
    }

    fn start(&self, modules: &[(FileId, ModuleClass)]) -> String {
        let in_battle = |lines: &str| {
            format!(
                "if ({}.isInBattle()) {}\n",
                self.import(Fixed::ScriptRound),
                layout::braced(lines)
            )
        };
        let mut lines = String::new();
        if self.uses_helper(Fixed::Scans) && self.kind().is_a(RobotKind::Advanced) {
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

    /// Returns the method for one of Robocode's events, or nothing if the robot can ignore it.
    fn handler(&self, entry: &Entry, engines: Engines) -> String {
        let body =
            self.bookkeeping_before(entry) + &self.guarded_calls(entry) + bookkeeping_after(entry);
        let is_offered = engines == Engines::RuntimeOrJava && !glue::is_optional(entry);
        if body.is_empty() && !is_offered {
            return String::new();
        }
        let (parameter, event) = match self.kind() {
            RobotKind::Junior => (String::new(), "null"),
            _ => (
                format!("{} e", self.type_name(&entry.params[0].ty, None)),
                "e",
            ),
        };
        self.overriding(
            &format!("public void {}({parameter})", entry.name),
            &(offer_to_runtime(engines, entry.name, event) + &body),
        )
    }

    /// A plain `Robot` has no conditions, so its events do the work that those do for the others.
    fn bookkeeping_before(&self, entry: &Entry) -> String {
        let is_plain_with =
            |helper: Fixed| self.kind() == RobotKind::Plain && self.uses_helper(helper);
        let is_status = entry.name == "onStatus";
        let mut lines = String::new();
        if is_plain_with(Fixed::Scans) && (is_status || entry.name == "onScannedRobot") {
            lines += &format!("{}.observe(this, e);\n", self.import(Fixed::Scans));
        }
        if is_plain_with(Fixed::Watches) && is_status {
            lines += &format!("{}.draw();\n", self.import(Fixed::Watches));
        }
        if is_status {
            // This is the first event of a round.
            lines += "round.isReady();\n";
        }
        lines
    }

    /// Returns the statement that runs the script's code for an event, and reports its errors.
    fn guarded_calls(&self, entry: &Entry) -> String {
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
            None => format!("if (round.isReady()) {}", layout::braced(&calls)),
            Some(run_rule) if calls.is_empty() => format!("{run_rule};"),
            Some(run_rule) => format!(
                "if (!{run_rule} && round.isReady()) {}",
                layout::braced(&calls)
            ),
        };
        format!(
            "try {} catch ({} problem) {}\n",
            layout::braced(&body),
            self.import(imports::THROWABLE),
            layout::braced("round.report(problem);")
        )
    }

    fn calls_that_may_get_nan(&self) -> BTreeSet<ApiId> {
        let mut calls: BTreeSet<ApiId> = BTreeSet::new();
        self.program.walk(&mut |node| {
            if let Node::Expr(expr) = node
                && let ExprKind::Api(id, args) = &expr.kind
                && glue::takes_amount(id.entry())
                && self.kind().has(id.entry())
                && !matches!(args[0].constant, Some(Constant::Double(value)) if !value.is_nan())
            {
                calls.insert(*id);
            }
            true
        });
        calls
    }

    /// Overrides a call, which leaves the Java of the script as its author would have written it.
    fn checking_override(&self, entry: &Entry) -> String {
        let (name, amount) = (entry.name, entry.params[0].name);
        let (result, keyword) = match &entry.result {
            Type::Void => ("void".to_owned(), ""),
            result => (self.type_name(result, None), "return "),
        };
        self.overriding(
            &format!("public {result} {name}(double {amount})"),
            &format!("{keyword}super.{name}(round.checked(\"{name}\", {amount}));"),
        )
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

/// Returns the statement that leaves a method if the runtime has run the script's code for it.
fn offer_to_runtime(engines: Engines, method: &str, event: &str) -> String {
    match engines {
        Engines::JavaOnly => String::new(),
        Engines::RuntimeOrJava => format!(
            "if (driver.takes(\"{method}\", {event})) {}\n",
            layout::braced("return;")
        ),
    }
}

/// A dead robot is not told when its round ends.
fn bookkeeping_after(entry: &Entry) -> &'static str {
    match entry.name {
        "onDeath" | "onRoundEnded" => "round.printCounts();\n",
        _ => "",
    }
}
