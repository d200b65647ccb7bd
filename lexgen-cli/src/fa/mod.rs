//! `lexgen fa`: the course toolkit.

mod answers;
mod flags;
mod mark;
mod operation;
mod session;
mod sheet;

use clap::{Args, Subcommand};

use crate::outcome::Outcome;
use crate::report::Reporter;
pub use flags::NotationFlags;
use flags::{Flags, OutputFlags};
use mark::Marking;
use operation::Name;
use session::Session;
pub use session::load;

const EXAMPLES: &str = "\
An operand is a pattern, or @FILE for an automaton: a transition table in text, CSV, Markdown or
LaTeX, a list of moves, equations, JSON, a graph for Graphviz, or a file of JFLAP's. @- is standard input.

Examples:
  lexgen fa convert '(a|b)*abb' --to min --steps
  lexgen fa convert @answer.jff --to regex --via arden --textbook
  lexgen fa match '(a|b)*abb' aabb --via derivative --steps
  lexgen fa equiv --textbook '(a+b)*abb' @answer.jff
  lexgen fa op intersect @even.txt @odd.txt --to min -o both.svg
  lexgen fa mark --textbook '(a+b)*abb' submissions --require dfa -o marks.csv";

/// Convert, compare and run patterns and finite automata, with the working shown
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Fa {
    #[command(subcommand)]
    verb: Verb,
    #[command(flatten)]
    flags: Flags,
}

#[derive(Args)]
struct One {
    /// A pattern, or @FILE for an automaton
    a: String,
}

#[derive(Args)]
struct Two {
    #[command(flatten)]
    first: One,
    /// Another pattern or @FILE
    b: String,
}

#[derive(Args)]
struct WithWord {
    #[command(flatten)]
    operand: One,
    /// The word; '' is the empty one, as is ε with --textbook
    word: String,
}

#[derive(Subcommand)]
enum Verb {
    /// Turn a pattern or an automaton into another form
    Convert {
        #[command(flatten)]
        operand: One,
        #[command(flatten)]
        output: OutputFlags,
    },
    /// Accept each word (status 0), or reject some (1)
    Match {
        #[command(flatten)]
        operand: One,
        /// The words; '' is the empty one, as is ε with --textbook
        #[arg(required = true, value_name = "WORD")]
        words: Vec<String>,
    },
    /// Say whether A and B have the same words (status 0), or show a shortest that differs (1)
    Equiv(Two),
    /// Say whether each word of A is in B (status 0), or show a shortest that is not (1)
    Subset(Two),
    /// Print facts about a language and its automaton, and its first words
    Info {
        #[command(flatten)]
        operand: One,
        /// How many words to list
        #[arg(long, value_name = "N", default_value_t = 10)]
        words: usize,
    },
    /// Apply a closure operation
    Op {
        /// The operation
        op: Name,
        #[command(flatten)]
        operand: One,
        /// The second operand, or for map and unmap a homomorphism such as a=01,b=ε
        b: Option<String>,
        #[command(flatten)]
        output: OutputFlags,
    },
    /// Print a smaller pattern for the same language
    Simplify(One),
    /// List the Myhill-Nerode classes, and a suffix that separates each two
    Classes(One),
    /// Split a word as the pumping lemma does (status 0), or say why it cannot be (1)
    Pump(WithWord),
    /// Mark files and folders of submissions: all are right (status 0), or some are not (1)
    Mark(Marking),
}

impl Fa {
    pub fn run(self, reporter: &Reporter) -> Outcome {
        let output = match &self.verb {
            Verb::Convert { output, .. } | Verb::Op { output, .. } => Some(output),
            _ => None,
        };
        let mut session = Session::new(&self.flags, output, reporter)?;
        let reply = match &self.verb {
            Verb::Convert { operand, output } => {
                let language = session.operand(&operand.a)?;
                session.converted(&language, output)
            }
            Verb::Op { op, operand, b, output } => {
                let language = op.apply(&mut session, &operand.a, b.as_deref())?;
                session.converted(&language, output)
            }
            Verb::Match { operand, words } => answers::matches(&mut session, &operand.a, words),
            Verb::Mark(marking) => marking.run(&mut session),
            Verb::Equiv(it) => answers::equiv(&mut session, &it.first.a, &it.b),
            Verb::Subset(it) => answers::subset(&mut session, &it.first.a, &it.b),
            Verb::Info { operand, words } => answers::info(&mut session, &operand.a, *words),
            Verb::Simplify(it) => answers::simplify(&mut session, &it.a),
            Verb::Classes(it) => answers::classes(&mut session, &it.a),
            Verb::Pump(it) => answers::pump(&mut session, &it.operand.a, &it.word),
        };
        session.finish(reply?)
    }
}
