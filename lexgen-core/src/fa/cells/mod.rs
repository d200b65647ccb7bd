//! The syntax of a transition table's rows and cells, which its reader and its writer share.

pub(super) mod aligned;
pub(super) mod names;
pub(super) mod row;
