//! What the interpreter makes of actions that it does not run.

use lexgen_core::{Backend, Interpreter};

use crate::diagnostics::spec;
use crate::harness::load;

/// The state after each `x`, whose action is `action`, and the notes.
fn follow(action: &str) -> (String, Vec<String>) {
    let rules = format!("<*> x {{ {action} }}\n<*> y {{ self.push_state(B); }}\n<*> z {{ }}");
    let compiled = load(&spec("%xstate A, B", &rules), Backend::Table);
    let matches: Vec<_> = compiled.interpreter().unwrap().scan("yxzxz").collect();
    let notes = matches.iter().filter_map(|found| Some(found.doubt.as_ref()?.message().to_owned()));
    (matches[2].state.into(), notes.collect())
}

#[test]
fn a_plain_change_of_state_is_followed_in_rust_and_in_java() {
    let cases = [
        ("self.begin(A);", "A"),
        ("self.begin(A)", "A"),
        ("self.begin(Self::A); Token::X", "A"),
        ("self.begin(LexerState::A); return 1;", "A"),
        ("yybegin(A); return symbol(sym.X);", "A"),
        ("this.yybegin( /* c */ Lexer.A );", "A"),
        ("if a { b(); } self.push_state(A);", "A"),
        ("self.pop_state();", "YYINITIAL"),
        ("self.push_state(A); self.pop_state();", "B"),
        ("self.pop_state(); self.pop_state();", "YYINITIAL"),
        ("/* self.begin(A); */ log(\"self.begin(A);\"); other.begin(A);", "B"),
    ];
    for (action, state) in cases {
        assert_eq!(follow(action), (state.into(), Vec::new()), "{action}");
    }
}

#[test]
fn any_other_gets_one_note_and_is_not_followed() {
    let cases = [
        ("if deep { self.begin(A); }", "begin"),
        ("if (deep) yybegin(A);", "yybegin"),
        ("if (deep) x(); else yybegin(A);", "yybegin"),
        ("if deep { return 1; } self.begin(A);", "begin"),
        ("self.begin(self.saved);", "begin"),
        ("yybegin(deep ? A : YYINITIAL);", "yybegin"),
        ("match x { _ => self.pop_state() }", "pop_state"),
        ("self.pushback(extra);", "pushback"),
        ("self.pushback(self.text().len() - n);", "pushback"),
        ("if (deep) yypushback(1);", "yypushback"),
        ("if deep { self.more(); self.bump(1); }", "more"),
        ("if deep { self.finish(); }", "finish"),
        ("self.set_start(0);", "set_start"),
    ];
    for (action, call) in cases {
        let note = format!("cannot tell what `{call}` does in rule 1");
        assert_eq!(follow(action), ("B".into(), vec![note]), "{action}");
    }
}

fn trace(interpreter: &Interpreter<'_>, input: &str) -> String {
    let matches = interpreter.scan(input).take(100);
    matches
        .map(|found| format!("{}:{}@{:?} ", found.state, found.rule.unwrap_or(0), found.span))
        .collect()
}

#[test]
fn plain_moves_are_followed_under_each_of_their_names() {
    let cases = [
        ("self.pushback(1);", "0..3 3..4 4..6 6..7"),
        ("yypushback(1); return X;", "0..3 3..4 4..6 6..7"),
        ("yyless(2);", "0..3 3..4 4..6 6..7"),
        ("yyless(yyleng - 1);", "0..3 3..4 4..6 6..7"),
        ("yypushback(yylength() - 1);", "0..1 1..3 3..4 4..6 6..7"),
        ("this.yypushback(yytext().length() - 1);", "0..1 1..3 3..4 4..6 6..7"),
        ("self.pushback(self.text().chars().count() - 2)", "0..3 3..4 4..6 6..7"),
        ("self.pushback(self.text().len() - 2);", "0..1 1..3 3..4 4..6 6..7"),
        ("self.bump(1);", "0..6 6..7"),
        ("self.bump(2); self.pushback(1); Token::X", "0..4 4..6 6..7"),
        ("self.more();", "0..4 0..6 6..7"),
        ("yymore();", "0..4 0..6 6..7"),
        ("self.finish();", "0..4"),
        ("yyclose();", "0..4"),
        ("yyterminate(); yyless(1);", "0..4"),
        ("yypushback(yylength()); yybegin(A);", "0..0 0..7"),
        ("finish(); other.more();", "0..4 4..6 6..7"),
    ];
    for (action, spans) in cases {
        let rules = format!("aéb {{ {action} }}\n[^] {{ }}\n<A> [^]+ {{ }}");
        let compiled = load(&spec("%xstate A", &rules), Backend::Table);
        let found = |stay| {
            let matches = Vec::from_iter(compiled.interpreter().unwrap().stay(stay).scan("aébéc"));
            assert!(matches.iter().all(|found| found.doubt.is_none()), "{action}");
            Vec::from_iter(matches.iter().map(|found| format!("{:?}", found.span))).join(" ")
        };
        assert_eq!([found(false), found(true)], [spans, "0..4 4..6 6..7"], "{action}");
    }
}

