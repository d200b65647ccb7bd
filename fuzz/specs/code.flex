%%
%type u8
%xstate INNER
Name = [a-zA-Z_\p{Greek}\xe0-\xff] [a-zA-Z0-9_\p{Greek}\xe0-\xff]*
%%
"if" | "in" | "int"             { 1 }
"sixteen_letters_"              { 2 }
"more_than_sixteen_letters"     { 3 }
{Name}                          { 4 }
[0-9]+ ("." [0-9]+)? ("e" "-"? [0-9]+)? { 5 }
"<" | "." | "/"                 { 6 }
"<<" | "<=" | "<<=" | "..."     { 7 }
"/*" ~"*/" | "//" .* | \s+      { }
\"                              { self.push_state(INNER); }
<INNER> {
  [^\"\\]+ | \\ [^]             { 8 }
  \"                            { self.pop_state(); 9 }
}
