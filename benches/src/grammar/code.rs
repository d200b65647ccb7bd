//! Programming languages.

use super::Role::{Name, Number, Text};
use super::{BLANKS, BLOCK_COMMENT, Grammar, STRAY_QUOTE, XID_NAME};

const LINE_COMMENT: &str = r"//[^\n]*";
pub const C_STRING: &str = r#"(u8|[uUL])?"([^\"\\\n]|\\[^\r]|\\\r\n)*""#;

/// C23, before preprocessing.
pub const C: Grammar = Grammar {
    name: "c",
    keywords: "alignas alignof auto bool break case char const constexpr continue default do \
        double else enum extern false float for goto if inline int long nullptr register \
        restrict return short signed sizeof static static_assert struct switch thread_local true \
        typedef typeof typeof_unqual union unsigned void volatile while _Alignas _Alignof \
        _Atomic _BitInt _Bool _Complex _Decimal128 _Decimal32 _Decimal64 _Generic _Imaginary \
        _Noreturn _Static_assert _Thread_local",
    caseless: false,
    operators: "[ ] ( ) { } . -> ++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ? : :: ; \
        ... = *= /= %= += -= <<= >>= &= ^= |= , # ##",
    patterns: &[
        ("Ident", Name, XID_NAME),
        ("Int", Number, r"(0[xX][0-9a-fA-F]+|0[bB][01]+|[0-9]+)[uUlL]*"),
        (
            "Float",
            Number,
            concat!(
                r"(([0-9]+\.[0-9]*|\.[0-9]+)([eE][+\-]?[0-9]+)?|[0-9]+[eE][+\-]?[0-9]+",
                r"|0[xX][0-9a-fA-F]*\.?[0-9a-fA-F]*[pP][+\-]?[0-9]+)[fFlL]?"
            ),
        ),
        ("Char", Text, r"(u8|[uUL])?'([^'\\\n]|\\[^\n])+'"),
        ("Str", Text, C_STRING),
        // Text under `#if 0` need not be C.
        ("Stray", Text, r#"[$@`\\'\"]"#),
    ],
    skips: &[BLANKS, r"\\\r?\n", LINE_COMMENT, BLOCK_COMMENT],
};

/// Rust as far as it is regular: comments don't nest, and raw strings have at most two hashes.
/// Raw identifiers and lifetimes are ASCII: each further XID rule costs logos minutes to compile.
pub const RUST: Grammar = Grammar {
    name: "rust",
    keywords: "as async await break const continue crate dyn else enum extern false fn for if \
        impl in let loop match mod move mut pub ref return self Self static struct super trait \
        true type unsafe use where while abstract become box do final gen macro override priv \
        try typeof unsized virtual yield _",
    caseless: false,
    operators: "+ - * / % ^ ! & | && || << >> += -= *= /= %= ^= &= |= <<= >>= = == != > < >= <= \
        @ . .. ... ..= , ; : :: -> => <- # $ ? ~ { } [ ] ( )",
    patterns: &[
        ("Ident", Name, XID_NAME),
        ("RawIdent", Name, r"r#[a-zA-Z_][a-zA-Z0-9_]*"),
        ("Lifetime", Name, r"'[a-zA-Z_][a-zA-Z0-9_]*"),
        (
            "Int",
            Number,
            r"(0x[0-9a-fA-F_]+|0o[0-7_]+|0b[01_]+|[0-9][0-9_]*)([iu](8|16|32|64|128|size))?",
        ),
        ("Float", Number, r"[0-9][0-9_]*(\.[0-9][0-9_]*)?([eE][+\-]?[0-9_]+)?(f32|f64)?"),
        ("Char", Text, r"b?'([^'\\\n]|\\[^\n]|\\x[0-9a-fA-F][0-9a-fA-F]|\\u\{[0-9a-fA-F_]+\})'"),
        ("Str", Text, r#"[bc]?"([^\"\\]|\\[^\n]|\\\n)*""#),
        (
            "RawStr",
            Text,
            concat!(
                r###"[bc]?r("[^\"]*"|#"([^\"]|"+[^\"#])*"+#"###,
                r###"|##"([^\"]|"("|#")*([^\"#]|#[^\"#]))*"("|#")*##)"###
            ),
        ),
        ("DocComment", Text, r"//[/!][^\n]*"),
        STRAY_QUOTE,
    ],
    skips: &[BLANKS, LINE_COMMENT, BLOCK_COMMENT],
};

/// Go, whose identifiers are letters and digits by general category.
pub const GO: Grammar = Grammar {
    name: "go",
    keywords: "break case chan const continue default defer else fallthrough for func go goto if \
        import interface map package range return select struct switch type var",
    caseless: false,
    operators: "+ & += &= && == != ( ) - | -= |= || < <= [ ] * ^ *= ^= <- > >= { } / << /= <<= \
        ++ = := , ; % >> %= >>= -- ! ... . : &^ &^= ~",
    patterns: &[
        ("Ident", Name, r"[\p{L}_][\p{L}\p{Nd}_]*"),
        ("Int", Number, r"(0[xX][0-9a-fA-F_]+|0[oO][0-7_]+|0[bB][01_]+|[0-9][0-9_]*)i?"),
        (
            "Float",
            Number,
            concat!(
                r"(([0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)([eE][+\-]?[0-9_]+)?",
                r"|[0-9][0-9_]*[eE][+\-]?[0-9_]+",
                r"|0[xX][0-9a-fA-F_]*\.?[0-9a-fA-F_]*[pP][+\-]?[0-9_]+)i?"
            ),
        ),
        ("Rune", Text, r"'([^'\\\n]|\\[^\n][0-9a-fA-F]*)'"),
        ("Str", Text, r#""([^\"\\\n]|\\[^\n])*""#),
        ("RawStr", Text, r"`[^`]*`"),
    ],
    skips: &[BLANKS, LINE_COMMENT, BLOCK_COMMENT],
};

/// JavaScript, less regular expression literals, which need the parser.
pub const JAVASCRIPT: Grammar = Grammar {
    name: "javascript",
    keywords: "as async await break case catch class const continue debugger default delete do \
        else enum export extends false finally for from function get if implements import in \
        instanceof interface let new null of package private protected public return set static \
        super switch this throw true try typeof var void while with yield",
    caseless: false,
    operators: "{ } ( ) [ ] . ... ; , < > <= >= == != === !== + - * / % ** ++ -- << >> >>> & | ^ \
        ! ~ && || ?? ? ?. : = += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??= => # @",
    patterns: &[
        ("Ident", Name, r"[\p{XID_Start}_$][\p{XID_Continue}$]*"),
        ("Int", Number, r"(0[xX][0-9a-fA-F_]+|0[oO][0-7_]+|0[bB][01_]+|[0-9][0-9_]*)n?"),
        ("Float", Number, r"([0-9][0-9_]*(\.[0-9_]*)?|\.[0-9][0-9_]*)([eE][+\-]?[0-9_]+)?"),
        ("Str", Text, r#""([^\"\\\n]|\\[^\r]|\\\r\n)*"|'([^'\\\n]|\\[^\r]|\\\r\n)*'"#),
        ("Template", Text, r"`([^`\\]|\\[^\n]|\\\n)*`"),
    ],
    skips: &[BLANKS, LINE_COMMENT, BLOCK_COMMENT],
};
