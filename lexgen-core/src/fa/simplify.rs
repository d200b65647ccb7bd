//! A smaller pattern for the same language.

use crate::base::limits::Limit;
use crate::fa::algebra::laws;
use crate::fa::context::Context;
use crate::fa::pattern::Term;
use crate::fa::settings::Settings;
use crate::fa::{Fallible, construct, to_pattern};

/// Uses the laws from the inside out. They miss some equalities, so the pattern of the minimal
/// DFA is tried as well.
pub(crate) fn simplify(cx: &Context, term: &Term) -> Fallible<Term> {
    cx.heading("Algebraic laws");
    cx.step(|| cx.show(term));
    let by_laws = from_inside(cx, term);
    let length = |term: &Term| cx.show(term).chars().count();
    let Some(other) = by_minimal_dfa(cx, &by_laws).filter(|it| length(it) < length(&by_laws))
    else {
        return cx.admit(by_laws);
    };
    cx.step(|| format!("{} = {}    by its minimal DFA", cx.show(&by_laws), cx.show(&other)));
    Ok(other)
}

fn from_inside(cx: &Context, term: &Term) -> Term {
    laws::settle(cx, term.map(|part| from_inside(cx, part)))
}

/// `None` unless it comes cheaply.
fn by_minimal_dfa(cx: &Context, term: &Term) -> Option<Term> {
    let mut settings = Settings {
        notation: cx.settings.notation,
        symbols: cx.settings.symbols.clone(),
        ..Settings::default()
    };
    settings.limits.set(Limit::DfaStates, 2_000);
    settings.limits.set(Limit::DfaWork, 20_000_000);
    settings.limits.set(Limit::PatternSize, term.size().saturating_mul(4).saturating_add(100));
    let trial = Context::new(&settings, cx.sigma.clone(), term.sets());
    to_pattern::eliminate(&trial, &construct::smallest(&trial, term).ok()?, &[]).ok()
}
