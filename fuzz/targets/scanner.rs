//! Every back end gives the same tokens, from memory and from a stream, whatever its caller does.
//!
//! The first byte picks a spec, the second the size of each read, and the next four what the
//! caller does between tokens. The rest is the input.

#![no_main]

use std::io::{self, Read};
use std::ops::Range;

#[derive(Clone, Copy)]
struct Case<'a> {
    input: &'a [u8],
    chunk: usize,
    calls: [u8; 4],
}

impl<'a> Case<'a> {
    fn as_str(&self) -> &'a str {
        std::str::from_utf8(self.input).unwrap()
    }

    fn as_bytes(&self) -> &'a [u8] {
        self.input
    }

    fn as_reader(&self) -> Self {
        *self
    }
}

impl Read for Case<'_> {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        let len = room.len().min(self.chunk);
        self.input.read(&mut room[..len])
    }
}

/// A token or an error, its span, its text, and its line and column if they were asked for.
type Item = (Option<u8>, Range<usize>, Vec<u8>, Option<(usize, usize)>);

/// A scanner for each back end, the table first.
type Backends = [fn(Case<'_>) -> Vec<Item>; 3];

struct Forms {
    str: Backends,
    bytes: Backends,
    reader: Backends,
}

macro_rules! scanner {
    ($module:ident, $source:ident) => {
        |case| {
            let (mut lexer, mut items) = ($module::Lexer::new(case.$source()), Vec::new());
            // The calls can keep a scanner in one place for a thousand tokens at a time.
            for call in case.calls.into_iter().cycle().take(case.input.len() + 20) {
                let Some(item) = lexer.next() else { break };
                let place = (call & 0x80 == 0).then(|| (lexer.line(), lexer.column()));
                let amount = usize::from(call >> 4 & 7);
                match call & 0xf {
                    0xb => lexer.pushback(amount),
                    0xc => lexer.bump(amount),
                    0xd => lexer.more(),
                    0xe => lexer.push_state($module::LexerState::INNER),
                    0xf => lexer.pop_state(),
                    _ => {}
                }
                items.push((item.ok(), lexer.span(), Vec::from(lexer.text()), place));
            }
            items
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/scanners.rs"));

/// What all of `backends` give.
fn agreed([table, others @ ..]: Backends, case: Case<'_>) -> Vec<Item> {
    let wanted = table(case);
    for other in others {
        assert_eq!(other(case), wanted);
    }
    wanted
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&[lexer, chunk, calls @ ..], input)) = data.split_first_chunk::<6>() else {
        return;
    };
    let forms = &LEXERS[usize::from(lexer) % LEXERS.len()];
    let case = Case { input, chunk: usize::from(chunk) + 1, calls };
    agreed(forms.bytes, case);
    let at_once = Case { chunk: usize::MAX, ..case };
    assert_eq!(agreed(forms.reader, case), forms.reader[0](at_once));

    let text = String::from_utf8_lossy(input).into_owned().into_boxed_str();
    let case = Case { input: text.as_bytes(), ..case };
    assert_eq!(agreed(forms.str, case), forms.reader[2](case));
});
