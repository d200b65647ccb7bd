//! The spec is the original's text with parts replaced, so all else keeps its place.

use crate::base::diagnostic::{Sources, Span};
use crate::base::host::block_comment_len;

/// What stands, on a line of its own, for a statement that was not translated.
pub(super) const TODO: &str = "todo!();";

/// Text for the spec, with the original's place for each [`TODO`] in it.
#[derive(Clone, Default)]
pub(super) struct Text {
    pub text: String,
    pub todos: Vec<Span>,
}

impl Text {
    pub fn append(&mut self, more: impl Into<Self>) {
        let more = more.into();
        self.text += &more.text;
        self.todos.extend(more.todos);
    }
}

impl<S: Into<String>> From<S> for Text {
    fn from(text: S) -> Self {
        Self { text: text.into(), todos: Vec::new() }
    }
}

#[derive(Default)]
pub(super) struct Edits(Vec<(Span, Replacement)>);

enum Replacement {
    Text(Text),
    /// The text of an included file, with its own edits.
    File(usize),
}

impl Edits {
    pub fn replace(&mut self, span: Span, text: impl Into<Text>) {
        self.0.push((span, Replacement::Text(text.into())));
    }

    /// Turns the text at `span` into comments, and keeps them off what follows it.
    pub fn comment_out(&mut self, span: Span, sources: &Sources) {
        let (text, after) = (sources.text(span), &sources.files[span.file].text[span.end..]);
        let line_goes_on = text.ends_with('\n') || !after.starts_with('\n');
        if !is_plain_comment(text.trim()) {
            self.replace(span, comment(text).join("\n") + if line_goes_on { "\n" } else { "" });
        }
    }

    pub fn include(&mut self, span: Span, file: usize) {
        self.0.push((span, Replacement::File(file)));
    }

    /// Edits at one place keep their order. The result has the offset of each [`TODO`] too.
    pub fn apply(mut self, sources: &Sources) -> (String, Vec<(usize, Span)>) {
        self.0.sort_by_key(|(span, _)| *span);
        let (mut out, mut todos) = (String::new(), Vec::new());
        self.write(0, sources, &mut out, &mut todos);
        (out.trim_end().to_owned() + "\n", todos)
    }

    fn write(
        &self,
        file: usize,
        sources: &Sources,
        out: &mut String,
        todos: &mut Vec<(usize, Span)>,
    ) {
        let (original, mut at) = (&sources.files[file].text, 0);
        let first = self.0.partition_point(|(span, _)| span.file < file);
        for (span, replacement) in self.0[first..].iter().take_while(|(span, _)| span.file == file)
        {
            *out += original.get(at..span.start).unwrap_or_default();
            match replacement {
                Replacement::Text(Text { text, todos: places }) => {
                    let mut places = places.iter().copied();
                    for line in text.split_inclusive('\n') {
                        let place = (line.trim() == TODO).then(|| places.next()).flatten();
                        todos.extend(place.map(|place| (out.len(), place)));
                        *out += line;
                    }
                }
                Replacement::File(included) => {
                    *out += &(comment(sources.text(*span)).join("\n") + "\n");
                    self.write(*included, sources, out, todos);
                    out.push('\n');
                }
            }
            at = span.end;
        }
        *out += &original[at..];
    }
}

/// Whether an editor or a reader of specs would take `c` for more than a character of a comment.
fn is_harmful(c: char) -> bool {
    c.is_control() && c != '\t' && c != '\n'
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Whether `text` is one `/* comment */`, also where comments nest.
pub(super) fn is_plain_comment(text: &str) -> bool {
    text.starts_with("/*")
        && [true, false].iter().all(|&nests| block_comment_len(text, nests) == Some(text.len()))
        && !text.contains(is_harmful)
}

/// `text` as `//` comments, one for each line. Whatever the text holds, it cannot end them, turn
/// them into documentation, or reorder what an editor shows.
pub(super) fn comment(text: &str) -> Vec<String> {
    let escaped = |c| if is_harmful(c) { char::escape_unicode(c).to_string() } else { c.into() };
    let line = |line: &str| {
        let line: String = line.trim_end().chars().map(escaped).collect();
        if line.starts_with("// ") { line } else { format!("// {line}").trim_end().into() }
    };
    text.trim_end().trim_start_matches('\n').lines().map(line).collect()
}

/// As [`comment`], for text that starts inside a line: the later lines lose their common margin.
pub(super) fn comment_inside_line(text: &str) -> Vec<String> {
    let margin = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let later = text.lines().skip(1).filter(|line| !line.trim().is_empty());
    let common = later.map(margin).min().unwrap_or(0);
    let lines: Vec<_> = text.lines().map(|line| &line[margin(line).min(common)..]).collect();
    comment(&lines.join("\n"))
}

/// The blanks that start the line on which `span` starts.
pub(super) fn margin(sources: &Sources, span: Span) -> &str {
    let file = &sources.files[span.file];
    let line = &file.text[file.line_range(span.start)];
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}
