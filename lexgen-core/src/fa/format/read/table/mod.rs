//! Transition tables: a header of labels, and a row for each state.
//!
//! ```text
//!         a      b            State,a,b               δ  ->q0   q1  *q2
//! -> q0   q0,q1  q0           ->q0,"q0,q1",q0         a  q0,q1  -   -
//!    q1   -      q2           q1,,q2                  b  q0     q2  -
//!  * q2   -      -            *q2,,
//! ```
//!
//! Nothing in a file says what parts its cells, or which way round it is. So the lines are cut in
//! each way that might be meant, and the cut in which the most cells name a row is the one that is
//! read. Cut at blanks, the second table above has four rows and no cells; cut at commas, all six
//! of its cells are empty or name rows.

mod blanks;
mod build;
mod columns;
mod grid;
mod layout;
mod marks;
mod separators;
mod written;

use super::draft::Draft;
use super::label::looks_like_label;
use super::statements::Statement;
use crate::fa::{Fallible, Language};
pub(super) use build::automaton;
use layout::Table;
pub(super) use separators::lines;
pub(super) use written::table as as_written;

const SHAPE: &str =
    "a table has a line of letters, and then a row for each state: `-> q0  q0,q1  -`";

pub(super) fn read(
    mut draft: Draft,
    statements: &[Statement],
    lines: &[&str],
) -> Fallible<Language> {
    let lines = up_to_second_tabular(&mut draft, lines);
    let symbols = &draft.settings.symbols;
    let mut best: Option<(isize, Table)> = None;
    let mut consider = |table: Option<_>| {
        let scored = table.and_then(|mut table: Table| {
            marks::take_from_names(&mut table, statements);
            Some((table.score(symbols)?, table))
        });
        if scored.as_ref().map(|it| it.0) > best.as_ref().map(|it| it.0) {
            best = scored;
        }
    };
    // Of two cuts that are as good, the earlier is taken.
    let grids = separators::grids(lines);
    grids.iter().for_each(|grid| consider(grid::table(grid, symbols)));
    consider(blanks::table(lines, symbols));
    let aligned = [blanks::wide_grid(lines), blanks::grid(lines)];
    consider(grid::table(&aligned[0], symbols));
    grids.iter().chain(&aligned).for_each(|grid| consider(grid::transposed(grid, symbols)));

    if let Some((_, table)) = best {
        // A second table explains whatever fault its lines cause as rows of the first.
        let second = table.repeated_header().map(|line| {
            let error = draft.error("it has more than one table").at(draft.span(line));
            error.help("keep one automaton in each file")
        });
        return build::automaton(draft, statements, table).map_err(|fault| second.unwrap_or(fault));
    }
    let why = if matches!(lines, [only] if only.split([',', ';', '\t', ' ']).next_back().is_some_and(|it| it.len() < only.len() && looks_like_label(it, symbols)))
    {
        "it has a header and no rows"
    } else if !statements.is_empty() {
        "it names states or letters, but has no table or list of moves that can be read"
    } else {
        "this is no automaton: it is not JFLAP's XML, JSON or a transition table, nor a list of \
         moves, equations or a graph for Graphviz"
    };
    Err(draft.error(why).help(SHAPE))
}

/// The lines as a table that is cut at its blanks, and in which no line is a statement. `None` if
/// anything about that reading is in doubt.
pub(super) fn read_plainly(draft: Draft, lines: &[&str]) -> Option<Language> {
    let symbols = &draft.settings.symbols;
    let table = blanks::table(lines, symbols)?;
    table.score(symbols).filter(|&score| score > 1)?;
    build::automaton(draft, &[], table).ok().filter(|language| language.warnings.is_empty())
}

fn up_to_second_tabular<'l, 't>(draft: &mut Draft, lines: &'l [&'t str]) -> &'l [&'t str] {
    let mut starts = (0..lines.len()).filter(|&index| lines[index].contains(r"\begin{tabular"));
    let Some(second) = starts.nth(1) else { return lines };
    let span = draft.span(lines[second].trim());
    draft.warn("it has more than one table, and only the first is read", |it| it.at(span));
    &lines[..second]
}
