//! SQL.

use super::Role::{Name, Number, Separator, Text};
use super::{BLANKS, BLOCK_COMMENT, Grammar, STRAY_QUOTE};

/// PostgreSQL's reserved words and those of its everyday statements, in any case. A function's
/// body between dollar quotes is scanned as SQL.
pub const SQL: Grammar = Grammar {
    name: "sql",
    keywords: "add all alter analyse analyze and any array as asc asymmetric authorization begin \
        between bigint binary boolean both by cascade case cast char character check collate \
        collation column comment commit concurrently constraint create cross current_catalog \
        current_date current_role current_schema current_time current_timestamp current_user \
        cursor decimal declare default deferrable delete desc distinct do double drop else elsif \
        end except exception execute exists false fetch float for foreign freeze from full \
        function grant group having if ilike immutable in index initially inner insert int \
        integer intersect interval into is isnull join key language lateral leading left like \
        limit localtime localtimestamp loop natural not notnull null numeric offset on only or \
        order outer over overlaps partition placing precision primary raise real references \
        replace return returning returns revoke right rollback row schema select session_user \
        set similar smallint some stable strict symmetric table tablesample text then time \
        timestamp to trailing transaction trigger true type union unique update user using \
        values varchar variadic verbose view volatile when where while window with",
    caseless: true,
    operators: "( ) [ ] { } , ; . .. : :: := = => <> != < <= > >= + - * / % ^ || | & && ~ ~* !~ \
        !~* ~= << >> -> ->> @ @> <@ # ? ! \\ $",
    patterns: &[
        ("Ident", Name, r"[\p{XID_Start}_][\p{XID_Continue}]*"),
        ("QuotedIdent", Name, r#""([^\"]|"")*""#),
        ("Parameter", Name, r"\$[0-9]+"),
        ("DollarQuote", Separator, r"\$([a-zA-Z_][a-zA-Z0-9_]*)?\$"),
        ("Number", Number, r"([0-9]+(\.[0-9]+)?|\.[0-9]+)([eE][+\-]?[0-9]+)?"),
        ("Str", Text, r"'([^']|'')*'"),
        ("EscapeStr", Text, r"[eE]'([^'\\]|''|\\[^\n]|\\\n)*'"),
        STRAY_QUOTE,
    ],
    skips: &[BLANKS, r"--[^\n]*", BLOCK_COMMENT],
};
