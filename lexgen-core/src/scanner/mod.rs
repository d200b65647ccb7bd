//! From a DFA to a scanner: the fixed runtime, the plan for one spec, and its Rust.

#[cfg(feature = "interpreter")]
pub(crate) mod runtime;
/// The stages need only these parts, and every user's build would pay for the rest.
#[cfg(not(feature = "interpreter"))]
pub(crate) mod runtime {
    pub(crate) mod keywords;
    pub(crate) mod paths;
    pub(crate) mod tables;
}

pub(crate) mod plan;

pub(crate) mod emit;
