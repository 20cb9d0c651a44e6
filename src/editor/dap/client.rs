//! Reads the editor's requests, and writes responses and events. Each is JSON after a header.

use super::{Inbox, Input};
use serde::Deserialize;
use serde_json::{Value, json};
use std::io::{self, BufRead, Read, Write};

#[derive(Deserialize)]
pub struct Request {
    pub seq: u32,
    pub command: String,
    #[serde(default)]
    pub arguments: Value,
}

/// Starts the thread that reads standard input.
pub fn listen(inbox: Inbox) {
    std::thread::spawn(move || {
        let mut input = io::stdin().lock();
        while let Some(body) = read_body(&mut input) {
            // Anything but a request has no number to answer to.
            match serde_json::from_slice(&body) {
                Ok(request) => _ = inbox.send(Input::Request(request)),
                Err(error) => log::warn!("ignoring a message: {error}"),
            }
        }
        let _ = inbox.send(Input::ClientGone);
    });
}

/// Returns `None` at the end of the input, and if the next message cannot be found.
fn read_body(input: &mut impl BufRead) -> Option<Vec<u8>> {
    let mut length: Option<u64> = None;
    for line in input.lines() {
        let line = line.ok()?;
        match line.split_once(':') {
            Some((name, value)) if name.eq_ignore_ascii_case("Content-Length") => {
                length = value.trim().parse().ok();
            }
            Some(_) => {}
            None => break,
        }
    }
    let mut body: Vec<u8> = Vec::new();
    input.take(length?).read_to_end(&mut body).ok()?;
    Some(body)
}

#[derive(Default)]
pub struct Client {
    last_seq: u32,
    /// The editor counts lines from 0.
    pub has_line_zero: bool,
    pub has_column_zero: bool,
    /// The editor no longer reads.
    pub is_gone: bool,
}

impl Client {
    /// An error is a message for the user.
    pub fn respond(&mut self, request: &Request, outcome: Result<Value, String>) {
        let mut response = json!({
            "type": "response",
            "request_seq": request.seq,
            "command": request.command,
            "success": outcome.is_ok(),
        });
        match outcome {
            Ok(Value::Null) => {}
            Ok(body) => response["body"] = body,
            Err(message) => response["message"] = message.into(),
        }
        self.send(response);
    }

    pub fn event(&mut self, event: &str, body: Value) {
        self.send(json!({ "type": "event", "event": event, "body": body }));
    }

    pub fn output(&mut self, category: &str, text: &str) {
        self.event("output", json!({ "category": category, "output": text }));
    }

    fn send(&mut self, mut message: Value) {
        self.last_seq += 1;
        message["seq"] = self.last_seq.into();
        let (body, mut output) = (message.to_string(), io::stdout().lock());
        let written = write!(output, "Content-Length: {}\r\n\r\n{body}", body.len());
        self.is_gone |= written.and_then(|()| output.flush()).is_err();
    }
}
