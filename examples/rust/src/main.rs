//! Prints the tokens of a Rust file, each with its range of bytes.

use std::error::Error;
use std::io::{self, Write};

lexgen_macro::lexer!("src/rust.flex");

#[cfg(test)]
mod tests;

fn main() -> Result<(), Box<dyn Error>> {
    let source = std::fs::read_to_string(std::env::args().nth(1).ok_or("name a Rust file")?)?;
    let mut out = io::BufWriter::new(io::stdout().lock());
    for item in Lexer::new(&source).spanned() {
        let (start, token, end) = item.map_err(|error| error.to_string())?;
        writeln!(out, "{start}..{end} {token:?}")?;
    }
    Ok(out.flush()?)
}
