//! The characters are split into the classes that no pattern tells apart.

use std::cmp::Reverse;
use std::collections::HashSet;

use crate::automata::regex::{Kind, Regex};
use crate::base::charset::CharSet;
use crate::base::ids::{ClassId, IdVec};
use crate::base::intern::Interner;

/// A partition of the input's units. Classes are numbered in the order of their least members.
/// If a pattern has `<<EOF>>`, one more class comes last and stands for that. It has no members.
#[derive(Clone, Debug)]
pub(crate) struct Alphabet {
    pub classes: IdVec<ClassId, CharSet>,
    /// The ranges of all classes, in order, each with its class.
    pub ranges: Vec<(u32, u32, ClassId)>,
}

impl Alphabet {
    /// The coarsest partition of `universe` in which each set in `regexes` is a union of classes.
    pub fn of<'r>(universe: &CharSet, regexes: impl IntoIterator<Item = &'r Regex>) -> Self {
        let sets = Regex::nodes(regexes).filter_map(|node| match node.kind() {
            Kind::Set(set) => Some(set),
            _ => None,
        });
        let (ends, sets): (Vec<_>, Vec<_>) = sets.partition(|set| set.is_end_of_input());
        let mut alphabet = Self::new(universe, sets);
        alphabet.classes.extend(ends.first().map(|_| CharSet::default()));
        alphabet
    }

    /// The coarsest partition of `universe` in which each of `sets` is a union of classes.
    pub fn new<'s>(universe: &CharSet, sets: impl IntoIterator<Item = &'s CharSet>) -> Self {
        let mut seen = HashSet::new();
        let distinct = sets.into_iter().filter(|set| seen.insert(*set));
        let mut layers: Vec<Colouring> = distinct.map(Colouring::of).collect();
        layers.push(Colouring::of(universe));
        // Small layers meet small ones, so that the many ranges of a large set are seldom walked.
        while layers.len() > 1 {
            layers.sort_by_key(|layer| Reverse(layer.0.len()));
            let mut merged = Vec::with_capacity(layers.len() / 2 + 1);
            let pairs = layers.len().div_ceil(4);
            while merged.len() < pairs
                && let (Some(a), Some(b)) = (layers.pop(), layers.pop())
            {
                merged.push(a.refined(&b));
            }
            layers.append(&mut merged);
        }
        let stretches = &layers[0].0;
        let mut numbers = vec![usize::MAX; stretches.len() + 1];
        let mut members: Vec<Vec<(u32, u32)>> = Vec::new();
        for pair in stretches.windows(2).filter(|pair| universe.contains(pair[0].0)) {
            let number = &mut numbers[pair[0].1 as usize];
            if *number == usize::MAX {
                *number = members.len();
                members.push(Vec::new());
            }
            members[*number].push((pair[0].0, pair[1].0 - 1));
        }
        Self::from_classes(members.into_iter().map(CharSet::new).collect())
    }

    /// `classes` do not overlap, and none is empty.
    pub fn from_classes(classes: IdVec<ClassId, CharSet>) -> Self {
        let mut ranges: Vec<_> = classes
            .entries()
            .flat_map(|(class, set)| {
                set.ranges().iter().map(move |&(low, high)| (low, high, class))
            })
            .collect();
        ranges.sort_unstable();
        Self { classes, ranges }
    }

    pub fn len(&self) -> usize {
        self.classes.len()
    }

    /// The class of `<<EOF>>`, if a pattern has it.
    pub fn end_class(&self) -> Option<ClassId> {
        self.classes.last()?.is_empty().then(|| ClassId::new(self.len() - 1))
    }

    /// `None` outside the universe.
    pub fn class_of(&self, c: u32) -> Option<ClassId> {
        let &(low, _, class) = self.ranges.get(self.ranges.partition_point(|range| range.1 < c))?;
        (low <= c).then_some(class)
    }

    /// The classes that share a member with `set`, in order.
    pub fn classes_in(&self, set: &CharSet) -> Vec<ClassId> {
        if set.is_end_of_input() {
            return Vec::from_iter(self.end_class());
        }
        let mut classes: Vec<ClassId> =
            self.ranges_in(set).flatten().map(|range| range.2).collect();
        classes.sort_unstable();
        classes.dedup();
        classes
    }

    /// For each range of `set`, the part of [`ranges`](Self::ranges) that it overlaps.
    pub fn ranges_in(&self, set: &CharSet) -> impl Iterator<Item = &[(u32, u32, ClassId)]> {
        set.ranges().iter().map(|&(low, high)| {
            let from = &self.ranges[self.ranges.partition_point(|range| range.1 < low)..];
            &from[..from.partition_point(|range| range.0 <= high)]
        })
    }
}

/// A partition, as the first character and the colour of each stretch. Up to the first and from
/// the last, the colour is 0.
struct Colouring(Vec<(u32, u32)>);

impl Colouring {
    fn of(set: &CharSet) -> Self {
        Self(set.ranges().iter().flat_map(|&(low, high)| [(low, 1), (high + 1, 0)]).collect())
    }

    /// The partition in which two characters share a colour if they do in both of these.
    fn refined(&self, other: &Self) -> Self {
        let (mut left, mut right) = (&self.0[..], &other.0[..]);
        let mut stretches = Vec::with_capacity(left.len() + right.len());
        let mut colours = Interner::default();
        let mut pair = [0, 0];
        colours.intern(&pair);
        loop {
            let at = match (left, right) {
                ([], []) => return Self(stretches),
                ([a, ..], [b, ..]) => a.0.min(b.0),
                ([only, ..], []) | ([], [only, ..]) => only.0,
            };
            if let [(start, colour), rest @ ..] = left
                && *start == at
            {
                (pair[0], left) = (*colour, rest);
            }
            if let [(start, colour), rest @ ..] = right
                && *start == at
            {
                (pair[1], right) = (*colour, rest);
            }
            stretches.push((at, colours.intern(&pair)));
        }
    }
}
