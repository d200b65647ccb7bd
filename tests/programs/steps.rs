//! Counts the basic blocks that a scan runs, through LLVM's coverage callback.
//!
//! For each scanner in `scanners.rs` and each length on the command line, it prints the count for
//! that scanner's text repeated to that length. It aborts where a scan takes too many for its length.

static mut STEPS: u64 = 0;
static mut LAST_STEP: u64 = u64::MAX;

unsafe extern "C" {
    safe fn abort() -> !;
}

// LLVM does not instrument a function of this name, which therefore must call no other in Rust.
#[unsafe(no_mangle)]
extern "C" fn __sanitizer_cov_trace_pc() {
    // SAFETY: the program has one thread.
    unsafe {
        STEPS += 1;
        if STEPS > LAST_STEP {
            abort();
        }
    }
}

macro_rules! count {
    ($module:ident, $text:expr, $source:expr, $steps_per_byte:expr) => {
        for len in std::env::args().skip(1) {
            let text = $text.repeat(len.parse::<usize>().unwrap() / $text.len());
            // SAFETY: the program has one thread.
            let before = unsafe {
                let steps = (&raw const STEPS).read_volatile();
                (&raw mut LAST_STEP).write_volatile(steps + $steps_per_byte * text.len() as u64);
                steps
            };
            let mut lexer = $module::Lexer::new($source(&text));
            while lexer.next().is_some() {
                std::hint::black_box((lexer.line(), lexer.column()));
            }
            assert_eq!(lexer.span().end, text.len());
            // SAFETY: the program has one thread.
            let after = unsafe {
                (&raw mut LAST_STEP).write_volatile(u64::MAX);
                (&raw const STEPS).read_volatile()
            };
            print!("{} ", after - before);
        }
        println!();
    };
}

include!("scanners.rs");
