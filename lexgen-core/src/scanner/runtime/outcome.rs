//! What the last expression of an action means.

/// A value that an action may end with. `Case` keeps the implementations apart.
#[diagnostic::on_unimplemented(
    message = "this action ends with `{Self}`, which is not the token type `{Token}`",
    label = "the action of this rule",
    note = "end it with a token, or with `;` to let scanning go on",
    note = "a `Result` must hold the type that `%error` names, or else be followed by `?`"
)]
pub trait ActionValue<Token, E, Case> {
    fn outcome(self) -> Result<Option<Token>, E>;
}

pub struct Yields;
pub struct GoesOn;
pub struct MayFail;
pub struct Diverges;

impl<Token, E> ActionValue<Token, E, Yields> for Token {
    #[inline(always)]
    fn outcome(self) -> Result<Option<Token>, E> {
        Ok(Some(self))
    }
}

#[diagnostic::do_not_recommend]
impl<Token, E> ActionValue<Token, E, GoesOn> for () {
    #[inline(always)]
    fn outcome(self) -> Result<Option<Token>, E> {
        Ok(None)
    }
}

#[diagnostic::do_not_recommend]
impl<Token, E> ActionValue<Token, E, MayFail> for Result<Token, E> {
    #[inline(always)]
    fn outcome(self) -> Result<Option<Token>, E> {
        self.map(Some)
    }
}

/// Names the type `!`, which stable Rust allows only as a function's result.
pub trait Function {
    type Output;
}

impl<T> Function for fn() -> T {
    type Output = T;
}

#[diagnostic::do_not_recommend]
impl<Token, E> ActionValue<Token, E, Diverges> for <fn() -> ! as Function>::Output {
    fn outcome(self) -> Result<Option<Token>, E> {
        self
    }
}

/// What an action gives: a token, none, or an error.
pub type Acted<Token, E> = Result<Option<Token>, E>;

#[inline(always)]
pub fn yielded<Token, E>(token: Token) -> Acted<Token, E> {
    Ok(Some(token))
}

#[inline(always)]
pub fn go_on<Token, E>() -> Acted<Token, E> {
    Ok(None)
}
