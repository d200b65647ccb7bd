//! Standard input and output for WebAssembly, through `browser/run-wasm.js`.

use std::io::{self, Read, Write};

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    safe fn input_len() -> usize;
    fn read_input(room: *mut u8);
    fn write_output(bytes: *const u8, len: usize);
}

pub fn stdin() -> impl Read {
    let mut input = vec![0; input_len()];
    // SAFETY: the host writes `input_len` bytes.
    unsafe { read_input(input.as_mut_ptr()) };
    io::Cursor::new(input)
}

pub fn stdout() -> impl Write {
    Output
}

struct Output;

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // SAFETY: the host only reads the slice.
        unsafe { write_output(bytes.as_ptr(), bytes.len()) };
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
