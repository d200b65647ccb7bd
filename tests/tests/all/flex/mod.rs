//! flex files are read as flex reads them, and `import` ports them and JFlex's specs.

mod answers;
mod importing;
mod random;
mod reading;

use lexgen_core::{Compiled, Options};

#[track_caller]
fn load(file: impl AsRef<[u8]>) -> Compiled {
    let loaded = Options::new().load_reader("test.l", file.as_ref());
    loaded.unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(file.as_ref())))
}
