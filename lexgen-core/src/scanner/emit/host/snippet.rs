//! A piece of the user's code, and how rustc's messages come to name its line.

use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::scanner::emit::{Ending, UserCode};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SnippetKind {
    Prelude,
    /// Items or statements.
    Lines,
    Expression,
    Block,
}

pub(crate) struct Snippet {
    pub text: String,
    /// The name of its file, without the folder.
    pub file: String,
    /// The line of its first token.
    pub line: usize,
    pub kind: SnippetKind,
}

/// Gives the tokens that stand for a snippet in the scanner.
pub(crate) trait Embed {
    fn embed(&mut self, snippet: Snippet, tokens: TokenStream) -> TokenStream;

    /// The block to embed for an action, and what its value is.
    fn ended(&self, block: String, ending: Ending, _unit: &UserCode) -> (String, Ending) {
        (block, ending)
    }
}

/// In a macro's output every token has the place of the call. But rustc names the innermost macro
/// that an error comes from, so each action is the body of one that is named after its line.
pub(crate) struct Expansion;

impl Embed for Expansion {
    fn embed(&mut self, snippet: Snippet, tokens: TokenStream) -> TokenStream {
        let has_dollar = snippet.text.contains('$') && has_dollar(tokens.clone());
        if matches!(snippet.kind, SnippetKind::Prelude | SnippetKind::Lines) || has_dollar {
            return tokens;
        }
        let file = snippet.file.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        let name = format_ident!("in_{file}_line_{}", snippet.line);
        quote!({ macro_rules! #name { () => { #tokens }; } #name!() })
    }

    /// The block's value is judged inside it, so that a wrong type is an error of its line.
    fn ended(&self, block: String, ending: Ending, user: &UserCode) -> (String, Ending) {
        if ending != Ending::Unknown {
            return (block, ending);
        }
        let (support, value) = (user.support(), user.fresh("__value"));
        let outcome = user.outcome_of_value();
        let block = format!(
            "{{ let {value} = if true {block} else {{ return {support}::outcome::go_on() }};
            #[allow(unreachable_code)] return {outcome}; }}"
        );
        (block, Ending::Nothing)
    }
}

fn has_dollar(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => has_dollar(group.stream()),
        TokenTree::Punct(punct) => punct.as_char() == '$',
        _ => false,
    })
}

#[cfg(feature = "files")]
impl Snippet {
    /// The text between `before` and `after`, with a comment that names the spec's line at the end
    /// of each line that does not end inside a literal or a comment.
    pub fn marked(&self, before: &str, after: &str, file: &str) -> String {
        use crate::base::host;

        let text = self.text.trim();
        let mut pieces = host::pieces(text, true).map(|(_, range)| range).peekable();
        let (mut marked, mut end) = (String::from(before), 0);
        for (line, number) in text.split('\n').zip(self.line..) {
            end += line.len();
            while pieces.next_if(|piece| piece.end <= end).is_some() {}
            marked.push_str(line);
            if end == text.len() {
                marked.push_str(&format!("{after} // {file}:{number}"));
            } else if line.trim().is_empty() || pieces.peek().is_some_and(|piece| piece.start < end)
            {
                marked.push('\n');
            } else {
                marked.push_str(&format!(" // {file}:{number}\n"));
            }
            end += 1;
        }
        marked
    }
}
