//! Sets of files held in memory, and their forms on disk: folders and reproducible jars.

use anyhow::{Context, Result, bail};
use sha2::{Digest, Sha256};
use std::collections::BTreeMap;
use std::fs;
use std::io::{Cursor, Read, Write};
use std::path::{Path, PathBuf};
use zip::write::SimpleFileOptions;

/// Contents by `/`-separated relative path.
pub type Files = BTreeMap<String, Vec<u8>>;

pub const MANIFEST: &str = "META-INF/MANIFEST.MF";

/// Far above any robot, and low enough that a damaged jar cannot fill the memory.
const UNPACKED_BYTES: u64 = 512 << 20;

/// A short hash, in hexadecimal, of a sequence of byte strings.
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

pub fn create_folder(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)
        .with_context(|| format!("cannot create the folder {}", folder.display()))
}

/// The entries of a folder in order; none if it cannot be read.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .map(|e| e.path())
        .collect();
    paths.sort();
    paths
}

/// The relative paths of the files under a folder, without hidden files and folders.
pub fn list_tree(folder: &Path) -> Vec<String> {
    // Bounds the walk where symbolic links form a loop.
    const DEEPEST: usize = 16;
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
            } else if prefix.matches('/').count() < DEEPEST {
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

/// Finds out before a long job whether its output can be written, and that it is not someone's source.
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
    if path.symlink_metadata().is_ok_and(|about| !about.is_file()) {
        return fs::write(path, bytes).with_context(|| format!("cannot write {}", path.display()));
    }
    let folder = folder_of(path);
    create_folder(folder)?;
    let attempt = || -> std::io::Result<()> {
        // Made with `File`, the file gets the user's usual permissions and not a secret's.
        let mut file =
            tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        file.write_all(bytes)?;
        file.persist(path)
            .map(drop)
            .map_err(|failure| failure.error)
    };
    attempt().with_context(|| format!("cannot write {}", path.display()))
}

/// The same files always give the same bytes: fixed order, dates and permissions.
pub fn to_jar(files: &Files) -> Result<Vec<u8>> {
    pack(files, zip::CompressionMethod::Deflated)
}

/// Larger, but quicker for Java to read.
pub fn to_uncompressed_jar(files: &Files) -> Result<Vec<u8>> {
    pack(files, zip::CompressionMethod::Stored)
}

fn pack(files: &Files, method: zip::CompressionMethod) -> Result<Vec<u8>> {
    let options = SimpleFileOptions::default()
        .compression_method(method)
        .last_modified_time(zip::DateTime::default())
        .system(zip::System::Unix)
        .unix_permissions(0o644);
    let mut jar = zip::ZipWriter::new(Cursor::new(Vec::new()));
    // Java's `JarInputStream` looks for the manifest only at the start.
    jar.start_file(MANIFEST, options)?;
    jar.write_all(
        files
            .get(MANIFEST)
            .map_or(b"Manifest-Version: 1.0\r\n\r\n", Vec::as_slice),
    )?;
    for (path, bytes) in files.iter().filter(|(path, _)| *path != MANIFEST) {
        jar.start_file(path, options)?;
        jar.write_all(bytes)?;
    }
    Ok(jar.finish()?.into_inner())
}

/// The files in a jar that are `wanted`, without its `META-INF`.
pub fn read_jar(path: &Path, wanted: impl Fn(&str) -> bool) -> Result<Files> {
    let file = fs::File::open(path).with_context(|| format!("cannot read {}", path.display()))?;
    let unpack = || -> Result<Files> {
        let mut jar = zip::ZipArchive::new(std::io::BufReader::new(file))?;
        let mut files = Files::new();
        let mut room = UNPACKED_BYTES;
        for index in 0..jar.len() {
            let Some(name) = jar.name_for_index(index).transpose()?.map(String::from) else {
                continue;
            };
            if name.ends_with('/') || name.starts_with("META-INF/") || !wanted(&name) {
                continue;
            }
            if name.contains(['\\', ':']) || name.split('/').any(|part| part == "..") {
                bail!("its entry {name} points outside it");
            }
            let mut bytes: Vec<u8> = Vec::new();
            room -= jar.by_index(index)?.take(room).read_to_end(&mut bytes)? as u64;
            if room == 0 {
                bail!("it unpacks to over {} MiB", UNPACKED_BYTES >> 20);
            }
            files.insert(name, bytes);
        }
        Ok(files)
    };
    unpack().with_context(|| format!("{} is not a readable jar", path.display()))
}
