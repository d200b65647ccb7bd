//! A recursive parser with one token of look-ahead. It takes any tokens, by their roles:
//!
//! ```text
//! list       = (Separator | Keyword | expression)*
//! expression = operand (Operator operand)*
//! operand    = Operator* (Name group? | Number | Text | group)?
//! group      = Open list Close?
//! ```

use crate::abi::Role;
use crate::tokens::{self, Lexer, Token};

/// A piece of a file need not be balanced, so deeper groups are read as flat.
const MAX_DEPTH: usize = 64;

struct Parser<'s> {
    lexer: Lexer<'s>,
    next: Option<Token<'s>>,
    start: usize,
    errors: usize,
}

/// A digest of the tree.
pub fn parse(source: &str) -> usize {
    let mut parser = Parser { lexer: tokens::lexer(source), next: None, start: 0, errors: 0 };
    parser.advance();
    let mut tree = parser.list(0);
    while parser.advance().is_some() {
        tree = join(tree, parser.list(0));
    }
    join(tree, parser.errors)
}

fn join(left: usize, right: usize) -> usize {
    left.wrapping_mul(31).wrapping_add(right)
}

impl<'s> Parser<'s> {
    fn peek(&self) -> Option<Role> {
        self.next.as_ref().map(tokens::role)
    }

    fn advance(&mut self) -> Option<Token<'s>> {
        let taken = self.next;
        self.next = loop {
            match self.lexer.next() {
                Some(Ok(token)) => break Some(token),
                Some(Err(_)) => self.errors += 1,
                None => break None,
            }
        };
        self.start = self.lexer.span().start;
        taken
    }

    fn take_kind(&mut self) -> usize {
        self.advance().map_or(0, |token| tokens::kind(&token) as usize)
    }

    fn take_text(&mut self) -> &'s [u8] {
        self.advance().as_ref().and_then(tokens::text).unwrap_or_default().as_bytes()
    }

    fn list(&mut self, depth: usize) -> usize {
        let mut tree = 0;
        loop {
            let item = match self.peek() {
                None | Some(Role::Close) => return tree,
                Some(Role::Separator) => self.advance().map_or(0, |_| self.start),
                Some(Role::Keyword) => self.take_kind(),
                Some(_) => self.expression(depth),
            };
            tree = join(tree, item);
        }
    }

    fn expression(&mut self, depth: usize) -> usize {
        let mut tree = self.operand(depth);
        while let Some(Role::Operator) = self.peek() {
            let operator = self.take_kind();
            tree = join(tree ^ operator, self.operand(depth));
        }
        tree
    }

    fn operand(&mut self, depth: usize) -> usize {
        let mut prefixes = 0;
        loop {
            let operand = match self.peek() {
                Some(Role::Operator) => {
                    prefixes = join(prefixes, self.take_kind());
                    continue;
                }
                Some(Role::Name) => {
                    let name = self.take_text().len();
                    let is_call = matches!(self.peek(), Some(Role::Open));
                    if is_call { join(name, self.group(depth)) } else { name }
                }
                Some(Role::Number) => self.take_text().first().map_or(0, |&digit| digit.into()),
                Some(Role::Text) => self.take_text().len() * 7,
                Some(Role::Open) => self.group(depth),
                _ => 0,
            };
            return join(prefixes, operand);
        }
    }

    fn group(&mut self, depth: usize) -> usize {
        let start = self.start;
        self.advance();
        if depth == MAX_DEPTH {
            return start;
        }
        let inside = self.list(depth + 1);
        self.advance();
        join(inside, self.start.wrapping_sub(start))
    }
}
