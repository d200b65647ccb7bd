//! The error of actions that use `?` in a spec with no `%error`.

extern crate alloc;

#[cfg(not(target_has_atomic = "ptr"))]
use self::alloc::rc::Rc as Shared;
#[cfg(target_has_atomic = "ptr")]
use self::alloc::sync::Arc as Shared;
use self::alloc::{boxed::Box, string::ToString};
use super::core::{error::Error, fmt, ops};

type Inner = dyn Error + Send + Sync;

/// Any error. Two are equal if their messages are.
#[derive(Clone, Debug)]
pub struct AnyError(Shared<Inner>);

impl<E: Into<Box<Inner>>> From<E> for AnyError {
    fn from(error: E) -> Self {
        Self(Shared::from(error.into()))
    }
}

impl ops::Deref for AnyError {
    type Target = Inner;

    fn deref(&self) -> &Inner {
        &*self.0
    }
}

impl PartialEq for AnyError {
    fn eq(&self, other: &Self) -> bool {
        self.0.to_string() == other.0.to_string()
    }
}

impl Eq for AnyError {}

impl fmt::Display for AnyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}
