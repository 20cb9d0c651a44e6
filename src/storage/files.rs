//! Reads, writes and hashes files, singly and as sets held in memory.

use anyhow::{Context, Result, bail, ensure};
use sha2::{Digest, Sha256};
use std::collections::BTreeMap;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Duration;
use tempfile::NamedTempFile;

/// Maps each `/`-separated relative path to its file's contents.
pub type Files = BTreeMap<String, Vec<u8>>;

/// Returns a short hash, in hexadecimal, of a sequence of byte strings.
pub fn digest<T: AsRef<[u8]>>(parts: impl IntoIterator<Item = T>) -> String {
    let mut hasher = Sha256::new();
    for part in parts {
        hasher.update((part.as_ref().len() as u64).to_be_bytes());
        hasher.update(part);
    }
    hasher.finalize()[..12]
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

pub fn digest_files<'a>(files: impl IntoIterator<Item = (&'a String, &'a Vec<u8>)>) -> String {
    digest(
        files
            .into_iter()
            .flat_map(|(path, bytes)| [path.as_bytes(), bytes]),
    )
}

pub fn from_texts(
    texts: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>,
) -> Files {
    texts
        .into_iter()
        .map(|(path, text)| (path.into(), text.into().into_bytes()))
        .collect()
}

pub fn join(folder: &Path, relative: &str) -> PathBuf {
    relative
        .split('/')
        .fold(folder.to_owned(), |path, part| path.join(part))
}

pub fn has_extension(path: impl AsRef<Path>, extension: &str) -> bool {
    path.as_ref()
        .extension()
        .is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

/// Reads a text file in whatever encoding it was saved.
pub fn read_text(path: &Path) -> Result<String> {
    let decoded = roboscript::compiler::source::decode(&read(path)?);
    Ok(decoded
        .with_context(|| format!("cannot read {}", path.display()))?
        .text)
}

/// Returns a warning if a file of settings is not Unicode, and that bears on more than comments.
pub fn encoding_warning(path: &Path) -> Option<String> {
    let (line, encoding) =
        roboscript::compiler::source::LegacyEncoding::of_settings(&read(path).ok()?)?;
    Some(format!(
        "{}:{line}: {encoding}; {}",
        path.display(),
        encoding.remedy()
    ))
}

pub fn create_folder(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)
        .with_context(|| format!("cannot create the folder {}", folder.display()))
}

/// Lists a folder's entries in order. One that cannot be read has none.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    paths
}

/// Lists the relative paths of the files under a folder, without hidden files and folders.
pub fn list_tree(folder: &Path) -> Vec<String> {
    // This bounds the walk where symbolic links form a loop.
    const MAX_DEPTH: usize = 16;
    let mut found: Vec<String> = Vec::new();
    let mut pending: Vec<(PathBuf, String)> = vec![(folder.to_owned(), String::new())];
    while let Some((folder, prefix)) = pending.pop() {
        for path in entries(&folder) {
            let Some(name) = path
                .file_name()
                .and_then(|name| name.to_str())
                .filter(|name| !name.starts_with('.'))
            else {
                continue;
            };
            let relative = format!("{prefix}{name}");
            if path.is_file() {
                found.push(relative);
            } else if prefix.matches('/').count() < MAX_DEPTH {
                pending.push((path, relative + "/"));
            }
        }
    }
    found.sort();
    found
}

pub fn read_tree(folder: &Path, wanted: impl Fn(&str) -> bool) -> Result<Files> {
    let paths = list_tree(folder).into_iter().filter(|path| wanted(path));
    paths
        .map(|path| read(&join(folder, &path)).map(|bytes| (path, bytes)))
        .collect()
}

pub fn write_tree(folder: &Path, files: &Files) -> Result<()> {
    files
        .iter()
        .try_for_each(|(path, bytes)| write(&join(folder, path), bytes))
}

/// Finds out before a long job whether its output can be written, and that it is not someone's
/// source.
pub fn check_writable(path: &Path) -> Result<()> {
    if path.is_dir() {
        bail!("{} is a folder; name a file to write", path.display());
    }
    if ["rs", "java", "jar", "team", "rrc"]
        .iter()
        .any(|extension| has_extension(path, extension))
    {
        bail!(
            "{} looks like a robot's file and would be overwritten; name another file to write",
            path.display()
        );
    }
    if path.exists() && !path.is_file() {
        return Ok(());
    }
    create_folder(folder_of(path))?;
    tempfile::tempfile_in(folder_of(path))
        .map(drop)
        .with_context(|| format!("cannot write {}", path.display()))
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

/// Replaces a file in one step, so that no reader and no crash sees half of it. Creates its folder.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    // A link or a device is written through, since replacing it would destroy it.
    if path
        .symlink_metadata()
        .is_ok_and(|metadata| !metadata.is_file())
    {
        return fs::write(path, bytes).with_context(|| format!("cannot write {}", path.display()));
    }
    let folder = folder_of(path);
    create_folder(folder)?;
    let attempt = || -> io::Result<()> {
        // Made with `File`, the file gets the user's usual permissions and not a secret's.
        let mut file =
            tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        file.write_all(bytes)?;
        move_into_place(file, path, bytes)
    };
    attempt().with_context(|| format!("cannot write {}", path.display()))
}

/// Renames a new file, which holds `bytes`, to `path`. Windows refuses while another program has
/// the old one open, which a virus scanner does only for a moment.
fn move_into_place(mut file: NamedTempFile, path: &Path, bytes: &[u8]) -> io::Result<()> {
    const ACCESS_DENIED: i32 = 5;
    const SHARING_VIOLATION: i32 = 32;
    for _ in 0..10 {
        let Err(failure) = file.persist(path) else {
            return Ok(());
        };
        let code = failure.error.raw_os_error();
        if !cfg!(windows) || !matches!(code, Some(ACCESS_DENIED | SHARING_VIOLATION)) {
            return Err(failure.error);
        }
        if fs::read(path).is_ok_and(|present| present == bytes) {
            return Ok(());
        }
        file = failure.file;
        thread::sleep(Duration::from_millis(100));
    }
    Err(io::Error::other(
        "it is read-only, or in use by another program; close Robocode if it is open, and try again",
    ))
}

/// Swaps in the new content in one step, behind any symbolic link, with the old file's permissions.
pub fn replace(path: &Path, bytes: &[u8]) -> Result<()> {
    let target = fs::canonicalize(path)?;
    let metadata = fs::metadata(&target)?;
    ensure!(metadata.is_file(), "it is not a regular file");
    ensure!(!metadata.permissions().readonly(), "it is read-only");
    let mut file = NamedTempFile::new_in(folder_of(&target))?;
    file.write_all(bytes)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root may give a file away; anyone else ends up owning it, as after saving in an
        // editor.
        let _ = fchown(file.as_file(), Some(metadata.uid()), Some(metadata.gid()));
    }
    file.as_file().set_permissions(metadata.permissions())?;
    file.as_file().sync_all()?;
    Ok(move_into_place(file, &target, bytes)?)
}

/// Empties a file that Java will append to, and returns its absolute path.
pub fn start_output(path: &Path) -> Result<PathBuf> {
    check_writable(path)?;
    write(path, b"")?;
    Ok(std::path::absolute(path)?)
}
