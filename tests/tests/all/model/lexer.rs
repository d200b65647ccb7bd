//! A lexer as data, and as a spec.

use super::pattern::Pattern;

#[derive(Default)]
pub struct Lexer {
    pub rules: Vec<Rule>,
    /// For each state after `YYINITIAL`, whether it is exclusive.
    pub exclusive: Vec<bool>,
    pub caseless: bool,
    /// Its characters are at most `\xFF`, and stand for bytes.
    pub bytes: bool,
    pub keeps_mark: bool,
    pub unicode_newlines: bool,
    /// Characters that are worth putting in its input.
    pub alphabet: Vec<char>,
}

#[derive(Clone)]
pub struct Rule {
    /// Empty for a rule with no list.
    pub states: Vec<usize>,
    pub at_line_start: bool,
    pub head: Pattern,
    pub tail: Option<Pattern>,
    pub action: Action,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Action {
    pub token: Option<usize>,
    /// Whether the token is written so that it is no constant.
    pub computed: bool,
    pub effect: Option<Effect>,
    /// Whether an empty match becomes the token 0 over one character, as in the interpreter.
    pub rejects_empty: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Effect {
    Begin(usize),
    Push(usize),
    Pop,
    /// Only a match of over four bytes for each character gives them back.
    Pushback(usize),
    More,
    Bump(usize),
}

impl Rule {
    pub fn new(head: Pattern, action: Action) -> Self {
        Self { states: Vec::new(), at_line_start: false, head, tail: None, action }
    }

    fn pattern(&self) -> String {
        let states: Vec<_> = self.states.iter().copied().map(state_name).collect();
        let states =
            if states.is_empty() { String::new() } else { format!("<{}> ", states.join(", ")) };
        let tail = match &self.tail {
            None => String::new(),
            Some(Pattern::LineEnd) => " $".into(),
            Some(tail) => format!(" / {tail}"),
        };
        format!("{states}{}{}{tail}", if self.at_line_start { "^" } else { "" }, self.head)
    }
}

impl Action {
    fn code(self) -> String {
        let guard =
            self.rejects_empty.then_some("if self.span().is_empty() { self.bump(1); return 0; } ");
        let effect = self.effect.map(|effect| match effect {
            Effect::Begin(state) => format!("self.begin({}); ", state_name(state)),
            Effect::Push(state) => format!("self.push_state({}); ", state_name(state)),
            Effect::Pop => "self.pop_state(); ".into(),
            Effect::Pushback(count) => {
                format!("if self.span().len() > 4 * {count} {{ self.pushback({count}); }} ")
            }
            Effect::More => "self.more(); ".into(),
            Effect::Bump(bytes) => format!("self.bump({bytes}); "),
        });
        let token = self.token.map(|token| match self.computed {
            true => format!("{token} + 0 "),
            false => format!("return {token}; "),
        });
        format!(
            "{{ {}{}{}}}",
            guard.unwrap_or(""),
            effect.unwrap_or_default(),
            token.unwrap_or_default()
        )
    }
}

fn state_name(state: usize) -> String {
    if state == 0 { "YYINITIAL".into() } else { format!("S{state}") }
}

impl Lexer {
    pub fn states(&self) -> usize {
        self.exclusive.len() + 1
    }

    pub fn spec(&self) -> String {
        let mut lines = vec!["%%".to_owned(), "%type u32".into()];
        let switches = [
            (self.caseless, "%caseless"),
            (self.bytes, "%input bytes"),
            (self.keeps_mark, "%keep_bom"),
            (self.unicode_newlines, "%newlines unicode"),
        ];
        lines.extend(switches.iter().filter(|switch| switch.0).map(|switch| switch.1.into()));
        for (state, &exclusive) in (1..).zip(&self.exclusive) {
            lines.push(format!("%{}state S{state}", if exclusive { "x" } else { "" }));
        }
        lines.push("%%".into());
        for (index, rule) in self.rules.iter().enumerate() {
            let next = self.rules.get(index + 1).filter(|next| next.action == rule.action);
            let shares = next.is_some() && index % 3 != 0;
            let action = if shares { "|".into() } else { rule.action.code() };
            lines.push(format!("{} {action}", rule.pattern()));
        }
        lines.join("\n") + "\n"
    }

    pub fn encode(&self, text: &[char]) -> Vec<u8> {
        match self.bytes {
            true => text.iter().map(|&c| u8::try_from(c).unwrap()).collect(),
            false => text.iter().collect::<String>().into(),
        }
    }
}
