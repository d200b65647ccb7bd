//! `lexer!`: a spec in a file or in a string.

use std::path::{Path, PathBuf};

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::LitStr;

use super::report;
use crate::base::diagnostic::Diagnostic;
use crate::{Compiled, Error, Options};

/// The expansion of `lexer!(input)`. `locate` gives the file and the line of a token.
pub fn lexer(input: TokenStream, locate: fn(Span) -> (String, usize)) -> TokenStream {
    let argument: LitStr = match syn::parse::Parser::parse2(argument, input) {
        Ok(argument) => argument,
        Err(error) => {
            let message = "expected one string: the path of a spec, or a spec";
            return syn::Error::new(error.span(), message).into_compile_error();
        }
    };
    let report = |found: &[Diagnostic]| -> TokenStream {
        found.iter().map(|found| report::shown(found, &text(found), argument.span())).collect()
    };
    let compiled = match load(&argument, locate) {
        Ok(compiled) => compiled,
        Err(error) => return report(error.diagnostics()),
    };
    let scanner = compiled.expand().unwrap_or_else(|error| report(error.diagnostics()));
    let warnings = report(compiled.warnings());
    // Cargo watches the files that rustc has read.
    let files = compiled.files().filter_map(|file| std::path::absolute(file).ok());
    let files = files.map(|file| file.to_string_lossy().into_owned());
    quote!(#scanner #warnings #(const _: &[u8] = ::core::include_bytes!(#files);)*)
}

fn argument(input: syn::parse::ParseStream<'_>) -> syn::Result<LitStr> {
    let argument = input.parse()?;
    input.parse::<Option<syn::Token![,]>>()?;
    Ok(argument)
}

fn load(argument: &LitStr, locate: fn(Span) -> (String, usize)) -> Result<Compiled, Error> {
    let (text, folder) = (argument.value(), crate_folder());
    let options = Options { in_macro: true, ..Options::new() };
    if !text.contains("%%") && !text.contains('\n') {
        return options.load(folder.join(text));
    }
    let options = options.include_dir(folder);
    let typed = argument.token().to_string();
    if typed.matches('\n').count() != text.matches('\n').count() {
        return options.load_str("spec", &text);
    }
    // Its lines are those of the Rust file, so diagnostics can name them.
    let (file, line) = locate(argument.span());
    options.load_str(&file, &("\n".repeat(line.saturating_sub(1)) + &text))
}

/// The folder of `Cargo.toml`, spelt as rustc spells paths: from the working directory, if below.
fn crate_folder() -> PathBuf {
    let folder = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let here = std::env::current_dir().unwrap_or_default();
    folder.strip_prefix(here).map(Path::to_owned).unwrap_or(folder)
}

/// The diagnostic with its quoted lines, less the heading that rustc puts in front anyway.
fn text(diagnostic: &Diagnostic) -> String {
    let rendered = diagnostic.to_string();
    rendered.split_once("]: ").map_or(&*rendered, |(_, rest)| rest).to_owned()
}

#[cfg(test)]
mod tests {
    use std::fs;

    #[test]
    fn only_the_macro_warns_of_an_include_that_cargo_cannot_watch() {
        let folder = tempfile::tempdir().unwrap();
        fs::create_dir(folder.path().join("sub")).unwrap();
        let spec = "%%\n%include sub/outer.inc\n%%\n[^] { }";
        for (name, text) in
            [("a.flex", spec), ("sub/outer.inc", "%include in.inc"), ("sub/in.inc", "")]
        {
            fs::write(folder.path().join(name), text).unwrap();
        }
        let path = folder.path().join("a.flex").display().to_string();
        let expansion = super::lexer(quote::quote!(#path), |_| (String::new(), 1)).to_string();
        assert!(expansion.contains("Cargo would not notice"));
        assert!(crate::Options::new().load(path).unwrap().warnings().is_empty());
    }
}
