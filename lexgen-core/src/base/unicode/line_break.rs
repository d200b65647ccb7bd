//! The Line_Break property.

use unicode_linebreak::BreakClass::{self, *};

use crate::base::charset::{CharSet, MAX_CHAR};

/// `value` is a loose name, short or long.
pub(super) fn class(value: &str) -> Option<CharSet> {
    let wanted = named(value)?;
    let mut ranges: Vec<(u32, u32)> = Vec::new();
    for c in (0..=MAX_CHAR).filter(|&c| unicode_linebreak::break_property(c) == wanted) {
        match ranges.last_mut() {
            Some(last) if last.1 + 1 == c => last.1 = c,
            _ => ranges.push((c, c)),
        }
    }
    Some(CharSet::new(ranges))
}

fn named(value: &str) -> Option<BreakClass> {
    Some(match value {
        "ai" | "ambiguous" => Ambiguous,
        "al" | "alphabetic" => Alphabetic,
        "b2" | "breakboth" => BeforeAndAfter,
        "ba" | "breakafter" => After,
        "bb" | "breakbefore" => Before,
        "bk" | "mandatorybreak" => Mandatory,
        "cb" | "contingentbreak" => Contingent,
        "cj" | "conditionaljapanesestarter" => ConditionalJapaneseStarter,
        "cl" | "closepunctuation" => ClosePunctuation,
        "cm" | "combiningmark" => CombiningMark,
        "cp" | "closeparenthesis" => CloseParenthesis,
        "cr" | "carriagereturn" => CarriageReturn,
        "eb" | "ebase" => EmojiBase,
        "em" | "emodifier" => EmojiModifier,
        "ex" | "exclamation" => Exclamation,
        "gl" | "glue" => NonBreakingGlue,
        "h2" => HangulLvSyllable,
        "h3" => HangulLvtSyllable,
        "hl" | "hebrewletter" => HebrewLetter,
        "hy" | "hyphen" => Hyphen,
        "id" | "ideographic" => Ideographic,
        "in" | "inseparable" | "inseperable" => Inseparable,
        "is" | "infixnumeric" => InfixSeparator,
        "jl" => HangulLJamo,
        "jt" => HangulTJamo,
        "jv" => HangulVJamo,
        "lf" | "linefeed" => LineFeed,
        "nl" | "nextline" => NextLine,
        "ns" | "nonstarter" => NonStarter,
        "nu" | "numeric" => Numeric,
        "op" | "openpunctuation" => OpenPunctuation,
        "po" | "postfixnumeric" => Postfix,
        "pr" | "prefixnumeric" => Prefix,
        "qu" | "quotation" => Quotation,
        "ri" | "regionalindicator" => RegionalIndicator,
        "sa" | "complexcontext" => ComplexContext,
        "sg" | "surrogate" => Surrogate,
        "sp" | "space" => Space,
        "sy" | "breaksymbols" => Symbol,
        "wj" | "wordjoiner" => WordJoiner,
        "xx" | "unknown" => Unknown,
        "zw" | "zwspace" => ZeroWidthSpace,
        "zwj" => ZeroWidthJoiner,
        _ => return None,
    })
}
