//! The names that a spec declares.

use proc_macro2::Ident;

use super::{Reader, words};
use crate::automata::regex::LexicalState;
use crate::base::code::Code;
use crate::base::diagnostic::Diagnostic;
use crate::base::members::Member;
use crate::scanner::emit::UserCode;
use crate::scanner::emit::user_code::UserNames;

impl Reader<'_> {
    pub(super) fn names(&self, user: &UserCode) -> UserNames {
        let host = self.spec.host;
        let inherent = self.members.iter().filter(|member| member.inherent);
        let function = user.function.iter().map(Ident::to_string);
        let code = host.blocks().chain(host.declarations()).map(|span| self.text(span));
        let underscored = code.filter(|code| code.contains("__")).flat_map(words);
        let prelude = Code::new(self.text(host.prelude));
        let impls = prelude.items(prelude.all()).into_iter();
        let traits = impls.filter(|item| prelude.word(item.keyword) == "impl").filter_map(|item| {
            let (of_trait, subject) = prelude.implements(&item);
            of_trait.filter(|_| user.class == subject)
        });
        UserNames {
            members: inherent.map(|member| member.name.into()).chain(function).collect(),
            outranked: self.members.iter().any(Member::is_outranked),
            has_deref: self.members.iter().any(|member| member.name == "deref" && !member.inherent),
            traits: traits.map(String::from).collect(),
            items: prelude.declared().into_iter().map(String::from).collect(),
            underscored: underscored
                .filter(|word| word.starts_with("__"))
                .map(String::from)
                .collect(),
        }
    }

    pub(super) fn state(&mut self, state: &LexicalState) -> Option<Ident> {
        let name = &state.name;
        let is_word = name.chars().all(|c| c.is_alphanumeric() || c == '_');
        let is_reserved = matches!(name.as_str(), "self" | "Self" | "super" | "crate" | "_");
        let ident = syn::parse_str(name).or_else(|_| syn::parse_str(&format!("r#{name}")));
        let ident = ident.ok().filter(|_| is_word && !is_reserved);
        if ident.is_none() {
            let error =
                Diagnostic::error("rust-syntax", format!("`{name}` cannot be a name in Rust"));
            self.errors.push(error.at(state.span.unwrap_or_default()).help("rename the state"));
        }
        ident.map(in_any_edition)
    }
}

/// `syn` takes `gen` for a name, and edition 2024 does not.
pub(super) fn in_any_edition(name: Ident) -> Ident {
    if name == "gen" { Ident::new_raw("gen", name.span()) } else { name }
}
