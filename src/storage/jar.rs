//! Writes reproducible jars, and reads any jar into memory.

use super::files::Files;
use anyhow::{Context, Result, bail};
use std::fs;
use std::io::{Cursor, Read, Write};
use std::path::Path;
use zip::write::SimpleFileOptions;

const MANIFEST: &str = "META-INF/MANIFEST.MF";

/// This limit is far above any robot's size, and low enough that a damaged jar cannot fill the
/// memory.
const MAX_UNPACKED_BYTES: u64 = 512 << 20;

/// Packs a jar. The same files always give the same bytes, since order, dates and permissions are
/// fixed.
pub fn pack(files: &Files) -> Result<Vec<u8>> {
    pack_with(files, zip::CompressionMethod::Deflated)
}

/// Packs a jar that is larger, but quicker for Java to read.
pub fn pack_uncompressed(files: &Files) -> Result<Vec<u8>> {
    pack_with(files, zip::CompressionMethod::Stored)
}

fn pack_with(files: &Files, method: zip::CompressionMethod) -> Result<Vec<u8>> {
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

/// Reads the files in a jar that are `wanted`, without its `META-INF`.
pub fn read(path: &Path, wanted: impl Fn(&str) -> bool) -> Result<Files> {
    let file = fs::File::open(path).with_context(|| format!("cannot read {}", path.display()))?;
    unpack(std::io::BufReader::new(file), wanted)
        .with_context(|| format!("{} is not a readable jar", path.display()))
}

pub fn unpack(reader: impl Read + std::io::Seek, wanted: impl Fn(&str) -> bool) -> Result<Files> {
    let mut jar = zip::ZipArchive::new(reader)?;
    let mut files = Files::new();
    let mut remaining = MAX_UNPACKED_BYTES;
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
        remaining -= jar
            .by_index(index)?
            .take(remaining)
            .read_to_end(&mut bytes)? as u64;
        if remaining == 0 {
            bail!("it unpacks to over {} MiB", MAX_UNPACKED_BYTES >> 20);
        }
        files.insert(name, bytes);
    }
    Ok(files)
}
