//! The toolkit's settings, and how operands come in and go out.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::context::Context;
use super::language::Form;
use super::settings::Settings;
use super::symbols::Symbols;
use super::{Fallible, Format, Job, Language, Method, Notation, format, letters, limits, pattern};
use crate::base::charset::CharSet;
use crate::pipeline::with_stack;
use crate::{Diagnostic, Error, Limit};

/// Reads, converts, compares and writes [`Language`]s.
///
/// Each method that returns a `Result` fails if its work passes a [`Limit`].
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Toolkit {
    pub(super) settings: Settings,
    working: String,
    jobs_done: Vec<Job>,
    notes: Vec<Diagnostic>,
}

impl Toolkit {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses how patterns are read and printed.
    pub fn notation(mut self, notation: Notation) -> Self {
        self.settings.notation = notation;
        self
    }

    /// Fixes the alphabet of the operands that are read, which is otherwise what they mention.
    pub fn alphabet(mut self, letters: &str) -> Self {
        self.settings.alphabet = Some(letters::set_of(letters.chars()));
        self.settings.symbols = Symbols::default();
        self
    }

    /// Fixes an alphabet of symbols with longer names, such as `50` and `100`. Words, whether given
    /// or returned, then have blanks between their symbols: `50 50 100`.
    ///
    /// A [`Language`] over symbols makes sense only to a toolkit with the same list of them.
    pub fn symbols(mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.settings.symbols = Symbols::new(names);
        self.settings.alphabet = Some(self.settings.symbols.alphabet());
        self
    }

    /// Names the states that a conversion to a pattern takes first, in that order.
    pub fn order(mut self, states: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.settings.order = states.into_iter().map(Into::into).collect();
        self
    }

    /// Chooses the method for its [`Job`]. A later call for the same job wins.
    pub fn via(mut self, method: Method) -> Self {
        self.settings.methods.push(method);
        self
    }

    /// Whether to keep the working, for [`take_steps`](Self::take_steps).
    pub fn steps(mut self, keep: bool) -> Self {
        self.settings.steps = keep;
        self
    }

    /// Whether results have a move on every letter from every state, and so may have a dead state.
    pub fn complete(mut self, complete: bool) -> Self {
        self.settings.complete = complete;
        self
    }

    /// Whether constructions also build, and keep, the states that no word reaches.
    pub fn keep_unreachable(mut self, keep: bool) -> Self {
        self.settings.keep_unreachable = keep;
        self
    }

    /// Whether the states of results are called `q0`, `q1` and so on.
    pub fn rename(mut self, rename: bool) -> Self {
        self.settings.rename = rename;
        self
    }

    /// Sets the steps after which a backtracking matcher gives up: 10,000,000 by default.
    pub fn max_steps(mut self, steps: usize) -> Self {
        self.settings.max_steps = Some(steps);
        self
    }

    /// Sets a limit. [`Limit::SpecSize`] bounds a file.
    pub fn limit(mut self, limit: Limit, value: usize) -> Self {
        self.settings.limits.set(limit, value);
        self
    }

    /// The working since the last call. It is for people, and its wording may change.
    pub fn take_steps(&mut self) -> String {
        std::mem::take(&mut self.working).trim_start().to_owned()
    }

    /// What the calls since the last one had to assume, such as the alphabet that `Σ` stands for.
    pub fn take_notes(&mut self) -> Vec<Diagnostic> {
        std::mem::take(&mut self.notes)
    }

    /// Whether any call so far has had `job` on its way.
    pub fn has_done(&self, job: Job) -> bool {
        self.jobs_done.contains(&job)
    }

    /// Reads a pattern.
    pub fn pattern(&self, text: &str) -> Result<Language, Error> {
        self.pattern_beside(text, &[])
    }

    /// Reads a pattern that is to be used with `others`. In the textbook's notation, a sign such as
    /// `?` or `.` is then a plain letter if one of them has that letter.
    pub fn pattern_beside(&self, text: &str, others: &[&Language]) -> Result<Language, Error> {
        let known: CharSet = others.iter().map(|other| other.alphabet.clone()).collect();
        let Settings { notation, limits, alphabet, .. } = &self.settings;
        with_stack(limits, || {
            let parsed = pattern::parse("pattern", text, *notation, &self.settings, &known)?;
            let mut language = Language::of_pattern(parsed, alphabet.as_ref(), "the pattern")?;
            language.source = Some((*notation, text.trim_start().to_owned()));
            Ok(language)
        })?
    }

