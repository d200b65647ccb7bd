//! Operators, classes and escapes.

use super::{assert_class, load, split};
use crate::diagnostics::spec;

#[test]
fn class_operators() {
    for (class, inside, outside) in [
        ("[[[abc]d[e]]fg]", "adeg", "h["),
        ("[[a-c]||[d-f]]", "af", "|g"),
        ("[a-f&&f-m]", "f", "am&"),
        ("[a-z--m]", "az", "m-"),
        (r"[\p{Letter}~~\p{ASCII}]", "é1", "a€"),
        ("[a-z--aeiou--b&&a-d]", "cd", "abf"),
        ("[^a-z--m]", "m1", "a"),
        ("[\"a-c]\"]", "a-c]", "b\""),
        ("[{Vowel}{Sign}0]", "a+-0", "b{"),
        ("[a-z--{Vowel}]", "b", "a"),
        ("[+-]", "+-", ","),
        ("[-a^]", "-a^", "b"),
        ("[^]", "a\n", ""),
        ("[]", "", "a]"),
    ] {
        assert_class("Vowel = [aeiou]\nSign = \"+\" | -", class, inside, outside);
    }
}

#[test]
fn escapes_mean_the_same_bare_quoted_and_in_a_class() {
    for (escape, character) in [
        (r"\n", "\n"),
        (r"\r", "\r"),
        (r"\t", "\t"),
        (r"\f", "\u{c}"),
        (r"\b", "\u{8}"),
        (r"\xe9", "é"),
        (r"\u20AC", "€"),
        (r"\U01F600", "😀"),
        (r"\u{1F600}", "😀"),
        (r"\351", "é"),
        (r"\7", "\u{7}"),
        (r"\\", "\\"),
        (r#"\""#, "\""),
        (r"\]", "]"),
        (r"\ ", " "),
    ] {
        for pattern in [escape.to_owned(), format!("\"{escape}\""), format!("[{escape}]")] {
            assert_class("", &pattern, character, "x");
        }
    }
}

#[test]
fn a_pair_of_surrogates_in_a_string_is_one_character() {
    assert_class("", r#""\uD83D\uDE00""#, "😀", "😁");
}

#[test]
fn operators_bind_as_in_jflex() {
    for (rules, input, tokens) in [
        ("a | b c* { }", "abcc", "1:a 1:bcc"),
        ("~c d { }", "abcd", "1:abcd"),
        ("!(a*) { }", "aab", "1:aab"),
        ("!(![a-z]+ | \"if\") { }", "if", "1:i 1:f"),
        ("\"ab\"+ { }", "abab", "1:abab"),
        (r"\u{61 62}+ { }", "abab", "1:abab"),
        ("a{2} { }", "aaa", "1:aa 0:a"),
        ("a{2,3} { }", "aaaaa", "1:aaa 1:aa"),
        ("a{ 2 , } { }", "aaaaa", "1:aaaaa"),
        ("b a{0} { }", "ba", "1:b 0:a"),
        ("a | b / c { }", "acab", "1:a 0:c 0:a 0:b"),
        ("a / b $ { }", "ab\nab", "1:a 0:b 0:\n 0:a 0:b"),
        ("a+ / b |\nc+ / d+ |\ne { }", "aabcdde", "1:aa 0:b 2:c 0:d 0:d 3:e"),
    ] {
        assert_eq!(split(&load(&spec("", rules)), input), tokens, "{rules}");
    }
}

/// JFlex gives the same tokens.
#[test]
fn a_context_of_fixed_lengths_prefers_its_last_alternative() {
    for (context, token) in [
        ("$", "ab"),
        (r"/ \R", "ab"),
        (r"/ \r | \n | \r\n", "ab"),
        (r"/ \n | (\r\n | \r)", "ab"),
        (r"/ \r\n | \n", "ab\r"),
        (r"/ \r? \n", "ab\r"),
    ] {
        let tokens = split(&load(&spec("", &format!(r"[^\n]+ {context} {{ }}"))), "ab\r\n");
        assert!(tokens.starts_with(&format!("1:{token} ")), "{context}: {tokens:?}");
    }
}

#[test]
fn states_accumulate_over_groups_and_a_star_is_all_of_them() {
    let compiled =
        load(&spec("%s A\n%x B, C", "a { }\n<A> {\n  b { }\n  <B> { <C> c { } }\n}\n<*> d { }"));
    for (state, rules) in
        [("YYINITIAL", [1, 0, 0, 4]), ("A", [1, 2, 3, 4]), ("B", [0, 0, 3, 4]), ("C", [0, 0, 3, 4])]
    {
        let interpreter = compiled.interpreter().unwrap().start_in(state).unwrap();
        let found: Vec<_> = interpreter.scan("abcd").map(|m| m.rule.unwrap_or(0)).collect();
        assert_eq!(found, rules, "{state}");
    }
}
