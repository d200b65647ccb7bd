//! Every way of scanning gives the right tokens.

mod bounds;
mod conformance;
mod linear;
mod properties;
