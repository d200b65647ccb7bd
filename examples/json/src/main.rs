//! Prints the tokens of a JSON file.

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

include!(concat!(env!("OUT_DIR"), "/json.rs"));

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("name a JSON file")?;
    let source = std::fs::read_to_string(&path)?;
    let mut out = io::BufWriter::new(io::stdout().lock());
    let mut status = ExitCode::SUCCESS;
    let mut lexer = Lexer::new(&source);
    while let Some(item) = lexer.next() {
        match item {
            Ok(token) => writeln!(out, "{}:{} {token:?}", lexer.line(), lexer.column())?,
            Err(error) => {
                eprintln!("{path}: {error}");
                status = ExitCode::FAILURE;
            }
        }
    }
    out.flush()?;
    Ok(status)
}
