//! What every reader ends in.

use crate::automata::regex::RuleSet;
use crate::base::diagnostic::{Diagnostic, Sources, WarningFilter};
use crate::base::host::HostCode;
use crate::base::settings::Settings;

/// A scanner's rules, with what the later stages need beside them.
pub(crate) struct Parsed {
    /// Usable only if `found` holds no error.
    pub rules: RuleSet,
    pub settings: Settings,
    /// Empty for a derive, whose Rust is tokens and not text.
    pub host: HostCode,
    /// The warnings that the text itself asks to silence.
    pub warnings: WarningFilter,
    pub sources: Sources,
    pub found: Vec<Diagnostic>,
}
