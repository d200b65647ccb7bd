//! The tokens of one spec in a difference's input, by the interpreter's scan. They include every
//! empty match and `<<EOF>>`, since those may be all that differs.

use std::collections::HashSet;

use super::Token;
use super::position::{Line, Position};
use crate::base::ids::RuleId;
use crate::tools::interpret::{Interpreter, Scan};

/// `follows_moves` says whether actions may move their matches.
pub(super) fn tokens(
    interpreter: &Interpreter<'_>,
    position: &Position,
    input: &[u8],
    follows_moves: bool,
) -> Vec<Token> {
    let (spec, rules) = (interpreter.compiled, &interpreter.compiled.automata.rules);
    // A letter in front of the input puts its start inside a line.
    let lead: &[u8] = if position.line == Line::Inside { b"x" } else { b"" };
    let mark = "\u{feff}".as_bytes();
    let skips_mark = !rules.bytes && !spec.settings.keep_bom && input.starts_with(mark);
    let (whole, at) =
        ([lead, input].concat(), lead.len() + if skips_mark { mark.len() } else { 0 });
    let token = |rule: Option<RuleId>, start: usize, end: usize| {
        let action =
            rule.map(|rule| spec.sources.text(spec.host.actions[rules.rules[rule].action]));
        let span = start - lead.len()..end - lead.len();
        Token { rule: rule.map(RuleId::number), action: action.unwrap_or("").into(), span }
    };

    let mut scan = Scan::new(interpreter, &whole, at, position.state);
    let (mut tokens, mut visited) = (Vec::new(), HashSet::new());
    while !scan.is_finished {
        // A scan that comes back to a place, in the same state, would go round for ever.
        let rule = if visited.insert((scan.span().end, scan.state)) {
            let Some(rule) = scan.find() else {
                let last = rules.eof_rules()[scan.state];
                tokens.extend(last.map(|rule| token(Some(rule), whole.len(), whole.len())));
                break;
            };
            rule
        } else {
            scan.step_over();
            None
        };
        if let Some(rule) = rule {
            scan.change_state(rule);
            if follows_moves {
                scan.move_match(rule);
            }
        }
        tokens.push(token(rule, scan.span().start, scan.span().end));
    }
    tokens
}
