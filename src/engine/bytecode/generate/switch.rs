//! The `switch` statement.

use super::Generator;
use super::emit::Label;
use super::expressions::folded_word;
use crate::compiler::typed::{Case, Expr};
use crate::engine::bytecode::{Op, Register};

impl<'a> Generator<'a> {
    pub(super) fn switch(&mut self, subject: &'a Expr, cases: &'a [Case], end: Label) {
        let value = self.value(subject);
        if subject.ty.is_nullable() {
            self.set_site(subject.span, [subject]);
            self.emit(Op::NotNull, value, 0, 0);
        }
        let starts: Vec<Label> = cases.iter().map(|_| self.label()).collect();
        let default = cases
            .iter()
            .position(|case| case.is_default)
            .map_or(end, |case| starts[case]);
        let labels = cases
            .iter()
            .zip(&starts)
            .flat_map(|(case, &start)| case.labels.iter().map(move |it| (it, start)));
        let mut numbers: Vec<(i64, Label)> = Vec::new();
        for (label, start) in labels {
            match folded_word(label) {
                Some(word) => numbers.push((word as i64, start)),
                None => self.scoped(|this| {
                    let text = this.evaluate(label);
                    this.emit(Op::SameString, text, value, text);
                    this.jump_when(text, true, start);
                }),
            }
        }
        self.jump_by_number(value, numbers, default);
        for (case, start) in cases.iter().zip(starts) {
            self.bind_label(start);
            self.block(&case.body);
        }
    }

    fn jump_by_number(&mut self, value: Register, mut numbers: Vec<(i64, Label)>, default: Label) {
        numbers.sort_by_key(|(number, _)| *number);
        match numbers.as_slice() {
            [(low, _), _, .., (high, _)] if high - low < 3 * numbers.len() as i64 => {
                self.emit_wide(Op::Table, value, (high - low + 1) as u32, *low as u64);
                for wanted in *low..=*high {
                    let found = numbers.binary_search_by_key(&wanted, |(number, _)| *number);
                    self.jump(found.map_or(default, |at| numbers[at].1));
                }
            }
            few => few.iter().for_each(|&(number, start)| {
                self.jump_if(Op::JumpEqK, value, number as u64, start)
            }),
        }
        self.jump(default);
    }
}
