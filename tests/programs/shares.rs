//! Counts how the examples' scanners find their tokens. The test adds a call of `examples!`.
//!
//! Each line has an example, a way of scanning, the number of tokens, how many matches the table
//! found, and how often `common` or `direct` ran. A match that extends another after `more()` is
//! no token of its own, and only the table can find it, so it is not counted.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

static BY_TABLE: AtomicU32 = AtomicU32::new(0);
static EXTENSIONS: AtomicU32 = AtomicU32::new(0);
static BY_CODE: AtomicU32 = AtomicU32::new(0);

fn count(counter: &AtomicU32) {
    counter.fetch_add(1, Relaxed);
}

fn report(example: &str, way: &str, tokens: usize) {
    let [by_table, extensions, direct] =
        [&BY_TABLE, &EXTENSIONS, &BY_CODE].map(|counter| counter.swap(0, Relaxed));
    let by_table = by_table - extensions;
    println!("{example} {way} {tokens} {by_table} {direct}");
}

macro_rules! examples {
    ($(($name:ident, $input:expr),)*) => {
        $(mod $name {
            include!(concat!(stringify!($name), ".rs"));

            pub fn run(input: &str) {
                let name = stringify!($name);
                crate::report(name, "whole", Lexer::new(input).count());
                let lines = input.lines().map(|line| Lexer::new(line).count());
                crate::report(name, "by_line", lines.sum());
                let (long, mut tokens) = (input.repeat(10), Vec::new());
                let mut lexer = Lexer::new(&long);
                while lexer.scan_into(&mut tokens).is_err() {}
                crate::report(name, "scan_into", tokens.len());
            }
        })*

        fn main() {
            $($name::run($input);)*
        }
    };
}
