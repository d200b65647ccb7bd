//! Reading a file, or standard input for `-`.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::outcome::Failure;

/// Whether `path` is `-`, which stands for standard input or output.
pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What messages call an input.
pub fn name(path: &Path) -> String {
    if is_dash(path) { "<stdin>".into() } else { path.display().to_string() }
}

/// The whole of an input, which may hold at most `limit` bytes. `help` says how to get past that.
pub fn read(path: &Path, limit: usize, help: &str) -> Result<Vec<u8>, Failure> {
    let name = name(path);
    let unreadable = |error| Failure::io("read", name.as_ref(), &error);
    let source: Box<dyn Read> = if is_dash(path) {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path).map_err(unreadable)?)
    };
    let mut bytes = Vec::new();
    source.take((limit as u64).saturating_add(1)).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() > limit {
        let message = format!("`{name}` has more than {limit} bytes");
        return Err(Failure::new("limit-exceeded", &message, Some(help)));
    }
    Ok(bytes)
}
