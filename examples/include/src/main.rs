//! Prints the words of a file and of the files that it includes.

use std::error::Error;
use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

mod words {
    lexgen_macro::lexer!("src/words.flex");
}

use words::{Lexer, Token};

/// A file that is being scanned.
struct Source {
    /// With no links or `..` in it, so that a cycle can be seen.
    path: PathBuf,
    lexer: Lexer<File>,
}

impl Source {
    fn open(path: &Path) -> Result<Self, String> {
        let opened = path
            .canonicalize()
            .and_then(|path| Ok(Self { lexer: Lexer::new(File::open(&path)?), path }));
        opened.map_err(|error| format!("cannot read `{}`: {error}", path.display()))
    }

    fn name(&self) -> String {
        self.path.file_name().unwrap_or_default().display().to_string()
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("name a file")?;
    let mut stack = vec![Source::open(path.as_ref())?];
    let mut out = io::stdout().lock();
    while let Some(source) = stack.last_mut() {
        let Some(token) = source.lexer.next() else {
            stack.pop();
            continue;
        };
        let place = format!("{}:{}", source.name(), source.lexer.line());
        match token.map_err(|error| format!("{}: {error}", source.name()))? {
            Token::Word(word) => writeln!(out, "{place}: {word}")?,
            Token::Include(name) => {
                let included = Source::open(&source.path.with_file_name(name));
                let included = included.map_err(|error| format!("{place}: {error}"))?;
                if stack.iter().any(|open| open.path == included.path) {
                    return Err(format!("{place}: `{}` includes itself", included.name()).into());
                }
                stack.push(included);
            }
        }
    }
    Ok(())
}
