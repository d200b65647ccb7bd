//! The signs of the textbook's notation. `(a U b)^{*} \cdot eps` has the tokens `(`, `a`, union,
//! `b`, `)`, star, concatenation and ε.
//!
//! Blanks mean nothing, and any character that is no sign is a letter. `\` makes a letter of a sign,
//! and `[..]` is a class in the spec's syntax.

use super::spec;
use crate::Diagnostic;
use crate::base::charset::CharSet;
use crate::base::diagnostic::Span;
use crate::fa::settings::Settings;
use crate::fa::{Fallible, letters};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Union,
    Concat,
    Star,
    Plus,
    Optional,
    Power(usize),
    Epsilon,
    Empty,
    Any,
    Open,
    Close,
    Letters(CharSet),
}

/// Each token, the characters that always stand for it, and its other spellings. Those are letters
/// if their first character is known to be one.
const SIGNS: [(Token, &str, &str); 10] = [
    (Token::Union, "+|∪∣", r"U \cup \mid \vee \lor"),
    (Token::Concat, "·⋅∘•", r"\cdot \circ"),
    (Token::Star, "*∗", r"⋆ ＊ \ast \star"),
    (Token::Plus, "⁺", ""),
    (Token::Optional, "", "?"),
    (Token::Epsilon, "εϵɛλΛ", r"∈ Є є 𝜀 𝜖 eps epsilon lambda \epsilon \varepsilon \lambda \Lambda"),
    (Token::Empty, "∅Ø⌀", r"Ω φ ϕ Φ ø \emptyset \varnothing \phi \varphi"),
    (Token::Any, "Σ", r"∑ \Sigma"),
    (Token::Open, "(", r"\left("),
    (Token::Close, ")", r"\right)"),
];

/// Letters that people often mean as something else, and what to write for that.
const DOUBTFUL: [(char, &str); 6] = [
    ('.', "write `·` or nothing for a concatenation, and `Σ` for any letter"),
    ('!', "write `ε` for the empty word, and use `op complement` for a complement"),
    ('^', "an exponent is `*`, `+` or a number, as in `a^*` and `a^{12}`"),
    ('{', "write `(a+b)` for a choice, and `a^2` for a count"),
    ('\'', "quotes hold one letter, as in `'a';'b'*`"),
    ('?', "`?` makes what stands before it optional"),
];

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

fn fixed_sign(c: char) -> Option<Token> {
    SIGNS.iter().find(|(_, fixed, _)| fixed.contains(c)).map(|(token, ..)| token.clone())
}

/// Whether `c` needs a `\` to be read as a letter, and with no warning.
pub(super) fn is_special(c: char) -> bool {
    let is_spelling = |spelling: &str| !c.is_ascii() && spelling.starts_with(c);
    fixed_sign(c).is_some()
        || SIGNS.iter().any(|(.., others)| others.split(' ').any(is_spelling))
        || DOUBTFUL.iter().any(|&(sign, _)| sign == c)
        || SUPERSCRIPTS.contains(c)
        || matches!(c, '[' | '\\' | '$')
}

