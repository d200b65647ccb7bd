//! Which rule takes which text.

use logos::Logos;

use crate::scan;

#[derive(Logos, Debug)]
#[logos(skip " +", subpattern digit = "[0-9]")]
enum Ranked {
    #[regex("[a-z0-9]+")]
    Word,
    #[regex("0x(?&digit)+")]
    Hex,
    #[regex("(?&digit)+", priority = 3)]
    Int,
    #[token("if")]
    If,
    #[regex("é|ü")]
    Accent,
    // A token counts its bytes, so this one outranks the regex.
    #[token("é")]
    Acute,
    #[token("sky", ignore(case))]
    Sky,
    #[token("ask", ignore(ascii_case))]
    #[regex("<[^a]>", ignore(ascii_case))]
    Ask,
    #[token("x€y")]
    #[regex(r#""[^"\n]*""#)]
    #[regex("#.*")]
    Other,
}

#[test]
fn the_more_specific_rule_wins_wherever_it_stands() {
    assert_eq!(
        scan::<Ranked>("0x1 12 if iff é ü #é x"),
        "Hex(0x1) Int(12) If(if) Word(iff) Acute(é) Accent(ü) Other(#é x)"
    );
}

#[test]
fn ascii_case_leaves_out_the_kelvin_sign_and_applies_before_negation() {
    assert_eq!(
        scan::<Ranked>("S\u{212a}Y AsK AS\u{212a} <b><A>"),
        "Sky(S\u{212a}Y) Ask(AsK) !(AS) !(\u{212a}) Ask(<b>) !(<) !(A) !(>)"
    );
}

#[test]
fn an_error_runs_as_far_as_a_match_could_have() {
    assert_eq!(scan::<Ranked>("\"ab\nc \"d"), "!(\"ab) !(\n) Word(c) !(\"d)");
    assert_eq!(scan::<Ranked>("\u{feff}a"), "!(\u{feff}) Word(a)");
    // `™` starts with the same byte as the Kelvin sign, and `ü` does not.
    assert_eq!(scan::<Ranked>("S™Sü"), "!(S™) !(S) Accent(ü)");
}

#[derive(Logos, Debug)]
#[logos(skip "[ \n]")]
enum Lazy {
    #[regex(r"(?s)/\*(.*?)\*/!*")]
    Block,
    #[regex("//.*?")]
    Line,
    #[regex("#.*?[0-9]+")]
    Number,
}

#[test]
fn a_lazy_repeat_stops_at_its_closing_text_and_is_greedy_without_one() {
    assert_eq!(
        scan::<Lazy>("/* a\n*/!! /***/ // b c\n#a12 #3"),
        "Block(/* a\n*/!!) Block(/***/) Line(// b c) Number(#a12) Number(#3)"
    );
}

#[derive(Logos, Debug, PartialEq)]
#[logos(utf8 = false)]
enum Binary<'s> {
    #[regex(b"[\x80-\xbf]+")]
    High(&'s [u8]),
    #[token("é")]
    Acute,
}

#[derive(Logos, Debug, PartialEq)]
#[logos(source = [u8])]
enum Older {
    #[token(b"\xff")]
    Last,
}

#[test]
fn bytes_are_scanned_under_either_spelling() {
    let items: Vec<_> = Binary::lexer(b"\xc3\xa9\xc3\xa8\x80").collect();
    assert_eq!(items, [Ok(Binary::Acute), Err(()), Ok(Binary::High(b"\xa8\x80"))]);
    assert_eq!(Older::lexer(b"\xff").next(), Some(Ok(Older::Last)));
}

#[derive(Logos, Debug)]
#[logos(skip " *")]
enum Optional {
    #[regex("[0-9]*")]
    Digits,
    #[regex("(<.*?>)?!?")]
    Tag,
}

#[test]
fn a_rule_that_may_be_empty_takes_its_other_matches_as_before_0_16() {
    assert_eq!(scan::<Optional>("12  ?<a>!<b> "), "Digits(12) !(?) Tag(<a>!) Tag(<b>)");
}

#[derive(Logos, Debug)]
#[logos(subpattern digit = "[0-9#]", subpattern type = "[A-Z]")]
enum Spliced {
    #[regex("(?&type)[_(?&digit)]*")]
    Name,
    #[regex("[(?&)]")]
    Mark,
    #[regex("Z", priority = 18_446_744_073_709_551_615)]
    Last,
}

#[test]
fn a_subpattern_is_put_into_a_class_and_a_priority_is_any_usize() {
    assert_eq!(scan::<Spliced>("A_1#u:d&Bx"), "Name(A_1#u:) !(d) Mark(&) Name(B) !(x)");
    assert_eq!(scan::<Spliced>("Z"), "Last(Z)");
}

fn is_short(lexer: &logos::Lexer<'_, Terse>) -> bool {
    lexer.slice().len() < 3
}

#[derive(Logos, Debug)]
#[logos(skip(" ") skip("-"), skip "_")]
enum Terse {
    #[token("go", ignore(case) priority = 1)]
    Outranked,
    #[token("no", ignore(case), priority = 3)]
    No,
    #[regex("[a-z]+", (is_short))]
    Word,
}

#[test]
fn a_comma_is_optional_after_parentheses_and_a_callback_may_stand_in_them() {
    assert_eq!(scan::<Terse>("GO go-no_long"), "Outranked(GO) Word(go) No(no) !(long)");
}
