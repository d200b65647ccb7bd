//! Lets the scanners of one program share their runtime, which is most of what `rustc` would read.

use std::collections::HashMap;

const SUPPORT: &str = "__lexgen_Lexer";

/// For each runtime's text, the first module that has it.
#[derive(Default)]
pub struct SharedRuntime(HashMap<String, String>);

impl SharedRuntime {
    /// `source` as the crate's `module`. It imports its runtime if an earlier one has the same.
    pub fn share(&mut self, module: &str, source: &str) -> String {
        let source =
            source.replacen(&format!("\nmod {SUPPORT}"), &format!("\npub mod {SUPPORT}"), 1);
        let start = source.find("\n    pub mod ").expect("the runtime's modules come last");
        let (own, runtime) = source.split_at(start);
        let owner = self.0.entry(runtime.into()).or_insert_with(|| module.into());
        if owner == module {
            source
        } else {
            format!("{own}\npub use crate::{owner}::{SUPPORT}::*; }}")
        }
    }
}
