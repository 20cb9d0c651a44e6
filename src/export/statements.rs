//! Writes statements. Each function that returns lines ends them with a line break.

use super::code;
use super::helpers::Fixed;
use super::layout;
use super::names::first_free;
use super::types::is_generic;
use super::writer::Writer;
use crate::compiler::typed::*;

impl Writer<'_> {
    pub fn block(&mut self, block: &Block) -> String {
        self.block_after("", block)
    }

    /// Writes a block in braces, with `preamble` as its first lines.
    pub fn block_after(&mut self, preamble: &str, block: &Block) -> String {
        let has_brace = self.project.sources.text(block.span).starts_with('{');
        let comment = if has_brace {
            self.comments.after(block.span.start)
        } else {
            String::new()
        };
        let lines = self.block_lines(block);
        if comment.is_empty() {
            return layout::braced(&format!("{preamble}{lines}"));
        }
        format!(
            "{{{comment}\n{}}}",
            layout::indented(&format!("{preamble}{lines}"))
        )
    }

    pub fn block_lines(&mut self, block: &Block) -> String {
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
    pub fn statement_text(&mut self, statement: &Stmt, label: &str) -> String {
        let text = match &statement.kind {
            StmtKind::Let(id, value) => format!("{};", self.declaration(*id, value.as_ref())),
            StmtKind::Expr(expr) => format!("{};", self.effect(expr)),
            StmtKind::Block(block) => self.block(block),
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => self.if_statement(condition, then, otherwise.as_ref()),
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
            } => self.loop_scope(|this| this.for_each_loop(*variable, iterable, body)),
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
            StmtKind::Try {
                body,
                catches,
                finally,
            } => self.try_statement(body, catches, finally.as_ref()),
            StmtKind::Throw(exception) => self.throw_statement(exception),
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

    /// Writes an expression whose value is not used.
    pub fn effect(&mut self, expr: &Expr) -> String {
        let code = self.assignment(expr, false);
        if code.is_statement {
            code.text
        } else {
            self.class(Fixed::Values).method("ignore", code).text
        }
    }

    fn declaration(&mut self, id: LocalId, value: Option<&Expr>) -> String {
        let local = &self.program[id];
        // In Java a variable already hides fields in its own initialiser.
        let name = self.declare(id, local.is_shared());
        if local.is_shared() {
            let value = match value {
                Some(value) => self.target_typed(value),
                None => self.zero(&local.ty),
            };
            return self.cell(&local.ty, &name, &value.text);
        }
        let value = match value {
            Some(value) => self.initialiser(value),
            None => self.zero(&local.ty).text,
        };
        format!(
            "{}{} {name} = {value}",
            if local.is_final && !local.is_assigned {
                "final "
            } else {
                ""
            },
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

    fn if_statement(
        &mut self,
        condition: &Expr,
        then: &Block,
        otherwise: Option<&Block>,
    ) -> String {
        let text = format!("if ({}) {}", self.standalone(condition), self.block(then));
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

    /// Writes an expression that Java must take as a constant. If Java would not, its value is
    /// written in its place.
    pub fn constant(&mut self, expr: &Expr) -> String {
        let mut is_constant_in_java = true;
        expr.walk(&mut |node| {
            if let Node::Expr(part) = node {
                is_constant_in_java &= match &part.kind {
                    // Robocode computes its constants in radians by a call.
                    ExprKind::Api(id, _) => !id.entry().name.ends_with("_RADIANS"),
                    ExprKind::Concat(parts) => parts.len() > 1,
                    ExprKind::Local(_) | ExprKind::Field(..) => false,
                    // Java refuses a use above the declaration.
                    ExprKind::Global(id) => {
                        self.program[*id].span.file != part.span.file
                            || self.program[*id].span.start < part.span.start
                    }
                    _ => true,
                };
            }
            true
        });
        match &expr.constant {
            Some(constant) if !is_constant_in_java => code::literal(constant).text,
            _ => self.target_typed(expr).text,
        }
    }
}
