//! Sets of characters in the spec's pattern syntax, as short as can be found.

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;

use crate::base::charset::CharSet;
use crate::base::unicode;

/// A set of at most this many ranges is always spelt out.
const MAX_SPELT_OUT_RANGES: usize = 6;
/// The most named sets that are nested in one label.
const MAX_DEPTH: usize = 4;
/// No deeper nesting is tried for a label of this length.
const GOOD_LABEL_LENGTH: usize = 60;

const COMMON_CLASSES: &str = r"\d \s \w \p{L} \p{Lu} \p{Ll} \p{N} \p{M} \p{P} \p{S} \p{XID_Start}
    \p{XID_Continue} \p{Alphabetic} [:uppercase:] [:lowercase:] [:jletter:] [:jletterdigit:]";

/// Writes labels. Each one parses back, as a pattern, to the same members of the universe.
pub(crate) struct Labels {
    universe: CharSet,
    /// Predefined classes as they are written, the preferred ones first.
    names: Vec<String>,
    named: OnceCell<Vec<(String, CharSet)>>,
    known: RefCell<HashMap<CharSet, String>>,
}

impl Labels {
    /// `universe` is what `[^...]` is taken from: all characters, or all bytes.
    pub fn new(universe: CharSet) -> Self {
        let names = COMMON_CLASSES.split_whitespace().map(str::to_owned).collect();
        Self { universe, names, named: OnceCell::new(), known: RefCell::default() }
    }

    /// Also uses, and prefers, each `\p{..}` that `source` mentions.
    #[must_use]
    pub fn with_properties_in(mut self, source: &str) -> Self {
        for opener in [r"\p{", r"\P{"] {
            for (name, _) in source.split(opener).skip(1).filter_map(|rest| rest.split_once('}')) {
                let written = format!(r"\p{{{name}}}");
                self.names.retain(|other| *other != written);
                self.names.insert(0, written);
            }
        }
        self
    }

    /// `a`, `"+"`, `\n`, `[a-z]`, `[^\n\"]`, `\p{XID_Start}` or `[\p{L}--[a-f]]`.
    pub fn of(&self, set: &CharSet) -> String {
        let mut known = self.known.borrow_mut();
        let label = known.entry(set.clone()).or_insert_with(|| {
            let set = set.intersection(&self.universe);
            match *set.ranges() {
                [(low, high)] if low == high => self.single(low),
                _ => self.class(&set),
            }
        });
        label.clone()
    }

    fn single(&self, c: u32) -> String {
        match char::from_u32(c) {
            Some(c @ ('"' | '\\')) => format!(r"\{c}"),
            Some(c) if c.is_ascii_punctuation() || " ε∅".contains(c) => format!("\"{c}\""),
            _ => self.character(c),
        }
    }

    fn class(&self, set: &CharSet) -> String {
        let rest = self.universe.difference(set);
        if set.is_empty() || rest.is_empty() {
            return if set.is_empty() { "[]" } else { "[^]" }.to_owned();
        }
        let fewest = set.ranges().len().min(rest.ranges().len());
        let mut label = String::new();
        for depth in if fewest <= MAX_SPELT_OUT_RANGES { 0..=0 } else { 1..=MAX_DEPTH } {
            label = self.shorter_side(set, &rest, depth);
            if label.len() <= GOOD_LABEL_LENGTH {
                break;
            }
        }
        label
    }

    /// `set` as a class, or as the negation of `rest`.
    fn shorter_side(&self, set: &CharSet, rest: &CharSet, depth: usize) -> String {
        let nothing = CharSet::default();
        let inside = self.items(set, &nothing, depth);
        let outside = self.items(rest, &nothing, depth);
        if outside.chars().count() + 1 < inside.chars().count() {
            format!("[^{outside}]")
        } else if self.names.contains(&inside) {
            inside
        } else {
            format!("[{inside}]")
        }
    }

