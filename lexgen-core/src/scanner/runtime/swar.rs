//! Tests on eight bytes at once, in an ordinary integer.

pub const WIDTH: usize = 8;

const ONES: u64 = u64::MAX / 0xff;
const TOPS: u64 = 0x80 * ONES;

#[derive(Clone, Copy)]
pub struct Lanes(u64);

/// The top bit of each byte is its mark. The other bits mean nothing.
#[derive(Clone, Copy)]
pub struct Marks(u64);

impl Lanes {
    #[inline(always)]
    pub fn load(bytes: &[u8; WIDTH]) -> Self {
        Self(u64::from_le_bytes(*bytes))
    }

    /// The bytes with the case bit of ASCII set.
    #[inline(always)]
    pub fn lower(self) -> Self {
        Self(self.0 | (0x20 * ONES))
    }

    #[inline(always)]
    pub fn is(self, byte: u8) -> Marks {
        let difference = self.0 ^ (u64::from(byte) * ONES);
        Marks(!(((difference & !TOPS) + !TOPS) | difference))
    }

    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Marks {
        // The low seven bits are compared by a sum that cannot carry into the next byte.
        let rest = self.0 & !TOPS;
        let from = rest + u64::from(0x80 - (low & 0x7f)) * ONES;
        let to = !(rest + u64::from(0x7f - (high & 0x7f)) * ONES);
        Marks(match (low >= 0x80, high >= 0x80) {
            (false, false) => from & to & !self.0,
            (true, _) => from & to & self.0,
            (false, true) => (from & !self.0) | (to & self.0),
        })
    }
}

impl Marks {
    #[inline(always)]
    pub fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    pub fn first_set(self, from: usize) -> Option<usize> {
        let marks = (self.0 & TOPS) >> (8 * from);
        if marks == 0 { None } else { Some(marks.trailing_zeros() as usize / 8) }
    }

    #[inline(always)]
    pub fn first_clear(self, from: usize) -> Option<usize> {
        Self(!self.0).first_set(from)
    }
}
