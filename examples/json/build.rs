//! Generates the scanner.

fn main() -> Result<(), lexgen_core::Error> {
    lexgen_core::build("src/json.flex")
}
