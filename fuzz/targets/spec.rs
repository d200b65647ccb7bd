//! Any bytes give a scanner or an error that can be shown, and never a panic.

#![no_main]

use lexgen_core::{Compiled, Diagnostic, Error, Limit, Options};

fn show(diagnostics: &[Diagnostic]) {
    for diagnostic in diagnostics {
        assert!(!diagnostic.to_string().is_empty() && !diagnostic.to_json().is_empty());
    }
}

/// The interpreter's matches must cover `input`, each from the end of the last.
fn scan(compiled: &Compiled, input: &str) -> Result<(), Error> {
    let mut end = 0;
    for found in compiled.interpreter()?.stay(true).scan(input) {
        assert!(found.span.start == end && found.span.end > end);
        end = found.span.end;
    }
    assert_eq!(end, input.len());
    Ok(())
}

fn build(spec: &[u8]) -> Result<(), Error> {
    // Low limits keep each run short, and with no includes a spec cannot name a file.
    let options = Options::new()
        .limit(Limit::IncludeDepth, 0)
        .limit(Limit::PatternSize, 2000)
        .limit(Limit::NfaSize, 8000)
        .limit(Limit::DfaStates, 300);
    let compiled = options.load_reader("fuzz.flex", spec)?;
    show(compiled.warnings());
    scan(&compiled, &format!("a{}", String::from_utf8_lossy(spec)))?;
    compiled.generate().map(drop)
}

libfuzzer_sys::fuzz_target!(|spec: &[u8]| {
    if let Err(error) = build(spec) {
        assert!(!error.diagnostics().is_empty());
        show(error.diagnostics());
    }
});
