//! Runs of bytes from one set, many at a time.

use super::lanes::{Lanes, Marks, WIDTH};
use super::tables::{ahead, unlikely};

/// The offset of the first byte from `at` on that `test` does not mark, or `None` if the search
/// comes near the end of the input.
#[inline(always)]
pub fn run_while(input: &[u8], at: usize, test: impl Fn(Lanes) -> Marks) -> Option<usize> {
    run(
        input,
        at,
        #[inline(always)]
        |lanes| test(lanes).first_clear(),
    )
}

/// As [`run_while`], for the first byte that `test` marks.
#[inline(always)]
pub fn run_until(input: &[u8], at: usize, test: impl Fn(Lanes) -> Marks) -> Option<usize> {
    run(
        input,
        at,
        #[inline(always)]
        |lanes| test(lanes).first_set(),
    )
}

#[inline(always)]
fn run(input: &[u8], mut at: usize, stop: impl Fn(Lanes) -> Option<usize>) -> Option<usize> {
    // Most runs end in their first step, which is quicker outside the loop.
    if let Some(index) = stop(Lanes::load(ahead(input, at)?)) {
        return Some(at + index);
    }
    unlikely();
    loop {
        at += WIDTH;
        if let Some(index) = stop(Lanes::load(ahead(input, at)?)) {
            return Some(at + index);
        }
    }
}
