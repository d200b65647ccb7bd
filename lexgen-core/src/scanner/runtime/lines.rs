//! Lines and columns, counted only when they are asked for.

use super::tables::Tables;

/// How far past the wanted offset a segment is followed.
const LOOK_AHEAD: usize = 256;

/// A segment of one line in which each byte is one column, so that an offset gives its column at once.
#[derive(Clone, Copy)]
pub struct AsciiSegment {
    pub from: usize,
    pub until: usize,
    pub line: usize,
    /// The column of `from`.
    pub column: usize,
}

impl AsciiSegment {
    #[inline]
    pub fn first(at: usize) -> Self {
        Self { from: at, until: at, line: 1, column: 1 }
    }

    /// The segment that holds `offset`, which lies past this one.
    #[inline(never)]
    pub fn advance(self, tables: &impl Tables, input: &[u8], offset: usize) -> Self {
        let Self { from, until: mut at, mut line, mut column } = self;
        column += at - from;
        if offset - at > LOOK_AHEAD && !tables.has_own_newlines() {
            let ends = |at: &usize| ends_line(input[*at], input[*at + 1]);
            let count = count_line_ends(&input[at..offset]);
            if let Some(last) = (at..offset - 1).rev().take_while(|_| count > 0).find(ends) {
                line += count;
                (at, column) = (last + 1, 1);
            }
        }
        let horizon = &input[..input.len().min(offset + LOOK_AHEAD)];
        loop {
            while at < offset && !is_plain(input[at]) {
                let byte = input[at];
                at += 1;
                column += usize::from(starts_character(tables, byte));
                if starts_line(tables, input, at) {
                    (line, column) = (line + 1, 1);
                }
            }
            let until = plain_until(horizon, at);
            if until >= offset {
                return Self { from: at, until, line, column };
            }
            column += until - at;
            at = until;
        }
    }

    /// The segment at `offset`, which lies before this one. `first` is the earliest offset that
    /// may be looked at, with its column.
    pub fn rewind(
        self,
        tables: &impl Tables,
        input: &[u8],
        offset: usize,
        first: (usize, usize),
    ) -> Self {
        let is_line = |at: &usize| starts_line(tables, input, *at);
        let width =
            |text: &[u8]| text.iter().filter(|byte| starts_character(tables, **byte)).count();
        let lines = (offset + 1..=self.from).filter(is_line).count();
        let column = if lines == 0 {
            self.column - width(&input[offset..self.from])
        } else {
            let (at, column) = (first.0 + 1..=offset).rfind(is_line).map_or(first, |at| (at, 1));
            column + width(&input[at..offset])
        };
        Self { from: offset, until: offset, line: self.line - lines, column }
    }
}

#[inline(always)]
fn starts_character(tables: &impl Tables, byte: u8) -> bool {
    !tables.is_text() || byte & 0xc0 != 0x80
}

#[inline(always)]
fn starts_line(tables: &impl Tables, input: &[u8], at: usize) -> bool {
    let counts = matches!(input[at - 1], b'\n' | b'\r') || tables.has_own_newlines();
    counts && tables.follows_newline(input, at)
}

/// Whether `byte` is one column, and can be no part of a line end.
#[inline(always)]
fn is_plain(byte: u8) -> bool {
    !matches!(byte, 0x0a..=0x0d | 0x80..)
}

#[inline(always)]
fn ends_line(byte: u8, next: u8) -> bool {
    (byte == b'\n') | ((byte == b'\r') & (next != b'\n'))
}

/// The last byte of `bytes` is only looked at. Sums of bytes let the compiler use vectors.
fn count_line_ends(bytes: &[u8]) -> usize {
    let blocks = bytes.chunks(128).zip(bytes[1..].chunks(128));
    let count = |(block, next): (&[u8], &[u8])| {
        let ends = block.iter().zip(next).map(|(byte, next)| u8::from(ends_line(*byte, *next)));
        usize::from(ends.fold(0, u8::wrapping_add))
    };
    blocks.map(count).sum()
}

/// The first offset from `at` on whose byte fails [`is_plain`]. Its sums state the same bytes again.
#[inline(always)]
fn plain_until(input: &[u8], mut at: usize) -> usize {
    const ONES: u64 = u64::MAX / 0xff;
    while let Some(bytes) = input[at..].first_chunk() {
        let word = u64::from_le_bytes(*bytes);
        let low = word & (0x7f * ONES);
        let newlines = (low + (0x80 - 0x0a) * ONES) & !(low + (0x7f - 0x0d) * ONES);
        let others = (word | newlines) & (0x80 * ONES);
        if others != 0 {
            return at + others.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    at + input[at..].iter().take_while(|byte| is_plain(**byte)).count()
}
