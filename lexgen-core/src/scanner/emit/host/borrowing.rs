//! Lets a token borrow from the input however its type is written.
//!
//! The input's lifetime is `'s`. So `&str`, `Token<'_>` and `Token<'a>` stand for `&'s str` and
//! `Token<'s>`, and so does a plain `Token` that the first section declares with a lifetime.

use proc_macro2::TokenStream;

use super::Reader;
use crate::base::code::{Code, edited};

impl Reader<'_> {
    /// `written` is the type of tokens or of errors.
    pub(super) fn borrowing_from_input(&self, written: TokenStream) -> TokenStream {
        let text = written.to_string();
        let code = Code::new(&text);
        // In a function's type, a lifetime that is left out is the function's own.
        let has_function =
            code.words.iter().any(|word| matches!(*word, "fn" | "Fn" | "FnMut" | "FnOnce" | "for"));
        if self.spec.settings.input.streams() || has_function {
            return written;
        }
        let host = self.spec.host;
        let is_free = |name: &str| {
            !matches!(name, "s" | "static")
                && !self.mentions(host.fields.iter().chain(&host.constructor_args), &["'", name])
        };
        let prelude = Code::new(self.text(host.prelude));
        let items = prelude.items(prelude.all());
        let lacks_lifetime = |at: usize| {
            code.word(at + 1) != "<"
                && code.word(at.wrapping_sub(1)) != ":"
                && items.iter().any(|item| {
                    matches!(prelude.word(item.keyword), "enum" | "struct" | "type")
                        && prelude.has_at(item.keyword + 1, &[code.word(at), "<", "'"])
                        && prelude.word(item.keyword + 5) == ">"
                })
        };
        let edits = code.all().filter_map(|at| {
            let (bytes, end) = (code.ranges[at].clone(), code.ranges[at].end);
            match (code.word(at.wrapping_sub(1)), code.word(at)) {
                ("'", name) => is_free(name).then_some((bytes, "s")),
                (_, "&") => (code.word(at + 1) != "'").then_some((end..end, "'s ")),
                _ => lacks_lifetime(at).then_some((end..end, "<'s>")),
            }
        });
        edited(&text, edits).parse().unwrap_or(written)
    }
}
