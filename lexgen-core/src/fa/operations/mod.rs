//! The closure operations. Patterns give a pattern where a rule on patterns does the job.

mod glue;
mod homomorphism;
mod product;
mod quotient;

use super::construct::direct;
use super::language::Form;
use super::pattern::{self, Term};
use super::run::Run;
use super::{Fallible, Job, Language, Method, routes};
use crate::base::charset::CharSet;

pub(super) use homomorphism::Homomorphism;
pub(super) use product::product;
pub(super) use quotient::{left_quotient, right_quotient};

/// An operation on a language A, with its other operand.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Operation<'a> {
    /// The words in A or in this.
    Union(&'a Language),
    /// The words in both.
    Intersect(&'a Language),
    /// The words over the alphabet that are not in A.
    Complement,
    /// The words in A that are not in this.
    Difference(&'a Language),
    /// A word of A and then a word of this.
    Concat(&'a Language),
    /// Any number of words of A.
    Star,
    /// The words of A backwards.
    Reverse,
    /// A without ε.
    NonEmpty,
    /// What is left of A's words when a word of this is taken off the front.
    LeftQuotient(&'a Language),
    /// What is left of A's words when a word of this is taken off the end.
    RightQuotient(&'a Language),
    /// A's image under a homomorphism such as `a=01,b=ε`. Other letters stand for themselves.
    Map(&'a str),
    /// The words over the homomorphism's listed letters whose images are in A.
    Unmap(&'a str),
}

pub(super) type Unary = fn(&Run, &Form) -> Fallible<Form>;
pub(super) type Binary = fn(&Run, &Form, &Form) -> Fallible<Form>;

/// What an operation built, as the caller gets it.
pub(super) fn result(run: &Run, form: Form, alphabet: &CharSet) -> Fallible<Language> {
    let form = match form {
        Form::Pattern(term) => {
            let term = run.admit(term)?;
            run.heading("The operation on patterns");
            run.step(|| run.show(&term));
            Form::Pattern(term)
        }
        Form::Automaton(automaton) => Form::Automaton(routes::trimmed(run, automaton)),
    };
    Ok(Language::new(form, alphabet.clone()))
}

/// Whether concatenation and star are to be done on DFAs.
fn is_direct(run: &Run) -> bool {
    run.named(Job::ToAutomaton) == Some(Method::Direct) && run.method(Job::ToAutomaton).is_some()
}

fn by_product(run: &Run, a: &Form, b: &Form, accepts: fn(bool, bool) -> bool) -> Fallible<Form> {
    let dfa = product(run, &a.to_dfa(run)?, &b.to_dfa(run)?, accepts)?;
    Ok(Form::Automaton(dfa.to_automaton(run)))
}

pub(super) fn union(run: &Run, a: &Form, b: &Form) -> Fallible<Form> {
    match (a, b) {
        (Form::Pattern(a), Form::Pattern(b)) => {
            Ok(Form::Pattern(Term::union(vec![a.clone(), b.clone()])))
        }
        _ => by_product(run, a, b, |a, b| a || b),
    }
}

pub(super) fn intersect(run: &Run, a: &Form, b: &Form) -> Fallible<Form> {
    by_product(run, a, b, |a, b| a && b)
}

pub(super) fn difference(run: &Run, a: &Form, b: &Form) -> Fallible<Form> {
    by_product(run, a, b, |a, b| a && !b)
}

pub(super) fn complement(run: &Run, a: &Form) -> Fallible<Form> {
    let dfa = a.to_dfa(run)?;
    run.heading("Complement: in the complete DFA, accepting and other states change places");
    dfa.show(run);
    Ok(Form::Automaton(dfa.complemented().to_automaton(run)))
}

pub(super) fn concat(run: &Run, a: &Form, b: &Form) -> Fallible<Form> {
    if let (Form::Pattern(a), Form::Pattern(b)) = (a, b) {
        return Ok(Form::Pattern(Term::concat(vec![a.clone(), b.clone()])));
    }
    Ok(Form::Automaton(if is_direct(run) {
        direct::concat(run, &a.to_dfa(run)?, &b.to_dfa(run)?)?.to_automaton(run)
    } else {
        glue::concat(run, &*a.to_automaton(run)?, &*b.to_automaton(run)?)
    }))
}

pub(super) fn star(run: &Run, a: &Form) -> Fallible<Form> {
    Ok(match a {
        Form::Pattern(term) => Form::Pattern(term.clone().star()),
        _ if is_direct(run) => {
            Form::Automaton(direct::star(run, &a.to_dfa(run)?)?.to_automaton(run))
        }
        Form::Automaton(automaton) => Form::Automaton(glue::star(run, automaton)),
    })
}

pub(super) fn reverse(run: &Run, a: &Form) -> Fallible<Form> {
    Ok(match a {
        Form::Pattern(term) => Form::Pattern(pattern::reversed(term)),
        Form::Automaton(automaton) => Form::Automaton(glue::reverse(run, automaton)),
    })
}

pub(super) fn non_empty(run: &Run, a: &Form) -> Fallible<Form> {
    Ok(match a {
        Form::Pattern(term) => Form::Pattern(pattern::non_empty(run, term)?),
        Form::Automaton(automaton) => Form::Automaton(glue::non_empty(run, automaton)?),
    })
}
