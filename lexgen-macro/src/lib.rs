//! Scanners without a build script: [`derive@Lexer`] makes one from an enum's attributes, and
//! [`lexer!`] from a JFlex-style spec.
//!
//! The scanner depends on no crate at run time.

use proc_macro::TokenStream;

/// Expands to the scanner of a spec.
///
/// The argument is a path relative to the crate's `Cargo.toml`. The crate is rebuilt when the spec
/// or a file that it includes changes.
///
/// ```ignore
/// lexgen_macro::lexer!("src/calc.flex");
/// ```
///
/// A string with `%%` or a line break in it is the spec itself.
///
/// ```
/// lexgen_macro::lexer!(r"
/// %%
/// %type &'s str
/// %%
/// [a-z]+ { self.text() }
/// [^]    { }
/// ");
///
/// let words: Result<Vec<_>, _> = Lexer::new("one, two").collect();
/// assert_eq!(words, Ok(vec!["one", "two"]));
/// ```
#[proc_macro]
pub fn lexer(input: TokenStream) -> TokenStream {
    lexgen_core::macros::lexer(input.into(), |span| (span.unwrap().file(), span.unwrap().line()))
        .into()
}

/// Makes a scanner for an enum of tokens.
///
/// For `enum Token`, `Token::lexer(input)` gives a `TokenLexer`: an iterator of
/// `Result<Token, TokenLexerError>`. The enum may be generic, and its first lifetime is the input's.
///
/// ```
/// #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
/// #[lexer(skip = r"\s+")]
/// enum Token<'s> {
///     #[token("let")]
///     Let,
///     #[regex("[a-z]+")]
///     Ident(&'s str),
///     #[regex("[0-9]+", |lex| lex.text().parse().ok())]
///     Int(i64),
///     #[pattern(r#""/*" ~"*/""#)]
///     Comment,
/// }
///
/// let tokens: Result<Vec<_>, _> = Token::lexer("let x /* is */ 1").collect();
/// assert_eq!(tokens, Ok(vec![Token::Let, Token::Ident("x"), Token::Comment, Token::Int(1)]));
/// ```
///
/// # Rules
///
/// `#[token]` takes literal text, `#[regex]` the regex crate's syntax and `#[pattern]` a spec's.
/// The longest match wins, then the higher `priority`, then a `token`, then the earlier rule.
///
/// | After the string | Meaning |
/// |---|---|
/// | A function or closure | Takes `&mut TokenLexer`, and gives the variant's value: plain, or in an `Option`, a `Result` or a `ControlFlow`, whose `Continue` skips |
/// | `priority = 2` | Breaks ties; the default is 0 |
/// | `ignore(case)`, `ignore(ascii_case)` | All letters, or those of ASCII, match in either case |
/// | `state = A`, `state(A, B)` | The rule's lexical states; the default is `YYINITIAL` |
/// | `begin = A`, `push = A`, `pop` | Changes the state |
/// | `skip` | Yields no token |
///
/// # Options
///
/// | In `#[lexer(...)]` | Meaning |
/// |---|---|
/// | `skip = "regex"`, `skip("regex", ...)` | A rule that yields no token |
/// | `subpattern name = "regex"` | `(?&name)` in a regex, `{name}` in a pattern |
/// | `states(A, B)` | Declares lexical states |
/// | `error = Type` | What a callback's `Err` converts into |
/// | `extras = Type` | The scanner's field `extras` |
/// | `input = str`, `bytes` or `reader` | What `lexer` takes |
/// | `backend = fast`, `safe` or `table` | How matches are found |
/// | `name = Name` | The scanner's type |
/// | `alloc` | Gives the scanner `emit` and an unbounded stack of states |
/// | `keep_bom` | Does not step over a byte-order mark |
/// | `no_warn(never_match)` | Silences warnings |
/// | `limit(dfa_states = 2_000_000)` | Raises a limit |
#[proc_macro_derive(Lexer, attributes(lexer, token, regex, pattern))]
pub fn derive_lexer(input: TokenStream) -> TokenStream {
    lexgen_core::macros::derive(input.into()).into()
}

/// Implements the trait `Logos` of `lexgen-logos` for an enum of tokens, with the attributes of
/// logos 0.16.
#[cfg(feature = "logos")]
#[proc_macro_derive(Logos, attributes(logos, token, regex, error, end, extras))]
pub fn derive_logos(input: TokenStream) -> TokenStream {
    lexgen_core::macros::logos(input.into(), lexgen_core::Backend::Fast).into()
}

/// Implements the trait `Logos` of `lexgen-logos` for an enum of tokens, with no `unsafe`.
#[cfg(feature = "logos")]
#[proc_macro_derive(SafeLogos, attributes(logos, token, regex, error, end, extras))]
pub fn derive_safe_logos(input: TokenStream) -> TokenStream {
    lexgen_core::macros::logos(input.into(), lexgen_core::Backend::Safe).into()
}
