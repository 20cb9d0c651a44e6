//! Shows the parameters of the call that the cursor is in.

use super::describe::describe;
use super::project::{Cursor, is_word};
use super::protocol::{AtPosition, documentation};
use super::workspace::Workspace;
use super::{completion, scope};
use anyhow::Result;
use lsp_types::{ParameterInformation, ParameterLabel, SignatureHelp, SignatureInformation};
use roboscript::compiler::api::Owner;
use roboscript::compiler::index::Symbol;
use roboscript::compiler::syntax::Token;
use roboscript::compiler::typed::{ClassId, FunctionKind};
use std::collections::HashSet;

pub fn help(workspace: &mut Workspace, at: AtPosition) -> Result<Option<SignatureHelp>> {
    let cursor = workspace.cursor(&at);
    let Some((name, argument)) = open_call(&cursor) else {
        return Ok(None);
    };
    let Some((callee, overloads)) =
        overloads(workspace, &cursor.at(name.start), name.text(cursor.text()))
    else {
        return Ok(None);
    };

    let mut signatures: Vec<(Symbol, SignatureInformation)> = Vec::new();
    for symbol in overloads {
        let description = describe(&callee.project, symbol);
        let Some(params) = &description.params else {
            continue;
        };
        let label = description.declaration();
        let mut start = description.params_start();
        let parameter = |param: &String| {
            let offsets =
                [start, start + param.len()].map(|end| workspace.client.width_of(&label[..end]));
            start += param.len() + ", ".len();
            ParameterInformation {
                label: ParameterLabel::LabelOffsets(offsets),
                documentation: None,
            }
        };
        let parameters = Some(params.iter().map(parameter).collect());
        let is_variadic = matches!(symbol, Symbol::Api(id) if id.entry().is_variadic);
        let active_parameter = Some(if is_variadic {
            argument.min(params.len() - 1)
        } else {
            argument
        } as u32);
        let documentation = documentation(description.doc);
        signatures.push((
            symbol,
            SignatureInformation {
                label,
                documentation,
                parameters,
                active_parameter,
            },
        ));
    }

    // The checker's overload is preferred, unless it has no room for the argument being typed.
    let chosen = new_word(&callee)
        .map_or(callee.symbol(), |new| callee.at(new.start).symbol())
        .map(|(_, symbol)| symbol);
    let rank = |(symbol, signature): &(Symbol, SignatureInformation)| {
        let count = signature.parameters.as_ref().map_or(0, Vec::len);
        (
            signature.active_parameter >= Some(count.max(1) as u32),
            Some(*symbol) != chosen,
        )
    };
    let Some(active) = (0..signatures.len()).min_by_key(|&at| rank(&signatures[at])) else {
        return Ok(None);
    };
    Ok(Some(SignatureHelp {
        active_signature: Some(active as u32),
        active_parameter: signatures[active].1.active_parameter,
        signatures: signatures
            .into_iter()
            .map(|(_, signature)| signature)
            .collect(),
    }))
}

/// Finds the name before a call's innermost unclosed `(`, and counts the complete arguments.
/// It reads tokens, since a call that is being typed is seldom whole in the tree.
fn open_call(cursor: &Cursor) -> Option<(Token, usize)> {
    let text = |token: &Token| token.text(cursor.text());
    let mut tokens = cursor.tokens_before().peekable();
    let (mut depth, mut commas): (usize, usize) = (0, 0);
    loop {
        match text(&tokens.next()?) {
            ")" | "]" | "}" => depth += 1,
            "(" | "[" | "{" if depth > 0 => depth -= 1,
            _ if depth > 0 => {}
            "," => commas += 1,
            "<" if tokens
                .peek()
                .is_some_and(|token| text(token).ends_with("Map")) =>
            {
                let is_diamond = cursor.text()[tokens.peek()?.end..].starts_with("<>");
                commas = commas.saturating_sub(usize::from(!is_diamond));
            }
            ";" => return None,
            "{" if !tokens
                .peek()
                .is_some_and(|token| matches!(text(token), "]" | "(" | ",")) =>
            {
                return None;
            }
            "(" if tokens.peek().is_some_and(|token| is_word(*token)) => {
                return Some((tokens.next()?, commas));
            }
            "(" | "[" | "{" => commas = 0,
            _ => {}
        }
    }
}

/// Finds the `new` before a type's name, which may have a module, a package or a class in front.
fn new_word(name: &Cursor) -> Option<Token> {
    let skipped = 2 * name
        .words_before()
        .step_by(2)
        .take_while(|word| *word == ".")
        .count();
    name.tokens_before()
        .nth(skipped)
        .filter(|token| token.text(name.text()) == "new")
}

fn overloads(workspace: &Workspace, callee: &Cursor, name: &str) -> Option<(Cursor, Vec<Symbol>)> {
    let here = callee.at(callee.offset);
    let (project, program) = (&callee.project, callee.project.program());
    let constructors = |class: ClassId| {
        let all = program[class]
            .functions
            .iter()
            .filter(|&&id| program[id].kind == FunctionKind::Constructor);
        all.map(|&id| Symbol::Function(id)).collect()
    };
    let found = callee.symbol();
    if found.is_some_and(|(span, symbol)| project.declaration(symbol) == Some(span)) {
        return None;
    } else if matches!(name, "this" | "super") {
        let class = *scope::enclosing_classes(callee).first()?;
        return Some((
            here,
            constructors(if name == "this" {
                class
            } else {
                program[class].parent?
            }),
        ));
    } else if new_word(callee).is_some() {
        let symbols = match found {
            Some((_, Symbol::Class(class))) => constructors(class),
            _ => scope::built_ins(
                |entry| matches!(entry.owner, Owner::New(ty) if ty.eq_ignore_ascii_case(name)),
            )
            .collect(),
        };
        return Some((here, symbols));
    }

    let (cursor, mut symbols) = match callee.words_before().next() {
        Some(".") => {
            let (cursor, qualifier) = completion::qualified(workspace, callee)?;
            let members = scope::members(&cursor, &qualifier);
            (cursor, members)
        }
        _ => (here, scope::unqualified(callee)),
    };
    symbols.retain(|&symbol| cursor.project.name(symbol) == name);
    let mut seen: HashSet<Symbol> = HashSet::new();
    symbols.retain(|&symbol| seen.insert(symbol));
    // A script's own function hides a built-in.
    if symbols
        .iter()
        .any(|symbol| matches!(symbol, Symbol::Function(_)))
    {
        symbols.retain(|symbol| matches!(symbol, Symbol::Function(_)));
    }
    Some((cursor, symbols))
}
