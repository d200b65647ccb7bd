use crate::Token;

const NONE: usize = usize::MAX;

// Reads are unchecked: the input ends in a NUL, which no rule goes past.
pub fn scan<'s>(text: &'s str, mut consume: impl FnMut(Token<'s>)) {
    assert!(text.ends_with('\0'));
    let bytes = text.as_ptr();
    let (mut cursor, mut marker) = (0, 0);
    let (mut t1, mut t2, mut t3, mut t4);
    /*!stags:re2c format = "let mut @@{tag} = NONE;"; */
    'scan: loop {
        let start = cursor;
        let token = 'token: {
            /*!re2c
            re2c:define:YYCTYPE = u8;
            re2c:define:YYPEEK = "*bytes.add(cursor)";
            re2c:define:YYSKIP = "cursor += 1;";
            re2c:define:YYBACKUP = "marker = cursor;";
            re2c:define:YYRESTORE = "cursor = marker;";
            re2c:define:YYSTAGP = "@@{tag} = cursor;";
            re2c:define:YYSTAGN = "@@{tag} = NONE;";
            re2c:define:YYSHIFTSTAG = "@@{tag} = @@{tag}.wrapping_add_signed(@@{shift});";
            re2c:yyfill:enable = 0;
            re2c:tags = 1;

            octet = [0-9]{1,3};

            [0-9]{4} "-" @t1 [0-9]{2} "-" @t2 [0-9]{2} {
                break 'token Token::Date([&text[start..t1 - 1], &text[t1..t2 - 1], &text[t2..cursor]]);
            }
            octet "." @t1 octet "." @t2 octet "." @t3 octet @t4 (":" [0-9]+)? {
                let octets = [&text[start..t1 - 1], &text[t1..t2 - 1], &text[t2..t3 - 1], &text[t3..t4]];
                break 'token Token::Address(octets, (t4 < cursor).then(|| &text[t4 + 1..cursor]));
            }
            [a-z] [a-z0-9.]* "@" @t1 [a-z0-9.]+ {
                break 'token Token::Mail([&text[start..t1 - 1], &text[t1..cursor]]);
            }
            [a-z_]+ "=" @t1 [a-z0-9]* {
                break 'token Token::Pair(&text[start..t1 - 1], (t1 < cursor).then(|| &text[t1..cursor]));
            }
            [a-z_]+ { break 'token Token::Word; }
            [ \n]+ { continue 'scan; }
            [\x00] { return; }
            * { panic!("no rule matches at {start}"); }
            */
        };
        consume(token);
    }
}
