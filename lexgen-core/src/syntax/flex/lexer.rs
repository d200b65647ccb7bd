//! A pattern's text becomes tokens.
//!
//! flex puts a definition's text in the place of each use, mostly in parentheses. Where that is the
//! same as a macro of a spec, the use stays one token. Elsewhere the text is *spliced*: with
//! `IF if` and `END ;$`, the pattern `(?i:{IF}){END}` has the tokens of `(?i:(if));$`.

use super::reader::{Fallible, Reader, is_blank, name};
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::Limit;
use crate::syntax::flex_layout::{Brackets, ClassOperator, Token};

/// What `(?isx:` sets.
#[derive(Clone, Copy, PartialEq)]
struct Flags {
    caseless: bool,
    dot_all: bool,
    spaced: bool,
}

/// A pattern while it is read.
pub(super) struct Tokens {
    pub tokens: Vec<(Token, Span)>,
    flags: Flags,
    /// For each open group, the flags outside it and the start of the sequence that it is in.
    groups: Vec<(Flags, usize)>,
    /// The first token of the present sequence.
    sequence: usize,
    in_context: bool,
    /// The use in the pattern itself that is being spliced, where its tokens are reported.
    splice: Option<Span>,
}

impl Tokens {
    fn push(&mut self, token: Token, span: Span) {
        let next = self.tokens.len() + 1;
        match token {
            Token::Open => {
                self.groups.push((self.flags, std::mem::replace(&mut self.sequence, next)))
            }
            Token::Close => {
                (self.flags, self.sequence) = self.groups.pop().unwrap_or((self.flags, next));
            }
            Token::Or | Token::LineStart | Token::Context => self.sequence = next,
            _ => {}
        }
        self.in_context |= token == Token::Context;
        self.tokens.push((token, self.splice.unwrap_or(span)));
    }
}

impl<'a> Reader<'a> {
    pub fn no_tokens(&self) -> Tokens {
        let flags = Flags { caseless: self.caseless, dot_all: false, spaced: false };
        Tokens {
            tokens: vec![],
            flags,
            groups: vec![],
            sequence: 0,
            in_context: false,
            splice: None,
        }
    }

    /// Reads up to a blank. `is_last` says whether a blank follows the end of the text.
    pub fn tokens(&mut self, out: &mut Tokens, is_last: bool) -> Fallible<()> {
        if self.sees("^") {
            out.push(Token::LineStart, self.take(1));
        }
        loop {
            let Flags { caseless, dot_all, spaced } = out.flags;
            self.skip_layout(spaced)?;
            let Some(c) = self.peek().filter(|&c| !is_blank(c) && c != '\n') else { return Ok(()) };
            let start = self.at;
            let token = match c {
                '"' => Token::Text { bytes: self.string()?, quoted: true, caseless },
                '[' => self.class(caseless, spaced)?,
                '(' => {
                    self.group(out)?;
                    continue;
                }
                '{' if self.used_name().is_some() => {
                    self.definition_use(out, is_last)?;
                    continue;
                }
                '{' => self.count(out)?,
                '}' => {
                    return Err(self.unexpected("a pattern").help("to match `}`, write `\"}\"`"));
                }
                '.' | ')' | '|' | '*' | '+' | '?' | '/' => {
                    self.at += 1;
                    operator(c, dot_all)
                }
                '$' if self.ends_pattern(1, is_last) => {
                    self.at += 1;
                    Token::LineEnd
                }
                _ => {
                    // A repeat after a character of several bytes applies to the last alone.
                    for byte in self.character()? {
                        let token = Token::Text { bytes: vec![byte], quoted: false, caseless };
                        out.push(token, self.since(start));
                    }
                    self.count_size(start)?;
                    continue;
                }
            };
            out.push(token, self.since(start));
            self.count_size(start)?;
        }
    }

    fn count_size(&mut self, start: usize) -> Fallible<()> {
        self.size += self.at - start;
        self.within(Limit::PatternSize, self.size, "with this pattern, the file", self.since(start))
    }

    /// Whether a blank comes after the next `len` bytes.
    fn ends_pattern(&self, len: usize, is_last: bool) -> bool {
        self.rest()[len..].chars().next().map_or(is_last, |c| is_blank(c) || c == '\n')
    }

    /// Skips `(?# ...)`, and under `(?x:` white space and C's comments.
    pub fn skip_layout(&mut self, spaced: bool) -> Fallible<()> {
        loop {
            self.take_while(|c| spaced && (is_blank(c) || c == '\n'));
            if spaced && self.sees("/*") {
                self.comment()?;
            } else if self.eat("(?#") {
                self.take_while(|c| c != ')');
                if !self.eat(")") {
                    return Err(self.unexpected("the `)` that ends `(?#`"));
                }
            } else {
                return Ok(());
            }
        }
    }

    fn string(&mut self) -> Fallible<Vec<u8>> {
        let (opener, mut bytes) = (self.take(1), Vec::new());
        while !self.eat("\"") {
            if self.at_line_end() {
                return Err(Diagnostic::error("unclosed-string", "this string is never closed")
                    .label(opener, "opened here")
                    .help("add `\"`, or write `\\\"` to match a quote"));
            }
            bytes.extend(self.character()?);
        }
        Ok(bytes)
    }

