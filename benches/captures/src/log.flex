use crate::Token;
%%
%type Token<'s>
%no-warn unmatched-input
Octet = [0-9]{1,3}
%%
(?<year> [0-9]{4}) "-" (?<month> [0-9]{2}) "-" (?<day> [0-9]{2}) { Token::Date([year, month, day]) }
(?<a> {Octet}) "." (?<b> {Octet}) "." (?<c> {Octet}) "." (?<d> {Octet}) (":" (?<port> [0-9]+))? {
    Token::Address([a, b, c, d], port)
}
(?<user> [a-z] [a-z0-9.]*) "@" (?<host> [a-z0-9.]+)  { Token::Mail([user, host]) }
(?<key> [a-z_]+) "=" (?<value> [a-z0-9]+)?           { Token::Pair(key, value) }
[a-z_]+                                              { Token::Word }
[ \n]+                                               { }
