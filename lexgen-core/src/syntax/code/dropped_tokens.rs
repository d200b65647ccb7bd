//! Finds a token that a `;` throws away, as in `"a" { Token::A; }`.

use std::collections::HashSet;
use std::ops::Range;

use super::results::{branches, statements};
use crate::base::code::Code;
use crate::base::diagnostic::{Diagnostic, Sources};
use crate::base::host::Piece;
use crate::base::members::{Member, Receiver, named, result_of};
use crate::syntax::spec::Spec;

/// What the spec's own code tells of its tokens.
struct Tokens<'a> {
    /// The token type's name, without its path and arguments.
    name: &'a str,
    /// Variants, constants and functions that give a token, and need no path.
    makers: HashSet<&'a str>,
    /// Whether the first section imports every variant of a token type that it does not declare.
    imports_unseen_variants: bool,
    members: &'a [Member<'a>],
}

pub(super) fn find(spec: &Spec, sources: &Sources, members: &[Member]) -> Vec<Diagnostic> {
    let tokens = Tokens::new(spec, sources, members);
    let mut found = Vec::new();
    for &span in spec.host.actions.iter().chain(&spec.host.eof_value) {
        let code = Code::new(sources.text(span));
        let blocks = code.all().filter(|&at| code.word(at) == "{").map(|at| code.inside(at));
        for block in blocks.chain([code.all()]) {
            let statements = statements(&code, block);
            let count = statements.len();
            for (index, (words, is_closed)) in statements.into_iter().enumerate() {
                let is_token = |words| tokens.is_token(&code, words, index + 1 == count);
                if is_closed && branches(&code, words.clone()).into_iter().any(is_token) {
                    let semicolon = span.part(code.ranges[words.end].clone());
                    let warning =
                        Diagnostic::warning("dropped-token", "this `;` throws a token away")
                            .at(semicolon)
                            .label(span.part(code.bytes(words)), "the token")
                            .help("remove the `;` to yield the token, or write `return` before it");
                    found.push(warning);
                }
            }
        }
    }
    found
}

impl<'a> Tokens<'a> {
    fn new(spec: &Spec, sources: &'a Sources, members: &'a [Member<'a>]) -> Self {
        let default = if spec.host.int_tokens { "i32" } else { "Token" };
        let written = spec.host.token_type.map_or(default, |span| sources.text(span));
        let path = written.split('<').next().unwrap_or_default();
        let name = path.rsplit([':', ' ', '&']).find(|part| !part.is_empty()).unwrap_or_default();
        let code = Code::new(sources.text(spec.host.prelude));
        let (mut makers, mut is_declared, mut has_glob) = (HashSet::new(), false, false);
        for item in code.items(code.all()) {
            let at = code.name_of(&item);
            match code.word(item.keyword) {
                "enum" if code.word(at) == name => {
                    is_declared = true;
                    let variants = code.body_of(&item).map_or(0..0, |body| code.inside(body));
                    let words = code.outermost(variants).map(|at| code.word(at));
                    makers.extend(words.filter(|word| word.starts_with(char::is_alphabetic)));
                }
                "fn" if result_of(&code, &item) == name => _ = makers.insert(code.word(at)),
                "const" if code.word(at + 2) == name => _ = makers.insert(code.word(at)),
                "use" => {
                    let path = item.words.clone().find(|&at| code.has_at(at, &[name, ":", ":"]));
                    let imported = &code.words[path.map_or(0..0, |at| at + 3..item.words.end)];
                    has_glob |= imported.contains(&"*");
                    makers.extend(
                        imported.iter().filter(|word| word.starts_with(char::is_uppercase)),
                    );
                }
                _ => {}
            }
        }
        Self { name, makers, imports_unseen_variants: has_glob && !is_declared, members }
    }

    /// `is_last` if no statement follows. Any other call of a function may be made for its effects.
    fn is_token(&self, code: &Code, words: Range<usize>, is_last: bool) -> bool {
        let outer: Vec<&str> = code.outermost(words.clone()).map(|at| code.word(at)).collect();
        let is_capital = |word: &str| word.starts_with(char::is_uppercase);
        let (path, is_called) = match outer[..] {
            [_] | ["-" | "b", _] if is_literal(code, words.end - 1) => return self.name != "()",
            ["(" | "["] if self.name.starts_with(outer[0]) => return words.len() > 2,
            ["self", ".", "text", "("] => return matches!(self.name, "str" | "[u8]"),
            ["self", ".", "text", "(", ".", "to_string" | "to_owned" | "into", "("] => {
                return self.name == "String";
            }
            ["self", ".", "text", "(", ".", "parse", ":", ":", "<", parsed, ">", ..] => {
                return parsed == self.name && is_last;
            }
            ["self", ".", method, "("] => {
                return named(self.members, method).is_some_and(|it| {
                    it.result == self.name && (is_last || it.receiver == Receiver::Shared)
                });
            }
            [ref path @ .., "(" | "{"] => (path, true),
            ref path => (path, false),
        };
        let is_path = path.iter().step_by(3).all(|word| word.starts_with(char::is_alphabetic))
            && path.split(|word| *word == ":").all(|part| part.len() <= 1);
        match *path {
            _ if !is_path => false,
            [.., owner, ":", ":", last] if owner == self.name => {
                is_capital(last) || last == "new" || last.starts_with("from")
            }
            [.., last] if last == self.name => true,
            [.., ":", last] => is_capital(last) && !is_called,
            ["Some"] => self.name == "Option",
            [name] if is_capital(name) => {
                self.makers.contains(name) || self.imports_unseen_variants
            }
            [name] => is_last && self.makers.contains(name),
            _ => false,
        }
    }
}

fn is_literal(code: &Code, at: usize) -> bool {
    code.pieces[at] == Piece::Literal
        || code.word(at).starts_with(|c: char| c.is_ascii_digit())
        || matches!(code.word(at), "true" | "false")
}
