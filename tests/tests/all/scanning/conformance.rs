//! The cases in `data/cases.jsonl`, whose tokens are JFlex's.

use lexgen_core::Backend;
use serde_json::Value;

use crate::harness::{self, Input, Run, Trial};

const FORMS: [(Backend, Input); 4] = [
    (Backend::Fast, Input::Str),
    (Backend::Safe, Input::Str),
    (Backend::Table, Input::Str),
    (Backend::Fast, Input::Reader),
];

struct Case {
    trial: Trial,
    /// What each rule returns, where that is not its position.
    returns: Option<Vec<usize>>,
}

impl Case {
    fn read(line: &str) -> Self {
        let case: Value = serde_json::from_str(line).unwrap();
        let text = |value: &Value| value.as_str().unwrap().to_owned();
        let run = |run: &Value| Run {
            input: text(&run["input"]).into(),
            tokens: serde_json::from_value(run["tokens"].clone()).unwrap(),
        };
        let runs = case["runs"].as_array().unwrap().iter().map(run).collect();
        let forms = Vec::new();
        let trial = Trial {
            name: text(&case["name"]),
            spec: text(&case["spec"]),
            minimize: true,
            forms,
            runs,
        };
        Self { trial, returns: serde_json::from_value(case["returns"].clone()).unwrap() }
    }

    fn token_of(&self, rule: usize) -> usize {
        self.returns.as_ref().map_or(rule, |returns| returns[rule - 1])
    }

    /// Adds inputs that are long enough for the fast paths, with the interpreter's tokens.
    fn lengthened(mut self) -> Trial {
        let compiled = harness::load(&self.trial.spec, Backend::Table);
        let interpreter = compiled.interpreter().unwrap();
        let inputs =
            self.trial.runs.iter().map(|run| String::from_utf8(run.input.clone()).unwrap());
        let inputs: Vec<_> = inputs.filter(|input| !input.is_empty()).collect();
        let repeated = |input: &String| input.repeat(2 + 60 / input.len());
        let stretched = |input: &String| input.chars().flat_map(|c| [c; 19]).take(400).collect();
        let longer = inputs.iter().map(repeated).chain(inputs.iter().map(stretched));
        for input in longer.chain([" ", "\n"].map(|blank| repeated(&(inputs.join(blank) + blank))))
        {
            let tokens = interpreter.scan(&input).map(|found| {
                [found.rule.map_or(0, |rule| self.token_of(rule)), found.span.start, found.span.end]
            });
            let tokens = tokens.collect();
            self.trial.runs.push(Run { input: input.into(), tokens });
        }
        self.trial
    }
}

fn cases() -> impl Iterator<Item = Case> {
    include_str!("../../../data/cases.jsonl").lines().map(Case::read)
}

#[test]
fn the_interpreter_passes() {
    for case in cases() {
        harness::hold_interpreter(&case.trial, |rule| Some(case.token_of(rule)));
    }
}

/// Each case, in the forms that lie these many `turns` after its own.
fn hold_scanners(turns: std::ops::Range<usize>) {
    harness::hold_scanners(
        harness::Profile::Debug,
        cases().enumerate().map(|(index, case)| {
            let forms = turns.clone().map(|turn| FORMS[(index + turn) % FORMS.len()]).collect();
            Trial { forms, ..case.lengthened() }
        }),
    );
}

#[test]
fn each_case_passes_in_one_form() {
    hold_scanners(0..1);
}

#[test]
#[ignore = "compiles 600 scanners: `.ci/run` runs it"]
fn each_case_passes_in_the_other_forms() {
    hold_scanners(1..FORMS.len());
}
