//! A row's text, cut into its marks, its name and its cells.

/// The marks of a state that is both initial and accepting, of an initial one, and of an accepting
/// one. A mark comes before any that it starts with. U+F0E0 is the arrow that Word makes of `-->`.
const MARKS: [(Marks, &str); 3] = [
    (Marks { initial: true, accepting: true }, "<-> ↔ ⇄ ⇔"),
    (
        Marks { initial: true, accepting: false },
        "--> -> –> —> −> => > → ⟶ ⇒ ⟹ ➔ ➜ ➝ ⇨ ▶ ► \u{f0e0}",
    ),
    (Marks { initial: false, accepting: true }, "<- ← ⟵ * ∗ ⋆ ★ ＊"),
];

/// What the signs beside a state's name say.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Marks {
    pub initial: bool,
    pub accepting: bool,
}

impl Marks {
    /// The marks that `text` starts with, and what follows them.
    pub fn before(text: &str) -> (Self, &str) {
        let (mut marks, mut rest) = (Self::default(), text.trim_start_matches(is_gap));
        let signs =
            || MARKS.iter().flat_map(|(mark, signs)| signs.split(' ').map(|it| (*mark, it)));
        while !rest.starts_with(char::is_alphanumeric)
            && let Some((mark, sign)) = signs().find(|(_, sign)| rest.starts_with(sign))
        {
            marks = marks.or(mark);
            rest = rest[sign.len()..].trim_start_matches(is_gap);
        }
        (marks, rest)
    }

    /// The marks on either side of a name, and the name. Markdown's `**q0**` is only bold.
    pub fn around(text: &str) -> (Self, &str) {
        let (marks, rest) = Self::before(text);
        if let (Some(name), Some(front)) =
            (rest.strip_suffix("**"), text[..text.len() - rest.len()].strip_suffix("**"))
        {
            return (Self::before(front).0, name);
        }
        match rest.strip_suffix(['*', '∗']) {
            Some(name) => (Self { accepting: true, ..marks }, name.trim_end()),
            None => (marks, rest),
        }
    }

    pub fn or(self, other: Self) -> Self {
        Self {
            initial: self.initial || other.initial,
            accepting: self.accepting || other.accepting,
        }
    }

    pub fn any(self) -> bool {
        self.initial || self.accepting
    }
}

pub(crate) struct Row<'t> {
    pub marks: Marks,
    /// The line after its marks.
    pub text: &'t str,
    pub name: &'t str,
    pub cells: Vec<&'t str>,
}

impl<'t> Row<'t> {
    pub fn of(line: &'t str) -> Self {
        let text = Marks::before(line).1;
        let mut cells = cells(text);
        let first = if cells.is_empty() { text } else { cells.remove(0) };
        let (marks, name) = Marks::around(&line[..line.len() - text.len() + first.len()]);
        Self { marks, text, name, cells }
    }

    /// The marks that stand by themselves after the last cell.
    pub fn marks_after(&self) -> Option<Marks> {
        let (marks, rest) = Marks::before(self.cells.last()?);
        (rest.is_empty() && marks.any()).then_some(marks)
    }

    /// Its cells, if it has `width` of them before any comment or last mark. Tabs or bars can set
    /// off a cell that is empty.
    pub fn cells_for(&self, width: usize) -> Option<Vec<&'t str>> {
        if let Some((cells, rest)) = self.cells.split_at_checked(width)
            && (rest.first().is_none_or(|word| matches!(*word, "#" | "//"))
                || rest.len() == 1 && self.marks_after().is_some())
        {
            return Some(cells.into());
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
pub(crate) fn cells(text: &str) -> Vec<&str> {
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
