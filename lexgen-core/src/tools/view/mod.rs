//! A spec's automata for people to look at: pictures, tables, and a page that steps through a scan.
//!
//! ```
//! use lexgen_core::Options;
//! use lexgen_core::view::{Format, Show, Stage};
//!
//! let compiled = Options::new().load_pattern("(a|b)*abb")?;
//! let picture = Show::new(Stage::Minimal).render(&compiled, Format::Svg)?;
//! assert_eq!(picture.matches("class=\"state\"").count(), 4);
//! # Ok::<(), lexgen_core::Error>(())
//! ```

mod json;
mod machine;
mod page;
mod pattern;
mod show;
mod stages;
mod table;

#[cfg(feature = "fa")]
pub(crate) use page::automaton_page;
pub use page::explain;
pub use show::{Format, Show, Stage};
