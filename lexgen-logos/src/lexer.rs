//! The trait of tokens, and the iterator over them.

use core::fmt::{self, Debug};

use crate::position::Position;
use crate::source::Source;

/// A range of the input's bytes.
pub type Span = core::ops::Range<usize>;

/// A type of token. `#[derive(Logos)]` implements it for an enum.
pub trait Logos<'source>: Sized {
    /// The state that callbacks share, from `#[logos(extras = Type)]`. The default is `()`.
    type Extras;

    /// `str`, or `[u8]` under `#[logos(utf8 = false)]`.
    type Source: Source + ?Sized + 'source;

    /// The error of an item, from `#[logos(error = Type)]`. The default is `()`.
    type Error: Default + Clone + PartialEq + Debug + 'source;

    /// Finds the next item. [`Lexer::next`] calls it.
    fn lex(lexer: &mut Lexer<'source, Self>) -> Option<Result<Self, Self::Error>>;

    /// A lexer of `source`.
    #[inline]
    fn lexer(source: &'source Self::Source) -> Lexer<'source, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// A lexer of `source` that starts with `extras`.
    #[inline]
    fn lexer_with_extras(
        source: &'source Self::Source,
        extras: Self::Extras,
    ) -> Lexer<'source, Self> {
        Lexer::with_extras(source, extras)
    }
}

/// An iterator over the tokens of an input.
pub struct Lexer<'source, Token: Logos<'source>> {
    input: &'source Token::Source,
    #[doc(hidden)]
    pub __position: Position,
    /// The state that callbacks share.
    pub extras: Token::Extras,
}

impl<'source, Token: Logos<'source>> Lexer<'source, Token> {
    /// Starts at the beginning of `source`.
    #[inline]
    pub fn new(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// Starts at the beginning of `source`, with `extras`.
    #[inline]
    pub fn with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { input: source, __position: Position::new(0..0, false), extras }
    }

    /// Starts on the first part of a longer input. `next` gives `None` as soon as the rest could
    /// change the next token, and [`span`](Self::span) then says where that token starts.
    #[inline]
    pub fn new_partial(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::partial_with_extras(source, Default::default())
    }

    /// As [`new_partial`](Self::new_partial), with `extras`.
    #[inline]
    pub fn partial_with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { input: source, __position: Position::new(0..0, true), extras }
    }

    /// The whole input.
    #[inline(always)]
    pub fn source(&self) -> &'source Token::Source {
        self.input
    }

    /// Where the last item is in the input.
    #[inline(always)]
    pub fn span(&self) -> Span {
        self.__position.start..self.__position.end
    }

    #[doc(hidden)]
    #[deprecated = "it is now called `span`"]
    pub fn range(&self) -> Span {
        self.span()
    }

    /// The text of the last item.
    #[inline(always)]
    pub fn slice(&self) -> <Token::Source as Source>::Slice<'source> {
        self.part(self.span())
    }

    /// The input after the last item.
    #[inline]
    pub fn remainder(&self) -> <Token::Source as Source>::Slice<'source> {
        self.part(self.__position.end..self.input.len())
    }

    /// A span always lies between characters. With a stand-in and no panic for one that does not,
    /// the compiler can drop a slice that the caller never reads.
    #[inline(always)]
    fn part(&self, span: Span) -> <Token::Source as Source>::Slice<'source> {
        match self.input.slice(span) {
            Some(part) => part,
            None => self.input.slice(0..0).expect("any input has an empty start"),
        }
    }

    /// Takes `n` more bytes of the input into the last item.
    ///
    /// # Panics
    /// If the item would end inside a character, or past the end of the input.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let end = self.__position.end.checked_add(n).filter(|&end| self.input.is_boundary(end));
        self.__position.end = end.expect("`bump` must end between characters of the input");
    }

    /// Hands the input to a lexer of other tokens, which keeps the span and converts the extras.
    #[inline]
    pub fn morph<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        Token::Extras: Into<Token2::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// As [`morph`](Self::morph), with new `extras`.
    #[inline]
    pub fn morph_with_extras<Token2>(self, extras: Token2::Extras) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// As [`morph`](Self::morph), with default extras.
    #[inline]
    pub fn morph_default_extras<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        Token2::Extras: Default,
    {
        self.morph_with_extras(Default::default())
    }

    /// As [`morph`](Self::morph), with the extras that `f` makes of the present ones.
    #[inline]
    pub fn morph_map_extras<Token2, F>(self, f: F) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        F: FnOnce(Token::Extras) -> Token2::Extras,
    {
        let __position = Position::new(self.span(), self.__position.partial);
        Lexer { input: self.input, __position, extras: f(self.extras) }
    }
}

impl<'source, Token: Logos<'source>> Iterator for Lexer<'source, Token> {
    type Item = Result<Token, Token::Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Token::lex(self)
    }
}

impl<'source, Token: Logos<'source, Extras: Clone>> Clone for Lexer<'source, Token> {
    #[inline]
    fn clone(&self) -> Self {
        Self { input: self.input, __position: self.__position.clone(), extras: self.extras.clone() }
    }
}

impl<'source, Token: Logos<'source, Source: Debug, Extras: Debug>> Debug for Lexer<'source, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexer")
            .field("source", &self.input)
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
