//! Generates lexgen's scanner, and re2c's if re2c is installed.

use std::error::Error;
use std::path::Path;
use std::process::Command;

fn main() -> Result<(), Box<dyn Error>> {
    lexgen_core::build("src/log.flex")?;
    println!("cargo:rerun-if-changed=src/log.re");
    println!("cargo:rustc-check-cfg=cfg(has_re2c)");
    let output = Path::new(&std::env::var("OUT_DIR")?).join("re2c.rs");
    match Command::new("re2c").args(["--lang", "rust", "src/log.re", "-o"]).arg(output).status() {
        Ok(status) if status.success() => println!("cargo:rustc-cfg=has_re2c"),
        Ok(status) => return Err(format!("re2c failed: {status}").into()),
        Err(_) => println!("cargo:warning=skipping re2c: it is not installed"),
    }
    Ok(())
}
