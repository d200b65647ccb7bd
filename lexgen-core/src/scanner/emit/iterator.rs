//! The scanner's traits. `Iterator` joins each match to its action.

use proc_macro2::TokenStream;
use quote::quote;

use super::actions::method_name;
use super::scanner::ScannerWriter;
use super::{UserCode, number, own_code};
use crate::scanner::runtime::tables::FIRST_ACTION;

impl ScannerWriter<'_> {
    pub(super) fn iterator(&self) -> [TokenStream; 3] {
        let Self { rt, generics, bounded, user, .. } = self;
        let UserCode { class, token, .. } = user;
        let (item, error, own) = (self.item(), self.error_type(), own_code());
        let (step, act) = (self.step_method(), self.act_method());
        [
            quote!(#own impl #bounded #class #generics { #step #act }),
            quote! {
                #own
                impl #bounded #rt::Iterator for #class #generics {
                    type Item = #item;

                    #[inline(always)]
                    fn next(&mut self) -> #rt::Option<Self::Item> {
                        match self.__step() {
                            #rt::Ok(token) => #rt::Some(#rt::Ok(token)),
                            #rt::Err(failed) => self.__cursor.take_error(failed).map(#rt::Err),
                        }
                    }
                }
            },
            quote! {
                #own
                impl #bounded #rt::spanned::Located for #class #generics {
                    type Token = #token;
                    type Error = #error;

                    #[inline]
                    fn last_span(&self) -> #rt::Range<usize> {
                        self.__cursor.span()
                    }
                }
            },
        ]
    }

    /// `__step` finds the next token. It is inlined into each caller, which then builds the token
    /// in registers, while the search for the match is shared.
    /// It leaves out the error's place, since a large result would pass through memory.
    fn step_method(&self) -> TokenStream {
        let Self { rt, user, .. } = self;
        let [some, ok, err] = [quote!(#rt::Some), quote!(#rt::Ok), quote!(#rt::Err)];
        let drain = user
            .queue
            .then(|| quote!(if let #some(item) = self.__queue.pop_front() { return item; }));
        let (inline, scan) = match self.blueprint.paths {
            Some(_) => (quote!(#[inline(always)]), quote!(scan_quickly(self.__state as usize))),
            None => (quote!(#[inline]), quote!(scan(self.__state as usize))),
        };
        let limit = user
            .size_limit
            .as_ref()
            .map(|_| quote!(let action = self.__cursor.within_limit(action);));
        let constant = self.if_constant(quote!(self.__cursor.matched()), quote!(#ok(token)));
        let deliver = match user.queue {
            true => quote! {
                if self.__queue.is_empty() { return item; }
                self.__queue.push_back(item);
            },
            false => quote!(return item;),
        };
        let step = self.step();
        quote! {
            #inline
            fn __step(&mut self) -> #step {
                loop {
                    #drain
                    let action = self.__cursor.#scan;
                    #limit
                    #constant
                    if action == #rt::tables::ERROR || action == #rt::tables::DONE {
                        return #err(#rt::None);
                    }
                    let item = match self.__act(action) {
                        #ok(#some(token)) => #ok(token),
                        #ok(#rt::None) => continue,
                        #err(error) => #err(#some(error)),
                    };
                    #deliver
                }
            }
        }
    }

    /// A statement that returns `result`, made of `token`, if `action` is a constant or a text.
    pub(super) fn if_constant(
        &self,
        text: TokenStream,
        result: TokenStream,
    ) -> Option<TokenStream> {
        let Self { rt, user, numbering, .. } = self;
        let (first, end) = (number(FIRST_ACTION), number(FIRST_ACTION + numbering.constants));
        let text = user.has_texts().then_some(text);
        // The fence costs nothing. Without it, LLVM may merge the end of `__constant`'s `match` into
        // the caller's code, and then cannot turn it into a table.
        let fence =
            self.blueprint.paths.map(|_| quote!(#rt::compiler_fence(#rt::Ordering::Release);));
        (numbering.constants > 0).then(|| {
            quote! {
                if action >= #first && action < #end {
                    let token = Self::__constant(action, #text);
                    #fence
                    return #result;
                }
            }
        })
    }

    /// `__act` runs an action that is code.
    fn act_method(&self) -> TokenStream {
        let Self { rt, user, numbering, action_error, .. } = self;
        let at_end = user.at_end.map(|action| {
            let action = number(numbering.of_action[action]);
            quote!(let action = if action == #rt::tables::AT_END { #action } else { action };)
        });
        let arms = self.blocks().map(|(action, ..)| {
            let (pattern, method) = (number(action), method_name(action));
            quote!(#pattern => self.#method(),)
        });
        let token = &user.token;
        quote! {
            #[inline]
            fn __act(&mut self, action: usize) -> #rt::outcome::Acted<#token, #action_error> {
                #at_end
                match action { #(#arms)* _ => #rt::Ok(#rt::None) }
            }
        }
    }

    /// `FusedIterator`, `Clone` and `Debug`, but for those that the user implements.
    pub(super) fn common_traits(&self) -> impl Iterator<Item = TokenStream> {
        let Self { rt, generics, bounded, user, .. } = self;
        let users = user.fields.iter().map(|field| (field.name.clone(), field.ty.clone()));
        let (names, types): (Vec<_>, Vec<_>) = self.own_fields().into_iter().chain(users).unzip();
        let (class, name, own) = (&user.class, user.class.to_string(), own_code());
        let impls = [
            quote!(#own impl #bounded #rt::FusedIterator for #class #generics {}),
            // Under `for`, a bound that does not hold removes the impl and is no error.
            quote! {
                #own
                impl #bounded #rt::Clone for #class #generics where #(for<'any> #types: #rt::Clone,)* {
                    fn clone(&self) -> Self {
                        Self { #(#names: #rt::Clone::clone(&self.#names),)* }
                    }
                }
            },
            quote! {
                #own
                impl #bounded #rt::fmt::Debug for #class #generics {
                    fn fmt(&self, f: &mut #rt::fmt::Formatter<'_>) -> #rt::fmt::Result {
                        f.debug_struct(#name)
                            .field("state", &self.__state)
                            .field("span", &self.__cursor.span())
                            .finish_non_exhaustive()
                    }
                }
            },
        ];
        let named = ["FusedIterator", "Clone", "Debug"].into_iter().zip(impls);
        named.filter(|(name, _)| !user.implements(name)).map(|(_, item)| item)
    }
}
