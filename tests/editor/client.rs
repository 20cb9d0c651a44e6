//! A small editor that talks to the real server over pipes. A position is written as text with a
//! `‸` in it.

use crate::support::{Folder, roboscript};
use lsp_server::{Message, Notification, Request, ResponseError};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::io::BufReader;
use std::path::PathBuf;
use std::process::{Child, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

const CARET: char = '‸';
/// Only a server that hangs takes this long.
const PATIENCE: Duration = Duration::from_secs(15);

pub struct Editor {
    pub folder: Folder,
    pub capabilities: Value,
    server: Child,
    inbox: Receiver<Message>,
    /// This counter numbers both requests and versions.
    counter: i32,
    /// This holds each open buffer's version and text.
    buffers: BTreeMap<String, (i32, String)>,
    published: BTreeMap<String, Value>,
}

pub fn path_of(uri: &Value) -> PathBuf {
    let mut parts = uri
        .as_str()
        .expect("a URI")
        .strip_prefix(if cfg!(windows) { "file:///" } else { "file://" })
        .unwrap()
        .split('%');
    let mut bytes: Vec<u8> = parts.next().unwrap().into();
    for part in parts {
        bytes.push(u8::from_str_radix(&part[..2], 16).unwrap());
        bytes.extend(part[2..].bytes());
    }
    PathBuf::from(String::from_utf8(bytes).unwrap())
}

pub fn array(value: &Value) -> &[Value] {
    value
        .as_array()
        .unwrap_or_else(|| panic!("not an array: {value}"))
}

impl Editor {
    /// Saves the files and opens the first.
    pub fn new(files: &[(&str, &str)]) -> Editor {
        let documents = json!({
            "completion": { "completionItem": { "snippetSupport": true } },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
        });
        Editor::offering(json!({ "textDocument": documents }), files)
    }

    pub fn offering(capabilities: Value, files: &[(&str, &str)]) -> Editor {
        let folder = Folder::new();
        files
            .iter()
            .for_each(|(name, text)| drop(folder.write(name, text)));
        let mut server = roboscript()
            .args(["lsp", "--stdio"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, inbox) = channel::<Message>();
        std::thread::spawn(move || {
            std::iter::from_fn(|| Message::read(&mut output).ok()?)
                .try_for_each(|one| sender.send(one).ok())
        });
        let (buffers, published) = (BTreeMap::new(), BTreeMap::new());
        let mut editor = Editor {
            folder,
            capabilities: Value::Null,
            server,
            inbox,
            counter: 0,
            buffers,
            published,
        };
        editor.capabilities = editor
            .request("initialize", json!({ "capabilities": capabilities }))
            .unwrap()["capabilities"]
            .take();
        editor.notify("initialized", json!({}));
        files
            .iter()
            .take(1)
            .for_each(|(name, text)| editor.type_text(name, text));
        editor
    }

    /// Escapes more than the server does, and in lower case.
    pub fn uri(&self, name: &str) -> String {
        if name.contains(':') {
            return name.to_owned();
        }
        let path = self.folder.join(name).to_str().unwrap().replace('\\', "/");
        let escape = |byte: u8| {
            if byte.is_ascii_alphanumeric() || byte == b'/' {
                (byte as char).into()
            } else {
                format!("%{byte:02x}")
            }
        };
        format!(
            "file:///{}",
            path.trim_start_matches('/')
                .bytes()
                .map(escape)
                .collect::<String>()
        )
    }

    pub fn name_of(&self, uri: &Value) -> String {
        path_of(uri)
            .strip_prefix(&self.folder)
            .expect("a file in the folder")
            .to_str()
            .unwrap()
            .replace('\\', "/")
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        Message::from(Notification::new(method.to_owned(), params))
            .write(self.server.stdin.as_mut().unwrap())
            .unwrap();
    }

    pub fn request(&mut self, method: &str, params: Value) -> Result<Value, ResponseError> {
        self.counter += 1;
        let request = Request::new(self.counter.into(), method.to_owned(), params);
        Message::from(request)
            .write(self.server.stdin.as_mut().unwrap())
            .unwrap();
        loop {
            if let Message::Response(response) = self.receive() {
                assert_eq!(response.id, self.counter.into());
                return response.response_result;
            }
        }
    }

    fn receive(&mut self) -> Message {
        let message = self
            .inbox
            .recv_timeout(PATIENCE)
            .unwrap_or_else(|why| panic!("{why}; shown: {:?}", self.published));
        if let Message::Notification(Notification { params, .. }) = &message {
            let uri = &params["uri"];
            let name = uri
                .as_str()
                .filter(|uri| !uri.starts_with("file:"))
                .map_or_else(|| self.name_of(uri), str::to_owned);
            self.published.insert(name, params.clone());
        }
        message
    }

    /// Opens a buffer or replaces its text, without saving.
    pub fn type_text(&mut self, name: &str, text: &str) {
        self.counter += 1;
        let mut document = json!({ "uri": self.uri(name), "version": self.counter });
        if self
            .buffers
            .insert(name.to_owned(), (self.counter, text.to_owned()))
            .is_some()
        {
            self.notify(
                "textDocument/didChange",
                json!({ "textDocument": document, "contentChanges": [{ "text": text }] }),
            );
        } else {
            document["text"] = json!(text);
            self.notify("textDocument/didOpen", json!({ "textDocument": document }));
        }
    }

    pub fn open(&mut self, name: &str) {
        self.type_text(name, &self.folder.read(name));
    }

    pub fn close(&mut self, name: &str) {
        self.buffers.remove(name);
        self.notify(
            "textDocument/didClose",
            json!({ "textDocument": { "uri": self.uri(name) } }),
        );
    }

    pub fn text(&self, name: &str) -> String {
        self.buffers
            .get(name)
            .map_or_else(|| self.folder.read(name), |(_, text)| text.clone())
    }

    /// Waits until the editor shows this many diagnostics for a file's latest text.
    pub fn await_diagnostics(&mut self, name: &str, count: usize) -> Vec<Value> {
        let version = json!(self.buffers.get(name).map(|(version, _)| version));
        loop {
            match self
                .published
                .get(name)
                .filter(|shown| shown["version"] == version)
            {
                Some(shown) if array(&shown["diagnostics"]).len() == count => {
                    return array(&shown["diagnostics"]).to_vec();
                }
                _ => drop(self.receive()),
            }
        }
    }

    fn width(&self, text: &str) -> usize {
        if self.capabilities["positionEncoding"] == "utf-8" {
            text.len()
        } else {
            text.encode_utf16().count()
        }
    }

    pub fn position(&self, before: &str) -> Value {
        let before = before.replace("\r\n", "\n").replace('\r', "\n");
        json!({ "line": before.matches('\n').count(), "character": self.width(before.rsplit('\n').next().unwrap()) })
    }

    fn offset(&self, text: &str, position: &Value) -> usize {
        let mut offsets = (0..=text.len()).filter(|&at| text.is_char_boundary(at));
        offsets
            .find(|&at| {
                self.position(&text[..at]) == *position
                    && !(text[..at].ends_with('\r') && text[at..].starts_with('\n'))
            })
            .unwrap_or_else(|| panic!("{position} is not in the text"))
    }

    /// Returns the request parameters for the first place where a file has this text.
    pub fn at(&self, name: &str, place: &str) -> Value {
        let text = self.text(name);
        let start = text
            .find(&place.replace(CARET, ""))
            .unwrap_or_else(|| panic!("no `{place}` in {name}"));
        json!({ "textDocument": { "uri": self.uri(name) }, "position": self.position(&text[..start + place.find(CARET).unwrap()]) })
    }

    pub fn ask(&mut self, method: &str, name: &str, place: &str) -> Value {
        self.request(&format!("textDocument/{method}"), self.at(name, place))
            .unwrap()
    }

    /// Replaces the whole buffer, and asks at its caret.
    pub fn type_and_ask(&mut self, method: &str, name: &str, text: &str) -> Value {
        self.type_text(name, &text.replace(CARET, ""));
        self.ask(method, name, text)
    }

    pub fn covered(&self, name: &str, range: &Value) -> String {
        let text = self.text(name);
        text[self.offset(&text, &range["start"])..self.offset(&text, &range["end"])].to_owned()
    }

    /// Shows a location in the form `file:line text`.
    pub fn show(&self, location: &Value) -> String {
        let (name, range) = (self.name_of(&location["uri"]), &location["range"]);
        format!(
            "{name}:{} {}",
            range["start"]["line"].as_u64().unwrap() + 1,
            self.covered(&name, range)
        )
    }

    pub fn apply(&mut self, name: &str, edits: &Value) {
        let (old, mut new) = (self.text(name), self.text(name));
        for edit in array(edits).iter().rev() {
            let range = self.offset(&old, &edit["range"]["start"])
                ..self.offset(&old, &edit["range"]["end"]);
            new.replace_range(range, edit["newText"].as_str().unwrap());
        }
        self.type_text(name, &new);
    }

    pub fn apply_everywhere(&mut self, edit: &Value) {
        for (uri, edits) in edit["changes"].as_object().expect("changes") {
            self.apply(&self.name_of(&json!(uri)), edits);
        }
    }

    pub fn exit_code(&mut self) -> Option<i32> {
        self.server.wait().unwrap().code()
    }
}

impl Drop for Editor {
    /// Waiting closes the server's input, which ends it.
    fn drop(&mut self) {
        if std::thread::panicking() {
            let _ = self.server.kill();
        }
        let _ = self.server.wait();
    }
}
