//! A shortest input to each state of a DFA.

use crate::automata::dfa::{DEAD, Dfa};
use crate::base::ids::{ClassId, StateId};

/// One character of a path.
#[derive(Clone, Copy)]
struct Step {
    /// The step before, or for the first step, the number of the start.
    from: Origin,
    class: ClassId,
    to: StateId,
}

#[derive(Clone, Copy)]
enum Origin {
    Start(u32),
    Step(u32),
}

/// The breadth-first tree of the inputs that are not empty.
pub(super) struct Paths(Vec<Step>);

impl Paths {
    /// Of two inputs of one length, prefers the earlier start and then the earlier of `classes`.
    pub fn new(dfa: &Dfa, starts: impl Iterator<Item = StateId>, classes: &[ClassId]) -> Self {
        let mut seen = dfa.accept.map(|_| false);
        seen[DEAD] = true;
        let mut extend = |steps: &mut Vec<Step>, from, state| {
            let row = dfa.row(state);
            for &class in classes {
                let to = row[class.index()];
                if !std::mem::replace(&mut seen[to], true) {
                    steps.push(Step { from, class, to });
                }
            }
        };
        let mut steps = Vec::new();
        for (start, number) in starts.zip(0..) {
            extend(&mut steps, Origin::Start(number), start);
        }
        let mut done = 0;
        while let Some(&Step { to, .. }) = steps.get(done) {
            extend(&mut steps, Origin::Step(done as u32), to);
            done += 1;
        }
        Self(steps)
    }

    /// The state at the end of each path, nearest first.
    pub fn ends(&self) -> impl Iterator<Item = StateId> {
        self.0.iter().map(|step| step.to)
    }

    /// The number of the start, and the input, of the path at `index` in [`ends`](Self::ends).
    pub fn path(&self, mut index: usize) -> (usize, Vec<ClassId>) {
        let mut classes = Vec::new();
        loop {
            classes.push(self.0[index].class);
            match self.0[index].from {
                Origin::Step(before) => index = before as usize,
                Origin::Start(number) => {
                    classes.reverse();
                    return (number as usize, classes);
                }
            }
        }
    }
}
