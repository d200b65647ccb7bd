//! The tokens of one spec in a difference's input. Unlike the interpreter's, they include empty
//! matches and `<<EOF>>`, since those may be all that differs.

use super::position::Position;
use super::verifier::Verifier;
use super::{BYTE_ORDER_MARK, Pair, Token};

pub(super) fn tokens(
    pair: &Pair,
    verifier: &Verifier,
    mut position: Position,
    input: &[u8],
) -> Vec<Token> {
    let (spec, rules) = (verifier.spec, &verifier.spec.automata.rules);
    let mut units: Vec<(usize, u32)> = match str::from_utf8(input) {
        Ok(text) if !rules.bytes => text.char_indices().map(|(at, c)| (at, c.into())).collect(),
        _ => input.iter().map(|&byte| byte.into()).enumerate().collect(),
    };
    if !spec.settings.keep_bom && units.first().is_some_and(|unit| unit.1 == BYTE_ORDER_MARK) {
        units.remove(0);
    }
    let classes: Vec<u32> =
        units.iter().filter_map(|unit| pair.alphabet.class_of(unit.1)).collect();
    let offset = |index: usize| units.get(index).map_or(input.len(), |unit| unit.0);
    let token = |rule: Option<usize>, start: usize, end: usize| {
        let action =
            rule.map(|rule| spec.sources.text(spec.host.actions[rules.rules[rule].action]));
        Token {
            rule: rule.map(|rule| rule + 1),
            action: action.unwrap_or("").into(),
            span: offset(start)..offset(end),
        }
    };
    let (mut tokens, mut at) = (Vec::new(), 0);
    // The states that an empty match has run in here. Another would never end.
    let mut tried = Vec::new();
    while at < classes.len() {
        let (rule, length) = match tried.contains(&position.state) {
            true => (None, 1),
            false => first_token(pair, verifier, &position, &classes[at..]),
        };
        tokens.push(token(rule, at, at + length));
        tried.push(position.state);
        position.follow(verifier.actions.changes(rule));
        if length > 0 {
            at += length;
            position.line = pair.lines[classes[at - 1] as usize];
            tried.clear();
        }
    }
    tokens.extend(verifier.actions.at_end(position.state).map(|rule| token(Some(rule), at, at)));
    tokens
}

/// The rule and the length of the one claim that holds. `input` is not empty.
fn first_token(
    pair: &Pair,
    verifier: &Verifier,
    position: &Position,
    input: &[u32],
) -> (Option<usize>, usize) {
    let mut reading =
        verifier.start(position.state, position.starts_line(pair.is_line_feed(input[0])));
    for length in 0..=input.len() {
        let mut claim = verifier.mark(&reading);
        let mut rest = input[length..].iter();
        while !claim.is_settled()
            && let Some(&class) = rest.next()
        {
            claim = verifier.read_on(&claim, class);
        }
        match (claim.holds, input.get(length)) {
            (Some(rule), _) => return (rule, length),
            (None, Some(&class)) => reading = verifier.read(&reading, class),
            (None, None) => {}
        }
    }
    (None, 1)
}
