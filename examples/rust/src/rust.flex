/// A token of Rust. Comments give none, unless they are documentation.
#[derive(Debug, PartialEq)]
enum Token<'s> {
    /// A keyword or an identifier, raw or not.
    Ident(&'s str),
    Lifetime(&'s str),
    /// A number, character or string, with its prefix and suffix.
    Literal(&'s str),
    /// An operator or a bracket.
    Punct(&'s str),
    /// `/// text` or `/** text */`.
    OuterDoc(&'s str),
    /// `//! text` or `/*! text */`.
    InnerDoc(&'s str),
    /// A comment or a string that reaches the end of the input.
    Unclosed(&'s str),
}

/// The documentation in a comment, given without its closing `*/`.
fn documentation(comment: &str) -> Option<Token<'_>> {
    match comment.as_bytes() {
        [_, _, b'!', ..] => Some(Token::InnerDoc(&comment[3..])),
        b"/**" | [_, b'*', b'*', b'*', ..] | [_, b'/', b'/', b'/', ..] => None,
        [_, b'*', b'*', ..] | [_, b'/', b'/', ..] => Some(Token::OuterDoc(&comment[3..])),
        _ => None,
    }
}

%%

%type Token<'s>
%no-warn unmatched-input
%xstate COMMENT

Ident = [\p{XID_Start}_] \p{XID_Continue}*

Digits   = [0-9] [0-9_]*
Exponent = [eE] [+\-]? "_"* {Digits}
Number   = ({Digits} ("." {Digits})? {Exponent}?) {Ident}? | {Digits} "."

Escape     = \\ [^] | "\\x" [0-9a-fA-F]{2} | "\\u{" [0-9a-fA-F_]+ "}"
Character  = "b"? "'" ([^'\\\n] | {Escape}) "'"
OpenString = [bc]? \" ([^\"\\] | \\ [^])*

Punct = [+\-*/%\^&|!=<>] "="? | ("<<" | ">>") "="? | "&&" | "||" | "::" | "->" | "=>" | "<-"
    | ".." [.=]? | [@.,;:#$?~()\[\]{}]

%%

\p{Pattern_White_Space}+  { }

"r#"? {Ident}      { Token::Ident(self.text()) }
"'" "r#"? {Ident}  { Token::Lifetime(self.text()) }
{Punct}            { Token::Punct(self.text()) }

// In `1..2` and `1.max(2)`, the dot is no part of the number.
{Digits} / "." [._\p{XID_Start}]                     |
{Number} | ({Character} | {OpenString} \") {Ident}?  { Token::Literal(self.text()) }
{OpenString}                                         { Token::Unclosed(self.text()) }

// No pattern can count the hashes of a raw string, so the action looks for its end.
[bc]? "r" "#"* \" {
    let closer = format!("\"{}", "#".repeat(self.text().matches('#').count()));
    let Some(length) = self.remainder().find(&closer) else {
        self.bump(self.remainder().len());
        return Token::Unclosed(self.text());
    };
    self.bump(length + closer.len());
    Token::Literal(self.text())
}

"//" [^\n]* {
    if let Some(token) = documentation(self.text().trim_end_matches('\r')) {
        return token;
    }
}

// The stack of states counts the depth, and `more` keeps the whole comment as one match.
<YYINITIAL, COMMENT> "/*"  { self.push_state(COMMENT); self.more(); }

<COMMENT> {
  [^*/]+ | [*/]  { self.more(); }
  "*/" {
      self.pop_state();
      if self.state() == COMMENT {
          self.more();
      } else if let Some(token) = documentation(&self.text()[..self.text().len() - 2]) {
          return token;
      }
  }
  <<EOF>>  { Token::Unclosed(self.text()) }
}
