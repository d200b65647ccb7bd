//! The attributes of a derive become a rule set.
//!
//! Patterns are parsed on a thread with a deep stack, and Rust tokens cannot leave the macro's
//! thread. So each attribute is read into two halves. For `#[regex("[0-9]+", parse)] Int(u8)`:
//!
//! | Half | Holds | Becomes |
//! |---|---|---|
//! | A `Matcher` in the [`Grammar`](grammar::Grammar) | The text `[0-9]+` | A rule, in `rules` |
//! | A [`Rule`] in the [`Derive`] | `parse` and `Int(u8)` | An action, in `crate::macros` |

mod arguments;
mod case;
mod dialect;
mod enum_options;
mod excerpt;
mod grammar;
#[cfg(feature = "logos")]
pub(crate) mod logos;
mod model;
mod parameters;
mod reader;
mod regex;
mod rule_options;
mod rules;
mod specificity;
mod subpatterns;
mod translate;

pub(crate) use excerpt::excerpt;
pub(crate) use grammar::Text;
pub(crate) use model::{Derive, NamedField, Rule, StateChange, Variant};
