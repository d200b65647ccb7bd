//! Expressions, by precedence climbing.

use super::Language;
use super::lexeme::{Lexeme, bracketed, split_commas, texts, unescape};

/// A longer expression is not read, which bounds the depth of every walk over one.
const MAX_LEXEMES: usize = 300;

/// The binary operators, from the loosest to the tightest.
const LEVELS: &[&str] = &["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];

pub(crate) const ASSIGNMENTS: &[&str] = &["=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^="];

/// The methods by which a token gets its value in bison's C++ parsers.
pub(crate) const BUILDERS: &[&str] = &["build", "emplace"];

/// The words of which a cast is made.
const TYPE_WORDS: &str =
    "char short int long unsigned signed float double size_t const bool boolean void String *";

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expr {
    /// A name, with its qualifiers joined by dots: `sym.IF`, `yylval->n`, `Parser::make_IF`. A
    /// leading `this` or `std` is left out.
    Name(String),
    Number(String),
    Text(Vec<u8>),
    Character(Vec<u8>),
    /// A member of what is not a name.
    Member(Box<Expr>, String),
    Call(Box<Expr>, Vec<Expr>),
    New(String, Vec<Expr>),
    Index(Box<Expr>, Box<Expr>),
    Cast(String, Box<Expr>),
    /// `-x`, `!x`, `*x`, `&x`, `++x`; and `x++`, whose operator is written `_++`.
    Unary(String, Box<Expr>),
    /// Assignments too.
    Binary(String, Box<Expr>, Box<Expr>),
    Choice(Box<[Expr; 3]>),
}

impl Expr {
    /// All of `lexemes` as one expression.
    pub fn parse(lexemes: &[Lexeme], language: Language) -> Option<Self> {
        let mut parser = Parser { rest: lexemes, language };
        (lexemes.len() <= MAX_LEXEMES)
            .then(|| parser.assignment())?
            .filter(|_| parser.rest.is_empty())
    }

    pub fn name(&self) -> Option<&str> {
        match self {
            Self::Name(name) => Some(name),
            _ => None,
        }
    }

    pub fn call_of<const N: usize>(function: &str, arguments: [&Self; N]) -> Self {
        Self::Call(Self::Name(function.into()).into(), arguments.map(Self::clone).into())
    }

    /// The name and the arguments of a call.
    pub fn call(&self) -> Option<(&str, &[Expr])> {
        match self {
            Self::Call(callee, arguments) => Some((callee.name()?, arguments)),
            _ => None,
        }
    }

    /// The receiver, the method's name and the arguments of a call.
    pub fn method_call(&self) -> Option<(Expr, &str, &[Expr])> {
        let Self::Call(callee, arguments) = self else { return None };
        match &**callee {
            Self::Member(receiver, method) => Some((Expr::clone(receiver), method, arguments)),
            callee => {
                let (receiver, method) = callee.name()?.rsplit_once('.')?;
                Some((Self::Name(receiver.into()), method, arguments))
            }
        }
    }

    /// Without any casts to `int` or `short` around it, which change no token's number.
    pub fn uncast(&self) -> &Self {
        match self {
            Self::Cast(to, inner) if to == "int" || to == "short" => inner.uncast(),
            _ => self,
        }
    }
}

/// `IF` of `sym.IF`.
pub(crate) fn last_segment(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or(name)
}

struct Parser<'l> {
    rest: &'l [Lexeme],
    language: Language,
}

