//! The way through the match table for `lexgen-logos`, which keeps no cursor between tokens.
//!
//! It differs from the cursor's in three things. With the rules `"[a-z]*"` and `;$`:
//!
//! - A rule may ask what comes after its match. `;` is a token only as the input's last character.
//! - Text that no rule matches is one error, as far as it could have been the start of a match. In
//!   `"ab?` the first error is `"ab`.
//! - The input may be only the first part of a longer one. Then `"ab` gives nothing yet.

pub use super::slices::Slice;
use super::tables::{DEAD, DONE, ERROR, Tables};
use super::trails::Trails;
use super::walk::Walk;

/// What those three need to know about a grammar.
pub trait LogosTables: Tables {
    const CLASSES: usize;

    /// Whether a character of `class` starts with the byte `lead`, which is not ASCII.
    fn has_lead(&self, class: usize, lead: u8) -> bool;

    /// The rule that wins in `state` if `next` comes after it, or 0.
    #[inline(always)]
    fn rule_before(&self, state: usize, _next: Option<u8>) -> usize {
        self.rule(state)
    }

    /// Whether the assertions of the rule for `action` let `next` come after it.
    #[inline(always)]
    fn allows(&self, _action: usize, _next: Option<u8>) -> bool {
        true
    }
}

/// A walk that heeds assertions.
#[derive(Clone, Copy)]
struct Search {
    walk: Walk,
    /// The last state that was not dead.
    state: usize,
    /// The longest match so far: its rule or 0, its last state and its end.
    rule: usize,
    accepted: usize,
    end: usize,
}

impl Search {
    #[inline(always)]
    fn step(&mut self, tables: &impl LogosTables, input: &[u8]) -> bool {
        if !self.walk.step(tables, input) {
            return false;
        }
        self.state = self.walk.state;
        let rule = tables.rule_before(self.state, input.get(self.walk.at).copied());
        if rule != 0 {
            (self.rule, self.accepted, self.end) = (rule, self.state, self.walk.at);
        }
        true
    }

    /// As [`Trails::run_beside`]. But with no match yet it goes on, since all that it reads will be
    /// taken as one error, and so is read only once.
    fn run_beside<const N: usize>(
        &mut self,
        tables: &impl LogosTables,
        input: &[u8],
        mut trails: Trails<[u64; N]>,
    ) {
        let mut beside = *self;
        while beside.step(tables, input) {
            let steps = trails.advance(tables, input, beside.walk.at);
            if beside.rule != 0 && trails.meets(tables, input, &beside.walk) {
                beside.walk.state = DEAD;
                break;
            }
            if !(0..=steps).all(|_| self.step(tables, input)) {
                return;
            }
        }
        *self = beside;
    }
}

/// The end and the action of the match at `start`. The action is [`ERROR`] for unmatched text,
/// and [`DONE`] where more input could change the match, if `partial` says that more may come.
#[inline]
pub fn next_match<T: LogosTables, const N: usize>(
    tables: &T,
    input: &[u8],
    start: usize,
    partial: bool,
    trails: &mut Option<Trails<[u64; N]>>,
) -> (usize, usize) {
    let walk = Walk::new(tables.start(0, false), start);
    let mut search = Search { walk, state: walk.state, rule: 0, accepted: DEAD, end: start };
    match trails {
        None => while search.step(tables, input) {},
        Some(trails) => {
            trails.advance(tables, input, start);
            search.run_beside(tables, input, trails.clone());
        }
    }
    let Search { walk, state, rule, accepted, end } = search;
    if partial && walk.state != DEAD && is_unsettled(tables, state) {
        return (start, DONE);
    }
    if rule == 0 {
        let takes_next = walk.at == start || fails_inside(tables, state, input.get(walk.at));
        return (tables.forward(input, walk.at, usize::from(takes_next)), ERROR);
    }
    if N > 0 && walk.at - end > tables.long_backup() {
        trails.get_or_insert(Trails::new([0; N])).add(tables, input, accepted, end);
    }
    (end, tables.action(rule))
}

/// The trails that were at the offset `at`, in `states`.
pub fn restore<const N: usize>((at, states): (usize, &[u32])) -> Trails<[u64; N]> {
    let mut trails = Trails::new([0; N]);
    trails.at = at;
    states.iter().for_each(|&state| trails.insert(state as usize));
    trails
}

/// Whether what comes after the input could make a match longer, or change its rule.
fn is_unsettled<T: LogosTables>(tables: &T, state: usize) -> bool {
    let at_end = tables.rule_before(state, None);
    (0..T::CLASSES).any(|class| tables.step(state, class) != DEAD)
        || b"a\n\r ".iter().any(|&next| tables.rule_before(state, Some(next)) != at_end)
}

/// logos reads bytes, so an error takes in a character whose first byte could have led on.
fn fails_inside<T: LogosTables>(tables: &T, state: usize, next: Option<&u8>) -> bool {
    let Some(&lead) = next.filter(|lead| tables.is_text() && !lead.is_ascii()) else {
        return false;
    };
    (0..T::CLASSES).any(|class| tables.has_lead(class, lead) && tables.step(state, class) != DEAD)
}
