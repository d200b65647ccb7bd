//! Text that is put together from parts: `printf`, `cout <<` and Java's `+`.

use super::helpers::Helper;
use super::translator::Translator;
use super::value::{Form, Type, Value};
use crate::tools::import::foreign::expression::Expr;

pub(super) enum Part {
    Literal(String),
    /// What stands between the braces of Rust's `format!`, and the argument.
    Formatted(String, String),
    /// A `&[u8]`, which need not be UTF-8.
    Bytes(String),
}

/// The arguments of `format!`. Bytes that are not UTF-8 are replaced.
fn format_arguments(parts: &[Part]) -> String {
    let (mut template, mut arguments) = (String::new(), String::new());
    for part in parts {
        let (spec, argument) = match part {
            Part::Literal(text) => {
                template += &text.replace('{', "{{").replace('}', "}}");
                continue;
            }
            Part::Formatted(spec, argument) => (spec.as_str(), argument.clone()),
            Part::Bytes(bytes) => ("", format!("String::from_utf8_lossy({bytes})")),
        };
        template += &format!("{{{spec}}}");
        arguments += &format!(", {argument}");
    }
    format!("{template:?}{arguments}")
}

/// The text, if all the parts are literal.
fn literal(parts: &[Part]) -> Option<String> {
    parts
        .iter()
        .map(|part| if let Part::Literal(text) = part { Some(text.as_str()) } else { None })
        .collect()
}

/// The parts as a `&str` or a `String`.
pub(super) fn as_message(parts: &[Part]) -> String {
    match literal(parts) {
        Some(text) => format!("{text:?}"),
        None => format!("format!({})", format_arguments(parts)),
    }
}

fn has_bytes(parts: &[Part]) -> bool {
    parts.iter().any(|part| matches!(part, Part::Bytes(_)))
}

/// The parts as a list of slices of bytes.
fn slices(parts: &[Part]) -> String {
    let slice = |run: &[Part]| match run {
        [Part::Bytes(bytes)] => bytes.clone(),
        _ => match literal(run) {
            Some(text) => format!("b\"{}\"", text.as_bytes().escape_ascii()),
            None => format!("format!({}).as_bytes()", format_arguments(run)),
        },
    };
    let runs = parts.chunk_by(|a, b| !matches!(a, Part::Bytes(_)) && !matches!(b, Part::Bytes(_)));
    format!("[{}]", runs.map(slice).collect::<Vec<_>>().join(", "))
}

