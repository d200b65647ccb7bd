//! Rust in a spec that loses tokens without a word, or that rustc would refuse for a cause that
//! it cannot name. The code may be Java or C too, so only its outline is read.

use std::collections::HashSet;
use std::ops::Range;

use super::results::{results, statements};
use super::{dropped_tokens, not_rust};
use crate::base::code::Code;
use crate::base::diagnostic::{Diagnostic, Sources, Span};
use crate::base::members::{Member, Receiver, members, named};
use crate::syntax::spec::Spec;

/// The methods of `Iterator` that scan to the end and take no argument.
const DRAINING: &[&str] = &["count", "last", "max", "min"];

/// The scanner's own methods that take `&mut self`.
const MUTATING: &[&str] = &["begin", "push_state", "pop_state", "pushback", "more", "bump"];

pub(crate) fn warnings(spec: &Spec, sources: &Sources) -> Vec<Diagnostic> {
    let members = members(&spec.host, sources);
    let mut found = dropped_tokens::find(spec, sources, &members);
    let outranked = members.iter().filter(|member| member.inherent && member.is_outranked());
    found.extend(outranked.map(|member| iterator_method(member.name, member.span)));
    if let Some(span) = spec.host.function
        && Receiver::of_iterator(sources.text(span)) == Receiver::Owned
    {
        found.push(iterator_method(sources.text(span), span));
    }
    let token_type = spec.host.token_type.map_or("", |span| sources.text(span));
    // A token may be a state.
    let states = spec.states.iter().filter(|_| !token_type.contains("State"));
    let states: HashSet<&str> = states.map(|state| state.name.as_str()).collect();
    for span in spec.host.blocks() {
        let block = Block { code: Code::new(sources.text(span)), span, members: &members };
        found.extend(block.draining_call());
        found.extend(block.octal_escape());
        found.extend(block.state_as_token(&states));
        if spec.settings.input.streams() && named(&members, "text").is_none() {
            found.extend(block.text_as_argument().or_else(|| block.text_kept()));
            found.extend(token_type.contains("'s").then(|| block.text_in_token()).flatten());
        }
    }
    found
}

fn iterator_method(name: &str, span: Span) -> Diagnostic {
    let message = format!("outside the spec, `lexer.{name}(..)` may call `Iterator`'s `{name}`");
    Diagnostic::warning("iterator-method", message)
        .label(span, "a scanner is an iterator, which has a method of this name")
        .note(format!("in the spec's own code, `self.{name}(..)` calls yours"))
        .help(format!("rename the method, or have callers write it as a path: `Lexer::{name}(..)`"))
}

struct Block<'a> {
    code: Code<'a>,
    span: Span,
    members: &'a [Member<'a>],
}

