//! Transition tables: a header of labels, and a row for each state.
//!
//! ```text
//!         a      b
//! -> q0   q0,q1  q0
//!    q1   -      q2
//!  * q2   -      -
//! ```

mod header;
mod read;

pub(super) use read::read;

/// The offset in `text` of `part`, which is a slice of it.
fn place(text: &str, part: &str) -> crate::base::diagnostic::Span {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    super::draft::span(start..start + part.len())
}
