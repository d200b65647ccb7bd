//! Generates the program.

fn main() -> Result<(), lexgen_core::Error> {
    lexgen_core::build("wc.flex")
}
