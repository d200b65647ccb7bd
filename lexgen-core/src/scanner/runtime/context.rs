//! Where a match ends when both it and its trailing context vary in length.
//!
//! Take the rule `[ab]+ / b+ c` and the input `abbc`. The scanner's DFA matches all four
//! characters, but does not know where the *head* `[ab]+` ends and the *tail* `b+ c` begins. So the
//! match is read again, with one DFA for each part. Wherever the head's DFA accepts, a *guess*
//! starts in the tail's DFA, and remembers that place.
//!
//! | After  | Guesses, the latest first                                                 |
//! |--------|---------------------------------------------------------------------------|
//! | `a`    | 1 (at the tail's start)                                                   |
//! | `ab`   | 2 (at the start), 1 (in `b+`)                                             |
//! | `abb`  | 3 (at the start), 2 (in `b+`). Guess 1 is in the same state, and is dropped. |
//! | `abbc` | 2 (accepting). Guess 3 has died.                                          |
//!
//! The token is `ab`. There is at most one guess for each state, so this takes linear time.

use super::core::mem;
use super::tables::{DEAD, Tables};

/// The split, if it is plain to see. `tail` has a bit for each ASCII character that the context
/// can hold, and none of those can end the head.
#[inline(always)]
pub fn split_before(tail: u128, input: &[u8], start: usize, mut end: usize) -> Option<usize> {
    while end > start {
        let byte = input[end - 1];
        if byte >= 0x80 {
            return None;
        }
        if tail >> byte & 1 == 0 {
            break;
        }
        end -= 1;
    }
    Some(end)
}

/// The last offset that splits `input[start..]` into a match of the DFA at `head` and one of the
/// DFA at `tail`, of those where the second accepts with its lowest number. `guesses` has room for
/// each state of the second, and one more. `at_end` says that `<<EOF>>` follows `input`.
#[inline(never)]
pub fn split(
    tables: &impl Tables,
    (mut head, tail): (usize, usize),
    input: &[u8],
    start: usize,
    at_end: bool,
    guesses: &mut [(usize, usize)],
) -> usize {
    // Each guess is a state of the tail's DFA and the split that led to it, the latest first.
    let (mut at, mut len) = (start, 0);
    loop {
        if tables.rule(head) != 0 {
            guesses.copy_within(..len, 1);
            guesses[0] = (tail, at);
            len += 1;
        }
        let Some((class, width)) = tables.class_at(input, at) else { break };
        at += width;
        head = tables.step(head, class);
        for index in 0..mem::take(&mut len) {
            let state = tables.step(guesses[index].0, class);
            if state != DEAD && guesses[..len].iter().all(|guess| guess.0 != state) {
                guesses[len] = (state, guesses[index].1);
                len += 1;
            }
        }
    }
    let rank = |state| if at_end { tables.rule_at_end(state) } else { tables.rule(state) };
    let fitting = guesses[..len].iter().filter(|guess| rank(guess.0) != 0);
    fitting.min_by_key(|guess| rank(guess.0)).map_or(at, |guess| guess.1)
}
