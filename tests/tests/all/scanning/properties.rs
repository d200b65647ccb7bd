//! Random lexers give the slow matcher's tokens. `LEXGEN_SEEDS` chooses which lexers.

use fastrand::Rng;

use crate::harness::{self, BACKENDS, Input, Run, Trial};
use crate::model::{self, Audience, Lexer};

#[derive(Clone, Copy, Debug)]
enum Family {
    Wild,
    Realistic,
    Large,
}

impl Family {
    fn trial(self, seed: u64, audience: Audience) -> (Lexer, Trial) {
        let rng = &mut Rng::with_seed(seed);
        let (lexer, count, len) = match self {
            Self::Wild => (model::wild(rng), 12, 80),
            Self::Large => (model::large(rng), 4, 600),
            Self::Realistic => (model::realistic(rng), 10, 600),
        };
        let runs = model::inputs(rng, &lexer, count, len)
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

    fn hold_scanners(self, count: u64) {
        harness::hold_scanners(
            harness::seeds(count).map(|seed| self.trial(seed, Audience::Scanner).1),
        );
    }
}

#[test]
fn wild_lexers_interpreted() {
    Family::Wild.hold_interpreter(60);
}

#[test]
fn wild_lexers_compiled() {
    Family::Wild.hold_scanners(10);
}

#[test]
fn realistic_lexers_interpreted() {
    Family::Realistic.hold_interpreter(5);
}

#[test]
fn realistic_lexers_compiled() {
    Family::Realistic.hold_scanners(5);
}

#[test]
fn large_lexers_compiled() {
    Family::Large.hold_scanners(1);
}
