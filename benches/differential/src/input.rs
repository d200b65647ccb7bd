//! Random inputs over the grammars' characters.

use fastrand::Rng;

const PIECES: &[&str] = &[
    "a", "a", "a", "b", "b", "c", "A", "k", "K", "\u{212a}", "0", "-", " ", " ", "\n", "\r", "é",
    "è", "ü", "€", "₭", "\u{feff}", "😀",
];

#[derive(Debug)]
pub struct Input {
    text: String,
    /// The text with a few bytes changed, so that it is seldom UTF-8.
    bytes: Vec<u8>,
}

impl Input {
    /// Few kinds of piece give long matches, and long runs give long back-ups.
    pub fn random(rng: &mut Rng) -> Self {
        let kinds: Vec<_> =
            (0..rng.usize(1..16)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        let most = [4, 12, 40, 300][rng.usize(..4)];
        let run = |rng: &mut Rng| {
            let length = if rng.u8(..30) == 0 { rng.usize(..80) } else { 1 };
            kinds[rng.usize(..kinds.len())].repeat(length)
        };
        let text: String = (0..rng.usize(..most)).map(|_| run(rng)).collect();
        let bytes = text.bytes().map(|byte| if rng.u8(..40) == 0 { 0xff } else { byte }).collect();
        Self { text, bytes }
    }
}

/// The input, as the type that a lexer takes.
pub trait View<Source: ?Sized> {
    fn view(&self) -> &Source;
}

impl View<str> for Input {
    fn view(&self) -> &str {
        &self.text
    }
}

impl View<[u8]> for Input {
    fn view(&self) -> &[u8] {
        &self.bytes
    }
}
