//! An automaton as it is being read, whatever the format: its edges still hold patterns.

use std::collections::{HashMap, VecDeque};

use crate::Diagnostic;
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Span, printable};
use crate::base::limits::Limit;
use crate::fa::automaton::{Automaton, State};
use crate::fa::cells::names::Names;
use crate::fa::cells::row::Marks;
use crate::fa::construct::{split_edges, without_complements};
use crate::fa::context::Context;
use crate::fa::language::Form;
use crate::fa::pattern::{self, ParsedPattern, Term};
use crate::fa::settings::Settings;
use crate::fa::signs::ascii_lookalike;
use crate::fa::{Fallible, Language, Notation, letters, limits};

/// A file gets no more warnings than this.
const MAX_WARNINGS: usize = 20;

pub(super) struct Draft<'a> {
    pub file: &'a str,
    pub text: &'a str,
    pub settings: &'a Settings,
    pub automaton: Automaton,
    /// The states that were added by [`named`](Self::named).
    pub names: Names,
    edges: Vec<(usize, Term, usize)>,
    /// The letters that the file mentions.
    letters: Vec<CharSet>,
    /// The alphabet, if the file says that it has no other letters.
    pub declared: Option<CharSet>,
    /// Letters that may have been meant as ε, each with the warning to give if nothing settles it.
    pub possible_epsilons: Vec<(char, Diagnostic)>,
    label_size: usize,
    pub warnings: Vec<Diagnostic>,
}

impl<'a> Draft<'a> {
    pub fn new(file: &'a str, text: &'a str, settings: &'a Settings) -> Self {
        let (automaton, names, edges, letters, declared, possible_epsilons, label_size, warnings) =
            Default::default();
        Self {
            file,
            text,
            settings,
            automaton,
            names,
            edges,
            letters,
            declared,
            possible_epsilons,
            label_size,
            warnings,
        }
    }

    /// Where `part`, which is a slice of the file's text, stands.
    pub fn span(&self, part: &str) -> Span {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        Span { file: 0, start, end: start + part.len() }
    }

    pub fn error(&self, message: impl AsRef<str>) -> Diagnostic {
        Diagnostic::error("automaton-file", format!("`{}`: {}", self.file, message.as_ref()))
    }

    pub fn warning(&self, message: impl AsRef<str>) -> Diagnostic {
        Diagnostic::warning("automaton-file", format!("`{}`: {}", self.file, message.as_ref()))
    }

    /// `build` is given the warning, to add to it.
    pub fn warn(&mut self, message: &str, build: impl FnOnce(Diagnostic) -> Diagnostic) {
        self.add_warning(build(self.warning(message)));
    }

    /// The same one is not given twice.
    fn add_warning(&mut self, warning: Diagnostic) {
        let is_new = self.warnings.iter().all(|earlier| earlier.message() != warning.message());
        if is_new && self.warnings.len() < MAX_WARNINGS {
            self.warnings.push(warning);
        }
    }

    /// A new state, though another may have its name.
    pub fn add_state(&mut self, name: &str) -> usize {
        self.automaton.add_state(printable(name))
    }

    /// The state called `name`, which is added if there is none.
    pub fn named(&mut self, name: &str) -> usize {
        self.names.get(name).unwrap_or_else(|| {
            let state = self.add_state(name);
            self.names.add(name, state);
            state
        })
    }

    pub fn state(&mut self, index: usize) -> &mut State {
        &mut self.automaton.states[index]
    }

    /// Makes a state initial or accepting, and leaves it so if it was.
    pub fn mark(&mut self, state: usize, marks: Marks) {
        self.state(state).initial |= marks.initial;
        self.state(state).accepting |= marks.accepting;
    }

    pub fn add_edge(&mut self, from: usize, label: Term, to: usize) {
        self.edges.push((from, label, to));
    }

    pub fn mention(&mut self, letters: CharSet) {
        self.letters.push(letters);
    }

    /// A label that is taken at its word: nothing for ε, a symbol or one character for itself, or
    /// else a pattern.
    pub fn pattern_label(&mut self, text: &str, notation: Notation) -> Fallible<Term> {
        let Settings { symbols, limits, .. } = self.settings;
        let parsed = match (symbols.letter(text), text.chars().nth(1)) {
            (Some(symbol), _) => ParsedPattern::plain(Term::letter(symbol)),
            (None, None) => ParsedPattern::plain(Term::word(text.chars())),
            (None, Some(_)) => {
                let known = self.declared.clone().unwrap_or_default();
                pattern::parse("label", text, notation, self.settings, &known).map_err(|error| {
                    error.as_cause_of(self.error(format!("the label `{text}` is not a pattern")))
                })?
            }
        };
        self.label_size = self.label_size.saturating_add(parsed.term.size());
        limits::check(limits, Limit::PatternSize, self.label_size, &format!("`{}`", self.file))?;
        self.mention(parsed.mentioned);
        Ok(parsed.term)
    }

