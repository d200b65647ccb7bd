//! Named fields take their values from named groups.

use lexgen_macro::Lexer;

use crate::tokens;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ", subpattern number = "(?<whole>[0-9]+)(?<unused>%)?", backend = table)]
#[lexer(extras = &'a mut Vec<&'s str>)]
enum Token<'s> {
    #[regex(r"(?<key>[a-zé]+)=(?<value>[0-9]+)?")]
    #[regex(r"!(?<key>[a-z]+)")]
    #[regex(r"(?<value>[0-9]+)>(?<key>[a-z]+)")]
    Pair { key: &'s str, value: Option<String> },
    #[pattern(r#""$" {number} (?<type> [a-z]*)"#)]
    Amount { whole: u8, r#type: Box<str> },
    #[regex("@(?<name>[a-z]+)", |lex| { lex.extras.push(lex.text()); lex.text() != "@no" })]
    Mention { name: &'s str },
    #[pattern(r#""+" {number} "," [0-9]"#)]
    Plain,
}

#[test]
fn fields_come_from_groups() {
    let pair = |key, value: Option<&str>| Token::Pair { key, value: value.map(String::from) };
    assert_eq!(
        tokens(Token::lexer_with_extras("é=12 b= !c 3>d $25kg +1,2", &mut Vec::new())),
        [
            pair("é", Some("12")),
            pair("b", None),
            pair("c", None),
            pair("d", Some("3")),
            Token::Amount { whole: 25, r#type: "kg".into() },
            Token::Plain,
        ]
    );
}

#[test]
fn a_number_that_does_not_fit_or_a_callback_rejects_the_match() {
    let mut seen = Vec::new();
    let items = Token::lexer_with_extras("$256 @no @yes", &mut seen);
    let items: Vec<_> =
        items.map(|item| item.map_err(|error| (error.kind().clone(), error.span()))).collect();
    let rejected = |span| Err((TokenLexerErrorKind::Rejected, span));
    assert_eq!(items, [rejected(0..4), rejected(5..8), Ok(Token::Mention { name: "yes" })]);
    assert_eq!(seen, ["@no", "@yes"]);
}

#[test]
fn a_stream_of_bytes() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(input = reader bytes, backend = table)]
    enum Packet {
        #[regex(b"(?<len>[0-9]+):(?<body>[\x80-\xff]*)", |lex| lex.set_start(lex.span().start + 1))]
        Data { len: usize, body: Vec<u8> },
    }
    let mut packets: PacketLexerSpanned<&[u8]> = Packet::lexer(&b"2:\xff\xfe"[..]).spanned();
    assert_eq!(packets.next(), Some(Ok((1, Packet::Data { len: 2, body: vec![0xff, 0xfe] }, 4))));
}
