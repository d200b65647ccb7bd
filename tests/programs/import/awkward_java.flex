/** Text that must stay a comment: */
%%
%class Token
%implements Runnable
%8bit %int
%function yylex
%ctorarg String name
%{
  static final int LIMIT = 3;
  public String lexeme;
  int type; Parser parser;
  Token(java.io.Reader in, Parser parser) { this(in); this.parser = parser; this.type = 7; }
%}
%init{
  lexeme = "none";
%init}
%eof{
  System.err.printf("%s%n", lexeme);
%eof}
%xstate match
%%
a { lexeme = yytext(); yybegin(match); return Word; }
b { parser.yylval = new ParserVal(yytext()); return Parser.B; }
c { if (type > LIMIT && yylength() != 0) { System.out.println("{" + type + 1); } else return null; }
d { parser.note(name); return sf.newSymbol("D", Sym.D, new Location(yyline, yycolumn)); }
<match> e { try { f(); } catch (Exception e) { } finally { } return new Yytoken(3, "\u00e9\""); }
