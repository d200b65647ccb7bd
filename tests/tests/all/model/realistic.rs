//! Lexers like those of real languages, which are the ones that get every fast path.

use fastrand::Rng;

use super::lexer::{Action, Effect, Lexer, Rule};
use super::pattern::{Pattern, cases};
use super::{one_in, pick, wild};

const SIGNS: &[char] = &['+', '-', '*', '/', '<', '=', '!', '.', ':', '(', '@', '#', '_', '`', '{'];

pub fn realistic(rng: &mut Rng) -> Lexer {
    let mut lexer = wild::frame(rng);
    let wide = if lexer.bytes {
        "éÉÿ\u{85}\u{a0}"
    } else {
        "éÉяЯѐſ\u{212a}\u{85}\u{2028}中😀"
    };
    lexer.alphabet = format!("abeiksxzAKSZ019\x10_  \t\n\r\0\x7f\"'\\[{wide}").chars().collect();
    lexer.alphabet.extend(SIGNS);
    let mut groups =
        vec![keywords(rng, &lexer), names(rng, lexer.bytes), operators(rng), literals(rng)];
    if one_in(rng, 6) {
        groups[1].push(wild::pattern(rng, &lexer.alphabet, 2));
    }
    if one_in(rng, 8) {
        rng.shuffle(&mut groups);
    }
    let skipped = groups.len();
    groups.push(layout(rng));
    groups.push(rng.bool().then(|| Pattern::class("^")).into_iter().collect());

    let (states, anchors) = (lexer.states(), one_in(rng, 4));
    let a_move = pick(rng, &[None, None, Some(Effect::Pushback(1)), Some(Effect::More)]);
    for (group, heads) in groups.into_iter().enumerate() {
        for head in heads.into_iter().filter(|head| !head.matches_empty()) {
            let token = (group != skipped) != one_in(rng, 12);
            let token = token.then_some(lexer.rules.len() + 1);
            let mut action =
                Action { token, computed: token.is_some() && one_in(rng, 5), ..Action::default() };
            if one_in(rng, 10) {
                action = lexer.rules.last().map_or(action, |last| last.action);
            } else if token.is_some() && states > 1 && one_in(rng, 4) {
                action.effect = Some(wild::change_of_state(rng, states));
            } else if one_in(rng, 20) {
                action.effect = a_move;
            }
            let mut rule = Rule::new(head, action);
            rule.states =
                if one_in(rng, 4) { wild::some_states(rng, states) } else { (0..states).collect() };
            rule.states.truncate(if states == 1 || one_in(rng, 8) { 0 } else { states });
            rule.at_line_start = anchors && one_in(rng, 8);
            rule.tail = (anchors && one_in(rng, 8) || one_in(rng, 50)).then(|| context(rng));
            lexer.rules.push(rule);
        }
    }
    lexer
}

pub(super) fn keywords(rng: &mut Rng, lexer: &Lexer) -> Vec<Pattern> {
    let odd = if lexer.bytes { "_1éK-" } else { "_1éяK-" };
    let letters: Vec<char> = "abeiksxz".repeat(5).chars().chain(odd.chars()).collect();
    let mut words: Vec<String> = Vec::new();
    for _ in 0..pick(rng, &[0, 1, 3, 8, 20, 40]) {
        let len = pick(rng, &[1, 2, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 18, 30]);
        // Words that share their start, or differ only in case, are the hard ones.
        let mut word =
            if !words.is_empty() && one_in(rng, 3) { pick(rng, &words) } else { String::new() };
        if one_in(rng, 8) {
            word.make_ascii_uppercase();
        }
        let fresh = std::iter::repeat_with(|| pick(rng, &letters));
        words.push(word.chars().chain(fresh).take(len).collect());
    }
    let by_classes = one_in(rng, 4);
    let either_case = |c| Pattern::class(&cases(c).into_iter().take(2).collect::<String>());
    let keyword = |word: &String| match rng.u32(..12) {
        0 => Pattern::text(word).or(Pattern::text(&pick(rng, &words))),
        1 => Pattern::text(word).then(Pattern::class("s0-2").optional()),
        2..8 if by_classes => Pattern::Sequence(word.chars().map(either_case).collect()),
        _ => Pattern::text(word),
    };
    words.iter().map(keyword).collect()
}

