use crate::editor::format::format;
use crate::editor::lsp::marker;
use crate::storage::files;
use crate::storage::script::{self, ScriptFailed};
use anyhow::{Context, Result, bail, ensure};
use roboscript::compiler::diagnostic::Diagnostic;
use roboscript::compiler::limits;
use roboscript::compiler::source::{self, Decoded, SourceFile, Sources};
use std::fs;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

const STANDARD_INPUT: &str = "-";

#[derive(clap::Args)]
pub struct Args {
    /// Scripts, or folders of them; `-` formats standard input to standard output
    #[arg(value_name = "FILE", required = true)]
    paths: Vec<PathBuf>,
    /// Change nothing; list the files that are not formatted, and exit with 1 if there are any
    #[arg(long)]
    check: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let scripts = args
        .paths
        .iter()
        .map(|path| scripts_at(path))
        .collect::<Result<Vec<Vec<PathBuf>>>>()?;
    let mut code: u8 = 0;
    // One bad file does not stop the others.
    for path in scripts.iter().flatten() {
        match format_file(path, args.check) {
            Ok(()) => {}
            Err(error) if error.is::<ScriptFailed>() => code = code.max(1),
            Err(error) => {
                print_error(&format!("{error:#}"));
                code = 2;
            }
        }
    }
    Ok(ExitCode::from(code))
}

fn scripts_at(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    ensure!(
        !marker::is_rust_project(path),
        "{} is a Rust project; name its scripts or their folder",
        path.display()
    );
    let scripts = marker::scripts_under(path);
    ensure!(
        !scripts.is_empty(),
        "there are no .rs files in {}",
        path.display()
    );
    Ok(scripts)
}

fn format_file(path: &Path, only_check: bool) -> Result<()> {
    let is_piped = path == Path::new(STANDARD_INPUT);
    let name = if is_piped {
        "<stdin>".into()
    } else {
        path.to_string_lossy()
    };
    let bytes = if is_piped {
        read_standard_input()
    } else {
        script::read_source(path)
    };
    let bytes = bytes.with_context(|| format!("cannot read {name}"))?;
    let decoded = decode(&name, &bytes)?;
    let formatted =
        format(&decoded.text).map_err(|errors| report(&name, &decoded.text, &errors))?;
    let encoded = decoded.encode(&formatted);
    if !source::decode(&encoded).is_ok_and(|again| again.text == formatted) {
        print_error(&format!(
            "{name} mixes encodings, so it was left as it is; save it as UTF-8"
        ));
        bail!(ScriptFailed);
    }

    // A reader that has closed the pipe must change neither what is done nor the exit code.
    let mut stdout = io::stdout();
    if only_check && encoded != bytes {
        let same = decoded
            .text
            .split('\n')
            .zip(formatted.split('\n'))
            .take_while(|(old, new)| old == new)
            .count();
        let _ = match decoded.text == formatted {
            true => writeln!(stdout, "{name}: has mixed line endings"),
            false => writeln!(stdout, "{name}:{}: not formatted", same + 1),
        };
        bail!(ScriptFailed);
    } else if is_piped && !only_check {
        match stdout.write_all(&encoded).and_then(|()| stdout.flush()) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {}
            written => written.context("cannot write to standard output")?,
        }
    } else if encoded != bytes {
        replace(path, &encoded).with_context(|| format!("cannot write {name}"))?;
        let _ = writeln!(stdout, "Formatted {name}");
    }
    Ok(())
}

fn read_standard_input() -> io::Result<Vec<u8>> {
    let mut bytes: Vec<u8> = Vec::new();
    io::stdin()
        .take(limits::SOURCE_BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The text of one file, for a command that does not need its modules. Says why if it has none.
pub(super) fn decode(name: &str, bytes: &[u8]) -> Result<Decoded, ScriptFailed> {
    let decoded = match bytes.len() > limits::SOURCE_BYTES {
        true => Err(format!(
            "a script may hold at most {} MiB",
            limits::SOURCE_BYTES >> 20
        )),
        false => source::decode(bytes).map_err(|error| error.to_string()),
    };
    decoded.map_err(|reason| {
        print_error(&format!("{name}: {reason}"));
        ScriptFailed
    })
}

pub(super) fn report(name: &str, text: &str, errors: &[Diagnostic]) -> ScriptFailed {
    let mut sources = Sources::default();
    sources.add(SourceFile::new(name.to_owned(), text.to_owned()));
    for error in errors.iter().take(limits::DIAGNOSTICS) {
        let _ = writeln!(anstream::stderr(), "{}\n", error.render(&sources, true));
    }
    ScriptFailed
}

fn print_error(message: &str) {
    let _ = writeln!(anstream::stderr(), "\x1b[1;31merror:\x1b[0m {message}");
}

/// Swaps in the new content in one step, behind any symbolic link, with the old file's permissions.
fn replace(path: &Path, bytes: &[u8]) -> Result<()> {
    let target = fs::canonicalize(path)?;
    let metadata = fs::metadata(&target)?;
    ensure!(metadata.is_file(), "it is not a regular file");
    ensure!(!metadata.permissions().readonly(), "it is read-only");
    let mut file = tempfile::NamedTempFile::new_in(files::folder_of(&target))?;
    file.write_all(bytes)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root may give a file away; anyone else ends up owning it, as after saving in an editor.
        let _ = fchown(file.as_file(), Some(metadata.uid()), Some(metadata.gid()));
    }
    file.as_file().set_permissions(metadata.permissions())?;
    file.as_file().sync_all()?;
    file.persist(&target).map_err(|failure| failure.error)?;
    Ok(())
}
