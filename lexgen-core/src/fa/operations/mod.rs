//! The closure operations. Patterns give a pattern where a rule on patterns does the job.

mod homomorphism;
mod quotient;

use super::automaton::{glue, product};
use super::construct::direct;
use super::context::Context;
use super::language::Form;
use super::pattern::Term;
use super::{Fallible, Job, Language, Method, algebra, routes};
use crate::base::charset::CharSet;

pub(super) use homomorphism::Homomorphism;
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

pub(super) type Unary = fn(&Context, &Form) -> Fallible<Form>;
pub(super) type Binary = fn(&Context, &Form, &Form) -> Fallible<Form>;

/// What an operation built, as the caller gets it.
pub(super) fn result(cx: &Context, form: Form, alphabet: &CharSet) -> Fallible<Language> {
    let form = match form {
        Form::Pattern(term) => {
            let term = cx.admit(term)?;
            cx.heading("The operation on patterns");
            cx.step(|| cx.show(&term));
            Form::Pattern(term)
        }
        Form::Automaton(automaton) => Form::Automaton(routes::trimmed(cx, automaton)),
    };
    Ok(Language::new(form, alphabet.clone()))
}

/// Whether `method`, which has rules of its own for joining automata, was named.
fn is_via(cx: &Context, method: Method) -> bool {
    cx.named(Job::ToAutomaton) == Some(method) && cx.method(Job::ToAutomaton).is_some()
}

fn by_product(cx: &Context, a: &Form, b: &Form, accepts: fn(bool, bool) -> bool) -> Fallible<Form> {
    let dfa = product(cx, &a.to_dfa(cx)?, &b.to_dfa(cx)?, accepts)?;
    Ok(Form::Automaton(dfa.to_automaton(cx)))
}

pub(super) fn union(cx: &Context, a: &Form, b: &Form) -> Fallible<Form> {
    match (a, b) {
        (Form::Pattern(a), Form::Pattern(b)) => {
            Ok(Form::Pattern(Term::union(vec![a.clone(), b.clone()])))
        }
        _ if is_via(cx, Method::SideBySide) => Ok(Form::Automaton(glue::side_by_side(
            cx,
            &*a.to_automaton(cx)?,
            &*b.to_automaton(cx)?,
        ))),
        _ => by_product(cx, a, b, |a, b| a || b),
    }
}

pub(super) fn intersect(cx: &Context, a: &Form, b: &Form) -> Fallible<Form> {
    by_product(cx, a, b, |a, b| a && b)
}

pub(super) fn difference(cx: &Context, a: &Form, b: &Form) -> Fallible<Form> {
    by_product(cx, a, b, |a, b| a && !b)
}

pub(super) fn complement(cx: &Context, a: &Form) -> Fallible<Form> {
    let dfa = a.to_dfa(cx)?;
    cx.heading("Complement: in the complete DFA, accepting and other states change places");
    dfa.show(cx);
    Ok(Form::Automaton(dfa.complemented().to_automaton(cx)))
}

pub(super) fn concat(cx: &Context, a: &Form, b: &Form) -> Fallible<Form> {
    if let (Form::Pattern(a), Form::Pattern(b)) = (a, b) {
        return Ok(Form::Pattern(Term::concat(vec![a.clone(), b.clone()])));
    }
    Ok(Form::Automaton(if is_via(cx, Method::Direct) {
        direct::concat(cx, &a.to_dfa(cx)?, &b.to_dfa(cx)?)?.to_automaton(cx)
    } else if is_via(cx, Method::SideBySide) {
        glue::concat_each(cx, &*a.to_automaton(cx)?, &*b.to_automaton(cx)?)?
    } else {
        glue::concat(cx, &*a.to_automaton(cx)?, &*b.to_automaton(cx)?)
    }))
}

pub(super) fn star(cx: &Context, a: &Form) -> Fallible<Form> {
    Ok(match a {
        Form::Pattern(term) => Form::Pattern(term.clone().star()),
        _ if is_via(cx, Method::Direct) => {
            Form::Automaton(direct::star(cx, &a.to_dfa(cx)?)?.to_automaton(cx))
        }
        Form::Automaton(automaton) => {
            // The usual star is that method's too, so naming it is no mistake.
            is_via(cx, Method::SideBySide);
            Form::Automaton(glue::star(cx, automaton))
        }
    })
}

pub(super) fn reverse(cx: &Context, a: &Form) -> Fallible<Form> {
    Ok(match a {
        Form::Pattern(term) => {
            cx.heading("Reversal: the parts of each concatenation change places");
            Form::Pattern(algebra::reversed(cx, term))
        }
        Form::Automaton(automaton) => Form::Automaton(glue::reverse(cx, automaton)),
    })
}

pub(super) fn non_empty(cx: &Context, a: &Form) -> Fallible<Form> {
    Ok(match a {
        Form::Pattern(term) => {
            cx.heading("Without ε: some part of the pattern is the first to read a letter");
            Form::Pattern(algebra::non_empty(cx, term)?)
        }
        Form::Automaton(automaton) => Form::Automaton(glue::non_empty(cx, automaton)?),
    })
}
