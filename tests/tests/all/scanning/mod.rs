//! Every way of scanning gives the right tokens.

mod conformance;
mod properties;
