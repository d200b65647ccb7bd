//! What the rules of a derive match.

use lexgen_macro::Lexer;

use crate::tokens;

#[test]
fn ties_go_to_priority_then_a_token_then_the_earlier_rule() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ", no_warn(never_match))]
    enum Token {
        #[regex("[a-y]", priority = -1)]
        #[regex("z", priority = -1)]
        Low,
        #[regex("[a-c]+")]
        Earlier,
        #[regex("[a-e]+")]
        Later,
        #[token("ab")]
        #[token("cc")]
        Literal,
        #[pattern("c+", priority = 1)]
        #[token("!")]
        High,
    }
    use Token::{Earlier, High, Later, Literal, Low};
    assert_eq!(
        tokens(Token::lexer("ab ba abd cc x ! a")),
        [Literal, Earlier, Later, High, Low, High, Earlier]
    );
}

#[test]
fn case_is_ignored_rule_by_rule() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ", subpattern hex = "[a-f]")]
    enum Token {
        #[token("größe.*", ignore(case))]
        Size,
        #[regex("0x(?&hex)+", ignore(case))]
        Hex,
        #[pattern("if", ignore(case))]
        If,
        #[regex("(?i)do")]
        Do,
        #[token("in")]
        In,
        #[regex(r"\w+")]
        Word,
    }
    use Token::{Do, Hex, If, In, Size, Word};
    assert_eq!(tokens(Token::lexer("GRÖẞE.* 0XaF iF Do in IN")), [Size, Hex, If, Do, In, Word]);
}

#[test]
fn a_regex_means_what_it_does_in_the_regex_crate() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = r"\n")]
    enum Token<'s> {
        #[regex("#.*")]
        #[regex(r#""a b"{2}"#)]
        #[regex(r"(?x) (?<name> \d{2,3} ) - [[:alpha:]&&[^x]] # a comment")]
        #[regex(r"(?s)<.>")]
        #[regex(r"=|==|y{2}?")]
        Match(&'s str),
    }
    let lines = ["#\r\u{2028}", "\"a b\"\"", "٣4-y", "<\n>", "==", "yy"];
    assert_eq!(tokens(Token::lexer(&lines.join("\n"))), lines.map(Token::Match));
    assert!(Token::lexer("12-x").next().unwrap().is_err());
}

#[test]
fn subpatterns_nest_and_serve_both_syntaxes() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ", subpattern digit = "[0-9]", subpattern int = "(?&digit)+|nil")]
    #[lexer(subpattern sign = "(?x) [+-] # up or down", subpattern hash = "#")]
    enum Token<'s> {
        #[regex("(?&sign)(?&int)(?&hash)!")]
        #[pattern("{int} % [{digit}x]")]
        #[regex(r"[](?&int)]{8}")]
        #[regex(r"\(?&int\)")]
        Match(&'s str),
    }
    let words = ["-12#!", "+nil#!", "3%x", "](?&int)", "&int)"];
    assert_eq!(tokens(Token::lexer(&words.join(" "))), words.map(Token::Match));
}

#[test]
fn a_pattern_has_anchors_trailing_context_and_the_end_of_input() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip(pattern = r#"\s+ | "/*" ~"*/""#), skip(token = "("))]
    enum Token<'s> {
        #[pattern(r#"[a-z]+ / "(""#)]
        Call(&'s str),
        #[pattern(r#"^ "%" [a-z]+"#)]
        Directive,
        #[regex("[a-z]+|%")]
        Other,
        #[pattern("<<EOF>>")]
        End,
    }
    use Token::{Call, Directive, End, Other};
    assert_eq!(
        tokens(Token::lexer("%a /* */ f(%a /**/")),
        [Directive, Call("f"), Other, Other, End]
    );
}

#[test]
fn a_derived_scanner_knows_its_place() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = r"\s+", name = Words)]
    enum Token {
        #[regex(r"\pL+")]
        Word(String),
    }
    let mut words: Words<'_> = Token::lexer("é\n  ü?");
    assert_eq!(words.nth(1), Some(Ok(Token::Word("ü".into()))));
    assert_eq!((words.text(), words.span(), words.line(), words.column()), ("ü", 5..7, 2, 3));
    let error: WordsError = words.next().unwrap().unwrap_err();
    assert_eq!(error.to_string(), "line 2, column 4: unexpected character");
    assert_eq!(words.next(), None);
}

#[test]
fn ascii_case_folds_no_other_letter_and_comes_before_negation() {
    #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
    enum Token {
        #[token("ké", ignore(ascii_case))]
        #[regex("<[^a-c][[:lower:]]>", ignore(ascii_case))]
        Folded,
    }

    let matches = |input| Token::lexer(input).next() == Some(Ok(Token::Folded));
    assert_eq!(["ké", "Ké", "KÉ", "\u{212a}é"].map(matches), [true, true, false, false]);
    assert_eq!(["<dE>", "<De>", "<be>", "<Be>"].map(matches), [true, true, false, false]);
}

/// Without `no_warn`, this crate's `deny(warnings)` would refuse it.
#[test]
fn the_earlier_regex_wins_where_logos_would_choose_the_later() {
    #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
    #[lexer(no_warn(regex_order))]
    enum Token {
        #[regex("[0-9a-z]+")]
        Word,
        #[regex("0x[0-9A-F]+")]
        Hex,
    }

    let first = |input| Token::lexer(input).next();
    assert_eq!(["0x1", "0xF"].map(first), [Some(Ok(Token::Word)), Some(Ok(Token::Hex))]);
}
