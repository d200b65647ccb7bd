//! The flags of `lexgen fa`.

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use lexgen_core::Limit;
use lexgen_core::fa::{Format, Method, Notation, Target, Toolkit};

use crate::outcome::Failure;
use crate::spec_args;

const VIA: &str = "\
The method for a job on the way; repeat it for other jobs. The first of each is the default
  pattern to automaton: thompson, glushkov, brzozowski, rewrite, direct
  minimising:           hopcroft, moore
  automaton to pattern: elimination, kleene, arden
  matching:             nfa, dfa, derivative, split, continuation";

/// What every verb takes.
#[derive(Args)]
pub struct Flags {
    /// Read and print patterns as lecture notes do: + for union, ε, ∅
    #[arg(long, global = true)]
    pub textbook: bool,
    /// Fix the alphabet, as in --alphabet ab [default: the letters that the operands mention]
    #[arg(long, global = true, value_name = "LETTERS", allow_hyphen_values = true)]
    alphabet: Option<String>,
    /// Show the working
    #[arg(long, global = true)]
    steps: bool,
    #[arg(long, global = true, value_name = "METHOD", help = VIA, hide_possible_values = true)]
    #[arg(value_delimiter = ',', value_parser = one_of(Method::ALL, Method::name, Method::from_name))]
    pub via: Vec<Method>,
    /// The steps after which split and continuation give up [default: 10000000]
    #[arg(long, global = true, value_name = "N")]
    max_steps: Option<usize>,
    /// Set a limit, such as dfa-states=2000000
    #[arg(long = "limit", global = true, value_name = "NAME=N", value_parser = spec_args::limit)]
    limits: Vec<(Limit, usize)>,
}

/// What the verbs that give an automaton or a pattern take.
#[derive(Args)]
pub struct OutputFlags {
    /// What to make; enfa is any automaton, as it was read or built
    #[arg(long, value_name = "FORM", default_value = "enfa")]
    #[arg(value_parser = one_of(Target::ALL, Target::name, Target::from_name))]
    pub to: Target,
    /// How to write an automaton [default: table]
    #[arg(long, value_parser = one_of(Format::ALL, Format::name, Format::from_name))]
    pub format: Option<Format>,
    /// Give each state a move on each letter, with a dead state if need be
    #[arg(long)]
    complete: bool,
    /// Also build, and keep, the states that no word reaches
    #[arg(long)]
    keep_unreachable: bool,
    /// Call the states q0, q1 and so on
    #[arg(long)]
    rename: bool,
}

impl Flags {
    pub fn toolkit(&self, output: Option<&OutputFlags>) -> Result<Toolkit, Failure> {
        let notation = if self.textbook { Notation::Textbook } else { Notation::Spec };
        let mut toolkit = Toolkit::new().notation(notation).steps(self.steps);
        for &method in &self.via {
            if let Some(rival) =
                self.via.iter().find(|it| it.job() == method.job() && **it != method)
            {
                let (a, b) = (method.name(), rival.name());
                return Err(Failure::usage(&format!(
                    "`--via {a}` and `--via {b}` do the same job"
                )));
            }
            toolkit = toolkit.via(method);
        }
        if let Some(letters) = &self.alphabet {
            toolkit = toolkit.alphabet(letters);
        }
        if let Some(steps) = self.max_steps {
            toolkit = toolkit.max_steps(steps);
        }
        for &(limit, value) in &self.limits {
            toolkit = toolkit.limit(limit, value);
        }
        Ok(match output {
            Some(OutputFlags { to: Target::Pattern, format: Some(_), .. }) => {
                return Err(Failure::usage(
                    "`--format` is for automata, and `--to regex` gives a pattern",
                ));
            }
            Some(it) => toolkit
                .complete(it.complete)
                .keep_unreachable(it.keep_unreachable)
                .rename(it.rename),
            None => toolkit,
        })
    }
}

fn one_of<T: Copy + Send + Sync + 'static>(
    all: &[T],
    name: fn(T) -> &'static str,
    from_name: fn(&str) -> Option<T>,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|&value| name(value)))
        .try_map(move |text| from_name(&text).ok_or("there is no such value"))
}
