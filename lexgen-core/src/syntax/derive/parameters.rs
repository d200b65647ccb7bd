//! The generic parameters of an enum that derives `Lexer`.

use quote::ToTokens;
use syn::{Error, GenericParam, WherePredicate};

/// The parameters as an `impl` declares them: with no defaults, and with the bounds of the `where`
/// clause among their own.
pub(super) fn parameters(generics: &syn::Generics) -> syn::Result<Vec<GenericParam>> {
    let mut all: Vec<GenericParam> = generics.params.iter().cloned().collect();
    for parameter in &mut all {
        match parameter {
            GenericParam::Type(it) => it.default = None,
            GenericParam::Const(it) => it.default = None,
            GenericParam::Lifetime(_) => {}
        }
    }
    for predicate in generics.where_clause.iter().flat_map(|clause| &clause.predicates) {
        let is_moved = all.iter_mut().any(|parameter| match (parameter, predicate) {
            (GenericParam::Lifetime(it), WherePredicate::Lifetime(more))
                if it.lifetime == more.lifetime =>
            {
                it.bounds.extend(more.bounds.iter().cloned());
                true
            }
            (GenericParam::Type(it), WherePredicate::Type(more))
                if more.lifetimes.is_none()
                    && it.ident == more.bounded_ty.to_token_stream().to_string() =>
            {
                it.bounds.extend(more.bounds.iter().cloned());
                true
            }
            _ => false,
        });
        // A clause about no parameter asks nothing of the scanner.
        if !is_moved && all.iter().any(|it| !matches!(it, GenericParam::Lifetime(_))) {
            let message = "a token's `where` clause can bound only a parameter, as `T: Trait` does";
            return Err(Error::new_spanned(predicate, message));
        }
    }
    Ok(all)
}
