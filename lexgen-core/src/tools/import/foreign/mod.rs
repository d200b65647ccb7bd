//! Just enough of C, C++ and Java to read actions, and the declarations that they rely on.
//!
//! Reading never fails: a statement that is not understood is kept as
//! [`Kind::Unknown`](statement::Kind::Unknown), with its place.

pub(super) mod declarations;
pub(super) mod expression;
pub(super) mod lexeme;
pub(super) mod macros;
pub(super) mod statement;

/// C stands for C++ too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Language {
    C,
    Java,
}
