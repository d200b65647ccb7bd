//! A label as people type it over a column or on an arrow: `a`, `ε`, `E, e`, `a-z` or `Input a`.

use super::draft::Draft;
use crate::base::charset::CharSet;
use crate::base::diagnostic::Span;
use crate::fa::pattern::{Term, class_len};
use crate::fa::signs::{ascii_lookalike, is_epsilon};
use crate::fa::symbols::Symbols;
use crate::fa::{Fallible, Notation, letters};

/// What people type where their keyboard or their file's encoding has no ε.
const POSSIBLE_EPSILONS: &str = "eE?^";

/// What follows this many items of a label is not taken apart, which bounds the work.
const MAX_ITEMS: usize = 1000;

/// Whether `text` is one or more letters, ranges, classes or signs for ε, and not a word.
pub(super) fn looks_like_label(text: &str, symbols: &Symbols) -> bool {
    let is_label = |item: &str| {
        let item = bare(item, symbols);
        is_one_letter(item, symbols)
            || range(item).is_some()
            || is_in_spec_syntax(item)
            || is_ellipsis(item)
    };
    !text.is_empty() && items(text, symbols).into_iter().all(is_label)
}

/// Whether `text` looks like `a,b` or `a-z`, in a format that takes it for a string.
pub(super) fn looks_like_choice(text: &str) -> bool {
    range(text).is_some()
        || text.contains(',') && text.split(',').all(|item| only_char(item.trim()).is_some())
}

/// What `text` reads. `span` is where it stands.
pub(super) fn read(draft: &mut Draft, text: &str, span: Span) -> Fallible<Term> {
    let symbols = &draft.settings.symbols;
    // Where the comma is a letter, it parts a choice only with a blank after it.
    if draft.settings.lists(',') && text.contains(',') && !text.contains(", ") {
        return single(draft, text, span, true).map_err(|error| error.at(span));
    }
    let items = Vec::from_iter(items(text, symbols).into_iter().map(|item| bare(item, symbols)));
    let mut choices = Vec::new();
    for (index, &item) in items.iter().enumerate() {
        // In `0, 1, ..., 9`, the dots stand for what lies between their neighbours.
        let neighbours = items.get(index.wrapping_sub(1)).zip(items.get(index + 1));
        let between = neighbours
            .filter(|_| is_ellipsis(item))
            .and_then(|(low, high)| range(&format!("{low}-{high}")));
        let term = match between.or_else(|| range(item)).filter(|_| symbols.letter(item).is_none())
        {
            Some(set) => {
                draft.mention(set.clone());
                Ok(Term::letters(set))
            }
            None => single(draft, item, span, items.len() == 1),
        };
        choices.push(term.map_err(|error| error.at(span))?);
    }
    Ok(Term::union(choices))
}

/// As [`read`], for the label of one move, where `Σ` stands for every letter.
pub(super) fn read_on_move(draft: &mut Draft, text: &str, span: Span) -> Fallible<Term> {
    if matches!(text, "Σ" | "∑") && !is_listed(draft, text) {
        return Ok(Term::letters(CharSet::any()));
    }
    read(draft, text, span)
}

fn single(draft: &mut Draft, item: &str, span: Span, is_alone: bool) -> Fallible<Term> {
    let listed = is_listed(draft, item);
    if is_epsilon(item) && !listed {
        return Ok(Term::epsilon());
    }
    // A word processor gives the first letter in each cell a capital, and has italics of its own.
    let meant = only_char(item).filter(|_| !listed).and_then(|c| {
        let mut others =
            [item.to_lowercase()].into_iter().chain(ascii_lookalike(c).map(String::from));
        others.find(|other| is_listed(draft, other))
    });
    if let Some(meant) = meant {
        let message = format!("the label `{item}` is read as `{meant}`, which the alphabet has");
        draft.warn(&message, |warning| warning.at(span));
        return draft.pattern_label(&meant, Notation::Spec);
    }
    if let Some(letter) =
        only_char(item).filter(|&c| is_alone && !listed && POSSIBLE_EPSILONS.contains(c))
    {
        let alphabet = draft.declared.as_ref().or(draft.settings.alphabet.as_ref());
        if alphabet.is_some_and(|alphabet| !alphabet.contains(letter.into())) {
            let message =
                format!("the label `{item}` is read as ε, since the alphabet has no such letter");
            draft.warn(&message, |warning| warning.at(span));
            return Ok(Term::epsilon());
        }
        let warning =
            draft.warning(format!("the label `{item}` is read as a letter, and not as ε"));
        let help = format!(
            "write `ε` or `eps` for a move that reads nothing, or `[{}]` for the letter",
            if letter == '^' { r"\^" } else { item }
        );
        draft.possible_epsilons.push((letter, warning.at(span).help(help)));
    }
    // A lone class, escape or string is in the spec's syntax, whatever the notation is.
    let is_escape = item.starts_with('\\')
        && item[1..].chars().all(|c| c.is_alphanumeric() || "{}_\"\\".contains(c));
    let is_whole = class_len(item) == Some(item.len()) && item.starts_with('[')
        || is_escape
        || unquoted(item).is_some();
    let term = draft
        .pattern_label(item, if is_whole { Notation::Spec } else { draft.settings.notation })?;
    if !term.is_one_step() && !is_in_spec_syntax(item) {
        let message = format!(
            "the label `{item}` is read as a pattern, which takes several letters in a row"
        );
        let help = "write `a, b` for a choice of letters, or name longer symbols with `--symbols`";
        draft.warn(&message, |warning| warning.at(span).help(help));
    }
    Ok(term)
}

