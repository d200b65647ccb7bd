//! Stage 3: the characters are split into the classes that no pattern tells apart.

use std::collections::HashSet;

use crate::charset::CharSet;
use crate::regex::{Kind, Regex};

/// A partition of the input's units. Classes are numbered in the order of their least members.
#[derive(Clone, Debug)]
pub(crate) struct Alphabet {
    pub classes: Vec<CharSet>,
    /// The ranges of all classes, in order, each with its class.
    pub ranges: Vec<(u32, u32, u32)>,
}

impl Alphabet {
    /// The coarsest partition of `universe` in which each set in `regexes` is a union of classes.
    pub fn of<'r>(universe: &CharSet, regexes: impl IntoIterator<Item = &'r Regex>) -> Self {
        let sets = Regex::nodes(regexes).filter_map(|node| match node.kind() {
            Kind::Set(set) => Some(set),
            _ => None,
        });
        Self::new(universe, sets)
    }

    /// The coarsest partition of `universe` in which each of `sets` is a union of classes.
    pub fn new<'s>(universe: &CharSet, sets: impl IntoIterator<Item = &'s CharSet>) -> Self {
        let mut seen = HashSet::new();
        let sets: Vec<&CharSet> = sets.into_iter().filter(|set| seen.insert(*set)).collect();
        let ranges = sets.iter().flat_map(|set| set.ranges()).chain(universe.ranges());
        let mut cuts: Vec<u32> = ranges.flat_map(|&(low, high)| [low, high + 1]).collect();
        cuts.sort_unstable();
        cuts.dedup();

        // Each stretch between two cuts has a colour. Each set recolours the stretches in it.
        let mut colours = vec![0; cuts.len()];
        let mut split_into = vec![(usize::MAX, 0)];
        for (turn, set) in sets.iter().enumerate() {
            for &(low, high) in set.ranges() {
                let stretches = cuts.partition_point(|&cut| cut < low)
                    ..cuts.partition_point(|&cut| cut <= high);
                for colour in &mut colours[stretches] {
                    if split_into[*colour].0 != turn {
                        split_into[*colour] = (turn, split_into.len());
                        split_into.push((usize::MAX, 0));
                    }
                    *colour = split_into[*colour].1;
                }
            }
            if split_into.len() > 4 * colours.len() {
                split_into.truncate(renumber(&mut colours, split_into.len()));
                split_into.fill((usize::MAX, 0));
            }
        }
        let stretches = cuts.windows(2).zip(colours).filter(|(cut, _)| universe.contains(cut[0]));
        let (bounds, mut colours): (Vec<_>, Vec<_>) = stretches.unzip();
        let mut members = vec![Vec::new(); renumber(&mut colours, split_into.len())];
        for (cut, colour) in bounds.into_iter().zip(colours) {
            members[colour].push((cut[0], cut[1] - 1));
        }
        Self::from_classes(members.into_iter().map(CharSet::new).collect())
    }

    /// `classes` do not overlap, and none is empty.
    pub fn from_classes(classes: Vec<CharSet>) -> Self {
        let numbered = classes.iter().zip(0..);
        let mut ranges: Vec<_> = numbered
            .flat_map(|(set, class)| {
                set.ranges().iter().map(move |&(low, high)| (low, high, class))
            })
            .collect();
        ranges.sort_unstable();
        Self { classes, ranges }
    }

    pub fn len(&self) -> usize {
        self.classes.len()
    }

    /// `None` outside the universe.
    pub fn class_of(&self, c: u32) -> Option<u32> {
        let &(low, _, class) = self.ranges.get(self.ranges.partition_point(|range| range.1 < c))?;
        (low <= c).then_some(class)
    }

    /// The classes that share a member with `set`, in order.
    pub fn classes_in(&self, set: &CharSet) -> Vec<u32> {
        let mut classes = Vec::new();
        for &(low, high) in set.ranges() {
            let from = &self.ranges[self.ranges.partition_point(|range| range.1 < low)..];
            classes.extend(from.iter().take_while(|range| range.0 <= high).map(|range| range.2));
        }
        classes.sort_unstable();
        classes.dedup();
        classes
    }
}

/// Numbers the colours, all below `bound`, from 0 in order of appearance. Returns their count.
fn renumber(colours: &mut [usize], bound: usize) -> usize {
    let mut numbers = vec![usize::MAX; bound];
    let mut count = 0;
    for colour in colours {
        if numbers[*colour] == usize::MAX {
            numbers[*colour] = count;
            count += 1;
        }
        *colour = numbers[*colour];
    }
    count
}