#[test]
fn before_is_followed_and_a_specs_own_finish_is_not() {
    let declarations = "%before{\nself.bump(1);\n%before}\n%{\nfn finish(&self) {}\n%}";
    let compiled = load(&spec(declarations, "[^] { self.finish(); }"), Backend::Table);
    assert_eq!(
        trace(&compiled.interpreter().unwrap(), "abc"),
        "YYINITIAL:1@0..2 YYINITIAL:1@2..3 "
    );
}

#[test]
fn a_method_that_steers_the_scan_gets_a_note() {
    let cases = [
        (
            "#[inline(always)] fn enter(&mut self, _: [u8; 1]) { self.begin(A); }",
            "self.enter([0]);",
            true,
        ),
        ("private void enter(int s) throws E { yybegin(s); }", "enter(A);", true),
        ("void enter() { back(); } void back() { yypushback(1); }", "this.enter();", true),
        ("fn enter(&mut self) { self.list.finish(); }", "self.enter();", false),
    ];
    for (code, action, is_noted) in cases {
        let declarations = format!("%state A\n%{{\n{code}\n%}}");
        let compiled = load(&spec(&declarations, &format!("[^] {{ {action} }}")), Backend::Table);
        let first = compiled.interpreter().unwrap().scan("a").next().unwrap();
        assert_eq!(first.doubt.is_some(), is_noted, "{code}");
    }
}

#[test]
fn it_starts_and_stays_where_it_is_told() {
    let compiled = load(
        &spec("%xstate A", "x { self.begin(A); }\n<A> x { self.begin(YYINITIAL); }"),
        Backend::Table,
    );
    let interpreter = || compiled.interpreter().unwrap();
    assert_eq!(trace(&interpreter().start_in("A").unwrap(), "xx"), "A:2@0..1 YYINITIAL:1@1..2 ");
    assert_eq!(trace(&interpreter().stay(true), "xx"), "YYINITIAL:1@0..1 YYINITIAL:1@1..2 ");
    assert_eq!(interpreter().start_in("B").unwrap_err().diagnostics()[0].name(), "undefined-state");
}

#[test]
fn an_empty_match_counts_only_if_it_changes_the_state() {
    let compiled = load(&spec("%xstate A", "x* { self.begin(A); }\n<A> y* { }"), Backend::Table);
    assert_eq!(
        trace(&compiled.interpreter().unwrap(), "yz"),
        "YYINITIAL:1@0..0 A:2@0..1 A:0@1..2 "
    );
}

#[test]
fn empty_matches_in_a_cycle_do_not_hang() {
    let rules = "x* { self.begin(A); }\n<A> x* { self.begin(YYINITIAL); }";
    let compiled = load(&spec("%xstate A", rules), Backend::Table);
    let interpreter = compiled.interpreter().unwrap();
    let moved = interpreter.scan("éx").take(5000).filter(|found| !found.span.is_empty());
    assert_eq!(
        moved.map(|found| (found.rule, found.span)).collect::<Vec<_>>(),
        [(None, 0..2), (Some(1), 2..3)]
    );
}
