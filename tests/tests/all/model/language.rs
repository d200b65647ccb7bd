//! Lexers as plain as most languages have, in which the skim takes most tokens.

use fastrand::Rng;

use super::lexer::{Action, Lexer, Rule};
use super::pattern::Pattern;
use super::realistic::{keywords, operators};
use super::{one_in, pick};

pub fn language(rng: &mut Rng) -> Lexer {
    let mut lexer = Lexer { bytes: one_in(rng, 6), caseless: one_in(rng, 6), ..Lexer::default() };
    let wide = if lexer.bytes { "éÿ" } else { "éя中😀" };
    lexer.alphabet = format!("abefrxzAEZ0019__-$  \t\n\r\"\"''`\\+*/<=.(#{wide}").chars().collect();
    let (skipped, spaces) = layout(rng);
    let tokens = [
        common_keywords(),
        keywords(rng, &lexer),
        names(rng, lexer.bytes),
        numbers(rng),
        strings(rng),
    ];
    let tokens = tokens.into_iter().chain([operators(rng), spaces]).flatten();
    let heads =
        tokens.map(|head| (head, true)).chain(skipped.into_iter().map(|head| (head, false)));
    for (index, (head, yields)) in heads.enumerate() {
        let action = Action { token: yields.then_some(index + 1), ..Action::default() };
        lexer.rules.push(Rule::new(head, action));
    }
    lexer
}

fn common_keywords() -> Vec<Pattern> {
    ["if", "else", "for", "function", "instanceof"].map(Pattern::text).into()
}

fn some(rng: &mut Rng, mut patterns: Vec<Pattern>) -> Vec<Pattern> {
    patterns.retain(|_| rng.bool());
    patterns
}

fn names(rng: &mut Rng, bytes: bool) -> Vec<Pattern> {
    let wide = if bytes {
        "À-ÿ"
    } else {
        pick(rng, &["éа-я", "\u{80}-\u{10ffff}", "\u{400}-\u{47f}"])
    };
    let first =
        pick(rng, &["a-zA-Z_", "a-zA-Z_$", "a-z", "a-zA-Z0-9"]).to_owned() + pick(rng, &["", wide]);
    let rest = first.clone() + pick(rng, &["0-9", "0-9", "0-9-", "1-5", ""]);
    let name = Pattern::class(&first).then(Pattern::class(&rest).at_least(0));
    let marked = ["'", "#", "r#"].map(|mark| Pattern::text(mark).then(name.clone()));
    [vec![name], some(rng, marked.into())].concat()
}

fn numbers(rng: &mut Rng) -> Vec<Pattern> {
    let (text, class) = (Pattern::text, Pattern::class);
    let digits = || class("0-9").at_least(1);
    let no_zero_first = text("0").or(class("1-9").then(class("0-9").at_least(0)));
    let whole = pick(rng, &[digits(), no_zero_first, digits().then(class("0-9_").at_least(0))]);
    let exponent = class("eE").then(class("+-").optional()).then(digits());
    let others = vec![
        text("0x").then(class("0-9a-f").at_least(1)),
        text("-")
            .optional()
            .then(digits())
            .then(text("."))
            .then(digits())
            .then(exponent.optional()),
        digits().then(class("a-z").at_least(1)),
    ];
    [vec![whole], some(rng, others)].concat()
}

fn strings(rng: &mut Rng) -> Vec<Pattern> {
    let (text, class) = (Pattern::text, Pattern::class);
    let quoted = |quote: &str| {
        let banned = pick(rng, &["", "\n", "\0-\x1f", "\n\u{80}-ÿ"]);
        let inside = match rng.u32(..4) {
            0 => class(&format!("^{quote}{banned}")),
            1 => class(&format!("^{quote}{banned}")).or(text(&quote.repeat(2))),
            _ => class(&format!("^{quote}\\{banned}")).or(text("\\").then(class("^\r"))),
        };
        let string =
            text(quote).then(inside.at_least(usize::from(one_in(rng, 6)))).then(text(quote));
        if one_in(rng, 3) { class("bfr").optional().then(string) } else { string }
    };
    let mut strings: Vec<_> = ["\"", "'", "`"].map(quoted).into();
    strings.truncate(rng.usize(1..=3));
    let triple = text("\"\"\"").then(Pattern::UpTo(text("\"\"\"").into()));
    [strings, some(rng, vec![triple, class("\"'")])].concat()
}

/// The rules that are skipped, and those that are tokens.
fn layout(rng: &mut Rng) -> (Vec<Pattern>, Vec<Pattern>) {
    let (text, class) = (Pattern::text, Pattern::class);
    let comments = vec![
        text("//").then(class("^\n").at_least(0)),
        text("/*").then(Pattern::UpTo(text("*/").into())),
    ];
    let (mut skipped, mut tokens) = (some(rng, comments), Vec::new());
    match rng.u32(..6) {
        0 => skipped.push(class(" \t\r\n")),
        1 => tokens.push(class(" \t\r\n").at_least(1)),
        2 => {
            skipped.push(class(" \t").at_least(1));
            tokens.push(text("\n").then(text(" ").at_least(0)));
        }
        _ => skipped.push(class(" \t\r\n").at_least(1)),
    }
    (skipped, tokens)
}