    /// What stands between a class's brackets for `set`. It may also take in any of `spare`.
    fn items(&self, set: &CharSet, spare: &CharSet, depth: usize) -> String {
        let plain = self.spelt_out(set);
        if depth == 0 || set.ranges().len() <= MAX_SPELT_OUT_RANGES {
            return plain;
        }
        let allowed = set.union(spare);
        let fits = self
            .named()
            .iter()
            .map(|(name, named)| (name, named, set.difference(named), named.difference(&allowed)));
        let mut fits: Vec<_> = fits.filter(|(.., missing, _)| missing != set).collect();
        fits.sort_by_key(|(.., missing, extra)| missing.ranges().len() + extra.ranges().len());
        // The difference of two named sets is near neither, so the nearest superset is tried too.
        let superset = fits.iter().skip(1).find(|fit| fit.2.ranges().len() <= MAX_SPELT_OUT_RANGES);
        let written =
            fits.first().into_iter().chain(superset).map(|(name, named, missing, extra)| {
                let added = self.part(missing, &allowed, depth - 1);
                if extra.is_empty() {
                    return format!("{name}{added}");
                }
                let harmless = self.universe.difference(&named.union(&allowed));
                let removed = self.part(extra, &harmless, depth - 1);
                if self.names.contains(&removed) {
                    format!("{name}{added}--{removed}")
                } else {
                    format!("{name}{added}--[{removed}]")
                }
            });
        std::iter::once(plain).chain(written).min_by_key(String::len).unwrap_or_default()
    }

    /// As [`Self::items`], but fit to stand beside other items.
    fn part(&self, set: &CharSet, spare: &CharSet, depth: usize) -> String {
        let items = self.items(set, spare, depth);
        if items.contains("--") { format!("[{items}]") } else { items }
    }

    fn named(&self) -> &[(String, CharSet)] {
        self.named.get_or_init(|| {
            let set = |name: &str| match (name.strip_prefix(r"\p{"), name.strip_prefix("[:")) {
                (Some(property), _) => unicode::property(property.trim_end_matches('}')),
                (_, Some(class)) => unicode::named_class(class.trim_end_matches(":]")),
                _ => unicode::class(name),
            };
            let named =
                |name: &String| Some((name.clone(), set(name)?.intersection(&self.universe)));
            self.names.iter().filter_map(named).collect()
        })
    }

    fn spelt_out(&self, set: &CharSet) -> String {
        let member = |c: u32| match char::from_u32(c) {
            Some(c) if r#"[]{\"^-"#.contains(c) => format!(r"\{c}"),
            _ => self.character(c),
        };
        let range = |&(low, high): &(u32, u32)| match high - low {
            0 => member(low),
            1 => member(low) + &member(high),
            _ => format!("{}-{}", member(low), member(high)),
        };
        set.ranges().iter().map(range).collect()
    }

    /// The character itself if it is plain to see.
    fn character(&self, c: u32) -> String {
        let is_text = self.universe.contains(0x100);
        match char::from_u32(c) {
            Some(c @ ' '..='~') => c.into(),
            // Marks would join their neighbours, and right-to-left letters would reorder a label.
            Some(
                c @ ('\u{c0}'..='\u{24f}'
                | '\u{370}'..='\u{52f}'
                | '\u{2190}'..='\u{22ff}'
                | '\u{3041}'..='\u{30ff}'
                | '\u{4e00}'..='\u{9fa5}'
                | '\u{ac00}'..='\u{d7a3}'),
            ) if is_text && c.escape_debug().len() == 1 => c.into(),
            _ => escaped(c),
        }
    }
}

pub(super) fn escaped(c: u32) -> String {
    match c {
        0x09 => r"\t".into(),
        0x0a => r"\n".into(),
        0x0c => r"\f".into(),
        0x0d => r"\r".into(),
        0..=0xff => format!(r"\x{c:02X}"),
        0x100..=0xffff => format!(r"\u{c:04X}"),
        _ => format!(r"\U{c:06X}"),
    }
}
