//! Rewrites the calls on `self` that Rust would read otherwise than the spec's author does.
//!
//! - With the user's `fn count(&self)`, `self.count()` on `&mut Lexer` is `Iterator::count`, which
//!   scans to the end. It becomes `self.__shared().count()`, and a `&Lexer` is no iterator.
//! - A stream's text borrows the scanner. `self.text()` becomes `self.__cursor.text()`, so that an
//!   action can change a field meanwhile, as in `self.string.push_str(self.text())`.

use std::ops::Range;

use super::Reader;
use crate::base::code::{Code, edited};
use crate::base::members::{self, Receiver};

impl Reader<'_> {
    /// `text` is an action, statements, or items of the scanner's `impl`.
    pub(super) fn with_calls_resolved(&self, text: &str) -> String {
        let code = Code::new(text);
        self.resolved(&code, [code.all()])
    }

    /// As [`with_calls_resolved`](Self::with_calls_resolved), in each `impl` for the scanner.
    pub(super) fn prelude_with_calls_resolved(&self, text: &str) -> String {
        let code = Code::new(text);
        let impls = members::impls(&code, members::class_name(self.spec.host, self.spec.sources));
        self.resolved(&code, impls.into_iter().map(|(body, _)| body))
    }

    fn resolved(&self, code: &Code, parts: impl IntoIterator<Item = Range<usize>>) -> String {
        let mut edits = Vec::new();
        for part in parts {
            let (mut at, mut caller) = (part.start, Receiver::Mutable);
            while at < part.end {
                if code.word(at) == "fn" && Receiver::of(code, at) != Receiver::None {
                    caller = Receiver::of(code, at);
                }
                let is_call =
                    code.has_at(at, &["self", "."]) && matches!(code.word(at + 3), "(" | ":");
                if let Some(step) = is_call.then(|| self.step(code.word(at + 2), caller)).flatten()
                {
                    edits.push((code.ranges[at].end..code.ranges[at].end, step));
                }
                at = past_nested_item(code, at).unwrap_or(at + 1);
            }
        }
        edited(code.text, edits)
    }

    /// What goes between `self` and a call of `method`.
    fn step(&self, method: &str, caller: Receiver) -> Option<&'static str> {
        let Some(member) = members::named(&self.members, method) else {
            let streams = self.spec.settings.input.streams();
            let is_function = self.spec.host.function.is_some_and(|name| self.text(name) == method);
            let is_text = matches!(method, "text" | "remainder") && !is_function;
            return (streams && is_text).then_some(".__cursor");
        };
        match (member.receiver, caller) {
            _ if !member.is_outranked() => None,
            (Receiver::Shared, Receiver::Mutable | Receiver::Owned) => Some(".__shared()"),
            (Receiver::Mutable, Receiver::Owned) => Some(".__mutable()"),
            _ => None,
        }
    }
}

/// Where the `impl` or the trait that starts at `at` ends. In it, `self` is something else.
fn past_nested_item(code: &Code, at: usize) -> Option<usize> {
    let starts_item = match code.word(at) {
        "trait" => true,
        "impl" => matches!(code.word(at.wrapping_sub(1)), "" | "{" | "}" | ";" | "]" | "unsafe"),
        _ => false,
    };
    let rest = starts_item.then(|| code.outermost(at..code.words.len()))?;
    rest.take(members::MAX_HEADER_WORDS)
        .find(|&at| code.word(at) == "{")
        .map(|body| code.after(body))
}
