//! Turns a file as an editor saved it into text with `\n` line endings.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
    Windows1252,
}

#[derive(Clone, Debug)]
pub struct Decoded {
    pub text: String,
    pub encoding: Encoding,
    pub byte_order_mark: bool,
    /// This is the first line ending in the file.
    pub line_ending: &'static str,
}

/// Why a file cannot be read as a script. `diagnostic::files` words it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecodeError {
    Binary(BinaryKind),
    Utf32,
    /// The file marks its encoding and then breaks it, on this line.
    Malformed {
        line: usize,
    },
}

/// What a file that is not plain text seems to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryKind {
    Zip,
    JavaClass,
    RichText,
    Pdf,
    Unknown,
}

/// The bytes that each kind of file starts with.
const SIGNATURES: [(&[u8], BinaryKind); 4] = [
    (b"PK\x03\x04", BinaryKind::Zip),
    (b"\xCA\xFE\xBA\xBE", BinaryKind::JavaClass),
    (b"{\\rtf", BinaryKind::RichText),
    (b"%PDF-", BinaryKind::Pdf),
];

pub fn decode(bytes: &[u8]) -> Result<Decoded, DecodeError> {
    if let Some((_, kind)) = SIGNATURES
        .iter()
        .find(|(start, _)| bytes.starts_with(start))
    {
        return Err(DecodeError::Binary(*kind));
    }
    let (encoding, mark_length) = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Err(DecodeError::Utf32),
        [0xEF, 0xBB, 0xBF, ..] => (Encoding::Utf8, 3),
        [0xFF, 0xFE, ..] => (Encoding::Utf16Le, 2),
        [0xFE, 0xFF, ..] => (Encoding::Utf16Be, 2),
        // A script starts with an ASCII character, which gives unmarked UTF-16 away.
        [1..=0x7F, 0, ..] => (Encoding::Utf16Le, 0),
        [0, 1..=0x7F, ..] => (Encoding::Utf16Be, 0),
        _ if str::from_utf8(bytes).is_ok() => (Encoding::Utf8, 0),
        _ => (Encoding::Windows1252, 0),
    };
    let decoder = match encoding {
        Encoding::Utf8 => encoding_rs::UTF_8,
        Encoding::Utf16Le => encoding_rs::UTF_16LE,
        Encoding::Utf16Be => encoding_rs::UTF_16BE,
        Encoding::Windows1252 => encoding_rs::WINDOWS_1252,
    };
    let (raw, malformed) = decoder.decode_without_bom_handling(&bytes[mark_length..]);
    if raw.contains('\0') || (malformed && mark_length == 0) {
        return Err(DecodeError::Binary(BinaryKind::Unknown));
    }
    let line_ending = match raw.find(['\r', '\n']).map(|at| &raw[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    };
    // DOS editors end a file with Ctrl-Z.
    let text = raw
        .trim_end_matches('\x1A')
        .replace("\r\n", "\n")
        .replace('\r', "\n");
    if malformed {
        let before = text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or("");
        return Err(DecodeError::Malformed {
            line: before.matches('\n').count() + 1,
        });
    }
    Ok(Decoded {
        text,
        encoding,
        byte_order_mark: mark_length > 0,
        line_ending,
    })
}

impl Decoded {
    /// Encodes new text the way this file was saved.
    pub fn encode(&self, text: &str) -> Vec<u8> {
        let mark = if self.byte_order_mark { "\u{FEFF}" } else { "" };
        let text = format!("{mark}{}", text.replace('\n', self.line_ending));
        match self.encoding {
            Encoding::Utf8 => text.into_bytes(),
            Encoding::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Encoding::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Encoding::Windows1252 => encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
        }
    }
}
