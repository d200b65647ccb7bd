//! Counts the basic blocks that a scan runs, through LLVM's coverage callback.
//!
//! For each scanner in `scanners.rs` and each length on the command line, it prints the count for
//! that scanner's text repeated to that length.

static mut STEPS: u64 = 0;

// LLVM does not instrument a function of this name, which therefore must call no other.
#[unsafe(no_mangle)]
extern "C" fn __sanitizer_cov_trace_pc() {
    // SAFETY: the program has one thread.
    unsafe { STEPS += 1 }
}

macro_rules! count {
    ($module:ident, $text:expr, $source:expr) => {
        for len in std::env::args().skip(1) {
            let text = $text.repeat(len.parse::<usize>().unwrap() / $text.len());
            // SAFETY: the program has one thread.
            let before = unsafe { STEPS };
            let mut lexer = $module::Lexer::new($source(&text));
            while lexer.next().is_some() {
                std::hint::black_box((lexer.line(), lexer.column()));
            }
            assert_eq!(lexer.span().end, text.len());
            // SAFETY: the program has one thread.
            print!("{} ", unsafe { STEPS } - before);
        }
        println!();
    };
}

include!("scanners.rs");
