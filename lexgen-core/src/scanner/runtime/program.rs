//! What the `main` of `%standalone` and `%debug` does around its scanner.

extern crate std;

use self::std::io::{self, Read, Write};
use self::std::{env, fs::File, path::Path, process, string::String, vec::Vec};
use super::core::fmt::{Debug, Display};

/// Writes what the scan of one input finds.
pub struct Report<'a> {
    name: &'a Path,
    status: i32,
}

impl Report<'_> {
    pub fn echo(&self, text: &[u8]) -> io::Result<()> {
        io::stdout().write_all(text)
    }

    pub fn token(
        &self,
        place: (usize, usize),
        token: &dyn Debug,
        text: &dyn Debug,
    ) -> io::Result<()> {
        writeln!(io::stdout(), "{}:{}\t{token:?}\t{text:?}", place.0, place.1)
    }

    pub fn error(&mut self, error: &dyn Display) {
        self.status = self.status.max(1);
        // There is nowhere left to report that this failed.
        let _ = writeln!(io::stderr(), "{}: {error}", self.name.display());
    }
}

pub fn text(reader: &mut dyn Read) -> io::Result<String> {
    String::from_utf8(bytes(reader)?).map_err(io::Error::other)
}

pub fn bytes(reader: &mut dyn Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes).map(|_| bytes)
}

/// Exits with status 1 if a scanner gave an error, and with 2 if an input could not be read.
pub fn run(scan: impl Fn(&mut dyn Read, &mut Report<'_>) -> io::Result<()>) {
    let mut names: Vec<_> = env::args_os().skip(1).collect();
    if names.is_empty() {
        names.push("-".into());
    }
    let mut status = 0;
    for name in &names {
        let mut report = Report { name: Path::new(name), status };
        let scanned = if name == "-" {
            scan(&mut io::stdin(), &mut report)
        } else {
            File::open(name).and_then(|mut file| scan(&mut file, &mut report))
        };
        match scanned.and_then(|()| io::stdout().flush()) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => break,
            Err(error) => {
                report.status = 2;
                report.error(&error);
            }
            Ok(()) => {}
        }
        status = report.status;
    }
    if status != 0 {
        process::exit(status);
    }
}
