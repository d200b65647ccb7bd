pub struct Lexer {
    bytes: *const u8,
    start: usize,
    end: usize,
}

pub fn open(input: &crate::abi::Input) -> Lexer {
    Lexer { bytes: input.bytes, start: 0, end: 0 }
}

impl Lexer {
    pub fn span(&self) -> std::ops::Range<usize> {
        self.start..self.end
    }

    // Reads are unchecked: the input ends in a NUL, which no rule goes past.
    pub fn next(&mut self) -> Option<Result<Token, ()>> {
        let bytes = self.bytes;
        let mut cursor = self.end;
        let mut marker = 0;
        let mut start;
        let token = 'scan: loop {
            start = cursor;
            /*!re2c
            re2c:define:YYCTYPE = u8;
            re2c:define:YYPEEK = "*bytes.add(cursor)";
            re2c:define:YYSKIP = "cursor += 1;";
            re2c:define:YYBACKUP = "marker = cursor;";
            re2c:define:YYRESTORE = "cursor = marker;";
            re2c:yyfill:enable = 0;

            @RULES@
            [\x00] { return None; }
            * { break 'scan Err(()); }
            */
        };
        (self.start, self.end) = (start, cursor);
        Some(token)
    }
}
