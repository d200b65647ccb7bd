//! The verbs that answer in words.

use lexgen_core::Error;
use lexgen_core::fa::{Language, Pumping, Toolkit, Witness, quote};

use super::session::{Reply, Session};
use crate::outcome::Failure;

type Replied = Result<Reply, Failure>;

fn say(yes: bool, line: impl Into<String>) -> Replied {
    Ok(Reply::lines(yes, [line.into()]))
}

pub fn matches(session: &mut Session, a: &str, words: &[String]) -> Replied {
    let a = session.operand(a)?;
    let (mut all_accepted, mut lines) = (true, Vec::new());
    for word in words {
        let word = session.word(word);
        let accepted = session.toolkit.matches(&a, word)?;
        let verdict = if accepted { "accepted" } else { "rejected" };
        lines.push(if words.len() == 1 {
            verdict.into()
        } else {
            format!("{}: {verdict}", quote(word))
        });
        all_accepted &= accepted;
    }
    Ok(Reply::lines(all_accepted, lines))
}

pub fn equiv(session: &mut Session, a: &str, b: &str) -> Replied {
    let Some(witness) = compare(session, a, b, Toolkit::difference)? else {
        return say(true, "equivalent");
    };
    let side = if witness.in_first { "first" } else { "second" };
    say(false, format!("not equivalent: {} is only in the {side}", quote(&witness.word)))
}

pub fn subset(session: &mut Session, a: &str, b: &str) -> Replied {
    match compare(session, a, b, Toolkit::excess)? {
        None => say(true, "subset: each word of the first is in the second"),
        Some(it) => say(false, format!("not a subset: {} is only in the first", quote(&it.word))),
    }
}

type Comparison = fn(&mut Toolkit, &Language, &Language) -> Result<Option<Witness>, Error>;

/// Also says so if the answer is no only because `--textbook` was forgotten.
fn compare(
    session: &mut Session,
    a: &str,
    b: &str,
    by: Comparison,
) -> Result<Option<Witness>, Failure> {
    let (first, second) = session.operands(a, b)?;
    let witness = by(&mut session.toolkit, &first, &second)?;
    let (a, b) = (session.as_textbook(a), session.as_textbook(b));
    if witness.is_some() && (a.is_some() || b.is_some()) {
        let mut trial = session.toolkit.clone().steps(false);
        if let Ok(None) = by(&mut trial, &a.unwrap_or(first), &b.unwrap_or(second)) {
            session.suggest_textbook("the answer would be yes in the textbook's notation");
        }
    }
    Ok(witness)
}

pub fn info(session: &mut Session, a: &str, words: usize) -> Replied {
    let a = session.operand(a)?;
    let info = session.toolkit.info(&a, words.saturating_add(1))?;
    let fact = |name: &str, holds: bool| format!("{name}: {}", if holds { "yes" } else { "no" });
    let mut lines = vec![
        format!("alphabet: {}", info.alphabet),
        fact("empty", info.empty),
        fact("only ε", info.only_epsilon),
        fact("nullable", info.nullable),
        fact("finite", info.finite),
    ];
    if let Some(shape) = info.shape {
        lines.extend([
            format!("states: {}", shape.states),
            fact("deterministic", shape.deterministic),
            fact("complete", shape.complete),
            fact("minimal", shape.minimal),
        ]);
    }
    let mut listed = Vec::from_iter(info.words.iter().take(words).map(|word| quote(word)));
    listed.extend((info.words.len() > words).then(|| "…".into()));
    listed.extend(info.empty.then(|| "none".into()));
    lines.push(format!("states of the minimal DFA: {}", info.minimal_states));
    lines.push(format!("first words: {}", listed.join(", ")));
    Ok(Reply::lines(true, lines))
}

pub fn simplify(session: &mut Session, a: &str) -> Replied {
    let a = session.operand(a)?;
    let simpler = session.toolkit.simplify(&a)?;
    say(true, session.toolkit.write_pattern(&simpler)?)
}

pub fn classes(session: &mut Session, a: &str) -> Replied {
    let a = session.operand(a)?;
    let found = session.toolkit.classes(&a)?;
    let name = |index: usize| format!("[{}]", quote(&found.classes[index].word));
    let mut lines = vec![format!("classes: {}", found.classes.len())];
    for (index, class) in found.classes.iter().enumerate() {
        let verdict = if class.accepting { "accepted" } else { "rejected" };
        lines.push(format!("  {}: state {}, {verdict}", name(index), class.state));
    }
    lines.extend((!found.suffixes.is_empty()).then(|| "separating suffixes:".into()));
    for (first, second, suffix) in &found.suffixes {
        lines.push(format!("  {} and {}: {}", name(*first), name(*second), quote(suffix)));
    }
    Ok(Reply::lines(true, lines))
}

pub fn pump(session: &mut Session, a: &str, word: &str) -> Replied {
    let (a, word) = (session.operand(a)?, session.word(word));
    match session.toolkit.pump(&a, word)? {
        Pumping::Split { x, y, z, state, length, .. } => {
            let gap = if session.flags.notation.symbols.is_empty() { "" } else { " " };
            let pumped = [0, 1, 2, 3].map(|times| {
                let mut parts = [vec![&*x], vec![&*y; times], vec![&*z]].concat();
                parts.retain(|part| !part.is_empty());
                quote(&parts.join(gap))
            });
            Ok(Reply::lines(
                true,
                [
                    format!("x = {}, y = {}, z = {}", quote(&x), quote(&y), quote(&z)),
                    format!("y is a loop at {state}, and the pumping length is {length}"),
                    format!("accepted: {}, …", pumped.join(", ")),
                ],
            ))
        }
        Pumping::TooShort { length, .. } => say(
            false,
            format!(
                "no split: {} meets no state twice, and the pumping length is {length}",
                quote(word)
            ),
        ),
        _ => say(false, format!("no split: {} is rejected", quote(word))),
    }
}
