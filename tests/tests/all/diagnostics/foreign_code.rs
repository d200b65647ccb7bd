//! Java and C in a spec that is given to the generator.

use super::{partial, rendered};

/// The errors from generating `spec`, which loads whatever its language.
fn refusal(spec: &str) -> String {
    let compiled = partial().load_str("spec.flex", spec).unwrap();
    compiled.generate().err().map_or(String::new(), |error| rendered(error.diagnostics()))
}

#[test]
fn java_is_named_with_the_rust_for_each_call() {
    insta::assert_snapshot!(refusal(
        "package calc;\n%%\n%state S\n%%\n\
         [0-9]+ { return new Token(yytext(), yyline); }\n\
         a { yybegin(S); yypushback(yylength()); print(yytext()); }\n"
    ));
}

#[test]
fn each_sign_of_java_or_c_is_enough() {
    for (code, items, action) in [
        ("import java.util.List;", "", ""),
        ("", "private int depth;", ""),
        ("", "StringBuilder text = make();", ""),
        ("", "", "System.out.println(1);"),
        ("", "", "throw error;"),
        ("", "", "if (!done) { return new Token(); }"),
        ("", "", "yybegin(YYINITIAL);"),
        ("", "", "self.yytext();"),
        ("", "", "println!(\"{}\", yytext());"),
        ("", "", "yyless(1);"),
    ] {
        let spec = format!("{code}\n%%\n%{{\n{items}\n%}}\n%%\na {{ {action} }}");
        assert!(refusal(&spec).starts_with("error[java-code]"), "{spec}");
    }
}

#[test]
fn rust_that_looks_like_them_is_left_alone() {
    for (code, items, action) in [
        ("", "fn yytext(&self) -> &str { self.text() }", "self.yytext();"),
        ("use crate::Compat;", "", "self.yytext();"),
        ("", "", "let yytext = self.text(); drop(yytext);"),
        (
            "",
            "",
            "let (old, new) = (1, 2); for new in [new as u8] { match new { new if old > 0 => {} _ => {} } }",
        ),
        ("", "", "let int = 1; int as u8; Vec::<u8>::new();"),
        ("", "", "java!(new Object()); // new Token(yytext())\n\"yybegin(A)\";"),
        ("macro_rules! class { (class $name:ident) => {}; (new thing) => {} }", "", ""),
    ] {
        let spec = format!("{code}\n%%\n%type u8\n%{{\n{items}\n%}}\n%%\na {{ {action} }}");
        assert_eq!(refusal(&spec), "", "{spec}");
    }
}
