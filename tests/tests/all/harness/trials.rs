//! Holds scanners to the tokens that are wanted of them, many scanners to a program.
//!
//! Each input lies against a page that cannot be read, so a read outside it is a crash.

use std::process::Output;
use std::sync::Mutex;

use lexgen_core::{Backend, Options};

use super::shared_runtime::SharedRuntime;
use super::target::{Profile, runners};
use super::{Folder, Places, generate_with, load_with, with_directives};

const SCANNERS_PER_PROGRAM: usize = 120;
const END_OF_ANSWER: usize = u32::MAX as usize;

/// What an action gave, or 0 for an error; then its start and its end.
pub type Token = [usize; 3];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    Str,
    /// The spec itself says `%input bytes`.
    Bytes,
    Reader,
}

pub type Form = (Backend, Input);

pub struct Run {
    pub input: Vec<u8>,
    pub tokens: Vec<Token>,
}

/// A spec whose tokens are `u32`, and the forms in which to compile it.
pub struct Trial {
    pub name: String,
    pub spec: String,
    pub minimize: bool,
    pub forms: Vec<Form>,
    pub runs: Vec<Run>,
}

/// A token, and its line and column if they were asked for.
type Found = (Token, Option<(usize, usize)>);

impl Trial {
    fn options(&self) -> Options {
        Options::new().minimize(self.minimize)
    }

    fn difference(&self, run: &Run, found: &[Found], how: &str) -> Option<String> {
        let places = Places::new(&self.spec, &run.input);
        let wanted =
            |index| run.tokens.get(index).map(|token: &Token| (*token, places.at(token[1])));
        let differs = |index: &usize| match (wanted(*index), found.get(*index)) {
            (Some(wanted), Some(found)) => found.0 != wanted.0 || found.1.or(wanted.1) != wanted.1,
            _ => true,
        };
        let index = (0..found.len().max(run.tokens.len())).find(differs)?;
        let (wanted, found) = (wanted(index), found.get(index));
        let from = wanted.map_or(0, |wanted| wanted.0[1]);
        Some(format!(
            "{}\nwanted {wanted:?}\nfound  {found:?}\nat \"{:.80}\"",
            self.describe(run, how),
            run.input[from..].escape_ascii().to_string(),
        ))
    }

    fn describe(&self, run: &Run, how: &str) -> String {
        let input = run.input.escape_ascii().to_string();
        format!("{} ({how})\n{}\non \"{input:.1000}\"", self.name, self.spec)
    }
}

/// `token_of` gives the token of a rule, by its position from 1, or `None` if it has none.
pub fn hold_interpreter(trial: &Trial, token_of: impl Fn(usize) -> Option<usize>) {
    let compiled = load_with(&trial.options(), &trial.spec);
    let interpreter = compiled.interpreter().unwrap();
    for run in &trial.runs {
        let found = interpreter.scan_bytes(&run.input).unwrap().filter_map(|found| {
            let token = found.rule.map_or(Some(0), &token_of)?;
            Some(([token, found.span.start, found.span.end], Some((found.line, found.column))))
        });
        let found: Vec<_> = found.take(8 * run.input.len() + 1).collect();
        if let Some(difference) = trial.difference(run, &found, "interpreted") {
            panic!("{difference}");
        }
    }
}

/// Compiles each trial in each of its forms, and panics at any wrong token, line or column.
pub fn hold_scanners(profile: Profile, trials: impl Iterator<Item = Trial> + Send) {
    let (trials, failures) = (Mutex::new(trials), Mutex::new(Vec::new()));
    let batch = || {
        let (mut trials, mut batch, mut scanners) = (trials.lock().unwrap(), Vec::new(), 0);
        while let Some(trial) = (scanners < SCANNERS_PER_PROGRAM).then(|| trials.next()).flatten() {
            scanners += trial.forms.len();
            batch.push(trial);
        }
        Some(batch).filter(|batch| !batch.is_empty())
    };
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some(batch) = batch() {
                    let found = failures_of(profile, &batch);
                    failures.lock().unwrap().extend(found);
                }
            });
        }
    });
    let mut failures = failures.into_inner().unwrap();
    let count = failures.len();
    failures.sort_by_key(String::len);
    failures.truncate(3);
    assert!(count == 0, "{count} scanners are wrong. The shortest:\n\n{}", failures.join("\n\n"));
}