impl Block<'_> {
    fn place(&self, words: Range<usize>) -> Span {
        self.span.part(self.code.bytes(words))
    }

    /// Where each `self.NAME(` starts, with its name.
    fn calls(&self) -> impl Iterator<Item = (usize, &str)> {
        let code = &self.code;
        let is_call = |&at: &usize| code.has_at(at, &["self", "."]) && code.word(at + 3) == "(";
        code.all().filter(is_call).map(|at| (at, code.word(at + 2)))
    }

    fn draining_call(&self) -> Option<Diagnostic> {
        let (at, name) = self.calls().find(|&(at, name)| {
            DRAINING.contains(&name)
                && self.code.word(at + 4) == ")"
                && named(self.members, name).is_none()
        })?;
        let message =
            format!("this is `Iterator`'s `{name}`, which scans all the rest of the input");
        let help = format!(
            "for a field, write `self.{name}`; for a method outside the spec, `Self::{name}(self)`"
        );
        Some(Diagnostic::warning("iterator-method", message).at(self.place(at..at + 5)).help(help))
    }

    /// Rust reads `"\033"` as a NUL and two digits.
    fn octal_escape(&self) -> Option<Diagnostic> {
        let is_rust = self.code.words.iter().any(|word| matches!(*word, "self" | "let" | "!"))
            || !self.code.words.contains(&";");
        let (at, (digits, value)) = not_rust::escapes(&self.code)
            .filter(|(_, rest)| is_rust && rest.starts_with('0') && rest.ends_with('"'))
            .map(|(at, rest)| (at, not_rust::octal(rest)))
            .find(|(_, (digits, _))| digits.len() == 3)?;
        let message = format!(r"in Rust, `\{digits}` is a NUL and two digits");
        let warning = Diagnostic::warning("unknown-escape", message).at(self.span.part(at..at + 4));
        Some(warning.help(format!(r"for the octal escape of C and Java, write `\x{value:02X}`")))
    }

    fn state_as_token(&self, states: &HashSet<&str>) -> Option<Diagnostic> {
        let code = &self.code;
        let emitted =
            self.calls().filter(|(_, name)| *name == "emit").map(|(at, _)| code.inside(at + 3));
        let words = results(code).into_iter().chain(emitted).find(|words| {
            states.contains(code.word(words.start))
                && (words.len() == 1 || matches!(code.word(words.start + 1), "(" | "{"))
        })?;
        // Java's states are numbers, and so may its tokens be.
        code.words.iter().all(|word| !word.starts_with("yy")).then_some(())?;
        let name = code.word(words.start);
        let message = format!("`{name}` is a lexical state here, and hides any token of that name");
        let warning = Diagnostic::warning("hidden-token", message);
        let help = format!("write the token's path, as in `Token::{name}`, or rename the state");
        Some(warning.at(self.place(words.start..words.start + 1)).help(help))
    }

    fn mutates(&self, method: &str) -> bool {
        let own = named(self.members, method);
        own.map_or(MUTATING.contains(&method), |member| member.receiver == Receiver::Mutable)
    }

    /// Whether `self.text()` starts at `at`, and nothing there copies or measures it.
    fn is_text(&self, at: usize) -> bool {
        self.code.has_at(at, &["self", ".", "text", "(", ")"])
            && matches!(self.code.word(at + 5), "," | ")" | ";")
    }

    /// `self.token(kind, self.text())`.
    fn text_as_argument(&self) -> Option<Diagnostic> {
        self.calls().filter(|(_, name)| self.mutates(name)).find_map(|(call, name)| {
            let text = self.code.outermost(self.code.inside(call + 3)).find(|&at| {
                self.is_text(at) && matches!(self.code.word(at - 1), "(" | ",")
            })?;
            let help = format!(
                "call `self.text()` inside `{name}`, let `{name}` take `&self`, or pass `&self.text().to_owned()`"
            );
            Some(self.borrowed(text, &format!("`{name}` cannot change the scanner meanwhile")).help(help))
        })
    }

    /// `let text = self.text(); self.begin(A); f(text)`.
    fn text_kept(&self) -> Option<Diagnostic> {
        let code = &self.code;
        let statements =
            statements(code, if code.word(0) == "{" { code.inside(0) } else { code.all() });
        let keeps =
            |at: usize| code.word(at) == "let" && code.word(at + 2) == "=" && self.is_text(at + 3);
        let index = statements.iter().position(|(words, _)| keeps(words.start))?;
        let binding = statements[index].0.start;
        let (call, _) = statements[index..].iter().find(|(words, _)| {
            code.has_at(words.start, &["self", ".", code.word(words.start + 2), "("])
                && self.mutates(code.word(words.start + 2))
        })?;
        let later =
            (call.end..code.words.len()).find(|&at| code.word(at) == code.word(binding + 1));
        later.filter(|&at| !matches!(code.word(at - 1), "let" | "mut" | "." | "|"))?;
        let why = format!("`{}` cannot change the scanner meanwhile", code.word(call.start + 2));
        let help = "call `self.text()` after the change, or keep `self.text().to_owned()`";
        Some(self.borrowed(binding + 3, &why).help(help))
    }

    /// `Token::Name(self.text())`.
    fn text_in_token(&self) -> Option<Diagnostic> {
        let code = &self.code;
        let text = results(code).into_iter().find_map(|words| {
            let text = words.end.checked_sub(if words.len() == 5 { 5 } else { 6 })?;
            let is_wrapped = || {
                code.word(text - 1) == "("
                    && code.word(text.wrapping_sub(2)).starts_with(char::is_uppercase)
            };
            (text >= words.start
                && code.has_at(text, &["self", ".", "text", "(", ")"])
                && (text == words.start || is_wrapped()))
            .then_some(text)
        })?;
        let help = "let the token hold a `String`, from `self.text().to_owned()`, or scan a `&str`";
        Some(self.borrowed(text, "a token cannot keep it").help(help))
    }

    fn borrowed(&self, text: usize, consequence: &str) -> Diagnostic {
        let message = format!("a reader's text is borrowed from the scanner, so {consequence}");
        Diagnostic::warning("borrowed-text", message).at(self.place(text..text + 5))
    }
}
