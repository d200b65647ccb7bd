//! `$`, `^` and `(?-u:\b)`.

use logos::{Lexer, Logos};

use crate::{scan, show};

#[derive(Logos, Debug)]
#[logos(skip " ", skip r"(?m)\\$")]
enum Token {
    #[regex(r"if(?-u:\b)", priority = 5)]
    If,
    #[regex("[a-z]")]
    Letter,
    #[regex(";$", priority = 5)]
    Last,
    #[regex("(?m);$", priority = 4)]
    EndsLine,
    #[token(";")]
    Semicolon,
    #[token(";;")]
    Two,
    #[regex(r"(?m)=(.|\n)*^end")]
    Block,
    #[regex(r"<([a-z-](?-u:\b))+>")]
    Alternating,
    #[token("\n")]
    Break,
}

#[test]
fn an_assertion_looks_at_the_next_character_and_leaves_it() {
    // The blanks keep each case on the fast paths, where the end of input would not.
    let blanks = " ".repeat(40);
    assert_eq!(
        scan::<Token>(&format!("if ifx if; ;\n;;\n\\\n\\ {blanks};")),
        "If(if) Letter(i) Letter(f) Letter(x) If(if) Semicolon(;) EndsLine(;) Break(\n) Two(;;) \
         Break(\n) Break(\n) !(\\) Last(;)"
    );
}

#[test]
fn an_assertion_may_stand_inside_a_regex_and_inside_a_repeat() {
    assert_eq!(scan::<Token>("= end\nend end"), "Block(= end\nend) Letter(e) Letter(n) Letter(d)");
    assert_eq!(scan::<Token>("<a-b><-a>"), "Alternating(<a-b>) Alternating(<-a>)");
    assert_eq!(scan::<Token>("<ab><a->"), "!(<a) Letter(b) !(>) !(<a-) !(>)");
}

#[test]
fn a_partial_lexer_waits_for_the_character_that_an_assertion_needs() {
    assert_eq!(show(&mut Lexer::<Token>::new_partial("if if")), "If(if)");
}
