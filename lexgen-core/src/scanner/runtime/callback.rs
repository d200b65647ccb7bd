//! What the callbacks of a derive give.

use super::core::{convert::Infallible, marker::PhantomData, ops::ControlFlow, str};

/// What a callback makes of a match.
pub enum Verdict<T, E> {
    Yield(T),
    Skip,
    Reject,
    Fail(E),
}

impl<T, E> Verdict<T, E> {
    #[inline(always)]
    fn map<U>(self, change: impl FnOnce(T) -> U) -> Verdict<U, E> {
        match self {
            Self::Yield(value) => Verdict::Yield(change(value)),
            Self::Skip => Verdict::Skip,
            Self::Reject => Verdict::Reject,
            Self::Fail(error) => Verdict::Fail(error),
        }
    }
}

/// What becomes of a callback's `Err`.
pub trait Policy {
    type Error;
}

pub trait Takes<Cause>: Policy {
    fn take<T>(cause: Cause) -> Verdict<T, Self::Error>;
}

/// The policy of a scanner with an error type.
pub struct Convert<E>(PhantomData<E>);

impl<E> Policy for Convert<E> {
    type Error = E;
}

impl<E, Cause: Into<E>> Takes<Cause> for Convert<E> {
    #[inline]
    fn take<T>(cause: Cause) -> Verdict<T, E> {
        Verdict::Fail(cause.into())
    }
}

/// The policy of a scanner without one.
pub struct Discard;

impl Policy for Discard {
    type Error = Infallible;
}

impl<Cause> Takes<Cause> for Discard {
    #[inline]
    fn take<T>(_: Cause) -> Verdict<T, Infallible> {
        Verdict::Reject
    }
}

/// What a callback may give, where a `T` is wanted of it. `Case` keeps the implementations apart.
#[diagnostic::on_unimplemented(
    message = "this callback gives `{Self}`, where `{T}` is wanted",
    label = "expected `{T}`, or an `Option`, a `Result` or a `ControlFlow` of it",
    note = "the error of a `Result` must convert into the type in `#[lexer(error = ...)]`"
)]
pub trait Value<T, P: Policy, Case> {
    fn verdict(self) -> Verdict<T, P::Error>;
}

pub struct Plain;
pub struct Wrapped;
pub struct Flow<Case>(PhantomData<Case>);

#[diagnostic::do_not_recommend]
impl<T, P: Policy> Value<T, P, Plain> for T {
    #[inline]
    fn verdict(self) -> Verdict<T, P::Error> {
        Verdict::Yield(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T, P: Policy> Value<T, P, Wrapped> for Option<T> {
    #[inline]
    fn verdict(self) -> Verdict<T, P::Error> {
        self.map_or(Verdict::Reject, Verdict::Yield)
    }
}

#[diagnostic::do_not_recommend]
impl<T, Cause, P: Takes<Cause>> Value<T, P, Wrapped> for Result<T, Cause> {
    #[inline]
    fn verdict(self) -> Verdict<T, P::Error> {
        self.map_or_else(P::take, Verdict::Yield)
    }
}

#[diagnostic::do_not_recommend]
impl<P: Policy> Value<(), P, Wrapped> for bool {
    #[inline]
    fn verdict(self) -> Verdict<(), P::Error> {
        if self { Verdict::Yield(()) } else { Verdict::Reject }
    }
}

#[diagnostic::do_not_recommend]
impl<T, P: Policy, Case, V: Value<T, P, Case>> Value<T, P, Flow<Case>> for ControlFlow<V> {
    #[inline]
    fn verdict(self) -> Verdict<T, P::Error> {
        match self {
            ControlFlow::Break(value) => value.verdict(),
            ControlFlow::Continue(()) => Verdict::Skip,
        }
    }
}

/// What the callback of a unit variant may give: `()` for that variant, or any token.
#[diagnostic::on_unimplemented(
    message = "the callback of a unit variant cannot give `{Self}`",
    label = "expected `bool`, `()` or `{Token}`, or an `Option`, a `Result` or a `ControlFlow`",
    note = "the error of a `Result` must convert into the type in `#[lexer(error = ...)]`"
)]
pub trait Choice<Token, P: Policy, Case> {
    fn choose(self, variant: Token) -> Verdict<Token, P::Error>;
}

#[diagnostic::do_not_recommend]
impl<Token, P: Policy, Case, V: Value<(), P, Case>> Choice<Token, P, (Case, Plain)> for V {
    #[inline]
    fn choose(self, variant: Token) -> Verdict<Token, P::Error> {
        self.verdict().map(|()| variant)
    }
}

#[diagnostic::do_not_recommend]
impl<Token, P: Policy, Case, V: Value<Token, P, Case>> Choice<Token, P, (Case, Wrapped)> for V {
    #[inline]
    fn choose(self, _: Token) -> Verdict<Token, P::Error> {
        self.verdict()
    }
}

/// What a variant with no callback may hold.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be made from the match, which is a `{Text}`",
    note = "give the rule a callback, such as `|lex| lex.text().parse().ok()`"
)]
pub trait FromText<Text> {
    fn from_text(text: Text) -> Self;
}

#[diagnostic::do_not_recommend]
impl<Text, T: From<Text>> FromText<Text> for T {
    #[inline(always)]
    fn from_text(text: Text) -> T {
        T::from(text)
    }
}

/// What a named field may hold. A number is `None` if the text is not one, or does not fit.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be made from a group, which is a `{Text}`",
    note = "a named field holds a number, a type with `From<{Text}>`, or an `Option` of either"
)]
pub trait FromGroup<Text, Case>: Sized {
    fn from_group(text: Text) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<Text, T: From<Text>> FromGroup<Text, Plain> for T {
    #[inline(always)]
    fn from_group(text: Text) -> Option<T> {
        Some(T::from(text))
    }
}

pub trait Number: str::FromStr {}

macro_rules! numbers {
    ($($number:ty)*) => { $(impl Number for $number {})* };
}

numbers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);

#[diagnostic::do_not_recommend]
impl<Text: AsRef<[u8]>, T: Number> FromGroup<Text, Wrapped> for T {
    #[inline]
    fn from_group(text: Text) -> Option<T> {
        str::from_utf8(text.as_ref()).ok()?.parse().ok()
    }
}

/// The value of a field that is an `Option`, whether or not its group is optional.
#[inline(always)]
pub fn optional_field<'t, Text: ?Sized + 't, T: FromGroup<&'t Text, Case>, Case>(
    group: impl Into<Option<&'t Text>>,
) -> Option<Option<T>> {
    group.into().map_or(Some(None), |text| T::from_group(text).map(Some))
}

/// Tells a closure the type of its argument.
#[inline(always)]
pub fn call<Lexer, R>(lexer: &mut Lexer, callback: impl FnOnce(&mut Lexer) -> R) -> R {
    callback(lexer)
}

#[inline(always)]
pub fn value<T, P: Policy, Case>(given: impl Value<T, P, Case>) -> Verdict<T, P::Error> {
    given.verdict()
}

#[inline(always)]
pub fn choice<Token, P: Policy, Case>(
    given: impl Choice<Token, P, Case>,
    variant: Token,
) -> Verdict<Token, P::Error> {
    given.choose(variant)
}
