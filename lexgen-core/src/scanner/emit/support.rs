//! The private module beside each scanner: its tables, its fast paths and the runtime.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::numbering::Numbering;
use super::numbers::Statics;
use super::{Audience, Blueprint, Unit, captures, fast, hygiene, lexed, number, own_code, tables};
use crate::base::settings::Backend;
use crate::scanner::plan::Context;
use crate::scanner::plan::fast::FastPaths;

const HAS_SSE2: &str = r#"all(target_arch = "x86_64", target_feature = "sse2")"#;

/// Under `#![forbid(unsafe_code)]` rustc refuses this attribute, and quotes its line.
const ALLOW_UNSAFE: &str = r#"allow(unsafe_code, reason = "to forbid it, choose `%backend safe`")"#;

/// A file of the runtime.
pub(super) struct Module {
    pub name: &'static str,
    pub attributes: Vec<String>,
    pub source: &'static str,
}

pub(super) struct Support {
    pub name: Ident,
    pub attributes: TokenStream,
    pub imports: TokenStream,
    /// Declarations, with their comments.
    pub statics: Vec<String>,
    pub table: TokenStream,
    pub modules: Vec<Module>,
}

macro_rules! runtime {
    ($file:ident) => {
        Module {
            name: stringify!($file),
            attributes: Vec::new(),
            source: include_str!(concat!("../runtime/", stringify!($file), ".rs")),
        }
    };
}

impl Support {
    pub fn new(
        blueprint: Blueprint<'_>,
        unit: &Unit,
        numbering: &Numbering,
        paths: Option<&FastPaths>,
        audience: Audience,
    ) -> Self {
        let mut statics = Statics { audience, declarations: Vec::new() };
        let methods = tables::methods(blueprint, numbering, &mut statics);
        let fast = paths.map(|paths| fast::method(blueprint, paths, numbering, &mut statics));
        let groups =
            captures::functions(blueprint.plan, unit, !blueprint.rules.bytes, &mut statics);
        let history = (unit.moves_start && blueprint.settings.input.streams()).then(|| {
            let bytes = number(blueprint.settings.buffer_size());
            quote!(const HISTORY: usize = #bytes;)
        });
        let trails = number(blueprint.plan.backup.trails);
        let heap = (unit.heap_stack || unit.queue).then(|| {
            quote! {
                extern crate alloc;
                pub use self::alloc::{collections::VecDeque, vec::Vec};
            }
        });
        let modules = modules(blueprint, unit, paths);
        let lanes =
            modules.iter().filter(|module| matches!(module.name, "sse2" | "swar")).map(|module| {
                let name = format_ident!("{}", module.name);
                let condition = module.attributes.iter().take(1).map(|condition| lexed(condition));
                quote!(#(#[#condition])* use self::#name as lanes;)
            });
        let own = own_code();
        Self {
            name: unit.support(),
            attributes: quote!(#own #[allow(non_snake_case, unused_extern_crates)]),
            imports: quote! {
                extern crate core;
                pub use self::core::{clone::Clone, convert::{Infallible, identity}, fmt, marker::PhantomData, ops::{Deref, DerefMut, Range}, primitive};
                pub use self::core::iter::{FusedIterator, Iterator};
                pub use self::core::option::Option::{self, None, Some};
                pub use self::core::result::Result::{self, Err, Ok};
                #heap
                #(#lanes)*
                pub type Cursor<S> = cursor::Cursor<S, Table, #trails>;
                pub fn default<T: Default>() -> T { T::default() }
            },
            statics: statics.declarations,
            table: quote! {
                #[derive(Clone)]
                pub struct Table;
                impl tables::Tables for Table { #history #methods #fast }
                #groups
            },
            modules,
        }
    }

    pub fn into_tokens(self) -> TokenStream {
        let Self { name, attributes, imports, statics, table, modules } = self;
        let modules = modules.iter().map(|Module { name, attributes, source }| {
            let is_unsafe = attributes.iter().any(|attribute| attribute == ALLOW_UNSAFE);
            let attributes = attributes.iter().map(|attribute| lexed(attribute));
            let (name, source) = (format_ident!("{name}"), lexed(&hygiene::with_macro_paths(source)));
            let module = quote!(#(#[#attributes])* pub mod #name { #source });
            if !is_unsafe {
                return module;
            }
            // rustc names the macro that an error comes from.
            quote! {
                macro_rules! fast_backend_needs_unsafe_code_so_choose_backend_safe { () => { #module }; }
                fast_backend_needs_unsafe_code_so_choose_backend_safe!();
            }
        });
        let statics = lexed(&statics.join("\n"));
        // The outermost module of a derive sees the user's names ahead of the prelude's.
        quote! {
            #attributes mod #name {
                pub use self::runtime::*;
                mod runtime { #imports #statics #table #(#modules)* }
            }
        }
    }
}

/// The part of the runtime that this scanner uses.
fn modules(blueprint: Blueprint<'_>, unit: &Unit, paths: Option<&FastPaths>) -> Vec<Module> {
    let Blueprint { plan, settings, backend, .. } = blueprint;
    let has_runs =
        paths.is_some_and(|paths| paths.graph.nodes.iter().any(|node| node.run.is_some()));
    let has_sse2 = has_runs && backend == Backend::Fast;
    let searches = plan.contexts.iter().any(|context| matches!(context, Context::Search { .. }));
    let sse2 = vec![format!("cfg({HAS_SSE2})"), ALLOW_UNSAFE.into()];
    let swar = has_sse2.then(|| format!("cfg(not({HAS_SSE2}))")).into_iter().collect();
    let modules = [
        (true, runtime!(walk)),
        (true, runtime!(tables)),
        (true, runtime!(cursor)),
        (true, runtime!(search)),
        (true, runtime!(controls)),
        (true, runtime!(error)),
        (true, runtime!(lines)),
        (true, runtime!(outcome)),
        (true, runtime!(source)),
        (true, runtime!(spanned)),
        (true, runtime!(stall)),
        (true, runtime!(trails)),
        (!unit.heap_stack, runtime!(stack)),
        (searches, runtime!(context)),
        (!unit.bindings.is_empty(), runtime!(captures)),
        (unit.callbacks, runtime!(callback)),
        (unit.any_error, runtime!(any_error)),
        (settings.input.streams(), runtime!(reader)),
        (settings.input.streams(), runtime!(any_reader)),
        (settings.standalone || settings.debug, runtime!(program)),
        (paths.is_some_and(|paths| paths.keywords.is_some()), runtime!(keywords)),
        (has_runs, runtime!(runs)),
        (has_sse2, Module { attributes: sse2, ..runtime!(sse2) }),
        (has_runs, Module { attributes: swar, ..runtime!(swar) }),
    ];
    modules.into_iter().filter_map(|(needed, module)| needed.then_some(module)).collect()
}
