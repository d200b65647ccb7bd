//! The scanner's fixed part. The interpreter runs it, and the emitter copies its files.
//!
//! So each file must build in every edition (plain `rustc` takes 2015), with no crate but `core`
//! (unless it declares another), and name `core` and its siblings only through `super`.
#![allow(dead_code, reason = "generated scanners use what the interpreter does not")]

extern crate core;

mod any_error;
mod any_reader;
mod callback;
pub(crate) mod captures;
pub(crate) mod context;
mod controls;
pub(crate) mod cursor;
pub(crate) mod error;
pub(crate) mod keywords;
mod lines;
mod outcome;
mod program;
mod reader;
mod runs;
mod search;
pub(crate) mod source;
mod spanned;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;
mod stack;
mod stall;
mod swar;
pub(crate) mod tables;
mod trails;
mod walk;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use sse2 as lanes;
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
use swar as lanes;
