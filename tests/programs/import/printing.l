%{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define YY_USER_ACTION seen += yyleng;
#define SHOW(kind) do { printf("<%s %s>", #kind, yytext); } while (0)
static int seen, words = 0, caller;
double total;
char line[200];
void count(int by) { words += by; }
unsigned steps;
int column;
void track(void) {
    int i;
    for (i = 0; yytext[i] != '\0'; i++)
        if (yytext[i] == '\t') column += 8 - column % 8; else column++;
    printf("@%d", column);
}
%}
%option noyywrap yylineno stack
%x QUOTE
%%
[a-c]+        { count(2); printf("%-5s|%3d|%04x|%c|%%{}", yytext, words, yyleng * 31, *yytext); }
[-+]?[0-9]+   printf("%d,%ld,%ld", atoi(yytext), strtol(yytext, 0, 0), strtol(yytext + 1, NULL, 16));
[0-9]*\.[0-9]+(e[0-9]*)?  { total += atof(yytext); printf("%.2f/%f", total, total / 2); }
if            SHOW(keyword);
"<"[a-z]*">"  { yytext[yyleng - 1] = '\0'; puts(yytext + 1); }
=+            { if (yyleng == 1) putchar('1'); else if (!strcmp(yytext, "==")) { ECHO; } else yyless(2); }
'             { caller = YY_START; line[0] = 0; BEGIN(QUOTE); }
<QUOTE>[^']+  { strcat(line, yytext); sprintf(line, "%d", yylineno); strcat(line, yytext); }
<QUOTE>'      { int n = strlen(line) - 1; fprintf(yyout, "[%s %d]", line, n > 2 ? n : -n); BEGIN(caller); }
m             yymore();
"("[^)]*")"   { track(); while (column > 3) { column /= 2; steps++; } printf(" %u", steps); continue; }
^#            printf("start");
.|\n          ECHO;
<<EOF>>       { printf("%d bytes\n", seen); return 0; }
