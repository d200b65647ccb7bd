//! Diagnostics as text for people and as JSON for editors.

use std::fmt::Write;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::source::SourceFile;
use super::{Finding, Severity, Span};

/// A place on a longer line is named but not quoted.
const LONGEST_QUOTED_LINE: usize = 4096;

/// Escapes what would steer a terminal, end a line or reorder the text around it.
pub(crate) fn printable(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        if steers(c) {
            out.extend(c.escape_default());
        } else {
            out.push(c);
        }
    }
    out
}

fn steers(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` as a JSON string that is also safe to show on a terminal.
pub(crate) fn json_string(text: &str) -> String {
    let mut out = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' | '\n' | '\r' | '\t' => out.extend(c.escape_default()),
            _ if steers(c) => _ = write!(out, "\\u{:04x}", u32::from(c)),
            _ => out.push(c),
        }
    }
    out + "\""
}

fn places(finding: &Finding) -> impl Iterator<Item = (&SourceFile, Span, &str)> {
    finding.labels.iter().filter_map(|(span, text)| {
        Some((finding.sources.as_ref()?.files.get(span.file)?, *span, text.as_str()))
    })
}

pub(super) fn text(finding: &Finding, colored: bool) -> String {
    let level = match finding.severity {
        Severity::Note => Level::NOTE,
        Severity::Warning => Level::WARNING,
        Severity::Error => Level::ERROR,
    };
    let title = level.primary_title(printable(&finding.message)).id(finding.name);
    let mut group = Group::with_title(title);
    for (index, (file, span, label)) in places(finding).enumerate() {
        let line = file.line_range(span.start);
        let number = file.line(span.start);
        let path = printable(&file.name);
        if line.len() > LONGEST_QUOTED_LINE {
            group =
                group.element(Origin::path(path).line(number).char_column(file.column(span.start)));
            continue;
        }
        let quote = |end: usize| -> String {
            let shown = |c| if c != '\t' && steers(c) { char::REPLACEMENT_CHARACTER } else { c };
            file.text[line.start..end].chars().map(shown).collect()
        };
        let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
        let marked = quote(span.start).len()..quote(span.end.min(line.end)).len();
        let mark = kind.span(marked).label((!label.is_empty()).then(|| printable(label)));
        let snippet = Snippet::source(quote(line.end) + "\n").line_start(number).path(path);
        group = group.element(snippet.annotation(mark));
    }
    for (level, texts) in [(Level::NOTE, &finding.notes), (Level::HELP, &finding.helps)] {
        group = group.elements(texts.iter().map(|text| level.clone().message(printable(text))));
    }
    let renderer = if colored { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[group])
}

pub(super) fn json(finding: &Finding) -> String {
    let list = |items: Vec<String>| format!("[{}]", items.join(","));
    let strings = |texts: &[String]| list(texts.iter().map(|text| json_string(text)).collect());
    let spans = places(finding).map(|(file, span, label)| {
        format!(
            r#"{{"file":{},"line":{},"column":{},"end_line":{},"end_column":{},"label":{}}}"#,
            json_string(&file.name),
            file.line(span.start),
            file.column(span.start),
            file.line(span.end),
            file.column(span.end),
            json_string(label),
        )
    });
    let example = finding.example.as_ref().map_or("null".into(), |example| {
        format!(
            r#"{{"state":{},"text":{},"bytes":{}}}"#,
            json_string(&example.state),
            json_string(&String::from_utf8_lossy(&example.input)),
            list(example.input.iter().map(u8::to_string).collect()),
        )
    });
    let severity = match finding.severity {
        Severity::Note => "note",
        Severity::Warning => "warning",
        Severity::Error => "error",
    };
    format!(
        r#"{{"severity":"{severity}","name":"{}","message":{},"spans":{},"notes":{},"help":{},"example":{example},"rendered":{}}}"#,
        finding.name,
        json_string(&finding.message),
        list(spans.collect()),
        strings(&finding.notes),
        strings(&finding.helps),
        json_string(&text(finding, false)),
    )
}
