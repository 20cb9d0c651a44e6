//! Packs data into text that is small, and that means nothing to an HTML parser.

use anyhow::Result;
use base64::Engine;
use flate2::Compression;
use flate2::write::GzEncoder;
use serde::{Serialize, Serializer};
use std::io::Write;

/// Returns the value as JSON, compressed with gzip and encoded in Base64.
pub fn pack(value: &impl Serialize) -> Result<String> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(&serde_json::to_vec(value)?)?;
    Ok(base64::prelude::BASE64_STANDARD.encode(encoder.finish()?))
}

/// Numbers that are written as the difference of each from the one before, which compresses far
/// better.
#[derive(Default)]
pub struct Deltas(pub Vec<i64>);

impl Serialize for Deltas {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let earlier = std::iter::once(&0).chain(&self.0);
        let differences = self.0.iter().zip(earlier);
        serializer.collect_seq(differences.map(|(value, earlier)| value.wrapping_sub(*earlier)))
    }
}
