//! No name of the user's disturbs a scanner. The names to try are those of the generated code.

use std::collections::BTreeSet;

use lexgen_core::Backend;

use crate::harness::{Folder, SharedRuntime, generate};

const KEYWORDS: &str = "_ Self abstract as async await become box break const continue crate do \
    dyn else enum extern false final fn for gen if impl in let loop macro match mod move mut \
    override priv pub ref return self static struct super trait true try type typeof unsafe \
    unsized use virtual where while yield";

/// Between them, these directives call for every part of a scanner.
const FORMS: [(&str, Backend); 3] = [
    ("%standalone\n%debug\n%alloc\n%function my_next", Backend::Fast),
    ("%input reader\n%token_size_limit 99\n%debug", Backend::Table),
    ("%input bytes\n%standalone", Backend::Table),
];

/// A scanner whose own code has no name that does not start with `my` or `My`.
fn scanner(prelude: &str, directives: &str, backend: Backend) -> String {
    let spec = format!(
        "#[derive(::core::fmt::Debug)] pub enum MyToken {{ MyA, MyB }}\n{prelude}\n%%\n{directives}
%type MyToken
%ctorarg my_argument: ()
%init{{\n let () = my_argument;\n%init}}\n%eof{{\n let () = ();\n%eof}}
%%
a       {{ MyToken::MyA }}
b       {{ MyToken::MyB }}
[c-z]+  {{ if true {{ return MyToken::MyA; }} }}
[0-9]+  {{ let my_token = MyToken::MyA; my_token }}"
    );
    let has_main = directives.contains("%standalone") || directives.contains("%debug");
    let without_argument =
        || spec.replace("%ctorarg my_argument: ()", "").replace("my_argument", "()");
    generate(&if has_main { without_argument() } else { spec.clone() }, backend)
}

/// The words of the code, but for its comments and the user's own.
fn names(source: &str) -> BTreeSet<String> {
    let code = source.lines().filter_map(|line| line.split("//").next());
    let words = code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '_'));
    let names = words.filter(|word| word.starts_with(|c: char| !c.is_ascii_digit()));
    let names = names.filter(|name| !name.to_lowercase().starts_with("my"));
    names.filter(|name| !KEYWORDS.split(' ').any(|word| word == *name)).map(String::from).collect()
}

/// The part of a scanner that stands among the user's names.
fn outside_support(source: &str) -> &str {
    source.split("\nmod __lexgen_").next().unwrap()
}

fn joined(names: &BTreeSet<String>, form: impl Fn(&str) -> String) -> String {
    names.iter().map(|name| form(name)).collect()
}

fn compile(scanners: &[String]) {
    let (folder, mut runtime, mut root) = (Folder::new(), SharedRuntime::default(), String::new());
    for (index, scanner) in scanners.iter().enumerate() {
        let module = format!("scanner_{index}");
        folder.write(&format!("{module}.rs"), runtime.share(&module, scanner));
        root += &format!("mod {module};\n");
    }
    folder.write("lib.rs", root);
    folder.tool("rustc", "--edition 2024 --crate-type lib --emit metadata -A warnings lib.rs");
}

#[test]
fn any_name_in_a_scanner_may_be_a_state_a_variant_a_macro_or_a_member() {
    let mut scanners = Vec::new();
    for (directives, backend) in FORMS {
        let plain = scanner("", directives, backend);
        let mut ours = names(outside_support(&plain));
        ours.remove("YYINITIAL");
        // This one comes first, so that the runtime that the others share is among its macros.
        let variants = joined(&ours, |name| format!("{name},"));
        let macros = joined(&names(&plain), |name| match name {
            "macro_rules" | "__action" => String::new(),
            _ => format!("macro_rules! {name} {{ (my_own) => {{}} }}\n"),
        });
        let prelude = format!("pub enum MyNames {{ {variants} }}\nuse MyNames::*;\n{macros}");
        scanners.push(scanner(&prelude, directives, backend));

        let states = joined(&ours, |name| format!("%state {name}\n"));
        scanners.push(scanner("", &format!("{directives}\n{states}%state gen, try"), backend));

        // The manual keeps the members that start with `__` for lexgen.
        ours.retain(|name| !name.starts_with("__"));
        let fields = joined(&ours, |name| format!("%field {name}: ()\n"));
        let methods = joined(&ours, |name| format!("fn {name}(&self, _: (), _: (), _: ()) {{}}\n"));
        let members = format!("{directives}\n{fields}%{{\n{methods}fn YYINITIAL() {{}}\n%}}");
        scanners.push(scanner("", &members, backend));
    }
    scanners.push(scanner(
        "pub enum MyNames { offset, input } use MyNames::*;",
        "",
        Backend::Table,
    ));
    compile(&scanners);
}

#[test]
fn the_scanners_types_and_main_give_way_to_the_users() {
    let declared =
        "pub struct LexerState; pub enum LexerErrorKind {} use std::fmt::Error as LexerError;
        fn main() { let _: LexerState_ = Lexer::new(\"\", 1).state(); }
        fn kind(error: LexerError_) -> LexerErrorKind_ { error.into_kind() }";
    let imported = "mod errors { pub struct LexerError; } use errors::*;
        const n: usize = 2; fn f(mut lexer: Lexer) { let _ = (lexer.text(), lexer.pair[1]); }";
    let rules = "%type u8\n%%\na { 1 }";
    compile(&[
        generate(
            &format!("{declared}\n%%\n%debug\n%ctorarg n: u8\n%function gen\n{rules}"),
            Backend::Table,
        ),
        generate(
            &format!(
                "{imported}\n%%\n%error LexerError\n%function text\n%field pair: [u8; n]\n{rules}\nb {{ Err(LexerError) }}"
            ),
            Backend::Table,
        ),
    ]);
}
