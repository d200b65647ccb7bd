//! Scanners for a target with neither `std` nor atomics. `.ci/portability` checks this.

#![no_std]
#![deny(warnings)]

macro_rules! scanners {
    ($($backend:ident)*) => {$(
        pub mod $backend {
            include!(concat!(env!("SCANNERS"), "/", stringify!($backend), "/words.rs"));

            pub fn errors(input: &str) -> usize {
                Lexer::new(input).filter(Result::is_err).count()
            }
        }
    )*};
}

scanners!(fast safe table);
