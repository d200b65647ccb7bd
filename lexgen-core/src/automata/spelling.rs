//! Strings of classes, spelt as input that a person can read and type.

use crate::automata::alphabet::Alphabet;
use crate::base::charset::CharSet;
use crate::base::ids::{ClassId, IdVec};

/// The ranges to take a class's sample from, best first.
const READABLE: &[(u32, u32)] = &[
    (0x61, 0x7a),
    (0x30, 0x39),
    (0x41, 0x5a),
    (0x21, 0x7e),
    (0x20, 0x20),
    (0x0a, 0x0a),
    (0x09, 0x0d),
    (0x00, 0x7f),
    (0xc0, 0x2af),
    (0xa1, BYTE_ORDER_MARK - 1),
    (BYTE_ORDER_MARK + 1, u32::MAX),
];

const BYTE_ORDER_MARK: u32 = 0xfeff;

/// A quoted input is cut after this many characters.
const LONGEST_QUOTE: usize = 200;

/// Knows one member of each class.
pub(crate) struct Speller {
    samples: IdVec<ClassId, u32>,
    by_readability: Vec<ClassId>,
    bytes: bool,
    keep_bom: bool,
}

impl Speller {
    pub fn new(alphabet: &Alphabet, bytes: bool, keep_bom: bool) -> Self {
        let classes = alphabet.classes.iter().take_while(|class| !class.is_empty());
        let ranked: IdVec<ClassId, _> = classes.map(most_readable).collect();
        let mut by_readability: Vec<_> = ranked.ids().collect();
        by_readability.sort_unstable_by_key(|&class| ranked[class]);
        let samples = ranked.map(|&(_, sample)| sample);
        Self { samples, by_readability, bytes, keep_bom }
    }

    /// Every class of characters, in the order that a search should try them.
    pub fn by_readability(&self) -> &[ClassId] {
        &self.by_readability
    }

    /// Input in which a scanner sees `classes`.
    pub fn input(&self, classes: &[ClassId]) -> Vec<u8> {
        let units = classes.iter().map(|&class| self.samples[class]);
        if self.bytes {
            return units.map(|unit| unit as u8).collect();
        }
        // The scanner steps over the first mark.
        let mark = units.clone().next().filter(|&c| c == BYTE_ORDER_MARK && !self.keep_bom);
        mark.into_iter().chain(units).filter_map(char::from_u32).collect::<String>().into_bytes()
    }
}

/// The rank and the value of the best sample of a class, which is not empty.
fn most_readable(class: &CharSet) -> (usize, u32) {
    let ranges = class.ranges();
    let within = |(rank, &(low, high)): (usize, &(u32, u32))| {
        let first = ranges.get(ranges.partition_point(|range| range.1 < low))?.0.max(low);
        (first <= high).then_some((rank, first))
    };
    READABLE.iter().enumerate().find_map(within).unwrap_or((READABLE.len(), ranges[0].0))
}

/// `input` as a Rust literal.
pub(crate) fn quoted(input: &[u8], bytes: bool) -> String {
    let (literal, length) = if bytes {
        (format!("b\"{}\"", input[..input.len().min(LONGEST_QUOTE)].escape_ascii()), input.len())
    } else {
        let text = String::from_utf8_lossy(input);
        let shown: String = text.chars().take(LONGEST_QUOTE).collect();
        (format!("{shown:?}"), text.chars().count())
    };
    if length > LONGEST_QUOTE { format!("{literal} (cut from {length})") } else { literal }
}
