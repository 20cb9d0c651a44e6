//! Guesses the encoding of a file that is not Unicode. Such a file is read as Windows-1252 whatever
//! the guess, since a few letters are too little to be sure of.

use super::{Encoding, decode};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LegacyEncoding {
    /// The file is mostly UTF-8, and this is the first byte that is not.
    DamagedUtf8 {
        byte: u8,
        line: usize,
    },
    Western,
    /// This is the encoding's standard name, such as `windows-1251`.
    Other(&'static str),
}

impl LegacyEncoding {
    /// Returns `None` unless `decode` reads the bytes as Windows-1252.
    pub fn guess(bytes: &[u8]) -> Option<LegacyEncoding> {
        let first_invalid = str::from_utf8(bytes).err()?.valid_up_to();
        if decode(bytes).ok()?.encoding != Encoding::Windows1252 {
            return None;
        }
        // Text in another encoding is valid UTF-8 only by chance, and in few places.
        let (mut valid, mut invalid) = (0, 0);
        for chunk in bytes.utf8_chunks() {
            valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
            invalid += chunk.invalid().len();
        }
        if valid >= invalid {
            let before = String::from_utf8_lossy(&bytes[..first_invalid]).replace("\r\n", "\n");
            let line = before.matches(['\n', '\r']).count() + 1;
            return Some(LegacyEncoding::DamagedUtf8 {
                byte: bytes[first_invalid],
                line,
            });
        }
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(bytes, true);
        Some(match detector.guess(None, Utf8Detection::Deny) {
            encoding if encoding == encoding_rs::WINDOWS_1252 => LegacyEncoding::Western,
            encoding => LegacyEncoding::Other(encoding.name()),
        })
    }

    /// For a file whose comment lines start with `#`, also returns the first other line that the
    /// encoding bears on.
    pub fn of_settings(bytes: &[u8]) -> Option<(usize, LegacyEncoding)> {
        let encoding = LegacyEncoding::guess(bytes)?;
        let is_affected = |line: &str| !line.is_ascii() && !line.trim_start().starts_with('#');
        let line = decode(bytes).ok()?.text.lines().position(is_affected)?;
        Some((line + 1, encoding))
    }
}
