%{
/* Text that must stay a comment: */ /*! /** */
/// not documentation
//! nor this
int match, matchCount, match_count;
 %%
%}
%x type self str echo
a-b x
a_b y
%%
{a-b}{a_b}   { BEGIN(type); match++; matchCount = match_count = 2; return Self; }
<type>a      { /* /* */ BEGIN self; printf("}\"\\{"); ECHO; return CHAR; }
<self>b      { /** doc */ BEGIN(str); return 'b'; }
<str>c       | /* shared */
<echo>d      { yylval.n = 1; return N; }
e            { yylval.x = 1.5; return N; }
f            return N;
g            { yylval.s = "text"; return N; }
h            { f("*/ %} }", '}'); // }{ ‮
               return Char; }
i            {
#ifdef X
  return X;
#endif
}
j            return -1;
%%
%%
