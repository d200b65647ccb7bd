//! The parser's state, and the walk over a spec's three sections.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use super::cursor::{Cursor, is_blank, is_line_break, is_space};
use super::host::{self, Piece};
use super::{
    INITIAL_STATE, LexicalState, Macro, Pattern, PatternKind, RulePattern, Spec, SpecFile,
};
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Sources, Span};
use crate::limits::{Limit, Limits};
use crate::text::Encoding;

pub(super) type Parsed<T> = Result<T, Diagnostic>;

/// Parsing stops after this many errors, and keeps no more than this many of any other finding.
const MOST_FINDINGS: usize = 100;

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
    /// Nodes in the pattern being read.
    pub nodes: usize,
    pub spec: Spec,
    pub state_numbers: HashMap<String, usize>,
    pub properties: HashMap<String, Option<CharSet>>,
    pub diagnostics: Vec<Diagnostic>,
    pub comments: Vec<Span>,
    pub undecoded: Vec<Span>,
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
        let Parser { spec, diagnostics, errors, saw_nested_comment, .. } = parser;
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
    let pattern = parser.rule_pattern(super::pattern::Place::Macro).and_then(|pattern| {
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
            state_numbers: HashMap::from([(INITIAL_STATE.into(), 0)]),
            properties: HashMap::new(),
            diagnostics: Vec::new(),
            comments: Vec::new(),
            undecoded: Vec::new(),
            nested_comments: true,
            saw_nested_comment: false,
            reported: HashMap::new(),
            errors: 0,
            stopped: false,
        }
    }

    fn file(&mut self, file: &SpecFile) {
        self.folder.clone_from(&file.folder);
        self.cursor = self.open(file);
        let fits = self.limits.check(Limit::SpecSize, self.size);
        // The declarations of an oversized spec are still read: they may raise the limit.
        match self.prelude().and_then(|separator| self.declarations(separator)) {
            Ok(()) if fits.is_ok() => self.rules(),
            Ok(()) => {}
            Err(error) => self.report(error),
        }
        if let Err(exceeded) = fits {
            self.diagnostics = vec![exceeded.diagnostic(&format!("`{}`", file.name))];
        } else if !self.stopped {
            self.check_undecoded();
        }
    }

    /// Returns the `%%` that ends the first section.
    fn prelude(&mut self) -> Parsed<Span> {
        let Some((code, separator)) =
            self.lines_until("%%", false).or_else(|| self.lines_until("%%", true))
        else {
            return Err(Diagnostic::error("missing-section", "the spec has no `%%` line")
                .at(self.cursor.here())
                .help("a spec is Rust code, `%%`, options and macros, `%%`, and rules"));
        };
        self.spec.host.prelude = code;
        Ok(separator)
    }

    /// Takes host code up to a line that starts with `closer`, and that line.
    pub(super) fn lines_until(&mut self, closer: &str, indented: bool) -> Option<(Span, Span)> {
        let (mut len, mut indent) = (0, 0);
        self.cursor.rest().split_inclusive('\n').find(|line| {
            indent =
                if indented { line.len() - line.trim_start_matches(is_blank).len() } else { 0 };
            let found = line[indent..].starts_with(closer);
            len += if found { 0 } else { line.len() };
            found
        })?;
        let code = self.cursor.take(len);
        if !self.undecoded.is_empty() {
            let comments = host::pieces(self.cursor.slice(code), false)
                .filter(|(piece, _)| *piece == Piece::Comment);
            let at = |range: std::ops::Range<usize>| Span {
                start: code.start + range.start,
                end: code.start + range.end,
                ..code
            };
            self.comments.extend(comments.map(|(_, range)| at(range)));
        }
        self.cursor.take(indent);
        let closer = self.cursor.take(closer.len());
        self.drop_line(closer);
        Some((code, closer))
    }

    /// Skips what follows a separator on its line, as JFlex does.
    pub(super) fn drop_line(&mut self, separator: Span) {
        self.cursor.skip_blanks();
        let dropped = self.cursor.take_line();
        self.comments.push(dropped);
        let text = self.cursor.slice(dropped).trim_matches('%');
        if !text.is_empty() && !text.starts_with("//") && !text.starts_with("/*") {
            let message =
                format!("the rest of the line after `{}` is ignored", self.cursor.slice(separator));
            self.report(
                Diagnostic::warning("dropped-text", message)
                    .at(dropped)
                    .help("move it to a line of its own"),
            );
        }
        self.cursor.bump();
    }

    fn declarations(&mut self, first_separator: Span) -> Parsed<()> {
        while self.next_item() {
            let outcome = if self.cursor.sees("%%") {
                let separator = self.cursor.take(2);
                self.drop_line(separator);
                return Ok(());
            } else if self.cursor.sees("%") {
                self.directive()
            } else {
                self.macro_definition()
            };
            if let Err(error) = outcome {
                self.report(error);
                self.skip_faulty_line();
            }
        }
        if self.stopped {
            return Ok(());
        }
        // Without the second `%%`, each rule has been refused as a macro; only the cause is told.
        self.diagnostics.retain(|found| found.is_error() && found.name() != "syntax");
        Err(Diagnostic::error("missing-section", "the spec has one `%%` line and needs two")
            .label(first_separator, "options and macros start here")
            .note("flex puts its rules after the first `%%`; lexgen, like JFlex, puts them after the second")
            .help("write Rust code, `%%`, options and macros (`Name = pattern`), `%%`, and then the rules"))
    }

    fn macro_definition(&mut self) -> Parsed<()> {
        let Some((name, span)) = self.cursor.take_identifier() else {
            return Err(self
                .unexpected("a directive, a macro or `%%`")
                .help("rules go after the second `%%`"));
        };
        let after_name = self.cursor.at;
        self.skip_trivia()?;
        let pattern = if self.cursor.eat("=") {
            self.macro_pattern()
        } else {
            self.cursor.at = after_name;
            self.cursor.skip_blanks();
            Err(self.unexpected("`=`").help(format!(
                "a macro is written `{name} = pattern`, and rules go after the second `%%`"
            )))
        };
        // A faulty macro is still defined, so that its uses are not errors too.
        let (pattern, outcome) = match pattern {
            Ok(pattern) => (pattern, Ok(())),
            Err(error) => (
                Pattern { kind: PatternKind::Class(super::Class::Set(CharSet::any())), span },
                Err(error),
            ),
        };
        self.spec.macros.push(Macro { name, span, pattern });
        outcome
    }

    /// Moves to the next declaration or rule, leaving included files as they end.
    pub(super) fn next_item(&mut self) -> bool {
        loop {
            if let Err(error) = self.skip_trivia() {
                self.report(error);
            }
            if self.stopped || self.cursor.peek().is_some() {
                return !self.stopped;
            }
            match self.suspended.pop() {
                Some(includer) => self.cursor = includer,
                None => return false,
            }
        }
    }

    /// Skips white space and comments, and tells whether a line ended among them.
    pub(super) fn skip_trivia(&mut self) -> Parsed<bool> {
        let mut line_ended = false;
        loop {
            let space = self.cursor.take_while(is_space);
            line_ended |= self.cursor.slice(space).contains(is_line_break);
            if !self.skip_comment()? {
                return Ok(line_ended);
            }
        }
    }

    pub(super) fn skip_comment(&mut self) -> Parsed<bool> {
        let comment = if self.cursor.sees("//") {
            self.cursor.take_line()
        } else if !self.cursor.sees("/*") {
            return Ok(false);
        } else if let Some(len) = host::block_comment_len(self.cursor.rest(), true) {
            self.cursor.take(len)
        } else {
            self.stopped = true;
            return Err(Diagnostic::error("unclosed-comment", "this comment is never closed")
                .label(self.cursor.take(2), "opened here")
                .help("add `*/`; comments nest, so each `/*` inside needs one too"));
        };
        if !self.undecoded.is_empty() {
            self.comments.push(comment);
        }
        Ok(true)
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
    ) -> Parsed<()> {
        self.limits.check(limit, used).map_err(|exceeded| {
            self.stopped = true;
            exceeded.diagnostic(subject).at(span)
        })
    }

    pub(super) fn report(&mut self, diagnostic: Diagnostic) {
        let count = if diagnostic.is_error() {
            &mut self.errors
        } else {
            self.reported.entry(diagnostic.0.name).or_default()
        };
        *count += 1;
        if *count <= MOST_FINDINGS {
            self.diagnostics.push(diagnostic);
        }
        self.stopped |= self.errors >= MOST_FINDINGS;
    }
}
