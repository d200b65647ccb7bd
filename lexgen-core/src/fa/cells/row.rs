//! A row's text, cut into its marks, its name and its cells.

/// Each mark, and whether it makes a state initial, and accepting. Longer ones come first.
const MARKS: [(&str, bool, bool); 14] = [
    ("<->", true, true),
    ("↔", true, true),
    ("-->", true, false),
    ("->", true, false),
    ("=>", true, false),
    (">", true, false),
    ("→", true, false),
    ("⟶", true, false),
    ("⇒", true, false),
    ("➔", true, false),
    ("<-", false, true),
    ("←", false, true),
    ("*", false, true),
    ("∗", false, true),
];

pub(crate) struct Row<'t> {
    pub initial: bool,
    pub accepting: bool,
    /// The line after its marks.
    pub text: &'t str,
    pub name: &'t str,
    pub cells: Vec<&'t str>,
}

impl<'t> Row<'t> {
    pub fn of(line: &'t str) -> Self {
        let (mut initial, mut accepting) = (false, false);
        let mut text = line.trim_start_matches(is_gap);
        while let Some((mark, starts, accepts)) = MARKS.iter().find(|it| text.starts_with(it.0)) {
            (initial, accepting) = (initial || *starts, accepting || *accepts);
            text = text[mark.len()..].trim_start_matches(is_gap);
        }
        let mut cells = cells(text);
        let mut name = if cells.is_empty() { text } else { cells.remove(0) };
        if let Some(bare) = name.strip_suffix('*') {
            (name, accepting) = (bare, true);
        }
        Self { initial, accepting, text, name, cells }
    }

    /// Its cells, if it has `width` of them. Tabs or bars can set off a cell that is empty.
    pub fn cells_for(&self, width: usize) -> Option<Vec<&'t str>> {
        if self.cells.len() == width {
            return Some(self.cells.clone());
        }
        let inside = self.text.trim_end().strip_suffix(is_bar).unwrap_or(self.text);
        let fields = split(inside, |_, c| c == '\t' || is_bar(c));
        let mut fields = Vec::from_iter(fields.into_iter().skip(1).map(str::trim));
        while fields.len() > width && fields.last() == Some(&"") {
            fields.pop();
        }
        (fields.len() == width && self.cells.len() < width).then_some(fields)
    }
}

pub(crate) fn is_bar(c: char) -> bool {
    matches!(c, '|' | '│' | '║' | '‖')
}

fn is_gap(c: char) -> bool {
    c.is_whitespace() || is_bar(c)
}

/// Blanks part cells, except in brackets or quotes and beside a comma.
fn cells(text: &str) -> Vec<&str> {
    let (mut run_end, mut joins) = (0, false);
    let parts = split(text, |at, c| {
        if c == ' ' && at >= run_end {
            let after = text[at..].trim_start_matches(' ');
            run_end = text.len() - after.len();
            joins = text[..at].ends_with(',') || after.starts_with(',');
        }
        is_gap(c) && !(c == ' ' && joins)
    });
    parts.into_iter().filter(|cell| !cell.is_empty()).collect()
}

/// Cuts `text` at each character that `is_cut`, outside brackets and quotes.
pub(crate) fn split(text: &str, mut is_cut: impl FnMut(usize, char) -> bool) -> Vec<&str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    let (mut quoted, mut escaped) = (false, false);
    for (at, c) in text.char_indices() {
        match c {
            _ if escaped => escaped = false,
            '\\' if quoted => escaped = true,
            '"' => quoted = !quoted,
            _ if quoted => {}
            '{' | '(' | '[' => depth += 1,
            '}' | ')' | ']' => depth = depth.saturating_sub(1),
            _ if depth == 0 && is_cut(at, c) => {
                parts.push(&text[start..at]);
                start = at + c.len_utf8();
            }
            _ => {}
        }
    }
    parts.push(&text[start..]);
    parts
}
