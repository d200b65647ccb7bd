//! Questions about languages, each answered on a DFA.

mod classes;
mod compare;
mod info;
mod pump;
mod words;

pub use classes::{Class, Classes};
pub use compare::Witness;
pub use info::{Info, Shape};
pub use pump::Pumping;

pub(super) use classes::classes;
pub(super) use compare::witness;
pub(super) use info::info;
pub(super) use pump::pump;
