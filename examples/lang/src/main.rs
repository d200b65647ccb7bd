//! Parses the program on standard input, and prints its syntax tree.

mod parser;
mod token;
mod tree;

use std::io::{self, Write};
use std::process::ExitCode;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

fn main() -> io::Result<ExitCode> {
    let source = io::read_to_string(io::stdin())?;
    match parser::parse(&source) {
        Ok(statements) => {
            statements.iter().try_for_each(|statement| writeln!(io::stdout(), "{statement}"))?;
            Ok(ExitCode::SUCCESS)
        }
        Err(error) => {
            let mark = AnnotationKind::Primary.span(error.span);
            let snippet = Snippet::source(&source).path("input").annotation(mark);
            let report = Level::ERROR.primary_title(error.message).element(snippet);
            eprintln!("{}", Renderer::plain().render(&[report]));
            Ok(ExitCode::FAILURE)
        }
    }
}
