//! Actions in C or Java become Rust, one statement at a time.
//!
//! ```text
//! { yylval.n = atoi(yytext); count++; lookup(yytext); return NUM; }
//! ```
//!
//! The first statement sets the token's value, its *payload*, which the `return` picks up. The second changes a variable
//! that the file declares, which becomes a field. The third calls a function that the file does not
//! define, so it is left to the user:
//!
//! ```text
//! let value = parse_int(self.text(), 10) as i32;
//! self.count += 1;
//! // lookup(yytext);
//! todo!();
//! Token::Num(value)
//! ```
//!
//! Every method here gives `None` for code whose meaning is not certain. All actions are translated
//! twice: the first pass finds what each token carries, and the second writes to fit that.

mod action;
mod assignments;
mod calls;
mod expressions;
mod functions;
pub(super) mod helpers;
mod library;
mod locations;
pub(super) mod methods;
mod printing;
mod returns;
pub(super) mod scope;
mod statements;
pub(super) mod tokens;
mod translator;
pub(super) mod value;

pub(super) use action::{Action, Translation, translate};
pub(super) use locations::updates_location;
pub(super) use translator::Requirement;
