//! The syntax tree. It prints as an S-expression.

use std::fmt;

pub enum Expr<'s> {
    Int(i64),
    Name(&'s str),
    Text(String),
    /// A string: its text and its interpolated blocks.
    Join(Vec<Expr<'s>>),
    Binary(char, Box<[Expr<'s>; 2]>),
    Let(&'s str, Box<Expr<'s>>),
    Block(Vec<Expr<'s>>),
}

impl fmt::Display for Expr<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = |head: &dyn fmt::Display, items: &[Self]| {
            write!(f, "({head}")?;
            items.iter().try_for_each(|item| write!(f, " {item}"))?;
            write!(f, ")")
        };
        match self {
            Self::Join(parts) => list(&"join", parts),
            Self::Block(statements) => list(&"block", statements),
            Self::Binary(operator, operands) => list(operator, &operands[..]),
            Self::Let(name, value) => write!(f, "(let {name} {value})"),
            Self::Int(value) => write!(f, "{value}"),
            Self::Name(name) => write!(f, "{name}"),
            Self::Text(text) => write!(f, "{text:?}"),
        }
    }
}
