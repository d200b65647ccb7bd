//! Tries every rule at every position.

use super::lexer::{Effect, Lexer, Rule};
use super::pattern::LINE_ENDS;
use super::subject::Subject;
use crate::harness::Token;

#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    Scanner,
    /// It does not follow a `pushback` that stands under an `if`.
    Interpreter,
}

impl Lexer {
    pub fn tokens(&self, text: &[char], audience: Audience) -> Vec<Token> {
        let mut offsets = vec![0];
        for c in text {
            offsets.push(offsets[offsets.len() - 1] + if self.bytes { 1 } else { c.len_utf8() });
        }
        let origin = usize::from(text.first() == Some(&'\u{feff}') && !self.keeps_mark);
        let mut subject = Subject::new(text, self.caseless);
        let (mut at, mut state, mut stack) = (origin, 0, Vec::new());
        let (mut tokens, mut extended) = (Vec::new(), None);
        while at < text.len() {
            let at_line_start = at == origin
                || LINE_ENDS.contains(text[at - 1]) && text[at - 1..=at] != ['\r', '\n'];
            let start = extended.take().unwrap_or(at);
            let found = self.longest(&mut subject, at, state, at_line_start);
            let Some((rule, mut end)) =
                found.filter(|(rule, end)| *end > at || !rule.action.rejects_empty)
            else {
                tokens.push([0, offsets[at], offsets[at + 1]]);
                at += 1;
                continue;
            };
            match rule.action.effect {
                Some(Effect::Begin(next)) => state = next,
                Some(Effect::Push(next)) => stack.push(std::mem::replace(&mut state, next)),
                Some(Effect::Pop) => state = stack.pop().unwrap_or(0),
                Some(Effect::Pushback(_)) if audience == Audience::Interpreter => {}
                Some(Effect::Pushback(count)) if offsets[end] - offsets[start] > 4 * count => {
                    end -= count
                }
                Some(Effect::More) => extended = Some(start),
                Some(Effect::Bump(bytes)) => {
                    end = offsets
                        .partition_point(|&offset| offset < offsets[end] + bytes)
                        .min(text.len());
                }
                Some(Effect::Pushback(_)) | None => {}
            }
            tokens.extend(rule.action.token.map(|token| [token, offsets[start], offsets[end]]));
            at = end;
        }
        tokens
    }

    fn is_active(&self, rule: &Rule, state: usize) -> bool {
        let is_inclusive = state == 0 || !self.exclusive[state - 1];
        rule.states.contains(&state) || rule.states.is_empty() && is_inclusive
    }

    /// The earliest of the rules that match most, context and all, with the end of its head.
    fn longest(
        &self,
        subject: &mut Subject<'_>,
        at: usize,
        state: usize,
        at_line_start: bool,
    ) -> Option<(&Rule, usize)> {
        let mut best: Option<(&Rule, usize, Vec<usize>)> = None;
        for rule in &self.rules {
            if !self.is_active(rule, state) || rule.at_line_start && !at_line_start {
                continue;
            }
            let heads = subject.ends(&rule.head, vec![at]);
            let ends = rule.tail.iter().fold(heads.clone(), |at, tail| subject.ends(tail, at));
            if let Some(&end) =
                ends.last().filter(|&&end| best.as_ref().is_none_or(|best| end > best.1))
            {
                best = Some((rule, end, heads));
            }
        }
        let (rule, end, heads) = best?;
        let Some(tail) = &rule.tail else { return Some((rule, end)) };
        // Of a choice of fixed lengths the last that fits wins, and otherwise the longest head.
        let mut splits: Vec<_> = match tail.fixed_choices() {
            Some(choices) => choices
                .iter()
                .filter_map(|&(tail, len)| Some((end.checked_sub(len)?, tail)))
                .collect(),
            None => heads.iter().map(|&head| (head, tail)).collect(),
        };
        splits.retain(|&(head, tail)| {
            heads.contains(&head) && subject.ends(tail, vec![head]).contains(&end)
        });
        Some((rule, splits.last().unwrap().0))
    }
}
