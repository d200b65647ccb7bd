//! Statements that call the scanner or the standard library.

use super::assignments::is_payload;
use super::printing::{Part, as_message};
use super::statements::Context;
use super::translator::{Requirement, Translator};
use super::value::{Form, Type};
use crate::tools::import::foreign::expression::{ASSIGNMENTS, BUILDERS, Expr, last_segment};
use crate::tools::import::foreign::statement::Kind;

/// The arguments without the `yyscanner` that a reentrant scanner passes on.
fn own(arguments: &[Expr]) -> &[Expr] {
    match arguments {
        [own @ .., Expr::Name(last)] if last == "yyscanner" => own,
        _ => arguments,
    }
}

impl Translator<'_> {
    /// An expression that stands as a statement.
    pub fn effect(&mut self, expr: &Expr, at: Context) -> Option<()> {
        match expr {
            Expr::Binary(operator, target, value) if ASSIGNMENTS.contains(&operator.as_str()) => {
                self.assign(operator, target, value, at)
            }
            Expr::Unary(step, target) if step.ends_with("++") || step.ends_with("--") => {
                self.target(target).filter(|(_, ty)| ty.is_number())?;
                let operator = if step.ends_with('+') { "+=" } else { "-=" };
                self.assign(operator, target, &Expr::Number("1".into()), at)
            }
            Expr::Binary(..) if self.is_c() => self.stream(expr),
            Expr::Name(name) if name == "ECHO" && self.is_c() => self.echo(),
            _ => match expr.call() {
                Some((name, arguments)) if !name.contains('.') || name.starts_with("System.") => {
                    self.call(name, own(arguments), at)
                }
                Some((name, [value]))
                    if is_payload(name) && BUILDERS.contains(&last_segment(name)) =>
                {
                    self.set_payload("yylval", value, at)
                }
                _ => self.method(expr).map(drop),
            },
        }
    }

    fn call(&mut self, name: &str, arguments: &[Expr], at: Context) -> Option<()> {
        let statement = match (name, arguments) {
            ("BEGIN" | "yybegin", [state]) => {
                format!("self.begin({});", self.value_as(state, Type::State)?.code)
            }
            ("yy_push_state", [state]) => {
                format!("self.push_state({});", self.value_as(state, Type::State)?.code)
            }
            ("yy_pop_state", []) => "self.pop_state();".into(),
            ("yymore", []) => "self.more();".into(),
            ("yyclose", []) => "self.finish();".into(),
            ("yyterminate", []) => return self.finish(),
            ("yypushback", [count]) => {
                format!("self.pushback({});", self.value_as(count, Type::Size)?.code)
            }
            ("yyless", [kept]) => format!("self.pushback({});", self.given_back(kept)?),
            ("exit" | "System.exit", [status]) => {
                format!("std::process::exit({});", self.value_as(status, Type::Int)?.code)
            }
            ("strcat", [target, text]) => return self.append(target, text),
            ("strcpy", [Expr::Name(member), text]) if is_payload(member) => {
                return self.set_payload(member, text, at);
            }
            ("strncpy", [Expr::Name(member), text, length]) if is_payload(member) => {
                return self.set_payload(member, &Expr::call_of("strndup", [text, length]), at);
            }
            ("abort", []) if self.is_c() => "std::process::abort();".into(),
            ("fflush", [Expr::Name(stream)]) if stream == "stdout" || stream == "stderr" => {
                format!("_ = std::io::Write::flush(&mut std::io::{stream}());")
            }
            ("sscanf", [text, Expr::Text(format), Expr::Unary(address, target)])
                if address == "&" =>
            {
                let reader = match &format[..] {
                    b"%d" => "atoi",
                    b"%ld" | b"%lld" => "atol",
                    b"%f" => "stof",
                    b"%lf" => "atof",
                    _ => return None,
                };
                // Where the text is no number, `sscanf` assigns nothing.
                let is_numeric =
                    |c| char::from_u32(c).is_some_and(|c| "0123456789+-.eE".contains(c));
                self.alphabet
                    .ranges()
                    .iter()
                    .all(|&(low, high)| (low..=high).all(is_numeric))
                    .then_some(())?;
                return self.assign("=", target, &Expr::call_of(reader, [text]), at);
            }
            ("strcpy", [target, text]) => {
                let text = self.value(text)?;
                return self.replace_text(target, text);
            }
            ("sprintf", [target, format, values @ ..]) => {
                let text = self.formatted_text(format, values)?;
                return self.replace_text(target, text);
            }
            ("yyerror", _) => return self.report(arguments, at),
            _ => return self.print(name, arguments),
        };
        self.emit(statement)
    }

    /// How much `yyless(kept)` gives back.
    fn given_back(&mut self, kept: &Expr) -> Option<String> {
        self.local("yytext").is_none().then_some(())?;
        self.uses.push(Requirement::Less);
        self.may_be_empty = true;
        if let Expr::Binary(minus, length, count) = kept
            && minus == "-"
            && length.name() == Some("yyleng")
        {
            return Some(self.value_as(count, Type::Size)?.code);
        }
        let kept = self.value_as(kept, Type::Size)?;
        Some(match kept.form {
            Form::Number(0) => "self.text().len()".into(),
            _ => format!("self.text().len() - {}", kept.operand()),
        })
    }

    /// A call on a string buffer. Returns the buffer, for calls in a chain.
    fn method(&mut self, expr: &Expr) -> Option<Expr> {
        let (mut buffer, method, arguments) = expr.method_call()?;
        if buffer.name().is_none() {
            buffer = self.method(&buffer)?;
        }
        match (method, arguments) {
            ("append" | "push_back", [value]) => self.append(&buffer, value)?,
            ("append", [text, length]) if self.is_c() && length.name() == Some("yyleng") => {
                (text.name()? == "yytext").then(|| self.append(&buffer, text))??;
            }
            ("setLength", [Expr::Number(zero)]) if zero == "0" => self.clear(&buffer)?,
            ("delete", [Expr::Number(zero), end]) if zero == "0" => {
                matches!(end.method_call(), Some((of, "length", [])) if of == buffer)
                    .then(|| self.clear(&buffer))??;
            }
            ("clear", []) => self.clear(&buffer)?,
            _ => return None,
        }
        Some(buffer)
    }

    /// Ends the scan, as flex does when an action returns 0.
    pub fn finish(&mut self) -> Option<()> {
        self.emit("self.finish();");
        self.leave_without_token()
    }

    /// The parser's `yyerror` reports a message, and scanning goes on. An `Err` does the same, but
    /// it ends the action. So where more is left to do, the message is printed, as it is by the
    /// `yyerror` of yacc's library.
    fn report(&mut self, arguments: &[Expr], at: Context) -> Option<()> {
        let locations = arguments.iter().take_while(|argument| self.is_location(argument)).count();
        let message = match &arguments[locations..] {
            [message] => self.parts(message)?,
            [format, values @ ..] => self.printf(format, values)?,
            [] => return None,
        };
        let mut following = at.following.iter().filter(|next| !matches!(next.kind, Kind::Empty));
        let ends = match following.next().map(|next| &next.kind) {
            None => at.in_last_block,
            Some(Kind::Break) => self.inlining.is_empty(),
            Some(_) => false,
        };
        if ends && self.may_return {
            return self.leave(format!("return Err({}.into());", as_message(&message)));
        }
        self.write("stderr", message.into_iter().chain([Part::Literal("\n".into())]).collect())
    }

    pub fn throw(&mut self, error: &Expr) -> Option<()> {
        let message = match error {
            Expr::New(class, arguments) if !self.is_c() => match &arguments[..] {
                [] => format!("{class:?}"),
                [message] => self.message(message)?,
                _ => return None,
            },
            _ => match error.call()? {
                ("runtime_error" | "invalid_argument", [message]) => self.message(message)?,
                _ => return None,
            },
        };
        self.leave(format!("return Err({message}.into());"))
    }
}
