//! Which dialect a file is in. A file that reads as a spec is one, so only the others are in doubt.

use super::reader::Reader;
use crate::base::diagnostic::{Diagnostic, Sources};
use crate::base::host::{self, Piece};
use crate::base::limits::{Limit, Limits};
use crate::base::settings::Dialect;
use crate::base::text::Encoding;
use crate::syntax::spec::{self, Spec, SpecFile};

/// Lines that only flex has above its first `%%`.
const FLEX_ONLY: &[&str] = &["%option", "%top", "#include"];

/// Parses a file in `dialect`, or in the one that its text shows.
pub(crate) fn parse(
    file: &SpecFile,
    dialect: Option<Dialect>,
    encoding: Encoding,
    limits: Limits,
) -> (Spec, Sources, Vec<Diagnostic>) {
    if dialect == Some(Dialect::Flex) {
        return read(file, encoding, limits).0;
    }
    let as_spec = spec::parse(file, encoding, limits);
    let is_mistake = |found: &Diagnostic| found.is_error() && found.name() != "limit-exceeded";
    if dialect.is_some() || !as_spec.2.iter().any(is_mistake) {
        return as_spec;
    }
    let (as_flex, definitions_are_sound) = read(file, encoding, limits);
    let (spec, sources, errors) = &as_flex;
    let text = &sources.files[0].text;
    let mut lines = text.lines();
    let above: Vec<_> = lines.by_ref().take_while(|line| !line.starts_with("%%")).collect();
    let rules: Vec<_> = lines.by_ref().take_while(|line| !line.starts_with("%%")).collect();

    let is_marked = above.iter().any(|line| FLEX_ONLY.iter().any(|mark| line.starts_with(mark)));
    let has_flex_layout = as_spec.2.iter().any(|found| found.name() == "flex-layout");
    let has_c = || spec.host.actions.iter().any(|&action| ends_as_statement(sources.text(action)));
    let has_only_rules = errors.is_empty()
        && !spec.rules.is_empty()
        && !rules.iter().any(|line| spec::is_declaration(line) && !ends_as_statement(line))
        && (lines.next().is_none() || has_c());
    if is_marked || has_flex_layout && definitions_are_sound || has_only_rules {
        as_flex
    } else {
        as_spec
    }
}

fn ends_as_statement(code: &str) -> bool {
    let pieces = host::pieces(code, false).map(|(piece, _)| piece);
    pieces.filter(|piece| !matches!(piece, Piece::Comment | Piece::Symbol('}'))).last()
        == Some(Piece::Symbol(';'))
}

/// The file as flex, and whether its first section has no error.
fn read(
    file: &SpecFile,
    encoding: Encoding,
    limits: Limits,
) -> ((Spec, Sources, Vec<Diagnostic>), bool) {
    let decoded = encoding.decode(&file.bytes);
    let mut sources = Sources::default();
    sources.add(file.name.clone(), file.path.clone(), decoded.text.as_str().into());
    if let Err(exceeded) = limits.check(Limit::SpecSize, file.bytes.len()) {
        let error = exceeded.diagnostic(&format!("`{}`", file.name));
        return ((Spec::default(), sources, vec![error]), false);
    }
    // A pattern matches the bytes that the file holds, whatever text they stand for.
    let utf8 = encoding.to_utf8(&file.bytes);
    let undecoded: Vec<_> = utf8.utf8_chunks().map(|chunk| chunk.invalid()).collect();
    let bytes_of = |at, c| match decoded.undecoded.binary_search(&at) {
        Ok(index) => undecoded[index].to_vec(),
        Err(_) => encoding.encode(c, &file.bytes),
    };
    let mut reader = Reader::new(&decoded.text, &bytes_of, limits);
    reader.definitions_section();
    let definitions_are_sound = reader.errors.is_empty();
    if !reader.stopped {
        reader.rules_section();
    }
    if reader.errors.is_empty() {
        reader.define_unused();
    }
    let Reader { mut spec, layout, errors, .. } = reader;
    spec.outline.flex = layout;
    ((spec, sources, errors), definitions_are_sound)
}
