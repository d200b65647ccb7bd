package course;

import java_cup.runtime.*;

%%

%class Scanner
%unicode
%cup
%line
%column

%{
  StringBuffer string = new StringBuffer();
  private int count;

  private Symbol symbol(int type) {
    return new Symbol(type, yyline, yycolumn);
  }
  private Symbol symbol(int type, Object value) {
    count++;
    return new Symbol(type, yyline + 1, yycolumn + 1, value);
  }
%}

%eofval{
  return symbol(sym.EOF);
%eofval}

%include cup.macros
%state STRING

%%

<YYINITIAL> {
  /* keywords */
  "while"          { return symbol(sym.WHILE); }
  "true" | "false" { return symbol(sym.BOOL, Boolean.valueOf(yytext())); }
  {Identifier}     { return new Symbol(sym.ID, yytext()); }
  [0-9]+           { return symbol(sym.NUM, Integer.parseInt(yytext())); }
  [0-9]+ "." [0-9]+ f? { return symbol(sym.REAL, new Double(yytext())); }
  ' [^'] '         { return symbol(sym.CHAR, yytext().charAt(1)); }
  "<" ~">"         { return symbol(sym.TAG, yytext().substring(1, yylength() - 1)); }
  "+"              { return (int) yycharat(0); }
  "..."            { yypushback(1); return symbol(sym.RANGE); }
  \"               { string.setLength(0); yybegin(STRING); }
  \s+              { /* ignore */ }
}

<STRING> {
  \"               { yybegin(YYINITIAL);
                     return symbol(sym.STRING_LITERAL, string.toString()); }
  [^\"\\]+         { string.append(yytext()); }
  \\t              { string.append('\t'); }
}

[^]                { throw new Error("Illegal <" + yytext() + "> in line " + (yyline + 1)); }
