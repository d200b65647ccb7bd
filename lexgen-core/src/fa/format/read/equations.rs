//! Linear equations, with an unknown for each state.
//!
//! In `X0 = aX0 + bX1 + ε`, an unknown is the words that are accepted *from* its state: `aX0` is a
//! move on `a` to `X0`, ε makes the state accept, and the first equation is the initial state's. A
//! right-linear grammar, `S → aS | b`, says the same. In `q1 = q0 a + q1 b`, an unknown is the words
//! that lead *to* its state: ε marks the initial state, and a statement names the accepting ones.

use std::collections::HashMap;

use super::draft::Draft;
use super::label;
use super::statements::{self, HOW_TO_ACCEPT, HOW_TO_START, Statement, Subject, plain_line};
use crate::fa::cells::row::split;
use crate::fa::pattern::Term;
use crate::fa::signs::{folded, is_epsilon, is_no_move};
use crate::fa::{Fallible, Language, Notation};

const MAX_NAME_BYTES: usize = 64;

struct Equation<'t> {
    unknown: String,
    terms: Vec<String>,
    line: &'t str,
}

pub(super) fn are_equations(lines: &[&str]) -> bool {
    let (equations, _, others) = sorted(lines);
    let unknowns = Unknowns::of(&equations);
    let is_telling = |term: &String| {
        is_epsilon(term) || unknowns.at_end(term).or(unknowns.at_start(term)).is_some()
    };
    equations.len() >= others.len() && equations.iter().flat_map(|it| &it.terms).any(is_telling)
}

/// The equations, the statements and the other lines.
fn sorted<'t>(lines: &[&'t str]) -> (Vec<Equation<'t>>, Vec<Statement<'t>>, Vec<&'t str>) {
    let (mut equations, mut statements, mut others) =
        (Vec::<Equation>::new(), Vec::new(), Vec::new());
    let all_terms =
        Vec::from_iter(lines.iter().filter_map(|line| equation(line)).flat_map(|it| it.terms))
            .join(" ");
    let mut used = HashMap::new();
    let mut is_used =
        |name: &str| *used.entry(name.to_owned()).or_insert_with(|| all_terms.contains(name));
    for &line in lines {
        if let Some(more) = line.trim_start().strip_prefix(['+', '|', '∪'])
            && let Some(last) = equations.last_mut()
        {
            last.terms.extend(terms(&plain_line(more)));
            continue;
        }
        let said = statements::on_line(line);
        // `S = aA` is an equation, but `F = {q2}` and `q0 = q0` are not.
        let mut is_statement = |it: &Equation| {
            said.first().is_some_and(|first| {
                statements::subject_of_variable(&it.unknown).is_none()
                    || first.value.starts_with('{')
                        && it.terms.len() == 1
                        && first.value.ends_with('}')
                        && !is_epsilon(first.value.trim_matches(['{', '}']))
                    || first.value == it.unknown
                    || first.subject == Subject::Accepting && !is_used(&it.unknown)
            })
        };
        match equation(line).filter(|it| !is_statement(it)) {
            Some(equation) => equations.push(equation),
            None if said.is_empty() => others.push(line),
            None => statements.extend(said),
        }
    }
    (equations, statements, others)
}

fn equation(line: &str) -> Option<Equation<'_>> {
    if !line.contains(['=', '>', '→', '\\']) {
        return None;
    }
    let plain = plain_line(line);
    let signs = ["::=", "=", "->", "→"]
        .into_iter()
        .filter_map(|sign| Some((plain.find(sign)?, sign.len())));
    let (at, length) = signs.min()?;
    let unknown = plain[..at].trim();
    let is_name = unknown.starts_with(char::is_alphabetic)
        && unknown.len() <= MAX_NAME_BYTES
        && folded(unknown).chars().all(|c| c.is_alphanumeric() || "'′".contains(c));
    let terms = terms(&plain[at + length..]);
    // `q0 -> q1 : a` is a move.
    (is_name && !plain[at + length..].contains(':')).then(|| Equation {
        unknown: unknown.into(),
        terms,
        line: line.trim(),
    })
}

fn terms(sum: &str) -> Vec<String> {
    split(sum, |_, c| "+|∪".contains(c)).into_iter().map(|term| term.trim().into()).collect()
}

/// The number of each unknown's first equation, by its name with the index made plain.
struct Unknowns(HashMap<String, usize>);

impl Unknowns {
    fn of(equations: &[Equation]) -> Self {
        Self(
            equations
                .iter()
                .enumerate()
                .rev()
                .map(|(index, it)| (Self::key(&it.unknown), index))
                .collect(),
        )
    }

    /// A letter may differ from an unknown only by its case.
    fn key(name: &str) -> String {
        name.chars().take(1).chain(folded(name).chars()).collect()
    }

    /// The unknown that ends `term`, and what stands before it. The longest name wins.
    fn at_end<'t>(&self, term: &'t str) -> Option<(usize, &'t str)> {
        let mut starts =
            term.char_indices().map(|it| it.0).filter(|at| term.len() - at <= MAX_NAME_BYTES);
        starts.find_map(|at| Some((*self.0.get(&Self::key(&term[at..]))?, &term[..at])))
    }

    fn at_start<'t>(&self, term: &'t str) -> Option<(usize, &'t str)> {
        let mut ends =
            (1..=term.len().min(MAX_NAME_BYTES)).rev().filter(|&at| term.is_char_boundary(at));
        ends.find_map(|at| Some((*self.0.get(&Self::key(&term[..at]))?, &term[at..])))
    }
}

