//! Imported scanners compile without a warning, and do what their originals did.

use std::path::Path;

use lexgen_core::{Backend, Imported, Options};

use super::load;
use crate::harness::{Folder, generate};

const PROGRAMS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/programs/import");

fn import(name: &str) -> Imported {
    let imported = Options::new().load(Path::new(PROGRAMS).join(name)).and_then(|c| c.import());
    imported.unwrap_or_else(|error| panic!("{error}"))
}

/// The Rust for one action in C, without its layout.
fn translated(code: &str, action: &str) -> String {
    action_of(&load(format!("%{{\n{code}\n%}}\n%%\n[a-z]+ {action}\n")).import().unwrap().spec)
}

/// The same for an action in Java, with `code` in the spec's `%{ %}`.
fn translated_java(code: &str, action: &str) -> String {
    let original = format!("%%\n%line\n%column\n%{{\n{code}\n%}}\n%%\n[a-z]+ {{ {action} }}\n");
    action_of(&load(original).import().unwrap().spec)
}

fn action_of(spec: &str) -> String {
    spec.split("[a-z]+").nth(1).unwrap().split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn the_usual_idioms_of_c_are_translated() {
    let cases = [
        ("#define TOKEN(t) (yylval.token = t)", "return TOKEN(PLUS);", "Token::Plus"),
        ("typedef yy::calc::token token;", "return token::ADD;", "Token::Add"),
        ("", "return static_cast<int>(Kind::ADD);", "Token::Add"),
        ("", "yylval->build<std::string>(yytext); return ID;", "Token::Id(self.text())"),
        ("", "yylval.fn = B_sqrt; return F;", "Token::F(Constant::BSqrt)"),
        (
            "",
            "yylval.s = (char *) malloc(yyleng + 1); strcpy(yylval.s, yytext); return ID;",
            "Token::Id(self.text())",
        ),
        (
            "",
            "yylval.s = strdup(yytext); yylval.s[yyleng - 1] = 0; return S;",
            "let value = self.text(); Token::S(prefix(value, self.text().len() - 1))",
        ),
        (
            "",
            r#"yyerror(loc, "%d", yyleng);"#,
            r#"return Err(format!("{}", self.text().len()).into());"#,
        ),
        ("", r#"yyerror("bad"); return BAD;"#, r#"eprintln!("bad"); Token::Bad"#),
        ("", "loc.step();", "// loc.step(); (the scanner tracks locations itself)"),
    ];
    for (code, action, rust) in cases {
        assert_eq!(translated(code, action), format!("{{ {rust} }}"), "{action}");
    }
}

#[test]
fn the_usual_idioms_of_java_are_translated() {
    let position = "Position pos() { return new Position(file, yyline + 1, yycolumn); }";
    let overloads = "Token t(Kind k, String s) { return new Token(k, s); }
        Token t(Kind k, Object o) { return new Token(k, k.toString()); }";
    let cases = [
        ("", "return (Yytoken) (new Word(yytext(), yyline));", "Token::Word(self.text())"),
        (position, "return new Operator(pos(), sym.PLUS);", "Token::Plus"),
        (overloads, "return t(Kind.A, yytext());", "Token::A(self.text())"),
        (overloads, "return t(Kind.A, 1);", "Token::A"),
        ("", "return symbol(sym.BOOL, Boolean.TRUE);", "Token::Bool(true)"),
        ("", "return symbol(sym.NUM, Integer.MIN_VALUE);", "Token::Num(i32::MIN)"),
        ("", "return symbol(NULL);", "Token::Null"),
        ("", "return Types._8BIT;", "Token::T8bit"),
        (
            "Symbol s(Object o) { return f(o); } Symbol s(int t) { return new Symbol(t); }",
            "return s(sym.IF);",
            "Token::If",
        ),
        (
            "",
            r#"return symbol(S, yytext().replaceAll("q", ""));"#,
            r#"Token::S(self.text().replace("q", ""))"#,
        ),
    ];
    for (code, action, rust) in cases {
        assert_eq!(translated_java(code, action), format!("{{ {rust} }}"), "{action}");
    }
    for action in
        [r#"return symbol(S, yytext().replaceAll(".", ""));"#, "return symbol(S, Double.NaN);"]
    {
        assert_eq!(translated_java("", action), format!("{{ // {action} todo!(); }}"));
    }
}

#[test]
fn a_variable_of_yylex_is_a_field_only_if_yylex_never_returns() {
    let todos =
        |action| load(format!("%%\n int n = 0;\na {action}\n")).import().unwrap().todos.len();
    assert_eq!([todos("n++;"), todos("n++; return A;")], [0, 1]);
}

#[test]
fn a_long_function_is_written_once() {
    let spec = import("printing.l").spec;
    assert!(spec.contains("fn track(&mut self) {") && spec.contains("self.track();"), "{spec}");
}

#[test]
fn course_scanners_keep_their_layout_and_need_no_edit() {
    for name in ["yacc.l", "cup.flex"] {
        let imported = import(name);
        assert_eq!((imported.todos.len(), imported.finished), (0, imported.actions), "{name}");
        insta::assert_snapshot!(name, imported.spec);
    }
}

/// `main.rs` has the tokens to expect. `printing.out` is what flex's own scanner printed.
#[test]
fn imported_scanners_compile_and_behave_as_their_originals() {
    let folder = Folder::new();
    for name in ["yacc.l", "cup.flex", "printing.l", "awkward.l", "awkward_java.flex"] {
        let scanner = generate(&import(name).spec, Backend::Table);
        folder.write(&format!("{}.rs", name.split('.').next().unwrap()), scanner);
    }
    let read = |name: &str| std::fs::read(Path::new(PROGRAMS).join(name)).unwrap();
    folder.write("main.rs", read("main.rs"));
    folder.tool("rustc", "--edition=2024 -Dwarnings -Adead_code main.rs");
    let output = folder.run("main", &[], &read("printing.in"));
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let expected = read("printing.out");
    assert_eq!(output.stdout.escape_ascii().to_string(), expected.escape_ascii().to_string());
}

#[test]
fn what_is_not_certain_is_left_to_the_user() {
    let cases = [
        ("", "lookup(yytext);"),
        ("", "unput('a');"),
        ("", "REJECT;"),
        ("", "yylval = 1;"),
        ("", "while (n) { n--; }"),
        ("", "printf(\"%g\", 1.5);"),
        ("", "yylval = atof(yytext);"),
        ("int n;", "while (n) { n--; break; }"),
        ("", "yylval.s = malloc(9);"),
        ("", "loc.lines(count());"),
        ("extern int n;", "n++;"),
        ("int n = f();", "n++;"),
        ("int n;", "return n;"),
        ("int n;", "printf(\"%d\", n++);"),
        ("char *p; char a[9], b[9];", "strcat(p, yytext);"),
        ("#ifdef DEBUG\n#define LOG puts(yytext)\n#endif", "LOG;"),
        ("#define BOTH puts(yytext); lookup()", "BOTH;"),
        ("int n; void f(int a) { n++; printf(\"%d\", a); }", "f(n);"),
        ("int n; void g(void) { n++; } void f(int a) { g(); printf(\"%d\", a); }", "f(n);"),
        ("void g(void) { yyless(1); } void f(int a) { g(); printf(\"%d\", a); }", "f(yyleng);"),
        ("void f(int s) { BEGIN(INITIAL); yy_push_state(s); }", "f(YY_START);"),
        ("void f(int a) { }", "f(g());"),
        ("void f(void) { f(); f(); }", "f();"),
    ];
    for (code, action) in cases {
        assert_eq!(translated(code, action), format!("{{ // {action} todo!(); }}"), "{code}");
    }
}

#[test]
fn the_statements_around_a_todo_are_kept_and_it_is_listed() {
    let file =
        "%x S\n%%\na {\n  BEGIN(S);\n  note(1,\n       2);\n  return A;\n}\n<S>b return B;\n";
    let imported = load(file).import().unwrap();
    let expected = "self.begin(S);\n    // note(1,\n    // 2);\n    todo!();\n    Token::A\n";
    assert!(imported.spec.contains(expected), "{}", imported.spec);
    let [todo] = &imported.todos[..] else { panic!("{:?}", imported.todos) };
    assert_eq!(imported.spec.lines().nth(todo.line - 1), Some("    todo!();"));
    assert_eq!((todo.origin.line, imported.finished, imported.actions), (5, 1, 2));
}

#[test]
fn a_token_may_be_declared_in_the_file() {
    for code in ["enum kind { NUM = 258, ID };", "#define NUM 258", "const int NUM = 1;"] {
        assert_eq!(translated(code, "return NUM;"), "{ Token::Num }", "{code}");
    }
}

#[test]
fn a_payload_is_not_lost_with_its_return() {
    let expected = "{ // yylval = 1; // return f(); todo!(); }";
    assert_eq!(translated("", "yylval = 1; return f();"), expected);
}

#[test]
fn a_payload_that_a_todo_may_change_is_not_taken_for_a_constant() {
    for change in ["yylval.n *= 2;", "read(&yylval.n);", "read(&yylval);"] {
        let action = format!("yylval.n = 1; {change} if (yylval.n > 9) return 0; return N;");
        let rest = "if value > 9 { self.finish(); return; } Token::N(value)";
        let expected = format!("{{ let value = 1; // {change} todo!(); {rest} }}");
        assert_eq!(translated("", &action), expected);
    }
    assert_eq!(translated("", "yylval.a = 1; yylval.b = 2; return N;"), "{ Token::N(1, 2) }");
}

#[test]
fn a_pointer_into_text_that_yyless_cuts_is_not_taken_for_a_copy() {
    let todos = |first| {
        load(format!("%%\nab {{ {first} yyless(1); return A; }}\n")).import().unwrap().todos.len()
    };
    assert_eq!(["char *p = yytext;", "yylval.s = yytext + 1;"].map(todos), [1, 1]);
    assert_eq!(["string s = yytext;", "yylval.s = strdup(yytext);"].map(todos), [0, 0]);
}

#[test]
fn a_spec_with_rust_in_it_is_refused() {
    let error = load("%%\n%%\na { Token::A }\n").import().unwrap_err();
    assert!(error.to_string().contains("has Rust in it already"), "{error}");
}
