//! Evaluates the calculation on standard input.

use std::collections::HashMap;
use std::io;
use std::process::ExitCode;

use lalrpop_util::{ParseError, lalrpop_mod};

use scanner::{Lexer, LexerError, Token};

mod scanner {
    include!(concat!(env!("OUT_DIR"), "/calc.rs"));
}
lalrpop_mod!(grammar);

/// What stops a calculation, other than its grammar.
#[derive(Debug)]
enum Fault {
    Scan(LexerError),
    /// A name with no `let`, and its offset.
    Undefined(usize, String),
}

fn main() -> io::Result<ExitCode> {
    let source = io::read_to_string(io::stdin())?;
    let tokens = Lexer::new(&source).spanned().map(|item| item.map_err(Fault::Scan));
    match grammar::ProgramParser::new().parse(&mut HashMap::new(), tokens) {
        Ok(value) => println!("{value}"),
        Err(error) => {
            eprintln!("error: {}", describe(&source, error));
            return Ok(ExitCode::FAILURE);
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn describe(source: &str, error: ParseError<usize, Token, Fault>) -> String {
    let (offset, problem) = match error {
        ParseError::User { error: Fault::Scan(error) } => return error.to_string(),
        ParseError::User { error: Fault::Undefined(at, name) } => {
            (at, format!("`{name}` has no value"))
        }
        ParseError::UnrecognizedToken { token: (start, _, end), .. }
        | ParseError::ExtraToken { token: (start, _, end) } => {
            (start, format!("unexpected `{}`", &source[start..end]))
        }
        ParseError::UnrecognizedEof { location, .. } | ParseError::InvalidToken { location } => {
            (location, "unexpected end".into())
        }
    };
    // The parser keeps only offsets. A scanner that is put there knows the line and column.
    let place = Lexer::resume(source, offset, Lexer::YYINITIAL);
    format!("line {}, column {}: {problem}", place.line(), place.column())
}
