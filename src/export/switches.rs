//! Writes the `switch` statement.

use super::helpers::Fixed;
use super::writer::Writer;
use super::{code, layout};
use crate::compiler::typed::*;

/// Java takes some 30 bytes of a method for each `case` that is a string. A script with more of them
/// than this switches on their positions in a table instead, lest a method grow too large.
const MOST_STRING_LABELS: usize = 1000;

impl Writer<'_> {
    pub fn switch(&mut self, value: &Expr, cases: &[Case], end: u32) -> String {
        let (mut subject, mut positions) = (self.target_typed(value), 0..);
        let uses_table =
            value.ty == Type::String && self.project.string_labels > MOST_STRING_LABELS;
        if uses_table {
            let table = code::literal(&label_table(cases));
            subject = self
                .class(Fixed::Strings)
                .method("positionIn", format!("{table}, {subject}"));
        }
        let head = format!("switch ({subject})");
        self.note_dereference(value);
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
                .zip(&mut positions)
                .map(|(label, position): (&Expr, usize)| match uses_table {
                    true => format!("case {position}:"),
                    false => format!("case {}:", self.label(label)),
                })
                .collect();
            labels.extend(case.is_default.then(|| "default:".to_owned()));
            lines += &labels.join("\n");
            let body = self.block_lines(&case.body);
            // In Java, a variable would reach into the later cases.
            let is_declaration = |statement: &Stmt| matches!(statement.kind, StmtKind::Let(..));
            lines += &if case.body.statements.iter().any(is_declaration) {
                format!(" {}\n", layout::braced(&body))
            } else {
                format!("\n{}", layout::indented(&body))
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
}

/// Joins the labels, each after two characters that hold its length.
fn label_table(cases: &[Case]) -> Constant {
    let mut units: Vec<u16> = Vec::new();
    for label in cases.iter().flat_map(|case| &case.labels) {
        if let Some(Constant::String(text)) = &label.constant {
            units.extend([(text.len() >> 16) as u16, text.len() as u16]);
            units.extend(text.iter());
        }
    }
    Constant::String(units.into())
}
