//! What can be done with a pattern and no automaton.

mod derivative;
mod facts;
mod inclusion;
pub(super) mod laws;
mod transform;

pub(super) use derivative::{derivative, derivatives};
pub(super) use facts::{Facts, facts};
pub(super) use transform::{non_empty, reversed, without_empty};
