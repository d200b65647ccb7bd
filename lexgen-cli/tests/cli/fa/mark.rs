//! `lexgen fa mark`.

use crate::sandbox::Sandbox;

const RIGHT: &str = "State,a,b\n>p,q,p\n*q,q,p\n";

fn class() -> Sandbox {
    Sandbox::new()
        .with("in/ada.csv", RIGHT)
        .with("in/ben/answer.txt", "a b\n-> p q p\n* q q q\n")
        .with("in/cy.png", b"\x89PNG\0")
        .with("in/.DS_Store", "\0")
}

#[test]
fn each_file_under_a_folder_gets_a_row() {
    let run = class().run(&["fa", "mark", "[ab]*a", "in", "gone.jff", "--format", "json"]).exits(1);
    let rows: Vec<serde_json::Value> = serde_json::from_str(&run.stdout).unwrap();
    let cell = |row: &serde_json::Value, key| row[key].as_str().unwrap().replace('\\', "/");
    let marks =
        Vec::from_iter(rows.iter().map(|row| cell(row, "file") + " " + &cell(row, "verdict")));
    assert_eq!(
        marks,
        [
            "in/ada.csv right",
            "in/ben/answer.txt wrong",
            "in/cy.png unreadable",
            "gone.jff unreadable"
        ]
    );
    assert_eq!(rows[1]["reason"], r#"it accepts "ab", but should reject it"#);
    assert!(cell(&rows[3], "reason").starts_with("cannot read the file: "), "{}", rows[3]);
    class().run(&["fa", "mark", "[ab]*a", "in/ada.csv", "--require", "complete,min"]).exits(0);
}

#[test]
fn an_explosive_file_stops_nothing() {
    let sandbox = class().with("in/a-first.txt", "[ab]*a[ab]{30}\n-> p q\n* q -\n");
    let run = sandbox.run(&[
        "fa",
        "mark",
        "[ab]*a",
        "in",
        "--format",
        "csv",
        "--limit",
        "dfa-work=100000",
    ]);
    run.exits(1)
        .prints("a-first.txt,unreadable,")
        .prints("`dfa-work` limit")
        .prints("ada.csv,right,\n");
}

#[test]
fn names_stay_text_in_a_spreadsheet() {
    let names = ["=1+1", "007", "a,b"];
    let sandbox = names.iter().fold(Sandbox::new(), |sandbox, name| sandbox.with(name, RIGHT));
    sandbox.run(&[&["fa", "mark", "[ab]*a", "-o", "marks.csv"], &names[..]].concat()).exits(0);
    assert_eq!(
        sandbox.read("marks.csv"),
        "file,verdict,reason\n'=1+1,right,\n'007,right,\n\"a,b\",right,\n"
    );
}

#[test]
fn the_reference_and_the_sheet_are_not_marked_and_no_submission_is_replaced() {
    let sandbox = Sandbox::new().with("in/ada.csv", RIGHT).with("in/key.csv", RIGHT);
    for _ in 0..2 {
        sandbox.run(&["fa", "mark", "@in/key.csv", "in", "-o", "in/marks.csv"]).exits(0);
        assert_eq!(sandbox.read("in/marks.csv").lines().count(), 2);
    }
    sandbox
        .run(&["fa", "mark", "@in/key.csv", "in", "-o", "in/ada.csv"])
        .exits(2)
        .says("will not overwrite");
    assert_eq!(sandbox.read("in/ada.csv"), RIGHT);
}

#[test]
fn a_teachers_slip_is_named() {
    class().run(&["fa", "mark", "(a+b)*a", "in"]).exits(1).says("would be right in the textbook's");
    class().run(&["fa", "mark", "--textbook", "Σ*a", "in"]).exits(1).says("Σ is taken to be {a}");
    class().run(&["fa", "mark", ".*a", "in"]).exits(1).says("all of Unicode");
    Sandbox::new()
        .with("in/.hidden", "")
        .run(&["fa", "mark", "a", "in"])
        .exits(2)
        .says("no file to mark");
}
