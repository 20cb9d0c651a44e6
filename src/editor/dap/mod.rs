//! The debug adapter, which speaks the Debug Adapter Protocol on standard input and output.
//!
//! The work of debugging is done by `engine::vm::debug`, beside the script: in a thread of this
//! process for `run` and `test`, and in Robocode's JVM for a battle. Every thread here sends what
//! it hears to one queue, which the `Session` serves.

mod battle;
mod breakpoints;
mod client;
mod console;
mod launch;
mod scripts;
mod session;
mod stops;

use anyhow::Result;
use client::{Client, Request};
use roboscript::engine::vm::debug::{Command, Notice};
use session::Session;
use std::net::TcpStream;
use std::path::PathBuf;
use std::sync::mpsc::{self, SyncSender};

/// A script that prints faster than the editor reads waits once this much is queued.
const QUEUE_LENGTH: usize = 256;

/// The protocol calls each running script a thread.
type ThreadId = u32;

type Inbox = SyncSender<Input>;

enum Input {
    Request(Request),
    ClientGone,
    ScriptStarted {
        thread: ThreadId,
        script: PathBuf,
        send: Box<dyn FnMut(Command) + Send>,
    },
    Notice(ThreadId, Notice),
    ScriptEnded(ThreadId),
    /// The JVM has opened the connection by which its battle is held.
    HoldOpened(TcpStream),
    Output(Stream, String),
    Exited(i32),
}

#[derive(Clone, Copy)]
enum Stream {
    Stdout,
    Stderr,
}

/// Serves one debugging session, until the editor disconnects or goes away.
pub fn serve() -> Result<()> {
    let (inbox, inputs) = mpsc::sync_channel(QUEUE_LENGTH);
    client::listen(inbox.clone());
    let mut session = Session::new(Client::default(), inbox);
    // The queue is dropped first, so that no thread is left waiting to add to it.
    for input in inputs {
        if session.serve(input).is_break() {
            break;
        }
    }
    session.end();
    Ok(())
}
