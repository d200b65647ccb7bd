//! Rust in a spec that loses tokens, or that rustc would refuse without naming the cause.

use super::{names, partial, rendered, snapshots, spec};

const READER: &str = "%input reader\n%type Token<'s>\n%state S\n%{
fn token(&mut self, kind: u8, text: &str) -> u8 { kind }
fn peek(&self, text: &str) -> u8 { 0 }\n%}";

snapshots! {
    dropped_token: [spec("", "a { Token::N(1); }")];
    iterator_method: [
        spec("%{\nfn count(&self) -> usize { 0 }\n%}", "a { }"),
        spec("%field last: u8", "a { self.last() }"),
    ];
    hidden_token: [format!("use Token::*;\n{}", spec("%state STRING", "a { STRING(self.text()) }"))];
    borrowed_text: [
        spec(READER, "a { self.token(1, self.text()) }"),
        spec(READER, "a { let text = self.text(); self.begin(S); text.len() }"),
        spec(READER, "a { Token::Name(self.text()) }"),
    ];
}

#[track_caller]
fn assert_warns(name: Option<&str>, prelude: &str, declarations: &str, actions: &[&str]) {
    for action in actions {
        let spec = format!("{prelude}\n{}", spec(declarations, &format!("a {{ {action} }}")));
        assert_eq!(names(partial().load_str("spec.flex", &spec)), Vec::from_iter(name), "{spec}");
    }
}

const TOKENS: &str = "enum Token { A, N(u8), S { n: u8 } } use Token::*;
    const PLUS: Token = A; fn make(n: u8) -> Token { N(n) } fn log(token: Token) {}";
const HELPERS: &str = "%{\nfn symbol(&self) -> Token { A }\nfn open(&mut self) -> Token { A }
fn keep(&mut self, token: Token) {}\n%}";

#[test]
fn a_semicolon_after_a_token_is_shown() {
    let dropped = [
        "Token::A;",
        "crate::Token::N(1); // a comment\n",
        "Token::S { n: 1 };",
        "Token::new(1);",
        "N(1);",
        "PLUS;",
        "make(1);",
        "self.symbol(); self.more();",
        "self.open();",
        "self.more(); Token::A; self.more();",
        "if self.line() > 1 { Token::A; }",
        "if self.line() > 1 { Token::A } else { Token::N(2) };",
        "match self.text() { \"a\" => Token::A, _ => { Token::N(2) } };",
        "while false { } Token::A;",
    ];
    assert_warns(Some("dropped-token"), TOKENS, HELPERS, &dropped);
    assert_warns(Some("dropped-token"), "", "%int", &["1;", "-1;", "sym::PLUS;"]);
    assert_warns(Some("dropped-token"), "", "%type &'s str", &["self.text();", "\"a\";"]);
    assert_warns(Some("dropped-token"), "", "%type String", &["self.text().to_string();"]);
    assert_warns(Some("dropped-token"), "", "%type u8", &["self.text().parse::<u8>()?;"]);
    assert_warns(Some("dropped-token"), "use crate::Kind::*;", "%type Kind", &["Plus;"]);
    assert_warns(Some("dropped-token"), "", "%eofval{\nToken::End;\n%eofval}", &[""]);
}

#[test]
fn a_token_that_is_used_is_not_dropped() {
    let kept = [
        "Token::A",
        "return Token::N(1);",
        "self.emit(Token::A);",
        "self.keep(Token::N(1));",
        "log(Token::A);",
        "Token::log(A);",
        "Token::A.log();",
        "let token = Token::A; token",
        "let token = if true { A } else { N(1) }; token",
        "self.last = match 1 { 1 => Token::A, _ => Token::N(2) };",
        "let all = [Token::A; 2]; all[0]",
        "self.open(); Token::A",
        "let Token::N(n) = make(1) else { return; };",
        "if let Token::S { n } = make(1) { log(N(n)); };",
        "Log(x); ECHO; BEGIN(INITIAL); return new Token(A);",
    ];
    assert_warns(None, TOKENS, HELPERS, &kept);
}

#[test]
fn a_method_is_doubted_only_where_iterators_can_win() {
    let method = |signature| format!("%{{\npub fn {signature} {{}}\n%}}");
    for signature in
        ["last(&self)", "map<F: Fn(u8)>(&mut self, f: F)", "position(&self)", "into(&self)"]
    {
        assert_warns(Some("iterator-method"), "", &method(signature), &[""]);
    }
    for signature in
        ["position(&mut self)", "count(self)", "count()", "counted(&self)", "next(&mut self)"]
    {
        assert_warns(None, "", &method(signature), &[""]);
    }
    assert_warns(Some("iterator-method"), "impl<'s> Lexer<'s> { fn sum(&self) {} }", "", &[""]);
    assert_warns(None, "impl Other { fn sum(&self) {} }", "", &["self.text().chars().count()"]);
    assert_warns(Some("iterator-method"), "", "%function scan", &[""]);
}

#[test]
fn a_state_is_doubted_only_as_an_actions_value() {
    assert_warns(
        Some("hidden-token"),
        "",
        "%state S",
        &["S", "self.emit(S);", "self.begin(S); if a { return S; }"],
    );
    assert_warns(
        None,
        "",
        "%state S",
        &["self.begin(S); Token::S", "self.begin(if a { S } else { S })"],
    );
    assert_warns(None, "", "%state S\n%type LexerState", &["S"]);
}

#[test]
fn a_readers_text_is_doubted_only_where_it_cannot_compile() {
    let fine = [
        "self.peek(self.text())",
        "self.token(1, &self.text().to_owned())",
        "self.pushback(self.text().len());",
        "let text = self.text(); let n = text.len(); self.begin(S); n",
        "Token::Name(self.text().into())",
    ];
    assert_warns(None, "", READER, &fine);
    assert_warns(None, "", &READER.replace("reader", "str"), &["self.token(1, self.text())"]);
}

#[test]
fn an_octal_escape_in_a_string_is_not_rusts() {
    assert_warns(Some("unknown-escape"), "", "", &[r#"print!("\033[0m");"#]);
    assert_warns(None, "", "", &[r#"print!("\0 \\033", r"\033");"#, r#"out.print("\033");"#]);
}

#[test]
fn habits_from_java_are_named_with_their_cure() {
    let specs = [
        spec(
            "",
            r#"a { self.text.push('\b'); f("\f\u00e9", '\033', "\\b", r"\b", '\0', "\u{e9}") }"#,
        ),
        spec("%{\nfn f() {}\npub depth: u32,\n%}\n%{\nlet mut n = 0;\nuse std::mem;\n%}", "a { }"),
        spec("", "a { if x { continue; } 1 }\nb { loop { break; } }"),
        spec("%{\nint depth = 0;\n%}", "a { }"),
    ];
    let refusal = |spec: String| {
        let compiled = partial().load_str("spec.flex", &spec).unwrap();
        rendered(compiled.generate().unwrap_err().diagnostics())
    };
    insta::assert_snapshot!(specs.map(refusal).concat());
}
