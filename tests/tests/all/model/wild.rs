//! Lexers that use the whole language on a few characters.

use fastrand::Rng;

use super::lexer::{Action, Effect, Lexer, Rule};
use super::pattern::Pattern;
use super::{one_in, pick};

const TEXT: &str = "abcAksS  \n\r\0\x7f\x0b\u{85}\u{80}éÉяſ\u{212a}σΣ\u{2028}\u{feff}€😀\u{10ffff}";
const BYTES: &str = "abcAksS  \n\r\0\x7f\x0b\u{85}\u{80}éÉÿÂ";

/// A lexer with no rules yet.
pub(super) fn frame(rng: &mut Rng) -> Lexer {
    Lexer {
        exclusive: (0..pick(rng, &[0, 0, 1, 2, 3])).map(|_| rng.bool()).collect(),
        caseless: one_in(rng, 3),
        bytes: one_in(rng, 5),
        keeps_mark: one_in(rng, 8),
        unicode_newlines: one_in(rng, 4),
        ..Lexer::default()
    }
}

pub(super) fn some_states(rng: &mut Rng, count: usize) -> Vec<usize> {
    (0..count).filter(|_| rng.bool()).collect()
}

pub(super) fn change_of_state(rng: &mut Rng, count: usize) -> Effect {
    let state = rng.usize(..count);
    pick(rng, &[Effect::Begin(state), Effect::Begin(state), Effect::Push(state), Effect::Pop])
}

pub fn wild(rng: &mut Rng) -> Lexer {
    let mut lexer = frame(rng);
    let pool: Vec<char> = if lexer.bytes { BYTES } else { TEXT }.chars().collect();
    lexer.alphabet = vec!['a', 'b', pick(rng, &[' ', '\n'])];
    lexer.alphabet.extend((0..rng.usize(..5)).map(|_| pick(rng, &pool)));
    // Together, empty matches and moves could keep a scanner in one place.
    let moves =
        pick(rng, &[&[][..], &[], &[Effect::Pushback(1), Effect::Bump(2)], &[Effect::More]]);
    for index in 1..=rng.usize(1..=7) {
        let depth = rng.usize(..=3);
        let mut head = pattern(rng, &lexer.alphabet, depth);
        if head.matches_empty() && (!moves.is_empty() || !one_in(rng, 3)) {
            head = pattern(rng, &lexer.alphabet, 0).then(head);
        }
        let token = pick(rng, &[None, Some(index), Some(index), Some(index), Some(1)]);
        let mut rule =
            Rule::new(head, Action { token, computed: one_in(rng, 4), ..Action::default() });
        rule.at_line_start = one_in(rng, 8);
        if one_in(rng, 4) {
            rule.tail = Some(if one_in(rng, 4) {
                Pattern::LineEnd
            } else {
                pattern(rng, &lexer.alphabet, 2)
            });
        }
        if one_in(rng, 3) {
            rule.states = some_states(rng, lexer.states());
        }
        if rule.head.matches_empty() {
            keep_moving(rng, &mut rule, lexer.states());
        } else if lexer.states() > 1 && rng.bool() {
            rule.action.effect = Some(change_of_state(rng, lexer.states()));
        } else if !moves.is_empty() && one_in(rng, 3) {
            rule.action.effect = Some(pick(rng, moves));
        }
        lexer.rules.push(rule);
    }
    lexer.alphabet.push(pick(rng, &pool));
    let (ends, cases) = (rng.bool(), rng.bool());
    for rule in &mut lexer.rules {
        if ends && rng.bool() {
            rule.tail = Some(context_with_end(rng, &lexer.alphabet));
        }
        if cases {
            set_cases(rng, &mut rule.head);
        }
    }
    lexer
}

fn context_with_end(rng: &mut Rng, alphabet: &[char]) -> Pattern {
    let mut choices: Vec<_> =
        (0..rng.usize(..3)).map(|depth| pattern(rng, alphabet, depth)).collect();
    choices.insert(rng.usize(..=choices.len()), Pattern::EndOfInput);
    let last = Pattern::Choice(choices);
    if one_in(rng, 3) { pattern(rng, alphabet, 1).then(last) } else { last }
}

/// Puts some parts of `pattern` in `(?i: )` or `(?-i: )`.
fn set_cases(rng: &mut Rng, pattern: &mut Pattern) {
    match pattern {
        Pattern::Sequence(parts) | Pattern::Choice(parts) => {
            parts.iter_mut().for_each(|part| set_cases(rng, part));
        }
        Pattern::Repeat(inner, ..) | Pattern::Not(inner) | Pattern::UpTo(inner) => {
            set_cases(rng, inner)
        }
        _ => {}
    }
    if one_in(rng, 3) {
        *pattern = Pattern::Case(!one_in(rng, 3), pattern.clone().into());
    }
}

/// An empty match must go to a later state, or take a character.
fn keep_moving(rng: &mut Rng, rule: &mut Rule, states: usize) {
    if states > 1 && rng.bool() {
        let next = rng.usize(1..states);
        (rule.states, rule.action.effect) = (vec![rng.usize(..next)], Some(Effect::Begin(next)));
    } else {
        rule.action.rejects_empty = true;
    }
}

pub(super) fn pattern(rng: &mut Rng, alphabet: &[char], depth: usize) -> Pattern {
    let Some(depth) = depth.checked_sub(1) else { return atom(rng, alphabet) };
    let (kind, count, min) = (rng.u32(..16), rng.usize(2..=3), rng.usize(..3));
    let mut part = || {
        let depth = if rng.bool() { depth } else { rng.usize(..=depth) };
        pattern(rng, alphabet, depth)
    };
    match kind {
        0..5 => Pattern::Sequence((0..count).map(|_| part()).collect()),
        5..8 => Pattern::Choice((0..count).map(|_| part()).collect()),
        8..10 => part().at_least(1),
        10 => part().at_least(min),
        11 => part().at_least(0).then(part()),
        12 => Pattern::Repeat(part().into(), min.min(1), Some(min + 1)),
        13 => Pattern::Not(Pattern::Not(part().into()).or(part()).into()),
        14 => Pattern::Not(part().into()),
        _ => Pattern::UpTo(part().into()),
    }
}

fn atom(rng: &mut Rng, alphabet: &[char]) -> Pattern {
    let (kind, count) = (rng.u32(..16), rng.usize(1..=3));
    let range = |_| {
        let [a, b] = [pick(rng, alphabet), pick(rng, alphabet)];
        if one_in(rng, 4) { (a.min(b), a.max(b)) } else { (a, a) }
    };
    match kind {
        0..7 => Pattern::Class { ranges: (0..count).map(range).collect(), negated: kind < 2 },
        7 => Pattern::Dot,
        8 => pick(rng, &[Pattern::LineEnd, Pattern::class("^")]),
        9..12 => Pattern::Text(pick(rng, alphabet).into()),
        _ => Pattern::Text((0..count).map(|_| pick(rng, alphabet)).collect()),
    }
}
