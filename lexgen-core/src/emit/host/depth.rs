//! Refuses Rust that is so deeply nested that parsing it could overflow the stack.

use crate::diagnostic::Diagnostic;
use crate::limits::{Limit, Limits};
use crate::spec::host::{self, Piece};

/// A bracket takes about as much of the parser's stack as this many operators in a row.
const OPERATORS_PER_BRACKET: usize = 4;

/// Each operator of an expression may nest what follows, until the expression ends.
pub(super) fn check(code: &str, limits: &Limits) -> Result<(), Diagnostic> {
    let (mut depth, mut floors, mut after_block) = (0, Vec::new(), false);
    // Generic arguments nest like brackets, and a comma does not end them.
    let mut angles = 0_usize;
    for (piece, range) in host::pieces(code, true).filter(|(piece, _)| *piece != Piece::Comment) {
        let text = &code[range];
        let floor = floors.last().copied().unwrap_or(0);
        if after_block && !matches!(piece, Piece::Symbol(_)) && !matches!(text, "else" | "as") {
            depth = floor;
        }
        after_block = text == "}";
        angles = (angles + usize::from(text == "<")).saturating_sub(usize::from(text == ">"));
        match text {
            "(" | "[" | "{" => {
                depth += OPERATORS_PER_BRACKET;
                floors.push(depth);
            }
            ")" | "]" | "}" => {
                depth = floors
                    .pop()
                    .map_or(0, |floor| floor - OPERATORS_PER_BRACKET + usize::from(text != "}"));
            }
            ";" => (depth, angles) = (floor, 0),
            "," => depth = floor,
            "return" | "break" | "if" | "match" | "while" | "for" | "as" | "yield" | "become"
            | "dyn" | "impl" => depth += 1,
            ":" => {}
            _ => depth += usize::from(matches!(piece, Piece::Symbol(_))),
        }
        limits
            .check(Limit::Nesting, angles.max(depth / OPERATORS_PER_BRACKET))
            .map_err(|exceeded| exceeded.diagnostic("this code"))?;
    }
    Ok(())
}
