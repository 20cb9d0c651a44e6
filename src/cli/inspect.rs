//! `roboscript inspect` shows a script's tokens, syntax tree or bytecode.

use super::diagnostics::{decode_script, load_script, print_syntax_errors};
use crate::editor::inspect::{tokens, tree};
use crate::storage::script;
use anyhow::{Context, Result};
use roboscript::compiler::Purpose;
use roboscript::compiler::diagnostic::Diagnostic;
use roboscript::compiler::source::{FileId, SourceFile};
use roboscript::compiler::syntax;
use roboscript::engine::bytecode;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    stage: Stage,
    /// A script; the bytecode includes its modules
    file: PathBuf,
}

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
struct Stage {
    /// The words and signs of the text, each with its line, column and kind
    #[arg(long)]
    tokens: bool,
    /// The syntax tree that the parser builds from them
    #[arg(long)]
    ast: bool,
    /// The instructions that the virtual machine runs
    #[arg(long)]
    bytecode: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let mut out = BufWriter::new(io::stdout().lock());
    if args.stage.bytecode {
        let script = load_script(&args.file, Purpose::Library)?;
        let code = bytecode::generate(&script.analysis.program, &script.analysis.sources);
        out.write_all(code.disassemble().as_bytes())?;
        out.flush()?;
        return Ok(ExitCode::SUCCESS);
    }

    let name = args.file.to_string_lossy();
    let bytes = script::read_source(&args.file).with_context(|| format!("cannot read {name}"))?;
    let file = SourceFile::new(name.to_string(), decode_script(&name, &bytes)?.text);
    // How the parser reads a mistake is worth seeing too, so errors come after the listing.
    let parsed = syntax::parse(FileId(0), &file.text);
    if args.stage.tokens {
        tokens::write(&mut out, &file, &parsed.file)?;
    } else {
        tree::write(&mut out, &file, &parsed.file)?;
    }
    out.flush()?;
    if parsed.diagnostics.iter().any(Diagnostic::is_error) {
        return Err(print_syntax_errors(&name, &file.text, &parsed.diagnostics).into());
    }
    Ok(ExitCode::SUCCESS)
}
