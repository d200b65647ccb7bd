%%
%type u8
%include wrong.inc
%%
{Digit}+ { 1 }
[^] { }
