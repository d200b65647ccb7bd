//! What a `{` in or after a pattern opens: a macro use, a count or an action.

use super::cursor::{identifier, is_blank, is_space, leading};

pub(super) enum Braced<'t> {
    Macro(&'t str),
    Count(usize, Option<usize>),
}

/// The `{Name}`, `{n}`, `{n,}` or `{n,m}` that `text` starts with, and its length.
pub(super) fn braced(text: &str) -> Option<(Braced<'_>, usize)> {
    fn number(text: &str) -> (Option<usize>, &str) {
        let text = text.trim_start_matches(is_blank);
        let digits = leading(text, |c| c.is_ascii_digit());
        let value = (!digits.is_empty()).then(|| digits.parse().unwrap_or(usize::MAX));
        (value, text[digits.len()..].trim_start_matches(is_blank))
    }
    let inside = text.strip_prefix('{')?.trim_start_matches(is_blank);
    let (found, rest) = match (identifier(inside), number(inside)) {
        ("", (min, rest)) => {
            let (max, rest) = rest.strip_prefix(',').map_or((min, rest), number);
            (Braced::Count(min?, max), rest)
        }
        (name, _) => (Braced::Macro(name), inside[name.len()..].trim_start_matches(is_blank)),
    };
    Some((found, text.len() - rest.strip_prefix('}')?.len()))
}

/// Whether `text`, which starts with `{`, is a rule's action. `{ Name }` and `{ 1 }` fit both
/// readings: they are actions where they are padded and nothing more of the rule can follow.
pub(super) fn starts_action(text: &str) -> bool {
    let Some((_, len)) = braced(text) else { return true };
    let after = text[len..].trim_start_matches(is_blank);
    let next = after.trim_start_matches(is_space);
    let last_on_line = next.len() < after.len()
        || next.is_empty()
        || ["}", "//", "/*"].iter().any(|end| next.starts_with(end));
    let rule_goes_on = next.starts_with(['|', '*', '+', '?', '$'])
        || next.starts_with('{') && braced(next).is_none();
    text[1..].starts_with(is_blank) && last_on_line && !rule_goes_on
}
