//! A sheet of marks, with a row for each submission.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use clap::ValueEnum;
use lexgen_core::cli_support::{json, printable};
use lexgen_core::fa::Verdict;

const COLUMNS: [&str; 3] = ["file", "verdict", "reason"];

pub struct Row {
    pub file: String,
    pub verdict: Verdict,
    pub reason: String,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum SheetFormat {
    Table,
    Csv,
    Json,
}

impl SheetFormat {
    pub fn write(self, rows: &[Row]) -> String {
        let rows = rows.iter().map(|row| [&*row.file, row.verdict.name(), &row.reason]);
        let with_header = [COLUMNS].into_iter().chain(rows.clone());
        match self {
            Self::Table => {
                let rows = Vec::from_iter(with_header.map(|row| row.map(printable)));
                let [first, second] = [0, 1].map(|column| {
                    rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0)
                });
                let line = |[file, verdict, reason]: &[String; 3]| {
                    format!("{file:first$}  {verdict:second$}  {reason}")
                };
                rows.iter().map(|row| line(row).trim_end().to_owned() + "\n").collect()
            }
            Self::Csv => with_header.map(|row| row.map(csv_text).join(",") + "\n").collect(),
            Self::Json => {
                let object =
                    |row: [&str; 3]| json::object(COLUMNS.into_iter().zip(row.map(json::string)));
                format!("[\n{}\n]\n", Vec::from_iter(rows.map(object)).join(",\n"))
            }
        }
    }
}

/// A field that a spreadsheet takes for text. An apostrophe goes before what it would take for a
/// formula, a number or a date, such as a file called `=1+1` or `007`.
fn csv_text(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@']);
    let is_number = text.contains(|c: char| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_digit() || ".,-/:eE% ".contains(c));
    let text = printable(&format!("{}{text}", if is_formula || is_number { "'" } else { "" }));
    if text.contains([',', ';', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

/// Whether a file starts as a sheet of marks does.
pub fn is_sheet(path: &Path) -> bool {
    let mut head = Vec::new();
    _ = File::open(path).and_then(|file| file.take(4096).read_to_end(&mut head));
    let head = String::from_utf8_lossy(&head);
    let first = head.trim_start_matches(['[', '\n']).lines().next().unwrap_or("");
    COLUMNS.iter().all(|column| first.contains(column))
}
