/// Has no `Clone`, so the scanner has none.
pub struct Counter(i32);
%%
%int
%function next_token
%keep_bom
%newlines unicode
%ctorarg base: i32
%ctorarg input: &'s str
%ctorarg step: i32
%field counter: Counter = Counter(base * 10)
%field step_twice: i32
%init{
    self.step_twice = 2 * step;
    self.begin(LATER);
%init}
%xstate LATER
%%
<LATER> {
  [a-z]   { self.counter.0 += self.step_twice; self.counter.0 }
  \uFEFF  { -1 }
  \R      { }
}
