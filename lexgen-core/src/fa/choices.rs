//! What a caller chooses among.

/// An enum whose values have names on the command line.
macro_rules! named {
    ($(#[$meta:meta])* $type:ident { $($(#[$doc:meta])* $value:ident = $name:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $type { $($(#[$doc])* $value,)* }

        impl $type {
            /// Every value.
            pub const ALL: &[Self] = &[$(Self::$value),*];

            /// Its name on the command line.
            pub fn name(self) -> &'static str {
                match self { $(Self::$value => $name,)* }
            }

            /// The value that [`name`](Self::name) calls `name`.
            pub fn from_name(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|value| value.name() == name)
            }
        }
    };
}

/// How patterns are read and printed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// As in a spec: `(a|b)*c+`.
    #[default]
    Spec,
    /// As in lecture notes: `(a+b)*cc*`, with `ε` and `∅`.
    Textbook,
}

named! {
    /// What a conversion gives.
    Target {
        /// Any automaton: a file's own, or the one that a pattern's construction gives.
        EpsilonNfa = "enfa",
        /// An automaton with no ε-moves.
        Nfa = "nfa",
        /// A deterministic automaton.
        Dfa = "dfa",
        /// The deterministic automaton with the fewest states.
        MinimalDfa = "min",
        /// A pattern.
        Pattern = "regex",
    }
}

named! {
    /// How an automaton is written. All but `Svg`, `Tikz` and `Rust` can be read again.
    Format {
        /// A transition table.
        Table = "table",
        /// JSON.
        Json = "json",
        /// Input for Graphviz.
        Dot = "dot",
        /// A picture.
        Svg = "svg",
        /// A file for JFLAP 6 and 7.
        Jff = "jff",
        /// A picture for LaTeX.
        Tikz = "tikz",
        /// A Rust function that recognises the language.
        Rust = "rust",
        /// A transition table for a spreadsheet.
        Csv = "csv",
        /// A transition table in Markdown.
        Markdown = "markdown",
        /// A transition table as LaTeX's `tabular`.
        Latex = "latex",
    }
}

named! {
    /// An algorithm for a [`Job`].
    Method {
        /// An ε-NFA, with a fragment for each operator. The default.
        Thompson = "thompson",
        /// An NFA whose states are the positions of the pattern's letters.
        Glushkov = "glushkov",
        /// A DFA whose states are the pattern's derivatives.
        Brzozowski = "brzozowski",
        /// An ε-NFA, by splitting edges that patterns label.
        Rewrite = "rewrite",
        /// A DFA, from the DFAs of the pattern's parts.
        Direct = "direct",
        /// Splitting blocks by a worklist. The default.
        Hopcroft = "hopcroft",
        /// Rounds of k-equivalence.
        Moore = "moore",
        /// Eliminating one state after another. The default.
        Elimination = "elimination",
        /// The r(k,i,j) table.
        Kleene = "kleene",
        /// Solving the states' equations.
        Arden = "arden",
        /// The configurations of a DFA.
        Dfa = "dfa",
        /// The sets of states of an NFA. The default.
        Nfa = "nfa",
        /// The pattern's derivative by each letter in turn.
        Derivative = "derivative",
        /// Backtracking over the word's splits.
        Split = "split",
        /// Backtracking over a list of patterns still to match.
        Continuation = "continuation",
        /// Thompson's ε-NFA, with an ε-move between the parts of a concatenation.
        ThompsonLinked = "thompson-linked",
        /// An ε-NFA with several initial states, in which a union is its parts side by side.
        SideBySide = "side-by-side",
        /// Giving each state the moves of its ε-closure. The default.
        Closure = "closure",
        /// One pass over a worklist of transitions.
        Saturation = "saturation",
        /// Marking the pairs of states that a word tells apart.
        TableFilling = "table-filling",
        /// One accepting run of an NFA.
        Path = "path",
    }
}

named! {
    /// What an exercise asks of an automaton, besides its language.
    Requirement {
        /// A DFA: one initial state, one letter on each edge, and no choice of moves.
        Dfa = "dfa",
        /// A DFA in which each state has a move on each letter.
        Complete = "complete",
        /// A DFA with the fewest states. It may have a dead state if it is complete.
        Minimal = "min",
    }
}

named! {
    /// What marking makes of a submission.
    Verdict {
        /// It has the reference's language, and meets the requirements.
        Right = "right",
        /// It has another language, or breaks a requirement.
        Wrong = "wrong",
        /// It holds no automaton that can be read, or checking it passes a limit.
        Unreadable = "unreadable",
    }
}

/// A task that several [`Method`]s can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Job {
    /// From a pattern to an automaton.
    ToAutomaton,
    /// From a DFA to the minimal one.
    Minimize,
    /// From an automaton to a pattern.
    ToPattern,
    /// Whether a word is in a language.
    Match,
    /// From an ε-NFA to an NFA.
    RemoveEpsilons,
}

impl Method {
    /// The job that it does.
    pub fn job(self) -> Job {
        match self {
            Self::Thompson
            | Self::Glushkov
            | Self::Brzozowski
            | Self::Rewrite
            | Self::Direct
            | Self::ThompsonLinked
            | Self::SideBySide => Job::ToAutomaton,
            Self::Closure | Self::Saturation => Job::RemoveEpsilons,
            Self::Hopcroft | Self::Moore | Self::TableFilling => Job::Minimize,
            Self::Elimination | Self::Kleene | Self::Arden => Job::ToPattern,
            Self::Dfa
            | Self::Nfa
            | Self::Derivative
            | Self::Split
            | Self::Continuation
            | Self::Path => Job::Match,
        }
    }
}
