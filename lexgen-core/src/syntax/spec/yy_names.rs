//! What the actions of JFlex and flex call, and what stands for each in Rust.

const RUST_FORMS: &[(&str, &str)] = &[
    ("yytext", "self.text()"),
    ("yylength", "self.text().chars().count()"),
    ("yyleng", "self.text().len()"),
    ("yycharat", "self.text().chars().nth(n)"),
    ("yybegin", "self.begin(STATE)"),
    ("yystate", "self.state()"),
    ("YY_START", "self.state()"),
    ("yy_push_state", "self.push_state(STATE)"),
    ("yy_pop_state", "self.pop_state()"),
    ("yypushback", "self.pushback(n)"),
    ("yyless", "self.pushback(self.text().chars().count() - n)"),
    ("yymore", "self.more()"),
    ("yyline", "self.line() - 1"),
    ("yylineno", "self.line()"),
    ("yycolumn", "self.column() - 1"),
    ("yychar", "self.span().start"),
    ("yyatEOF", "self.at_end()"),
    ("yyreset", "Lexer::resume(input, offset, state)"),
    ("yyrestart", "Lexer::resume(input, offset, state)"),
    ("yyclose", "self.finish()"),
    ("yyterminate", "self.finish(); return"),
    ("yylex", "self.next()"),
    ("yylval", "Token::Name(value)"),
];

/// The Rust for `name`, if it belongs to JFlex or flex.
pub(crate) fn rust_form(name: &str) -> Option<&'static str> {
    RUST_FORMS.iter().find(|(known, _)| *known == name).map(|(_, rust)| *rust)
}
