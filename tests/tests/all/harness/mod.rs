//! Compiles generated scanners with `rustc`, and runs them.

mod folder;
mod places;
mod shared_runtime;
mod target;
mod trials;

use lexgen_core::{Backend, Compiled, Options};

pub use folder::Folder;
pub use places::Places;
pub use shared_runtime::SharedRuntime;
pub use target::Profile;
pub use trials::{Input, Run, Token, Trial, hold_interpreter, hold_scanners};

pub const BACKENDS: [Backend; 3] = [Backend::Fast, Backend::Safe, Backend::Table];

pub fn load(spec: &str, backend: Backend) -> Compiled {
    load_with(&Options::new().backend(backend), spec)
}

pub fn generate(spec: &str, backend: Backend) -> String {
    generate_with(&Options::new().backend(backend), spec)
}

fn load_with(options: &Options, spec: &str) -> Compiled {
    options.load_str("test.flex", spec).unwrap_or_else(|error| panic!("{error}\n{spec}"))
}

fn generate_with(options: &Options, spec: &str) -> String {
    let generated = load_with(options, spec).generate();
    generated.unwrap_or_else(|error| panic!("{error}\n{spec}")).source().into()
}

/// `spec` with `directives` first in its second section.
pub fn with_directives(spec: &str, directives: &str) -> String {
    spec.replacen("%%\n", &format!("%%\n{directives}\n"), 1)
}

/// The seeds of a property test: `LEXGEN_SEEDS=500` or `LEXGEN_SEEDS=17..18`, or else `0..count`.
pub fn seeds(count: u64) -> std::ops::Range<u64> {
    let Ok(wanted) = std::env::var("LEXGEN_SEEDS") else { return 0..count };
    let (start, end) = wanted.split_once("..").unwrap_or(("0", &wanted));
    let number = |text: &str| text.parse().expect("LEXGEN_SEEDS is `N` or `A..B`");
    number(start)..number(end)
}
