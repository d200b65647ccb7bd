//! The kinds of character that assertions such as `$` and `(?-u:\b)` tell apart.

use super::charset::CharSet;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Neighbour {
    /// `[0-9A-Za-z_]`.
    Word,
    LineFeed,
    CarriageReturn,
    Other,
    /// The end of input.
    End,
}

impl Neighbour {
    /// In the order of their numbers.
    pub const ALL: [Self; 5] =
        [Self::Word, Self::LineFeed, Self::CarriageReturn, Self::Other, Self::End];

    /// The kind of the character that starts with `byte`.
    pub fn of(byte: u8) -> Self {
        match byte {
            b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_' => Self::Word,
            b'\n' => Self::LineFeed,
            b'\r' => Self::CarriageReturn,
            _ => Self::Other,
        }
    }
}

/// A set of kinds: a bit for the number of each.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Neighbours(pub u8);

impl Neighbours {
    pub const ALL: Self = Self((1 << Neighbour::ALL.len()) - 1);

    pub fn such_that(holds: impl Fn(Neighbour) -> bool) -> Self {
        Self(Neighbour::ALL.into_iter().map(|kind| u8::from(holds(kind)) << kind as u8).sum())
    }

    pub fn has(self, kind: Neighbour) -> bool {
        self.0 >> kind as u8 & 1 != 0
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn characters(self) -> CharSet {
        let ascii = (0..0x80).filter(|&byte| self.has(Neighbour::of(byte)));
        let beyond = self.has(Neighbour::Other).then_some((0x80, char::MAX.into()));
        CharSet::new(ascii.map(|byte| (byte.into(), byte.into())).chain(beyond))
    }
}
