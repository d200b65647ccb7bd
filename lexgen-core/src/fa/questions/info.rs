//! The facts that an exercise asks about one language.

use super::words::first_words;
use crate::fa::Fallible;
use crate::fa::algebra::{self, Facts};
use crate::fa::automaton::{Automaton, Dfa};
use crate::fa::context::Context;
use crate::fa::language::Form;

/// Facts about a language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Info {
    /// The alphabet, for people: `{a, b}`, or a class if it is large.
    pub alphabet: String,
    /// Whether it has no word.
    pub empty: bool,
    /// Whether ε is its one word.
    pub only_epsilon: bool,
    /// Whether it has ε.
    pub nullable: bool,
    /// Whether it has finitely many words.
    pub finite: bool,
    /// The states of its minimal DFA, not counting a dead state other than the start.
    pub minimal_states: usize,
    /// Its first words, by length and then by code point.
    pub words: Vec<String>,
    /// Facts about the automaton, if the language is held as one.
    pub shape: Option<Shape>,
}

/// Facts about an automaton that its language does not decide.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shape {
    /// The number of states.
    pub states: usize,
    /// Whether it has one initial state, no choice of moves on a letter, and only edges that read
    /// one letter.
    pub deterministic: bool,
    /// Whether each state has a move on each letter.
    pub complete: bool,
    /// Whether it is the minimal DFA: the complete one, or the one with no dead state.
    pub minimal: bool,
}

/// `has_long_label` says that the automaton was drawn with an edge that reads several letters.
pub(crate) fn info(
    cx: &Context,
    form: &Form,
    has_long_label: bool,
    words: usize,
) -> Fallible<Info> {
    let dfa = form.to_minimal(cx)?;
    let live = cx.quietly(|| dfa.to_automaton(cx).without_dead(cx));
    let (facts, shape) = match form {
        Form::Pattern(term) if !term.has_complement() => {
            cx.heading("Facts about each part of the pattern");
            (algebra::facts(cx, term), None)
        }
        Form::Pattern(_) => (None, None),
        Form::Automaton(automaton) => {
            let deterministic = automaton.is_deterministic() && !has_long_label;
            (None, Some(shape(cx, automaton, deterministic, &dfa, &live)))
        }
    };
    let Facts { empty, has_letters, finite } = facts.unwrap_or_else(|| Facts {
        empty: live.accepting().is_empty(),
        has_letters: live.edges().next().is_some(),
        finite: !has_cycle(&live),
    });
    Ok(Info {
        alphabet: cx.alphabet_name(),
        empty,
        only_epsilon: !empty && !has_letters,
        nullable: dfa.accepts(dfa.start),
        finite,
        minimal_states: live.len(),
        words: first_words(cx, &dfa, words)?,
        shape,
    })
}

fn shape(
    cx: &Context,
    automaton: &Automaton,
    deterministic: bool,
    minimal: &Dfa,
    live: &Automaton,
) -> Shape {
    let complete = automaton.is_complete(cx);
    let fewest = if complete { minimal.len() } else { live.len() };
    let states = automaton.len();
    Shape { states, deterministic, complete, minimal: deterministic && states == fewest }
}

/// Takes away states that no edge enters for as long as there are any. A cycle is what stays.
fn has_cycle(automaton: &Automaton) -> bool {
    let mut entering = vec![0; automaton.len()];
    automaton.edges().for_each(|(_, edge)| entering[edge.to] += 1);
    let mut free = Vec::from_iter((0..automaton.len()).filter(|&state| entering[state] == 0));
    while let Some(state) = free.pop() {
        for edge in &automaton.states[state].edges {
            entering[edge.to] -= 1;
            free.extend((entering[edge.to] == 0).then_some(edge.to));
        }
    }
    entering.iter().any(|&count| count > 0)
}
