//! What `scan_into` keeps in registers while it finds one token after another.

use super::core::marker::PhantomData;
use super::cursor::Cursor;
use super::paths::{FastPaths, Found};
use super::slices::Slice;
use super::source::Source;

/// A way to some tokens that is quicker than the direct code. `()` is none.
pub trait Shortcut<'a> {
    const NEW: Self;

    /// The token after the one that ended at `at`, if it is sure of it.
    fn next<T: FastPaths>(&mut self, input: &'a [u8], at: usize, state: usize) -> Option<Found>;

    /// Goes on from `end`, after a match that it did not find. `usize::MAX` is nowhere.
    fn passed(&mut self, end: usize);
}

impl<'a> Shortcut<'a> for () {
    const NEW: Self = ();

    #[inline(always)]
    fn next<T: FastPaths>(&mut self, _: &'a [u8], _: usize, _: usize) -> Option<Found> {
        None
    }

    #[inline(always)]
    fn passed(&mut self, _: usize) {}
}

/// A copy of what the fast paths need of a cursor over an input in memory.
pub struct Sweep<'a, Text: ?Sized, T, Quick> {
    text: &'a Text,
    /// The part of `text` that the fast paths may see. It is empty while the table is needed.
    input: &'a [u8],
    at: usize,
    quick: Quick,
    tables: PhantomData<T>,
}

impl<'a, Text: AsRef<[u8]> + ?Sized, T: FastPaths, Quick: Shortcut<'a>> Sweep<'a, Text, T, Quick>
where
    &'a Text: Source + Slice,
{
    #[inline(always)]
    pub fn new(cursor: &Cursor<&'a Text, T>) -> Self {
        let mut sweep =
            Self { text: cursor.source, input: &[], at: 0, quick: Quick::NEW, tables: PhantomData };
        sweep.catch_up(cursor);
        sweep
    }

    /// Moves `cursor` to the next match and returns it, unless that needs the table.
    #[inline(always)]
    pub fn next(&mut self, cursor: &mut Cursor<&'a Text, T>, state: usize) -> Option<Found> {
        let found = match self.quick.next::<T>(self.input, self.at, state) {
            Some(found) => found,
            None => {
                // The last match is the cursor's to find, so the input need not count as whole.
                let Some(found) = cursor.tables.direct(self.input, false, &mut self.at, state)
                else {
                    cursor.end = self.at;
                    self.quick.passed(usize::MAX);
                    return None;
                };
                self.quick.passed(found.end);
                found
            }
        };
        self.at = found.end;
        cursor.take(found.start, found.end);
        Some(found)
    }

    #[inline(always)]
    pub fn text(&self, found: &Found) -> &'a Text {
        self.text.matched(found.start..found.end)
    }

    /// Goes on from where `cursor` is, after an action or after a match that the cursor found.
    #[inline(always)]
    pub fn catch_up(&mut self, cursor: &Cursor<&'a Text, T>) {
        let len = if cursor.needs_table { 0 } else { cursor.for_fast_paths().0.len() };
        if cursor.needs_table {
            self.quick.passed(usize::MAX);
        } else if cursor.end != self.at {
            self.quick.passed(cursor.end);
        }
        (self.input, self.at) = (&self.text.as_ref()[..len], cursor.end);
    }
}

/// As `from_fn(..).fuse()`, but always inlined, so that no token passes through memory.
pub struct Tokens<F> {
    next: F,
    is_over: bool,
}

#[inline(always)]
pub fn tokens<Item, F: FnMut() -> Option<Item>>(next: F) -> Tokens<F> {
    Tokens { next, is_over: false }
}

impl<Item, F: FnMut() -> Option<Item>> Iterator for Tokens<F> {
    type Item = Item;

    #[inline(always)]
    fn next(&mut self) -> Option<Item> {
        let item = if self.is_over { None } else { (self.next)() };
        if item.is_none() {
            self.is_over = true;
        }
        item
    }
}
