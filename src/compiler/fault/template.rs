//! The wording of a fault as data, for a back end that fills it in with code of its own.

#[derive(Clone, Copy, Debug)]
pub struct Template {
    /// The name of the variant of `Fault`.
    pub name: &'static str,
    pub fields: &'static [&'static str],
    pub message: &'static str,
    pub help: Option<&'static str>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    Text(String),
    /// The value of the field with this name goes here.
    Field(String),
}

/// Splits a template's message or help at its `{field}`s. `{{` and `}}` stand for single braces.
pub fn pieces(text: &str) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        let is_escaped =
            matches!(character, '{' | '}') && characters.next_if_eq(&character).is_some();
        if character == '{' && !is_escaped {
            let field = characters.by_ref().take_while(|&next| next != '}');
            pieces.push(Piece::Field(field.collect()));
        } else if let Some(Piece::Text(literal)) = pieces.last_mut() {
            literal.push(character);
        } else {
            pieces.push(Piece::Text(character.into()));
        }
    }
    pieces
}

#[cfg(test)]
mod tests {
    use super::{Piece, pieces};

    #[test]
    fn fields_are_told_from_escaped_braces() {
        let text = |text: &str| Piece::Text(text.to_owned());
        assert_eq!(
            pieces("{{ {key} }}."),
            [text("{ "), Piece::Field("key".to_owned()), text(" }.")]
        );
    }
}
