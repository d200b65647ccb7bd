//! Reads the enum, and `#[logos(...)]`.

use proc_macro2::{Ident, TokenStream};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Expr, LitBool, LitStr, Token, Type};

use super::generics::{Generics, SourceLifetime};
use crate::base::settings::Input;
use crate::syntax::derive::arguments::{
    assigned, callback, closes_itself, once, separator, unknown,
};
use crate::syntax::derive::dialect::Dialect;
use crate::syntax::derive::model::Derive;

const REPEATABLE: [&str; 4] = ["skip", "subpattern", "type", "limit"];
const SINGLE: [&str; 7] = ["error", "extras", "utf8", "source", "lifetime", "crate", "export_dir"];

pub(crate) struct Logos {
    /// Its rules are in the order of the source.
    pub derive: Derive,
    pub generics: Generics,
    /// Where the user's code finds `lexgen-logos`.
    pub library: syn::Path,
    /// Makes the error for text that no rule takes.
    pub error_callback: Option<Expr>,
}

/// The options that `#[derive(Lexer)]` does not have.
#[derive(Default)]
struct Options {
    library: Option<syn::Path>,
    error_callback: Option<Expr>,
    lifetime: SourceLifetime,
    types: Vec<(Ident, Type)>,
}

impl Logos {
    /// Fails only where there can be no `impl` at all; other faults are in `derive.errors`.
    pub fn read(input: TokenStream) -> syn::Result<Self> {
        let item: syn::ItemEnum = syn::parse2(input)
            .map_err(|error| Error::new(error.span(), "`Logos` can be derived only for an enum"))?;
        let (mut derive, mut options) = (Derive::new(&item, Dialect::Logos), Options::default());
        for attribute in item.attrs.iter().filter(|it| it.path().is_ident("logos")) {
            let read = |input: ParseStream<'_>| options.read(input, &mut derive);
            let failure = attribute.parse_args_with(read).err();
            derive.errors.extend(failure);
        }
        for variant in &item.variants {
            derive.variant(variant);
            let marks = variant.attrs.iter().filter_map(|it| it.meta.require_path_only().ok());
            derive.errors.extend(marks.filter(|mark| mark.is_ident("error")).map(|mark| {
                let message = "since logos 0.13 an error is an `Err`, and not a variant: \
                    remove `#[error]`, and match on the `Result` that `next` gives";
                Error::new_spanned(mark, message)
            }));
        }
        derive.grammar.settings.keep_bom = true;
        derive.grammar.matchers = derive.rules.iter().map(|rule| rule.matcher(vec![0])).collect();
        let Options { library, error_callback, lifetime, types } = options;
        let generics = Generics::new(&item.generics, lifetime, &types).map_err(|mut error| {
            error.extend(derive.errors.drain(..));
            error
        })?;
        let library = library.unwrap_or_else(|| syn::parse_quote!(::logos));
        Ok(Self { derive, generics, library, error_callback })
    }
}

impl Options {
    fn read(&mut self, input: ParseStream<'_>, derive: &mut Derive) -> syn::Result<()> {
        while !input.is_empty() {
            let is_closed = closes_itself(input, Dialect::Logos);
            let name = input.call(Ident::parse_any)?;
            if SINGLE.iter().any(|single| name == single) {
                once(&name, &mut derive.header.seen)?;
            }
            self.option(&name, input, derive)?;
            separator(input, is_closed)?;
        }
        Ok(())
    }

    fn option(
        &mut self,
        name: &Ident,
        input: ParseStream<'_>,
        derive: &mut Derive,
    ) -> syn::Result<()> {
        match name.to_string().as_str() {
            "skip" => derive.skip(input)?,
            "subpattern" => derive.subpattern(input)?,
            "limit" => derive.limit(input)?,
            "extras" => derive.header.extras = Some(assigned(input)?),
            "error" => derive.header.error = Some(self.error(input)?),
            "utf8" => {
                let is_text = assigned::<LitBool>(input)?.value;
                derive.grammar.settings.input = if is_text { Input::Str } else { Input::Bytes };
            }
            "source" => derive.grammar.settings.input = source(&assigned(input)?)?,
            "type" => {
                let parameter: Ident = input.parse()?;
                once(&parameter, &mut self.types.iter().map(|(it, _)| it.clone()).collect())?;
                self.types.push((parameter, assigned(input)?));
            }
            "lifetime" => self.lifetime = lifetime(input)?,
            "crate" => {
                input.parse::<Token![=]>()?;
                let quoted = input.parse::<Option<LitStr>>()?;
                self.library = Some(quoted.map_or_else(|| input.parse(), |path| path.parse())?);
            }
            // It says where logos draws its automaton, which has no bearing on the tokens.
            "export_dir" => _ = assigned::<LitStr>(input)?,
            _ => return Err(unknown("option", name, &[&REPEATABLE[..], &SINGLE].concat())),
        }
        Ok(())
    }

    /// `= Type`, `(Type)`, `(Type, callback)` or `(Type, callback = ...)`.
    fn error(&mut self, input: ParseStream<'_>) -> syn::Result<Type> {
        if input.peek(Token![=]) {
            return assigned(input);
        }
        let list;
        syn::parenthesized!(list in input);
        let ty = list.parse()?;
        if list.parse::<Option<Token![,]>>()?.is_some() && !list.is_empty() {
            if list.peek(syn::Ident) && list.peek2(Token![=]) {
                let name: Ident = list.parse()?;
                if name != "callback" {
                    return Err(unknown("option", &name, &["callback"]));
                }
                list.parse::<Token![=]>()?;
            }
            self.error_callback = Some(callback(&list, Dialect::Logos)?);
            list.parse::<Option<Token![,]>>()?;
        }
        Ok(ty)
    }
}

/// `source = str` or `source = [u8]`, as logos had it before 0.16.
fn source(ty: &Type) -> syn::Result<Input> {
    match quote::quote!(#ty).to_string().replace([' ', '(', ')'], "").as_str() {
        "str" => Ok(Input::Str),
        "[u8]" => Ok(Input::Bytes),
        _ => Err(Error::new_spanned(ty, "the input is `str` or `[u8]`, as in logos 0.16")),
    }
}

/// `= 'a` or `= none`.
fn lifetime(input: ParseStream<'_>) -> syn::Result<SourceLifetime> {
    input.parse::<Token![=]>()?;
    if input.peek(syn::Lifetime) {
        return input.parse().map(SourceLifetime::Named);
    }
    let place = input.span();
    match input.parse::<Ident>() {
        Ok(word) if word == "none" => Ok(SourceLifetime::Separate),
        _ => Err(Error::new(place, "expected a lifetime or `none`")),
    }
}
