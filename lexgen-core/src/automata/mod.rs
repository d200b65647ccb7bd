//! From a rule set to its minimal DFA. Each module imports only from those above it.

pub(crate) mod regex;

pub(crate) mod alphabet;

pub(crate) mod spelling;

pub(crate) mod nfa;

pub(crate) mod dfa;

pub(crate) mod minimize;

pub(crate) mod analysis;
