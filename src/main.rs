//! The `roboscript` command.

mod cli;
mod console;
mod contest;
mod editor;
mod robocode;
mod storage;

fn main() -> std::process::ExitCode {
    env_logger::init();
    cli::main()
}
