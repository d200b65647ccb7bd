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
        let count = test(Lanes::load(rest)).count_until(stop, 0);
        if count < WIDTH {
            return at + count;
        }
        at += WIDTH;
    }
    unlikely();
    while at < input.len() {
        let rest = &input[at..];
        let (bytes, passed) =
            if rest.len() >= WIDTH { (Lanes::load(rest), 0) } else { last_step(input, at) };
        let count = test(bytes).count_until(stop, passed);
        if count < WIDTH {
            return input.len().min(at + count);
        }
        at += WIDTH;
    }
    input.len()
}

/// The input's last bytes, and how many of them come before `at`. Zeros follow a shorter input.
#[cold]
#[inline]
fn last_step(input: &[u8], at: usize) -> (Lanes, usize) {
    if input.len() >= WIDTH {
        return (Lanes::load(&input[input.len() - WIDTH..]), at + WIDTH - input.len());
    }
    let mut padded = [0; WIDTH];
    padded[..input.len()].copy_from_slice(input);
    (Lanes::load(&padded), at)
}
