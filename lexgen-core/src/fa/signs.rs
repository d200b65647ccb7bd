//! The signs that people use for ε, for no move, and in the names of states.

use crate::tools::picture::latex::SUBSCRIPTS;

/// What people write on a move that reads nothing.
pub(super) fn is_epsilon(label: &str) -> bool {
    const SIGNS: &str = r"ε ϵ ɛ 𝜀 𝜖 ∈ є λ 𝜆 eps epsilon lambda \epsilon \varepsilon \lambda";
    let label = label.to_lowercase();
    SIGNS.split(' ').any(|sign| sign == label)
}

/// What people write in a cell that has no move.
pub(super) fn is_no_move(cell: &str) -> bool {
    // `Ω` is here twice: as the Greek letter, and as the sign for the ohm.
    const SIGNS: &str = "{} [] ∅ Ø ø ⌀ φ ϕ Φ Ω \u{2126} _ / \\emptyset \\varnothing \\phi";
    const WORDS: [&str; 7] = ["phi", "none", "null", "nil", "empty", "undefined", "n/a"];
    cell.chars().all(|c| "-‐‑‒–—―−".contains(c))
        || SIGNS.split(' ').any(|sign| sign == cell)
        || WORDS.iter().any(|word| word.eq_ignore_ascii_case(cell))
}

/// The ASCII letter or digit that `c` looks like: an equation editor's `𝑎`, or the Cyrillic `а`.
pub(super) fn ascii_lookalike(c: char) -> Option<char> {
    let nth = |first: u8, index: u32| Some(char::from(first + index as u8));
    match u32::from(c) {
        // Unicode repeats A to Z and a to z, and then the digits, in each mathematical style.
        code @ 0x1d400..=0x1d6a3 => match (code - 0x1d400) % 52 {
            index @ ..26 => nth(b'A', index),
            index => nth(b'a', index - 26),
        },
        code @ 0x1d7ce..=0x1d7ff => nth(b'0', (code - 0x1d7ce) % 10),
        _ => "аеорсухοℎ".chars().zip("aeopcyxoh".chars()).find(|it| it.0 == c).map(|it| it.1),
    }
}

/// What the ways to type one name have in common: `q₀`, `q_0`, `q_{0}` and `Q0` all give `q0`.
/// A name with no digit keeps its case, since `a` and `A` may well be two states.
pub(super) fn folded(name: &str) -> String {
    let (mut out, mut in_index) = (String::new(), false);
    let mut chars = name.trim_end_matches(':').chars().peekable();
    while let Some(c) = chars.next() {
        match SUBSCRIPTS.chars().position(|it| it == c) {
            Some(digit) => out += &digit.to_string(),
            None if c == '_' && !out.is_empty() => in_index = chars.next_if_eq(&'{').is_some(),
            None if c == '}' && in_index => in_index = false,
            None => out.push(c),
        }
    }
    if out.contains(|c: char| c.is_ascii_digit()) { out.to_lowercase() } else { out }
}
