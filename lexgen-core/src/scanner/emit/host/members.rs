//! `%field`, `%ctorarg`, `%{ %}` and `%init{ %init}`.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};

use super::{Reader, SnippetKind, words};
use crate::base::diagnostic::{Diagnostic, Span};
use crate::scanner::emit::{Argument, Field, UserCode};

/// `pub name: Type = value;`, of which only the name and the type are needed.
struct Declaration {
    field: syn::Field,
    value: Option<syn::Expr>,
}

impl Parse for Declaration {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut field = syn::Field::parse_named(input)?;
        let mut value = field.default.take().map(|(_, value)| value);
        if input.parse::<Option<syn::Token![=]>>()?.is_some() {
            value = Some(input.parse()?);
        }
        input.parse::<Option<syn::Token![;]>>()?;
        Ok(Self { field, value })
    }
}

/// A field is as visible as the scanner is by default, whatever its type is.
fn crate_visible() -> TokenStream {
    quote!(#[allow(private_interfaces)] pub(crate))
}

impl Reader<'_> {
    pub(super) fn members(&mut self, user: &mut UserCode) {
        let host = self.spec.host;
        let mut lines = |spans: &[Span]| -> TokenStream {
            let embed = |&span| {
                self.embed(&self.with_calls_resolved(self.text(span)), span, SnippetKind::Lines)
            };
            spans.iter().map(embed).collect()
        };
        user.items = lines(&host.items);
        user.init = (!host.init.is_empty()).then(|| lines(&host.init));

        for &span in &host.fields {
            let Some((name, Declaration { field, value })) =
                self.declaration(span, "`name: Type = value`")
            else {
                continue;
            };
            if user.fields.iter().any(|known| known.name == name) {
                self.errors.push(declared_twice(&name, span));
            }
            let syn::Field { attrs, vis, ty, .. } = field;
            let vis = if matches!(vis, syn::Visibility::Inherited) {
                crate_visible()
            } else {
                quote!(#vis)
            };
            let value = value.map(ToTokens::into_token_stream);
            user.fields.push(Field { lead: quote!(#(#attrs)* #vis), name, ty: quote!(#ty), value });
        }
        for &span in &host.constructor_args {
            match self.declaration(span, "`name: Type`") {
                Some((name, _)) if user.arguments.iter().any(|known| known.name == name) => {
                    self.errors.push(declared_twice(&name, span));
                }
                Some((name, Declaration { field, value: None })) => {
                    self.argument(name, field.ty.into_token_stream(), user)
                }
                Some(_) => self.errors.push(
                    Diagnostic::error("rust-syntax", "an argument has no default value").at(span),
                ),
                None => {}
            }
        }
    }

    fn declaration(&mut self, span: Span, form: &str) -> Option<(Ident, Declaration)> {
        let declaration: Declaration = self.parse_at(Some(span), form)?;
        Some((declaration.field.ident.clone()?, declaration))
    }

    /// An argument that no initial value and no `%init{` names is kept in the field of its name.
    fn argument(&mut self, name: Ident, ty: TokenStream, user: &mut UserCode) {
        let names_it = |code: &str| {
            let words: Vec<&str> = [""].into_iter().chain(words(code)).collect();
            let is_member =
                |before: &[&str]| before.ends_with(&["."]) && !before.ends_with(&[".", "."]);
            (1..words.len()).any(|at| name == words[at] && !is_member(&words[..at]))
                || [":", "}"].iter().any(|end| code.contains(&format!("{{{name}{end}")))
        };
        let for_init = self.spec.host.init.iter().any(|&span| names_it(self.text(span)));
        let mut values = user.fields.iter().filter_map(|field| field.value.as_ref());
        if !for_init && !values.any(|value| names_it(&value.to_string())) {
            let value = Some(quote!(#name));
            match user.fields.iter_mut().find(|field| field.name == name) {
                Some(field) => field.value = field.value.take().or(value),
                None => user.fields.push(Field {
                    lead: crate_visible(),
                    name: name.clone(),
                    ty: ty.clone(),
                    value,
                }),
            }
        }
        user.arguments.push(Argument { name, ty, for_init });
    }
}

fn declared_twice(name: &Ident, span: Span) -> Diagnostic {
    Diagnostic::error("rust-syntax", format!("`{name}` is declared twice")).at(span)
}
