//! The `%` lines of the second section.

use super::LexicalState;
use super::cursor::{is_blank, leading};
use super::parser::{Fallible, Parser};
use crate::base::diagnostic::{Diagnostic, Severity, Span, WarningFilter};
use crate::base::limits::Limit;
use crate::base::settings::{Backend, Input, Newlines};
use crate::base::unicode;

impl Parser<'_> {
    pub(super) fn directive(&mut self) -> Fallible<()> {
        let word =
            leading(&self.cursor.rest()[1..], |c| c.is_alphanumeric() || c == '_' || c == '-');
        let span = self.cursor.take(1 + word.len());
        let name = self.cursor.slice(span).to_owned();
        if self.cursor.eat("{") {
            return self.block(&name, self.cursor.since(span.start));
        }
        let (settings, host) = (&mut self.spec.settings, &mut self.spec.host);
        match name.as_str() {
            "%include" => return self.include(span),
            "%s" | "%state" | "%states" => self.declare_states(false)?,
            "%x" | "%xstate" | "%xstates" => self.declare_states(true)?,
            "%class" => self.spec.host.class = Some(self.argument(span, "a name")?),
            "%type" => self.spec.host.token_type = Some(self.argument(span, "a type")?),
            "%error" => self.spec.host.error_type = Some(self.argument(span, "a type")?),
            "%function" => self.spec.host.function = Some(self.argument(span, "a name")?),
            "%token_size_limit" => {
                self.spec.host.token_size_limit = Some(self.argument(span, "a size")?)
            }
            "%field" => {
                let field = self.argument(span, "`name: Type = value`")?;
                self.spec.host.fields.push(field);
            }
            "%ctorarg" => {
                let argument = self.argument(span, "`name: Type`")?;
                self.spec.host.constructor_args.push(argument);
            }
            "%int" | "%integer" | "%intwrap" => host.int_tokens = true,
            "%public" => settings.public = true,
            "%keep_bom" => settings.keep_bom = true,
            "%alloc" => settings.alloc = true,
            "%debug" => settings.debug = true,
            "%standalone" => settings.standalone = true,
            "%7bit" | "%8bit" | "%full" => settings.input = Input::Bytes,
            "%unicode" | "%16bit" => self.unicode(),
            "%caseless" | "%ignorecase" => self.spec.caseless = true,
            // `line()`, `column()` and `span()` are always there.
            "%line" | "%column" | "%char" => {}
            "%input" => {
                let kinds =
                    [("str", Input::Str), ("bytes", Input::Bytes), ("reader", Input::Reader)];
                self.spec.settings.input = self.choice(kinds)?;
                self.cursor.skip_blanks();
                if self.spec.settings.input == Input::Reader && self.cursor.eat("bytes") {
                    self.spec.settings.input = Input::ByteReader;
                }
            }
            "%backend" => {
                self.spec.settings.backend =
                    Some(self.choice(Backend::ALL.iter().map(|&b| (b.name(), b)))?)
            }
            "%newlines" => {
                self.spec.settings.newlines = self.choice([
                    ("ascii", Newlines::Ascii),
                    ("unicode", Newlines::Unicode),
                    ("lf", Newlines::LineFeed),
                ])?
            }
            "%buffer" => self.spec.settings.buffer = Some(self.number()?),
            "%limit" => {
                let limit = self.choice(Limit::ALL.iter().map(|&limit| (limit.name(), limit)))?;
                let value = self.number()?;
                self.spec.limits.set(limit, value);
            }
            "%no-warn" | "%suppress" | "%warn" => self.filter_warnings(span, name == "%warn")?,
            _ => {
                self.foreign_directive(&name, span)?;
                self.rest_of_directive();
            }
        }
        self.note_setting(self.cursor.since(span.start));
        self.cursor.skip_blanks();
        if self.cursor.at_line_end() || self.cursor.sees("%") || self.skip_comment()? {
            Ok(())
        } else {
            Err(self.unexpected(&format!("the end of the `{name}` line")))
        }
    }

    fn block(&mut self, name: &str, opener: Span) -> Fallible<()> {
        if !matches!(name, "%" | "%init" | "%before" | "%eof" | "%eofval") {
            self.foreign_directive(name, opener)?;
        }
        self.drop_line(opener);
        let closer = format!("{name}}}");
        let Some((code, _)) = self.lines_until(&closer, true) else {
            self.stopped = true;
            return Err(Diagnostic::error(
                "unclosed-block",
                format!("this `{name}{{` is never closed"),
            )
            .label(opener, "opened here")
            .help(format!("add `{closer}` on a line of its own")));
        };
        let host = &mut self.spec.host;
        match name {
            "%" => host.items.push(code),
            "%init" => host.init.push(code),
            "%before" => host.before.push(code),
            "%eof" => host.eof.push(code),
            "%eofval" => host.eof_value.push(code),
            _ => {}
        }
        Ok(())
    }

    fn unicode(&mut self) {
        let input = &mut self.spec.settings.input;
        *input = if input.streams() { Input::Reader } else { Input::Str };
        let span = self.word();
        let version = self.cursor.slice(span);
        if !version.starts_with(|c: char| c.is_ascii_digit()) {
            self.cursor.at = span.start;
        } else if version.trim_end_matches(".0") != unicode::VERSION.trim_end_matches(".0") {
            let message = format!("Unicode {} is used, not {version}", unicode::VERSION);
            let help = format!(
                "to keep to the older characters, intersect a class with `\\p{{Age={version}}}`"
            );
            self.report(
                Diagnostic::new(Severity::Note, "unicode-version", message).at(span).help(help),
            );
        }
    }

    fn declare_states(&mut self, exclusive: bool) -> Fallible<()> {
        self.cursor.skip_blanks();
        let mut next =
            Some(self.cursor.take_identifier().ok_or_else(|| self.unexpected("a state's name"))?);
        while let Some((name, span)) = next {
            let number = *self.state_numbers.entry(name.clone()).or_insert(self.spec.states.len());
            if number == self.spec.states.len() {
                self.spec.states.push(LexicalState { name, exclusive, span: Some(span) });
            } else if self.spec.states[number].exclusive != exclusive {
                self.warn_of_other_kind(number, span);
            }
            self.cursor.take_while(|c| is_blank(c) || c == ',');
            next = self.cursor.take_identifier();
        }
        Ok(())
    }

    fn filter_warnings(&mut self, directive: Span, shown: bool) -> Fallible<()> {
        let span = self.argument(directive, "a warning's name or `all`")?;
        let mut filter = WarningFilter::default();
        for name in self.cursor.slice(span).split([' ', '\t', ',']).filter(|name| !name.is_empty())
        {
            filter.set(name, shown);
        }
        filter.unknown().for_each(|warning| self.report(warning.at(span)));
        self.spec.warnings.extend(filter);
        Ok(())
    }
}
