//! The `%` lines of the second section.

use super::LexicalState;
use super::cursor::{is_blank, leading};
use super::host::{self, Piece};
use super::parser::{Parsed, Parser};
use crate::diagnostic::{Diagnostic, Severity, Span, WarningFilter};
use crate::limits::Limit;
use crate::settings::{Backend, Input};
use crate::unicode;

/// Offered in place of an unknown directive, beside [`JAVA_ONLY`].
const NAMES: &str = "%class %type %error %field %ctorarg %function %public %state %xstate %states \
    %xstates %include %input %backend %newlines %keep_bom %alloc %limit %caseless %ignorecase \
    %unicode %8bit %7bit %16bit %full %int %integer %intwrap %line %column %char %buffer \
    %token_size_limit %debug %standalone %no-warn %suppress %warn %init{ %eof{ %eofval{";

/// Directives that mean nothing outside Java, with what to use in their place.
const JAVA_ONLY: &[(&str, &str)] = &[
    (
        "%cup %cup2 %cupsym %cupdebug %byaccj",
        "hand `spanned()` to a Rust parser, such as one from LALRPOP",
    ),
    ("%implements %extends %abstract", "implement a trait for the scanner in the first section"),
    ("%final", "a Rust struct has no subclasses"),
    ("%apiprivate", "the scanner is `pub(crate)` unless the spec says `%public`"),
    (
        "%throws %yylexthrow %eofthrow %scanerror",
        "name an error type with `%error`, and use `?` in actions",
    ),
    ("%initthrow", "`new` cannot fail: do the work first and pass its result with `%ctorarg`"),
    ("%eofclose", "a reader is closed when the scanner is dropped"),
    ("%yyeof", "the iterator gives `None` at the end of input"),
    (
        "%pack %table %switch",
        "tables are packed when they are large; `%backend` chooses the scanner's form",
    ),
    ("%notunix", "CRLF always ends a line"),
    ("%no_suppress_warnings", "no lint is allowed across your code"),
];

impl Parser<'_> {
    pub(super) fn directive(&mut self) -> Parsed<()> {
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
            }
            "%backend" => {
                self.spec.settings.backend =
                    Some(self.choice(Backend::ALL.iter().map(|&b| (b.name(), b)))?)
            }
            "%newlines" => {
                self.spec.settings.unicode_newlines =
                    self.choice([("ascii", false), ("unicode", true)])?
            }
            "%buffer" => self.spec.settings.buffer = Some(self.number()?),
            "%limit" => {
                let limit = self.choice(Limit::ALL.iter().map(|&limit| (limit.name(), limit)))?;
                let value = self.number()?;
                self.spec.limits.set(limit, value);
            }
            "%no-warn" | "%suppress" | "%warn" => self.filter_warnings(span, name == "%warn")?,
            _ => {
                self.java_only(&name, span)?;
                self.rest_of_directive();
            }
        }
        self.cursor.skip_blanks();
        if self.cursor.at_line_end() || self.cursor.sees("%") || self.skip_comment()? {
            Ok(())
        } else {
            Err(self.unexpected(&format!("the end of the `{name}` line")))
        }
    }

    fn java_only(&mut self, name: &str, span: Span) -> Parsed<()> {
        let Some((_, instead)) =
            JAVA_ONLY.iter().find(|(names, _)| names.split(' ').any(|known| known == name))
        else {
            let known = JAVA_ONLY.iter().flat_map(|(names, _)| names.split(' '));
            return Err(Diagnostic::error(
                "unknown-directive",
                format!("there is no directive `{name}`"),
            )
            .at(span)
            .suggest(name, NAMES.split_whitespace().chain(known)));
        };
        let message = format!("`{name}` has no meaning in Rust and is ignored");
        self.report(
            Diagnostic::new(Severity::Note, "java-directive", message).at(span).help(*instead),
        );
        Ok(())
    }

    fn block(&mut self, name: &str, opener: Span) -> Parsed<()> {
        if !matches!(name, "%" | "%init" | "%eof" | "%eofval") {
            self.java_only(name, opener)?;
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
            "%eof" => host.eof.push(code),
            "%eofval" => host.eof_value.push(code),
            _ => {}
        }
        Ok(())
    }

    /// The rest of the line, without a comment at its end.
    fn rest_of_directive(&mut self) -> Span {
        self.cursor.skip_blanks();
        let line = leading(self.cursor.rest(), |c| c != '\n');
        let mut code = 0;
        let mut last_end = 0;
        for (piece, range) in host::pieces(line, true) {
            let comment = piece == Piece::Comment || line[range.start..].starts_with("/*");
            // In a path, `//` straight after a name is no comment.
            if !comment || range.start == last_end && line[..last_end].ends_with(['.', ':']) {
                code = range.end;
            }
            last_end = range.end;
        }
        self.cursor.take(code)
    }

    pub(super) fn argument(&mut self, directive: Span, what: &str) -> Parsed<Span> {
        let span = self.rest_of_directive();
        if span.start == span.end {
            return Err(
                self.unexpected(&format!("{what} after `{}`", self.cursor.slice(directive)))
            );
        }
        Ok(span)
    }

    fn word(&mut self) -> Span {
        self.cursor.skip_blanks();
        self.cursor.take_while(|c| c.is_alphanumeric() || matches!(c, '-' | '_' | '.'))
    }

    fn choice<T>(&mut self, choices: impl IntoIterator<Item = (&'static str, T)>) -> Parsed<T> {
        let span = self.word();
        let word = self.cursor.slice(span);
        let (names, mut values): (Vec<_>, Vec<_>) = choices.into_iter().unzip();
        match names.iter().position(|name| *name == word) {
            Some(index) => Ok(values.swap_remove(index)),
            None => Err(Diagnostic::error(
                "syntax",
                format!("expected one of `{}`", names.join("`, `")),
            )
            .at(span)
            .suggest(word, names)),
        }
    }

    fn number(&mut self) -> Parsed<usize> {
        let span = self.word();
        let number = self.cursor.slice(span).replace('_', "").parse();
        number.map_err(|_| Diagnostic::error("syntax", "expected a whole number").at(span))
    }

    fn unicode(&mut self) {
        if self.spec.settings.input == Input::Bytes {
            self.spec.settings.input = Input::Str;
        }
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

    fn declare_states(&mut self, exclusive: bool) -> Parsed<()> {
        self.cursor.skip_blanks();
        let mut next =
            Some(self.cursor.take_identifier().ok_or_else(|| self.unexpected("a state's name"))?);
        while let Some((name, span)) = next {
            let number = *self.state_numbers.entry(name.clone()).or_insert(self.spec.states.len());
            if number == self.spec.states.len() {
                self.spec.states.push(LexicalState { name, exclusive, span: Some(span) });
            }
            self.cursor.take_while(|c| is_blank(c) || c == ',');
            next = self.cursor.take_identifier();
        }
        Ok(())
    }

    fn filter_warnings(&mut self, directive: Span, shown: bool) -> Parsed<()> {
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
