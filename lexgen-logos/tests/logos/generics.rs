//! Enums with parameters, and the path to the crate.

use logos::Logos;

mod elsewhere {
    pub use logos as renamed;
}

#[derive(Logos, Debug, PartialEq)]
#[logos(crate = elsewhere::renamed, type Text = &str, type Number = u8)]
enum Typed<Text, Number: Copy> {
    #[regex("[a-z]+")]
    Word(Text),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Int(Number),
}

#[derive(Logos, Debug, PartialEq)]
#[logos(extras = Vec<&'input str>, error(&'s str, |lex| lex.slice()))]
enum Implied<'input> {
    #[regex("[a-z]+", |lex| { let word: &'s str = lex.slice(); lex.extras.push(word); word })]
    Word(&'input str),
}

#[derive(Logos, Debug, PartialEq)]
#[logos(lifetime = 'a, extras = &'b str)]
enum Named<'b, 'a: 'b> {
    #[token("a")]
    Input(&'a str),
    #[token("b", |lex| lex.extras)]
    Extras(&'b str),
}

#[derive(Logos, Debug, PartialEq)]
#[logos(lifetime = none)]
enum Separate<'s> {
    #[token("a", |_| "outlives")]
    Fixed(&'s str),
}

#[test]
fn type_parameters_take_their_concrete_types() {
    let items: Vec<_> =
        Typed::lexer(&String::from("7")).map(|it| it == Ok(Typed::Int(7))).collect();
    assert_eq!(items, [true]);
    assert_eq!(Typed::lexer("ab").next(), Some(Ok(Typed::Word("ab"))));
}

#[test]
fn the_only_lifetime_is_the_inputs_under_either_name() {
    let mut lexer = Implied::lexer("ab?");
    assert_eq!(lexer.by_ref().collect::<Vec<_>>(), [Ok(Implied::Word("ab")), Err("?")]);
    assert_eq!(lexer.extras, ["ab"]);
}

#[test]
fn the_inputs_lifetime_may_be_named_or_kept_out_of_the_enum() {
    let items: Vec<_> = Named::lexer_with_extras("ab", "x").collect();
    assert_eq!(items, [Ok(Named::Input("a")), Ok(Named::Extras("x"))]);
    let token: Option<Result<Separate<'static>, ()>> = Separate::lexer(&String::from("a")).next();
    assert_eq!(token, Some(Ok(Separate::Fixed("outlives"))));
}
