%%
%type u8
%newlines unicode
%buffer 24
%xstate INNER
%%
^ " "* "#"                      { 1 }
[a-z]+ / " "* "("               { 2 }
[0-9é]+ / [0-9é]+ "."           { 3 }
"!" [^\n]* $                    { 4 }
[a-z] | "aa" / "a"              { 5 }
("aaa")+ "@" | [a-z]+ "$"       { 6 }
"{" !([^]* "{" [^]* | "") "}"   { 7 }
"=" * / "?"                     { self.begin(INNER); }
" "+ | \R                       { }
<INNER> "?"+                    |
<INNER> ^ ~";"                  { self.begin(YYINITIAL); 8 }
<INNER> <<EOF>>                 { 9 }
