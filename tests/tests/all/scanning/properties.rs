//! Random lexers give the slow matcher's tokens. `LEXGEN_SEEDS` chooses which lexers.

use fastrand::Rng;
use lexgen_core::Backend;

use crate::harness::{self, BACKENDS, Input, Profile, Run, Trial};
use crate::model::{self, Audience, Lexer};

#[derive(Clone, Copy, Debug)]
enum Family {
    Wild,
    Realistic,
    Language,
    Large,
}

impl Family {
    fn trial(self, seed: u64, audience: Audience) -> (Lexer, Trial) {
        let rng = &mut Rng::with_seed(seed);
        let (lexer, count, len) = match self {
            Self::Wild => (model::wild(rng), 12, 80),
            Self::Large => (model::large(rng), 4, 600),
            Self::Realistic => (model::realistic(rng), 10, 600),
            Self::Language => (model::language(rng), 6, 600),
        };
        let mut texts = model::inputs(rng, &lexer, count, len);
        if matches!(self, Self::Realistic | Self::Language) && audience == Audience::Scanner {
            texts.extend(model::along_paths(rng, &lexer, 8));
        }
        let runs = texts
            .into_iter()
            .map(|text| Run { input: lexer.encode(&text), tokens: lexer.tokens(&text, audience) });
        let in_memory = if lexer.bytes { Input::Bytes } else { Input::Str };
        let mut forms = BACKENDS.map(|backend| (backend, in_memory)).to_vec();
        forms.push((BACKENDS[seed as usize % 3], Input::Reader));
        let name = format!("{self:?} lexer, LEXGEN_SEEDS={seed}..{}", seed + 1);
        let trial = Trial {
            name,
            spec: lexer.spec(),
            minimize: seed % 4 != 3,
            forms,
            runs: runs.collect(),
        };
        (lexer, trial)
    }

    fn hold_interpreter(self, count: u64) {
        for seed in harness::seeds(count) {
            let (lexer, trial) = self.trial(seed, Audience::Interpreter);
            harness::hold_interpreter(&trial, |rule| lexer.rules[rule - 1].action.token);
        }
    }

    /// `forms` says how many forms of each lexer to compile. The first is `fast`.
    fn trials(self, count: u64, forms: usize) -> impl Iterator<Item = Trial> {
        harness::seeds(count).map(move |seed| {
            let mut trial = self.trial(seed, Audience::Scanner).1;
            trial.forms.truncate(forms);
            trial
        })
    }
}

const ALL_FORMS: usize = usize::MAX;

#[test]
fn wild_lexers_interpreted() {
    Family::Wild.hold_interpreter(60);
}

#[test]
fn wild_lexers_compiled() {
    harness::hold_scanners(Profile::Debug, Family::Wild.trials(10, ALL_FORMS));
}

#[test]
fn realistic_lexers_interpreted() {
    Family::Realistic.hold_interpreter(5);
}

#[test]
fn realistic_lexers_compiled() {
    let trials = Family::Realistic.trials(5, ALL_FORMS).chain(Family::Language.trials(3, 1));
    harness::hold_scanners(Profile::Checked, trials);
}

#[test]
fn large_lexers_compiled() {
    harness::hold_scanners(Profile::Checked, Family::Large.trials(1, ALL_FORMS));
}

#[test]
#[ignore = "compiles 130 scanners with optimisation: `.ci/run` runs it"]
fn many_lexers_compiled_for_release() {
    let trials = Family::Language.trials(50, 1).chain(Family::Realistic.trials(20, ALL_FORMS));
    harness::hold_scanners(Profile::Release, trials);
}

#[test]
#[ignore = "`.ci/vectors` runs it for each instruction set"]
fn vectors_compiled() {
    let trials = Family::Language.trials(6, 1).chain(Family::Realistic.trials(4, 1));
    harness::hold_scanners(Profile::Release, trials.chain(super::bounds::trials(&[Backend::Fast])));
}
