//! flex's ways of saying what an action does.

use crate::base::diagnostic::Sources;
use crate::base::host::{self, Piece};

/// What changes the input or the choice of rule in a way that no scanner here can.
const UNFOLLOWABLE: &[&str] = &["REJECT", "unput", "input", "yyinput"];

/// The words of an action as those of a call in Rust or Java, each with its offset: without the
/// braces around all, with `BEGIN S` as `BEGIN(S)`, and without a reentrant scanner's last argument.
pub(super) fn plain_words<'a>(words: &[(&'a str, usize)]) -> Vec<(&'a str, usize)> {
    let mut rest = match words {
        [("{", _), inside @ .., ("}", _)] | [("{", _), inside @ .., ("}", _), (";", _)] => inside,
        _ => words,
    };
    let mut plain = Vec::new();
    loop {
        rest = match *rest {
            [] => return plain,
            [begin @ ("BEGIN", at), state, (";", _), ..] => {
                plain.extend([begin, ("(", at), state, (")", at)]);
                &rest[2..]
            }
            [(",", _), ("yyscanner", _), ..] => &rest[2..],
            [("yyscanner", _), ..] => &rest[1..],
            [word, ..] => {
                plain.push(word);
                &rest[1..]
            }
        };
    }
}

/// The names that an action cannot be followed through: [`UNFOLLOWABLE`], and the macros that hide
/// one of those or a call that `matters`.
pub(super) fn opaque_names(sources: &Sources, matters: impl Fn(&str) -> bool) -> Vec<String> {
    let text = sources.files[0].text.replace("\\\n", " ");
    let mut names: Vec<String> = UNFOLLOWABLE.iter().copied().map(String::from).collect();
    for line in text.lines().filter(|line| line.trim_start().starts_with('#')) {
        let words = host::pieces(line, false).filter(|(piece, _)| *piece == Piece::Word);
        let words: Vec<_> = words.map(|(_, range)| &line[range]).collect();
        if let ["define", name, body @ ..] = &words[..]
            && body.iter().any(|word| matters(word) || names.iter().any(|known| known == word))
        {
            names.push((*name).into());
        }
    }
    names
}
