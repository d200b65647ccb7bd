//! Refuses Rust that is so deeply nested that parsing it could overflow the stack.

use crate::base::diagnostic::Diagnostic;
use crate::base::host::{self, Piece};
use crate::base::limits::{Limit, Limits};

/// A bracket takes about as much of the parser's stack as this many operators in a row.
const OPERATORS_PER_BRACKET: usize = 4;

/// Keywords that nest what follows them, as an operator does.
const NESTING_WORDS: &[&str] =
    &["return", "break", "if", "match", "while", "for", "as", "yield", "become", "dyn", "impl"];

/// Other keywords that an operand may follow.
const LEADING_WORDS: &[&str] = &["move", "async", "static", "const", "use", "mut", "in"];

/// The code between a pair of brackets. Depths count operators.
#[derive(Clone, Copy, Default)]
struct Level {
    floor: usize,
    /// Each operator may nest what follows, until its expression ends.
    operators: usize,
    /// Generic arguments nest like brackets, and a comma does not end them.
    angles: usize,
    /// Nor does a comma between a closure's parameters end an expression.
    in_parameters: bool,
    /// The greatest depth so far.
    peak: usize,
}

impl Level {
    fn at(floor: usize) -> Self {
        Self { floor, ..Self::default() }
    }

    fn depth(self) -> usize {
        self.floor + self.operators.max(self.angles * OPERATORS_PER_BRACKET)
    }
}

pub(super) fn check(code: &str, limits: &Limits) -> Result<(), Diagnostic> {
    let (mut level, mut outer) = (Level::default(), Vec::new());
    let (mut before, mut after_operand, mut after_value) = ("", false, false);
    for (piece, range) in host::pieces(code, true).filter(|(piece, _)| *piece != Piece::Comment) {
        let (text, is_symbol) = (&code[range], matches!(piece, Piece::Symbol(_)));
        if before == "}" && !is_symbol && !matches!(text, "else" | "as" | "in") {
            level.operators = 0;
        }
        match (before, text) {
            (_, "(" | "[" | "{") => {
                let inner = Level::at(level.depth() + OPERATORS_PER_BRACKET);
                outer.push(std::mem::replace(&mut level, inner));
            }
            (_, ")" | "]" | "}") => {
                let inner = std::mem::replace(&mut level, outer.pop().unwrap_or_default());
                // In `(a + b) + c`, the operators that follow nest all that went before.
                let inside = inner.peak.saturating_sub(inner.floor);
                level.operators = level.operators.max(inside);
                level.operators += usize::from(text != "}");
            }
            (_, ";") | ("=", ">") => level = Level { peak: level.peak, ..Level::at(level.floor) },
            (_, ",") if level.in_parameters => {}
            (_, ",") => level.operators = 0,
            (_, ":") => level.operators += usize::from(before == ":"),
            _ => level.operators += usize::from(is_symbol || NESTING_WORDS.contains(&text)),
        }
        match text {
            "<" if !after_value => level.angles += 1,
            ">" if before != "-" => level.angles = level.angles.saturating_sub(1),
            // A `|` that follows an operand opens no list, and closes any.
            "|" => level.in_parameters = !after_operand,
            _ => {}
        }
        level.peak = level.peak.max(level.depth());
        limits
            .check(Limit::Nesting, level.depth() / OPERATORS_PER_BRACKET)
            .map_err(|exceeded| exceeded.diagnostic("this code"))?;
        let is_number = text.starts_with(|c: char| c.is_ascii_digit());
        let is_keyword = NESTING_WORDS.contains(&text) || LEADING_WORDS.contains(&text);
        // No generic arguments follow a value: there `<` compares, and `<<` shifts.
        after_value = is_number || text == "<" && before != "<" && after_value;
        after_operand = text == ")" || !is_symbol && !is_keyword && before != "'";
        before = text;
    }
    Ok(())
}
