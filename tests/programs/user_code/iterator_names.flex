//! The user's methods that have the names of `Iterator`'s. This comment is under `include!`.

impl Lexer<'_> {
    fn max(&self) -> usize { 40 }
    fn twice_max(&mut self) -> usize { 2 * self.max() }
}

trait Sum { fn sum(&self) -> usize; }

impl Sum for Lexer<'_> {
    fn sum(&self) -> usize { 50 }
}

#[test]
fn the_users_method_runs() {
    let tokens: Vec<_> = Lexer::new("abcdefghi").map(Result::unwrap).collect();
    assert_eq!(tokens, [10, 20, 33, 80, 50, 2, 3, 70, 6]);
}

#[test]
fn so_it_does_in_init_and_on_an_owned_scanner() {
    let lexer = Lexer::new("aaa");
    assert_eq!((lexer.first, lexer.total()), (10, 80));
}
%%
%type usize
%field first: usize
%init{
    self.first = self.count();
%init}
%{
    fn count(&self) -> usize { 10 }
    fn last(&self) -> usize { 20 }
    fn position(&self, add: impl Into<usize>) -> usize { self.count() + self.last() + add.into() }
    fn min(&mut self) -> usize { self.count() + 60 }
    fn total(mut self) -> usize { self.min() + self.count() }
%}
%%
a { self.count() }
b { return self.last(); }
c { self.position(3_u8) }
d { self.twice_max() }
e { self.sum() }
f { format!("{}", self.count()).len() }
g {
    trait Size: Iterator + Sized { fn size(self) -> usize { self.count() } }
    impl Size for std::ops::Range<u8> {}
    (0..3).size()
}
h { self.min() }
i { (1..4_usize).sum() }
