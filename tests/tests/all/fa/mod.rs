//! The course toolkit.

mod jflap;
mod known_answers;
mod limits;
mod marking;
mod notation;
mod oracle;
mod properties;
mod stored;
mod syllabus;
mod tables;
mod typed;

use lexgen_core::fa::{Format, Job, Language, Method, Notation, Target, Toolkit};
use oracle::Machine;

fn textbook() -> Toolkit {
    Toolkit::new().notation(Notation::Textbook)
}

fn methods(job: Job) -> impl Iterator<Item = Method> {
    Method::ALL.iter().copied().filter(move |method| method.job() == job)
}

#[track_caller]
fn pattern(text: &str) -> Language {
    textbook().pattern(text).unwrap()
}

#[track_caller]
fn file(text: &str) -> Language {
    Toolkit::new().load_reader("file", text.as_bytes()).unwrap_or_else(|e| panic!("{text}\n{e}"))
}

/// The message for a file that is refused.
#[track_caller]
fn refusal(text: &str) -> String {
    Toolkit::new().load_reader("file", text.as_bytes()).expect_err(text).to_string()
}

#[track_caller]
fn assert_same(a: &Language, b: &Language) {
    assert_eq!(Toolkit::new().difference(a, b).unwrap(), None);
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "no {part:?} in:\n{text}");
}

/// An automaton as the tests' own simulator reads it.
#[track_caller]
fn machine(language: &Language) -> Machine {
    Machine::from_json(&Toolkit::new().write(language, Format::Json).unwrap())
}

#[track_caller]
fn converted(toolkit: &mut Toolkit, language: &Language, target: Target) -> Machine {
    machine(&toolkit.convert(language, target).unwrap())
}
