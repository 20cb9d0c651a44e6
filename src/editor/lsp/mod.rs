//! The language server. It answers one message at a time, each from an up-to-date analysis.

mod completion;
mod describe;
mod diagnostics;
mod formatting;
pub mod marker;
mod navigation;
mod outline;
mod project;
mod protocol;
mod rename;
mod scope;
mod signature;
mod symbol_group;
mod uri;
mod workspace;

use anyhow::{Context, Result};
use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use protocol::{Client, InDocument};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;
use std::time::Duration;
use workspace::Workspace;

/// Diagnostics wait for a pause this long, so that a burst of keystrokes is checked once.
const PAUSE: Duration = Duration::from_millis(50);

pub fn serve() -> Result<ExitCode> {
    let (connection, threads) = Connection::stdio();
    let (id, offer) = connection
        .initialize_start()
        .context("the editor did not start the protocol")?;
    let client = Client::new(&offer);
    connection
        .sender
        .send(Response::new_ok(id, client.initialize_result()).into())?;
    let code = converse(&connection, Workspace::new(client));
    drop(connection);
    threads
        .join()
        .context("the connection to the editor broke")?;
    Ok(code)
}

fn converse(connection: &Connection, mut workspace: Workspace) -> ExitCode {
    let mut publisher = diagnostics::Publisher::default();
    let (mut is_stale, mut is_shut_down) = (false, false);
    loop {
        let message = if is_stale {
            connection.receiver.recv_timeout(PAUSE).ok()
        } else {
            connection.receiver.recv().ok()
        };
        let replies: Vec<Message> = match message {
            None if is_stale => {
                is_stale = false;
                publisher
                    .update(&mut workspace)
                    .into_iter()
                    .map(Message::from)
                    .collect()
            }
            None => break,
            Some(Message::Request(request)) if is_shut_down => {
                let refusal = "the server has shut down".to_owned();
                vec![
                    Response::new_err(request.id, ErrorCode::InvalidRequest as i32, refusal).into(),
                ]
            }
            Some(Message::Request(request)) if request.method == "shutdown" => {
                (is_stale, is_shut_down) = (false, true);
                vec![Response::new_ok(request.id, ()).into()]
            }
            Some(Message::Request(request)) => {
                vec![respond(request, |request| answer(&mut workspace, request)).into()]
            }
            Some(Message::Notification(notice)) if notice.method == "exit" => break,
            Some(Message::Notification(notice)) => {
                match take_note(&mut workspace, notice) {
                    Ok(has_changed) => is_stale |= has_changed && !is_shut_down,
                    Err(error) => log::error!("a notification was not understood: {error}"),
                }
                continue;
            }
            Some(Message::Response(_)) => continue,
        };
        if replies
            .into_iter()
            .any(|reply| connection.sender.send(reply).is_err())
        {
            break;
        }
    }
    // The protocol asks for these codes.
    if is_shut_down {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}

type Answer = Result<Value, (ErrorCode, String)>;

/// A panic fails only the current request. The workspace holds nothing but text and finished
/// analyses, so it stays consistent.
fn respond(request: Request, answer: impl FnOnce(&Request) -> Answer) -> Response {
    let failure = || {
        (
            ErrorCode::InternalError,
            format!(
                "{} met a bug in RoboScript; please report it",
                request.method
            ),
        )
    };
    match catch_unwind(AssertUnwindSafe(|| answer(&request))).unwrap_or_else(|_| Err(failure())) {
        Ok(result) => Response::new_ok(request.id, result),
        Err((code, message)) => Response::new_err(request.id, code as i32, message),
    }
}

fn answer(workspace: &mut Workspace, request: &Request) -> Answer {
    fn call<P: DeserializeOwned, R: Serialize>(
        (workspace, params): (&mut Workspace, &Value),
        handler: fn(&mut Workspace, P) -> Result<R>,
    ) -> Answer {
        let params = P::deserialize(params)
            .map_err(|error| (ErrorCode::InvalidParams, error.to_string()))?;
        let result = handler(workspace, params)
            .map_err(|error| (ErrorCode::RequestFailed, format!("{error:#}")))?;
        Ok(json!(result))
    }

    let with = (workspace, &request.params);
    match request.method.as_str() {
        "textDocument/codeAction" => call(with, diagnostics::quick_fixes),
        "textDocument/completion" => call(with, completion::complete),
        "textDocument/definition" => call(with, navigation::definition),
        "textDocument/documentHighlight" => call(with, navigation::highlights),
        "textDocument/documentSymbol" => call(with, outline::document_symbols),
        "textDocument/formatting" => call(with, formatting::edits),
        "textDocument/hover" => call(with, navigation::hover),
        "textDocument/prepareRename" => call(with, rename::prepare),
        "textDocument/references" => call(with, navigation::references),
        "textDocument/rename" => call(with, rename::rename),
        "textDocument/signatureHelp" => call(with, signature::help),
        "workspace/symbol" => call(with, outline::workspace_symbols),
        method => Err((
            ErrorCode::MethodNotFound,
            format!("this server has no {method}"),
        )),
    }
}

/// Handles a notification, and returns whether the diagnostics may have changed.
fn take_note(workspace: &mut Workspace, notice: Notification) -> serde_json::Result<bool> {
    #[derive(Deserialize)]
    struct Change {
        text: String,
    }

    let document = || InDocument::deserialize(&notice.params).map(|params| params.text_document);
    let version = notice.params["textDocument"]["version"].as_i64();
    match notice.method.as_str() {
        "textDocument/didOpen" => {
            workspace.edit(
                document()?.uri,
                &Change::deserialize(&notice.params["textDocument"])?.text,
                version,
            );
        }
        "textDocument/didChange" => {
            if let Some(whole) = Vec::<Change>::deserialize(&notice.params["contentChanges"])?.pop()
            {
                workspace.edit(document()?.uri, &whole.text, version);
            }
        }
        "textDocument/didClose" => workspace.close(&document()?.uri),
        "textDocument/didSave" | "workspace/didChangeWatchedFiles" => {}
        _ => return Ok(false),
    }
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_an_error_response() {
        let response = respond(
            Request::new(7.into(), "textDocument/hover".to_owned(), ()),
            |_| panic!("a bug"),
        );
        assert_eq!(response.id, 7.into());
        assert_eq!(
            response.response_result.unwrap_err().code,
            ErrorCode::InternalError as i32
        );
    }
}
