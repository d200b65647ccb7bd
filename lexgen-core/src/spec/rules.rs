//! The third section: state lists, state groups, rules and the extent of actions.

use super::Rule;
use super::cursor::is_blank;
use super::host::{self, Piece};
use super::parser::{Parsed, Parser};
use super::pattern::{Braced, Place, braced};
use crate::diagnostic::{Diagnostic, Span};
use crate::limits::Limit;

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
            Some(last) if last.action == self.spec.host.actions.len() => {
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
    fn rules_item(&mut self, groups: &mut Vec<Group>, memberships: &mut usize) -> Parsed<()> {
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
            return Err(Diagnostic::error("extra-section", "a spec has no section after its rules")
                .at(self.cursor.take(2))
                .note("flex has rules in its second section and code in its third; lexgen, like JFlex, has code first and rules last")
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

    fn state_list(&mut self, states: &mut Vec<usize>) -> Parsed<()> {
        let hint = "`<` starts a list of states; to match it, write `\"<\"`";
        self.cursor.bump();
        loop {
            self.skip_trivia()?;
            if self.cursor.eat("*") {
                *states = (0..self.spec.states.len()).collect();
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
                states.sort_unstable();
                states.dedup();
                return Ok(());
            }
            if !comma {
                return Err(self.unexpected("`,` or `>`").help(hint));
            }
        }
    }

    fn rule(&mut self, states: Vec<usize>) -> Parsed<()> {
        let start = self.cursor.at;
        let pattern =
            if self.cursor.eat("<<EOF>>") { None } else { Some(self.rule_pattern(Place::Rule)?) };
        let span = self.cursor.since(start);
        let action = self.spec.host.actions.len();
        let line_ended = self.skip_trivia()?;
        if self.cursor.sees("{") {
            let code = self.action().inspect_err(|_| self.stopped = true)?;
            self.spec.host.actions.push(code);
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

    /// Takes a block of host code, with its braces.
    fn action(&mut self) -> Parsed<Span> {
        let (code, opener) = (self.cursor.clone(), self.cursor.here());
        let mut error = Diagnostic::error("unclosed-action", "this action is never closed")
            .label(opener, "opened here");
        let mut depth = 0;
        for (piece, range) in host::pieces(code.rest(), self.nested_comments) {
            let span =
                Span { start: opener.start + range.start, end: opener.start + range.end, ..opener };
            let text = code.slice(span);
            self.saw_nested_comment |=
                text.strip_prefix("/*").is_some_and(|inside| inside.contains("/*"));
            match piece {
                Piece::Symbol('{') => {
                    depth += 1;
                    self.within(Limit::Nesting, depth, "this action", opener)?;
                }
                Piece::Symbol('}') if depth == 1 => return Ok(self.cursor.take(range.end)),
                Piece::Symbol('}') => depth -= 1,
                Piece::Comment if !self.undecoded.is_empty() => self.comments.push(span),
                Piece::Unclosed => {
                    error = error.label(span.first(1), "this string or comment has no end")
                }
                _ => {}
            }
        }
        Err(error.help("add the missing `}`, or close the string or comment that hides it"))
    }

    /// Skips the rest of a line with an error, and an action that starts at its end.
    pub(super) fn skip_faulty_line(&mut self) {
        let line = self.cursor.take_line();
        let text = self.cursor.slice(line).trim_end();
        if !self.stopped && text.ends_with('{') {
            self.cursor.at = line.start + text.len() - 1;
            self.stopped |= self.action().is_err();
        }
    }
}
