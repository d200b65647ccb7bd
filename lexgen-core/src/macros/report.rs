//! Diagnostics as tokens that make rustc show them.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use crate::base::diagnostic::Diagnostic;

/// Shows `text` at `span`, as an error if `diagnostic` is one and as a warning otherwise.
pub(super) fn shown(diagnostic: &Diagnostic, text: &str, span: Span) -> TokenStream {
    if diagnostic.is_error() {
        return syn::Error::new(span, text).into_compile_error();
    }
    // A macro cannot warn on stable Rust, but it can use an item that is deprecated.
    let name = Ident::new(&diagnostic.name().replace('-', "_").to_uppercase(), span);
    let used = quote_spanned!(span=> #name);
    quote! {
        const _: () = {
            #[deprecated(note = #text)]
            const #name: () = ();
            #used
        };
    }
}

/// A span that resolves names as the rest of the scanner does, and shows errors at `code`.
pub(super) fn at(code: &impl ToTokens) -> Span {
    let first = code.to_token_stream().into_iter().next();
    first.map_or(Span::call_site(), |first| Span::call_site().located_at(first.span()))
}
