//! What a pattern's language is like, by recursion over the pattern.

use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};

#[derive(Clone, Copy)]
pub(crate) struct Facts {
    pub empty: bool,
    /// Whether it has a word other than ε.
    pub has_letters: bool,
    pub finite: bool,
}

/// `None` for a pattern with a complement, whose facts do not follow from those of its parts.
pub(crate) fn facts(cx: &Context, term: &Term) -> Option<Facts> {
    let parts = term.kind().parts().iter().map(|part| facts(cx, part));
    let parts: Vec<Facts> = parts.collect::<Option<_>>()?;
    let any_empty = parts.iter().any(|part| part.empty);
    let has_letters = parts.iter().any(|part| part.has_letters);
    let finite = parts.iter().all(|part| part.finite);
    let nothing = Facts { empty: true, has_letters: false, finite: true };
    let found = match term.kind() {
        Kind::Empty => nothing,
        Kind::Epsilon => Facts { empty: false, has_letters: false, finite: true },
        Kind::Letters(_) => Facts { empty: false, has_letters: true, finite: true },
        Kind::Concat(_) if any_empty => nothing,
        Kind::Concat(_) => Facts { empty: false, has_letters, finite },
        Kind::Union(_) => Facts { empty: parts.iter().all(|part| part.empty), has_letters, finite },
        Kind::Star(_) => Facts { empty: false, has_letters, finite: !has_letters },
        Kind::Not(_) => return None,
    };
    cx.step(|| {
        let size = match found {
            Facts { empty: true, .. } => "empty",
            Facts { has_letters: false, .. } => "only ε",
            Facts { finite: true, .. } => "finite",
            Facts { .. } => "infinite",
        };
        let nullable = if term.nullable() { "nullable" } else { "not nullable" };
        format!("{}: {size}, {nullable}", cx.show(term))
    });
    Some(found)
}
