//! Patterns, by recursive descent. From loosest to tightest: `/` and `$`, `|`, sequence,
//! `!` and `~`, then the repeats.

use super::braces::{Braced, braced, starts_action};
use super::cursor::{is_blank, is_line_break};
use super::parser::{Fallible, Parser};
use super::{Class, Pattern, PatternKind, RulePattern};
use crate::base::charset::CharSet;
use crate::base::diagnostic::Diagnostic;
use crate::base::limits::Limit;

/// Where a pattern stands, which decides what `|` at a line's end and `{` mean.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Enclosure {
    Macro,
    Rule,
    Parentheses,
}

/// Whether a pattern goes on into a line that starts with `text`.
fn continues_over_line_break(text: &str) -> bool {
    text.starts_with(['|', '"', '!', '~', '(', ')', '*', '+', '?', '$', '^', '.', '[', '/', '{'])
        || text.strip_prefix('\\').is_some_and(|escaped| {
            escaped.starts_with("u{")
                || escaped.starts_with(['R', 'd', 'D', 's', 'S', 'w', 'W', 'p', 'P'])
        })
}

impl Parser<'_> {
    pub(super) fn macro_pattern(&mut self) -> Fallible<Pattern> {
        let pattern = self.union(Enclosure::Macro, 0)?;
        match self.next_token(Enclosure::Macro)? {
            None => Ok(pattern),
            Some((_, at)) => {
                self.cursor.at = at;
                Err(self
                    .unexpected("the end of the macro")
                    .help("`^`, `$` and `/` work only in rules; to match a character, quote it"))
            }
        }
    }

    pub(super) fn rule_pattern(&mut self, enclosure: Enclosure) -> Fallible<RulePattern> {
        let at_line_start = self.cursor.eat("^");
        let head = self.union(enclosure, 0)?;
        let mut tail =
            if self.eat_token('/', enclosure)? { Some(self.union(enclosure, 0)?) } else { None };
        if self.eat_token('$', enclosure)? {
            let newline = self.node(PatternKind::Newline, self.cursor.at - 1)?;
            tail = Some(match tail {
                Some(tail) => Pattern {
                    span: tail.span.to(newline.span),
                    kind: PatternKind::Concat(vec![tail, newline]),
                },
                None => newline,
            });
        }
        Ok(RulePattern { at_line_start, head, tail })
    }

    /// The next character of the pattern and its offset, if the pattern goes on. Does not move.
    fn next_token(&mut self, enclosure: Enclosure) -> Fallible<Option<(char, usize)>> {
        let start = self.cursor.at;
        let line_ended = self.skip_trivia()?;
        let text = self.cursor.rest();
        let ends = match self.cursor.peek() {
            _ if line_ended && !continues_over_line_break(text) => true,
            Some('|') => {
                enclosure == Enclosure::Rule
                    && text[1..]
                        .trim_start_matches(is_blank)
                        .chars()
                        .next()
                        .is_none_or(is_line_break)
            }
            Some('{') if enclosure == Enclosure::Rule => starts_action(text),
            _ => false,
        };
        let token = self.cursor.peek().filter(|_| !ends).map(|c| (c, self.cursor.at));
        self.cursor.at = start;
        Ok(token)
    }

    pub(super) fn eat_token(&mut self, wanted: char, enclosure: Enclosure) -> Fallible<bool> {
        let token = self.next_token(enclosure)?.filter(|&(c, _)| c == wanted);
        Ok(token.map(|(_, at)| self.cursor.at = at + 1).is_some())
    }

    pub(super) fn node(&mut self, kind: PatternKind, start: usize) -> Fallible<Pattern> {
        let span = self.cursor.since(start);
        self.count_node(span)?;
        Ok(Pattern { kind, span })
    }

    /// `parts` under one node, or the only part itself.
    fn join(
        &mut self,
        mut parts: Vec<Pattern>,
        kind: fn(Vec<Pattern>) -> PatternKind,
    ) -> Fallible<Pattern> {
        let start = parts[0].span.start;
        if parts.len() == 1 { Ok(parts.remove(0)) } else { self.node(kind(parts), start) }
    }

    pub(super) fn union(&mut self, enclosure: Enclosure, depth: usize) -> Fallible<Pattern> {
        let mut choices = vec![self.sequence(enclosure, depth)?];
        while self.eat_token('|', enclosure)? {
            choices.push(self.sequence(enclosure, depth)?);
        }
        self.join(choices, PatternKind::Union)
    }

    fn sequence(&mut self, enclosure: Enclosure, depth: usize) -> Fallible<Pattern> {
        let mut parts = vec![self.prefixed(enclosure, depth)?];
        while let Some((c, at)) = self.next_token(enclosure)? {
            if matches!(c, '|' | ')' | '/' | '$')
                || c == '{' && braced(&self.cursor.text[at..]).is_none()
            {
                break;
            }
            parts.push(self.prefixed(enclosure, depth)?);
        }
        self.join(parts, PatternKind::Concat)
    }

    fn prefixed(&mut self, enclosure: Enclosure, mut depth: usize) -> Fallible<Pattern> {
        self.skip_trivia()?;
        let start = self.cursor.at;
        self.within(Limit::Nesting, depth, "this pattern", self.cursor.here())?;
        for (operator, kind) in [("!", PatternKind::Not as fn(_) -> _), ("~", PatternKind::UpTo)] {
            if self.cursor.eat(operator) {
                let inner = self.prefixed(enclosure, depth + 1)?;
                return self.node(kind(Box::new(inner)), start);
            }
        }
        let mut pattern = self.atom(depth)?;
        let mut repeats = 0;
        while let Some((min, max)) = self.repeat(enclosure)? {
            pattern =
                self.node(PatternKind::Repeat { inner: Box::new(pattern), min, max }, start)?;
            repeats += 1;
            // A repeat deepens all that it wraps, so stacked ones are weighed by measuring.
            if repeats == 2 {
                depth += height(&pattern);
            }
            self.within(Limit::Nesting, depth + repeats - 1, "this pattern", pattern.span)?;
        }
        Ok(pattern)
    }

    fn repeat(&mut self, enclosure: Enclosure) -> Fallible<Option<(usize, Option<usize>)>> {
        let Some((c, at)) = self.next_token(enclosure)? else { return Ok(None) };
        let (min, max, len) = match (c, braced(&self.cursor.text[at..])) {
            ('*', _) => (0, None, 1),
            ('+', _) => (1, None, 1),
            ('?', _) => (0, Some(1), 1),
            (_, Some((Braced::Count(min, max), len))) => (min, max, len),
            _ => return Ok(None),
        };
        self.cursor.at = at;
        let span = self.cursor.take(len);
        self.warn_of_lazy_repeat(span);
        if let Some(max) = max.filter(|&max| max < min) {
            let error = Diagnostic::error(
                "reversed-count",
                format!("at least {min} and at most {max} is impossible"),
            );
            self.report(error.at(span).help(format!("did you mean `{{{max},{min}}}`?")));
            return Ok(Some((max, Some(min))));
        }
        Ok(Some((min, max)))
    }

    fn atom(&mut self, depth: usize) -> Fallible<Pattern> {
        let start = self.cursor.at;
        let kind =
            if let Some(class) = self.class_item(depth)? {
                match class {
                    Class::Macro(name, _) => PatternKind::Macro(name),
                    class => PatternKind::Class(class),
                }
            } else if self.cursor.sees("(") {
                return self.group(depth);
            } else if self.cursor.eat(".") {
                PatternKind::Class(Class::Set(CharSet::newlines().complement()))
            } else if self.cursor.eat("\\R") {
                PatternKind::Newline
            } else if self.cursor.eat("<<EOF>>") {
                PatternKind::EndOfInput
            } else if self.cursor.sees("\"") {
                PatternKind::Literal(self.string()?)
            } else if self.cursor.peek().is_none_or(|c| "|)*+?{^$/".contains(c)) {
                let error = self.unexpected("a pattern");
                return Err(self.cursor.peek().into_iter().fold(error, |error, c| {
                    error.help(format!("to match `{c}`, write `\"{c}\"`"))
                }));
            } else {
                PatternKind::Literal(self.characters()?)
            };
        self.node(kind, start)
    }
}

/// The most repeats on a path from `pattern` to a leaf.
fn height(pattern: &Pattern) -> usize {
    match &pattern.kind {
        PatternKind::Concat(parts) | PatternKind::Union(parts) => {
            parts.iter().map(height).max().unwrap_or(0)
        }
        PatternKind::Repeat { inner, .. } => 1 + height(inner),
        PatternKind::Not(inner)
        | PatternKind::UpTo(inner)
        | PatternKind::Capture(_, inner)
        | PatternKind::Case { inner, .. } => height(inner),
        _ => 0,
    }
}
