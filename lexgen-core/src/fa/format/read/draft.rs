//! An automaton as it is being read, whatever the format: its edges still hold patterns.

use std::collections::VecDeque;

use crate::Diagnostic;
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Span, printable};
use crate::base::limits::Limit;
use crate::fa::automaton::{Automaton, State};
use crate::fa::construct::split_edges;
use crate::fa::construct::without_complements;
use crate::fa::context::{Context, Settings};
use crate::fa::language::Form;
use crate::fa::pattern::{self, Parsed, Term};
use crate::fa::{Fallible, Language, letters, limits};

/// A file gets no more warnings than this.
const MAX_WARNINGS: usize = 20;

pub(super) struct Draft<'a> {
    pub file: &'a str,
    pub settings: &'a Settings,
    automaton: Automaton,
    edges: Vec<(usize, Term, usize)>,
    /// The letters that the file mentions.
    letters: Vec<CharSet>,
    /// The alphabet, if the file says that it has no other letters.
    pub declared: Option<CharSet>,
    label_size: usize,
    pub warnings: Vec<Diagnostic>,
}

impl<'a> Draft<'a> {
    pub fn new(file: &'a str, settings: &'a Settings) -> Self {
        let (automaton, edges, letters, warnings) = Default::default();
        Self { file, settings, automaton, edges, letters, declared: None, label_size: 0, warnings }
    }

    pub fn error(&self, message: impl AsRef<str>) -> Diagnostic {
        Diagnostic::error("automaton-file", format!("`{}`: {}", self.file, message.as_ref()))
    }

    /// `build` is given the warning, to add to it. The same one is not given twice.
    pub fn warn(&mut self, message: &str, build: impl FnOnce(Diagnostic) -> Diagnostic) {
        let message = format!("`{}`: {message}", self.file);
        let is_new = self.warnings.iter().all(|earlier| earlier.message() != message);
        if is_new && self.warnings.len() < MAX_WARNINGS {
            self.warnings.push(build(Diagnostic::warning("automaton-file", message)));
        }
    }

    pub fn add_state(&mut self, name: &str) -> usize {
        self.automaton.add_state(printable(name))
    }

    pub fn state(&mut self, index: usize) -> &mut State {
        &mut self.automaton.states[index]
    }

    pub fn add_edge(&mut self, from: usize, label: Term, to: usize) {
        self.edges.push((from, label, to));
    }

    pub fn mention(&mut self, letters: CharSet) {
        self.letters.push(letters);
    }

    /// A label of a table or of JSON: nothing for ε, one character for itself, or a pattern.
    pub fn label(&mut self, text: &str) -> Fallible<Term> {
        let Settings { notation, limits, .. } = self.settings;
        let parsed = match text.chars().nth(1) {
            None => Parsed::plain(Term::word(text)),
            Some(_) => pattern::parse("label", text, *notation, limits).map_err(|error| {
                let refusal = self.error(format!("the label `{text}` is not a pattern"));
                error.diagnostics().iter().fold(refusal, |refusal, it| refusal.note(it.message()))
            })?,
        };
        if is_list(text) {
            self.warn(&format!("the label `{text}` is one word, commas and all"), |warning| {
                warning.help("for a choice of letters, write a class such as `[ab]`")
            });
        }
        self.label_size = self.label_size.saturating_add(parsed.term.size());
        limits::check(limits, Limit::PatternSize, self.label_size, &format!("`{}`", self.file))?;
        self.mention(parsed.mentioned);
        Ok(parsed.term)
    }

    /// Spells out the labels that are more than a letter. `no_start` says how a file in this
    /// format marks its initial state.
    pub fn finish(mut self, no_start: &str) -> Fallible<Language> {
        if self.automaton.initial().is_empty() {
            return Err(self.error("the automaton has no initial state").help(no_start));
        }
        let labels = Term::union(self.edges.iter().map(|edge| edge.1.clone()).collect());
        let (sets, user) = (labels.sets(), format!("`{}`", self.file));
        for alphabet in self.declared.iter().chain(&self.settings.alphabet) {
            letters::check_within(sets.iter().copied(), alphabet, &user)?;
        }
        self.letters.sort_unstable();
        self.letters.dedup();
        let own = self.declared.unwrap_or_else(|| self.letters.into_iter().collect());
        let sigma = self.settings.alphabet.clone().unwrap_or_else(|| own.clone());

        let cx = Context::new(self.settings, sigma.intersection(&own), sets);
        let mut edges = VecDeque::new();
        let mut plain_labels = std::collections::HashMap::new();
        for (from, label, to) in &self.edges {
            if !plain_labels.contains_key(label) {
                plain_labels.insert(label, without_complements(&cx, &label.within(&cx.sigma))?);
            }
            edges.push_back((*from, plain_labels[label].clone(), *to));
        }
        let named = self.automaton.len();
        let inner = |it: &mut Automaton| it.add_state(format!("m{}", it.len() - named + 1));
        cx.quietly(|| split_edges(&cx, &mut self.automaton, edges, inner))?;
        let mut language = Language::new(Form::Automaton(self.automaton), sigma);
        language.warnings = self.warnings;
        Ok(language)
    }
}

/// Whether a label looks like `a,b`, which people write for a choice.
pub(super) fn is_list(label: &str) -> bool {
    label.contains(',') && label.split(',').all(|item| item.trim().chars().count() == 1)
}

/// A place in the file.
pub(super) fn span(range: std::ops::Range<usize>) -> Span {
    Span { file: 0, start: range.start, end: range.end }
}
