%%
%type &'static str
%field ends: usize
%xstate CHAIN, LAST, PING, PONG, SILENT, OTHER, JOINED, TAG, LOOP
%eof{
    self.ends += 1;
%eof}
%eofval{
    return "eofval";
%eofval}
%%
" "+            { }
"chain"         { self.begin(CHAIN); }
"ping"          { self.begin(PING); }
"silent"        { self.begin(SILENT); }
"other"         { self.begin(OTHER); }
"\""            { self.begin(JOINED); self.more(); }
<JOINED> [a-z]+ { self.more(); }
"<"             { self.begin(TAG); self.more(); }
"@"             { self.begin(LOOP); self.more(); }
"word"          { "word" }
<TAG, LOOP> [^] { self.more(); }
<TAG> <<EOF>>   { self.pushback(self.text().chars().count() - 1); self.begin(YYINITIAL); "less" }
<LOOP> <<EOF>>  { self.pushback(1); }
<YYINITIAL> <<EOF>> { "end" }
<CHAIN> <<EOF>>  { self.begin(LAST); "chain" }
<LAST> <<EOF>>   { self.emit("queued"); self.begin(LAST); "last" }
<PING> <<EOF>>   { self.begin(PONG); "ping" }
<PONG> <<EOF>>   { self.begin(PING); }
<SILENT> <<EOF>> { self.begin(YYINITIAL); }
<JOINED> <<EOF>> { Err(format!("unclosed {}", crate::owned(self.text())))? }
