//! The signs that people use for ε and for the empty set.

/// What people write over the column of ε-moves.
pub(super) fn is_epsilon(label: &str) -> bool {
    let words =
        ["ε", "ϵ", "ɛ", "λ", "eps", "epsilon", "lambda", "\\epsilon", "\\varepsilon", "\\lambda"];
    words.contains(&label.to_lowercase().as_str())
}

/// What people write in a cell that has no move.
pub(super) fn is_no_move(cell: &str) -> bool {
    matches!(
        cell,
        "" | "-" | "--" | "–" | "—" | "−" | "{}" | "∅" | "Ø" | "ø" | "⌀" | "φ" | "ϕ" | "Φ"
    )
}
