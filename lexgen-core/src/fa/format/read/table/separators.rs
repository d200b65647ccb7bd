//! Lines cut into cells at a separator: LaTeX's `&`, Markdown's `|`, or that of a CSV file.

use super::grid::Grid;
use super::layout::Cell;
use crate::fa::cells::row::{Marks, is_bar};
use crate::fa::format::read::markup;

/// A field in quotes may go on for this many more lines.
const MAX_BREAKS_IN_FIELD: usize = 8;

/// The lines of `text`. A line break in a spreadsheet's cell, which CSV puts in quotes, ends none.
pub(in crate::fa::format::read) fn lines(text: &str) -> Vec<&str> {
    let is_edge = |c: Option<char>| c.is_none_or(|c| ",;\t".contains(c));
    let is_unbalanced = |line: &str| line.matches('"').count() % 2 == 1;
    let opens = |line: &str| {
        let (before, after) = line.rsplit_once('"').unwrap_or_default();
        is_edge(before.chars().next_back()) && after.starts_with(|c| !" ,;\t".contains(c))
    };
    let closes = |line: &str| line.split_once('"').is_some_and(|it| is_edge(it.1.chars().next()));
    let offset = |line: &str| line.as_ptr().addr() - text.as_ptr().addr();
    let (mut lines, mut rest) = (Vec::new(), text.lines());
    while let Some(first) = rest.next() {
        let mut last = first;
        if is_unbalanced(first) && opens(first) {
            let mut ahead = rest.clone();
            let end = ahead.by_ref().take(MAX_BREAKS_IN_FIELD).find(|line| is_unbalanced(line));
            if let Some(end) = end.filter(|line| closes(line)) {
                (last, rest) = (end, ahead);
            }
        }
        lines.push(&text[offset(first)..offset(last) + last.len()]);
    }
    lines
}

/// The grid for each separator that most of the lines have.
pub(super) fn grids<'t>(lines: &[&'t str]) -> Vec<Grid<'t>> {
    let is_common = |is_separator: &dyn Fn(char) -> bool| {
        let count = lines.iter().filter(|line| line.contains(is_separator)).count();
        count >= 2 && (2 * count >= lines.len() || count > 2)
    };
    let each = |cut: &dyn Fn(&'t str) -> Vec<Cell<'t>>| {
        lines.iter().map(|line| (line.trim(), cut(line))).collect()
    };
    let mut grids = Vec::new();
    if lines.iter().any(|line| line.contains('&')) && lines.iter().any(|line| line.contains(r"\\"))
    {
        grids.push(tabular(lines));
    }
    if is_common(&is_bar) {
        grids.push(without_italics(each(&between_bars)));
    }
    // Excel's first line may name the separator.
    let named = lines
        .first()
        .and_then(|line| line.trim_start_matches('"').strip_prefix("sep=")?.chars().next());
    // Bars with no quotes beside them have been cut already.
    let bar = lines.iter().any(|line| line.contains("\"|\"")).then_some('|');
    for separator in named.into_iter().chain(['\t', ';', ',', ':']).chain(bar) {
        if is_common(&|c| c == separator) {
            let is_quoted = |line: &&str| line.trim_start().starts_with('"');
            let quotes_all = separator != '\t' || lines[1..].iter().any(is_quoted);
            grids.push(each(&|line| fields(line, separator, quotes_all)));
        }
    }
    grids
}

/// Cuts `text` at each `is_cut` that has no backslash before it.
fn unescaped(text: &str, is_cut: impl Fn(char) -> bool) -> impl Iterator<Item = &str> {
    let mut is_escaped = false;
    text.split(move |c| {
        let cuts = !is_escaped && is_cut(c);
        is_escaped = !is_escaped && c == '\\';
        cuts
    })
}

fn between_bars(line: &str) -> Vec<Cell<'_>> {
    // The bar at the left edge is optional, and the first cell after it may be empty.
    let line = line.trim_start().strip_prefix(is_bar).unwrap_or(line);
    let cell = |source| Cell { text: markup::from_markdown(source), ..Cell::of(source) };
    unescaped(line, is_bar).map(cell).collect()
}

/// `*q2*` is an accepting state, unless every row has stars like that, which are then italics.
fn without_italics(mut grid: Grid) -> Grid {
    let upright = |text: &str| {
        let (front, name) = text.strip_suffix('*')?.rsplit_once('*')?;
        (!name.is_empty() && Marks::before(front).1.is_empty()).then(|| format!("{front}{name}"))
    };
    let has_italics = |cells: &[Cell]| cells.iter().any(|cell| upright(&cell.text).is_some());
    let rows = Vec::from_iter(grid.iter().filter(|(_, cells)| cells.len() > 1).skip(1));
    if rows.len() > 1 && rows.iter().all(|(_, cells)| has_italics(cells)) {
        for cell in grid.iter_mut().flat_map(|(_, cells)| cells) {
            cell.text = upright(&cell.text).unwrap_or_else(|| cell.text.clone());
        }
    }
    grid
}

