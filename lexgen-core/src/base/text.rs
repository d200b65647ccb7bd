//! Bytes as people save them, turned into text.

use std::borrow::Cow;

/// A decoded spec file.
pub(crate) struct Decoded {
    /// The text with LF line ends and no byte-order mark.
    pub text: String,
    /// Offsets of the U+FFFD characters that stand for bytes that could not be decoded.
    pub undecoded: Vec<usize>,
}

/// The encoding of files that have no byte-order mark.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum Encoding {
    #[default]
    Utf8,
    #[cfg(feature = "encodings")]
    Other(&'static encoding_rs::Encoding),
}

impl Encoding {
    #[cfg(feature = "encodings")]
    pub fn from_label(label: &str) -> Option<Self> {
        let find = |label: &str| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        let found = find(label)
            .or_else(|| find(&label.replace('_', "-")))
            .or_else(|| find(&label.replace('-', "")))?;
        Some(if found == encoding_rs::UTF_8 { Self::Utf8 } else { Self::Other(found) })
    }

    /// The file as UTF-8. What cannot be decoded is left as invalid UTF-8, and a byte-order mark,
    /// which outranks `self`, is kept.
    pub fn to_utf8(self, bytes: &[u8]) -> Cow<'_, [u8]> {
        match (bytes, self) {
            ([0xff, 0xfe, ..], _) => from_utf16(bytes, u16::from_le_bytes).into(),
            ([0xfe, 0xff, ..], _) => from_utf16(bytes, u16::from_be_bytes).into(),
            ([0xef, 0xbb, 0xbf, ..], _) | (_, Self::Utf8) => bytes.into(),
            #[cfg(feature = "encodings")]
            (_, Self::Other(encoding)) => {
                let (text, faulty) = encoding.decode_without_bom_handling(bytes);
                let pieces: Vec<_> = text.split('\u{fffd}').map(str::as_bytes).collect();
                if faulty {
                    pieces.join(&INVALID).into()
                } else {
                    text.into_owned().into_bytes().into()
                }
            }
        }
    }

    /// The bytes that stand for `c` in `file`, or in UTF-8 if the file has a byte-order mark.
    #[cfg(feature = "flex")]
    pub fn encode(self, c: char, file: &[u8]) -> Vec<u8> {
        match (file, self) {
            ([0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0xef, 0xbb, 0xbf, ..], _) | (_, Self::Utf8) => {
                c.to_string().into()
            }
            #[cfg(feature = "encodings")]
            (_, Self::Other(encoding)) => encoding.encode(&c.to_string()).0.into(),
        }
    }

    pub fn decode(self, bytes: &[u8]) -> Decoded {
        let bytes = self.to_utf8(bytes);
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
        let mut decoded = Decoded { text: String::new(), undecoded: Vec::new() };
        for chunk in bytes.utf8_chunks() {
            decoded.text += &chunk.valid().replace("\r\n", "\n").replace('\r', "\n");
            if !chunk.invalid().is_empty() {
                decoded.undecoded.push(decoded.text.len());
                decoded.text.push(char::REPLACEMENT_CHARACTER);
            }
        }
        decoded
    }
}

/// A byte that UTF-8 never holds.
const INVALID: u8 = 0xff;

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Vec<u8> {
    let (pairs, odd) = bytes.as_chunks();
    let mut out = Vec::with_capacity(bytes.len());
    for decoded in char::decode_utf16(pairs.iter().copied().map(unit)) {
        match decoded {
            Ok(c) => out.extend(c.encode_utf8(&mut [0; 4]).bytes()),
            Err(_) => out.push(INVALID),
        }
    }
    out.extend(odd.iter().map(|_| INVALID));
    out
}
