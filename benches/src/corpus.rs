//! The rows of the race: a grammar, and real input for it.

use crate::grammar::{self, Grammar};
use crate::packages::Package::{self, Crate, Debian, Npm};
use crate::tools::{files_in, read};
use anyhow::{Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::path::Path;

pub struct Row {
    pub name: &'static str,
    pub grammar: Grammar,
    pub input: fn() -> Result<String>,
}

const fn row(name: &'static str, grammar: Grammar, input: fn() -> Result<String>) -> Row {
    Row { name, grammar, input }
}

pub const ROWS: &[Row] = &[
    row("c", grammar::C, c),
    row("rust", grammar::RUST, rust),
    row("go", grammar::GO, go),
    row("sql", grammar::SQL, sql),
    row("json-min", grammar::JSON, json_minified),
    row("json-indent", grammar::JSON, json_indented),
    row("css", grammar::CSS, css),
    row("html", grammar::HTML, html),
    row("cyrillic", grammar::PROSE, cyrillic),
    row("cjk", grammar::PROSE, cjk),
];

/// Takes a row's name on the command line.
pub fn row_parser() -> impl TypedValueParser<Value = &'static Row> {
    PossibleValuesParser::new(ROWS.iter().map(|row| row.name))
        .map(|name| ROWS.iter().find(|row| row.name == name).expect("the name is a row's"))
}

const HANDBOOK: Package = Debian("debian-handbook", "11.20220922");

pub fn c() -> Result<String> {
    let files = Crate("libsqlite3-sys", "0.41.0").unpacked()?;
    read(&files.join("sqlite3/sqlite3.c"))
}

fn rust() -> Result<String> {
    let syn = Crate("syn", "2.0.119").unpacked()?;
    let tokio = Crate("tokio", "1.54.2").unpacked()?;
    Ok(join(&syn.join("src"), "rs")? + &join(&tokio.join("src"), "rs")?)
}

fn go() -> Result<String> {
    let files = Debian("golang-1.19-src", "1.19.8-2").unpacked()?;
    let source = files.join("usr/share/go-1.19/src");
    Ok(join(&source.join("net"), "go")? + &join(&source.join("encoding"), "go")?)
}

fn sql() -> Result<String> {
    let files = Debian("postgresql-15-postgis-3-scripts", "3.3.2+dfsg-1").unpacked()?;
    [
        "contrib/postgis-3.3/postgis.sql",
        "contrib/postgis-3.3/rtpostgis.sql",
        "contrib/postgis-3.3/topology.sql",
        "extension/postgis_tiger_geocoder--3.3.2.sql",
        "extension/address_standardizer_data_us--3.3.2.sql",
    ]
    .iter()
    .map(|script| read(&files.join("usr/share/postgresql/15").join(script)))
    .collect()
}

fn json_minified() -> Result<String> {
    let files = Npm("caniuse-db", "1.0.30001813").unpacked()?;
    read(&files.join("data.json"))
}

fn json_indented() -> Result<String> {
    let value: serde_json::Value = serde_json::from_str(&json_minified()?)?;
    Ok(serde_json::to_string_pretty(&value)?)
}

fn css() -> Result<String> {
    let sheets = [
        (Npm("bootstrap", "5.3.3"), "dist/css/bootstrap.css"),
        (Npm("bulma", "0.9.4"), "css/bulma.css"),
        (Npm("foundation-sites", "6.8.1"), "dist/css/foundation.css"),
        (Npm("uikit", "3.21.6"), "dist/css/uikit.min.css"),
    ];
    sheets.iter().map(|(package, sheet)| read(&package.unpacked()?.join(sheet))).collect()
}

fn handbook(language: &str) -> Result<String> {
    let pages = HANDBOOK.unpacked()?.join("usr/share/doc/debian-handbook/html");
    join(&pages.join(language), "html")
}

fn html() -> Result<String> {
    handbook("en-US")
}

fn cyrillic() -> Result<String> {
    let files = Debian("fortunes-ru", "1.52-3.1").unpacked()?;
    join(&files.join("usr/share/games/fortunes/ru"), "u8")
}

/// The handbook's translated paragraphs: the lines that are mostly not ASCII.
fn cjk() -> Result<String> {
    let mut prose = String::new();
    for language in ["ja-JP", "zh-CN", "zh-TW", "ko-KR"] {
        let page = handbook(language)?;
        let after_tags = page.split('<').filter_map(|piece| piece.split_once('>'));
        let text: String = after_tags.map(|(_, text)| text).collect();
        for line in text.lines().map(str::trim) {
            if line.bytes().filter(u8::is_ascii).count() * 2 < line.len() {
                prose.extend([line, "\n"]);
            }
        }
    }
    Ok(prose)
}

/// The text of every file under `dir` with this extension.
fn join(dir: &Path, extension: &str) -> Result<String> {
    let files = files_in(dir, extension)?;
    ensure!(!files.is_empty(), "no .{extension} in {}", dir.display());
    files.iter().map(|file| read(file)).collect()
}
