//! The tests of generated scanners. `scanners.rs` has a module for each form of each spec here,
//! which holds the scanner, `common.rs`, and the file of the spec's name.

#![allow(dead_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::io::{self, Read};

include!("scanners.rs");

thread_local! {
    /// The bytes that this thread holds, and the most that it has held.
    static HELD: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: each call goes to `System` unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let held = HELD.get().0 + layout.size() as isize;
        HELD.set((held, held.max(HELD.get().1)));
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        HELD.set((HELD.get().0 - layout.size() as isize, HELD.get().1));
        unsafe { System.dealloc(block, layout) }
    }
}

/// The most bytes of the heap that `work` holds at once.
fn peak_memory(work: impl FnOnce()) -> isize {
    HELD.set((0, 0));
    work();
    HELD.get().1
}

/// Gives three bytes at a time, so that characters are cut.
#[derive(Clone)]
struct Drip<'a>(&'a [u8]);

impl Read for Drip<'_> {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        let len = room.len().min(3);
        self.0.read(&mut room[..len])
    }
}

fn as_str(text: &str) -> &str {
    text
}

fn as_bytes(text: &str) -> &[u8] {
    text.as_bytes()
}

fn as_reader(text: &str) -> Drip<'_> {
    Drip(text.as_bytes())
}

fn owned(text: impl AsRef<[u8]>) -> String {
    String::from_utf8_lossy(text.as_ref()).into()
}
