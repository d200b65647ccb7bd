//! `lexgen-logos` as its users see it. `benches/differential` holds it to logos itself.
// logos's derive builds under this without the feature `forbid_unsafe`.
#![forbid(unsafe_code)]

mod assertions;
mod callbacks;
mod generics;
mod lexer;
mod linear;
mod matching;

use std::fmt::Debug;

use logos::{Lexer, Logos};

/// Each item with its text, such as `Name(x) !(?)`, where `!` is an error.
fn show<'s, T: Logos<'s, Source = str> + Debug>(lexer: &mut Lexer<'s, T>) -> String {
    let mut items = Vec::new();
    while let Some(item) = lexer.next() {
        let name = item.map_or("!".into(), |token| format!("{token:?}"));
        items.push(format!("{name}({})", lexer.slice()));
    }
    items.join(" ")
}

fn scan<'s, T: Logos<'s, Source = str, Extras: Default> + Debug>(input: &'s str) -> String {
    show(&mut T::lexer(input))
}
