//! The two derives, which share their readers.

/// Whose attributes are being read.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// `#[derive(Lexer)]`.
    #[default]
    Lexgen,
    /// `#[derive(Logos)]`.
    Logos,
}

impl Dialect {
    /// The attribute that holds the options of the whole enum.
    pub fn attribute(self) -> &'static str {
        match self {
            Self::Lexgen => "lexer",
            Self::Logos => "logos",
        }
    }

    /// What may follow the string of a rule.
    pub fn rule_options(self) -> &'static [&'static str] {
        match self {
            Self::Lexgen => {
                &["callback", "priority", "ignore", "state", "begin", "push", "pop", "skip"]
            }
            Self::Logos => &["callback", "priority", "ignore", "allow_greedy"],
        }
    }
}
