%%
%type u8
%%
a   { Missing::Token }
b   { return "text"; }
c   { self.missing(); }
d   { self.text().len() }
[^] { }
