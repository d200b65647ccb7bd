//! A pattern's tokens become a tree, by recursive descent.

use super::class::CASE_BIT;
use super::reader::{Fallible, Reader};
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::Limit;
use crate::syntax::flex_layout::{Brackets, ClassOperator, Token};
use crate::syntax::spec::{Class, Pattern, PatternKind, RulePattern, SetOperator};

/// A tree, with what is known of it.
struct Part {
    pattern: Pattern,
    nullable: bool,
    /// The most repeats on a path to a leaf.
    height: usize,
}

struct Descent<'r, 'a> {
    reader: &'r mut Reader<'a>,
    rest: &'r [(Token, Span)],
    whole: Span,
}

impl Reader<'_> {
    /// A rule's pattern, its tokens, and whether the empty string was taken out of what they match.
    ///
    /// flex has a default rule for any one byte, so an empty match is never the longest.
    pub fn rule_pattern(&mut self) -> Fallible<(RulePattern, Vec<Token>, bool)> {
        let (start, mut out) = (self.at, self.no_tokens());
        self.tokens(&mut out, true)?;
        let (whole, mut tokens) = (self.since(start), out.tokens);
        let first = usize::from(matches!(tokens[..], [(Token::LineStart, _), ..]));
        if let [(Token::Class(_), _), (Token::Repeat(min @ 0, None), _)] = &mut tokens[first..] {
            *min = 1;
        }
        let mut descent = Descent { reader: self, rest: &tokens[first..], whole };
        let Part { pattern: mut head, nullable, .. } = descent.union(0)?;
        let tail = if descent.eat(&Token::Context).is_some() {
            // As one part of a sequence, a choice has no alternative that is preferred.
            let tail = descent.union(0)?.pattern;
            Some(Pattern { span: tail.span, kind: PatternKind::Concat(vec![tail]) })
        } else {
            let line_end = descent.eat(&Token::LineEnd);
            line_end.map(|span| Pattern { kind: PatternKind::Literal(vec![0x0a]), span })
        };
        descent.finish()?;
        let without_empty = nullable && tail.is_none();
        if without_empty {
            let node = |kind| Pattern { kind, span: whole };
            let not = |inner| node(PatternKind::Not(Box::new(inner)));
            head =
                not(node(PatternKind::Union(vec![not(head), node(PatternKind::Literal(vec![]))])));
        }
        let pattern = RulePattern { at_line_start: first == 1, head, tail };
        Ok((pattern, tokens.into_iter().map(|(token, _)| token).collect(), without_empty))
    }

    /// A definition's pattern, and whether it matches the empty string.
    pub fn macro_pattern(
        &mut self,
        rest: &[(Token, Span)],
        whole: Span,
    ) -> Fallible<(Pattern, bool)> {
        let mut descent = Descent { reader: self, rest, whole };
        let Part { pattern, nullable, .. } = descent.union(0)?;
        descent.finish().map(|()| (pattern, nullable))
    }
}

impl Descent<'_, '_> {
    fn eat(&mut self, wanted: &Token) -> Option<Span> {
        let ((_, span), rest) = self.rest.split_first().filter(|(next, _)| next.0 == *wanted)?;
        self.rest = rest;
        Some(*span)
    }

    fn finish(&self) -> Fallible<()> {
        if self.rest.is_empty() { Ok(()) } else { Err(self.unexpected("the end of the pattern")) }
    }

    fn unexpected(&self, expected: &str) -> Diagnostic {
        let Some((token, span)) = self.rest.first() else {
            return Diagnostic::error("syntax", format!("expected {expected}, found a blank"))
                .at(Span { start: self.whole.end, ..self.whole })
                .help("a blank or the end of the line ends a pattern; to match a blank, write `\" \"`");
        };
        let found = self.reader.slice(*span);
        let error = Diagnostic::error("syntax", format!("expected {expected}, found `{found}`"));
        error.at(*span).help(match token {
            Token::Context if self.reader.text[span.start..].starts_with("/*") => {
                "among the rules, a comment must be indented"
            }
            Token::Context | Token::LineEnd | Token::LineStart => {
                "`^` starts a rule, which has at most one `/` or `$`, outside any group"
            }
            _ => "to match this character, quote it or put `\\` before it",
        })
    }