impl Translator<'_> {
    pub fn echo(&mut self) -> Option<()> {
        let parts = vec![Part::Bytes("self.text()".into())];
        self.local("yytext").is_none().then(|| self.write("stdout", parts))?
    }

    pub fn print(&mut self, name: &str, arguments: &[Expr]) -> Option<()> {
        let (stream, function) = name.rsplit_once('.').unwrap_or(("stdout", name));
        let (stream, mut parts) = match (function, arguments) {
            ("printf" | "format", [format, values @ ..]) => (stream, self.printf(format, values)?),
            ("fprintf", [stream, format, values @ ..]) => {
                (stream.name()?, self.printf(format, values)?)
            }
            ("fputs", [text, stream]) => (stream.name()?, self.parts(text)?),
            ("putchar", [c]) => (stream, vec![self.conversion("c", c)?]),
            ("putc" | "fputc", [c, stream]) => (stream.name()?, vec![self.conversion("c", c)?]),
            ("puts", [text]) => (stream, self.parts(text)?),
            ("print" | "println", [text]) if stream != "stdout" => (stream, self.parts(text)?),
            ("println", []) if stream != "stdout" => (stream, Vec::new()),
            _ => return None,
        };
        parts.extend(matches!(function, "puts" | "println").then(|| Part::Literal("\n".into())));
        (self.is_c() || stream.starts_with("System.")).then(|| self.write(stream, parts))?
    }

    /// `cout << a << b`.
    pub fn stream(&mut self, mut expr: &Expr) -> Option<()> {
        let mut parts = Vec::new();
        while let Expr::Binary(operator, left, right) = expr {
            (operator == "<<").then_some(())?;
            let is_end = right.name() == Some("endl");
            parts.splice(
                ..0,
                if is_end { vec![Part::Literal("\n".into())] } else { self.parts(right)? },
            );
            expr = left;
        }
        self.write(expr.name()?, parts)
    }

    pub fn write(&mut self, stream: &str, mut parts: Vec<Part>) -> Option<()> {
        let (helper, prefix) = match stream {
            "yyout" if self.scope.assigned.contains("yyout") => return None,
            "stdout" | "yyout" | "cout" | "System.out" => (Helper::Echo, ""),
            "stderr" | "cerr" | "System.err" => (Helper::EchoError, "e"),
            _ => return None,
        };
        if has_bytes(&parts) {
            let call = self.helper(helper, &format!("&{}", slices(&parts)));
            return self.emit(call + ";");
        }
        let ends_line = match parts.last_mut() {
            Some(Part::Literal(text)) if text.ends_with('\n') => text.pop().is_some(),
            _ => false,
        };
        let (suffix, arguments) = (if ends_line { "ln" } else { "" }, format_arguments(&parts));
        let arguments = if ends_line && arguments == "\"\"" { "" } else { &arguments };
        self.emit(format!("{prefix}print{suffix}!({arguments});"))
    }

    /// A value as it is printed by itself, and in Java a sum of strings as its terms.
    pub fn parts(&mut self, expr: &Expr) -> Option<Vec<Part>> {
        if let Expr::Binary(plus, left, right) = expr
            && plus == "+"
            && !self.is_c()
            && self.is_sum_of_text(expr)
        {
            let mut parts = self.parts(left)?;
            parts.extend(self.parts(right)?);
            return Some(parts);
        }
        let value = self.value(expr)?;
        Some(vec![match (&value.form, value.ty, self.is_c()) {
            (Form::Literal(bytes), ..) if str::from_utf8(bytes).is_ok() => {
                Part::Literal(String::from_utf8_lossy(bytes).into())
            }
            (_, Type::Char, true) => Part::Bytes(format!("&[{}]", value.code)),
            (_, Type::Text | Type::OwnedText, true) => Part::Bytes(value.borrowed(self.language)?),
            (_, Type::Unsigned | Type::Size | Type::Int | Type::Long, _)
            | (_, Type::Bool | Type::Char | Type::Text | Type::OwnedText, false) => {
                Part::Formatted(String::new(), value.code)
            }
            // Each language writes fractions in its own way.
            _ => return None,
        }])
    }

    fn is_sum_of_text(&mut self, expr: &Expr) -> bool {
        match expr {
            Expr::Binary(plus, left, right) if plus == "+" => {
                self.is_sum_of_text(right) || self.is_sum_of_text(left)
            }
            _ => self.value(expr).is_some_and(|value| value.ty.is_text()),
        }
    }

    pub fn printf(&mut self, format: &Expr, values: &[Expr]) -> Option<Vec<Part>> {
        let Form::Literal(format) = self.value(format)?.form else { return None };
        let (mut rest, mut values) = (str::from_utf8(&format).ok()?, values.iter());
        let (mut parts, mut literal) = (Vec::new(), String::new());
        while let Some((before, after)) = rest.split_once('%') {
            let len =
                after.find(|c: char| c.is_ascii_alphabetic() && !"lz".contains(c) || c == '%')?;
            literal += before;
            match &after[..=len] {
                "%" => literal.push('%'),
                "n" if !self.is_c() => literal.push('\n'),
                spec => {
                    parts.extend(
                        (!literal.is_empty()).then(|| Part::Literal(std::mem::take(&mut literal))),
                    );
                    parts.push(self.conversion(spec, values.next()?)?);
                }
            }
            rest = &after[len + 1..];
        }
        literal += rest;
        parts.extend((!literal.is_empty()).then_some(Part::Literal(literal)));
        values.next().is_none().then_some(parts)
    }

    /// `spec` is what follows a `%`, such as `-10s`.
    fn conversion(&mut self, spec: &str, expr: &Expr) -> Option<Part> {
        let (spec, letter) = spec.split_at(spec.len() - 1);
        let spec = spec.trim_end_matches(['l', 'z']);
        let (align, spec) = spec.strip_prefix('-').map_or((">", spec), |rest| ("<", rest));
        let (width, precision) = spec.split_once('.').map_or((spec, None), |(w, p)| (w, Some(p)));
        let is_count =
            |text: &str| text.len() < 4 && text.bytes().all(|byte| byte.is_ascii_digit());
        (is_count(width) && precision.is_none_or(|p| is_count(p) && letter == "f")).then_some(())?;
        let padding = match width.strip_prefix('0') {
            _ if width.is_empty() => String::new(),
            Some("") => return None,
            Some(_) if align == "<" || "sc".contains(letter) => return None,
            Some(_) => format!(":{width}"),
            None => format!(":{align}{width}"),
        };
        let with = |more: &str| format!(":{}{more}", padding.trim_start_matches(':'));
        let mut value = self.value(expr)?;
        if matches!(value.ty, Type::Char | Type::Bool) && !"sc".contains(letter) {
            value = value.to(Type::Int, self.language)?;
        }
        let part = match letter {
            "d" | "i" if value.ty.is_integer() => {
                return Some(Part::Formatted(padding, value.code));
            }
            "u" if matches!(value.ty, Type::Unsigned | Type::Size) => {
                return Some(Part::Formatted(padding, value.code));
            }
            "x" | "X" | "o" if value.ty.is_integer() => {
                return Some(Part::Formatted(with(letter), value.code));
            }
            "f" if matches!(value.ty, Type::Float | Type::Double) => {
                let precision = precision.map_or("6", |p| if p.is_empty() { "0" } else { p });
                return Some(Part::Formatted(with(&format!(".{precision}")), value.code));
            }
            "c" if self.is_c() => {
                Part::Bytes(format!("&[{}]", self.value_as(expr, Type::Char)?.code))
            }
            "c" | "s" if !self.is_c() => {
                Part::Formatted(String::new(), self.joined(&Expr::Text(vec![]), expr)?.code)
            }
            "s" if value.ty.is_text() => self.parts(expr)?.pop()?,
            _ => return None,
        };
        // C pads to a number of bytes, and Rust to a number of characters.
        let is_ascii = self.alphabet.ranges().last().is_none_or(|last| last.1 < 0x80);
        Some(match part {
            Part::Formatted(..) if value.ty.is_text() => Part::Formatted(padding, value.code),
            Part::Formatted(_, code) => Part::Formatted(padding, code),
            _ if padding.is_empty() => part,
            Part::Literal(text) if text.is_ascii() => Part::Formatted(padding, format!("{text:?}")),
            Part::Bytes(code) if is_ascii && value.ty != Type::OwnedText => {
                Part::Formatted(padding, format!("String::from_utf8_lossy({code})"))
            }
            _ => return None,
        })
    }

    /// Java's `left + right`, where one is a string.
    pub fn joined(&mut self, left: &Expr, right: &Expr) -> Option<Value> {
        let mut parts = self.parts(left)?;
        parts.extend(self.parts(right)?);
        Some(Value::new(Type::OwnedText, format!("format!({})", format_arguments(&parts))))
    }

    /// What `sprintf` or `String.format` makes.
    pub fn formatted_text(&mut self, format: &Expr, values: &[Expr]) -> Option<Value> {
        let parts = self.printf(format, values)?;
        let code = match self.is_c() {
            true if has_bytes(&parts) => format!("<[&[u8]]>::concat::<u8>(&{})", slices(&parts)),
            true => format!("format!({}).into_bytes()", format_arguments(&parts)),
            false => format!("format!({})", format_arguments(&parts)),
        };
        Some(Value::new(Type::OwnedText, code))
    }

    /// An error's message, as a `&str` or a `String`.
    pub fn message(&mut self, text: &Expr) -> Option<String> {
        self.parts(text).map(|parts| as_message(&parts))
    }
}
