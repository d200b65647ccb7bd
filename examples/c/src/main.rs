//! Prints the tokens of a C file.

use std::error::Error;
use std::io::{self, Write};

lexgen_macro::lexer!("src/c.flex");

fn main() -> Result<(), Box<dyn Error>> {
    let source = std::fs::read_to_string(std::env::args().nth(1).ok_or("name a C file")?)?;
    let mut out = io::BufWriter::new(io::stdout().lock());
    let mut lexer = Lexer::new(&source);
    // The spec's last rule takes any character, so the scanner yields no errors.
    while let Some(token) = lexer.next() {
        writeln!(out, "{}:{} {:?}", lexer.line(), lexer.column(), token?)?;
    }
    Ok(out.flush()?)
}
