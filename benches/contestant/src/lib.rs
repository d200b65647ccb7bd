//! One scanner and the consumers that are timed over it.
//!
//! The driver builds this crate once for each grammar and generator, and loads all the copies
//! into one process. The `scanner` module supplies:
//!
//! - `Token`, an enum without fields, and `role(Token) -> Role`;
//! - `open(&Input)`, an iterator of `Result<Token, _>` with a `span()` method;
//! - `observe(&mut scanner)`, whatever else the consumers read at each token.

pub mod abi;

#[cfg(not(feature = "generated"))]
mod memchr_limit;

use abi::Input;
pub use abi::Role;

/// Gives a function a copy of the scanner to itself. With one caller, as in a parser, the
/// compiler may inline a scanner of any size, and logos is then markedly faster.
macro_rules! own_scanner {
    () => {
        #[cfg(feature = "generated")]
        #[allow(warnings)]
        mod scanner {
            include!(env!("CONTESTANT_SOURCE"));
        }
        #[cfg(not(feature = "generated"))]
        use memchr_limit as scanner;
    };
}

/// Hands every token to `sink`, so that the driver can compare streams.
#[cfg(feature = "listing")]
#[unsafe(no_mangle)]
pub extern "C" fn list_tokens(input: &Input, sink: abi::Sink, records: &mut Vec<abi::Record>) {
    own_scanner!();
    let mut lexer = scanner::open(input);
    while let Some(token) = lexer.next() {
        let kind = token.map_or(abi::ERROR_KIND, |token| token as u32);
        let span = lexer.span();
        let (start, end) = (span.start, span.end);
        sink(records, abi::Record { kind, start, end });
    }
}

/// Adds up kinds and lengths, with no branch on the token.
#[unsafe(no_mangle)]
#[inline(never)]
pub extern "C" fn consume_by_sum(input: &Input) -> usize {
    own_scanner!();
    let mut lexer = scanner::open(input);
    let mut sum = 0usize;
    while let Some(token) = lexer.next() {
        let kind = token.map_or(0, |token| token as usize);
        let span = lexer.span();
        sum = sum
            .wrapping_add(kind + (span.end - span.start))
            .wrapping_add(scanner::observe(&mut lexer));
    }
    sum
}

/// Does different work for each role of token, as a parser would.
#[unsafe(no_mangle)]
#[inline(never)]
pub extern "C" fn consume_by_branch(input: &Input) -> usize {
    own_scanner!();
    let mut lexer = scanner::open(input);
    let mut counts = [0usize; 256];
    let mut openers = [0usize; 64];
    let (mut depth, mut hash, mut sum) = (0usize, 0usize, 0usize);
    while let Some(token) = lexer.next() {
        let span = lexer.span();
        let length = span.end - span.start;
        sum = sum.wrapping_add(scanner::observe(&mut lexer));
        let Ok(token) = token else {
            hash = !hash;
            continue;
        };
        match scanner::role(token) {
            Role::Keyword => counts[token as usize % counts.len()] += 1,
            Role::Name => hash = hash.wrapping_mul(31).wrapping_add(length),
            Role::Number => sum = sum.wrapping_add(length * 10),
            Role::Text => counts[length % counts.len()] += 2,
            Role::Open => {
                depth = depth.wrapping_add(1);
                openers[depth % openers.len()] = span.start;
            }
            Role::Close => {
                sum = sum.wrapping_add(span.end - openers[depth % openers.len()]);
                depth = depth.wrapping_sub(1);
            }
            Role::Separator => sum ^= std::mem::take(&mut hash),
            Role::Operator => hash = hash.rotate_left(5) ^ token as usize,
        }
    }
    counts.iter().fold(sum ^ hash, |a, b| a.rotate_left(1) ^ b)
}
