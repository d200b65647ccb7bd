//! The generator's limits, as the toolkit reports them.

use super::Fallible;
use crate::base::limits::{Limit, Limits};

/// As [`Limits::check`], with help that does not speak of a spec's directives.
pub(super) fn check(limits: &Limits, limit: Limit, used: usize, subject: &str) -> Fallible<()> {
    limits.check(limit, used).map_err(|exceeded| {
        let mut refusal = exceeded.diagnostic(subject);
        refusal.0.helps.clear();
        let more = exceeded.value.saturating_mul(2).max(1);
        refusal.help(format!("if that is meant, raise it: `--limit {}={more}`", limit.name()))
    })
}
