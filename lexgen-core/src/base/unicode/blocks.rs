//! The Block property.

use yeslogic_unicode_blocks::{UnicodeBlock, find_unicode_block};

use super::loose;
use crate::base::charset::{CharSet, MAX_CHAR};

/// `name` is a loose name or alias.
pub(super) fn block(name: &str) -> Option<CharSet> {
    let name = ALIASES.iter().find(|(alias, _)| *alias == name).map_or(name, |(_, full)| full);
    let surrogates = [
        ("highsurrogates", (0xd800, 0xdb7f)),
        ("highprivateusesurrogates", (0xdb80, 0xdbff)),
        ("lowsurrogates", (0xdc00, 0xdfff)),
    ];
    let mut all = blocks()
        .map(|block| (loose(block.name()), (block.start(), block.end())))
        .chain(surrogates.map(|(name, range)| (name.to_owned(), range)));
    if name == "noblock" {
        return Some(CharSet::new(all.map(|(_, range)| range)).complement());
    }
    let wanted = abbreviated(name);
    all.find(|(name, _)| abbreviated(name) == wanted).map(|(_, range)| CharSet::new([range]))
}

/// Blocks start at multiples of 16.
fn blocks() -> impl Iterator<Item = UnicodeBlock> {
    (0..MAX_CHAR)
        .step_by(16)
        .filter_map(|c| find_unicode_block(char::from_u32(c)?).filter(|block| block.start() == c))
}

fn abbreviated(name: &str) -> String {
    ABBREVIATIONS.iter().fold(name.to_owned(), |name, (long, short)| name.replace(long, short))
}

/// How most of Unicode's short names come from the long ones, in the order to apply them.
const ABBREVIATIONS: &[(&str, &str)] = &[
    ("supplementaryprivateusearea", "suppua"),
    ("extended", "ext"),
    ("extensions", "ext"),
    ("extension", "ext"),
    ("supplemental", "sup"),
    ("supplement", "sup"),
    ("compatibility", "compat"),
    ("miscellaneous", "misc"),
    ("mathematical", "math"),
    ("presentationforms", "pf"),
    ("alphanumerics", "alphanum"),
    ("alphanumeric", "alphanum"),
    ("cjkunifiedideographs", "cjk"),
    ("combiningdiacriticalmarks", "diacriticals"),
    ("unifiedcanadianaboriginalsyllabics", "ucas"),
    ("musicalnotation", "music"),
    ("musicalsymbols", "music"),
    ("hanguljamo", "jamo"),
    ("variationselectors", "vs"),
];

/// The short names that follow no rule.
const ALIASES: &[(&str, &str)] = &[
    ("alchemical", "alchemicalsymbols"),
    ("arabicmath", "arabicmathematicalalphabeticsymbols"),
    ("ascii", "basiclatin"),
    ("braille", "braillepatterns"),
    ("cjksymbols", "cjksymbolsandpunctuation"),
    ("compatjamo", "hangulcompatibilityjamo"),
    ("countingrod", "countingrodnumerals"),
    ("cuneiformnumbers", "cuneiformnumbersandpunctuation"),
    ("cyrillicsupplementary", "cyrillicsupplement"),
    ("combiningmarksforsymbols", "combiningdiacriticalmarksforsymbols"),
    ("domino", "dominotiles"),
    ("enclosedalphanumsup", "enclosedalphanumericsupplement"),
    ("enclosedcjk", "enclosedcjklettersandmonths"),
    ("greek", "greekandcoptic"),
    ("halfandfullforms", "halfwidthandfullwidthforms"),
    ("halfmarks", "combininghalfmarks"),
    ("hangul", "hangulsyllables"),
    ("highpusurrogates", "highprivateusesurrogates"),
    ("idc", "ideographicdescriptioncharacters"),
    ("ideographicsymbols", "ideographicsymbolsandpunctuation"),
    ("indicnumberforms", "commonindicnumberforms"),
    ("kangxi", "kangxiradicals"),
    ("katakanaext", "katakanaphoneticextensions"),
    ("latin1", "latin1supplement"),
    ("mahjong", "mahjongtiles"),
    ("mathalphanum", "mathematicalalphanumericsymbols"),
    ("miscarrows", "miscellaneoussymbolsandarrows"),
    ("miscpictographs", "miscellaneoussymbolsandpictographs"),
    ("modifierletters", "spacingmodifierletters"),
    ("nb", "noblock"),
    ("ocr", "opticalcharacterrecognition"),
    ("phaistos", "phaistosdisc"),
    ("pua", "privateusearea"),
    ("privateuse", "privateusearea"),
    ("punctuation", "generalpunctuation"),
    ("rumi", "ruminumeralsymbols"),
    ("smallforms", "smallformvariants"),
    ("superandsub", "superscriptsandsubscripts"),
    ("taixuanjing", "taixuanjingsymbols"),
    ("transportandmap", "transportandmapsymbols"),
    ("canadiansyllabics", "unifiedcanadianaboriginalsyllabics"),
    ("yijing", "yijinghexagramsymbols"),
];
