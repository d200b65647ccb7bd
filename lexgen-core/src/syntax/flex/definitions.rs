//! The first section: code, options, start conditions and definitions.

use super::reader::{Definition, Fallible, Reader, is_blank, name};
use crate::automata::regex::{INITIAL_STATE, LexicalState};
use crate::base::diagnostic::Diagnostic;
use crate::syntax::flex_layout::Item;

/// The options that change neither the patterns nor what `import` writes. Each may follow `no`.
const OTHER_OPTIONS: &str = "7bit 8bit align always-interactive array backup batch bison-bridge \
    bison-locations c++ debug default ecs extra-type fast full header header-file input \
    interactive line meta-ecs never-interactive outfile perf-report pointer prefix read reentrant \
    reject stack stdinit stdout tables-file tables-verify unistd unput verbose warn";

impl<'a> Reader<'a> {
    /// Reads up to and including the first `%%`.
    pub fn definitions_section(&mut self) {
        while !self.stopped {
            let start = self.at;
            if self.sees("%%") {
                self.take(2);
                self.list(start, Item::Separator);
                return self.remark();
            }
            if self.peek().is_none() {
                let error = Diagnostic::error("missing-section", "the file has no `%%` line");
                self.report(error.at(self.since(start)).help("flex's rules follow a `%%`"));
                self.stopped = true;
            } else if let Err(error) = self.definitions_line() {
                self.report(error);
            }
            self.take_line();
            self.eat("\n");
        }
    }

    /// Lists the rest of the line, which flex ignores.
    pub fn remark(&mut self) {
        self.take_while(is_blank);
        let line = self.take_line();
        if line.start < line.end {
            self.layout.push((line, Item::Remark));
        }
    }

    fn definitions_line(&mut self) -> Fallible<()> {
        let start = self.at;
        let item = if self.line().trim_matches(is_blank).is_empty() {
            return Ok(());
        } else if self.peek().is_some_and(is_blank) {
            Item::Code(self.indented_code())
        } else if self.sees("/*") {
            self.comment()?;
            self.take_line();
            Item::Remark
        } else if self.sees("%{") {
            Item::Code(self.code_block()?)
        } else if self.sees("%top") {
            Item::Code(self.top_block()?)
        } else if self.eat("%option") {
            self.options()?;
            Item::Remark
        } else if self.sees("%s") || self.sees("%x") {
            self.states()?
        } else if self.is_ignored_directive() {
            self.take_line();
            Item::Remark
        } else if self.eat("%") {
            self.take(name(self.rest()).len());
            let span = self.since(start);
            let message = format!("flex has no directive `{}`", self.slice(span));
            return Err(Diagnostic::error("unknown-directive", message).at(span));
        } else {
            self.definition()?
        };
        self.list(start, item);
        Ok(())
    }

    /// `#line`, `%array`, `%pointer`, or one of lex's table sizes, such as `%p 2000`.
    fn is_ignored_directive(&self) -> bool {
        let line = self.line();
        let is_size = matches!(line.as_bytes(), [b'%', letter, rest @ ..]
            if b"aceknopr".contains(&letter.to_ascii_lowercase())
                && rest.first().is_none_or(|next| b" \t0123456789".contains(next)));
        let is_line = line.strip_prefix('#').is_some_and(|r| r.trim_start().starts_with("line"));
        is_size || is_line || self.sees("%array") || self.sees("%pointer")
    }

    fn options(&mut self) -> Fallible<()> {
        loop {
            self.take_while(is_blank);
            if self.at_line_end() {
                return Ok(());
            }
            let start = self.at;
            let word = self.take_while(|c| c.is_ascii_alphanumeric() || "_-+".contains(c));
            if word.is_empty() {
                return Err(self.unexpected("an option"));
            }
            let word = word.to_ascii_lowercase();
            let option = word.trim_start_matches("no");
            let on = (word.len() - option.len()).is_multiple_of("nono".len());
            match option {
                "caseless" | "case-insensitive" => self.caseless = on,
                "caseful" | "case-sensitive" => self.caseless = !on,
                "lex-compat" => self.lex_compat = on,
                "posix-compat" => self.posix_compat = on,
                "main" => self.spec.settings.standalone = on,
                _ if option.starts_with("yy") => {}
                _ if OTHER_OPTIONS.split_whitespace().any(|known| known == option) => {}
                _ => {
                    let known = OTHER_OPTIONS.split_whitespace();
                    let known = known.chain(["caseless", "case-insensitive", "case-sensitive"]);
                    let message = format!("flex has no option `{word}`");
                    let error = Diagnostic::error("unknown-directive", message);
                    return Err(error.at(self.since(start)).suggest(option, known));
                }
            }
            self.take_while(is_blank);
            if self.eat("=") {
                self.take_while(is_blank);
                let value = self.line().strip_prefix('"').and_then(|value| value.find('"'));
                self.at += 2 + value.ok_or_else(|| self.unexpected("a value in quotes"))?;
            }
        }
    }

    fn states(&mut self) -> Fallible<Item> {
        let exclusive = self.sees("%x");
        self.take(1 + name(&self.rest()[1..]).len());
        let mut states = Vec::new();
        loop {
            self.take_while(is_blank);
            let state = name(self.rest());
            if state.is_empty() {
                return match self.at_line_end() && !states.is_empty() {
                    true => Ok(Item::States { exclusive, states }),
                    false => Err(self.unexpected("a start condition's name")),
                };
            }
            let span = self.take(state.len());
            let number = *self.state_numbers.entry(state).or_insert(self.spec.states.len());
            if number == self.spec.states.len() {
                // State 0 has that name here.
                let name = if state == INITIAL_STATE { format!("{state}_") } else { state.into() };
                self.spec.states.push(LexicalState { name, exclusive, span: Some(span) });
            }
            states.push(number);
        }
    }

    fn definition(&mut self) -> Fallible<Item> {
        let defined = name(self.rest());
        if defined.is_empty() {
            let help = "C goes between `%{` and `%}`, and rules go after the first `%%`";
            return Err(self.unexpected("a definition, a directive or `%%`").help(help));
        }
        let name = self.take(defined.len());
        self.take_while(is_blank);
        if self.at_line_end() {
            return Err(self.unexpected(&format!("a pattern for `{defined}`")));
        }
        let text = self.take(self.line().trim_end_matches(is_blank).len());
        if let Some(earlier) = self.definitions.get(defined) {
            return Err(Diagnostic::error("syntax", format!("`{defined}` is defined twice"))
                .at(name)
                .label(earlier.name, "first defined here"));
        }
        let item = self.layout.len();
        self.definitions
            .insert(defined, Definition { name, text, item, parsed: None, was_read: false });
        Ok(Item::Definition { name: defined.into(), pattern: None })
    }
}