fn names(rng: &mut Rng, bytes: bool) -> Vec<Pattern> {
    let wide: &[&str] = match bytes {
        true => &["", "À-ÿ", "\u{80}-ÿ"],
        false => &["", "", "éÉа-яА-Я", "\u{80}-\u{10ffff}", "À-\u{2027}\u{202a}-\u{10ffff}", "ſ"],
    };
    let name = |_| {
        let first = pick(rng, &["a-zA-Z_", "a-zA-Z_", "a-zA-Z", "a-z", "A-Z", "a-k"]).to_owned()
            + pick(rng, wide);
        let rest = match rng.u32(..8) {
            0 => "a-zA-Z".into(),
            1 => "^ \n(".into(),
            2 => "acegikmoqsuwy02468ACEGIK".into(),
            _ => first.clone() + pick(rng, &["0-9", "0-9", "0-9-", ""]),
        };
        let name = Pattern::class(&first).then(Pattern::class(&rest).at_least(0));
        match rng.u32(..10) {
            0 => name.clone().then(Pattern::text("::").then(name).at_least(0)),
            1 => name.then(Pattern::class("!'").optional()),
            2 => name.then(Pattern::text("@")),
            _ => name,
        }
    };
    (0..2).map(name).collect()
}

pub(super) fn operators(rng: &mut Rng) -> Vec<Pattern> {
    let (count, signs) = (rng.usize(..25), &SIGNS[..rng.usize(3..=SIGNS.len())]);
    let operator = |_| match rng.u32(..24) {
        0 => Pattern::class("<=!").at_least(1),
        1 => Pattern::class("+<").then(Pattern::class("=.").optional()),
        2 => Pattern::text(pick(rng, &[" =", "= ", "  ", "é"])),
        _ => Pattern::Text((0..pick(rng, &[1, 1, 2, 2, 3, 4])).map(|_| pick(rng, signs)).collect()),
    };
    (0..count).map(operator).collect()
}

fn literals(rng: &mut Rng) -> Vec<Pattern> {
    let (text, class) = (Pattern::text, Pattern::class);
    let digits = || class("0-9").at_least(1);
    let quoted = |quote, body: Pattern| text(quote).then(body.at_least(0)).then(text(quote));
    let exponent = class("eE").then(class("+-").optional()).then(digits());
    let mut literals = vec![
        digits(),
        text("0x").then(class("0-9a-fA-F").at_least(1)),
        digits().then(text(".")).then(digits()).then(exponent.optional()),
        quoted("\"", class("^\"\\\n").or(text("\\").then(Pattern::Dot))),
        quoted("'", class("^'").or(text("''"))),
        quoted("`", class(" -_a-~")),
        text("[[").then(Pattern::UpTo(text("]]").into())),
        text("\\").then(Pattern::Repeat(class("0-9a-z").into(), 2, Some(40))).then(text(".")),
    ];
    literals.retain(|_| !one_in(rng, 3));
    literals
}

fn layout(rng: &mut Rng) -> Vec<Pattern> {
    let (text, class) = (Pattern::text, Pattern::class);
    let mut rules = match rng.u32(..8) {
        0 => vec![class(" \t\r\n")],
        1 => vec![text(" "), Pattern::LineEnd],
        2 => vec![class(" \t").at_least(1), Pattern::LineEnd.then(text(" ").at_least(0))],
        3 => vec![class(" \t").or(text("\\\n")).at_least(1), Pattern::LineEnd],
        4 => vec![text(" ").at_least(1).then(text("#").then(Pattern::Dot.at_least(0)).optional())],
        _ => vec![class(" \t\r\n\u{85}").at_least(1)],
    };
    let comments = [
        text("//").then(Pattern::Dot.at_least(0)),
        text("#").then(class("^\n").at_least(0)).then(text("\n")),
        text("/*").then(Pattern::UpTo(text("*/").into())),
    ];
    rules.extend(comments.into_iter().filter(|_| rng.bool()));
    if one_in(rng, 4) {
        rules = vec![Pattern::Choice(rules).at_least(1)];
    }
    rules
}

fn context(rng: &mut Rng) -> Pattern {
    let (text, class) = (Pattern::text, Pattern::class);
    let call = class(" \t").at_least(0).then(text("("));
    pick(rng, &[Pattern::LineEnd, text("("), class("^a-z."), call, class("a-z0-9").at_least(1)])
}
