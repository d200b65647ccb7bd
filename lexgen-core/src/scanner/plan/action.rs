//! Actions as the runtime counts them.

use crate::base::ids::id;
use crate::scanner::runtime::tables;

id! {
    /// What a scanner's match gives. Actions of the spec that are alike share one number.
    ActionNumber
}

impl ActionNumber {
    pub const DONE: Self = Self::new(tables::DONE);
    pub const SKIP: Self = Self::new(tables::SKIP);

    /// The runtime's own numbers come first. `place` counts the others from 0.
    pub fn of_user(place: usize) -> Self {
        Self::new(tables::FIRST_ACTION + place)
    }
}
