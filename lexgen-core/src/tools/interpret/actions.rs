//! Reads the [`Effects`] of an action from its text, in Rust, Java or C.
//!
//! ```text
//! { self.pushback(1); if deep { self.begin(A); } return Token::Open; }
//! ```
//!
//! `pushback(1)` is a *plain* statement: it stands in no inner block, and no `return` comes before
//! it. So it always runs, and becomes a [`Move`]. `begin(A)` is not plain. It is left out, and is
//! remembered as `unfollowed`, so that the rule's first match carries a note.

use std::collections::HashMap;

use super::calls::{Call, Calls, words};
use super::effects::{Amount, Change, Effects, Move};
use crate::Compiled;
use crate::base::diagnostic::{Sources, Span};
use crate::base::ids::{ActionId, IdVec};

/// What each action does, with the `%before{` that runs ahead of it.
pub(crate) fn effects(compiled: &Compiled) -> IdVec<ActionId, Effects> {
    let (Compiled { host, sources, .. }, calls) = (compiled, Calls::of(compiled));
    let mut states: HashMap<_, _> = compiled.states().zip(0..).collect();
    if calls.is_flex {
        states.extend([("INITIAL", 0), ("0", 0)]);
    }
    let reader = ActionReader { sources, states, calls };
    let before =
        host.before.iter().fold(Effects::default(), |all, &code| reader.read(code, 0, all));
    host.actions.map(|&action| reader.read(action, 1, before.clone()))
}

struct ActionReader<'a> {
    sources: &'a Sources,
    states: HashMap<&'a str, usize>,
    calls: Calls<'a>,
}

impl ActionReader<'_> {
    /// Adds to `effects` what `code` does. Its own statements stand inside `braces` braces.
    fn read(&self, code: Span, braces: usize, mut effects: Effects) -> Effects {
        let words = words(self.sources.text(code));
        let (words, braces) =
            if self.calls.is_flex { (as_plain_calls(&words), 0) } else { (words, braces) };
        let (words, offsets): (Vec<_>, Vec<_>) = words.into_iter().unzip();
        let (mut depth, mut may_have_left) = (0_usize, false);
        for (index, &word) in words.iter().enumerate() {
            match word {
                "{" | "(" | "[" => depth += 1,
                "}" | ")" | "]" => depth = depth.saturating_sub(1),
                "return" | "throw" => may_have_left = true,
                "break" | "continue" | "goto" if self.calls.is_flex => may_have_left = true,
                _ => {}
            }
            let Some(call) = self.calls.at(&words, index) else { continue };
            let ([before @ .., _, "."] | before) = &words[..index];
            let is_plain = call == Call::Direct
                && depth == braces
                && !may_have_left
                && matches!(before, [] | [.., "{" | "}" | ";"]);
            let argument = argument_of_statement(&words[index + 1..]).filter(|_| is_plain);
            if let Some(change) = argument.and_then(|argument| self.change(word, argument)) {
                effects.changes.push(change);
            } else if let Some(step) = argument.and_then(|argument| movement(word, argument)) {
                effects.moves.push(step);
                if word == "yyterminate" {
                    // It returns.
                    break;
                }
            } else {
                if effects.unfollowed.is_none() {
                    let name = code.part(offsets[index]..offsets[index] + word.len());
                    (effects.unfollowed, effects.is_indirect) =
                        (Some(name), call == Call::Indirect);
                }
                may_have_left |= word == "yyterminate" || word == "REJECT";
            }
        }
        effects
    }

    fn change(&self, method: &str, mut argument: &[&str]) -> Option<Change> {
        while let [_, ":", ":", after @ ..] | [_, ".", after @ ..] = argument {
            argument = after;
        }
        match (method, argument) {
            ("pop_state" | "yy_pop_state", []) => Some(Change::Pop),
            ("push_state" | "yy_push_state", [name]) => {
                self.states.get(name).copied().map(Change::Push)
            }
            ("begin" | "yybegin" | "BEGIN", [name]) => {
                self.states.get(name).copied().map(Change::Begin)
            }
            _ => None,
        }
    }
}

/// What stands between a call's parentheses, if the statement ends with it. `rest` follows its name.
fn argument_of_statement<'a, 'w>(rest: &'a [&'w str]) -> Option<&'a [&'w str]> {
    let end = rest.iter().position(|word| matches!(*word, ";" | "{" | "}")).unwrap_or(rest.len());
    rest[..end].strip_prefix(&["("])?.strip_suffix(&[")"])
}

fn movement(method: &str, argument: &[&str]) -> Option<Move> {
    match (method, argument) {
        ("more" | "yymore", []) => Some(Move::More),
        ("finish" | "yyclose" | "yyterminate", []) => Some(Move::Finish),
        ("pushback" | "yypushback", _) => amount(argument).map(Move::Pushback),
        ("yyless", _) => amount(argument).map(Move::Keep),
        ("bump", _) => amount(argument).map(Move::Bump),
        _ => None,
    }
}

fn amount(argument: &[&str]) -> Option<Amount> {
    let number = |word: &str| word.trim_end_matches("usize").replace('_', "").parse().ok();
    let (length, less) = match argument {
        [word] if word.starts_with(|c: char| c.is_ascii_digit()) => {
            return number(word).map(Amount::Number);
        }
        [length @ .., "-", less] => (length.concat(), number(less)?),
        length => (length.concat(), 0),
    };
    match length.trim_start_matches("this.") {
        "self.text().len()" | "self.span().len()" => Some(Amount::BytesLess(less)),
        "self.text().chars().count()"
        | "yylength()"
        | "yytext().length()"
        | "yyleng"
        | "strlen(yytext)" => Some(Amount::CharactersLess(less)),
        _ => None,
    }
}

/// The words of an action in C as those of a call in Rust or Java, each with its offset: without the
/// braces around all, with `BEGIN S` as `BEGIN(S)`, and without a reentrant scanner's last argument.
fn as_plain_calls<'a>(words: &[(&'a str, usize)]) -> Vec<(&'a str, usize)> {
    let mut rest = match words {
        [("{", _), inside @ .., ("}", _)] | [("{", _), inside @ .., ("}", _), (";", _)] => inside,
        _ => words,
    };
    let mut plain = Vec::new();
    loop {
        rest = match *rest {
            [] => return plain,
            [begin @ ("BEGIN", at), state, (";", _), ..] => {
                plain.extend([begin, ("(", at), state, (")", at)]);
                &rest[2..]
            }
            [(",", _), ("yyscanner", _), ..] => &rest[2..],
            [("yyscanner", _), ..] => &rest[1..],
            [word, ..] => {
                plain.push(word);
                &rest[1..]
            }
        };
    }
}
