//! Marking submissions against a reference.

mod requirements;

use std::io::Read;
use std::path::Path;

use super::{Language, Requirement, Target, Toolkit, Verdict, Witness, letters};
use crate::base::diagnostic::printable;
use crate::base::limits::{Limit, Limits};
use crate::{Diagnostic, Error};

/// The work that one construction on a submission may take, unless the limit was set. It is far
/// more than any exercise needs, and keeps a folder of explosive files to seconds.
const MAX_WORK: usize = 25_000_000;

/// A reference language and what is required of its automata, from [`Toolkit::exercise`].
///
/// ```
/// use lexgen_core::fa::{Requirement, Toolkit, Verdict};
///
/// let mut toolkit = Toolkit::new();
/// let reference = toolkit.pattern("(a|b)*a")?;
/// let exercise = toolkit.exercise(&reference, &[Requirement::Dfa])?;
/// let mark = exercise.mark_reader("ada.csv", &b"State,a,b\n>p,q,p\n*q,q,q"[..]);
/// assert_eq!(mark.verdict, Verdict::Wrong);
/// assert_eq!(mark.reason, r#"it accepts "ab", but should reject it"#);
/// # Ok::<(), lexgen_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Exercise {
    /// Its alphabet is the reference's.
    toolkit: Toolkit,
    /// The minimal DFA, which unlike `Σ*a` does not grow with a submission's letters.
    reference: Language,
    requirements: Vec<Requirement>,
}

/// The result for one submission.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mark {
    /// Right, wrong or unreadable.
    pub verdict: Verdict,
    /// One line for the student: what is wrong, and then any doubt about how the file was read. It
    /// is empty for a right answer that was read with no doubt. Its wording may change.
    pub reason: String,
}

impl Toolkit {
    /// An exercise whose answers have the language of `reference`. Its alphabet is the chosen one or
    /// else the reference's, and never a submission's.
    pub fn exercise(
        &mut self,
        reference: &Language,
        requirements: &[Requirement],
    ) -> Result<Exercise, Error> {
        let minimal = self.convert(reference, Target::MinimalDfa)?;
        if self.settings.alphabet.is_none() && letters::is_negated(&reference.alphabet) {
            let message =
                "the alphabet is all of Unicode, since the reference has `.` or a negated class";
            let warning = Diagnostic::warning("alphabet", message);
            self.note(warning.help("to choose the alphabet, give its letters: `--alphabet abc`"));
        }
        let (mut settings, mut defaults) = (self.settings.clone(), Limits::default());
        defaults.set(Limit::DfaWork, MAX_WORK);
        settings.limits = settings.limits.or(&defaults);
        settings.alphabet.get_or_insert_with(|| reference.alphabet.clone());
        (settings.allows_other_letters, settings.steps) = (true, false);
        let mut toolkit = Toolkit::new();
        toolkit.settings = settings;
        Ok(Exercise { toolkit, reference: minimal, requirements: requirements.into() })
    }
}

impl Exercise {
    /// Marks the automaton in a file. No file makes this fail.
    pub fn mark(&self, path: impl AsRef<Path>) -> Mark {
        let path = path.as_ref();
        self.mark_loaded(&path.display().to_string(), self.toolkit.load(path))
    }

    /// As [`mark`](Self::mark), from a stream.
    pub fn mark_reader(&self, name: &str, reader: impl Read) -> Mark {
        self.mark_loaded(name, self.toolkit.load_reader(name, reader))
    }

    fn mark_loaded(&self, name: &str, submission: Result<Language, Error>) -> Mark {
        let line = |found: &Diagnostic| one_line(found, name);
        let warnings = submission
            .iter()
            .flat_map(|it| it.warnings())
            .map(|it| format!("warning: {}", line(it)));
        let warnings = Vec::from_iter(warnings);
        let (verdict, reasons) = match submission.and_then(|submission| self.faults(&submission)) {
            Ok(faults) if faults.is_empty() => (Verdict::Right, faults),
            Ok(faults) => (Verdict::Wrong, faults),
            Err(error) => (Verdict::Unreadable, error.diagnostics().iter().map(line).collect()),
        };
        Mark { verdict, reason: [reasons, warnings].concat().join("; ") }
    }

    fn faults(&self, submission: &Language) -> Result<Vec<String>, Error> {
        let mut toolkit = self.toolkit.clone();
        let (long_label, required) = (submission.long_label.as_ref(), &self.requirements);
        // A state needs no move on a letter that only the submission has.
        let within = Language {
            alphabet: toolkit.settings.alphabet.clone().unwrap_or_default(),
            ..submission.clone()
        };
        let broken = toolkit.in_context([&within], None, |cx, [form]| {
            requirements::first_broken(cx, form, long_label, required)
        });
        let witness = toolkit.difference(submission, &self.reference);
        match (witness, broken) {
            (Ok(Some(witness)), broken) => {
                Ok([self.wrong_word(&witness)].into_iter().chain(broken.ok().flatten()).collect())
            }
            // An NFA too large to compare is still no DFA.
            (_, Ok(Some(broken))) => Ok(vec![broken]),
            (Err(error), _) | (_, Err(error)) => Err(error),
            (Ok(None), Ok(None)) => Ok(Vec::new()),
        }
    }

    fn wrong_word(&self, Witness { word, in_first }: &Witness) -> String {
        let shown = if word.is_empty() { "the empty word".into() } else { letters::quote(word) };
        let settings = &self.toolkit.settings;
        let is_inside =
            |letter: char| settings.alphabet.iter().all(|it| it.contains(letter.into()));
        if !in_first {
            format!("it rejects {shown}, but should accept it")
        } else if settings.symbols.read(word).is_ok_and(|word| word.into_iter().all(is_inside)) {
            format!("it accepts {shown}, but should reject it")
        } else {
            format!("it accepts {shown}, which has a letter that is not in the alphabet")
        }
    }
}

/// A diagnostic about the file `name`, with its line and its advice, and without that name.
fn one_line(found: &Diagnostic, name: &str) -> String {
    let name = format!("`{name}`");
    let message = found.message().strip_prefix(&format!("{name}: ")).unwrap_or(found.message());
    let message = message.replacen(&name, "the file", 1);
    let line = found
        .location()
        .filter(|it| (it.line, it.column) != (1, 1))
        .map(|it| format!("line {}: ", it.line));
    let help = found.0.helps.first().map(|help| format!(" ({help})"));
    printable(&(line.unwrap_or_default() + &message + &help.unwrap_or_default()))
}
