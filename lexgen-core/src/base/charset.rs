//! Sets of code points.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::base::intern::mix;

pub(crate) const MAX_CHAR: u32 = char::MAX as u32;

/// Stands for `<<EOF>>` in trailing context. No input holds it, and it is only ever alone in a set.
const END_OF_INPUT: u32 = MAX_CHAR + 1;

/// Sorted, inclusive ranges that neither overlap nor touch. Cheap to clone and to hash.
#[derive(Clone, Debug, Default, Eq, PartialOrd, Ord)]
pub(crate) struct CharSet {
    ranges: Arc<[(u32, u32)]>,
    /// A hash of the ranges, since a Unicode class has hundreds and may be used in every rule.
    digest: u64,
}

impl PartialEq for CharSet {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.ranges, &other.ranges) || self.ranges == other.ranges
    }
}

impl Hash for CharSet {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.digest);
    }
}

impl CharSet {
    pub fn new(ranges: impl IntoIterator<Item = (u32, u32)>) -> Self {
        let mut ranges: Vec<_> = ranges.into_iter().filter(|(low, high)| low <= high).collect();
        ranges.sort();
        ranges.dedup_by(|next, kept| {
            let joins = next.0 <= kept.1.saturating_add(1);
            if joins {
                kept.1 = kept.1.max(next.1);
            }
            joins
        });
        Self::from_canonical(ranges)
    }

    fn from_canonical(ranges: Vec<(u32, u32)>) -> Self {
        let digest = ranges.iter().fold(0, |digest, &(low, high)| mix(mix(digest, low + 1), high));
        Self { ranges: ranges.into(), digest }
    }

    pub fn range(low: u32, high: u32) -> Self {
        Self::new([(low, high)])
    }

    pub fn single(c: u32) -> Self {
        Self::range(c, c)
    }

    pub fn any() -> Self {
        Self::range(0, MAX_CHAR)
    }

    pub fn end_of_input() -> Self {
        Self::single(END_OF_INPUT)
    }

    pub fn is_end_of_input(&self) -> bool {
        *self.ranges == [(END_OF_INPUT, END_OF_INPUT)]
    }

    /// The line ends of `\R`, which `.` leaves out.
    pub fn newlines() -> Self {
        Self::new([(0x0a, 0x0d), (0x85, 0x85), (0x2028, 0x2029)])
    }

    pub fn ranges(&self) -> &[(u32, u32)] {
        &self.ranges
    }

    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    /// The number of code points.
    pub fn len(&self) -> usize {
        self.ranges.iter().map(|(low, high)| (high - low) as usize + 1).sum()
    }

    pub fn contains(&self, c: u32) -> bool {
        let index = self.ranges.partition_point(|&(_, high)| high < c);
        self.ranges.get(index).is_some_and(|&(low, _)| low <= c)
    }

    pub fn union(&self, other: &Self) -> Self {
        Self::new(self.ranges.iter().chain(other.ranges()).copied())
    }

    pub fn complement(&self) -> Self {
        let mut gaps = Vec::with_capacity(self.ranges.len() + 1);
        let mut next = 0;
        for &(low, high) in self.ranges() {
            if low > next {
                gaps.push((next, low - 1));
            }
            next = high + 1;
        }
        if next <= MAX_CHAR {
            gaps.push((next, MAX_CHAR));
        }
        Self::from_canonical(gaps)
    }

    pub fn intersection(&self, other: &Self) -> Self {
        let (mut left, mut right) = (self.ranges(), other.ranges());
        let mut shared = Vec::new();
        while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
            if a.0 <= b.1 && b.0 <= a.1 {
                shared.push((a.0.max(b.0), a.1.min(b.1)));
            }
            if a.1 < b.1 { left = left_rest } else { right = right_rest }
        }
        Self::from_canonical(shared)
    }

    pub fn difference(&self, other: &Self) -> Self {
        self.intersection(&other.complement())
    }
}

impl FromIterator<CharSet> for CharSet {
    /// The union.
    fn from_iter<I: IntoIterator<Item = CharSet>>(sets: I) -> Self {
        let sets: Vec<CharSet> = sets.into_iter().filter(|set| !set.is_empty()).collect();
        match &sets[..] {
            [only] => only.clone(),
            _ => Self::new(sets.iter().map(CharSet::ranges).collect::<Vec<_>>().concat()),
        }
    }
}
