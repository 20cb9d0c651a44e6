//! Writes loops.

use super::code::{self, Code};

use super::layout;
use super::writer::Writer;
use crate::compiler::typed::*;

impl Writer<'_> {
    /// Java must know that a loop is endless whenever the script does, and it has fewer constants.
    pub fn loop_test(&mut self, condition: &Expr) -> Code {
        condition
            .constant
            .as_ref()
            .map_or_else(|| self.standalone(condition), code::literal)
    }

    /// The loop's variables end with it, but its temporaries are declared before it.
    pub fn loop_scope(&mut self, write: impl FnOnce(&mut Self) -> String) -> String {
        let count = self.variables.len();
        let text = write(self);
        self.variables.truncate(count);
        text
    }

    pub fn counted_loop(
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

    pub fn for_each_loop(&mut self, id: LocalId, iterable: &Expr, body: &Block) -> String {
        let (local, source) = (&self.program[id], self.receiver(iterable));
        let (source, element) = match &iterable.ty {
            Type::Map(key, _) => (
                source.method(
                    if self.project.first_only.contains(iterable) {
                        "firstKeys"
                    } else {
                        "keySet"
                    },
                    "",
                ),
                &**key,
            ),
            Type::Array(element) | Type::List(element) => (source, &**element),
            _ => (source.method("toCharArray", ""), &Type::Char),
        };
        let uses_cursor =
            element.is_primitive() && matches!(iterable.ty, Type::List(_) | Type::Map(..));
        let needs_cast = *element != local.ty && !self.widens(element, &local.ty);
        let (head, item) = if uses_cursor {
            let (cursor, list) = (
                self.fresh_variable("cursor"),
                self.type_name(&Type::list(element.clone())),
            );
            let head = format!(
                "{list}.Cursor {cursor} = {}; {cursor}.hasNext(); ",
                source.method("iterator", "")
            );
            (head, Code::atom(cursor).method("next", ""))
        } else if needs_cast || local.is_shared() {
            let item = self.fresh_variable("item");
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
}
