#![forbid(unsafe_code)]

lexgen_macro::lexer!("%%\n%type u8\n%%\n[a-z]+ { 1 }\n[^] { }");

fn main() {}