pub(super) fn read(mut draft: Draft, lines: &[&str]) -> Fallible<Language> {
    let (equations, statements, others) = sorted(lines);
    let first_line = equations.first().map(|it| it.line.as_ptr());
    for line in others.iter().filter(|line| Some(line.as_ptr()) > first_line || line.contains('='))
    {
        if plain_line(line).contains(char::is_alphanumeric) {
            let span = draft.span(line.trim());
            draft.warn(&format!("`{}` is not an equation, and is ignored", line.trim()), |it| {
                it.at(span)
            });
        }
    }
    statements::declare_alphabet(&mut draft, &statements)?;
    let unknowns = Unknowns::of(&equations);
    let states = Vec::from_iter(equations.iter().map(|it| draft.named(&it.unknown)));
    let mut terms = equations.iter().flat_map(|it| &it.terms);
    let is_left_linear =
        terms.any(|term| unknowns.at_end(term).is_none() && unknowns.at_start(term).is_some());
    // Where a term with letters and no unknown ends, or in a left-linear system starts.
    let mut outside = None;
    for (equation, &own) in equations.iter().zip(&states) {
        for term in equation.terms.iter().filter(|term| term.is_empty() || !is_no_move(term)) {
            let found =
                if is_left_linear { unknowns.at_start(term) } else { unknowns.at_end(term) };
            let label =
                coefficient(&mut draft, found.map_or(term.as_str(), |it| it.1), term, equation)?;
            let other = match found {
                Some((index, _)) => states[index],
                None if label.is_epsilon() => own,
                None => *outside.get_or_insert_with(|| {
                    draft.add_state(if is_left_linear { "start" } else { "end" })
                }),
            };
            if found.is_none() {
                let state = draft.state(other);
                *(if is_left_linear { &mut state.initial } else { &mut state.accepting }) = true;
            }
            if found.is_some() || other != own {
                let (from, to) = if is_left_linear { (other, own) } else { (own, other) };
                draft.add_edge(from, label, to);
            }
        }
    }
    statements::mark_states(&mut draft, &statements)?;
    if !is_left_linear && draft.automaton.initial().is_empty() {
        start_at_first(&mut draft, &equations);
    }
    draft.expect_accepting(if is_left_linear {
        HOW_TO_ACCEPT
    } else {
        "add `+ ε` to the equation of each accepting state"
    });
    draft.finish(HOW_TO_START)
}

/// The pattern beside the unknown of `term`.
fn coefficient(draft: &mut Draft, text: &str, term: &str, equation: &Equation) -> Fallible<Term> {
    let span = draft.span(equation.line);
    let text = text.trim_matches(|c: char| c.is_whitespace() || "·⋅∘".contains(c));
    // `a.X1` has a dot for the concatenation.
    let text = if text.len() > 1 { text.trim_matches('.') } else { text };
    let list = text
        .strip_prefix('{')
        .and_then(|it| it.strip_suffix('}'))
        .map(|it| format!("({})", it.replace(',', "+")));
    let text = list.as_deref().unwrap_or(text);
    if is_epsilon(text.trim_matches(['(', ')'])) || text.is_empty() && !term.is_empty() {
        return Ok(Term::epsilon());
    }
    let is_letter = |c: char| {
        draft.settings.lists(c) || draft.declared.as_ref().is_some_and(|it| it.contains(c.into()))
    };
    let is_stray = |c: char| {
        (c.is_uppercase() && c != 'Σ' || equation.unknown.starts_with(c)) && !is_letter(c)
    };
    let is_one_before_unknown = text.chars().count() == 1 && text.len() < term.len();
    if term.is_empty() {
        return Err(draft
            .error("this equation lacks a term")
            .at(span)
            .help("write `ε` for the empty word"));
    } else if draft.settings.symbols.is_empty()
        && !is_one_before_unknown
        && !text.starts_with('[')
        && text.contains(is_stray)
    {
        let error = draft
            .error(format!("`{term}` is not a pattern beside one unknown that has an equation"));
        return Err(error
            .at(span)
            .help("give each unknown an equation, and write each term as `aX1` or `ε`"));
    }
    // Algebra writes 1 for ε.
    if term == "1" && !is_letter('1') {
        let warning = draft.warning("the term `1` is read as a letter, and not as ε");
        draft.possible_epsilons.push(('1', warning.at(span)));
    }
    if term.len() == text.len() && text.chars().count() == 1 {
        return label::read(draft, text, span);
    }
    draft.pattern_label(text, Notation::Textbook).map_err(|error| error.at(span))
}

/// With no statement, the first equation is the initial state's.
fn start_at_first(draft: &mut Draft, equations: &[Equation]) {
    let is_usual = |it: &Equation| {
        it.unknown == "S" || folded(&it.unknown).trim_start_matches(char::is_alphabetic) == "0"
    };
    let Some(first) = equations.first() else { return };
    let state = draft.named(&first.unknown);
    draft.state(state).initial = true;
    if let Some(other) = equations.iter().find(|it| is_usual(it)).filter(|_| !is_usual(first)) {
        let message = format!(
            "`{}` is taken for the initial state, and not `{}`, since its equation is the first",
            first.unknown, other.unknown
        );
        draft.warn(&message, |warning| warning.help(HOW_TO_START));
    }
}
