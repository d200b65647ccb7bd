//! Which fast paths a spec gets, and what it is told of those that it misses.

use lexgen_core::Backend;

use super::program_file;
use crate::harness::{Folder, generate, load};

macro_rules! example {
    ($name:literal, $extension:literal) => {
        (
            $name,
            include_str!(concat!("../../../../examples/", $name, "/src/", $name, ".flex")),
            include_str!(concat!("../../../../examples/", $name, "/sample.", $extension)),
        )
    };
}

/// Each example's name, spec and input.
const EXAMPLES: [(&str, &str, &str); 5] = [
    example!("c", "c"),
    example!("calc", "calc"),
    example!("json", "json"),
    example!("python", "py"),
    example!("rust", "rs"),
];

fn report(head: &str, rules: &str) -> String {
    let spec = format!("%%\n%type u32\n{head}\n%%\n{rules}");
    load(&spec, Backend::Fast).generate().unwrap().fast_paths().join("\n")
}

#[test]
fn the_plans_of_the_examples() {
    let plans = EXAMPLES.map(|(name, spec, _)| {
        let generated = load(spec, Backend::Fast).generate().unwrap();
        format!("{name}\n  {}\n", generated.fast_paths().join("\n  "))
    });
    insta::assert_snapshot!(plans.join("\n"));
}

#[test]
fn each_path_says_which_rules_it_serves() {
    let spec =
        "%%\n%type u8\n%%\nif { 1 }\n[a-z]+ { 2 }\n\"<=\" { 3 }\n[0-9]+ { 4 }\n[0-9]+ f { 5 }";
    let scanner = generate(spec, Backend::Fast);
    let comments: Vec<_> = scanner.lines().map(str::trim).collect();
    for comment in
        ["For rule 2.", "For rule 3.", "For rules 4, 5.", "The word may be a keyword: rule 1."]
    {
        assert!(comments.contains(&format!("// {comment}").as_str()), "{comment}");
    }
}

/// `scanner` with a call of `crate::count(counter)` first in the last function called `name`.
fn counting(scanner: &str, name: &str, counter: &str) -> String {
    let function = scanner.rfind(&format!("fn {name}(")).expect(name);
    let body = function + scanner[function..].find('{').unwrap() + 1;
    format!("{} crate::count(&crate::{counter}); {}", &scanner[..body], &scanner[body..])
}

#[test]
fn nearly_all_tokens_of_the_examples_take_a_fast_path() {
    let (folder, mut scanners) = (Folder::new(), String::new());
    // The samples are made of odd tokens. The skim is for ordinary ones.
    let plain = ("plain_c", EXAMPLES[0].1, "while (count < limit) { total += sizes[count++]; }\n");
    for (name, spec, input) in EXAMPLES.into_iter().chain([plain]) {
        let scanner = counting(&generate(spec, Backend::Fast), "longest_match", "BY_TABLE");
        let scanner = counting(&scanner, "more", "EXTENSIONS");
        // The trait's own functions come after the scanner's, and have no bodies.
        let (own, runtime) = scanner.split_once("pub mod tables").unwrap();
        let own = counting(&counting(own, "direct", "BY_CODE"), "common", "BY_CODE");
        let own = own.replace("\nenum ", "\npub enum ");
        folder.write(&format!("{name}.rs"), format!("{own}pub mod tables{runtime}"));
        scanners += &format!("({name}, {input:?}),");
    }
    folder.write("main.rs", program_file("shares.rs") + &format!("examples!({scanners});"));
    folder.tool("rustc", "--edition 2024 --cap-lints allow -C debug-assertions=off main.rs");
    let output = folder.run("main", &[], b"");
    let counts = String::from_utf8(output.stdout).unwrap();
    assert_eq!(counts.lines().count(), 3 * (EXAMPLES.len() + 1), "{counts}");
    for line in counts.lines() {
        let [name, way, tokens, by_table, direct] = line.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{line}");
        };
        let [tokens, by_table, direct] =
            [tokens, by_table, direct].map(|count| count.parse::<u32>().unwrap());
        assert!(tokens > 10 && direct > 0 && by_table * 20 <= tokens, "{counts}");
        if (name, way) == ("plain_c", "scan_into") && has_skim() {
            assert!(direct * 2 < tokens, "{counts}");
        }
    }
}

fn has_skim() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx2");
    #[cfg(not(target_arch = "x86_64"))]
    cfg!(target_arch = "aarch64")
}

#[test]
fn keywords_are_hashed_in_any_case_and_state() {
    let rules = "if|else { 1 }\n<A> select { 2 }\n[a-zA-Z]+ { 3 }\n\" \"+ { }";
    for head in ["%state A", "%state A\n%caseless"] {
        let report = report(head, rules);
        assert!(report.contains("found by perfect hash: 3\n"), "{report}");
        assert!(!report.contains("left in the DFA"), "{report}");
    }
}

#[test]
fn a_keyword_that_stays_in_the_dfa_has_its_reason() {
    let report = report("", "\"if\" { 1 }\n\"IF\" { 2 }\n[a-z]+ { 3 }\n\"do\" { 4 }");
    assert!(report.contains("found by perfect hash: 1\n"), "{report}");
    assert!(report.contains("since no later rule also matches: rule 2\n"), "{report}");
    assert!(report.contains("since an earlier rule also matches: rule 4\n"), "{report}");
}

#[test]
fn keywords_by_state_do_not_make_a_table_of_the_product() {
    let states: Vec<_> = (0..300).map(|state| format!("S{state}")).collect();
    let rules: String = states.iter().map(|name| format!("<{name}> k{name} {{ 1 }}\n")).collect();
    let report = report(&format!("%state {}", states.join(",")), &(rules + "[a-zS0-9]+ { 2 }"));
    assert!(report.contains("none is found by hash"), "{report}");
    assert!(report.contains("too many lexical states"), "{report}");
}

#[test]
fn the_code_of_a_large_automaton_is_cut_off() {
    let report = report("", "[xy]* x [xy]{11} { 1 }");
    assert!(report.contains("states nearest the start"), "{report}");
}