    /// Reads an automaton from a file: a transition table, a list of moves, equations, JSON,
    /// Graphviz's language or a file of JFLAP's. The format is told from the text.
    pub fn load(&self, path: impl AsRef<Path>) -> Result<Language, Error> {
        let name = path.as_ref().display().to_string();
        let file = File::open(path).map_err(|error| unreadable(&name, &error))?;
        self.load_reader(&name, file)
    }

    /// As [`load`](Self::load), from a stream. Diagnostics call it `name`.
    pub fn load_reader(&self, name: &str, reader: impl Read) -> Result<Language, Error> {
        let limits = &self.settings.limits;
        let mut bytes = Vec::new();
        let most = limits.get(Limit::SpecSize) as u64 + 1;
        reader.take(most).read_to_end(&mut bytes).map_err(|error| unreadable(name, &error))?;
        limits::check(limits, Limit::SpecSize, bytes.len(), &format!("`{name}`"))?;
        with_stack(limits, || format::read(name, &bytes, &self.settings))?
    }

    /// Writes `language` as an automaton. The text ends with a line break.
    ///
    /// It also fails if the format cannot hold the automaton.
    pub fn write(&mut self, language: &Language, format: Format) -> Result<String, Error> {
        self.in_context([language], None, |cx, [form]| format::write(cx, form, format))
    }

    /// Writes `language` as a pattern that [`pattern`](Self::pattern) reads, with no line break.
    pub fn write_pattern(&mut self, language: &Language) -> Result<String, Error> {
        match &language.source {
            Some((notation, text)) if *notation == self.settings.notation => Ok(text.clone()),
            _ => self.in_context([language], None, |cx, [form]| {
                format::write_pattern(cx, &form.to_pattern(cx)?)
            }),
        }
    }

    /// The data of the page that runs `word` through `language`.
    #[cfg(feature = "view")]
    pub(crate) fn page_model(
        &mut self,
        language: &Language,
        title: &str,
        word: &str,
    ) -> Result<String, Error> {
        self.in_context([language], None, |cx, [form]| format::page_model(cx, form, title, word))
    }

    /// The letters of a word as it is typed. One that is no symbol is outside the alphabet.
    pub(super) fn read_word(&mut self, text: &str) -> Vec<char> {
        self.settings.symbols.clone().read(text).unwrap_or_else(|piece| {
            let warning = Diagnostic::warning("alphabet", format!("`{piece}` is not a symbol"));
            self.note(warning.help("put blanks between the symbols of a word"));
            vec![char::REPLACEMENT_CHARACTER]
        })
    }

    /// Says which alphabet `operands` have between them, if nobody chose it.
    pub(super) fn note_alphabet(&mut self, operands: &[&Language]) {
        let sigma: CharSet = operands.iter().map(|it| it.alphabet.clone()).collect();
        let note = Context::new(&self.settings, sigma, Vec::new()).alphabet_note();
        note.into_iter().for_each(|note| self.note(note));
    }

    pub(super) fn note(&mut self, note: Diagnostic) {
        if self.notes.iter().all(|earlier| earlier.message() != note.message()) {
            self.notes.push(note);
        }
    }

    /// Does `work` on `operands` over their common alphabet. Unless that is fixed, the letters of
    /// `word` are in it too, so that no answer about the word rests on a guess.
    pub(super) fn in_context<const N: usize, T: Send>(
        &mut self,
        operands: [&Language; N],
        word: Option<&[char]>,
        work: impl FnOnce(&Context, [&Form; N]) -> Fallible<T> + Send,
    ) -> Result<T, Error> {
        if word.is_none() && operands.iter().any(|operand| operand.depends_on_alphabet()) {
            self.note_alphabet(&operands);
        }
        let settings = &self.settings;
        let extra = word
            .filter(|_| settings.alphabet.is_none())
            .map(|word| letters::set_of(word.iter().copied()));
        let sigma: CharSet = operands.iter().map(|it| it.alphabet.clone()).chain(extra).collect();
        let (result, working, jobs) = with_stack(&settings.limits, || {
            let forms = operands.map(|operand| operand.over(&sigma));
            let cx = Context::new(settings, sigma, forms.iter().flat_map(|it| it.sets()).collect());
            let result = work(&cx, forms.each_ref().map(|form| &**form));
            (result, cx.working.into_inner(), cx.jobs_done.into_inner())
        })?;
        self.working += &working;
        for job in jobs {
            if !self.has_done(job) {
                self.jobs_done.push(job);
            }
        }
        Ok(result?)
    }
}

fn unreadable(name: &str, error: &std::io::Error) -> Diagnostic {
    Diagnostic::error("io", format!("cannot read `{name}`: {error}"))
}
