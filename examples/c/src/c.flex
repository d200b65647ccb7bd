/// A preprocessing token of C23.
#[derive(Debug, PartialEq)]
enum Token<'s> {
    Keyword(&'s str),
    Identifier(&'s str),
    Integer(&'s str),
    Float(&'s str),
    /// A number that only the preprocessor takes, such as `1.2.3`.
    PpNumber(&'s str),
    Character(&'s str),
    String(&'s str),
    /// `<stdio.h>` after `#include`.
    HeaderName(&'s str),
    Punctuator(&'s str),
    /// A comment, string or character that is never closed.
    Unclosed(&'s str),
    /// A character that starts no other token.
    Stray(&'s str),
}

%%

%type Token<'s>
%state INCLUDE

Newline = \r\n | \r | \n
Splice  = \\ {Newline}
Blank   = [ \t\f\x0b]

Hex       = [0-9a-fA-F]
Universal = "\\u" {Hex}{4} | "\\U" {Hex}{8}
Start     = [\p{XID_Start}_$] | {Universal}
Continue  = [\p{XID_Continue}$] | {Universal}

Digits    = [0-9] ("'"? [0-9])*
HexDigits = {Hex} ("'"? {Hex})*
Whole     = [1-9] ("'"? [0-9])* | "0" ("'"? [0-7])* | "0" [xX] {HexDigits} | "0" [bB] [01] ("'"? [01])*
Width     = [lL] | "ll" | "LL" | "wb" | "WB"
Integer   = {Whole} ([uU] {Width}? | {Width} [uU]?)?

Exponent = [eE] [+\-]? {Digits}
Decimal  = ({Digits}? "." {Digits} | {Digits} ".") {Exponent}? | {Digits} {Exponent}
HexFloat = "0" [xX] ({HexDigits}? "." {HexDigits} | {HexDigits} "."?) [pP] [+\-]? {Digits}
Float    = ({Decimal} | {HexFloat}) ([fFlL] | "d" [fdl] | "D" [FDL])?
PpNumber = "."? [0-9] ({Continue} | "'" [0-9a-zA-Z_] | [eEpP] [+\-] | ".")*

Prefix        = "u8" | [uUL]
Escape        = \\ [^\r\n] | {Splice}
OpenCharacter = {Prefix}? "'" ([^'\\\r\n] | {Escape})*
OpenString    = {Prefix}? \" ([^\"\\\r\n] | {Escape})*
HeaderName    = "<" [^>\r\n]+ ">"
Directive     = "include" | "include_next" | "embed"

Keyword = "alignas" | "alignof" | "auto" | "bool" | "break" | "case" | "char" | "const"
    | "constexpr" | "continue" | "default" | "do" | "double" | "else" | "enum" | "extern" | "false"
    | "float" | "for" | "goto" | "if" | "inline" | "int" | "long" | "nullptr" | "register"
    | "restrict" | "return" | "short" | "signed" | "sizeof" | "static" | "static_assert" | "struct"
    | "switch" | "thread_local" | "true" | "typedef" | "typeof" | "typeof_unqual" | "union"
    | "unsigned" | "void" | "volatile" | "while" | "_Alignas" | "_Alignof" | "_Atomic" | "_BitInt"
    | "_Bool" | "_Complex" | "_Decimal32" | "_Decimal64" | "_Decimal128" | "_Generic" | "_Imaginary"
    | "_Noreturn" | "_Static_assert" | "_Thread_local"

Punctuator = [\[\](){}.&*+\-~!/%<>\^|?:;=,#] | [*/%+\-&\^|<>=!] "=" | "->" | "++" | "--" | "<<" | ">>"
    | "<<=" | ">>=" | "&&" | "||" | "::" | "..." | "##" | "<:" | ":>" | "<%" | "%>" | "%:" | "%:%:"

%%

({Blank} | [\r\n])+ | {Splice}  { }
"/*" ~"*/"                      { }
"//" ([^\r\n] | {Splice})*      { }

{Keyword}            { Token::Keyword(self.text()) }
{Start} {Continue}*  { Token::Identifier(self.text()) }
{Integer}            { Token::Integer(self.text()) }
{Float}              { Token::Float(self.text()) }
{PpNumber}           { Token::PpNumber(self.text()) }
{OpenCharacter} "'"  { Token::Character(self.text()) }
{OpenString} \"      { Token::String(self.text()) }
{Punctuator}         { Token::Punctuator(self.text()) }

// The context after `/` is looked at and given back: the state starts only if a name is coming.
("#" | "%:") / {Blank}* {Directive} {Blank}* {HeaderName} {
    self.begin(INCLUDE);
    Token::Punctuator(self.text())
}
<INCLUDE> {HeaderName} {
    self.begin(YYINITIAL);
    Token::HeaderName(self.text())
}

"/*" !([^]* "*/" [^]*) | {OpenCharacter} | {OpenString}  { Token::Unclosed(self.text()) }
[^]                                                      { Token::Stray(self.text()) }