    fn group(&mut self, out: &mut Tokens) -> Fallible<()> {
        let start = self.take(1).start;
        out.push(Token::Open, self.since(start));
        self.group_flags(out)?;
        self.count_size(start)
    }

    /// The `?i:` that may follow a `(`.
    fn group_flags(&mut self, out: &mut Tokens) -> Fallible<()> {
        if self.eat("?") {
            let mut on = true;
            while !self.eat(":") {
                match self.peek().map(|c| c.to_ascii_lowercase()) {
                    Some('-') if on => on = false,
                    Some('i') => out.flags.caseless = on,
                    Some('s') => out.flags.dot_all = on,
                    Some('x') => out.flags.spaced = on,
                    _ => return Err(self.unexpected("`i`, `s`, `x`, `-` or `:`")),
                }
                self.at += 1;
            }
        }
        Ok(())
    }

    /// Reads a definition in the parentheses that flex gives it, so `?i:if` is `(?i:if)`.
    pub fn parenthesised(&mut self, out: &mut Tokens, span: Span) -> Fallible<()> {
        out.push(Token::Open, span);
        self.group_flags(out)?;
        self.tokens(out, false)?;
        out.push(Token::Close, span);
        Ok(())
    }

    /// `{n}`, `{n,}` or `{n,m}`.
    fn count(&mut self, out: &mut Tokens) -> Fallible<Token> {
        let opener = self.take(1);
        let number = |reader: &mut Self| {
            let digits = reader.take_while(|c| c.is_ascii_digit());
            (!digits.is_empty()).then(|| digits.parse().unwrap_or(usize::MAX))
        };
        let Some(min) = number(self) else {
            let error = self.unexpected("a count, or a definition's name and `}`");
            return Err(error.help("to match `{`, write `\"{\"`; a blank goes before an action"));
        };
        let max = if self.eat(",") { number(self) } else { Some(min) };
        if !self.eat("}") {
            return Err(self.unexpected("`}`"));
        }
        if let Some(max) = max.filter(|&max| max < min) {
            let message = format!("at least {min} and at most {max} is impossible");
            return Err(Diagnostic::error("reversed-count", message).at(self.since(opener.start)));
        }
        if self.lex_compat || self.posix_compat {
            let first = out.tokens.get(out.sequence).map_or(opener, |(_, span)| *span);
            self.size += out.tokens.len() - out.sequence;
            out.tokens.insert(out.sequence, (Token::Open, first));
            out.tokens.push((Token::Close, out.splice.unwrap_or(opener)));
        }
        Ok(Token::Repeat(min, max))
    }

    /// The name in the `{NAME}` that is next.
    pub fn used_name(&self) -> Option<&'a str> {
        let inside = self.rest().strip_prefix('{')?;
        Some(name(inside)).filter(|name| !name.is_empty() && inside[name.len()..].starts_with('}'))
    }

    fn definition_use(&mut self, out: &mut Tokens, is_last: bool) -> Fallible<()> {
        let name = self.used_name().unwrap_or_default();
        let span = self.take(name.len() + 2);
        self.count_size(span.start)?;
        let is_last = self.ends_pattern(0, is_last);
        let text = self.slice(self.definition_text(name, span)?);
        let ends_context = is_last && out.in_context && !out.flags.spaced;
        let must_be_bare = self.lex_compat || text.starts_with('^') || text.ends_with('$');
        let is_bare = must_be_bare || ends_context;
        let has_own_flags = out.flags != self.no_tokens().flags;
        if !is_bare && !has_own_flags {
            self.define(name, span)?;
            out.push(Token::Macro(name.into()), span);
            return Ok(());
        }

        let (first, outer) = (out.tokens.len(), out.splice);
        out.splice = outer.or(Some(span));
        self.in_definition(name, span, |reader| match is_bare {
            true => reader.tokens(out, is_last),
            false => reader.parenthesised(out, span),
        })?;
        if is_bare && !must_be_bare && self.is_as_macro(name, span, &out.tokens, first) {
            out.tokens.truncate(first);
            out.push(Token::Macro(name.into()), span);
        }
        out.splice = outer;
        Ok(())
    }

    /// Whether the tokens from `first` on, which end a trailing context, are those of the macro
    /// `name`, and mean the same without parentheses.
    fn is_as_macro(
        &mut self,
        name: &'a str,
        span: Span,
        all: &[(Token, Span)],
        first: usize,
    ) -> bool {
        let spliced = || all[first..].iter().map(|(token, _)| token);
        let is_alone = matches!(all[..first], [.., (Token::Context, _)]);
        (is_alone || !spliced().any(|token| *token == Token::Or))
            && self.define(name, span).is_ok_and(|parsed| parsed.tokens.iter().eq(spliced()))
    }
}

fn operator(c: char, dot_all: bool) -> Token {
    match c {
        ')' => Token::Close,
        '|' => Token::Or,
        '*' => Token::Repeat(0, None),
        '+' => Token::Repeat(1, None),
        '?' => Token::Repeat(0, Some(1)),
        '/' => Token::Context,
        _ => {
            let ranges = if dot_all { vec![] } else { vec![(b'\n', b'\n')] };
            Token::Class(vec![(ClassOperator::Add, Brackets { negated: true, ranges })])
        }
    }
}
