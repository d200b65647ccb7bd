//! Runs the scanners in `scanners.rs` on the requests on standard input, and writes their tokens.
//!
//! Every number is four bytes, little-endian. A request is a scanner's index, how its input is
//! delivered, how often it is asked for a line, and the input with its length. The answer is five
//! numbers for each token, and then `u32::MAX`.

use std::io::{self, BufWriter, Read, Write};
use std::ops::Range;

#[cfg(all(unix, target_pointer_width = "64"))]
mod guard;
#[cfg(target_family = "wasm")]
mod wasm_host;

#[cfg(not(target_family = "wasm"))]
use io::{stdin, stdout};
#[cfg(target_family = "wasm")]
use wasm_host::{stdin, stdout};

/// Gives at most `chunk` bytes at a time.
struct Drip<'a> {
    rest: &'a [u8],
    chunk: usize,
}

impl Read for Drip<'_> {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        let len = room.len().min(self.chunk);
        self.rest.read(&mut room[..len])
    }
}

struct Trace<'a> {
    output: &'a mut dyn Write,
    delivery: usize,
    locate_every: usize,
    tokens: usize,
    most_tokens: usize,
}

impl Trace<'_> {
    fn wants_place(&self) -> bool {
        self.tokens % self.locate_every == self.locate_every - 1
    }

    fn record(&mut self, token: u32, span: Range<usize>, place: (usize, usize)) {
        self.tokens += 1;
        assert!(self.tokens <= self.most_tokens, "the scanner does not move on");
        for number in [token, span.start as u32, span.end as u32, place.0 as u32, place.1 as u32] {
            self.output.write_all(&number.to_le_bytes()).unwrap();
        }
    }
}

/// Tokens with their spans, and `None` for an error.
struct Items(Vec<(Option<u32>, Range<usize>)>);

impl Extend<(u32, Range<usize>)> for Items {
    fn extend<I: IntoIterator<Item = (u32, Range<usize>)>>(&mut self, tokens: I) {
        for (token, span) in tokens {
            self.0.push((Some(token), span));
        }
    }
}

type Scanner = fn(&[u8], &mut Trace<'_>);

macro_rules! scanner {
    (Str, $module:ident) => {
        scanner!($module, |input, trace| std::str::from_utf8(input).unwrap())
    };
    (Bytes, $module:ident) => {
        scanner!($module, |input, trace| input)
    };
    (Reader, $module:ident) => {
        scanner!($module, |input, trace| Drip { rest: input, chunk: trace.delivery })
    };
    ($module:ident, |$input:ident, $trace:ident| $source:expr) => {
        |$input, $trace| {
            let (mut lexer, mut items) = ($module::Lexer::new($source), Vec::new());
            while let Some(item) = lexer.next() {
                let span = lexer.span();
                let text: &[u8] = lexer.text().as_ref();
                assert!(*text == $input[span.start..span.end], "the text is not the span's");
                let asks = $trace.wants_place();
                let place = if asks { (lexer.line(), lexer.column()) } else { (0, 0) };
                items.push((item.ok(), span.clone()));
                $trace.record(items[items.len() - 1].0.unwrap_or(0), span, place);
            }
            let (mut lexer, mut again) = ($module::Lexer::new($source), Items(Vec::new()));
            while let Err(error) = $module::LexerScanInto::scan_into(&mut lexer, &mut again) {
                assert!(again.0.len() < items.len(), "`scan_into` does not move on");
                again.0.push((None, error.span()));
            }
            assert!(again.0 == items, "`scan_into` and `next` differ");
        }
    };
}

include!("scanners.rs");

fn number(rest: &mut &[u8]) -> usize {
    let mut bytes = [0; 4];
    rest.read_exact(&mut bytes).unwrap();
    u32::from_le_bytes(bytes) as usize
}

fn main() {
    let mut requests = Vec::new();
    stdin().read_to_end(&mut requests).unwrap();
    let (mut rest, mut output) = (&requests[..], BufWriter::new(stdout()));
    #[cfg(all(unix, target_pointer_width = "64"))]
    let mut guarded = guard::Guarded::new(requests.len());
    while !rest.is_empty() {
        let [scanner, delivery, locate_every, len] = [(); 4].map(|()| number(&mut rest));
        let input = rest.split_off(..len).unwrap();
        #[cfg(all(unix, target_pointer_width = "64"))]
        let input = if delivery % 2 == 0 { guarded.at_end(input) } else { guarded.at_start(input) };
        let most_tokens = 8 * len;
        let mut trace =
            Trace { output: &mut output, delivery, locate_every, tokens: 0, most_tokens };
        SCANNERS[scanner](input, &mut trace);
        output.write_all(&u32::MAX.to_le_bytes()).unwrap();
        // After a crash, the answers so far tell which request caused it.
        output.flush().unwrap();
    }
}
