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
mod checked;
mod coercion;
pub(crate) mod context;
mod controls;
pub(crate) mod cursor;
pub(crate) mod error;
pub(crate) mod keywords;
mod lines;
#[cfg(feature = "logos")]
#[allow(unused_imports, reason = "generated code uses what it exports")]
mod logos;
mod outcome;
mod program;
mod reader;
mod runs;
mod search;
pub(crate) mod source;
mod spanned;
mod stack;
mod stall;
mod swar;
pub(crate) mod tables;
mod trails;
mod unchecked;
mod walk;
mod window;

// The fast paths.
mod direct;
pub(crate) mod paths;
mod skim;
mod sweep;
mod vector;

#[cfg(all(target_arch = "aarch64", target_endian = "little", target_feature = "neon"))]
mod neon;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd128;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

use checked as slices;
use swar as lanes;
