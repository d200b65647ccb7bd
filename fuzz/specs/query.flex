%%
%type u8
%caseless
%buffer 40
%state INNER
%%
"ask" | "k" | "as_1"            { 1 }
<INNER> "select"                { self.begin(YYINITIAL); 2 }
"select"                        { self.begin(INNER); 3 }
"current_timestamp"             { 4 }
"order" " "+ "by"               { 5 }
[a-zA-Z_] \w*                   { 6 }
"'" ([^'] | "''")* "'"          { 7 }
"--" [^\n]* | [ \t\r\n]         { }
[^]                             { 8 }
