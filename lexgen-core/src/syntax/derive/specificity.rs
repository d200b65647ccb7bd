//! How logos ranks a rule that has no `priority`.

use regex_syntax::hir::{Hir, HirKind};

/// Two points for each character of a shortest match: 2 for `[a-z]+`, and 6 for `foo|hello`.
pub(super) fn specificity(hir: &Hir) -> i64 {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Literal(literal) => {
            let length = str::from_utf8(&literal.0).map(|text| text.chars().count());
            2 * length.unwrap_or(literal.0.len()) as i64
        }
        HirKind::Class(_) => 2,
        HirKind::Repetition(repeat) => specificity(&repeat.sub).saturating_mul(repeat.min.into()),
        HirKind::Capture(group) => specificity(&group.sub),
        HirKind::Concat(parts) => parts.iter().map(specificity).fold(0, i64::saturating_add),
        HirKind::Alternation(parts) => parts.iter().map(specificity).min().unwrap_or(0),
    }
}
