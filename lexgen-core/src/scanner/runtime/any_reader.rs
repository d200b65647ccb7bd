//! Lets `Lexer::STRING` name a state's constant without naming a reader.
//!
//! The constants are there where `Unnamed: Suggests<R, Yes = ()>`, which holds for every `R`. If
//! nothing else tells rustc what `R` is, it takes the one in the trait object's own type.

pub trait Suggests<R> {
    type Yes;
}

impl<R, T: ?Sized> Suggests<R> for T {
    type Yes = ();
}

pub type Unnamed = dyn Suggests<&'static [u8], Yes = ()>;
