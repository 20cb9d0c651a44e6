//! Reads just enough of a Java source to know its package and which files it needs.

use std::collections::BTreeSet;

#[derive(Debug, Default)]
pub struct Outline {
    /// This is empty for the default package.
    pub package: String,
    /// The names after `import` or `import static`, such as `a.b.C` or `a.b.*`.
    pub imports: Vec<String>,
    pub words: BTreeSet<String>,
    pub strings: Vec<String>,
}

impl Outline {
    pub fn of(text: &str) -> Outline {
        let mut outline = Outline::default();
        let code = outline.strip_comments_and_literals(text);
        let is_word = |c: char| c.is_alphanumeric() || c == '_' || c == '$';
        outline.words = code.split(|c| !is_word(c)).map(String::from).collect();
        for statement in code.split(';') {
            match statement
                .split_whitespace()
                .collect::<Vec<&str>>()
                .as_slice()
            {
                ["package", name @ ..] => outline.package = name.concat(),
                ["import", "static", name @ ..] | ["import", name @ ..] => {
                    outline.imports.push(name.concat())
                }
                _ => {}
            }
        }
        outline
    }

    /// Collects the literals, and returns the text without them and without comments.
    fn strip_comments_and_literals(&mut self, text: &str) -> String {
        let mut code = String::new();
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let skip_to = |end: &str| rest[2..].split_once(end).map_or("", |(_, after)| after);
            let (kept, after) = match first {
                '/' if rest.starts_with("//") => {
                    (' ', rest.find(['\n', '\r']).map_or("", |end| &rest[end..]))
                }
                '/' if rest.starts_with("/*") => (' ', skip_to("*/")),
                '"' | '\'' => {
                    let mut is_escaped = false;
                    let ends_literal = |c: char| {
                        let is_end = c == '\n' || (c == first && !is_escaped);
                        is_escaped = c == '\\' && !is_escaped;
                        is_end
                    };
                    let (literal, after) = rest[1..]
                        .split_once(ends_literal)
                        .unwrap_or((&rest[1..], ""));
                    self.strings.push(literal.to_owned());
                    (' ', after)
                }
                _ => (first, &rest[first.len_utf8()..]),
            };
            code.push(kept);
            rest = after;
        }
        code
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn comments_and_literals_are_not_code() {
        let outline = super::Outline::of(
            r#"/* package no; */ package me . bots; // import no.Pe;
            import static a.B.c; import d.*;
            class Scout { char q = '"'; String s = "say \"Hidden\" // \\", t = "Scout.rs"; Gun gun; }"#,
        );
        assert_eq!(outline.package, "me.bots");
        assert_eq!(outline.imports, ["a.B.c", "d.*"]);
        assert_eq!(outline.strings.last().unwrap(), "Scout.rs");
        assert!(outline.words.contains("Gun") && !outline.words.contains("Hidden"));
    }
}
