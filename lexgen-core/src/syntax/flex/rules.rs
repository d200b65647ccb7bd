//! The second section: lists and scopes of start conditions, and rules.

use super::reader::{Fallible, Reader, is_blank, name};
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::Limit;
use crate::syntax::flex_layout::Item;
use crate::syntax::spec::Rule;

/// An open `<STATES>{`.
struct Scope {
    opener: Span,
    /// Its own states and those of the scopes around it.
    states: Vec<usize>,
}

impl Reader<'_> {
    /// Reads the rules, and the code after them.
    pub fn rules_section(&mut self) {
        let mut scopes = Vec::new();
        let mut outcome = self.prologue();
        loop {
            if let Err(error) = outcome {
                self.report(error);
                self.skip_faulty_rule();
            }
            self.take_while(|c| c == '\n');
            if self.stopped || self.peek().is_none() || self.sees("%%") {
                break;
            }
            outcome = self.rules_item(&mut scopes);
        }
        if self.stopped || !self.errors.is_empty() {
            return;
        }
        if let Some(scope) = scopes.last() {
            let error = Diagnostic::error("unclosed-group", "this scope is never closed");
            self.report(
                error.label(scope.opener, "opened here").help("add `}` after its last rule"),
            );
        }
        if let Some(last) = self.spec.rules.last()
            && last.action == self.spec.host.actions.next_id()
        {
            let message = "the last rule has no next rule to share an action with";
            let error = Diagnostic::error("missing-action", message).at(last.span);
            self.report(error.help("replace the `|` with an action"));
        }
        let start = self.take_line().start;
        let code = self.take(self.rest().len());
        if start < self.at {
            self.list(start, Item::Code(code));
        }
        self.order_eof_rules();
    }

    /// Before the first rule, an indented line is code. After it, such a line is a rule.
    fn prologue(&mut self) -> Fallible<()> {
        loop {
            self.take_while(|c| c == '\n');
            let start = self.at;
            let code = match self.peek() {
                Some(' ' | '\t') => self.indented_code(),
                _ if self.sees("%{") => self.code_block()?,
                _ => return Ok(()),
            };
            self.list(start, Item::EntryCode(code));
        }
    }

    fn skip_faulty_rule(&mut self) {
        let line = self.take_line();
        let text = self.slice(line).trim_end();
        if !self.stopped && text.ends_with('{') {
            self.at = line.start + text.len() - 1;
            self.stopped |= self.action().is_err();
        }
    }

    fn rules_item(&mut self, scopes: &mut Vec<Scope>) -> Fallible<()> {
        let indented = !self.take_while(is_blank).is_empty();
        let start = self.at;
        if self.at_line_end() {
            return Ok(());
        }
        if self.sees("%{") || indented && self.sees("/*") {
            return self.stray_code();
        }
        if self.sees("}") {
            scopes.pop().ok_or_else(|| self.unexpected("a rule").help("no scope is open"))?;
            self.take(1);
            self.list(start, Item::Brace);
            return self.after_brace();
        }
        let mut states = scopes.last().map_or(Vec::new(), |scope| scope.states.clone());
        if self.sees("<") && !self.sees("<<EOF>>") {
            self.state_list(&mut states)?;
            if self.line().trim_start_matches(is_blank).is_empty() {
                self.take_while(char::is_whitespace);
            } else if self.peek().is_some_and(is_blank) {
                let help = "in flex, no blank may follow a list of start conditions";
                return Err(self.unexpected("a pattern or `{`").help(help));
            }
            if self.sees("{") && self.used_name().is_none() {
                let brace = self.take(1);
                self.layout.push((brace, Item::Brace));
                scopes.push(Scope { opener: self.since(start), states });
                return self.after_brace();
            }
        }
        self.size += 4 + states.len();
        self.within(Limit::PatternSize, self.size, "with this rule, the file", self.since(start))?;
        self.rule(states)
    }

    /// What follows a scope's brace after a blank is code, and otherwise a rule.
    fn after_brace(&mut self) -> Fallible<()> {
        let spaced = !self.take_while(is_blank).is_empty();
        if spaced && !self.at_line_end() { self.stray_code() } else { Ok(()) }
    }

    /// Code between rules, where no match leads to it: in practice a comment.
    fn stray_code(&mut self) -> Fallible<()> {
        let start = self.at;
        if self.sees("%{") {
            self.percent_block()?
        } else {
            self.action()?
        };
        self.list(start, Item::Remark);
        Ok(())
    }

    fn state_list(&mut self, states: &mut Vec<usize>) -> Fallible<()> {
        let hint = "`<` starts a list of start conditions; to match it, write `\"<\"`";
        let start = self.take(1).start;
        let mut listed = Vec::new();
        if self.eat("*") {
            states.extend(0..self.spec.states.len());
        } else {
            loop {
                self.take_while(char::is_whitespace);
                let state = name(self.rest());
                if state.is_empty() {
                    return Err(self.unexpected("a start condition").help(hint));
                }
                let span = self.take(state.len());
                listed.push(*self.state_numbers.get(state).ok_or_else(|| {
                    let mut known: Vec<&str> = self.state_numbers.keys().copied().collect();
                    known.sort_unstable();
                    Diagnostic::error("undefined-state", format!("there is no state `{state}`"))
                        .at(span)
                        .suggest(state, known)
                        .help(format!("declare it with `%s {state}` or `%x {state}`"))
                })?);
                self.take_while(char::is_whitespace);
                if !self.eat(",") {
                    break;
                }
            }
        }
        if !self.eat(">") {
            return Err(self.unexpected("`,` or `>`").help(hint));
        }
        states.extend(&listed);
        states.sort_unstable();
        states.dedup();
        self.list(start, Item::StateList(listed));
        Ok(())
    }

    fn rule(&mut self, states: Vec<usize>) -> Fallible<()> {
        let (start, rule) = (self.at, self.spec.rules.len());
        let (pattern, item) = if self.eat("<<EOF>>") {
            (None, Item::EndOfFile { in_every_state: false })
        } else {
            let (pattern, tokens, without_empty) = self.rule_pattern()?;
            (Some(pattern), Item::Pattern { rule, tokens, without_empty })
        };
        let span = self.since(start);
        self.list(start, item);
        if self.take_while(is_blank).is_empty() && !self.at_line_end() {
            return Err(self.unexpected("a blank before the action"));
        }
        let (start, action) = (self.at, self.spec.host.actions.next_id());
        if self.sees("|") {
            self.take_line();
            self.list(start, Item::SharedAction);
        } else {
            let code = if self.sees("%{") { self.percent_block()? } else { self.action()? };
            self.spec.host.actions.push(code);
            self.list(start, Item::Action(action.index()));
        }
        self.spec.rules.push(Rule { span, states, pattern, action });
        Ok(())
    }

    /// In flex the first `<<EOF>>` rule for a state always wins, even if it names no state.
    fn order_eof_rules(&mut self) {
        let count = self.spec.states.len();
        let rules = self.spec.rules.iter_mut().filter(|rule| rule.pattern.is_none());
        let mut rules = rules.skip_while(|rule| !rule.states.is_empty());
        if let Some(general) = rules.next()
            && rules.any(|later| !later.states.is_empty())
        {
            general.states = (0..count).collect();
            let listed = self.layout.iter_mut().filter(|(span, _)| *span == general.span);
            listed.for_each(|(_, item)| *item = Item::EndOfFile { in_every_state: true });
        }
    }
}
