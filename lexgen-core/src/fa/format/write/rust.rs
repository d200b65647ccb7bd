//! A DFA as a Rust function, with the transition function as one `match`.

use crate::base::diagnostic::printable;
use crate::fa::automaton::Automaton;
use crate::fa::context::Context;
use crate::fa::letters;

/// `dfa` is deterministic, and need not be complete.
pub(super) fn write(cx: &Context, dfa: &Automaton) -> String {
    let has_symbols = !cx.settings.symbols.is_empty();
    let (letter, split) =
        if has_symbols { ("&str", "split_whitespace") } else { ("char", "chars") };
    let mut arms = String::new();
    for (number, state) in dfa.states.iter().enumerate() {
        arms += &format!("        // {number} is {}\n", printable(&state.name));
        for edge in state.merged_edges() {
            let set = edge.label.unwrap_or_default();
            let patterns = if has_symbols {
                Vec::from_iter(letters::members(&set).map(|it| format!("{:?}", cx.spell(&[it]))))
            } else {
                Vec::from_iter(set.ranges().iter().map(|&(low, high)| range(low, high)))
            };
            let letters = patterns.join(" | ");
            arms += &format!("        ({number}, {letters}) => Some({}),\n", edge.to);
        }
    }
    let accepting = Vec::from_iter(dfa.accepting().iter().map(usize::to_string)).join(", ");
    let start = dfa.initial()[0];
    format!(
        "/// Whether the automaton accepts `word`.
pub fn accepts(word: &str) -> bool {{
    const ACCEPTING: &[u32] = &[{accepting}];
    let step = |state: u32, letter: {letter}| match (state, letter) {{
{arms}        _ => None,
    }};
    word.{split}().try_fold({start}, step).is_some_and(|state| ACCEPTING.contains(&state))
}}
"
    )
}

fn range(low: u32, high: u32) -> String {
    let literal = |code| format!("{:?}", char::from_u32(code).unwrap_or_default());
    if low == high { literal(low) } else { format!("{}..={}", literal(low), literal(high)) }
}
