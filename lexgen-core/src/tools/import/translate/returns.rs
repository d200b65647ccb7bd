//! What an action returns becomes a token: a kind, and the values that go with it.
//!
//! In `new Symbol(sym.ID, yyline, yycolumn, yytext())` the kind is `ID` and the value is the text.
//! The other two arguments give the token's *location*, which every token has here without them.

use super::assignments::is_payload;
use super::locations::is_length;
use super::statements::Context;
use super::tokens::TokenKind;
use super::translator::{Payload, Requirement, Translator};
use super::value::{Form, Type, Value};
use crate::tools::import::foreign::expression::{Expr, last_segment};
use crate::tools::import::foreign::lexeme::{Lexeme, texts};
use crate::tools::import::foreign::statement::{Kind, Statement};

/// Names that stand for no token and no constant of the user's.
const BUILT_IN: &[&str] = &["nullptr", "null", "true", "false", "YY_START"];

/// Whether a class or a function that the file does not define is, by its name, one that only puts
/// its arguments together.
fn is_constructor(name: &str) -> bool {
    let name = last_segment(name).to_lowercase();
    let name = ["new", "create", "make", "mk", "yy"].iter().fold(name.as_str(), |name, verb| {
        name.strip_prefix(verb).unwrap_or(name).trim_start_matches('_')
    });
    matches!(
        name,
        "symbol" | "token" | "sym" | "tok" | "complexsymbol" | "symbol_type" | "parserval"
    )
}

/// Whether `expr` is a string such as `"LEFT_PAREN"`.
fn is_in_capitals(expr: &Expr) -> bool {
    let Expr::Text(text) = expr else { return false };
    text.first().is_some_and(u8::is_ascii_uppercase)
        && text.iter().all(|byte| matches!(byte, b'A'..=b'Z' | b'0'..=b'9' | b'_'))
}

/// Whether `statement` names the payload's `member`, or the payload as a whole.
fn may_name(statement: &Statement, member: &str) -> bool {
    let words = texts(statement.lexemes);
    (0..words.len()).filter(|&at| is_payload(words[at])).any(|at| match words[at + 1..] {
        ["." | "->", other, ..] => member.split('.').any(|segment| segment == other),
        _ => true,
    })
}

