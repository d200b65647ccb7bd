// flex keeps its state in globals. The driver runs one scan at a time, on one thread.
unsafe extern "C" {
    static mut yytext: *const u8;
    static mut yyleng: i32;
    fn flex_open(bytes: *mut u8, len: usize);
    fn yylex() -> i32;
}

pub struct Lexer {
    base: usize,
}

pub fn open(input: &crate::abi::Input) -> Lexer {
    // SAFETY: the input is writable and ends in the two NULs that flex asks for.
    unsafe { flex_open(input.bytes, input.len) };
    let base = input.bytes as usize;
    Lexer { base }
}

impl Lexer {
    pub fn span(&self) -> std::ops::Range<usize> {
        // SAFETY: only `yylex` writes these, and it is not running.
        let (start, length) = unsafe { (yytext as usize - self.base, yyleng as usize) };
        start..start + length
    }

    pub fn next(&mut self) -> Option<Result<Token, ()>> {
        // SAFETY: `open` gave flex a buffer that outlives the scan.
        match unsafe { yylex() } {
            0 => None,
            number => Some(TOKENS.get((number - 1) as usize).copied().ok_or(())),
        }
    }
}
