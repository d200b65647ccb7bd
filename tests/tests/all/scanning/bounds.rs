//! No scanner reads outside its input. The harness lays each input against an unreadable page,
//! once at its end and once at its start.

use lexgen_core::Backend;

use crate::harness::{self, BACKENDS, Input, Profile, Run, Trial};

const RULES: &str = r#"
"while" | "if" | "do" | "end" | "a_keyword_of_twenty_" { 1 }
[a-z_é]+        { 2 }
[0-9]+          { 3 }
\" [^\"]* \"    { 4 }
"/*" ~"*/"      { 5 }
"+" | "+="      { 6 }
" "+            { }
"#;

/// A token of `len` bytes: what its rule returns, and its text.
fn tokens_of(len: usize) -> Vec<(Option<usize>, String)> {
    let shapes = [(2, "", "a", ""), (3, "", "7", ""), (4, "\"", "x", "\""), (5, "/*", "*", "*/")];
    let shaped = shapes.into_iter().filter_map(|(token, open, body, close)| {
        let count = len.checked_sub(open.len() + close.len())?;
        Some((Some(token), format!("{open}{}{close}", body.repeat(count))))
    });
    let fixed = [(1, "while"), (1, "a_keyword_of_twenty_"), (6, "+"), (6, "+=")];
    let fixed = fixed.into_iter().filter(|(_, text)| text.len() == len);
    let fixed = fixed.map(|(token, text)| (Some(token), text.into()));
    shaped.chain(fixed).chain([(None, " ".repeat(len))]).collect()
}

/// Inputs of every length up to 200: one token, or blanks and then a short token.
fn runs() -> Vec<Run> {
    let mut runs = Vec::new();
    for len in 0..=200 {
        for last in [1, 2, 5, 20].into_iter().filter(|&last| last < len).chain([len]) {
            runs.extend(tokens_of(last).into_iter().map(|(token, text)| {
                Run {
                    input: format!("{text:>len$}").into(),
                    tokens: token
                        .filter(|_| last > 0)
                        .map(|token| [token, len - last, len])
                        .into_iter()
                        .collect(),
                }
            }));
        }
    }
    // Many short tokens, so that the skim's blocks end at each distance from the input's end.
    runs.extend((1..=200).map(|len: usize| {
        let starts = (0..len).step_by(2);
        let tokens = starts.map(|start| [[2, 6][start / 2 % 2], start, start + 1]).collect();
        Run { input: "a + ".repeat(50).as_bytes()[..len].into(), tokens }
    }));
    runs
}

pub(super) fn trials(backends: &[Backend]) -> impl Iterator<Item = Trial> + use<> {
    let trials = [("str", Input::Str), ("bytes", Input::Bytes)].map(|(name, input)| Trial {
        name: name.into(),
        spec: format!("%%\n%type u32\n%input {name}\n%%{RULES}"),
        minimize: true,
        forms: backends.iter().map(|&backend| (backend, input)).collect(),
        runs: runs(),
    });
    trials.into_iter()
}

#[test]
fn inputs_of_every_length_lie_against_unreadable_pages() {
    harness::hold_scanners(Profile::Checked, trials(&BACKENDS));
}
