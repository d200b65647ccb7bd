//! What derived code calls. It is no part of the interface, and may change with any release.

pub use core::convert::identity;

use crate::callback::{Filter, FilterResult, Skip};
use crate::lexer::{Lexer, Logos};
pub use crate::position::Position;

pub type Item<'s, Token> = Option<Result<Token, <Token as Logos<'s>>::Error>>;

/// What a callback makes of a match.
pub enum Verdict<Token, E> {
    Yield(Token),
    Skip,
    /// The error that unmatched text gets.
    Reject,
    Fail(E),
}

/// What the callback of a variant that holds a `Field` may give. A unit variant holds `()`.
#[diagnostic::on_unimplemented(
    message = "this callback gives `{Self}`, where its variant holds `{Field}`",
    label = "expected `{Field}`, or an `Option`, a `Result`, a `Filter` or a `FilterResult` of it",
    note = "the callback of a unit variant may also give `bool`, `Skip` or `{Token}`",
    note = "an error must convert into the type in `#[logos(error = ...)]`, which is `()` if none is given"
)]
pub trait CallbackResult<'s, Token: Logos<'s>, Field> {
    fn verdict(self, variant: impl FnOnce(Field) -> Token) -> Verdict<Token, Token::Error>;
}

/// One row for each type: its parameters, the type, the variant's field, and the verdicts.
macro_rules! given {
    ($variant:ident; $([$($parameter:tt)*] $given:ty, $field:ty { $($arms:tt)* })*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s, Token: Logos<'s>, $($parameter)*> CallbackResult<'s, Token, $field> for $given {
            #[inline(always)]
            #[allow(unused_variables)]
            fn verdict(
                self,
                $variant: impl FnOnce($field) -> Token,
            ) -> Verdict<Token, Token::Error> {
                match self { $($arms)* }
            }
        }
    )*};
}

given! { variant;
    [T] T, T { value => Verdict::Yield(variant(value)) }
    [T] Option<T>, T { Some(value) => Verdict::Yield(variant(value)), None => Verdict::Reject }
    [T, E: Into<Token::Error>] Result<T, E>, T {
        Ok(value) => Verdict::Yield(variant(value)),
        Err(error) => Verdict::Fail(error.into()),
    }
    [T] Filter<T>, T {
        Filter::Emit(value) => Verdict::Yield(variant(value)),
        Filter::Skip => Verdict::Skip,
    }
    [T, E: Into<Token::Error>] FilterResult<T, E>, T {
        FilterResult::Emit(value) => Verdict::Yield(variant(value)),
        FilterResult::Skip => Verdict::Skip,
        FilterResult::Error(error) => Verdict::Fail(error.into()),
    }
    [] bool, () { true => Verdict::Yield(variant(())), false => Verdict::Reject }
    [] Skip, () { Skip => Verdict::Skip }
    [E: Into<Token::Error>] Result<Skip, E>, () {
        Ok(Skip) => Verdict::Skip,
        Err(error) => Verdict::Fail(error.into()),
    }
    [] Token, () { token => Verdict::Yield(token) }
    [E: Into<Token::Error>] Result<Token, E>, () {
        result => result.verdict(|token: Token| token)
    }
    [] Filter<Token>, () { filter => filter.verdict(|token: Token| token) }
    [E: Into<Token::Error>] FilterResult<Token, E>, () {
        result => result.verdict(|token: Token| token)
    }
}

/// What the callback of `#[logos(skip(...))]` may give.
#[diagnostic::on_unimplemented(
    message = "the callback of `skip` cannot give `{Self}`",
    label = "expected `()` or `Skip`, or a `Result` of either"
)]
pub trait SkipResult<Error> {
    fn error(self) -> Option<Error>;
}

/// The values that say only that scanning goes on.
pub trait Nothing {}

impl Nothing for () {}

impl Nothing for Skip {}

#[diagnostic::do_not_recommend]
impl<T: Nothing, Error> SkipResult<Error> for T {
    #[inline(always)]
    fn error(self) -> Option<Error> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<T: Nothing, E: Into<Error>, Error> SkipResult<Error> for Result<T, E> {
    #[inline(always)]
    fn error(self) -> Option<Error> {
        self.err().map(Into::into)
    }
}

#[inline(always)]
pub fn verdict<'s, Token: Logos<'s>, Field>(
    variant: impl FnOnce(Field) -> Token,
    given: impl CallbackResult<'s, Token, Field>,
) -> Verdict<Token, Token::Error> {
    given.verdict(variant)
}

#[inline(always)]
pub fn skipped<Token, Error>(given: impl SkipResult<Error>) -> Verdict<Token, Error> {
    given.error().map_or(Verdict::Skip, Verdict::Fail)
}

/// Tells a closure the type of its argument.
#[inline(always)]
pub fn call<'l, 's, Token: Logos<'s>, R>(
    lexer: &'l mut Lexer<'s, Token>,
    callback: impl FnOnce(&'l mut Lexer<'s, Token>) -> R,
) -> R {
    callback(lexer)
}

#[inline(always)]
pub fn failed<Token, Error>(error: Error) -> Option<Result<Token, Error>> {
    Some(Err(error))
}
