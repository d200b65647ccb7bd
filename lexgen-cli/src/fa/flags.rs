//! The flags of `lexgen fa`.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use lexgen_core::Limit;
use lexgen_core::fa::{Format, Method, Notation, Target, Toolkit};

use crate::outcome::Failure;
use crate::spec_args;

const VIA: &str = "\
The method for a job on the way; repeat it for other jobs. The first of each is the default
  pattern to automaton: thompson, thompson-linked, side-by-side, glushkov, brzozowski, rewrite, direct
  removing ε-moves:     closure, saturation
  minimising:           hopcroft, moore, table-filling
  automaton to pattern: elimination, kleene, arden
  matching:             nfa, path, dfa, derivative, split, continuation";

/// How patterns, files and words are read. `lexgen explain` takes these too.
#[derive(Args)]
pub struct NotationFlags {
    /// Read and print patterns as lecture notes do: + for union, ε, ∅
    #[arg(long, global = true)]
    pub textbook: bool,
    /// Fix the alphabet, as in --alphabet ab [default: the letters that the operands mention]
    #[arg(long, global = true, value_name = "LETTERS", allow_hyphen_values = true)]
    alphabet: Option<String>,
    /// Fix an alphabet of symbols with longer names, as in --symbols 50,100; words then have blanks
    #[arg(
        long,
        global = true,
        value_name = "NAMES",
        value_delimiter = ',',
        conflicts_with = "alphabet",
        allow_hyphen_values = true
    )]
    pub symbols: Vec<String>,
}

impl NotationFlags {
    pub fn toolkit(&self) -> Result<Toolkit, Failure> {
        let notation = if self.textbook { Notation::Textbook } else { Notation::Spec };
        let toolkit = Toolkit::new().notation(notation);
        if self.symbols.iter().any(|name| name.trim().is_empty()) {
            return Err(Failure::usage("`--symbols` has an empty name"));
        }
        Ok(match &self.alphabet {
            Some(letters) => toolkit.alphabet(letters),
            None if self.symbols.is_empty() => toolkit,
            None => toolkit.symbols(&self.symbols),
        })
    }

    /// Whether any of these flags was given.
    pub fn are_given(&self) -> bool {
        self.textbook || self.alphabet.is_some() || !self.symbols.is_empty()
    }

    /// Whether `--alphabet` looks like `a,b`, whose comma is a letter too.
    pub fn has_alphabet_with_commas(&self) -> bool {
        let is_list = |text: &String| {
            text.contains(',')
                && text.trim_matches(['{', '}']).split(',').all(|it| it.trim().chars().count() == 1)
        };
        self.alphabet.as_ref().is_some_and(is_list)
    }
}

/// What every verb takes.
#[derive(Args)]
pub struct Flags {
    #[command(flatten)]
    pub notation: NotationFlags,
    /// The file to write, or - for standard output; its extension gives the default of --format
    #[arg(short, long, global = true, value_name = "FILE", default_value = "-", id = "file")]
    pub output: PathBuf,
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
    /// With --to regex, the states to eliminate first, as in --order q2,q1
    #[arg(long, value_name = "STATES")]
    pub order: Option<String>,
}

impl Flags {
    /// The extension of the output file, in lower case.
    pub fn extension(&self) -> Option<String> {
        Some(self.output.extension()?.to_str()?.to_lowercase())
    }

    pub fn toolkit(&self, output: Option<&OutputFlags>) -> Result<Toolkit, Failure> {
        let mut toolkit = self.notation.toolkit()?.steps(self.steps);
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
                .rename(it.rename)
                .order(it.order.iter().flat_map(|list| state_names(list))),
            None => toolkit,
        })
    }
}

/// The names in a list. A comma in a name such as `{q0,q1}` parts nothing.
fn state_names(list: &str) -> Vec<&str> {
    let mut depth = 0;
    let names = list.split(|c| {
        depth += i32::from("{([".contains(c)) - i32::from("})]".contains(c));
        c == ',' && depth == 0
    });
    names.map(str::trim).filter(|name| !name.is_empty()).collect()
}

pub fn one_of<T: Copy + Send + Sync + 'static>(
    all: &[T],
    name: fn(T) -> &'static str,
    from_name: fn(&str) -> Option<T>,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|&value| name(value)))
        .try_map(move |text| from_name(&text).ok_or("there is no such value"))
}
