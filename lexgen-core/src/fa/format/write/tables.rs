//! The transition table for other programs: a spreadsheet, Markdown and LaTeX.

use crate::fa::Fallible;
use crate::fa::automaton::{Automaton, table};
use crate::fa::context::Context;
use crate::tools::picture::latex;

/// How a format writes the parts of a table.
struct Style {
    corner: &'static str,
    initial: &'static str,
    accepting: &'static str,
    escape: fn(&str) -> String,
}

impl Style {
    /// The table's cells, with the marks before the names.
    fn rows(&self, cx: &Context, automaton: &Automaton) -> Fallible<Vec<Vec<String>>> {
        let mut rows = table::cells(cx, automaton)?;
        rows.iter_mut().flatten().for_each(|cell| *cell = (self.escape)(cell));
        rows[0][0] = self.corner.into();
        for (row, state) in rows[1..].iter_mut().zip(&automaton.states) {
            row[0].insert_str(0, if state.accepting { self.accepting } else { "" });
            row[0].insert_str(0, if state.initial { self.initial } else { "" });
        }
        Ok(rows)
    }
}

/// A spreadsheet takes a cell that starts with `-`, `+`, `=` or `@` for a formula, so none does.
/// It may also guess the encoding wrongly, so the table's own signs are ASCII.
pub(super) fn csv(cx: &Context, automaton: &Automaton) -> Fallible<String> {
    let escape = str::to_owned;
    let mut rows =
        Style { corner: "State", initial: ">", accepting: "*", escape }.rows(cx, automaton)?;
    for label in &mut rows[0] {
        match label.as_str() {
            "ε" => *label = "eps".into(),
            "-" | "+" | "=" | "@" => *label = format!("[\\{label}]"),
            _ => {}
        }
    }
    let field = |cell: &String| if cell == "-" { String::new() } else { csv_field(cell) };
    Ok(rows.iter().map(|row| Vec::from_iter(row.iter().map(field)).join(",") + "\n").collect())
}

/// `text` as a field of a CSV file.
fn csv_field(text: &str) -> String {
    let is_plain = !text.contains(|c| ",;\"\t\n\r{([".contains(c));
    if is_plain { text.into() } else { format!("\"{}\"", text.replace('"', "\"\"")) }
}

pub(super) fn markdown(cx: &Context, automaton: &Automaton) -> Fallible<String> {
    let escape = |cell: &str| {
        let escaped = |c: char| r"\|*_`$&<[~".contains(c).then_some('\\').into_iter().chain([c]);
        cell.chars().flat_map(escaped).collect()
    };
    let mut rows =
        Style { corner: "State", initial: "→ ", accepting: r"\* ", escape }.rows(cx, automaton)?;
    rows.insert(1, vec!["---".into(); rows[0].len()]);
    Ok(rows.iter().map(|row| format!("| {} |\n", row.join(" | "))).collect())
}

pub(super) fn latex(cx: &Context, automaton: &Automaton) -> Fallible<String> {
    let escape = |cell: &str| match cell {
        "-" => "$-$".into(),
        _ => format!(r"\texttt{{{}}}", latex::escape(cell)),
    };
    let rows = Style { corner: r"$\delta$", initial: r"$\to$", accepting: "$*$", escape }
        .rows(cx, automaton)?;
    let mut text = format!("\\begin{{tabular}}{{r|{}}}\n", "l".repeat(rows[0].len() - 1));
    for (index, row) in rows.iter().enumerate() {
        text +=
            &format!("  {} \\\\{}\n", row.join(" & "), if index == 0 { r" \hline" } else { "" });
    }
    text += "\\end{tabular}\n";
    Ok(latex::with_definitions(text))
}
