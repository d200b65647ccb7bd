/// A token of Python. Comments and blank lines give none.
#[derive(Debug, PartialEq)]
enum Token<'s> {
    /// A keyword or an identifier.
    Name(&'s str),
    Number(&'s str),
    /// With its prefix and quotes.
    String(&'s str),
    Operator(&'s str),
    /// The end of a logical line.
    Newline,
    Indent,
    Dedent,
}

/// What is wrong with a piece of source.
#[derive(Debug)]
enum Fault {
    BadDedent,
    UnclosedString,
}

impl std::fmt::Display for Fault {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Self::BadDedent => "this line returns to no outer level of indentation",
            Self::UnclosedString => "this string is never closed",
        })
    }
}

impl std::error::Error for Fault {}

%%

%type Token<'s>
%error Fault

// A stray character is an error for the caller, and a line with no indentation is an empty match.
%no-warn unmatched-input, empty-match

// The width of each open block's indentation, and the number of open brackets.
%field indents: Vec<usize> = Vec::new()
%field brackets: usize = 0

// YYINITIAL is the start of a logical line, and CODE is the rest of it.
%xstate CODE

%{
    /// Opens or closes blocks to reach the indentation that was just matched.
    fn indent(&mut self) -> Result<(), Fault> {
        let width = self.text().chars().fold(0, |width, c| match c {
            '\t' => width / 8 * 8 + 8,
            '\x0c' => 0,
            _ => width + 1,
        });
        if width > self.level() {
            self.indents.push(width);
            self.emit(Token::Indent);
        }
        self.dedent(width);
        if width == self.level() { Ok(()) } else { Err(Fault::BadDedent) }
    }

    fn dedent(&mut self, width: usize) {
        while self.level() > width {
            self.indents.pop();
            self.emit(Token::Dedent);
        }
    }

    fn level(&self) -> usize {
        self.indents.last().copied().unwrap_or(0)
    }
%}

Newline = \r\n | \r | \n
Blank   = [ \t\f]
Comment = "#" [^\r\n]*

Digits   = [0-9] ("_"? [0-9])*
Based    = "0" ([xX] ("_"? [0-9a-fA-F])+ | [oO] ("_"? [0-7])+ | [bB] ("_"? [01])+)
Mantissa = {Digits} "."? | {Digits}? "." {Digits}
Number   = {Based} | {Mantissa} ([eE] [+\-]? {Digits})? [jJ]?

Prefix     = [uU] | [rR]? [bBfF]? | [bBfF] [rR]
Escape     = \\ ([^] | \r\n)
OpenShort1 = "'" ([^'\\\r\n] | {Escape})*
OpenShort2 = \" ([^\"\\\r\n] | {Escape})*
OpenLong1  = "'''" ("'"{0,2} ([^'\\] | {Escape}))*
OpenLong2  = \"{3} (\"{0,2} ([^\"\\] | {Escape}))*

Operator = ([+\-*/%@&|\^<>=:] | "**" | "//" | "<<" | ">>") "="? | [~,;.] | "!=" | "->" | "..."

%%

<YYINITIAL> {
  {Blank}+ | {Comment} | {Newline}  { }
  {Blank}* / [^ \t\f#\r\n]          { self.begin(CODE); self.indent()?; }
  <<EOF>>                           { self.dedent(0); }
}

<CODE> {
  {Blank}+ | {Comment} | \\ {Newline}  { }

  [\p{XID_Start}_] \p{XID_Continue}*  { Token::Name(self.text()) }
  {Number}                            { Token::Number(self.text()) }
  {Operator}                          { Token::Operator(self.text()) }

  {Prefix} ({OpenShort1} "'" | {OpenShort2} \" | {OpenLong1} "'''" | {OpenLong2} \"{3}) {
      Token::String(self.text())
  }
  {Prefix} ({OpenShort1} | {OpenShort2} | {OpenLong1} | {OpenLong2}) {
      Err(Fault::UnclosedString)?;
  }

  [(\[{]  { self.brackets += 1; Token::Operator(self.text()) }
  [)\]}]  { self.brackets = self.brackets.saturating_sub(1); Token::Operator(self.text()) }

  {Newline} {
      if self.brackets == 0 {
          self.begin(YYINITIAL);
          return Token::Newline;
      }
  }
  <<EOF>>  { self.begin(YYINITIAL); Token::Newline }
}
