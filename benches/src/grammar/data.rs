//! Data, markup and prose.

use super::Role::{Close, Name, Number, Open, Operator, Separator, Text};
use super::{BLANKS, BLOCK_COMMENT, Grammar};

/// JSON as RFC 8259 has it.
pub const JSON: Grammar = Grammar {
    name: "json",
    keywords: "true false null",
    caseless: false,
    operators: "{ } [ ] : ,",
    patterns: &[
        ("Number", Number, r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+\-]?[0-9]+)?"),
        ("Str", Text, r#""([^\"\\\x00-\x1F]|\\[\"\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#),
    ],
    skips: &[r"[ \t\r\n]+"],
};

/// CSS's tokens, without escapes in names or bare URLs.
pub const CSS: Grammar = Grammar {
    name: "css",
    keywords: "",
    caseless: false,
    operators: "{ } ( ) [ ] : :: ; , . > + ~ * / = ! & | - ^= $= *= ~= |= < <= >=",
    patterns: &[
        ("Ident", Name, r"(-?[a-zA-Z_]|--)[a-zA-Z0-9_\-]*"),
        ("AtKeyword", Name, r"@-?[a-zA-Z_][a-zA-Z0-9_\-]*"),
        ("HashName", Name, r"#[a-zA-Z0-9_\-]+"),
        ("Number", Number, r"[+\-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)"),
        ("Dimension", Number, r"[+\-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)([a-zA-Z]+|%)"),
        ("Str", Text, r#""([^\"\\\n]|\\[^\r])*"|'([^'\\\n]|\\[^\r])*'"#),
        ("Escape", Text, r"\\[^\n]"),
    ],
    skips: &[BLANKS, BLOCK_COMMENT],
};

/// HTML with each tag as one token, because logos has no lexical states.
pub const HTML: Grammar = Grammar {
    name: "html",
    keywords: "",
    caseless: false,
    operators: "< &",
    patterns: &[
        ("StartTag", Open, r#"<[a-zA-Z]([^>\"']|"[^\"]*"|'[^']*')*>"#),
        ("EndTag", Close, r"</[a-zA-Z][a-zA-Z0-9:\-]*[ \t\r\n]*>"),
        ("Comment", Separator, r"<!--([^\-]|-[^\-]|--+[^\->])*--+>"),
        ("Declaration", Separator, r"<(![a-zA-Z]|\?)[^>]*>"),
        ("Entity", Name, r"&[a-zA-Z][a-zA-Z0-9]*;"),
        ("CharRef", Number, r"&#([0-9]+|[xX][0-9a-fA-F]+);"),
        ("Text", Text, r"[^<&]+"),
    ],
    skips: &[],
};

/// Words, numbers and punctuation in any script.
pub const PROSE: Grammar = Grammar {
    name: "prose",
    keywords: "",
    caseless: false,
    operators: "",
    patterns: &[
        ("Word", Name, r"[\p{L}][\p{L}\p{M}]*(['\-][\p{L}\p{M}]+)*"),
        ("Number", Number, r"[\p{Nd}]+([.,][\p{Nd}]+)*"),
        ("Stop", Separator, r"[.!?…。！？]+"),
        ("Open", Open, r"[\p{Ps}\p{Pi}]"),
        ("Close", Close, r"[\p{Pe}\p{Pf}]"),
        ("Punctuation", Operator, r"[\p{P}]"),
        ("Symbol", Text, r"[\p{S}\p{No}\p{Nl}]"),
    ],
    skips: &[r"[\p{White_Space}\p{Cc}\p{Cf}]+"],
};

/// A plain scanner rereads a run of letters from each of its positions.
pub const LETTERS: Grammar = Grammar {
    name: "letters",
    keywords: "",
    caseless: false,
    operators: "",
    patterns: &[("Letter", Name, r"[a-z]"), ("Mailbox", Text, r"[a-z]+@")],
    skips: &[BLANKS],
};