/// Whether the user or the file has said that `item` is a letter.
fn is_listed(draft: &Draft, item: &str) -> bool {
    let is_declared = |c| draft.declared.as_ref().is_some_and(|it| letters::is_listed(it, c));
    draft.settings.symbols.letter(item).is_some()
        || only_char(item).is_some_and(|c| draft.settings.lists(c) || is_declared(c))
}

/// The parts of `a, b`, `{a, b}` or `a or b`. A comma in a class, in quotes or after `\` parts
/// nothing.
fn items<'t>(text: &'t str, symbols: &Symbols) -> Vec<&'t str> {
    let braced = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let list = braced.filter(|inside| !inside.is_empty()).unwrap_or(text);
    let (mut items, mut rest) = (Vec::new(), list.trim());
    while !is_one_letter(rest, symbols) && items.len() < MAX_ITEMS {
        let closing = |quote: char| Some(rest.strip_prefix(quote)?.find(quote)? + 2);
        let is_call = rest.find('(').is_some_and(|at| at > 0 && !rest[..at].contains(','));
        let enclosed = match rest.chars().next() {
            Some('[') => class_len(rest),
            Some('\\') => rest.char_indices().nth(2).map(|it| it.0),
            _ if is_call => rest.find(')'),
            _ => closing('"').or_else(|| closing('\'')),
        };
        let from = enclosed.unwrap_or(0);
        let separators = [",", " or ", "\n"]
            .into_iter()
            .filter_map(|it| Some((from + rest[from..].find(it)?, it.len())))
            .filter(|&(at, _)| {
                at == from || !rest[..at].ends_with('\\') || rest[..at].ends_with(r"\\")
            });
        let Some((at, length)) = separators.min() else { break };
        items.push(rest[..at].trim());
        rest = rest[at + length..].trim();
    }
    items.push(rest);
    if items.contains(&"") { vec![text] } else { items }
}

/// The letter in `'a'`, `Input a`, `x = a`, `Next state (a)` or `δ(q, a)`. Any other text is itself.
fn bare<'t>(item: &'t str, symbols: &Symbols) -> &'t str {
    if is_one_letter(item, symbols) || is_in_spec_syntax(item) && !item.contains(' ') {
        return item;
    }
    let call = ["δ", "d", "Δ", "delta"].iter().find_map(|it| {
        item.strip_prefix(it)?.trim_start().strip_prefix('(')?.strip_suffix(')')?.split_once(',')
    });
    let is_name = |name: &str| name.starts_with(char::is_alphabetic) && !name.contains(['|', '(']);
    let named = call.or_else(|| item.split_once('=').filter(|(name, _)| is_name(name)));
    let is_word = |word: &&str| {
        word.chars().count() > 1
            && word.trim_end_matches(':').chars().all(char::is_alphabetic)
            && !is_one_letter(word, symbols)
    };
    let others = Vec::from_iter(
        item.split(|c: char| c.is_whitespace() || c == '"' && item.len() > 3)
            .filter(|word| !word.is_empty() && !is_word(word)),
    );
    let found = match (named, &others[..]) {
        (Some((_, value)), _) => value.trim(),
        (None, &[only]) => only,
        _ => item,
    };
    let pairs = [("'", "'"), ("‘", "’"), ("“", "”"), ("(", ")")];
    let inside =
        pairs.iter().find_map(|(open, close)| found.strip_prefix(open)?.strip_suffix(close));
    // `ε-moves`, `ε-closure` and `ε*` all give the same language as ε-moves.
    let epsilon = found.split(['-', '*']).next().filter(|start| is_epsilon(start));
    let found = epsilon.or(inside).unwrap_or(found);
    if is_one_letter(found, symbols) || range(found).is_some() { found } else { item }
}

/// `a-z`, `0..9` or `A…F`: two letters or digits of one kind, in order.
fn range(item: &str) -> Option<CharSet> {
    let mut chars = item.chars();
    let (low, high) = (chars.next()?, chars.next_back()?);
    let between = chars.as_str().trim();
    let kinds = [char::is_numeric, char::is_lowercase, char::is_uppercase];
    let is_range = (matches!(between, "-" | "–") || is_ellipsis(between))
        && low < high
        && kinds.iter().any(|is| is(low) && is(high));
    is_range.then(|| CharSet::range(low.into(), high.into()))
}

fn is_ellipsis(text: &str) -> bool {
    matches!(text, ".." | "..." | "…")
}

fn is_one_letter(text: &str, symbols: &Symbols) -> bool {
    only_char(text).is_some() || is_epsilon(text) || symbols.letter(text).is_some()
}

/// A class, an escape or a string, as lexgen writes a letter that is not plain.
fn is_in_spec_syntax(item: &str) -> bool {
    item.starts_with(['[', '\\', '"'])
}

fn unquoted(item: &str) -> Option<&str> {
    item.strip_prefix('"')?.strip_suffix('"').filter(|inside| !inside.contains('"'))
}

fn only_char(text: &str) -> Option<char> {
    text.chars().next().filter(|c| c.len_utf8() == text.len())
}
