/* A scanner for a small language, as a course would write it for yacc. */
%{
#include <stdlib.h>
#include "y.tab.h"
#define KEEP yylval.name = strdup(yytext)
int depth = 0;
char text[100], *end;
%}
%option noyywrap yylineno
%x COMMENT STRING

DIGIT   [0-9]
ID      [[:alpha:]_][[:alnum:]_]*

%%
    /* Keywords come first. */
while           return WHILE;
(?i:if)         { return IF; }
{ID}            { KEEP; return ID; }
{DIGIT}+        { yylval.n = atoi(yytext); return NUM; }
0x[0-9a-f]+     { yylval.n = (int) strtol(yytext, NULL, 16); return NUM; }
{DIGIT}+\.{DIGIT}*  { sscanf(yytext, "%lf", &yylval.x); return REAL; }
!=              { yylval.op = NE; return COMPARE; }
"+"             return '+';
[-*/()]         |
;               return yytext[0];
^#.*$           /* a directive */
"/*"            { depth = 1; BEGIN(COMMENT); }
\"              end = text; BEGIN STRING;
[ \t\r\n]*      ;
"$"             yyterminate();
.               { yyerror("bad character"); }

<COMMENT>{
  "/*"          depth++;
  "*/"          {
                  // Comments nest.
                  if (--depth == 0) BEGIN(INITIAL);
                }
  .|\n
}
<STRING>\"      { *end = '\0'; BEGIN(INITIAL); yylval.name = strdup(text); return TEXT; }
<STRING>\\n     *end++ = '\n';
<STRING>[^"]    *end++ = yytext[0];
%%
int main(void) { return yyparse(); }