/// The tokens of `text`. `known` are the signs that are letters here.
pub(super) fn split(
    text: &str,
    settings: &Settings,
    known: &CharSet,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Vec<(Token, Span)>> {
    let mut lexer = Lexer {
        text,
        at: 0,
        settings,
        known,
        warnings,
        has_quotes: false,
        semicolons: Vec::new(),
        tokens: Vec::new(),
    };
    // LaTeX's formulas stand between dollar signs.
    let formula = text.trim().strip_prefix('$').and_then(|rest| rest.strip_suffix('$'));
    if formula.is_some_and(|inside| {
        !inside.contains('$') && inside.contains(['\\', '^']) && !inside.ends_with('\\')
    }) && !lexer.is_letter('$')
    {
        (lexer.at, lexer.text) =
            (text.find('$').unwrap_or(0) + 1, &text[..text.trim_end().len() - 1]);
    }
    loop {
        let rest = lexer.text[lexer.at..].trim_start();
        lexer.at = lexer.text.len() - rest.len();
        let Some(first) = rest.chars().next() else { return Ok(lexer.finish()) };
        let (token, length) = lexer.token(first, rest)?;
        lexer.warn_of_other_notation(&token, &rest[..length], &rest[length..]);
        lexer.tokens.push((token, lexer.span(length)));
        lexer.at += length;
    }
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    settings: &'a Settings,
    known: &'a CharSet,
    warnings: &'a mut Vec<Diagnostic>,
    /// In a pattern that has a letter in quotes, `;` is a concatenation.
    has_quotes: bool,
    /// The tokens of each `;` that came before any such letter.
    semicolons: Vec<usize>,
    tokens: Vec<(Token, Span)>,
}

impl Lexer<'_> {
    fn finish(mut self) -> Vec<(Token, Span)> {
        if self.has_quotes {
            self.semicolons.iter().for_each(|&index| self.tokens[index].0 = Token::Concat);
        }
        self.tokens
    }

    fn span(&self, length: usize) -> Span {
        Span { file: 0, start: self.at, end: self.at + length }
    }

    fn is_letter(&self, c: char) -> bool {
        self.settings.lists(c) || letters::is_listed(self.known, c)
    }

    fn warn(&mut self, length: usize, message: String, help: String) {
        if self.warnings.iter().all(|earlier| earlier.message() != message) {
            let warning = Diagnostic::warning("textbook-symbol", message);
            self.warnings.push(warning.at(self.span(length)).help(help));
        }
    }

    /// The token that `rest` starts with, and its length.
    fn token(&mut self, first: char, rest: &str) -> Fallible<(Token, usize)> {
        let letter = |c: char, length| Ok((Token::Letters(letters::single(c)), length));
        if let Some((symbol, length)) = self.settings.symbols.at_start(rest) {
            self.has_quotes |= first == '\'';
            return letter(symbol, length);
        } else if let Some(token) = fixed_sign(first) {
            return Ok((token, first.len_utf8()));
        } else if first == '[' {
            return self.class(rest);
        } else if first != '\\' && self.is_letter(first) && !self.is_word_for_epsilon(rest) {
            return letter(first, first.len_utf8());
        } else if let Some(found) = self.spelling(rest).or_else(|| self.exponent(rest)) {
            return Ok(found);
        }
        match (first, &Vec::from_iter(rest.chars().skip(1).take(2))[..]) {
            ('\\', &[c, ..]) if !c.is_ascii_alphanumeric() => letter(c, 1 + c.len_utf8()),
            ('\\', _) => Err(Diagnostic::error(
                "syntax",
                r"expected an operator after `\`, or one of LaTeX's names such as `\cup`",
            )
            .at(self.span(1))
            .help(r"write other escapes in a class: `[\n]`")),
            ('\'', &[c, '\'']) | ('‘', &[c, '’']) => {
                self.has_quotes = true;
                letter(c, 2 * first.len_utf8() + c.len_utf8())
            }
            (';', _) if self.has_quotes => Ok((Token::Concat, 1)),
            (';', _) => {
                self.semicolons.push(self.tokens.len());
                letter(';', 1)
            }
            _ => {
                if let Some((_, meant)) = DOUBTFUL.iter().find(|&&(sign, _)| sign == first) {
                    let help = format!("{meant}; for the letter, write `\\{first}`");
                    self.warn(1, format!("`{first}` is read as a letter"), help);
                }
                letter(first, first.len_utf8())
            }
        }
    }

    /// Warns of letters that some books would read as signs. `source` is the text of `token`.
    fn warn_of_other_notation(&mut self, token: &Token, source: &str, after: &str) {
        let joins = |left: &str, right: &str| {
            left.trim_end().ends_with(|c: char| c.is_alphanumeric() || ")*".contains(c))
                && right.trim_start().starts_with(|c: char| c.is_alphanumeric() || c == '(')
        };
        let before = &self.text[..self.at];
        let (sign, read_as, help) = match source {
            _ if !matches!(token, Token::Letters(_)) => return,
            "U" if joins(before, after)
                && !before.contains(char::is_uppercase)
                && !after.contains(|c: char| c.is_uppercase() && c != 'U') =>
            {
                ('U', "a letter", "write `+` for a union, or `[U]` for the letter")
            }
            "∨" => ('∨', "a letter", "write `+` for a union, or `[∨]` for the letter"),
            "∩" => ('∩', "a letter", "use `op intersect`; for the letter, write `[∩]`"),
            r"\," => (',', "a comma", "leave out LaTeX's spaces; for the letter, write `,`"),
            r"\;" => (';', "a semicolon", "leave out LaTeX's spaces; for the letter, write `[;]`"),
            r"\}" if before.rsplit_once(r"\{").is_some_and(|it| it.1.contains(',')) => {
                ('}', "a letter", "write `(a+b)` for a choice; for the letter, write `}`")
            }
            _ if source.starts_with('[')
                && !source.contains('-')
                && source.split_once('+').is_some_and(|(left, right)| joins(left, right)) =>
            {
                ('+', "a class of single letters", "write `(a+b)` for a group")
            }
            _ => return,
        };
        if !self.is_letter(sign) && self.settings.symbols.letter(source).is_none() {
            self.warn(source.len(), format!("`{source}` is read as {read_as}"), help.into());
        }
    }

    /// An alphabet that has `e` does not make letters of `eps`, unless it has all three.
    fn is_word_for_epsilon(&self, rest: &str) -> bool {
        self.spelling(rest)
            .is_some_and(|(_, length)| !rest[..length].chars().all(|c| self.is_letter(c)))
    }

    fn spelling(&self, rest: &str) -> Option<(Token, usize)> {
        let before = self.text[..self.at].chars().next_back();
        let follows_operand = self
            .tokens
            .last()
            .is_some_and(|(token, _)| !matches!(token, Token::Union | Token::Concat | Token::Open));
        let fits = |spelling: &&str| {
            let Some(after) = rest.strip_prefix(*spelling) else { return false };
            let ends_word = !after.starts_with(|c: char| c.is_ascii_alphabetic());
            match *spelling {
                "?" => follows_operand,
                "U" => {
                    follows_operand
                        && (before.is_some_and(char::is_whitespace)
                            && after.starts_with(char::is_whitespace))
                }
                _ if !spelling.ends_with(|c: char| c.is_ascii_alphabetic()) => true,
                _ => {
                    ends_word
                        && (rest.starts_with('\\') || !before.is_some_and(char::is_alphabetic))
                }
            }
        };
        SIGNS.iter().find_map(|(token, _, others)| {
            Some((token.clone(), others.split_whitespace().find(fits)?.len()))
        })
    }

    /// `^*`, `^{+}`, `^\ast`, `^2` or `²`.
    fn exponent(&mut self, rest: &str) -> Option<(Token, usize)> {
        let power = |digits: &str| Token::Power(digits.parse().unwrap_or(usize::MAX));
        let raised = &rest[..rest.find(|c| !SUPERSCRIPTS.contains(c)).unwrap_or(rest.len())];
        if !raised.is_empty() {
            let values = raised.chars().filter_map(|c| SUPERSCRIPTS.chars().position(|it| it == c));
            return Some((
                power(&String::from_iter(values.map(|it| it.to_string()))),
                raised.len(),
            ));
        }
        let after = rest.strip_prefix('^')?.trim_start();
        let braced = after.strip_prefix('{').map(str::trim_start);
        let inside = braced.unwrap_or(after);
        let digits = &inside[..inside.find(|c: char| !c.is_ascii_digit()).unwrap_or(inside.len())];
        let signs = [
            ("+", Token::Plus),
            ("*", Token::Star),
            ("∗", Token::Star),
            (r"\ast", Token::Star),
            (r"\star", Token::Star),
        ];
        let (spelling, token) = match digits {
            "" => signs.into_iter().find(|(sign, _)| inside.starts_with(sign))?,
            _ => (digits, power(digits)),
        };
        let left = &inside[spelling.len()..];
        let left = if braced.is_some() { left.trim_start().strip_prefix('}')? } else { left };
        let length = rest.len() - left.len();
        if braced.is_none() && digits.len() > 1 {
            let help = "to say where an exponent ends, put it in braces: `0^{2}1`".into();
            self.warn(length, format!("all of `{digits}` is read as the exponent"), help);
        }
        Some((token, length))
    }

    fn class(&self, rest: &str) -> Fallible<(Token, usize)> {
        let error = |message: &str| Diagnostic::error("syntax", message).at(self.span(1));
        let length = class_len(rest)
            .ok_or_else(|| error("this `[` is never closed").help(r"write `\[` for the letter"))?;
        let class =
            spec::parse_with_symbols("", &rest[..length], self.settings).map_err(|found| {
                error(found.diagnostics().first().map_or("bad class", Diagnostic::message))
            })?;
        Ok((Token::Letters(class.term.sets().into_iter().cloned().collect()), length))
    }
}

/// The length of the class that `text` starts with.
pub(crate) fn class_len(text: &str) -> Option<usize> {
    let (mut chars, mut open) = (text.char_indices(), 0);
    loop {
        match chars.next()? {
            (_, '\\') => _ = chars.next(),
            (_, '[') => open += 1,
            (at, ']') if open == 1 => return Some(at + 1),
            (_, ']') => open -= 1,
            _ => {}
        }
    }
}