    /// Warns if no state accepts: far more often a mark was lost than the empty language was meant.
    pub fn expect_accepting(&mut self, how_to_mark: &str) {
        if self.automaton.accepting().is_empty() {
            let message = "no state is marked as accepting, so the automaton accepts no word";
            self.warn(message, |warning| warning.help(how_to_mark));
        }
    }

    /// Spells out the labels that are more than a letter. `how_to_start` says how a file in this
    /// format marks its initial state.
    pub fn finish(mut self, how_to_start: &str) -> Fallible<Language> {
        if self.automaton.initial().is_empty() {
            return Err(self.error("the automaton has no initial state").help(how_to_start));
        }
        self.letters.sort_unstable();
        self.letters.dedup();
        let mentioned: CharSet = self.letters.iter().cloned().collect();
        self.warn_of_possible_epsilons(&mentioned);
        self.warn_of_lookalike(&mentioned);

        let labels = Term::union(self.edges.iter().map(|edge| edge.1.clone()).collect());
        let (sets, user) = (labels.sets(), format!("`{}`", self.file));
        let chosen = self.settings.alphabet_for(&sets);
        for alphabet in self.declared.iter().chain(&chosen) {
            letters::check_within(sets.iter().copied(), alphabet, &user)?;
        }
        let is_assumed = chosen.is_none()
            && self.declared.is_none()
            && sets.iter().any(|set| letters::is_negated(set));
        let sigma = chosen.or(self.declared.clone()).unwrap_or(mentioned);
        // A file's `Σ` and `!` mean the letters that it declares, or else all of the alphabet.
        let own =
            self.declared.as_ref().map_or_else(|| sigma.clone(), |it| it.intersection(&sigma));

        let cx = Context::new(self.settings, own, sets);
        self.warnings.extend(cx.alphabet_note().filter(|_| is_assumed));
        let (mut edges, mut plain_labels, mut long_label) = (VecDeque::new(), HashMap::new(), None);
        for (from, label, to) in &self.edges {
            if !plain_labels.contains_key(label) {
                plain_labels.insert(label, without_complements(&cx, &label.within(&cx.sigma))?);
            }
            if long_label.is_none() && !label.is_one_step() {
                long_label = Some((cx.show(label), self.automaton.name(*from).to_owned()));
            }
            edges.push_back((*from, plain_labels[label].clone(), *to));
        }
        let named = self.automaton.len();
        let inner = |it: &mut Automaton| it.add_state(format!("m{}", it.len() - named + 1));
        cx.quietly(|| split_edges(&cx, &mut self.automaton, edges, inner))?;
        let language = Language::new(Form::Automaton(self.automaton), sigma);
        Ok(Language { long_label, warnings: self.warnings, ..language })
    }

    /// A Cyrillic `а` is in doubt if the other letters are all ASCII or look so. An `𝑎` always is.
    fn warn_of_lookalike(&mut self, mentioned: &CharSet) {
        let others = || letters::members(mentioned).filter(|c| !c.is_ascii());
        let Some((letter, twin)) = others().next().and_then(|c| Some((c, ascii_lookalike(c)?)))
        else {
            return;
        };
        let has_latin = letters::members(mentioned).any(|c| c.is_ascii_alphabetic());
        if (has_latin || letter > '\u{ffff}')
            && others().all(|c| ascii_lookalike(c).is_some())
            && !self.settings.lists(letter)
        {
            let code = u32::from(letter);
            let message =
                format!("the letter `{letter}` is U+{code:04X}, and not a plain `{twin}`");
            self.warn(&message, |it| {
                it.help("type it again, or give the letters with `--alphabet`")
            });
        }
    }

    /// `e` is plainly a letter beside `d` or `f`, or where ε has a sign of its own.
    fn warn_of_possible_epsilons(&mut self, mentioned: &CharSet) {
        let has_epsilon = self.edges.iter().any(|(_, label, _)| label.is_epsilon());
        for (letter, warning) in std::mem::take(&mut self.possible_epsilons) {
            let code = u32::from(letter);
            if !has_epsilon && !mentioned.contains(code - 1) && !mentioned.contains(code + 1) {
                self.add_warning(warning);
            }
        }
    }
}
