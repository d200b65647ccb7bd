//! Writes random grammars as one source file, which the tests build against both crates.
//!
//! `LEXGEN_SEEDS=100..400` chooses other grammars.

mod grammar;

use std::fmt::Write;
use std::{env, fs, path::Path};

use lexgen_core::Backend;

fn main() {
    println!("cargo::rerun-if-env-changed=LEXGEN_SEEDS");
    let seeds = env::var("LEXGEN_SEEDS").unwrap_or("0..60".into());
    let (from, to) = seeds.split_once("..").unwrap_or(("0", &seeds));
    let [from, to] = [from, to].map(|seed| seed.parse::<u64>().expect("LEXGEN_SEEDS is N or M..N"));
    let (mut modules, mut accepted, mut verdicts) = (String::new(), String::new(), String::new());
    for seed in from..to {
        let source = grammar::random(seed);
        let tokens = || source.parse().expect("a grammar is Rust");
        let ours = lexgen_core::macros::logos(tokens(), Backend::Table);
        let expansions = [ours, logos_codegen::generate(tokens())].map(|code| code.to_string());
        // lexgen-logos takes most such rules, as logos did before 0.16.
        if expansions[1].contains("can match the empty string") {
            continue;
        }
        let [ours, theirs] = expansions.map(|expansion| !expansion.contains("compile_error"));
        write!(verdicts, "Verdict {{ source: {source:?}, ours: {ours}, theirs: {theirs} }},")
            .unwrap();
        if ours && theirs {
            let derive = "#[derive(library::Logos, Debug)] #[logos(crate = library)]";
            writeln!(modules, "mod seed_{seed} {{ use super::*; {derive} {source} }}").unwrap();
            writeln!(
                accepted,
                "({source:?}, |input, partial| trace::<seed_{seed}::Token>(input.view(), partial)),"
            )
            .unwrap();
        }
    }
    let folder = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    let write =
        |name, text| fs::write(Path::new(&folder).join(name), text).expect("OUT_DIR is writable");
    write("grammars.rs", format!("{modules} pub const LEXERS: &[(&str, Trace)] = &[{accepted}];"));
    write("verdicts.rs", format!("&[{verdicts}]"));
}
