//! Finds where the groups of a match begin and end, with a tagged DFA.
//!
//! A *tag* is one end of a group. The DFA reads the match once more, and some of its edges copy
//! the present offset, or a register, to a register. Its last state says which register holds
//! each tag. The generator's `plan/captures` builds it, and has a worked example.

use super::core::ops::{Index, Range};
use super::cursor::Cursor;
use super::source::Source;
use super::tables::Tables;

/// The value of a tag whose group took no part in the match.
pub const UNSET: usize = usize::MAX;

/// The register that holds the present offset. No edge copies to it, so it also ends a list.
pub const HERE: usize = 0;

/// Gives the offset of each tag in `input[text]`, which the DFA matches.
///
/// The DFA is a list of numbers, and `word` gives the one at an index. They are, in order:
/// - for each class of characters, its column;
/// - for each state, whether no edge from it changes anything, then the register of each tag if
///   the text ends there, then for each column the index of the next state and that of its copies;
/// - lists of copies, as a destination and then a source. Index 0 stands for an empty list.
#[inline(always)]
pub fn find_tags(
    tables: &impl Tables,
    word: impl Fn(usize) -> usize,
    classes: usize,
    (input, text): (&[u8], Range<usize>),
    registers: &mut [usize],
    tags: &mut [usize],
) {
    let (input, mut at, mut state) = (&input[..text.end], text.start, classes);
    while word(state) == 0 {
        let Some((class, width)) = tables.class_at(input, at) else { break };
        let edge = state + 1 + tags.len() + 2 * word(class);
        let mut copy = word(edge + 1);
        if copy != 0 {
            registers[HERE] = at;
            while word(copy) != HERE {
                registers[word(copy)] = registers[word(copy + 1)];
                copy += 2;
            }
        }
        (state, at) = (word(edge), at + width);
    }
    registers[HERE] = text.end;
    for (tag, offset) in tags.iter_mut().enumerate() {
        *offset = registers[word(state + 1 + tag)];
    }
}

impl<S: Source, T: Tables> Cursor<S, T> {
    /// The window, and the part of it that the rule matched, without what `more` kept.
    #[inline(always)]
    pub fn own_match(&self) -> (&[u8], Range<usize>) {
        (self.source.bytes(), self.start.get() + self.kept..self.end)
    }

    /// The range of the whole input between two tags, if their group took part in the match.
    #[inline(always)]
    pub fn group(&self, start: usize, end: usize) -> Option<Range<usize>> {
        let offset = self.source.offset();
        if start == UNSET {
            None
        } else {
            Some(offset.wrapping_add(start)..offset.wrapping_add(end))
        }
    }
}

impl<'s, Text, T: Tables> Cursor<&'s Text, T>
where
    Text: ?Sized + Index<Range<usize>, Output = Text>,
    &'s Text: Source,
{
    /// The text of a [`group`](Self::group).
    #[inline(always)]
    pub fn part(&self, group: Option<Range<usize>>) -> Option<&'s Text> {
        Some(self.source.index(group?))
    }
}
