%%
%input reader
%type u8
%%
[a-z]+  { 1 }
[^]     { }
