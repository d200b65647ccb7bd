//! C's macros, and the same substitution for the parameters of a function.

use std::collections::HashMap;

use super::lexeme::{Lexeme, bracketed, split_commas};

/// An action is not expanded past this many lexemes, or macros this deep.
const MAX_LEXEMES: usize = 20_000;
const MAX_DEPTH: usize = 16;

#[derive(Clone, Debug)]
pub(crate) struct Macro {
    /// `None` for a macro that is used without parentheses.
    pub parameters: Option<Vec<String>>,
    pub body: Vec<Lexeme>,
}

/// `lexemes` with the macros expanded. `None` if that does not end soon.
pub(crate) fn expand(lexemes: &[Lexeme], macros: &HashMap<String, Macro>) -> Option<Vec<Lexeme>> {
    let (mut out, mut room) = (Vec::new(), MAX_LEXEMES + lexemes.len());
    expand_into(lexemes, macros, &mut Vec::new(), &mut room, &mut out).map(|()| out)
}

fn expand_into(
    mut lexemes: &[Lexeme],
    macros: &HashMap<String, Macro>,
    open: &mut Vec<String>,
    room: &mut usize,
    out: &mut Vec<Lexeme>,
) -> Option<()> {
    *room = room.checked_sub(lexemes.len()).filter(|_| open.len() < MAX_DEPTH)?;
    while let Some((first, rest)) = lexemes.split_first() {
        let found = macros.get(&first.text).filter(|_| !open.contains(&first.text));
        let replaced = found.and_then(|Macro { parameters, body }| {
            let Some(parameters) = parameters else {
                return Some((substitute(body, &[], &[])?, rest));
            };
            let (inside, rest) = bracketed(rest, "(")?;
            let arguments: Vec<_> = split_commas(inside).into_iter().map(<[_]>::to_vec).collect();
            Some((substitute(body, parameters, &arguments)?, rest))
        });
        let Some((mut body, after)) = replaced else {
            out.push(first.clone());
            lexemes = rest;
            continue;
        };
        let last = &lexemes[lexemes.len() - after.len() - 1];
        for lexeme in &mut body {
            (lexeme.range, lexeme.from_macro) = (first.range.start..last.range.end, true);
        }
        open.push(first.text.clone());
        expand_into(&body, macros, open, room, out)?;
        open.pop();
        lexemes = after;
    }
    Some(())
}

/// `body` with each argument in the place of its parameter, and with `#` and `##` applied.
pub(crate) fn substitute(
    body: &[Lexeme],
    parameters: &[String],
    arguments: &[Vec<Lexeme>],
) -> Option<Vec<Lexeme>> {
    (parameters.len() == arguments.len()).then_some(())?;
    let mut out: Vec<Lexeme> = Vec::new();
    let mut operator = "";
    for lexeme in body {
        if lexeme.text.starts_with('#') {
            operator = &lexeme.text;
            continue;
        }
        let index = parameters.iter().position(|parameter| *parameter == lexeme.text);
        let value = index.map_or(std::slice::from_ref(lexeme), |index| &arguments[index]);
        match (std::mem::take(&mut operator), value) {
            ("", _) => out.extend_from_slice(value),
            ("#", [word]) if index.is_some() => {
                out.push(word.with_text(&format!("\"{}\"", word.text.escape_default())));
            }
            ("##", [word]) => out.last_mut()?.text += &word.text,
            _ => return None,
        }
        (out.len() < MAX_LEXEMES).then_some(())?;
    }
    Some(out)
}
