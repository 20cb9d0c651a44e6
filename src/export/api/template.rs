//! Expands the Java that the API table, or `builtins`, gives for a call.
//!
//! `$0`, `$1`... are the arguments, a member's object first, and `$robot` is the robot. `@Vec` or
//! `@robocode.util.Utils` is a class to import.

use super::{ApiCall, Arguments};
use crate::export::code::{Code, Precedence};
use crate::export::imports::JavaClass;
use crate::export::writer::Writer;

impl Writer<'_> {
    pub(super) fn expand(
        &mut self,
        template: &'static str,
        call: ApiCall,
        typing: Arguments,
    ) -> Code {
        if template == "$0" {
            return self.standalone(&call.args[0]);
        }
        let mut text = String::new();
        let mut rest = template;
        while let Some(marker) = rest.find(['$', '@']) {
            text += &rest[..marker];
            rest = &rest[marker..];
            if let Some(after) = rest.strip_prefix("$robot") {
                text += &self.robot_with(call.entry).text;
                rest = after;
            } else if let Some(after) = rest.strip_prefix('@') {
                let (class, after) = split_class(after);
                text += &self.class(class).text;
                rest = after;
            } else {
                let arg = &call.args[usize::from(rest.as_bytes()[1] - b'0')];
                rest = &rest[2..];
                let (is_receiver, is_cast) = (rest.starts_with('.'), text.ends_with(") "));
                text += &if is_receiver {
                    self.receiver(arg).operand_of(Precedence::Primary)
                } else if is_cast {
                    self.standalone(arg).operand_of(Precedence::Prefix)
                } else {
                    self.api_argument(call.entry, arg, typing).text
                };
            }
        }
        Code::effect(Precedence::Primary, text + rest)
    }
}

/// Splits a template after the simple or qualified name of the class that it starts with.
fn split_class(text: &'static str) -> (JavaClass, &'static str) {
    let start = text.find(char::is_uppercase).expect("`@` marks a class");
    let end = text[start..]
        .find(['.', '('])
        .map_or(text.len(), |length| start + length);
    let name = &text[start..end];
    let class = JavaClass::named(name).unwrap_or_else(|| panic!("`{name}` cannot be imported"));
    (class, &text[end..])
}
