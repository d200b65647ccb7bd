%option noyywrap nounput noinput never-interactive 8bit
%%
@RULES@
.|\n { return -1; }
%%
void flex_open(char *bytes, size_t len) {
    yylex_destroy();
    yy_scan_buffer(bytes, len + 2);
}
