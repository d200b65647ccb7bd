//! The parser's entry points and state, and how it reports.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use super::cursor::{Cursor, is_line_break};
use super::repeated::Settled;
use super::slips::slips;
use super::{INITIAL_STATE, LexicalState, RulePattern, Spec, SpecFile};
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Diagnostic, ENOUGH_FINDINGS, Sources, Span};
use crate::base::limits::{Limit, Limits};
use crate::base::text::Encoding;

pub(super) type Fallible<T> = Result<T, Diagnostic>;

pub(super) struct Parser<'a> {
    pub cursor: Cursor,
    /// The files whose `%include` is being read, outermost first.
    pub suspended: Vec<Cursor>,
    pub sources: &'a mut Sources,
    pub folder: PathBuf,
    pub encoding: Encoding,
    pub limits: Limits,
    /// Bytes read so far.
    pub size: usize,
    /// Parts of patterns read so far.
    nodes: usize,
    pub spec: Spec,
    pub settled: Settled,
    pub state_numbers: HashMap<String, usize>,
    pub properties: HashMap<String, Option<CharSet>>,
    pub diagnostics: Vec<Diagnostic>,
    pub comments: Vec<Span>,
    pub undecoded: Vec<Span>,
    /// The characters from U+0080 to U+00FF that patterns hold as they are, with no escape.
    pub latin_1: Vec<(Span, char)>,
    /// Whether comments nest in host code, and whether that has mattered.
    pub nested_comments: bool,
    pub saw_nested_comment: bool,
    reported: HashMap<&'static str, usize>,
    errors: usize,
    /// Set by an error after which the rest would only mislead.
    pub stopped: bool,
}

/// Parses as much as it can. The tree is whole if no diagnostic is an error.
pub(crate) fn parse(
    file: &SpecFile,
    encoding: Encoding,
    limits: Limits,
) -> (Spec, Sources, Vec<Diagnostic>) {
    let attempt = |nested_comments| {
        let mut sources = Sources::default();
        let mut parser = Parser::new(&mut sources, limits);
        (parser.encoding, parser.nested_comments) = (encoding, nested_comments);
        parser.file(file);
        parser.warn_of_latin_1();
        let Parser { spec, mut diagnostics, errors, saw_nested_comment, .. } = parser;
        if errors == 0 {
            diagnostics.extend(slips(&spec, &sources));
        }
        ((spec, sources, diagnostics), errors, saw_nested_comment)
    };
    // Comments nest in Rust but not in Java, and only the outcome tells which this is.
    let (as_rust, errors, ambiguous) = attempt(true);
    let java = as_rust
        .1
        .text(as_rust.0.host.prelude)
        .lines()
        .any(|line| line.starts_with("package ") || line.starts_with("import "));
    if ambiguous && (errors > 0 || java) {
        let (as_java, java_errors, _) = attempt(false);
        if java_errors == 0 || java {
            return as_java;
        }
    }
    as_rust
}

/// Parses the whole of one of `sources` as a rule's pattern.
pub(crate) fn parse_pattern(
    sources: &mut Sources,
    file: usize,
    limits: Limits,
) -> (Option<RulePattern>, Vec<Diagnostic>) {
    let text = Arc::clone(&sources.files[file].text);
    let mut parser = Parser::new(sources, limits);
    parser.cursor = Cursor { text, file, at: 0 };
    let pattern = parser.rule_pattern(super::pattern::Enclosure::Macro).and_then(|pattern| {
        parser.skip_trivia()?;
        if parser.cursor.peek().is_some() {
            Err(parser.unexpected("the end of the pattern"))
        } else {
            Ok(pattern)
        }
    });
    let pattern = pattern.map_err(|error| parser.report(error)).ok();
    (pattern, parser.diagnostics)
}

impl<'a> Parser<'a> {
    fn new(sources: &'a mut Sources, limits: Limits) -> Self {
        let initial = LexicalState { name: INITIAL_STATE.into(), exclusive: false, span: None };
        Self {
            cursor: Cursor { text: "".into(), file: 0, at: 0 },
            suspended: Vec::new(),
            sources,
            folder: PathBuf::new(),
            encoding: Encoding::default(),
            limits,
            size: 0,
            nodes: 0,
            spec: Spec { states: vec![initial], ..Spec::default() },
            settled: Settled::default(),
            state_numbers: HashMap::from([(INITIAL_STATE.into(), 0)]),
            properties: HashMap::new(),
            diagnostics: Vec::new(),
            comments: Vec::new(),
            undecoded: Vec::new(),
            latin_1: Vec::new(),
            nested_comments: true,
            saw_nested_comment: false,
            reported: HashMap::new(),
            errors: 0,
            stopped: false,
        }
    }

    pub(super) fn unexpected(&self, expected: &str) -> Diagnostic {
        let found = match self.cursor.peek() {
            None => "the end of the file".into(),
            Some(c) if is_line_break(c) => "the end of the line".into(),
            Some(c) => super::escape::pasted_name(c)
                .map_or_else(|| format!("`{c}`"), |name| format!("U+{:04X} {name}", u32::from(c))),
        };
        Diagnostic::error("syntax", format!("expected {expected}, found {found}"))
            .at(self.cursor.here())
    }

    pub(super) fn within(
        &mut self,
        limit: Limit,
        used: usize,
        subject: &str,
        span: Span,
    ) -> Fallible<()> {
        self.limits.check(limit, used).map_err(|exceeded| {
            self.stopped = true;
            exceeded.diagnostic(subject).at(span)
        })
    }

    /// Counts one more part of a pattern, which bounds the memory of the syntax tree.
    pub(super) fn count_node(&mut self, span: Span) -> Fallible<()> {
        self.nodes += 1;
        self.within(Limit::PatternSize, self.nodes, "with this pattern, the spec", span)
    }

    /// Parsing stops once there are enough errors.
    pub(super) fn report(&mut self, diagnostic: Diagnostic) {
        let count = if diagnostic.is_error() {
            &mut self.errors
        } else {
            self.reported.entry(diagnostic.0.name).or_default()
        };
        *count += 1;
        if *count <= ENOUGH_FINDINGS {
            self.diagnostics.push(diagnostic);
        }
        self.stopped |= self.errors >= ENOUGH_FINDINGS;
    }
}
