//! Runs of bytes from one set, many at a time.

use super::lanes::{Lanes, Marks, WIDTH};
use super::tables::{ahead, unlikely};

/// The offset of the first byte from `at` on that `test` does not mark. `None` if there is none,
/// or the whole input is shorter than one step.
#[inline(always)]
pub fn run_while(input: &[u8], at: usize, test: impl Fn(Lanes) -> Marks) -> Option<usize> {
    run(
        input,
        at,
        #[inline(always)]
        |lanes, from| test(lanes).first_clear(from),
    )
}

/// As [`run_while`], for the first byte that `test` marks.
#[inline(always)]
pub fn run_until(input: &[u8], at: usize, test: impl Fn(Lanes) -> Marks) -> Option<usize> {
    run(
        input,
        at,
        #[inline(always)]
        |lanes, from| test(lanes).first_set(from),
    )
}

/// `stop` counts the lanes from a given one up to the first that ends the run.
#[inline(always)]
fn run(input: &[u8], mut at: usize, stop: impl Fn(Lanes, usize) -> Option<usize>) -> Option<usize> {
    // Most runs end in their first step, which is quicker outside the loop.
    if let Some(bytes) = ahead(input, at) {
        match stop(Lanes::load(bytes), 0) {
            Some(count) => return Some(at + count),
            None => at += WIDTH,
        }
    }
    unlikely();
    let last = input.len().checked_sub(WIDTH)?;
    let mut passed = 0;
    loop {
        if at > last {
            unlikely();
            // The last step ends with the input, and ignores the bytes that it has passed.
            (passed, at) = (at - last, last);
            if passed >= WIDTH {
                return None;
            }
        }
        if let Some(count) = stop(Lanes::load(ahead(input, at)?), passed) {
            return Some(at + passed + count);
        }
        at += WIDTH;
    }
}
