//! Unicode properties and case folding, under the names that JFlex accepts.

mod blocks;
mod line_break;

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};

use crate::base::charset::{CharSet, MAX_CHAR};

pub(crate) const VERSION: &str = "16.0";

/// Offered in place of a misspelt property.
pub(crate) const COMMON_NAMES: &[&str] = &[
    "Letter",
    "Uppercase",
    "Lowercase",
    "Alphabetic",
    "Digit",
    "Number",
    "Mark",
    "Punctuation",
    "Symbol",
    "Separator",
    "White_Space",
    "XID_Start",
    "XID_Continue",
    "ID_Start",
    "ID_Continue",
    "Emoji",
    "ASCII",
    "Any",
    "Assigned",
    "Latin",
    "Greek",
    "Cyrillic",
    "Arabic",
    "Hebrew",
    "Han",
    "Hiragana",
    "Katakana",
    "Hangul",
    "Thai",
    "Devanagari",
    "Uppercase_Letter",
    "Lowercase_Letter",
];

const SURROGATES: (u32, u32) = (0xd800, 0xdfff);

/// A name with case, blanks, hyphens, underscores and parentheses left out.
pub(crate) fn loose(name: &str) -> String {
    name.chars()
        .filter(|c| !matches!(c, ' ' | '\t' | '-' | '_' | '(' | ')'))
        .flat_map(char::to_lowercase)
        .collect()
}

/// The set that `\p{query}` names.
pub(crate) fn property(query: &str) -> Option<CharSet> {
    let query = loose(query);
    if !query.chars().all(|c| c.is_ascii_alphanumeric() || ".:=&".contains(c)) {
        return None;
    }
    match query.split_once([':', '=']) {
        Some((name, value)) => valued(name, value),
        None => bare(&query),
    }
}

fn bare(name: &str) -> Option<CharSet> {
    match name {
        "alnum" => class(r"[\p{Alphabetic}\p{Nd}]"),
        "blank" => class(r"[\p{Zs}\t]"),
        "graph" => class(r"[^\p{White_Space}\p{Cc}\p{Cn}]"),
        "print" => class(r"[[^\p{White_Space}\p{Cc}\p{Cn}]\p{Zs}]"),
        "xdigit" => class(r"[\p{Nd}\p{Hex_Digit}]"),
        "l&" => class(r"\p{LC}"),
        "cs" | "surrogate" => Some(CharSet::new([SURROGATES])),
        "unknown" | "zzzz" => class(r"[\p{Cn}\p{Co}]"),
        "hrkt" | "katakanaorhiragana" => Some(CharSet::default()),
        _ => class(&format!(r"\p{{{name}}}")).or_else(|| blocks::block(name.strip_prefix("in")?)),
    }
}

fn valued(name: &str, value: &str) -> Option<CharSet> {
    let others = |property: &str, values: &str| -> Option<CharSet> {
        let named: Option<CharSet> =
            values.split(' ').map(|value| valued(property, value)).collect();
        Some(named?.complement())
    };
    match (name, value) {
        ("block" | "blk", _) => blocks::block(value),
        ("linebreak" | "lb", _) => line_break::class(value),
        ("age", "unassigned" | "na") => Some(valued("age", VERSION)?.complement()),
        ("wordbreak" | "wb", "other" | "xx") => {
            others(name, "cr dq ex extend fo hl ka le lf mb ml mn nl nu ri sq wsegspace zwj")
        }
        ("sentencebreak" | "sb", "other" | "xx") => {
            others(name, "at cl cr ex fo le lf lo nu sc se sp st up")
        }
        ("graphemeclusterbreak" | "gcb", "other" | "xx") => {
            others(name, "cn cr ex l lf lv lvt pp ri sm t v zwj")
        }
        // Unicode 11 emptied these.
        (
            "wordbreak" | "wb" | "graphemeclusterbreak" | "gcb",
            "ebase" | "eb" | "ebasegaz" | "ebg" | "emodifier" | "em" | "glueafterzwj" | "gaz",
        ) => Some(CharSet::default()),
        ("generalcategory" | "gc", "cs" | "surrogate" | "l&")
        | (
            "script" | "sc" | "scriptextensions" | "scx",
            "unknown" | "zzzz" | "hrkt" | "katakanaorhiragana",
        ) => bare(value),
        _ => class(&format!(r"\p{{{name}={value}}}")).or_else(|| match value {
            "y" | "yes" | "t" | "true" => bare(name),
            "n" | "no" | "f" | "false" => Some(bare(name)?.complement()),
            _ => None,
        }),
    }
}

/// The set that `[:name:]` stands for.
pub(crate) fn named_class(name: &str) -> Option<CharSet> {
    match name {
        "letter" => class(r"\p{L}"),
        "digit" => class(r"\p{Nd}"),
        "uppercase" => class(r"\p{Uppercase}"),
        "lowercase" => class(r"\p{Lowercase}"),
        "jletter" => class(r"[\p{L}\p{Nl}\p{Sc}\p{Pc}]"),
        "jletterdigit" => {
            class(r"[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}\p{Cf}\x00-\x08\x0e-\x1b\x7f-\x9f]")
        }
        _ => None,
    }
}

/// The set of a class in the regex crate's syntax.
pub(crate) fn class(pattern: &str) -> Option<CharSet> {
    match regex_syntax::parse(pattern).ok()?.kind() {
        HirKind::Class(Class::Unicode(class)) => Some(from_class(class)),
        HirKind::Class(Class::Bytes(class)) if class.ranges().is_empty() => {
            Some(CharSet::default())
        }
        HirKind::Literal(literal) => {
            Some(CharSet::single(std::str::from_utf8(&literal.0).ok()?.chars().next()?.into()))
        }
        _ => None,
    }
}

pub(crate) fn from_class(class: &ClassUnicode) -> CharSet {
    CharSet::new(class.ranges().iter().map(|range| (range.start().into(), range.end().into())))
}

/// Every code point that text can hold.
pub(crate) fn scalar_values() -> CharSet {
    CharSet::new([(0, SURROGATES.0 - 1), (SURROGATES.1 + 1, MAX_CHAR)])
}

/// `set` with everything that equals one of its members under simple case folding.
pub(crate) fn fold_case(set: &CharSet) -> CharSet {
    let scalars = set.intersection(&scalar_values());
    let mut class = ClassUnicode::new(scalars.ranges().iter().filter_map(|&(low, high)| {
        Some(ClassUnicodeRange::new(char::from_u32(low)?, char::from_u32(high)?))
    }));
    class.case_fold_simple();
    from_class(&class).union(set)
}
