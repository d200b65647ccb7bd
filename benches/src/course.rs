//! Times contestants over one input, in a way that bears a busy machine.

use crate::contestant::{Consumer, Contestant, Record, Text};
use nix::time::{ClockId, clock_gettime};
use std::ops::Range;
use std::time::Duration;

/// Long enough to hide the clock's cost, and short enough to often run undisturbed.
const LEG_BYTES: usize = 512 * 1024;

/// An input in legs that are timed apart.
pub struct Course {
    legs: Vec<Text>,
    pub megabytes: f64,
}

#[derive(Clone, Copy)]
pub struct Finish {
    /// The sum of the best time on each leg.
    pub seconds: f64,
    pub checksum: usize,
}

impl Course {
    /// Cuts `text` only where one of its `tokens` starts. With no tokens, it is one leg.
    pub fn new(text: &str, tokens: &[Record]) -> Self {
        let (mut legs, mut from) = (Vec::new(), 0);
        for &Record { start, .. } in tokens {
            if start - from >= LEG_BYTES && text.len() - start >= LEG_BYTES / 2 {
                legs.push(Text::new(&text[from..start]));
                from = start;
            }
        }
        legs.push(Text::new(&text[from..]));
        Self { legs, megabytes: text.len() as f64 / 1e6 }
    }

    /// Separate inputs with these `lengths`, each cut where a token starts. Where `text` is longer
    /// than `max_bytes`, they are taken at even steps through it.
    pub fn of_pieces(
        text: &str,
        tokens: &[Record],
        lengths: Range<usize>,
        max_bytes: usize,
    ) -> Self {
        let (mut pieces, mut from) = (Vec::new(), 0);
        for &Record { start, .. } in tokens {
            if start - from >= lengths.start {
                pieces.extend(lengths.contains(&(start - from)).then(|| &text[from..start]));
                from = start;
            }
        }
        let all_bytes: usize = pieces.iter().map(|piece| piece.len()).sum();
        let pieces: Vec<_> = pieces.into_iter().step_by(all_bytes.div_ceil(max_bytes)).collect();
        let leg = |pieces: &[&str]| {
            let (mut leg, mut end) = (Text::new(&pieces.concat()), 0);
            let range = |piece: &&str| {
                end += piece.len();
                end - piece.len()..end
            };
            leg.pieces = pieces.iter().map(range).collect();
            leg
        };
        let legs = pieces.chunks(LEG_BYTES / 4 / lengths.start).map(leg).collect();
        Self { legs, megabytes: pieces.concat().len() as f64 / 1e6 }
    }

    /// Contestants take turns, so that noise falls on all alike. A turn covers the whole input,
    /// so that the branch predictor cannot learn a leg by heart.
    pub fn run(&mut self, field: &[Contestant], consumer: Consumer, rounds: u32) -> Vec<Finish> {
        let unrun = Finish { seconds: f64::INFINITY, checksum: 0 };
        let mut best = vec![vec![unrun; self.legs.len()]; field.len()];
        for _ in 0..rounds {
            for (contestant, best) in field.iter().zip(&mut best) {
                for (leg, best) in self.legs.iter_mut().zip(best) {
                    let start = thread_time();
                    best.checksum = contestant.consume(leg, consumer);
                    best.seconds = best.seconds.min((thread_time() - start).as_secs_f64());
                }
            }
        }
        let total = |legs: &Vec<Finish>| Finish {
            seconds: legs.iter().map(|leg| leg.seconds).sum(),
            checksum: legs.iter().fold(0, |sum, leg| sum.rotate_left(1) ^ leg.checksum),
        };
        best.iter().map(total).collect()
    }
}

fn thread_time() -> Duration {
    clock_gettime(ClockId::CLOCK_THREAD_CPUTIME_ID).expect("the thread has a CPU clock").into()
}
