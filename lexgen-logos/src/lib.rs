//! The interface of logos 0.16, on lexgen's engine. Depend on it in place of logos, and leave your
//! source as it is:
//!
//! ```toml
//! logos = { package = "lexgen-logos", path = "../lexgen/lexgen-logos" }
//! ```
//!
//! ```
//! use logos::Logos;
//!
//! #[derive(Logos, Debug, PartialEq)]
//! #[logos(skip " +")]
//! enum Token<'s> {
//!     #[token("let")]
//!     Let,
//!     #[regex("[a-z]+")]
//!     Name(&'s str),
//!     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
//!     Int(i64),
//! }
//!
//! let tokens: Vec<_> = Token::lexer("let x ? 1").collect();
//! assert_eq!(tokens, [Ok(Token::Let), Ok(Token::Name("x")), Err(()), Ok(Token::Int(1))]);
//! ```
//!
//! `docs/logos.md` in lexgen's repository lists every difference from logos.
#![no_std]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[cfg(feature = "std")]
extern crate std;

mod callback;
#[doc(hidden)]
pub mod internal;
mod lexer;
mod position;
pub mod source;
mod spanned;

pub use callback::{Filter, FilterResult, Skip, skip};
pub use lexer::{Lexer, Logos, Span};
#[cfg(all(feature = "export_derive", not(feature = "forbid_unsafe")))]
pub use lexgen_macro::Logos;
#[cfg(all(feature = "export_derive", feature = "forbid_unsafe"))]
pub use lexgen_macro::SafeLogos as Logos;
pub use source::Source;
pub use spanned::SpannedIter;
