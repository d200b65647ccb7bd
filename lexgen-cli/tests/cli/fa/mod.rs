//! `lexgen fa`.

mod mark;

use std::process::Command;

use crate::sandbox::{Run, Sandbox};

const NFA: &str = "a b\n-> q0 q0,q1 q0\nq1 - q2\n* q2 - -\n";

/// Runs `lexgen fa` with the words of `line`, beside `nfa.txt`.
fn fa(line: &str) -> Run {
    let args = Vec::from_iter(["fa"].into_iter().chain(line.split(' ')));
    Sandbox::new().with("nfa.txt", NFA).run(&args)
}

#[test]
fn the_status_is_the_answer() {
    fa("match @nfa.txt aab").exits(0).prints("accepted");
    fa("match @nfa.txt abc").exits(1).prints("rejected");
    fa("match !a b").exits(0);
    fa("match !a b --alphabet a").exits(1);
    fa("match a* ε --textbook").exits(0);
    fa("match @nfa.txt ab bab").exits(0);
    fa("match @nfa.txt ab a").exits(1).prints("\"ab\": accepted\n\"a\": rejected\n");
    fa("equiv @nfa.txt [ab]*ab").exits(0);
    fa("equiv a+ a*").exits(1).prints("ε is only in the second");
    fa("subset ab @nfa.txt").exits(0);
    fa("subset @nfa.txt ab").exits(1).prints("\"aab\" is only in the first");
    fa("pump ab*c abbc").exits(0).prints(r#"x = "a", y = "b", z = "bc""#);
    fa("pump ab*c ac").exits(1).prints("the pumping length is 3");
    fa("pump ab*c a").exits(1).prints("is rejected");
}

#[test]
fn each_method_shows_its_own_working() {
    for (line, working) in [
        ("convert a|b --via thompson", "a|b: from 0 to 5"),
        ("convert ab --via thompson-linked", "ab: from 0 to 3"),
        ("convert a|b --via side-by-side", "a|b: initial {0,2}, accepting {1,3}"),
        ("convert a? --to nfa --via closure", "closure(0) = "),
        ("convert a? --to dfa --via saturation", "0 now accepts"),
        ("convert @nfa.txt --to min --via table-filling", "round 1: (A,B)"),
        (
            "convert @nfa.txt --to regex --order q2,q1",
            "eliminating q2:\n    q1 -> end: b\n  eliminating q1:",
        ),
        ("match @nfa.txt ab --via path", "⊢ (q1, \"b\")"),
        ("convert ab* --via glushkov", "follow(a1) = {b2}"),
        ("convert ab* --via brzozowski", "D_a(ab*) = b*"),
        ("convert ab* --via rewrite", "0 -ab*-> 1  becomes  0 -a-> 2,  2 -b*-> 1"),
        ("convert a|b --via direct", "δ((q0,q0), a) = (q1,q2)"),
        ("convert @nfa.txt --to dfa", "δ({q0,q1}, b) = {q0,q2}  (new)"),
        ("convert @nfa.txt --to min --via hopcroft", "on b: parts {B} from {A}"),
        ("convert @nfa.txt --to min --via moore", "0-equivalence: {A,B} {C}"),
        ("convert @nfa.txt --to regex --via elimination", "eliminating q1:"),
        ("convert @nfa.txt --to regex --via kleene", "r(1,1,2) = [ab]*a"),
        ("convert @nfa.txt --to regex --via arden", "X_q0 = [ab] X_q0 | a X_q1"),
        ("match @nfa.txt ab --via nfa", "⊢ ({q0,q1}, \"b\")"),
        ("match ab ab --via dfa", "⊢ (q1, \"b\")"),
        ("match ab ab --via derivative", "D_a(ab) = b"),
        ("match ab ab --via split", "a on \"a\": yes"),
        ("match ab ab --via continuation", "⟨a, b⟩ on \"ab\""),
    ] {
        assert_eq!(fa(&format!("{line} --steps")).exits(0).prints(working).stderr, "");
    }
}

#[test]
fn each_operation_has_its_name() {
    for (operation, result) in [
        ("union ab b", "ab+b"),
        ("intersect a*b ab*", "ab"),
        ("complement aa*", "ε"),
        ("difference a+b a", "b"),
        ("concat a b", "ab"),
        ("star ab", "(ab)*"),
        ("reverse ab*", "b*a"),
        ("nonempty a*", "aa*"),
        ("left-quotient ab* a", "b*"),
        ("right-quotient abc c+bb", "ab"),
        ("map ab* a=01,b=1", "011*"),
        ("unmap (00+1)* a=01,b=10", "(ba)*"),
    ] {
        assert_eq!(
            fa(&format!("op {operation} --to regex --textbook")).exits(0).stdout,
            format!("{result}\n")
        );
    }
}

#[test]
fn the_working_stays_out_of_a_file() {
    let run =
        fa("convert @nfa.txt --to dfa --format json --steps").exits(0).says("Subset construction");
    let json: serde_json::Value = serde_json::from_str(&run.stdout).unwrap();
    assert_eq!(json["accepting"][0], "{q0,q2}");
    Sandbox::new().pipe(&["fa", "equiv", "@-", "[ab]*ab"], run.stdout).exits(0);
}

#[test]
fn the_output_file_names_its_format_and_is_never_an_input() {
    let sandbox = Sandbox::new().with("nfa.txt", NFA);
    for (name, start) in [
        ("a.csv", "State,a,b"),
        ("a.md", "| State"),
        ("a.tex", "\\begin{tabular}"),
        ("a.dot", "digraph"),
    ] {
        assert_eq!(sandbox.run(&["fa", "convert", "@nfa.txt", "-o", name]).exits(0).stdout, "");
        assert!(sandbox.read(name).starts_with(start), "{name}");
        sandbox.run(&["fa", "equiv", &format!("@{name}"), "[ab]*ab"]).exits(0);
    }
    sandbox
        .run(&["fa", "convert", "@nfa.txt", "-o", "nfa.txt"])
        .exits(2)
        .says("will not overwrite");
}

#[test]
fn a_files_letters_stay_letters_in_the_pattern_before_it() {
    let sandbox = Sandbox::new().with("ask.txt", "a ?\n-> p q -\nq - r\n* r - -");
    sandbox.run(&["fa", "equiv", "--textbook", "a?", "@ask.txt"]).exits(0);
}

#[test]
fn words_of_symbols_have_blanks() {
    let run = Sandbox::new().run(&["fa", "pump", "--symbols", "50,100", "50*100", "50 100"]);
    run.exits(0).prints(r#"accepted: "100", "50 100", "50 50 100""#);
}

#[test]
fn what_show_writes_opens_without_a_warning() {
    let long = String::from_iter(('一'..).step_by(2).take(70));
    for (format, pattern) in [("json", "ab*"), ("dot", &*format!(r#"[^,\n]","\p{{Lu}}*[{long}]"#))]
    {
        let text = Sandbox::new().run(&["show", "-e", pattern, "--format", format]).exits(0).stdout;
        assert_eq!(Sandbox::new().pipe(&["fa", "equiv", "@-", pattern], text).exits(0).stderr, "");
    }
}

#[test]
fn pictures_show_the_states() {
    for (format, start) in [("dot", "digraph"), ("svg", "<svg"), ("tikz", r"\begin{tikzpicture}")] {
        fa(&format!("convert @nfa.txt --format {format}")).exits(0).prints(start).prints("2");
    }
}

#[test]
fn a_rust_recogniser_compiles_and_recognises() {
    let module = |name, pattern| {
        format!(
            "mod {name} {{ {} }}",
            fa(&format!("convert {pattern} --format rust")).exits(0).stdout
        )
    };
    let main = r#"fn main() {
        assert!(nfa::accepts("bab") && !nfa::accepts("aba") && !none::accepts(""));
        assert!(any::accepts("'é\\") && !any::accepts("''") && all::accepts("\u{10ffff}"));
    }"#;
    let modules = [("nfa", "@nfa.txt"), ("none", "[]"), ("any", r"'[^']*\\"), ("all", "[^]*")];
    let source = String::from_iter(modules.map(|(name, pattern)| module(name, pattern))) + main;
    let sandbox = Sandbox::new().with("main.rs", source);
    let mut rustc = Command::new("rustc");
    Run::of(rustc.args(["-D", "warnings", "main.rs"]).current_dir(sandbox.path(""))).exits(0);
    Run::of(&mut Command::new(sandbox.path("main"))).exits(0);
}

#[test]
fn mistakes_are_named() {
    fa("convert a --via thompson --via glushkov").exits(2).says("do the same job");
    fa("convert a --to dfa --via moore").exits(0).says("`--via moore` is not used");
    fa("convert a --to regex --format svg").exits(2).says("`--format` is for automata");
    fa("convert nfa.txt").exits(0).says("write `@nfa.txt`");
    fa("convert a|ε").exits(0).says("use `--textbook`");
    fa("equiv @nfa.txt (a+b)*ab").exits(1).says("would be yes in the textbook's notation");
    assert_eq!(fa("equiv @nfa.txt (a+b)*b").exits(1).stderr, "");
    fa("equiv aa* Σ*a --textbook").exits(0).says("Σ is taken to be {a}");
    fa("convert a --order q1").exits(0).says("`--order` is not used");
    fa("convert a --alphabet a,b").exits(0).says("so are its commas");
    fa("convert a --symbols a,,b").exits(2).says("empty name");
    fa("convert @missing.jff").exits(2).says("cannot read `missing.jff`");
    fa("op union a").exits(2).says("takes two operands");
    fa("op star a b").exits(2).says("takes one operand");
    fa("equiv @- @-").exits(2);
    fa("convert a{9} --to dfa --limit dfa-states=5").exits(2).says("`dfa-states` limit");
    fa("match a*b aab --via split --max-steps 3").exits(2).says("after 3 steps");
}

/// Each `$` line in the manual's `console` blocks prints what follows it. A `cat` of a file that
/// no command made supplies that file.
#[cfg(unix)]
#[test]
fn the_manual_shows_what_the_commands_print() {
    let sandbox = Sandbox::new();
    for (name, pattern) in [("ada", "(b*a+b)+"), ("ben", "[ab]*b")] {
        let written = fa(&format!("convert {pattern} --to min --format jff")).exits(0).stdout;
        sandbox.write(&format!("submissions/{name}.jff"), written);
    }
    sandbox.write("submissions/di.jff", "<structure><type>pda</type></structure>");
    let binaries = std::path::Path::new(env!("CARGO_BIN_EXE_lexgen")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());

    let mut commands = 0;
    for page in ["course", "toolkit", "automaton-files"] {
        let text =
            std::fs::read_to_string(format!("{}/../docs/{page}.md", env!("CARGO_MANIFEST_DIR")))
                .unwrap();
        let blocks =
            text.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap());
        for entry in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, expected) = entry.split_once('\n').unwrap_or((entry, ""));
            if let Some(name) = command.strip_prefix("cat ").filter(|it| !sandbox.path(it).exists())
            {
                sandbox.write(name, format!("{expected}\n"));
                continue;
            }
            let mut shell = Command::new("sh");
            shell.args(["-c", &format!("exec 2>&1; {command}")]).env("PATH", &path);
            let run = Run::of(shell.current_dir(sandbox.path("")));
            assert_eq!(run.stdout.trim_end(), expected.trim_end(), "{page}.md: {command}");
            commands += 1;
        }
    }
    assert!(commands >= 15, "{commands}");
}
