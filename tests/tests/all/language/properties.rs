//! Unicode properties and the predefined classes.

use super::assert_class;
use crate::diagnostics::{names, partial, spec};

/// Names for one set, some of its members, and some others.
const PROPERTIES: &[(&str, &str, &str)] = &[
    ("L;Letter;gc=L;General_Category:Letter", "aЖ字ʰ", "1_ "),
    ("Lu;Uppercase_Letter;uppercase letter;UPPERCASE-LETTER", "AЖ", "aǅⒶ"),
    ("LC;L&;Cased_Letter", "aAǅ", "字ʰ"),
    ("Nd;Digit;Decimal_Number", "7٣", "²Ⅷ"),
    ("Sc;Currency_Symbol", "$€", "a"),
    ("Cf;Format", "\u{ad}\u{200d}", "a"),
    ("Cn;Unassigned", "\u{378}", "a\u{e000}"),
    ("Cs;Surrogate", "", "a\u{d7ff}\u{e000}"),
    ("Greek;Grek;Script=Greek;sc:grek", "αἀ", "aϢ"),
    ("Script=Unknown;Zzzz", "\u{378}\u{e000}", "a"),
    ("scx=Hira;Script_Extensions=Hiragana", "あー", "ア"),
    ("Block=Greek;blk:Greek and Coptic;InGreek", "αϢ", "ἀ"),
    ("Block=Latin-1 Supplement;blk=Latin1;blk=Latin_1_Sup", "\u{80}ÿ", "aĀ"),
    ("Block=CJK Unified Ideographs Extension A;blk=CJK_Ext_A", "\u{3400}", "字"),
    ("Block=Garay", "\u{10d40}", "a"),
    ("Block=No_Block;blk=NB", "\u{2fe0}", "a"),
    ("Age=2.1;Age:V2_1", "a€", "₹"),
    ("Age=16.0", "a\u{10d40}", "\u{378}"),
    ("Age=Unassigned", "\u{378}", "a"),
    ("Alphabetic;Alpha;Alpha=Yes", "aⅧⒶ", "1"),
    ("Alpha=No", "1", "a"),
    ("Uppercase;Upper", "AⒶ", "a"),
    ("White_Space;WSpace;space;Whitespace", " \n\u{a0}\u{2003}", "\u{200b}"),
    ("XID_Start;XIDS", "aé", "_1"),
    ("XID_Continue;XIDC", "a_1·", "-"),
    ("Noncharacter_Code_Point;NChar", "\u{ffff}", "a"),
    ("Default_Ignorable_Code_Point;DI", "\u{ad}", "a"),
    ("Emoji", "😀#", "a"),
    ("Extended_Pictographic;ExtPict", "😀", "#"),
    ("Any", "a\n\u{10ffff}", ""),
    ("ASCII", "\0\u{7f}", "\u{80}"),
    ("Assigned", "a\u{e000}", "\u{378}"),
    ("Alnum", "a7", "_"),
    ("Blank", " \t\u{a0}", "\n"),
    ("Graph", "a€", " \u{1}"),
    ("Print", "a ", "\t\n"),
    ("XDigit", "fF٣", "g"),
    ("WB=ALetter;Word_Break:LE", "aЖ", "1字"),
    ("WB=Other;wb=XX", "!字", "a1\n"),
    ("WB=E_Base", "", "👍"),
    ("SB=STerm;Sentence_Break=ST", "!?", "."),
    ("SB=Other", "#", "a."),
    ("GCB=Extend;Grapheme_Cluster_Break:EX", "\u{301}", "a"),
    ("GCB=Other", "a", "\r\u{301}"),
    ("LB=SA;Line_Break:Complex_Context", "ก", "a"),
    ("LB=OP;lb=Open_Punctuation", "([", ")"),
];

#[test]
fn each_kind_of_property_works_under_its_aliases() {
    for (aliases, inside, outside) in PROPERTIES {
        for name in aliases.split(';') {
            assert_class("", &format!(r"\p{{{name}}}"), inside, outside);
        }
        let name = aliases.split(';').next().unwrap();
        assert_class("", &format!(r"\P{{{name}}}"), outside, inside);
    }
}

#[test]
fn predefined_classes() {
    for (class, inside, outside) in [
        ("[:jletter:]", "a_$€Ⅷ", "1-"),
        ("[:jletterdigit:]", "a_$1\u{301}\0", "- "),
        ("[:letter:]", "a字", "_1"),
        ("[:digit:]", "1٣", "²"),
        ("[:uppercase:]", "AⒶ", "a"),
        ("[:lowercase:]", "aª", "A"),
        (r"\w", "a1_\u{301}\u{200d}", "- "),
        (r"\s", " \u{85}\u{a0}", "a\u{1c}"),
        (r"\d", "1٣", "a"),
    ] {
        assert_class("", class, inside, outside);
        assert_class("", &format!("[^{class}]"), outside, inside);
    }
    assert_class("", r"[\W&&\S&&\D]", "-", "a 1");
}

#[test]
fn case_folds_in_strings_and_properties_but_not_in_classes() {
    assert_class("%caseless", "\"σ\"", "σςΣ", "s");
    assert_class("%ignorecase", "k", "kK\u{212a}", "x");
    assert_class("%caseless", r"\p{Lu}", "Aa", "1");
    assert_class("%caseless", "[a]", "a", "A");
}

#[test]
fn what_is_no_property_is_an_error() {
    for name in ["", "Block=Nowhere", "Age=99.0", "WB=Greek", "L]|[a", "lb=AK"] {
        let spec = spec("", &format!(r"\p{{{name}}} {{ }}"));
        assert_eq!(names(partial().load_str("spec.flex", &spec)), ["unknown-property"], "{name}");
    }
}
