lexgen_macro::lexer!("specs/includes.flex");

lexgen_macro::lexer!(
    r"
%%
Digit = [0-9]
%%
{Digits} { }
"
);

lexgen_macro::lexer!("%%\n%%\n[^] { let = 1; }");

lexgen_macro::lexer!("specs/missing.flex");

lexgen_macro::lexer!(calc.flex);

fn main() {}
