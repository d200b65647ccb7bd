//! The call into lexgen.

use crate::recipe::scanner_dir;
use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use lexgen_core::{Backend, Options};
use std::fs;

/// The source of the scanner for `spec`, which is left in the folder of that `name`.
pub fn scanner(name: &str, spec: &str, backend: Backend) -> Result<String> {
    let path = scanner_dir(name)?.join("scanner.flex");
    fs::write(&path, spec)?;
    Ok(Options::new().backend(backend).load(path)?.generate()?.source().to_owned())
}

/// Takes a back end's name on the command line.
pub fn backend_parser() -> impl TypedValueParser<Value = Backend> {
    PossibleValuesParser::new(Backend::ALL.iter().map(|backend| backend.name())).map(|name| {
        *Backend::ALL.iter().find(|backend| backend.name() == name).expect("the name is listed")
    })
}