    fn union(&mut self, depth: usize) -> Fallible<Part> {
        let mut choices = vec![self.sequence(depth)?];
        while self.eat(&Token::Or).is_some() {
            choices.push(self.sequence(depth)?);
        }
        Ok(join(choices.iter().any(|part| part.nullable), choices, PatternKind::Union))
    }

    fn sequence(&mut self, depth: usize) -> Fallible<Part> {
        let mut parts = vec![self.repeated(depth)?];
        while let [(Token::Text { .. } | Token::Class(_) | Token::Macro(_) | Token::Open, _), ..] =
            self.rest
        {
            parts.push(self.repeated(depth)?);
        }
        Ok(join(parts.iter().all(|part| part.nullable), parts, PatternKind::Concat))
    }

    fn repeated(&mut self, depth: usize) -> Fallible<Part> {
        let mut part = self.atom(depth)?;
        while let &[(Token::Repeat(min, max), end), ref rest @ ..] = self.rest {
            self.rest = rest;
            let span = part.pattern.span.to(end);
            self.reader.within(Limit::Nesting, part.height, "this pattern", span)?;
            let kind = PatternKind::Repeat { inner: Box::new(part.pattern), min, max };
            let nullable = part.nullable || min == 0;
            part = Part { pattern: Pattern { kind, span }, nullable, height: part.height + 1 };
        }
        Ok(part)
    }

    fn atom(&mut self, depth: usize) -> Fallible<Part> {
        let [(token, span), rest @ ..] = self.rest else {
            return Err(self.unexpected("a pattern"));
        };
        let (kind, nullable) = match token {
            Token::Text { bytes, caseless, .. } => {
                (text(bytes, *caseless, *span), bytes.is_empty())
            }
            Token::Class(chain) => (class(chain), false),
            Token::Macro(name) => {
                let parsed = self.reader.definitions[name.as_str()].parsed.as_ref();
                (PatternKind::Macro(name.clone()), parsed.is_some_and(|parsed| parsed.nullable))
            }
            Token::Open => {
                self.rest = rest;
                self.reader.within(Limit::Nesting, depth + 1, "this pattern", *span)?;
                let mut inner = self.union(depth + 1)?;
                let closer = self.eat(&Token::Close).ok_or_else(|| self.unexpected("`)`"))?;
                inner.pattern.span = span.to(closer);
                return Ok(inner);
            }
            _ => return Err(self.unexpected("a pattern")),
        };
        self.rest = rest;
        Ok(Part { pattern: Pattern { kind, span: *span }, nullable, height: 0 })
    }
}

/// `parts` under one node, or the only part itself.
fn join(nullable: bool, mut parts: Vec<Part>, kind: fn(Vec<Pattern>) -> PatternKind) -> Part {
    if parts.len() == 1 {
        return parts.remove(0);
    }
    let span = parts[0].pattern.span.to(parts[parts.len() - 1].pattern.span);
    let height = parts.iter().map(|part| part.height).max().unwrap_or(0);
    let kind = kind(parts.into_iter().map(|part| part.pattern).collect());
    Part { pattern: Pattern { kind, span }, nullable, height }
}

/// Only the letters of ASCII have two cases.
fn text(bytes: &[u8], caseless: bool, span: Span) -> PatternKind {
    let either_case = |&byte: &u8| {
        let other = if byte.is_ascii_alphabetic() { byte ^ CASE_BIT } else { byte };
        PatternKind::Class(Class::Set(CharSet::new([byte, other].map(|b| (b.into(), b.into())))))
    };
    match bytes {
        [byte] if caseless => either_case(byte),
        _ if caseless => PatternKind::Concat(
            bytes.iter().map(|byte| Pattern { kind: either_case(byte), span }).collect(),
        ),
        _ => PatternKind::Literal(bytes.iter().copied().map(u32::from).collect()),
    }
}

fn class(chain: &[(ClassOperator, Brackets)]) -> PatternKind {
    let link = |(operator, brackets): &(ClassOperator, Brackets)| match operator {
        ClassOperator::Add => (SetOperator::Union, Class::Set(brackets.set())),
        ClassOperator::Subtract => (SetOperator::Difference, Class::Set(brackets.set())),
    };
    PatternKind::Class(Class::Chain(chain.iter().map(link).collect()))
}
