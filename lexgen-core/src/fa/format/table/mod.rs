//! Transition tables: a header of labels, and a row for each state.
//!
//! ```text
//!         a      b
//! -> q0   q0,q1  q0
//!    q1   -      q2
//!  * q2   -      -
//! ```

mod header;
mod names;
mod read;
mod row;
mod write;

pub(super) use read::read;
pub(super) use write::class;
pub(crate) use write::write;

/// What people write over the column of ε-moves.
fn is_epsilon(label: &str) -> bool {
    let words =
        ["ε", "ϵ", "ɛ", "λ", "eps", "epsilon", "lambda", "\\epsilon", "\\varepsilon", "\\lambda"];
    words.contains(&label.to_lowercase().as_str())
}

/// What people write in a cell that has no move.
fn is_no_move(cell: &str) -> bool {
    matches!(
        cell,
        "" | "-" | "--" | "–" | "—" | "−" | "{}" | "∅" | "Ø" | "ø" | "⌀" | "φ" | "ϕ" | "Φ"
    )
}

/// The offset in `text` of `part`, which is a slice of it.
fn place(text: &str, part: &str) -> crate::base::diagnostic::Span {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    super::draft::span(start..start + part.len())
}
