//! What can be told of an action without running it, in Rust, Java or C.

use std::collections::HashMap;

use super::flex;
use crate::Compiled;
use crate::base::diagnostic::{Diagnostic, Severity, Sources, Span};
use crate::base::host::{self, Piece};
use crate::base::settings::Dialect;

const STATE_CALLS: &[&str] =
    &["begin", "yybegin", "push_state", "pop_state", "BEGIN", "yy_push_state", "yy_pop_state"];

/// The scanner's methods that change the match, or where the next one starts.
const MOVES: &[&str] = &["pushback", "more", "bump", "finish", "set_start"];

/// The same in JFlex and flex.
const YY_MOVES: &[&str] = &["yypushback", "yyless", "yymore", "yyclose", "yyterminate"];

/// A change to a lexical state, by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    Begin(usize),
    Push(usize),
    Pop,
}

impl Change {
    pub fn apply(self, state: &mut usize, stack: &mut Vec<usize>) {
        *state = match self {
            Self::Begin(next) => next,
            Self::Push(next) => {
                stack.push(*state);
                next
            }
            Self::Pop => stack.pop().unwrap_or(0),
        };
    }
}

/// A change to the match, or to what follows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Pushback(Amount),
    /// flex's `yyless`: gives back all but this many characters.
    Keep(Amount),
    Bump(Amount),
    More,
    Finish,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Amount {
    Number(usize),
    /// The match's length in bytes, less this.
    BytesLess(usize),
    CharactersLess(usize),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Effects {
    /// The changes and the moves that are sure to happen, in order.
    pub changes: Vec<Change>,
    pub moves: Vec<Move>,
    /// The name of the first call that matters and is not among them.
    pub unfollowed: Option<Span>,
}

impl Effects {
    /// The note for `rule`, if it needs one.
    pub(super) fn doubt(&self, rule: usize, compiled: &Compiled) -> Option<Diagnostic> {
        let call = self.unfollowed?;
        let name = compiled.sources.text(call);
        let why = match name {
            "set_start" => "only a generated scanner moves the start of its match",
            "REJECT" => "the match is shown as though the rule had kept it",
            "unput" | "input" | "yyinput" => "scanning goes on as though the input were untouched",
            _ if ![STATE_CALLS, MOVES, YY_MOVES].concat().contains(&name) => {
                "a macro's definition is not followed"
            }
            _ if STATE_CALLS.contains(&name) => {
                "a change is followed only if it is a plain statement that names its state"
            }
            _ => {
                "a call is followed only if it is a plain statement, and any argument is a number or the match's length less a number"
            }
        };
        let message = format!("cannot tell what `{name}` does in rule {}", rule + 1);
        let note = Diagnostic::new(Severity::Note, "not-followed", message).label(call, "ignored");
        Some(note.note(why).help(match compiled.settings.dialect {
            Dialect::Flex => {
                "port the file with `lexgen import`; then `lexgen run --compile` runs its actions"
            }
            Dialect::JFlex => "`lexgen run --compile` builds the scanner and runs actions in Rust",
        }))
    }
}

/// What each action does, with the `%before{` that runs ahead of it.
pub(crate) fn of_actions(compiled: &Compiled) -> Vec<Effects> {
    let Compiled { host, sources, settings, .. } = compiled;
    let own_methods = host.items.iter().flat_map(|&items| {
        let words = words(sources.text(items));
        Vec::from_iter(words.windows(2).filter(|pair| pair[0].0 == "fn").map(|pair| pair[1].0))
    });
    let mut states: HashMap<_, _> = compiled.states().zip(0..).collect();
    let opaque = (settings.dialect == Dialect::Flex).then(|| {
        states.extend([("INITIAL", 0), ("0", 0)]);
        flex::opaque_names(sources, |word| STATE_CALLS.contains(&word) || YY_MOVES.contains(&word))
    });
    let reader = Reader { sources, states, own_methods: own_methods.collect(), opaque };
    let before =
        host.before.iter().fold(Effects::default(), |all, &code| reader.read(code, 0, all));
    host.actions.iter().map(|&action| reader.read(action, 1, before.clone())).collect()
}

/// The pieces of `code` other than comments, each with its offset.
fn words(code: &str) -> Vec<(&str, usize)> {
    let nests = host::pieces(code, true).all(|(piece, _)| piece != Piece::Unclosed);
    let pieces = host::pieces(code, nests).filter(|(piece, _)| *piece != Piece::Comment);
    pieces.map(|(_, range)| (&code[range.clone()], range.start)).collect()
}

struct Reader<'a> {
    sources: &'a Sources,
    states: HashMap<&'a str, usize>,
    /// The methods that the spec defines, which are called in place of the scanner's.
    own_methods: Vec<&'a str>,
    /// In a flex file, the names that do what cannot be followed.
    opaque: Option<Vec<String>>,
}

impl Reader<'_> {
    /// Adds to `effects` what `code` does. Its own statements stand inside `braces` braces.
    fn read(&self, code: Span, braces: usize, mut effects: Effects) -> Effects {
        let (words, braces) = match (words(self.sources.text(code)), &self.opaque) {
            (words, Some(_)) => (flex::plain_words(&words), 0),
            (words, None) => (words, braces),
        };
        let (words, offsets): (Vec<_>, Vec<_>) = words.into_iter().unzip();
        let (mut depth, mut may_have_left) = (0_usize, false);
        for (index, &word) in words.iter().enumerate() {
            match word {
                "{" | "(" | "[" => depth += 1,
                "}" | ")" | "]" => depth = depth.saturating_sub(1),
                "return" | "throw" => may_have_left = true,
                "break" | "goto" if self.opaque.is_some() => may_have_left = true,
                _ => {}
            }
            let is_used = word != "input" || words.get(index + 1) == Some(&"(");
            if is_used && self.opaque.iter().flatten().any(|name| name == word) {
                effects
                    .unfollowed
                    .get_or_insert(code.part(offsets[index]..offsets[index] + word.len()));
                may_have_left |= word == "REJECT";
                continue;
            }
            let ["(", rest @ ..] = &words[index + 1..] else { continue };
            let (before, on_self) = match &words[..index] {
                [before @ .., receiver @ ("self" | "this"), "."] => (before, *receiver == "self"),
                [.., "."] => continue,
                before => (before, false),
            };
            // In Java and C, a function called `finish` or `more` is the user's own.
            let moves = YY_MOVES.contains(&word) || on_self && MOVES.contains(&word);
            if !moves && !STATE_CALLS.contains(&word) || self.own_methods.contains(&word) {
                continue;
            }
            let is_plain =
                depth == braces && !may_have_left && matches!(before, [] | [.., "{" | "}" | ";"]);
            let argument = argument_of_statement(rest).filter(|_| is_plain);
            if let Some(change) = argument.and_then(|argument| self.change(word, argument)) {
                effects.changes.push(change);
            } else if let Some(step) = argument.and_then(|argument| movement(word, argument)) {
                effects.moves.push(step);
                if word == "yyterminate" {
                    // It returns.
                    break;
                }
            } else {
                effects
                    .unfollowed
                    .get_or_insert(code.part(offsets[index]..offsets[index] + word.len()));
                may_have_left |= word == "yyterminate";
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

/// What stands between a call's parentheses, if the statement ends with it. `rest` follows the `(`.
fn argument_of_statement<'a, 'w>(rest: &'a [&'w str]) -> Option<&'a [&'w str]> {
    let end = rest.iter().position(|word| matches!(*word, ";" | "{" | "}")).unwrap_or(rest.len());
    rest[..end].strip_suffix(&[")"])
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
