//! Runs: loops of the DFA that pass over many bytes at a time.
//!
//! The rule `[a-z]+` has a state that loops on `a` to `z`. Its run is
//! `run(input, at, false, |bytes| bytes.within(b'a', b'z'))`. On `count = 1;` from offset 1, the
//! test marks `ount`, the first byte with no mark is four bytes on, and the run ends at offset 5.

use super::lanes::Lanes;
use super::tables::unlikely;
use super::vector::Vector;

const WIDTH: usize = Lanes::WIDTH;

/// The offset of the first byte from `at` on whose mark by `test` is `stop`, or else the end.
#[inline(always)]
pub fn run(input: &[u8], mut at: usize, stop: bool, test: impl Fn(Lanes) -> Lanes) -> usize {
    // Most runs end in their first step, which is quicker outside the loop.
    let rest = &input[at..];
    if rest.len() >= WIDTH {
        match test(Lanes::load(rest)).count_until(stop, 0) {
            Some(count) => return at + count,
            None => at += WIDTH,
        }
    }
    unlikely();
    while let Some(rest) = input.get(at..at + WIDTH) {
        match test(Lanes::load(rest)).count_until(stop, 0) {
            Some(count) => return at + count,
            None => at += WIDTH,
        }
    }
    if at == input.len() {
        return at;
    }
    // The last step ends where the input does, and ignores the bytes before `at`.
    let from = input.len().saturating_sub(WIDTH);
    let bytes = if input.len() >= WIDTH { Lanes::load(&input[from..]) } else { padded(input) };
    test(bytes)
        .count_until(stop, at - from)
        .map_or(input.len(), |count| input.len().min(at + count))
}

/// An input that is shorter than a vector, with zeros after it.
#[cold]
#[inline]
fn padded(input: &[u8]) -> Lanes {
    let mut padded = [0; WIDTH];
    padded[..input.len()].copy_from_slice(input);
    Lanes::load(&padded)
}
