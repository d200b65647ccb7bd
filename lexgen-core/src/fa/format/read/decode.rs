//! A file's bytes as text, or what they are instead.

use std::sync::Arc;

use crate::Diagnostic;
use crate::base::text::Encoding;
use crate::fa::Fallible;

/// Files that students hand in: how each starts, what it is, and what to do about it.
const OTHER_FILES: [(&[u8], &str, &str); 6] = [
    (
        b"PK\x03\x04",
        "a ZIP archive, a workbook or a Word document",
        "save a sheet as CSV, or unpack an archive",
    ),
    (b"\xd0\xcf\x11\xe0", "a workbook or a Word document", "save a sheet as CSV"),
    (b"%PDF-", "a PDF", TYPE_IT),
    (b"\x89PNG", "a picture", TYPE_IT),
    (b"\xff\xd8\xff", "a picture", TYPE_IT),
    (b"{\\rtf", "a document in Rich Text Format", "save it as plain text"),
];
const TYPE_IT: &str = "type the automaton as a table, or draw it in JFLAP";

/// UTF-8 or UTF-16. Failing those it is what a spreadsheet saves in the West, with a warning.
pub(super) fn text(name: &str, bytes: &[u8]) -> Fallible<(Arc<str>, Option<Diagnostic>)> {
    let refusal = |why: &str| {
        let message = format!("`{name}` {why}, so it holds no automaton that can be read");
        Diagnostic::error("automaton-file", message)
    };
    if let Some((_, kind, help)) = OTHER_FILES.iter().find(|(start, ..)| bytes.starts_with(start)) {
        return Err(refusal(&format!("is {kind} and is not text")).help(*help));
    }
    let encoding = |label| Encoding::from_label(label).unwrap_or_default();
    let mut decoded = encoding(unmarked_utf_16(bytes).unwrap_or("utf-8")).decode(bytes);
    let mut doubt = None;
    if !decoded.undecoded.is_empty() {
        decoded = encoding("windows-1252").decode(bytes);
        let message =
            format!("`{name}` is not UTF-8, so it is read as Windows-1252, which extends Latin-1");
        doubt = Some(Diagnostic::warning("encoding", message));
    }
    if decoded.text.contains('\0') {
        return Err(refusal("is not text").help("save it as UTF-8"));
    }
    // DOS ends a text with the first. The second is a byte-order mark that was saved twice.
    Ok((decoded.text.trim_end_matches('\x1a').trim_start_matches('\u{feff}').into(), doubt))
}

/// In UTF-16, every other byte of mostly ASCII text is zero.
fn unmarked_utf_16(bytes: &[u8]) -> Option<&'static str> {
    let is_mostly_zero = |first: usize| {
        4 * bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len()
    };
    [(1, "utf-16le"), (0, "utf-16be")]
        .into_iter()
        .find(|&(first, _)| is_mostly_zero(first))
        .map(|it| it.1)
}
