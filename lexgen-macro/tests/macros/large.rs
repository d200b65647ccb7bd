//! A derive that is too large to keep as a file.

use std::fmt::Write;

/// Writes a program which checks that each of thousands of keywords gives its own token.
///
/// The scanner splits its constant tokens into parts of 1,024, so the last part here has one.
pub(crate) fn keywords() -> &'static str {
    let mut program = String::from("#[derive(lexgen_macro::Lexer)] enum Token {\n");
    for number in 0..2049 {
        writeln!(program, "#[token(\"k{number}\")] K{number},").unwrap();
    }
    program += r#"}
        fn main() {
            for number in 0..2049 {
                let token = Token::lexer(&format!("k{number}")).next().unwrap().unwrap();
                assert_eq!(token as usize, number);
            }
        }"#;
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/keywords.rs");
    std::fs::write(path, program).unwrap();
    path
}
