//! Stage 7: what the automata show about the rules.
