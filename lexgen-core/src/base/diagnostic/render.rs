//! Diagnostics as text for people and as JSON for editors.

use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::source::SourceFile;
use super::{Finding, Severity, Span};
use crate::base::json;
use crate::base::terminal::{printable, steers};

/// A place on a longer line is named but not quoted.
const LONGEST_QUOTED_LINE: usize = 4096;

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
    let mut marks: Vec<Mark> = Vec::new();
    for (index, (file, span, label)) in places(finding).enumerate() {
        let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
        if file.line_range(span.start).len() <= LONGEST_QUOTED_LINE {
            marks.push(Mark { file, span, label, kind });
            continue;
        }
        let origin = Origin::path(printable(&file.name)).line(file.line(span.start));
        group = group.element(origin.char_column(file.column(span.start)));
        group = group.elements((!label.is_empty()).then(|| Level::NOTE.message(printable(label))));
    }
    group = group.elements(marks.chunk_by(|a, b| a.span.file == b.span.file).map(snippet));
    for (level, texts) in [(Level::NOTE, &finding.notes), (Level::HELP, &finding.helps)] {
        group = group.elements(texts.iter().map(|text| level.clone().message(printable(text))));
    }
    let renderer = if colored { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[group])
}

struct Mark<'a> {
    file: &'a SourceFile,
    span: Span,
    label: &'a str,
    kind: AnnotationKind,
}

/// The lines of one file that `marks` start on.
fn snippet(marks: &[Mark]) -> Snippet<'static, Annotation<'static>> {
    let file = marks[0].file;
    let quote = |range: Range<usize>| -> String {
        let shown = |c| if c != '\t' && steers(c) { char::REPLACEMENT_CHARACTER } else { c };
        file.text[range].chars().map(shown).collect()
    };
    let mut in_order: Vec<&Mark> = marks.iter().collect();
    in_order.sort_by_key(|mark| mark.span.start);
    let first_line = file.line(in_order[0].span.start);
    let (mut source, mut annotations) = (String::new(), Vec::new());
    let (mut next_line, mut line_offset) = (first_line, 0);
    for mark in in_order {
        let (number, line) = (file.line(mark.span.start), file.line_range(mark.span.start));
        if number >= next_line {
            // The renderer shows a gap of one line, and folds a longer one.
            if number == next_line + 1 {
                let between = file.line_range(line.start - 1);
                source.extend(quote(between).chars().take(LONGEST_QUOTED_LINE));
            }
            source += &"\n".repeat(number - next_line);
            (next_line, line_offset) = (number + 1, source.len());
            source += &(quote(line.clone()) + "\n");
        }
        let offset = |at: usize| line_offset + quote(line.start..at.min(line.end)).len();
        let label = (!mark.label.is_empty()).then(|| printable(mark.label));
        annotations
            .push(mark.kind.span(offset(mark.span.start)..offset(mark.span.end)).label(label));
    }
    Snippet::source(source)
        .line_start(first_line)
        .path(printable(&file.name))
        .annotations(annotations)
}

pub(super) fn json(finding: &Finding) -> String {
    let strings = |texts: &[String]| json::array(texts.iter().map(|text| json::string(text)));
    let spans = places(finding).map(|(file, span, label)| {
        json::object([
            ("file", json::string(&file.name)),
            ("line", file.line(span.start).to_string()),
            ("column", file.column(span.start).to_string()),
            ("end_line", file.line(span.end).to_string()),
            ("end_column", file.column(span.end).to_string()),
            ("label", json::string(label)),
        ])
    });
    let example = finding.example.as_ref().map(|example| {
        json::object([
            ("state", json::string(&example.state)),
            ("text", json::string(&String::from_utf8_lossy(&example.input))),
            ("bytes", json::array(&example.input)),
        ])
    });
    let severity = match finding.severity {
        Severity::Note => "note",
        Severity::Warning => "warning",
        Severity::Error => "error",
    };
    json::object([
        ("severity", json::string(severity)),
        ("name", json::string(finding.name)),
        ("message", json::string(&finding.message)),
        ("spans", json::array(spans)),
        ("notes", strings(&finding.notes)),
        ("help", strings(&finding.helps)),
        ("example", json::or_null(example)),
        ("rendered", json::string(&text(finding, false))),
    ])
}
