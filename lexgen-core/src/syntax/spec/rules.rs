//! The third section: state lists, state groups and rules.

use super::Rule;
use super::braces::{Braced, braced};
use super::cursor::is_blank;
use super::parser::{Fallible, Parser};
use super::pattern::Enclosure;
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::Limit;

/// An open `<STATES> {`.
struct Group {
    opener: Span,
    /// Its own states and those of the groups around it.
    states: Vec<usize>,
}

impl Parser<'_> {
    pub(super) fn rules(&mut self) {
        let mut groups = Vec::new();
        let mut memberships = 0;
        while self.next_item() {
            if let Err(error) = self.rules_item(&mut groups, &mut memberships) {
                self.report(error);
                self.skip_faulty_line();
            }
        }
        if self.stopped || self.diagnostics.iter().any(Diagnostic::is_error) {
            return;
        }
        if let Some(group) = groups.last() {
            let error = Diagnostic::error("unclosed-group", "this group of rules is never closed");
            self.report(
                error.label(group.opener, "opened here").help("add `}` after its last rule"),
            );
        }
        match self.spec.rules.last() {
            None => self.report(
                Diagnostic::error("no-rules", "the spec has no rules").at(self.cursor.here()),
            ),
            Some(last) if last.action == self.spec.host.actions.next_id() => {
                let error = Diagnostic::error(
                    "missing-action",
                    "the last rule has no next rule to share an action with",
                );
                self.report(error.at(last.span).help("replace the `|` with `{ ... }`"));
            }
            Some(_) => {}
        }
    }

    /// `memberships` counts the pairs of a rule and a state, each of which is an edge of the NFA.
    fn rules_item(&mut self, groups: &mut Vec<Group>, memberships: &mut usize) -> Fallible<()> {
        if self
            .cursor
            .rest()
            .strip_prefix("%include")
            .is_some_and(|rest| rest.starts_with(is_blank))
        {
            let directive = self.cursor.take("%include".len());
            return self.include(directive);
        }
        if self.cursor.sees("%%")
            && self.cursor.rest()[2..]
                .trim_start_matches(is_blank)
                .chars()
                .next()
                .is_none_or(|c| c == '\n')
        {
            self.stopped = true;
            return Err(Diagnostic::error(
                "extra-section",
                "a spec has no section after its rules",
            )
            .at(self.cursor.take(2))
            .help("move this code above the first `%%`"));
        }
        if self.cursor.sees("}") {
            groups.pop().ok_or_else(|| {
                self.unexpected("a rule").help("no group is open; to match a brace, write `\"}\"`")
            })?;
            self.cursor.bump();
            return Ok(());
        }
        let start = self.cursor.at;
        let mut states = groups.last().map_or(Vec::new(), |group| group.states.clone());
        let listed = self.cursor.sees("<") && !self.cursor.sees("<<EOF>>");
        if listed {
            self.state_list(&mut states)?;
            self.skip_trivia()?;
        }
        *memberships += states.len();
        self.within(Limit::NfaSize, *memberships, "the spec", self.cursor.since(start))?;
        if listed
            && !matches!(braced(self.cursor.rest()), Some((Braced::Macro(_), _)))
            && self.cursor.eat("{")
        {
            groups.push(Group { opener: self.cursor.since(start), states });
            return Ok(());
        }
        self.rule(states)
    }

    fn state_list(&mut self, states: &mut Vec<usize>) -> Fallible<()> {
        let hint = "`<` starts a list of states; to match it, write `\"<\"`";
        let squeezed: String = self.cursor.rest().chars().take(9).filter(|c| *c != ' ').collect();
        let squeezed = squeezed.to_ascii_uppercase();
        let is_state = || self.state_numbers.keys().any(|name| name.eq_ignore_ascii_case("EOF"));
        if squeezed.starts_with("<<EOF>") || squeezed.starts_with("<EOF>") && !is_state() {
            return Err(Diagnostic::error("syntax", "the end of input is written `<<EOF>>`")
                .at(self.cursor.here())
                .note(hint));
        }
        self.cursor.bump();
        let mut all = false;
        loop {
            self.skip_trivia()?;
            if self.cursor.eat("*") {
                all = true;
            } else {
                let (name, span) = self
                    .cursor
                    .take_identifier()
                    .ok_or_else(|| self.unexpected("a state's name").help(hint))?;
                match self.state_numbers.get(&name) {
                    Some(&number) => states.push(number),
                    None => self.report(
                        Diagnostic::error("undefined-state", format!("there is no state `{name}`"))
                            .at(span)
                            .suggest(
                                &name,
                                self.spec.states.iter().map(|state| state.name.as_str()),
                            )
                            .help(format!("declare it with `%state {name}` or `%xstate {name}`")),
                    ),
                }
            }
            self.skip_trivia()?;
            let comma = self.cursor.eat(",");
            self.skip_trivia()?;
            if self.cursor.eat(">") {
                states.extend((0..self.spec.states.len()).take_while(|_| all));
                states.sort_unstable();
                states.dedup();
                return Ok(());
            }
            if !comma {
                return Err(self.unexpected("`,` or `>`").help(hint));
            }
        }
    }

    fn rule(&mut self, states: Vec<usize>) -> Fallible<()> {
        let start = self.cursor.at;
        let pattern = if self.cursor.eat("<<EOF>>") {
            None
        } else {
            Some(self.rule_pattern(Enclosure::Rule)?)
        };
        let span = self.cursor.since(start);
        self.warn_of_single_quotes(span);
        // A rule takes as much memory as several parts of a pattern.
        (0..4).try_for_each(|_| self.count_node(span))?;
        let action = self.spec.host.actions.next_id();
        let line_ended = self.skip_trivia()?;
        if self.cursor.sees("{") {
            let code = self.action().inspect_err(|_| self.stopped = true)?;
            self.spec.host.actions.push(code);
            self.warn_of_separator();
        } else if !self.cursor.eat("|") {
            if !line_ended && self.cursor.peek().is_some() {
                return Err(self
                    .unexpected("an action")
                    .help("to match this character, quote it or put `\\` before it"));
            }
            self.cursor.at = span.end;
            return Err(Diagnostic::error("missing-action", "this rule has no action")
                .at(span)
                .help("add a block such as `{ Token::Name }`, `{ }` to skip the text, or `|` to share the next rule's action"));
        }
        self.spec.rules.push(Rule { span, states, pattern, action });
        Ok(())
    }
}
