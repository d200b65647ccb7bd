//! Prints the tokens of a Python file, one logical line on each line.

use std::error::Error;
use std::io::{self, Write};

lexgen_macro::lexer!("src/python.flex");

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("name a Python file")?;
    let source = std::fs::read_to_string(path)?;
    let mut out = io::stdout().lock();
    for token in Lexer::new(&source) {
        match token.map_err(|error| error.to_string())? {
            Token::Newline => writeln!(out, "NEWLINE")?,
            Token::Indent => write!(out, "INDENT ")?,
            Token::Dedent => write!(out, "DEDENT ")?,
            Token::Name(text) | Token::Number(text) | Token::Operator(text) => {
                write!(out, "{text} ")?;
            }
            Token::String(text) => write!(out, "{} ", text.replace('\n', "\\n"))?,
        }
    }
    Ok(writeln!(out, "END")?)
}