impl<'l> Parser<'l> {
    fn take_if(&mut self, wanted: impl Fn(&Lexeme) -> bool) -> Option<&'l str> {
        let (first, rest) = self.rest.split_first().filter(|(first, _)| wanted(first))?;
        self.rest = rest;
        Some(&first.text)
    }

    fn take(&mut self, choices: &[&str]) -> Option<&'l str> {
        self.take_if(|next| choices.contains(&next.text.as_str()))
    }

    fn bracketed(&mut self, opener: &str) -> Option<&'l [Lexeme]> {
        let (inside, rest) = bracketed(self.rest, opener)?;
        self.rest = rest;
        Some(inside)
    }

    /// Takes `<std::string>`, and gives `string`.
    fn type_argument(&mut self) -> Option<String> {
        self.take(&["<"])?;
        let end = self.rest.iter().position(|next| next.text == ">")?;
        let name = texts(&self.rest[..end]).join(" ").replace("std :: ", "");
        self.rest = &self.rest[end + 1..];
        Some(name)
    }

    fn list(&self, inside: &[Lexeme]) -> Option<Vec<Expr>> {
        split_commas(inside).into_iter().map(|part| Expr::parse(part, self.language)).collect()
    }

    fn assignment(&mut self) -> Option<Expr> {
        let left = self.binary(0)?;
        if self.take(&["?"]).is_some() {
            let then = self.assignment()?;
            self.take(&[":"])?;
            return Some(Expr::Choice(Box::new([left, then, self.assignment()?])));
        }
        Some(match self.take(ASSIGNMENTS) {
            Some(operator) => Expr::Binary(operator.into(), left.into(), self.assignment()?.into()),
            None => left,
        })
    }

    fn binary(&mut self, loosest: usize) -> Option<Expr> {
        let level = |text: &str| LEVELS.iter().position(|ops| ops.split(' ').any(|op| op == text));
        let mut left = self.unary()?;
        while let Some(operator) = self.take_if(|next| level(&next.text) >= Some(loosest)) {
            let right = self.binary(level(operator)? + 1)?;
            left = Expr::Binary(operator.into(), left.into(), right.into());
        }
        Some(left)
    }

    fn unary(&mut self) -> Option<Expr> {
        if let Some(operator) = self.take(&["-", "+", "!", "~", "*", "&", "++", "--"]) {
            return Some(Expr::Unary(operator.into(), self.unary()?.into()));
        }
        if let Some((inside, rest)) = bracketed(self.rest, "(")
            && !inside.is_empty()
            && inside.iter().all(|word| TYPE_WORDS.split(' ').any(|known| known == word.text))
        {
            self.rest = rest;
            return Some(Expr::Cast(texts(inside).join(" "), self.unary()?.into()));
        }
        // In Java, `(Token) x` only tells the compiler what `x` is.
        if let (Some(([class], rest @ [next, ..])), Language::Java) =
            (bracketed(self.rest, "("), self.language)
            && class.text.starts_with(char::is_uppercase)
            && (next.is_word() || next.text == "(")
        {
            self.rest = rest;
            return self.unary();
        }
        if self.take(&["static_cast"]).is_some() {
            let (to, inside) = (self.type_argument()?, self.bracketed("(")?);
            return Some(Expr::Cast(to, Expr::parse(inside, self.language)?.into()));
        }
        let mut expr = self.primary()?;
        loop {
            let is_template =
                expr.name().is_some_and(|name| BUILDERS.contains(&last_segment(name)));
            expr = if is_template && let Some(to) = self.type_argument() {
                // `build<int>(x)` is read as `build((int) x)`.
                let value = Expr::parse(self.bracketed("(")?, self.language)?;
                Expr::Call(expr.into(), vec![Expr::Cast(to, value.into())])
            } else if let Some(inside) = self.bracketed("(") {
                Expr::Call(expr.into(), self.list(inside)?)
            } else if let Some(inside) = self.bracketed("[") {
                Expr::Index(expr.into(), Expr::parse(inside, self.language)?.into())
            } else if let Some(operator) = self.take(&["++", "--"]) {
                Expr::Unary(format!("_{operator}"), expr.into())
            } else if self.take(&[".", "->", "::"]).is_some() {
                member(expr, self.take_if(Lexeme::is_word)?)
            } else {
                return Some(expr);
            };
        }
    }

    fn primary(&mut self) -> Option<Expr> {
        if let Some(inside) = self.bracketed("(") {
            return Expr::parse(inside, self.language);
        }
        if self.take(&["new"]).is_some() {
            let mut class = self.take_if(Lexeme::is_word)?;
            while self.take(&[".", "::"]).is_some() {
                class = self.take_if(Lexeme::is_word)?;
            }
            let inside = self.bracketed("(")?;
            return Some(Expr::New(class.into(), self.list(inside)?));
        }
        if let Some(name) = self.take_if(Lexeme::is_word) {
            return Some(Expr::Name(name.into()));
        }
        let text = self.take_if(|_| true)?;
        match text.chars().next()? {
            '0'..='9' | '.' => Some(Expr::Number(text.into())),
            '\'' => unescape(text, self.language).map(Expr::Character),
            '"' => {
                let mut bytes = unescape(text, self.language)?;
                while let Some(more) = self.take_if(|next| next.text.starts_with('"')) {
                    bytes.extend(unescape(more, self.language)?);
                }
                Some(Expr::Text(bytes))
            }
            _ => None,
        }
    }
}

fn member(of: Expr, name: &str) -> Expr {
    match of {
        Expr::Name(owner) if owner == "this" || owner == "std" => Expr::Name(name.into()),
        Expr::Name(owner) => Expr::Name(format!("{owner}.{name}")),
        Expr::Unary(operator, pointer) if operator == "*" => member(*pointer, name),
        _ => Expr::Member(of.into(), name.into()),
    }
}
