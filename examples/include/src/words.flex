pub enum Token {
    Word(String),
    Include(String),
}
%%
%input reader
%error String
Blank = [ \t]
LineEnd = {Blank}* (\R | <<EOF>>)
%%
^ "#include" {Blank}+ \" (?<path> [^\"\r\n]+) \" / {LineEnd}  { Token::Include(path.into()) }
^ "#end" / {LineEnd}  { self.finish(); }
"#"                   { return Err("expected `#include \"FILE\"` or `#end` on a line of its own".into()); }
[^\s#]+               { Token::Word(self.text().into()) }
\s+                   { }
