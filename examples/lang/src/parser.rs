//! Recursive descent, with one token of look-ahead.

use std::iter::Peekable;
use std::ops::Range;

use crate::token::{Token, TokenLexerError};
use crate::tree::Expr;

/// Bounds the height of the tree, and so the recursion over it.
const MAX_DEPTH: usize = 200;

pub struct Error {
    pub message: String,
    pub span: Range<usize>,
}

impl From<&TokenLexerError> for Error {
    fn from(error: &TokenLexerError) -> Self {
        Self { message: error.kind().to_string(), span: error.span() }
    }
}

type Item<'s> = Result<(usize, Token<'s>, usize), TokenLexerError>;

/// The statements of a program.
pub fn parse(source: &str) -> Result<Vec<Expr<'_>>, Error> {
    let tokens = Token::lexer(source).spanned().peekable();
    Parser { tokens, end: source.trim_end().len(), depth: 0 }.statements(None)
}

struct Parser<'s, Tokens: Iterator<Item = Item<'s>>> {
    tokens: Peekable<Tokens>,
    end: usize,
    depth: usize,
}

impl<'s, Tokens: Iterator<Item = Item<'s>>> Parser<'s, Tokens> {
    fn peek(&mut self) -> Result<Option<Token<'s>>, Error> {
        match self.tokens.peek() {
            Some(Ok((_, token, _))) => Ok(Some(*token)),
            Some(Err(error)) => Err(error.into()),
            None => Ok(None),
        }
    }

    /// The bytes of the next token.
    fn span(&mut self) -> Range<usize> {
        match self.tokens.peek() {
            Some(Ok((start, _, end))) => *start..*end,
            _ => self.end..self.end,
        }
    }

    fn error(&mut self, message: &str) -> Error {
        Error { message: message.into(), span: self.span() }
    }

    fn eat(&mut self, wanted: Option<Token<'s>>) -> Result<bool, Error> {
        let found = self.peek()? == wanted;
        if found {
            self.tokens.next();
        }
        Ok(found)
    }

    fn expect(&mut self, wanted: Option<Token<'s>>, message: &str) -> Result<(), Error> {
        if self.eat(wanted)? { Ok(()) } else { Err(self.error(message)) }
    }

    fn statements(&mut self, close: Option<Token<'s>>) -> Result<Vec<Expr<'s>>, Error> {
        let mut statements = Vec::new();
        while !self.eat(close)? {
            statements.push(self.statement()?);
            if self.peek()? != close {
                let message = if close.is_some() { "expected `;` or `}`" } else { "expected `;`" };
                self.expect(Some(Token::Semicolon), message)?;
            }
        }
        Ok(statements)
    }

    fn statement(&mut self) -> Result<Expr<'s>, Error> {
        if !self.eat(Some(Token::Let))? {
            return self.expression(0);
        }
        let Some(Token::Name(name)) = self.peek()? else {
            return Err(self.error("expected a name"));
        };
        self.tokens.next();
        self.expect(Some(Token::Equals), "expected `=`")?;
        Ok(Expr::Let(name, Box::new(self.expression(0)?)))
    }

    /// Takes the operators that bind tighter than `floor`.
    fn expression(&mut self, floor: u8) -> Result<Expr<'s>, Error> {
        let depth = self.depth;
        let mut left = self.operand()?;
        while let Some(Token::Operator(operator)) = self.peek()? {
            let strength = if matches!(operator, '*' | '/') { 2 } else { 1 };
            if strength <= floor {
                break;
            }
            self.tokens.next();
            left = Expr::Binary(operator, Box::new([left, self.expression(strength)?]));
            self.depth += 1;
        }
        self.depth = depth;
        Ok(left)
    }

    fn operand(&mut self) -> Result<Expr<'s>, Error> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(self.error("this is nested too deeply"));
        }
        let (token, span) = (self.peek()?, self.span());
        self.tokens.next();
        match token {
            Some(Token::Int(value)) => Ok(Expr::Int(value)),
            Some(Token::Name(name)) => Ok(Expr::Name(name)),
            Some(Token::OpenQuote) => self.string(span),
            Some(Token::OpenBrace) => self.block(),
            Some(Token::OpenParen) => {
                let inner = self.expression(0)?;
                self.expect(Some(Token::CloseParen), "expected `)`")?;
                Ok(inner)
            }
            _ => Err(Error { message: "expected an expression".into(), span }),
        }
    }

    fn block(&mut self) -> Result<Expr<'s>, Error> {
        self.statements(Some(Token::CloseBrace)).map(Expr::Block)
    }

    fn string(&mut self, quote: Range<usize>) -> Result<Expr<'s>, Error> {
        let mut parts = Vec::new();
        loop {
            let token = self.peek()?;
            self.tokens.next();
            match (token, parts.last_mut()) {
                (Some(Token::Chars(more)), Some(Expr::Text(text))) => text.push_str(more),
                (Some(Token::Chars(text)), _) => parts.push(Expr::Text(text.into())),
                (Some(Token::OpenBrace), _) => parts.push(self.block()?),
                (Some(Token::CloseQuote), _) => return Ok(Expr::Join(parts)),
                _ => return Err(Error { message: "this string never ends".into(), span: quote }),
            }
        }
    }
}
