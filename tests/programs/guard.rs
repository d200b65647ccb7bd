//! Memory between two pages that cannot be read.

use std::ffi::{c_int, c_void};

/// A multiple of every page size in use.
const PAGE: usize = 1 << 16;
const NO_ACCESS: c_int = 0;

unsafe extern "C" {
    fn mprotect(start: *mut c_void, len: usize, access: c_int) -> c_int;
}

pub struct Guarded(&'static mut [u8]);

impl Guarded {
    pub fn new(len: usize) -> Self {
        let len = len.next_multiple_of(PAGE);
        let layout = std::alloc::Layout::from_size_align(len + 2 * PAGE, PAGE).unwrap();
        // SAFETY: the block is never freed, and the slice covers only its zeroed, readable middle.
        unsafe {
            let block = std::alloc::alloc_zeroed(layout);
            assert!(!block.is_null());
            for guard in [block, block.add(PAGE + len)] {
                assert_eq!(mprotect(guard.cast(), PAGE, NO_ACCESS), 0);
            }
            Self(std::slice::from_raw_parts_mut(block.add(PAGE), len))
        }
    }

    pub fn at_start(&mut self, input: &[u8]) -> &[u8] {
        let room = &mut self.0[..input.len()];
        room.copy_from_slice(input);
        room
    }

    pub fn at_end(&mut self, input: &[u8]) -> &[u8] {
        let start = self.0.len() - input.len();
        self.0[start..].copy_from_slice(input);
        &self.0[start..]
    }
}
