//! What is wrong or doubtful in a spec's own code, as far as its outline shows.

mod dropped_tokens;
mod not_rust;
mod results;
mod warnings;

pub(crate) use not_rust::not_rust;
pub(crate) use warnings::warnings;
