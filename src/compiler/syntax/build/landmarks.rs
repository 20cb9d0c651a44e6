//! Finds the places that tools need and the tree leaves out.

use super::{Builder, Rule};
use crate::compiler::syntax::ast::Landmarks;

pub(super) fn is_contextual_word(rule: Rule) -> bool {
    matches!(
        rule,
        Rule::assert_word
            | Rule::catch_word
            | Rule::finally_word
            | Rule::permits_word
            | Rule::record_word
            | Rule::synchronized_word
            | Rule::throw_word
            | Rule::throws_word
            | Rule::try_word
            | Rule::when_word
            | Rule::yield_word
    )
}

impl<'a> Builder<'a> {
    pub(super) fn landmarks(&self, pairs: pest::iterators::Pairs<'a, Rule>) -> Landmarks {
        let mut landmarks = Landmarks::default();
        for pair in pairs.flatten() {
            let list = match pair.as_rule() {
                Rule::java_annotation => &mut landmarks.annotations,
                Rule::type_arguments | Rule::type_parameters => &mut landmarks.type_lists,
                Rule::modifier | Rule::array_word => &mut landmarks.contextual_keywords,
                rule if is_contextual_word(rule) => &mut landmarks.contextual_keywords,
                _ => continue,
            };
            list.push(self.span(&pair));
        }
        landmarks
    }
}
