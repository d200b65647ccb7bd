//! Generates the scanner and the parser.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    lexgen_core::build("src/calc.flex")?;
    lalrpop::Configuration::new().emit_rerun_directives(true).use_cargo_dir_conventions().process()
}
