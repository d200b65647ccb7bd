//! flex 2.6.4 is the judge. Its answers for random files are kept in `tests/data/flex.jsonl`.

use std::process::Command;

use lexgen_core::Compiled;
use serde_json::{Value, json};

use super::load;
use super::random::Generator;
use crate::harness::{Folder, seeds};

const ANSWERS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/data/flex.jsonl");

/// Runs flex's scanner on standard input, and prints each match as [`split`] does.
const DRIVER: &str = r#"
#include <stdlib.h>
static char given[1000];
static int state, steps;
#define ECHO
#define YY_USER_ACTION state = YY_START; if (++steps > 200) exit(1);
#define YY_BREAK if (yy_act == YY_NUM_RULES) printf("-"); \
    else printf("%d@%d", yy_act, (int) (yytext - given)); \
    printf("..%d/%d ", (int) (yytext - given + yyleng), state); break;
#include "lex.yy.c"
int main(void) { yy_scan_buffer(given, fread(given, 1, 900, stdin) + 2); return yylex(); }
"#;

fn bytes(text: &str) -> Vec<u8> {
    text.chars().map(|c| u8::try_from(c).unwrap()).collect()
}

/// Each match as `RULE@START..END/STATE`, or `-..END/STATE` for the default rule.
fn split(compiled: &Compiled, input: &[u8]) -> String {
    let interpreter = compiled.interpreter().unwrap();
    let show = |found: lexgen_core::Match| {
        let rule = found.rule.map_or("-".into(), |rule| format!("{rule}@{}", found.span.start));
        let state = compiled.states().position(|state| state == found.state).unwrap();
        format!("{rule}..{}/{state} ", found.span.end)
    };
    interpreter.scan_bytes(input).unwrap().take(300).map(show).collect()
}

/// Holds the file, and the spec that `import` makes of it, to flex's answers.
fn hold(case: &Value) {
    let file = case["file"].as_str().unwrap();
    let original = load(bytes(file));
    let imported = original.import().unwrap_or_else(|error| panic!("{error}\n{file}"));
    let is_alike = !imported.notes.iter().any(|note| note.message().contains("yyless"));
    let ported = is_alike.then(|| load(&imported.spec));
    for (input, answer) in case["answers"].as_object().unwrap() {
        assert_eq!(split(&original, &bytes(input)), *answer, "{input:?}\n{file}");
        if let Some(ported) = &ported {
            assert_eq!(split(ported, &bytes(input)), *answer, "{input:?}\n{}", imported.spec);
        }
    }
}

#[test]
fn files_and_their_imports_split_as_flex_did() {
    let cases = std::fs::read_to_string(ANSWERS).unwrap();
    assert!(cases.lines().count() >= 50);
    cases.lines().for_each(|line| hold(&serde_json::from_str(line).unwrap()));
}

/// `None` if flex refuses the file, or warns that it cannot match it properly.
fn ask_flex(seed: u64) -> Option<Value> {
    let (folder, mut generator) = (Folder::new(), Generator::new(seed));
    let file = generator.file();
    folder.write("test.l", bytes(&file));
    let flex = Command::new("flex").arg("test.l").current_dir(folder.path("")).output();
    let flex = flex.expect("flex is installed");
    if !flex.status.success() || String::from_utf8_lossy(&flex.stderr).contains("dangerous") {
        return None;
    }
    folder.write("driver.c", DRIVER);
    folder.tool("cc", "-w -o scanner driver.c");
    let answer = |_| {
        let input = generator.input();
        let output = folder.run("scanner", &[], &bytes(&input));
        output.status.success().then(|| (input, String::from_utf8(output.stdout).unwrap().into()))
    };
    let answers: serde_json::Map<_, _> = (0..10).filter_map(answer).collect();
    Some(json!({ "file": file, "answers": answers }))
}

/// `LEXGEN_RECORD=1` writes the answers to the data file.
#[test]
#[ignore = "needs flex and a C compiler; .ci/run runs it"]
fn further_files_split_as_flex_does() {
    let wanted = seeds(40);
    let cases: Vec<_> = wanted.clone().filter_map(|seed| ask_flex(seed + 1000)).collect();
    assert!(cases.len() * 2 >= wanted.count(), "flex took only {} files", cases.len());
    if std::env::var_os("LEXGEN_RECORD").is_some() {
        std::fs::write(ANSWERS, String::from_iter(cases.iter().map(|case| format!("{case}\n"))))
            .unwrap();
    }
    cases.iter().for_each(hold);
}