fn build(profile: Profile, scanners: &[(&Trial, Form)]) -> Folder {
    let (folder, mut runtime) = (Folder::new(), SharedRuntime::default());
    let (mut modules, mut list) = (String::new(), String::new());
    for (index, (trial, (backend, input))) in scanners.iter().enumerate() {
        let spec = match input {
            Input::Reader => with_directives(&trial.spec, "%input reader")
                .replace("%input bytes", "%input reader bytes"),
            Input::Str | Input::Bytes => trial.spec.clone(),
        };
        let module = format!("scanner_{index}");
        let source = generate_with(&trial.options().backend(*backend), &spec);
        folder.write(&format!("{module}.rs"), runtime.share(&module, &source));
        modules += &format!("mod {module}; // {}\n", trial.name);
        list += &format!("scanner!({input:?}, {module}),\n");
    }
    folder.write("scanners.rs", format!("{modules}const SCANNERS: &[Scanner] = &[\n{list}];\n"));
    folder.write("trace.rs", include_str!("../../../programs/trace.rs"));
    folder.write("guard.rs", include_str!("../../../programs/guard.rs"));
    folder.write("wasm_host.rs", include_str!("../../../programs/wasm_host.rs"));
    let (rustc, flags) = profile.rustc();
    folder.tool(
        &rustc,
        &format!("{flags} --edition 2024 --cap-lints allow -C codegen-units=1 trace.rs -o trace"),
    );
    folder
}

/// A reader gives this many bytes at a time. Input in memory ends at an unreadable page if the
/// number is even, and starts at one if it is odd.
fn deliveries(input: Input, run: usize) -> [usize; 2] {
    [if input == Input::Reader { [2, 4, 18, 34, 50, 1 << 20][run % 6] } else { 0 }, 1]
}

/// The first failure of each scanner.
fn failures_of(profile: Profile, trials: &[Trial]) -> Vec<String> {
    let scanners =
        trials.iter().flat_map(|trial| trial.forms.iter().map(move |&form| (trial, form)));
    let scanners: Vec<_> = scanners.collect();
    let (mut asked, mut requests) = (Vec::new(), Vec::new());
    for (scanner, &(trial, form)) in scanners.iter().enumerate() {
        for (index, run) in trial.runs.iter().enumerate() {
            let locate_every = [[1, 1], [1, 7], [150, 1], [40, 1]][index % 4];
            for (delivery, every) in deliveries(form.1, index).into_iter().zip(locate_every) {
                let header = [scanner, delivery, every, run.input.len()];
                requests.extend(header.iter().flat_map(|&number| (number as u32).to_le_bytes()));
                requests.extend(&run.input);
                asked.push((scanner, run, delivery));
            }
        }
    }
    let folder = build(profile, &scanners);
    let failures = runners().into_iter().flat_map(|runner| {
        let failures =
            wrong_answers(&scanners, &asked, &folder.run_by(&runner, "trace", &[], &requests));
        failures.into_iter().map(move |failure| format!("{profile:?} {runner}: {failure}"))
    });
    failures.collect()
}

/// `asked` has each request's scanner, run and delivery.
fn wrong_answers(
    scanners: &[(&Trial, Form)],
    asked: &[(usize, &Run, usize)],
    output: &Output,
) -> Vec<String> {
    let numbers =
        output.stdout.as_chunks().0.iter().map(|bytes| u32::from_le_bytes(*bytes) as usize);
    let numbers: Vec<_> = numbers.collect();
    let mut answers = numbers.split_inclusive(|&number| number == END_OF_ANSWER);
    let (mut failures, mut failed) = (Vec::new(), None);
    for &(scanner, run, delivery) in asked {
        let (trial, form) = scanners[scanner];
        let how = format!("{form:?}, delivery {delivery}");
        let Some([answer @ .., END_OF_ANSWER]) = answers.next() else {
            let stderr = String::from_utf8_lossy(&output.stderr);
            failures.push(format!(
                "{}\n{}: {stderr:.500}",
                trial.describe(run, &how),
                output.status
            ));
            break;
        };
        let found = answer.as_chunks().0.iter().map(|&[token, start, end, line, column]| {
            ([token, start, end], (line != 0).then_some((line, column)))
        });
        if failed != Some(scanner)
            && let Some(failure) = trial.difference(run, &found.collect::<Vec<_>>(), &how)
        {
            failures.push(failure);
            failed = Some(scanner);
        }
    }
    failures
}