/// The first `tabular` or `array`. A row ends at `\\`, which need not end a line.
fn tabular<'t>(lines: &[&'t str]) -> Grid<'t> {
    let after = |line: &'t str, command: &str| {
        ["{tabular", "{array", "{longtable"]
            .iter()
            .find_map(|name| Some(&line[line.find(&format!("{command}{name}"))? + command.len()..]))
    };
    let first = lines.iter().position(|line| after(line, r"\begin").is_some()).unwrap_or(0);
    let (mut grid, mut row): (Grid, Vec<Cell>) = (Vec::new(), Vec::new());
    for &line in &lines[first..] {
        let mut code = unescaped(line, |c| c == '%').next().unwrap_or(line);
        if let Some(rest) = after(code, r"\begin") {
            // The environment's name, perhaps its position, and the format of its columns.
            let rest = markup::argument(rest).1;
            code = markup::argument(
                rest.strip_prefix('[').and_then(|it| it.split_once(']')).map_or(rest, |it| it.1),
            )
            .1;
        }
        let end = after(code, r"\end").map(|rest| code.len() - rest.len() - r"\end".len());
        for (index, part) in code[..end.unwrap_or(code.len())].split(r"\\").enumerate() {
            let mut part = part;
            if index > 0 {
                grid.push((line.trim(), std::mem::take(&mut row)));
                // `\\[2pt]` leaves some room.
                part = part
                    .strip_prefix('[')
                    .and_then(|it| it.split_once(']'))
                    .map_or(part, |it| it.1);
            }
            add_cells(&mut row, part);
        }
        if end.is_some() {
            break;
        }
    }
    grid.extend(row.first().map(|cell| cell.source).map(|source| (source, row)));
    grid
}

/// The first cell of `part` goes on with the last of `row`, which a line break may have cut short.
fn add_cells<'t>(row: &mut Vec<Cell<'t>>, part: &'t str) {
    const MAX_SPANNED: usize = 100;
    for (index, source) in unescaped(part, |c| c == '&').enumerate() {
        let mut cell = Cell { text: markup::from_latex(source), ..Cell::of(source) };
        if let Some(start) = row.pop_if(|_| index == 0) {
            cell.text.insert_str(0, &start.text);
        }
        row.push(cell);
        let spanned = source
            .split_once(r"\multicolumn")
            .and_then(|(_, rest)| markup::argument(rest).0.parse().ok());
        row.extend((1..spanned.unwrap_or(1).min(MAX_SPANNED)).map(|_| Cell::of(&source[..0])));
    }
}

/// The fields of a line of CSV. People also type `{q0,q1}` without the quotes that it needs.
///
/// Unless the file `quotes_all` its text, quotes that CSV would not need are the author's own, and
/// stay: between tabs, `"++"` is a string as in a spec.
fn fields(line: &str, separator: char, quotes_all: bool) -> Vec<Cell<'_>> {
    let (mut cells, mut rest) = (Vec::new(), line);
    loop {
        rest = rest.trim_start_matches(|c| c == ' ' && c != separator);
        let (text, from) = match quoted(rest, separator) {
            Some((text, length)) => (Some(text), length),
            None => (None, bracketed(rest, separator)),
        };
        let end = rest[from..].find(separator).map(|at| from + at);
        let mut cell = Cell::of(&rest[..end.unwrap_or(rest.len())]);
        // Between tabs, quotes around two words make one name of them, as they do between blanks.
        let is_name = |text: &String| {
            separator == '\t'
                && text.contains(' ')
                && !text.contains(',')
                && !Marks::before(text).0.any()
        };
        let is_csv = |text: &String| quotes_all || text.contains([',', ';', '"', '\n']);
        if let Some(text) = text.filter(|text| is_csv(text) && !is_name(text)) {
            cell.text = Vec::from_iter(text.trim().lines()).join(" ");
        }
        // An apostrophe keeps a spreadsheet from taking `->q0` for a formula.
        if cell
            .text
            .strip_prefix('\'')
            .is_some_and(|it| it.starts_with(['-', '=']) && !it.ends_with('\''))
        {
            cell.text.remove(0);
        }
        cells.push(cell);
        let Some(end) = end else { return cells };
        rest = &rest[end + separator.len_utf8()..];
    }
}

/// The content and the length of the field that `text` starts with, if all of it is in quotes.
fn quoted(text: &str, separator: char) -> Option<(String, usize)> {
    let (mut content, mut rest) = (String::new(), text.strip_prefix('"')?);
    loop {
        let (piece, after) = rest.split_once('"')?;
        content += piece;
        match after.strip_prefix('"') {
            Some(more) => (content, rest) = (content + "\"", more),
            None => {
                let ends =
                    after.trim_start_matches(' ').chars().next().is_none_or(|c| c == separator);
                return ends.then_some((content, text.len() - after.len()));
            }
        }
    }
}

/// The length of the set or the pair that `text` starts with, after any marks, or 0.
fn bracketed(text: &str, separator: char) -> usize {
    let name = if text.starts_with(separator) { text } else { Marks::before(text).1 };
    let inside =
        name.strip_prefix(['{', '(', '[']).filter(|it| !it.trim_start().starts_with(separator));
    let mut depth = 1;
    let end = inside.filter(|_| matches!(separator, ',' | ';')).and_then(|inside| {
        inside.find(|c| {
            depth += i32::from("{([".contains(c)) - i32::from("})]".contains(c));
            depth == 0
        })
    });
    end.map_or(0, |end| text.len() - name.len() + 1 + end)
}
