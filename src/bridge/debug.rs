//! Connects a session to the debug adapter that started this JVM.
//!
//! The adapter listens on the loopback address, and the connection lives in native code alone, so
//! no robot can reach it.

use crate::compiler::Purpose;
use crate::engine::vm::debug::{Command, Debugger, Greeting, Message, Notice};
use anyhow::{Context, Result};
use std::io::BufReader;
use std::net::{Ipv4Addr, Shutdown, TcpStream};
use std::sync::mpsc;

/// Closes the connection with the session, which ends the thread that reads it.
struct Connection(TcpStream);

impl Connection {
    /// If the adapter has gone, the reading thread finds out.
    fn send(&mut self, notice: &Notice) {
        let _ = notice.write_to(&mut self.0);
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        let _ = self.0.shutdown(Shutdown::Both);
    }
}

/// `address` is the value of `DEBUG_PROPERTY`, and `script` the path of the script's source.
pub fn connect(address: &str, script: String) -> Result<Box<Debugger>> {
    let (port, key_file) = address.split_once(',').context("the address has no port")?;
    let key = std::fs::read_to_string(key_file)?;
    let mut stream = TcpStream::connect((Ipv4Addr::LOCALHOST, port.parse::<u16>()?))?;
    stream.set_nodelay(true)?;
    Greeting { key, script }.write_to(&mut stream)?;

    let (sender, commands) = mpsc::channel();
    let mut input = BufReader::new(stream.try_clone()?);
    std::thread::Builder::new().spawn(move || {
        while Command::read_from(&mut input).is_ok_and(|command| sender.send(command).is_ok()) {}
    })?;
    let mut connection = Connection(stream);
    let notify = Box::new(move |notice: Notice| connection.send(&notice));
    Ok(Debugger::new(commands, notify, Purpose::Robot, true))
}
