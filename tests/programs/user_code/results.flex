#[derive(Debug, PartialEq)]
pub struct Bad;

#[test]
fn a_result_may_be_named_in_full_or_returned() {
    let items = Lexer::new("abcdef").map(|item| item.map_err(|error| error.into_kind()));
    let bad = || Err(LexerErrorKind::Action(Bad));
    assert_eq!(items.collect::<Vec<_>>(), [bad(), bad(), bad(), Ok(1), Ok(2), Ok(3)]);
}
%%
%type u8
%error Bad
%%
a { Result::Err(Bad) }
b { return std::result::Result::Err(Bad); }
c { Result::Err(Bad)? }
d { Result::Ok(1) }
e { return Ok(2); }
f { if self.line() == 1 { return Result::Ok(3); } }
