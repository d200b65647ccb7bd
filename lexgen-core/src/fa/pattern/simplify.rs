//! A smaller pattern for the same language.

use super::{Term, laws};
use crate::base::limits::Limit;
use crate::fa::run::{Run, Settings};
use crate::fa::{Fallible, construct, to_pattern};

/// Uses the laws from the inside out. They miss some equalities, so the pattern of the minimal
/// DFA is tried as well.
pub(crate) fn simplify(run: &Run, term: &Term) -> Fallible<Term> {
    run.heading("Algebraic laws");
    run.step(|| run.show(term));
    let by_laws = from_inside(run, term);
    let length = |term: &Term| run.show(term).chars().count();
    let Some(other) = by_minimal_dfa(run, &by_laws).filter(|it| length(it) < length(&by_laws))
    else {
        return run.admit(by_laws);
    };
    run.step(|| format!("{} = {}    by its minimal DFA", run.show(&by_laws), run.show(&other)));
    Ok(other)
}

fn from_inside(run: &Run, term: &Term) -> Term {
    laws::settle(run, term.map(|part| from_inside(run, part)))
}

/// `None` unless it comes cheaply.
fn by_minimal_dfa(run: &Run, term: &Term) -> Option<Term> {
    let mut settings = Settings { notation: run.settings.notation, ..Settings::default() };
    settings.limits.set(Limit::DfaStates, 2_000);
    settings.limits.set(Limit::DfaWork, 20_000_000);
    settings.limits.set(Limit::PatternSize, term.size().saturating_mul(4).saturating_add(100));
    let trial = Run::new(&settings, run.sigma.clone(), term.sets());
    to_pattern::eliminate(&trial, &construct::smallest(&trial, term).ok()?).ok()
}
