//! Generates each spec in `specs/` for each back end and each kind of input.

use std::error::Error;
use std::{env, fs, path::Path};

use lexgen_core::{Backend, Options};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=specs");
    let (mut modules, mut lexers) = (String::new(), String::new());
    for name in ["code", "context", "query"] {
        let spec = fs::read_to_string(format!("specs/{name}.flex"))?;
        lexers += "Forms {";
        for input in ["str", "bytes", "reader"] {
            let spec = spec.replacen("%%", &format!("%%\n%input {input}"), 1);
            lexers += &format!("{input}: [");
            for backend in [Backend::Table, Backend::Safe, Backend::Fast] {
                let module = format!("{name}_{input}_{backend:?}").to_lowercase();
                let scanner = Options::new().backend(backend).load_str(name, &spec)?.generate()?;
                modules += &format!("mod {module} {{\n{}}}\n", scanner.source());
                lexers += &format!("scanner!({module}, as_{input}),");
            }
            lexers += "],";
        }
        lexers += "},\n";
    }
    let source = format!("{modules}const LEXERS: &[Forms] = &[\n{lexers}];\n");
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("scanners.rs"), source)?)
}
