//! A variant with named fields takes them from the groups of those names.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{PathArguments, Type};

use crate::automata::regex::{Group, RuleSet};
use crate::base::diagnostic::Diagnostic;
use crate::base::ids::{IdVec, RuleId};
use crate::macros::report::at;
use crate::syntax::derive::{Derive, NamedField};

impl Derive {
    /// An error for each field that its rule cannot fill. `groups` has those of each rule.
    pub(super) fn unfilled_fields(
        &self,
        rules: &RuleSet,
        groups: &IdVec<RuleId, Vec<Group>>,
    ) -> Vec<Diagnostic> {
        let mut errors = Vec::new();
        for (id, rule) in groups.ids().zip(&self.rules) {
            let Some(variant) = &rule.variant else { continue };
            let of_variant = || {
                let all = self.rules.iter().zip(groups);
                all.filter(|(other, _)| {
                    other.variant.as_ref().is_some_and(|it| it.name == variant.name)
                })
            };
            for field in rule.fields.iter().flatten() {
                let name = field.name.unraw();
                let is_named = |group: &&Group| name == group.name;
                let is_known =
                    of_variant().any(|(_, groups)| groups.iter().any(|it| is_named(&it)));
                let (message, help) = match groups[id].iter().find(is_named) {
                    _ if !is_known => (
                        format!("no group fills the field `{name}`"),
                        format!("name a part of the pattern with `(?<{name}>...)`"),
                    ),
                    Some(Group { optional: false, .. }) => continue,
                    _ if is_option(&field.ty) => continue,
                    _ => (
                        format!("this pattern can match without a group `{name}`"),
                        "make the field an `Option`".into(),
                    ),
                };
                errors.push(
                    Diagnostic::error("capture", message).at(rules.rules[id].span).help(help),
                );
            }
        }
        errors
    }
}

/// `{ name: value, .. }`, where each group is a local. It returns if a number does not parse.
pub(super) fn filled(fields: &[NamedField], rt: &Ident) -> TokenStream {
    let field = |NamedField { name, ty }: &NamedField| {
        let place = at(ty);
        let here = Ident::new(&rt.to_string(), place);
        let value = match is_option(ty) {
            true => quote_spanned!(place=> #here::callback::optional_field(#name)),
            false => quote_spanned!(place=> #here::callback::FromGroup::from_group(#name)),
        };
        quote! {
            #name: match #value {
                #rt::Some(__value) => __value,
                #rt::None => {
                    self.__cursor.fail(#rt::error::ErrorKind::Rejected);
                    return #rt::outcome::go_on();
                }
            }
        }
    };
    let fields = fields.iter().map(field);
    quote!({ #(#fields),* })
}

fn is_option(ty: &Type) -> bool {
    match ty {
        Type::Group(inner) => is_option(&inner.elem),
        Type::Path(path) => path.path.segments.last().is_some_and(|last| {
            last.ident == "Option" && matches!(last.arguments, PathArguments::AngleBracketed(_))
        }),
        _ => false,
    }
}
