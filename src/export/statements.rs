//! Writes statements. Each function that gives lines ends them with a line break.

use super::code::{self, Code};
use super::expressions::widens;
use super::layout;
use super::names::first_free;
use super::writer::{Writer, is_generic, zero};
use crate::compiler::typed::*;

impl Writer<'_> {
    pub fn block(&mut self, block: &Block) -> String {
        self.block_after("", block)
    }

    /// A block in braces, with `preamble` as its first lines.
    pub fn block_after(&mut self, preamble: &str, block: &Block) -> String {
        let has_brace = self.project.sources.text(block.span).starts_with('{');
        let remark = if has_brace {
            self.comments.after(block.span.start)
        } else {
            String::new()
        };
        let lines = self.block_lines(block);
        if remark.is_empty() {
            return layout::braced(&format!("{preamble}{lines}"));
        }
        format!(
            "{{{remark}\n{}}}",
            layout::indented(&format!("{preamble}{lines}"))
        )
    }

    fn block_lines(&mut self, block: &Block) -> String {
        self.scoped(|this| {
            let floor = this.comments.start_above(block.span.start);
            let mut previous = None;
            let mut lines = String::new();
            for statement in &block.statements {
                // The variables of one declaration share its place.
                if previous.replace(statement.span) != Some(statement.span) {
                    lines += &this.comments.above(floor, statement.span.start);
                }
                lines += &this.statement(statement);
            }
            lines + &this.comments.lines_in(block.span.range())
        })
    }

    pub fn statement(&mut self, statement: &Stmt) -> String {
        let place = self.begin_statement(statement.span.start);
        let text = self.statement_text(statement, "");
        let temporaries = std::mem::take(&mut self.temporaries);
        format!(
            "{temporaries}{place}{text}{}\n",
            self.comments.after(statement.span.end)
        )
    }

    /// `label` is empty, or a name and its colon.
    fn statement_text(&mut self, statement: &Stmt, label: &str) -> String {
        let text = match &statement.kind {
            StmtKind::Let(id, value) => format!("{};", self.declaration(*id, value.as_ref())),
            StmtKind::Expr(expr) => format!("{};", self.effect(expr)),
            StmtKind::Block(block) => self.block(block),
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => self.branches(condition, then, otherwise.as_ref()),
            StmtKind::While { condition, body } => {
                format!("while ({}) {}", self.loop_test(condition), self.block(body))
            }
            StmtKind::DoWhile { body, condition } => {
                let body = self.block(body);
                format!(
                    "do {body} while ({}{});",
                    self.place(condition.span.start),
                    self.loop_test(condition)
                )
            }
            StmtKind::For {
                init,
                condition,
                update,
                body,
            } => {
                return self.loop_scope(|this| {
                    this.counted_loop(label, init, condition.as_ref(), update, body)
                });
            }
            StmtKind::ForEach {
                variable,
                iterable,
                body,
            } => self.loop_scope(|this| this.each(*variable, iterable, body)),
            StmtKind::Switch { value, cases } => self.switch(value, cases, statement.span.end),
            StmtKind::Labeled(name, inner) => {
                let is_free = |java: &str| self.labels.iter().all(|(_, outer)| outer != java);
                let java = first_free(self.project.names.label(name), is_free);
                self.labels.push((name.clone(), java.clone()));
                let text = self.statement_text(inner, &format!("{java}: "));
                self.labels.pop();
                text
            }
            StmtKind::Break(target) => format!("break{};", self.jump_target(target.as_deref())),
            StmtKind::Continue(target) => {
                format!("continue{};", self.jump_target(target.as_deref()))
            }
            StmtKind::Return(None) => "return;".to_owned(),
            StmtKind::Return(Some(value)) => format!("return {};", self.assigned(value)),
        };
        format!("{label}{text}")
    }

    fn jump_target(&self, target: Option<&str>) -> String {
        let label = self
            .labels
            .iter()
            .rfind(|(name, _)| Some(name.as_str()) == target);
        label
            .map(|(_, java)| format!(" {java}"))
            .unwrap_or_default()
    }

    /// An expression whose value is not used.
    pub fn effect(&mut self, expr: &Expr) -> String {
        let code = self.change(expr, false);
        if code.is_statement {
            code.text
        } else {
            Code::call("Values.ignore", code).text
        }
    }

    fn declaration(&mut self, id: LocalId, value: Option<&Expr>) -> String {
        let local = &self.program[id];
        // In Java a variable already hides fields in its own initialiser.
        let name = self.declare(id, local.is_shared());
        if local.is_shared() {
            let value = value.map_or_else(|| zero(&local.ty), |value| self.loose(value));
            return self.cell(&local.ty, &name, &value.text);
        }
        let value = value.map_or_else(|| zero(&local.ty).text, |value| self.initial(value));
        format!(
            "{}{} {name} = {value}",
            if local.is_final { "final " } else { "" },
            self.type_name(&local.ty)
        )
    }

    pub fn cell_declaration(&mut self, id: LocalId, value: &str) -> String {
        let name = self.declare(id, true);
        self.cell(&self.program[id].ty, &name, value)
    }

    fn cell(&self, ty: &Type, name: &str, value: &str) -> String {
        let cell = if is_generic(ty) {
            self.new_cell(ty, value)
        } else {
            format!("{{{value}}}")
        };
        format!("{} {name} = {cell}", self.cell_type(ty))
    }

    fn branches(&mut self, condition: &Expr, then: &Block, otherwise: Option<&Block>) -> String {
        let text = format!("if ({}) {}", self.exact(condition), self.block(then));
        let Some(otherwise) = otherwise else {
            return text;
        };
        match &otherwise.statements[..] {
            [
                only @ Stmt {
                    kind: StmtKind::If { .. },
                    ..
                },
            ] if only.span == otherwise.span => {
                format!(
                    "{text} else {}{}",
                    self.begin_statement(only.span.start),
                    self.statement_text(only, "")
                )
            }
            _ => format!("{text} else {}", self.block(otherwise)),
        }
    }

    /// Java must know that a loop is endless whenever the script does, and it has fewer constants.
    fn loop_test(&mut self, condition: &Expr) -> Code {
        condition
            .constant
            .as_ref()
            .map_or_else(|| self.exact(condition), code::literal)
    }

    /// The loop's variables end with it, but its temporaries are declared before it.
    fn loop_scope(&mut self, write: impl FnOnce(&mut Self) -> String) -> String {
        let count = self.variables.len();
        let text = write(self);
        self.variables.truncate(count);
        text
    }

    fn counted_loop(
        &mut self,
        label: &str,
        init: &[Stmt],
        test: Option<&Expr>,
        update: &[Expr],
        body: &Block,
    ) -> String {
        let mut starts: Vec<String> = Vec::new();
        let mut declared: Vec<&Local> = Vec::new();
        for statement in init {
            starts.push(
                self.statement_text(statement, "")
                    .trim_end_matches(';')
                    .to_owned(),
            );
            if let StmtKind::Let(id, _) = statement.kind {
                declared.push(&self.program[id]);
            }
        }
        let test = test
            .map(|test| format!(" {}", self.loop_test(test)))
            .unwrap_or_default();
        let update: Vec<String> = update
            .iter()
            .map(|expr| format!(" {}", self.effect(expr)))
            .collect();
        let rest = format!(";{test};{}) {}", update.join(","), self.block(body));

        if let [first, _, ..] = declared[..] {
            if declared
                .iter()
                .any(|local| local.ty != first.ty || local.is_shared())
            {
                let place = self.place(first.span.start);
                let lines: String = starts
                    .iter()
                    .map(|start| format!("{place}{start};\n"))
                    .collect();
                return layout::braced(&format!("{lines}{place}{label}for ({rest}"));
            }
            let type_name = format!("{} ", self.type_name(&first.ty));
            for start in &mut starts[1..] {
                *start = start
                    .split_once(&type_name)
                    .map_or("", |(_, declarator)| declarator)
                    .to_owned();
            }
        }
        format!("{label}for ({}{rest}", starts.join(", "))
    }

    fn each(&mut self, id: LocalId, iterable: &Expr, body: &Block) -> String {
        let (local, source) = (&self.program[id], self.receiver(iterable));
        let (source, element) = match &iterable.ty {
            Type::Map(key, _) => (source.method("keySet", ""), &**key),
            Type::Array(element) | Type::List(element) => (source, &**element),
            _ => (source.method("toCharArray", ""), &Type::Char),
        };
        let is_walked =
            element.is_primitive() && matches!(iterable.ty, Type::List(_) | Type::Map(..));
        let needs_cast = *element != local.ty && !widens(element, &local.ty);
        let (head, item) = if is_walked {
            let (walk, list) = (
                self.invent("walk"),
                self.type_name(&Type::list(element.clone())),
            );
            let head = format!(
                "{list}.Walk {walk} = {}; {walk}.hasNext(); ",
                source.method("iterator", "")
            );
            (head, Code::atom(walk).method("next", ""))
        } else if needs_cast || local.is_shared() {
            let item = self.invent("item");
            (
                format!("{} {item} : {source}", self.type_name(element)),
                Code::atom(item),
            )
        } else {
            let head = format!(
                "{} {} : {source}",
                self.type_name(&local.ty),
                self.declare(id, false)
            );
            return format!("for ({head}) {}", self.block(body));
        };
        let ty = self.type_name(&local.ty);
        let item = if needs_cast { item.cast(&ty) } else { item };
        let declaration = match local.is_shared() {
            true => self.cell_declaration(id, &item.text),
            false => format!("{ty} {} = {item}", self.declare(id, false)),
        };
        format!(
            "for ({head}) {}",
            self.block_after(&format!("{declaration};\n"), body)
        )
    }

    fn switch(&mut self, value: &Expr, cases: &[Case], end: u32) -> String {
        let head = format!("switch ({})", self.loose(value));
        self.suspect(value);
        let mut lines = String::new();
        for case in cases {
            let start = case
                .labels
                .first()
                .map_or(case.body.span.start, |label| label.span.start);
            lines += &self
                .comments
                .lines_in(value.span.end as usize..start as usize);
            let mut labels: Vec<String> = case
                .labels
                .iter()
                .map(|label| format!("case {}:", self.label(label)))
                .collect();
            labels.extend(case.is_default.then(|| "default:".to_owned()));
            lines += &labels.join("\n");
            let body = self.block_lines(&case.body);
            // In Java, a variable would reach into the later cases.
            lines += &match case
                .body
                .statements
                .iter()
                .any(|statement| matches!(statement.kind, StmtKind::Let(..)))
            {
                true => format!(" {}\n", layout::braced(&body)),
                false => format!("\n{}", layout::indented(&body)),
            };
        }
        lines += &self
            .comments
            .lines_in(value.span.end as usize..end as usize);
        format!("{head} {{\n{}}}", layout::indented(&lines))
    }

    fn label(&mut self, label: &Expr) -> String {
        match label.kind {
            ExprKind::EnumConstant(id, ordinal) => self.project.constant_name(id, ordinal),
            _ => self.constant(label),
        }
    }

    /// An expression that Java must take as a constant: as written if it would, and else its value.
    pub fn constant(&mut self, expr: &Expr) -> String {
        let mut is_constant_in_java = true;
        expr.walk(&mut |node| {
            is_constant_in_java &= match node {
                Node::Expr(Expr {
                    kind: ExprKind::Api(id, _),
                    ..
                }) => !id.entry().name.ends_with("_RADIANS"),
                Node::Expr(Expr {
                    kind: ExprKind::Concat(parts),
                    ..
                }) => parts.len() > 1,
                Node::Expr(Expr {
                    kind: ExprKind::Local(_),
                    ..
                }) => false,
                _ => true,
            };
            true
        });
        match &expr.constant {
            Some(constant) if !is_constant_in_java => code::literal(constant).text,
            _ => self.loose(expr).text,
        }
    }
}
