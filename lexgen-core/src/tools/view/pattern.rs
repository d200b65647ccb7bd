//! One pattern in place of a spec.

use crate::automata::regex::{INITIAL_STATE, LexicalState};
use crate::base::diagnostic::{Sources, Span};
use crate::base::ids::ActionId;
use crate::syntax::spec::{self, Spec};
use crate::{Compiled, Error, Options, pipeline};

/// What diagnostics call a pattern that stands alone.
pub(super) const PATTERN_FILE: &str = "<pattern>";

impl Options {
    /// Builds the automata of a scanner whose only rule is `pattern`, with an empty action.
    ///
    /// # Errors
    /// If the pattern is wrong, or it passes a [`Limit`](crate::Limit).
    pub fn load_pattern(&self, pattern: &str) -> Result<Compiled, Error> {
        pipeline::with_stack(&self.limits, || build(self, pattern))?
    }
}

fn build(options: &Options, text: &str) -> Result<Compiled, Error> {
    let mut sources = Sources::default();
    let file = sources.add(PATTERN_FILE.into(), None, text.into());
    let (pattern, found) = spec::parse_pattern(&mut sources, file, options.limits);
    let action = Span { file: sources.add("<action>".into(), None, "{}".into()), start: 0, end: 2 };
    let span = Span { file, start: 0, end: text.len() };
    let mut spec = Spec {
        states: vec![LexicalState { name: INITIAL_STATE.into(), exclusive: false, span: None }],
        rules: vec![spec::Rule { span, states: Vec::new(), pattern, action: ActionId::new(0) }],
        ..Spec::default()
    };
    spec.host.actions.push(action);
    // One pattern is not meant to match everything.
    spec.warnings.set("unmatched-input", false);
    pipeline::build(spec, sources, found, options.limits, options)
}
