//! The private module beside each scanner: its tables, its fast paths and the runtime.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::numbering::Numbering;
use super::numbers::Statics;
use super::{
    Audience, Blueprint, UserCode, captures, fast, hygiene, lexed, number, own_code, tables,
};
use crate::base::settings::Backend;
use crate::scanner::plan::ActionNumber;
use crate::scanner::plan::Context;

const X86: &str = r#"all(target_arch = "x86_64", target_feature = "sse2")"#;
const NEON: &str =
    r#"all(target_arch = "aarch64", target_endian = "little", target_feature = "neon")"#;
const SIMD128: &str = r#"all(target_arch = "wasm32", target_feature = "simd128")"#;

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
        user: &UserCode,
        numbering: &Numbering,
        audience: Audience,
    ) -> Self {
        let mut statics = Statics { audience, declarations: Vec::new() };
        let methods = tables::methods(blueprint, numbering, &mut statics);
        let acts_at_end = user.at_end.is_some()
            || numbering.at_end.iter().any(|&action| action != ActionNumber::DONE);
        let fast = blueprint
            .paths
            .map(|paths| fast::implementation(blueprint, paths, acts_at_end, &mut statics));
        let groups =
            captures::functions(blueprint.plan, user, !blueprint.rules.bytes, &mut statics);
        let history = (user.moves_start && blueprint.settings.input.streams()).then(|| {
            let bytes = number(blueprint.settings.buffer_size());
            quote!(const HISTORY: usize = #bytes;)
        });
        let heap = (user.heap_stack || user.queue).then(|| {
            quote! {
                extern crate alloc;
                pub use self::alloc::{collections::VecDeque, vec::Vec};
            }
        });
        let mut modules = modules(blueprint, user);
        modules.extend(for_targets(blueprint, audience));
        let aliases = modules.iter().filter_map(|module| {
            let alias = match module.name {
                "x86" | "neon" | "simd128" | "swar" => quote!(lanes),
                "checked" | "unchecked" => quote!(slices),
                _ => return None,
            };
            let name = format_ident!("{}", module.name);
            let condition = module.attributes.iter().take(1).map(|condition| lexed(condition));
            Some(quote!(#(#[#condition])* use self::#name as #alias;))
        });
        let traits = blueprint.paths.map(|_| {
            quote!(
                use self::{tables::Tables, vector::Vector};
            )
        });
        let own = own_code();
        Self {
            name: user.support(),
            attributes: quote!(#own #[allow(non_snake_case, unused_extern_crates)]),
            imports: quote! {
                extern crate core;
                pub use self::core::{clone::Clone, convert::{Infallible, identity}, fmt, marker::PhantomData, mem::ManuallyDrop, ops::{Deref, DerefMut, Range}, primitive};
                pub use self::core::iter::{Extend, FusedIterator, Iterator, from_fn};
                pub use self::core::option::Option::{self, None, Some};
                pub use self::core::result::Result::{self, Err, Ok};
                pub use self::core::sync::atomic::{Ordering, compiler_fence};
                #heap
                #traits
                #(#aliases)*
                pub type Cursor<S> = cursor::Cursor<S, Table>;
                pub fn default<T: Default>() -> T { T::default() }
            },
            statics: statics.declarations,
            table: quote! {
                #[derive(Clone)]
                pub struct Table;
                impl tables::Tables for Table { #history #methods }
                #fast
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
fn modules(blueprint: Blueprint<'_>, user: &UserCode) -> Vec<Module> {
    let Blueprint { plan, paths, settings, .. } = blueprint;
    let searches = plan.contexts.iter().any(|context| matches!(context, Context::Search { .. }));
    let modules = [
        (true, runtime!(walk)),
        (true, runtime!(tables)),
        (true, runtime!(cursor)),
        (true, runtime!(search)),
        (true, runtime!(controls)),
        (true, runtime!(error)),
        (true, runtime!(lines)),
        (true, runtime!(outcome)),
        (user.token_takes_coercions(), runtime!(coercion)),
        (true, runtime!(source)),
        (true, runtime!(spanned)),
        (true, runtime!(stall)),
        (true, runtime!(trails)),
        (!user.heap_stack, runtime!(stack)),
        (searches, runtime!(context)),
        (!user.bindings.is_empty(), runtime!(captures)),
        (user.callbacks, runtime!(callback)),
        (user.any_error, runtime!(any_error)),
        (settings.input.streams(), runtime!(reader)),
        (settings.input.streams(), runtime!(window)),
        (settings.input.streams(), runtime!(any_reader)),
        (settings.standalone || settings.debug, runtime!(program)),
        (paths.is_some_and(|paths| paths.keywords.is_some()), runtime!(keywords)),
        (paths.is_some(), runtime!(paths)),
        (paths.is_some(), runtime!(direct)),
        (paths.is_some(), runtime!(vector)),
        (blueprint.skims(), runtime!(skim)),
        (blueprint.sweeps(user), runtime!(sweep)),
        (paths.is_some_and(|paths| paths.graph.has_runs()), runtime!(runs)),
    ];
    needed(modules)
}

/// The modules that have unsafe code, and those that stand in for them on other targets.
fn for_targets(blueprint: Blueprint<'_>, audience: Audience) -> Vec<Module> {
    let has_runs = blueprint.paths.is_some_and(|paths| paths.graph.has_runs());
    // A scanner with no loop gains little by vectors, and so builds where unsafe code is forbidden.
    if blueprint.backend != Backend::Fast || !has_runs {
        let safe = [(blueprint.paths.is_some(), runtime!(swar)), (true, runtime!(checked))];
        return needed(safe);
    }
    let on = |target: &str, module| Module { attributes: vec![format!("cfg({target})")], ..module };
    // rustc does not lint a macro's `unsafe`. Only x86-64 has always refused `forbid(unsafe_code)`.
    let with_unsafe = |target: &str, module| {
        let mut module = on(target, module);
        let needs_allow = audience == Audience::People || target == X86;
        module.attributes.extend(needs_allow.then(|| ALLOW_UNSAFE.into()));
        module
    };
    vec![
        with_unsafe(X86, runtime!(x86)),
        with_unsafe(NEON, runtime!(neon)),
        on(SIMD128, runtime!(simd128)),
        on(&format!("not(any({X86}, {NEON}, {SIMD128}))"), runtime!(swar)),
        with_unsafe(&format!("any({X86}, {NEON})"), runtime!(unchecked)),
        on(&format!("not(any({X86}, {NEON}))"), runtime!(checked)),
    ]
}

fn needed(modules: impl IntoIterator<Item = (bool, Module)>) -> Vec<Module> {
    modules.into_iter().filter_map(|(needed, module)| needed.then_some(module)).collect()
}
