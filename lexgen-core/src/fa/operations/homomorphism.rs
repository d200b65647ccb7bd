//! Homomorphisms, which put a word in place of each letter, and their inverses.

use std::collections::{BTreeMap, VecDeque};

use crate::Diagnostic;
use crate::base::charset::CharSet;
use crate::fa::construct::split_edges;
use crate::fa::construct::without_complements;
use crate::fa::context::Context;
use crate::fa::language::Form;
use crate::fa::pattern::Term;
use crate::fa::symbols::Symbols;
use crate::fa::{Fallible, Language, letters};

const SIGNS: [&str; 5] = ["=", "->", "→", "↦", ":"];

/// The image of each listed letter.
pub(crate) struct Homomorphism(BTreeMap<char, Vec<char>>);

impl Homomorphism {
    /// Reads `a=01,b=ε`. `->`, `→` or `:` may stand for `=`, and nothing at all for `ε`.
    pub fn parse(text: &str, symbols: &Symbols) -> Fallible<Self> {
        let error = |message: String| {
            Diagnostic::error("homomorphism", message)
                .help("give each letter its image, as in `a=01,b=1,c=ε`")
        };
        let mut images = BTreeMap::new();
        for entry in text.split(',').map(str::trim) {
            let first = entry.chars().next().map(|letter| (letter, letter.len_utf8()));
            let before_sign = |sign: &&str| {
                entry.rfind(*sign).and_then(|at| Some((symbols.letter(entry[..at].trim())?, at)))
            };
            let (letter, length) = SIGNS.iter().find_map(before_sign).or(first).unzip();
            let rest = entry[length.unwrap_or(0)..].trim_start();
            let image = SIGNS.iter().find_map(|sign| rest.strip_prefix(sign));
            let (Some(letter), Some(image)) = (letter, image.map(str::trim)) else {
                return Err(error(format!("`{entry}` is not a letter and its image")));
            };
            let image = if matches!(image, "ε" | "λ" | "\"\"") { "" } else { image };
            if image.contains(char::is_whitespace) && symbols.is_empty() {
                return Err(error(format!("the image in `{entry}` has a blank in it")));
            }
            // An image may be a word of plain letters, though the operand's words have symbols.
            let plain = || image.split_whitespace().flat_map(str::chars).collect();
            if images.insert(letter, symbols.read(image).unwrap_or_else(|_| plain())).is_some() {
                return Err(error(format!("`{}` has two images", symbols.spell([letter]))));
            }
        }
        Ok(Self(images))
    }

    /// The letters of all the images.
    pub fn images(&self) -> Vec<char> {
        self.0.values().flatten().copied().collect()
    }

    fn domain(&self) -> CharSet {
        letters::set_of(self.0.keys().copied())
    }

    /// The pattern for the image of any letter of `set`.
    fn of(&self, set: &CharSet) -> Term {
        let listed = self.0.iter().filter(|(letter, _)| set.contains((**letter).into()));
        let mut choices =
            Vec::from_iter(listed.map(|(_, image)| Term::word(image.iter().copied())));
        choices.push(Term::letters(set.difference(&self.domain())));
        Term::tidy_union(&choices)
    }

    /// Each letter of a pattern, or of an edge, gives way to its image.
    pub fn image(&self, cx: &Context, form: &Form) -> Fallible<Language> {
        let image = match form {
            Form::Pattern(term) => {
                Form::Pattern(without_complements(cx, term)?.substitute(|set| self.of(set)))
            }
            Form::Automaton(automaton) => {
                cx.heading("Homomorphism: each edge reads the image of its letter");
                automaton.show(cx);
                let mut image = automaton.clone();
                image.states.iter_mut().for_each(|state| state.edges.clear());
                let edges = VecDeque::from_iter(automaton.edges().map(|(from, edge)| {
                    let label = edge.label.as_ref().map_or_else(Term::epsilon, |set| self.of(set));
                    (from, label, edge.to)
                }));
                split_edges(cx, &mut image, edges, |it| it.add_state(format!("m{}", it.len())))?;
                Form::Automaton(image)
            }
        };
        let kept = cx.sigma.difference(&self.domain());
        super::result(cx, image, &kept.union(&letters::set_of(self.images())))
    }

    /// On a letter, a DFA goes where that letter's image led.
    pub fn preimage(&self, cx: &Context, form: &Form) -> Fallible<Language> {
        let dfa = form.to_dfa(cx)?;
        cx.heading("Inverse homomorphism: a letter leads where its image does");
        dfa.show(cx);
        cx.spend(dfa.len().saturating_mul(50 * self.0.len() + 4 * self.images().len()))?;
        let mut result = dfa.to_automaton(cx);
        for from in 0..dfa.len() {
            result.states[from].edges.clear();
            for (&letter, image) in &self.0 {
                let Some(to) = dfa.walk(cx, from, image) else { continue };
                result.add_edge(from, Some(letters::single(letter)), to);
                cx.step(|| {
                    let (from, image, to) = (dfa.name(from), cx.quote(image), dfa.name(to));
                    let letter = cx.spell(&[letter]);
                    format!("δ'({from}, {letter}) = δ({from}, {image}) = {to}")
                });
            }
        }
        super::result(cx, Form::Automaton(result), &self.domain())
    }
}
