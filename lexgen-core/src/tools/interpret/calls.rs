//! The names of the calls that change the lexical state or the match, and of the macros and
//! functions that hide such a call.

use crate::Compiled;
use crate::base::host::{self, Piece};
use crate::base::settings::Dialect;

pub(super) const STATE_CALLS: &[&str] =
    &["begin", "yybegin", "push_state", "pop_state", "BEGIN", "yy_push_state", "yy_pop_state"];

/// The scanner's methods that change the match, or where the next one starts.
const MOVES: &[&str] = &["pushback", "more", "bump", "finish", "set_start"];

/// The same in JFlex and flex.
const YY_MOVES: &[&str] = &["yypushback", "yyless", "yymore", "yyclose", "yyterminate"];

/// The pieces of `code` other than comments, each with its offset.
pub(super) fn words(code: &str) -> Vec<(&str, usize)> {
    let nests = host::pieces(code, true).all(|(piece, _)| piece != Piece::Unclosed);
    let pieces = host::pieces(code, nests).filter(|(piece, _)| *piece != Piece::Comment);
    pieces.map(|(_, range)| (&code[range.clone()], range.start)).collect()
}

/// What an action's call does, if it matters to the scan.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Call {
    /// It is one of the scanner's own, which may be followed.
    Direct,
    /// It is flex's `REJECT`, `unput` or `input`, which no scanner here can imitate.
    Unsupported,
    /// It is a macro or a function of the file, with one of the others inside it.
    Indirect,
}

pub(super) struct Calls<'a> {
    pub is_flex: bool,
    /// The file's functions, which are called in place of the scanner's of the same name.
    functions: Vec<&'a str>,
    /// The functions and the macros whose use is [`Call::Indirect`].
    indirect_functions: Vec<&'a str>,
    indirect_macros: Vec<&'a str>,
}

impl<'a> Calls<'a> {
    pub fn of(compiled: &'a Compiled) -> Self {
        let Compiled { host, sources, settings, .. } = compiled;
        let is_flex = settings.dialect == Dialect::Flex;
        let texts = |code| Vec::from_iter(words(code).into_iter().map(|(word, _)| word));
        let blocks = Vec::from_iter(host.items.iter().map(|&code| texts(sources.text(code))));
        let mut functions = Vec::from_iter(blocks.iter().flat_map(|words| functions_in(words)));
        let macros = if is_flex { macros_in(&sources.files[0].text) } else { Vec::new() };
        let mut macros = Vec::from_iter(macros.into_iter().map(texts));
        let mut calls = Self {
            is_flex,
            functions: functions.iter().map(|(name, _)| *name).collect(),
            indirect_functions: Vec::new(),
            indirect_macros: Vec::new(),
        };
        for _ in 0..MAX_DEPTH {
            let hides = |body: &[&str]| (0..body.len()).any(|at| calls.at(body, at).is_some());
            let found = Vec::from_iter(functions.extract_if(.., |(_, body)| hides(body)));
            let defined = Vec::from_iter(macros.extract_if(.., |m| m.len() > 1 && hides(&m[1..])));
            if found.is_empty() && defined.is_empty() {
                break;
            }
            calls.indirect_functions.extend(found.iter().map(|(name, _)| *name));
            calls.indirect_macros.extend(defined.iter().map(|words| words[0]));
        }
        calls
    }

    /// The call whose name is `words[at]`.
    pub fn at(&self, words: &[&str], at: usize) -> Option<Call> {
        let (word, has_arguments) = (words[at], words.get(at + 1) == Some(&"("));
        let on_self = match words[..at] {
            [.., "self", "."] => true,
            [.., "this", "."] | [.., "this", "-", ">"] => false,
            [.., "."] | [.., "-", ">"] => return None,
            _ => false,
        };
        // In Java and C, a function called `finish` or `more` is the user's own. So is `begin` in C.
        let is_scanners = match self.is_flex {
            true => word == "BEGIN" || word.starts_with("yy") && STATE_CALLS.contains(&word),
            false => STATE_CALLS.contains(&word) || on_self && MOVES.contains(&word),
        };
        match word {
            _ if self.indirect_macros.contains(&word) => Some(Call::Indirect),
            "REJECT" if self.is_flex => Some(Call::Unsupported),
            "BEGIN" if self.is_flex => Some(Call::Direct),
            _ if !has_arguments => None,
            _ if self.indirect_functions.contains(&word) => Some(Call::Indirect),
            _ if self.functions.contains(&word) => None,
            "unput" | "input" | "yyinput" if self.is_flex => Some(Call::Unsupported),
            _ => (is_scanners || YY_MOVES.contains(&word)).then_some(Call::Direct),
        }
    }
}

/// How many macros and functions deep a call is looked for.
const MAX_DEPTH: usize = 8;

/// The name and the body of each function that Rust, Java or C defines outside all braces.
fn functions_in<'a, 'w>(words: &'w [&'a str]) -> Vec<(&'a str, &'w [&'a str])> {
    let (mut functions, mut depth) = (Vec::new(), 0_usize);
    let (mut start, mut body) = (0, 0);
    for (at, &word) in words.iter().enumerate() {
        match (word, depth) {
            (";", 0) if !words[start..at].contains(&"fn") => start = at + 1,
            ("{", 0) => (depth, body) = (1, at),
            ("{", _) => depth += 1,
            ("}", 1) => {
                let head = &words[start..body];
                let after_fn = head.windows(2).find(|pair| pair[0] == "fn").map(|pair| pair[1]);
                let before_list = head.windows(2).rfind(|pair| pair[1] == "(").map(|pair| pair[0]);
                functions.extend(after_fn.or(before_list).map(|name| (name, &words[body..at])));
                (depth, start) = (0, at + 1);
            }
            ("}", _) => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    functions
}

/// What follows each `#define`, with the lines that continue it.
fn macros_in(text: &str) -> Vec<&str> {
    let mut previous = ' ';
    let ends_line = |c| std::mem::replace(&mut previous, c) != '\\' && c == '\n';
    let definition =
        |line| str::trim_start(line).strip_prefix('#')?.trim_start().strip_prefix("define");
    text.split(ends_line).filter_map(definition).collect()
}
