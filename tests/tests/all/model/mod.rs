//! Random lexers, and a slow, obvious matcher for them. The matcher does not call the core.

mod inputs;
mod language;
mod large;
mod lexer;
mod matcher;
mod paths;
mod pattern;
mod realistic;
mod subject;
mod wild;

pub use inputs::inputs;
pub use language::language;
pub use large::large;
pub use lexer::Lexer;
pub use matcher::Audience;
pub use paths::along_paths;
pub use realistic::realistic;
pub use wild::wild;

fn pick<T: Clone>(rng: &mut fastrand::Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())].clone()
}

fn one_in(rng: &mut fastrand::Rng, count: u32) -> bool {
    rng.u32(..count) == 0
}
