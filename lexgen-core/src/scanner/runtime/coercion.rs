//! The last expression of an action, where Rust would coerce it to the token type.
//!
//! With `%type &'s [u8]`, the action `{ ONE }` may end in a `&[u8; 3]`. A trait cannot take that for
//! a `&[u8]`, but a function's argument can. So `Probe::of(&value).kind()` chooses the function: Rust
//! looks for `kind` on a probe of `()`, then through `Deref` on one of a `Result`, then on any other.

use super::core::{marker::PhantomData, ops::Deref};
use super::outcome::Acted;

pub struct Probe<Value>(NotUnit<Value>);
pub struct NotUnit<Value>(PhantomData<Value>);
pub struct Neither;

pub struct IsUnit;
pub struct IsResult;
pub struct IsToken;

impl<Value> Probe<Value> {
    #[inline(always)]
    pub fn of(_: &Value) -> Self {
        Self(NotUnit(PhantomData))
    }
}

impl<Value> Deref for Probe<Value> {
    type Target = NotUnit<Value>;

    #[inline(always)]
    fn deref(&self) -> &NotUnit<Value> {
        &self.0
    }
}

impl<Value> Deref for NotUnit<Value> {
    type Target = Neither;

    #[inline(always)]
    fn deref(&self) -> &Neither {
        &Neither
    }
}

impl Probe<()> {
    #[inline(always)]
    pub fn kind(&self) -> IsUnit {
        IsUnit
    }
}

impl<Token, E> NotUnit<Result<Token, E>> {
    #[inline(always)]
    pub fn kind(&self) -> IsResult {
        IsResult
    }
}

impl Neither {
    #[inline(always)]
    pub fn kind(&self) -> IsToken {
        IsToken
    }
}

impl IsUnit {
    #[inline(always)]
    pub fn outcome<Token, E>(self, _: ()) -> Acted<Token, E> {
        Ok(None)
    }
}

impl IsResult {
    #[inline(always)]
    pub fn outcome<Token, E>(self, result: Result<Token, E>) -> Acted<Token, E> {
        result.map(Some)
    }
}

impl IsToken {
    #[inline(always)]
    pub fn outcome<Token, E>(self, token: Token) -> Acted<Token, E> {
        Ok(Some(token))
    }
}
