//! Bounds on the work that one spec may ask for.

use crate::base::diagnostic::Diagnostic;

/// A bound that stops a runaway spec. Raise one with [`Options::limit`](crate::Options::limit),
/// the `%limit` directive or the `--limit` flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// Bytes in the spec and the files that it includes.
    SpecSize,
    /// Depth of groups, operators and macro uses in a pattern, and of brackets in Rust code.
    Nesting,
    /// Characters and operators in one rule with its macros and counts written out, and in the
    /// whole spec as it stands.
    PatternSize,
    /// States and edges of the NFA.
    NfaSize,
    /// States of the DFA before it is minimised.
    DfaStates,
    /// Bytes that the subset construction holds.
    DfaMemory,
    /// Steps of the subset construction.
    DfaWork,
    /// Files open at once through `%include`.
    IncludeDepth,
}

impl Limit {
    /// Every limit.
    pub const ALL: &[Limit] = &[
        Self::SpecSize,
        Self::Nesting,
        Self::PatternSize,
        Self::NfaSize,
        Self::DfaStates,
        Self::DfaMemory,
        Self::DfaWork,
        Self::IncludeDepth,
    ];

    /// The name, the default, and what is counted.
    fn facts(self) -> (&'static str, usize, &'static str) {
        match self {
            Self::SpecSize => ("spec-size", 8 << 20, "bytes of spec"),
            // WebAssembly cannot start a thread with a deeper stack.
            Self::Nesting if cfg!(target_family = "wasm") => ("nesting", 32, "levels of nesting"),
            Self::Nesting => ("nesting", 256, "levels of nesting"),
            Self::PatternSize => ("pattern-size", 2_000_000, "characters and operators"),
            Self::NfaSize => ("nfa-size", 8_000_000, "NFA states and edges"),
            Self::DfaStates => ("dfa-states", 1_000_000, "DFA states"),
            Self::DfaMemory => ("dfa-memory", 400 << 20, "bytes of memory for the DFA"),
            Self::DfaWork => ("dfa-work", 250_000_000, "steps to build the DFA"),
            Self::IncludeDepth => ("include-depth", 32, "levels of `%include`"),
        }
    }

    /// Its name in the directive and the flag, such as `dfa-states`.
    pub fn name(self) -> &'static str {
        self.facts().0
    }

    /// The limit that [`name`](Self::name) calls `name`.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|limit| limit.name() == name)
    }

    /// Its value where nothing sets it.
    pub fn default_value(self) -> usize {
        self.facts().1
    }
}

/// The limits that were set; the rest have their defaults.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Limits([Option<usize>; Limit::ALL.len()]);

impl Limits {
    pub fn get(&self, limit: Limit) -> usize {
        self.0[limit as usize].unwrap_or(limit.default_value())
    }

    /// Values stay below 2^31, so that states fit in a `u32`; memory and work are not states.
    pub fn set(&mut self, limit: Limit, value: usize) {
        let unbounded = matches!(limit, Limit::DfaMemory | Limit::DfaWork);
        self.0[limit as usize] = Some(if unbounded { value } else { value.min(i32::MAX as usize) });
    }

    /// These limits, with `fallback`'s where they set none.
    pub fn or(&self, fallback: &Limits) -> Limits {
        Limits(std::array::from_fn(|i| self.0[i].or(fallback.0[i])))
    }

    pub fn check(&self, limit: Limit, used: usize) -> Result<(), Exceeded> {
        let value = self.get(limit);
        if used > value { Err(Exceeded { limit, value }) } else { Ok(()) }
    }
}

/// A limit that was passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Exceeded {
    pub limit: Limit,
    pub value: usize,
}

impl Exceeded {
    /// The refusal, where `subject` is what asked for too much: "this rule".
    pub fn diagnostic(self, subject: &str) -> Diagnostic {
        let (name, _, unit) = self.limit.facts();
        let (value, more) = (self.value, self.value.saturating_mul(2).max(1));
        Diagnostic::error(
            "limit-exceeded",
            format!("{subject} needs more than {value} {unit}, the `{name}` limit"),
        )
        .help(format!(
            "if that is meant, raise it: `%limit {name} {more}` or `--limit {name}={more}`"
        ))
    }
}
