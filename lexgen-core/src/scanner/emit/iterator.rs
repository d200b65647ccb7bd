//! The scanner's traits. `Iterator` joins each match to its action.

use proc_macro2::TokenStream;
use quote::quote;

use super::actions::method_name;
use super::scanner::ScannerWriter;
use super::{Unit, number, own_code};

impl ScannerWriter<'_> {
    pub(super) fn iterator(&self) -> [TokenStream; 4] {
        let Self { rt, generics, bounded, unit, .. } = self;
        let Unit { class, token, .. } = unit;
        let (item, error, body, own) = (self.item(), self.error_type(), self.next(), own_code());
        let step = self.step();
        [
            // A whole error is large. Without it, a call that is not inlined returns in registers.
            quote! {
                #own
                impl #bounded #class #generics {
                    #[inline]
                    fn __step(&mut self) -> #step {
                        loop { #body }
                    }
                }
            },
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
            quote!(#own impl #bounded #rt::FusedIterator for #class #generics {}),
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

    /// One turn of the loop that finds the next token.
    fn next(&self) -> TokenStream {
        let Self { rt, unit, numbering, .. } = self;
        let [some, ok, err] = [quote!(#rt::Some), quote!(#rt::Ok), quote!(#rt::Err)];
        let drain = unit
            .queue
            .then(|| quote!(if let #some(item) = self.__queue.pop_front() { return item; }));
        let (token, action_error) = (&unit.token, &self.action_error);
        let count = number(numbering.constants);
        let meaning = match numbering.constants {
            0 => quote!(#err(action)),
            _ => quote! {
                if action.wrapping_sub(#rt::tables::FIRST_ACTION) < #count { #ok(Self::__CONSTANT(action)) } else { #err(action) }
            },
        };
        let find = match unit.size_limit {
            None => quote!(self.__cursor.find(self.__state as usize, meaning)),
            Some(_) => quote!({
                let action = self.__cursor.scan(self.__state as usize);
                let (meaning, range) = (meaning(self.__cursor.within_limit(action)), self.__cursor.range());
                #rt::tables::Found { start: range.start, end: range.end, meaning }
            }),
        };
        let take = quote!(self.__cursor.take(start, end););
        let at_end = unit.at_end.map(|action| {
            let action = number(numbering.of_action[action]);
            quote!(let action = if action == #rt::tables::AT_END { #action } else { action };)
        });
        let arms = self.blocks().map(|(action, ..)| {
            let (pattern, method) = (number(action), method_name(action));
            quote!(#pattern => { #take self.#method() })
        });
        let deliver = match unit.queue {
            true => quote! {
                if self.__queue.is_empty() { return item; }
                self.__queue.push_back(item);
            },
            false => quote!(return item;),
        };
        quote! {
            #drain
            let meaning = #rt::identity(#[inline(always)] |action: usize| -> #rt::Result<#token, usize> { #meaning });
            let #rt::tables::Found { start, end, meaning } = #find;
            let action = match meaning {
                #ok(token) => { #take return #ok(token); }
                #err(action) => action,
            };
            #at_end
            let outcome: #rt::outcome::Acted<#token, #action_error> = match action {
                #(#arms)*
                #rt::tables::ERROR | #rt::tables::DONE => { #take return #err(#rt::None); }
                _ => { #take continue; }
            };
            let item = match outcome {
                #ok(#some(token)) => #ok(token),
                #ok(#rt::None) => continue,
                #err(error) => #err(#some(error)),
            };
            #deliver
        }
    }

    pub(super) fn clone_and_debug(&self) -> [TokenStream; 2] {
        let Self { rt, generics, bounded, unit, .. } = self;
        let users = unit.fields.iter().map(|field| (field.name.clone(), field.ty.clone()));
        let (names, types): (Vec<_>, Vec<_>) = self.own_fields().into_iter().chain(users).unzip();
        let (class, name, own) = (&unit.class, unit.class.to_string(), own_code());
        [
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
        ]
    }
}
