//! The Rust examples in the README and the manual are this crate's doc tests.

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));
