//! The scanner's methods, for actions and callers alike.

use proc_macro2::TokenStream;
use quote::quote;

use super::scanner::ScannerWriter;
use super::{UserCode, own_code};
use crate::base::settings::Input;

impl ScannerWriter<'_> {
    pub(super) fn public_methods(&self) -> TokenStream {
        let Self { rt, input, generics, bounded, user, .. } = self;
        let UserCode { class, token, .. } = user;
        let slice = |range| quote!(self.__cursor.source.get(#range).unwrap_or_default());
        let (text, matched, remainder) = match self.blueprint.settings.input {
            Input::Str | Input::Bytes => (
                input.clone(),
                quote!(self.__cursor.matched()),
                slice(quote!(self.__cursor.range().end..)),
            ),
            stream @ (Input::Reader | Input::ByteReader) => (
                if stream.is_bytes() { quote!(&[u8]) } else { quote!(&str) },
                quote!(self.__cursor.text()),
                quote!(self.__cursor.remainder()),
            ),
        };
        let emit = user.queue.then(|| {
            quote! {
                /// Queues a token, to be yielded before the running action's own.
                pub fn emit(&mut self, token: #token) {
                    self.__queue.push_back(#rt::Result::Ok(token));
                }
            }
        });
        let (states, own) = (self.state_methods(), own_code());
        quote! {
            #own
            impl #bounded #class #generics {
                /// The match.
                #[doc(alias = "yytext")]
                #[inline]
                pub fn text(&self) -> #text {
                    #matched
                }

                /// The match, as a range of the input's bytes.
                #[doc(alias = "yychar")]
                #[inline]
                pub fn span(&self) -> #rt::Range<usize> {
                    self.__cursor.span()
                }

                /// The line where the match starts, from 1.
                #[doc(alias = "yyline")]
                #[inline]
                pub fn line(&self) -> usize {
                    self.__cursor.position().0
                }

                /// The column where the match starts, from 1, in characters.
                #[doc(alias = "yycolumn")]
                #[inline]
                pub fn column(&self) -> usize {
                    self.__cursor.position().1
                }

                #states

                /// Returns the last `characters` of the match to the input, or all if it has fewer.
                #[doc(alias = "yypushback")]
                #[inline]
                pub fn pushback(&mut self, characters: usize) {
                    self.__cursor.push_back(characters);
                }

                /// Makes the next match extend this one.
                #[doc(alias = "yymore")]
                #[inline]
                pub fn more(&mut self) {
                    self.__cursor.extend();
                }

                /// The input after the match. From a stream, as much of it as has been read.
                #[inline]
                pub fn remainder(&self) -> #text {
                    #remainder
                }

                /// Takes `bytes` more of the input into the match. It takes whole characters, and
                /// stops at the end.
                #[inline]
                pub fn bump(&mut self, bytes: usize) {
                    self.__cursor.bump(bytes);
                }

                #emit

                /// An iterator of `(start, token, end)` that can also `peek`.
                #[inline]
                pub fn spanned(self) -> #rt::spanned::Spanned<Self> {
                    #rt::spanned::Spanned::new(self)
                }
            }
        }
    }

    fn state_methods(&self) -> TokenStream {
        let Self { rt, state, user, .. } = self;
        let push = match user.heap_stack {
            true => quote!(self.__stack.push(self.__state);),
            false => quote! {
                if !self.__stack.push(self.__state) {
                    self.__cursor.fail(#rt::error::ErrorKind::StackFull);
                }
            },
        };
        quote! {
            /// The lexical state.
            #[doc(alias = "yystate")]
            #[inline]
            pub fn state(&self) -> #state {
                self.__state
            }

            /// Enters a lexical state.
            #[doc(alias = "yybegin")]
            #[inline]
            pub fn begin(&mut self, state: #state) {
                self.__state = state;
            }

            /// Enters a lexical state, and remembers the present one for `pop_state`.
            #[inline]
            pub fn push_state(&mut self, state: #state) {
                #push
                self.__state = state;
            }

            /// Returns to the state that the last `push_state` left, or with none to `YYINITIAL`.
            #[inline]
            pub fn pop_state(&mut self) {
                self.__state = self.__stack.pop().unwrap_or_default();
            }

            /// How many states `push_state` remembers.
            #[inline]
            pub fn state_depth(&self) -> usize {
                self.__stack.len()
            }
        }
    }
}