impl Translator<'_> {
    /// `lexemes` are those of `value`, and the `;`.
    pub fn return_value(&mut self, value: &Expr, lexemes: &[Lexeme], at: Context) -> Option<()> {
        let ends_input = match (value, self.is_c()) {
            (Expr::Number(zero), true) => zero == "0",
            (Expr::Name(name), true) => matches!(name.as_str(), "EOF" | "YY_NULL" | "YYEOF"),
            (Expr::Name(name), false) => name == "null" || name == "YYEOF",
            _ => false,
        };
        if ends_input {
            return self.finish();
        }
        if self.is_own_function(value) {
            return self.inline(lexemes, true, at);
        }
        // `return yylval.token = PLUS;` gives the parser the token's kind twice.
        let value = match value {
            Expr::Binary(operator, target, kind)
                if operator == "="
                    && target.name().is_some_and(is_payload)
                    && self.token_name(kind, true).is_some() =>
            {
                kind
            }
            _ => value,
        };
        let (kind, mut values) = self.token(value)?;
        values.extend(self.payload.iter().map(|payload| payload.value.clone()));
        self.uses.push(Requirement::Token(
            kind.clone(),
            Some(values.iter().map(|value| value.ty).collect()),
        ));
        let token = self.tokens.map_or(Some(String::new()), |all| all.construct(&kind, values))?;
        self.leave(format!("return {token};"))
    }

    fn token(&mut self, expr: &Expr) -> Option<(TokenKind, Vec<Value>)> {
        if let Some(name) = self.token_name(expr, self.is_c()) {
            return Some((TokenKind::Named(name), Vec::new()));
        }
        match (expr, expr.call()) {
            (Expr::New(class, arguments), _) if Type::of(class).is_none() => {
                // With no constant to name the token, `new Word(text)` is told by its class.
                let is_named = arguments.iter().any(|a| self.token_name(a, false).is_some());
                if is_named || is_constructor(class) || arguments.iter().any(is_in_capitals) {
                    return self.constructed(arguments);
                }
                let kind = TokenKind::Named(class.clone());
                self.uses.push(Requirement::Token(kind.clone(), None));
                Some((kind, self.field_values(arguments.iter())?))
            }
            (_, Some((name, arguments))) if is_constructor(name) => self.constructed(arguments),
            // bison's C++ parsers have a function for each token, whose last argument is its place.
            (_, Some((name, arguments))) if last_segment(name).starts_with("make_") => {
                let kind = TokenKind::Named(last_segment(name)["make_".len()..].into());
                self.uses.push(Requirement::Token(kind.clone(), None));
                Some((kind, self.field_values(arguments.iter())?))
            }
            _ => self.unnamed(expr),
        }
    }

    /// A token that is told by a value.
    fn unnamed(&mut self, expr: &Expr) -> Option<(TokenKind, Vec<Value>)> {
        let value = self.value(expr.uncast())?;
        let kind = match (value.ty, &value.form) {
            (Type::Char, _) => TokenKind::Character,
            (Type::Int, Form::Number(_)) => TokenKind::Number,
            (Type::Text | Type::OwnedText, _) if !self.is_c() => TokenKind::Text,
            _ => return None,
        };
        Some((kind, vec![value]))
    }

    /// The name of a token or of a constant. Only yacc's grammars spell them in lower case too.
    fn token_name(&self, expr: &Expr, any_case: bool) -> Option<String> {
        let name = match expr.uncast() {
            Expr::New(class, boxed) if class == "Integer" && boxed.len() == 1 => boxed[0].name()?,
            expr => expr.name()?,
        };
        let (first, last) = (name.split('.').next()?, last_segment(name));
        let is_variable = |name| self.local(name).is_some() || self.scope.is_variable(name);
        let is_known = match name == last {
            true => is_variable(name) || name.starts_with("yy"),
            false => {
                is_variable(first) && !self.scope.states.contains_key(first)
                    || name.contains("lval")
            }
        };
        let is_spelt_so = any_case
            || first == "sym"
            || last.chars().find(|c| c.is_alphabetic()).is_some_and(char::is_uppercase);
        let is_built_in = BUILT_IN.contains(&name)
            || name == "NULL" && self.is_c()
            || matches!(first, "Boolean" | "Integer" | "Long" | "Float" | "Double") && name != last;
        (is_spelt_so && !is_known && !is_built_in).then(|| last.into())
    }

    /// The token that a constructor makes of `arguments`.
    fn constructed(&mut self, arguments: &[Expr]) -> Option<(TokenKind, Vec<Value>)> {
        let in_capitals = |(at, argument): (usize, &Expr)| match argument {
            Expr::Text(text) if is_in_capitals(argument) => {
                Some((at, String::from_utf8_lossy(text).into()))
            }
            _ => None,
        };
        let mut numbered = arguments.iter().enumerate();
        let named = numbered.clone().find_map(|(at, a)| Some((at, self.token_name(a, false)?)));
        let Some((at, name)) = named.or_else(|| numbered.find_map(in_capitals)) else {
            let (kind, mut values) = self.unnamed(arguments.first()?)?;
            values.extend(self.field_values(arguments[1..].iter())?);
            return Some((kind, values));
        };
        let kind = TokenKind::Named(name);
        self.uses.push(Requirement::Token(kind.clone(), None));
        // What CUP takes before the kind is a name to show for it, which `Debug` gives here.
        let is_label = |argument: &&Expr| match argument {
            Expr::Index(table, _) => {
                table.name().is_some_and(|name| name.ends_with("terminalNames"))
            }
            _ => matches!(argument, Expr::Text(_)),
        };
        let before = arguments[..at].iter().filter(|argument| !is_label(argument));
        let spells_kind = |argument: &&Expr| matches!(argument.method_call(), Some((of, "toString" | "name", [])) if of == arguments[at]);
        let after = arguments[at + 1..].iter().filter(|argument| !spells_kind(argument));
        Some((kind, self.field_values(before.chain(after))?))
    }

    /// The values among a constructor's arguments.
    fn field_values<'e>(
        &mut self,
        arguments: impl Iterator<Item = &'e Expr> + Clone,
    ) -> Option<Vec<Value>> {
        let has_location = arguments.clone().any(|argument| self.is_location(argument));
        let mut values = Vec::new();
        for argument in arguments {
            if self.is_location(argument)
                || has_location && is_length(argument)
                || argument.name() == Some("null")
            {
                continue;
            }
            match (argument, self.value(argument)) {
                (_, Some(value)) => {
                    values.push(Some(value).filter(|value| value.ty != Type::State)?)
                }
                (Expr::New(class, inner), _) if is_constructor(class) => {
                    values.extend(self.field_values(inner.iter().collect::<Vec<_>>().into_iter())?);
                }
                _ => values.push(self.constant(argument)?),
            }
        }
        Some(values)
    }

    fn constant(&mut self, expr: &Expr) -> Option<Value> {
        let is_qualified = expr.uncast().name()?.contains('.');
        // `PLUS` and `OP_plus` are constants, but `Plus` may be a variable.
        let starts_in_capitals =
            |name: &str| name.split('_').next().is_some_and(|w| !w.contains(char::is_lowercase));
        let name = self.token_name(expr, false);
        let name = name.filter(|name| is_qualified || starts_in_capitals(name))?;
        let variant = self.tokens.map_or(Some(""), |tokens| tokens.constant(&name))?;
        self.uses.push(Requirement::Constant(name));
        Some(Value::new(Type::Constant, format!("Constant::{variant}")))
    }

    /// `yylval.member = value`, which must be on the way to a `return`.
    pub fn set_payload(&mut self, member: &str, value: &Expr, at: Context) -> Option<()> {
        at.following.iter().any(Statement::always_leaves).then_some(())?;
        let values = match self.is_location(value) {
            true => vec![self.value(value)?],
            false => self.field_values(std::iter::once(value))?,
        };
        self.payload.retain(|known| known.member != member);
        let returns_next = matches!(at.following[0].kind, Kind::Return(Some(Expr::Name(_))));
        for mut value in values {
            // A statement that is left to the user may change it, so it needs a name.
            let is_fixed = matches!(value.form, Form::Number(_) | Form::Literal(_))
                && !at.following.iter().any(|later| may_name(later, member));
            if !returns_next && !is_fixed {
                let (name, ty) = (self.local_name("value"), value.ty);
                self.emit(format!("let {name} = {};", value.to(ty, self.language)?.code));
                value = Value { code: name, ty, form: Form::Variable };
            }
            self.payload.push(Payload { member: member.into(), value, set_at: at.range() });
        }
        Some(())
    }

    /// Adds to the enum the tokens that a statement which is left to the user plainly returns.
    pub fn note_tokens(&mut self, statement: &Statement) {
        let words = texts(statement.lexemes);
        for at in (0..words.len()).filter(|&at| words[at] == "return") {
            let end = words[at..].iter().position(|word| *word == ";").unwrap_or(1);
            let Some(value) = Expr::parse(&statement.lexemes[at + 1..at + end], self.language)
            else {
                continue;
            };
            let name = match &value {
                Expr::Call(_, arguments) | Expr::New(_, arguments) => {
                    arguments.iter().find_map(|argument| self.token_name(argument, false))
                }
                _ => self.token_name(&value, false),
            };
            self.uses.extend(name.map(|name| Requirement::Token(TokenKind::Named(name), None)));
        }
    }
}
