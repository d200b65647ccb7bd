lexgen_macro::lexer!("specs/actions.flex");

fn main() {}
