//! The code of each state on a fast path. It has read up to `end`, and never falls through.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Lifetime;

use crate::scanner::emit::number;
use crate::scanner::emit::tables::without_context;
use crate::scanner::plan::fast::{Acceptance, ByteSet, Graph, Node, Run, Target, ranges};
use crate::scanner::plan::{ActionNumber, Plan};

/// How much of the graph is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    All,
    /// Only the common edges, in the block `'skip`, and only as far as a skipped match.
    CommonSkips,
    /// Only the common edges, and only as far as a token.
    CommonTokens,
}

pub(super) struct Writer<'a> {
    pub reach: Reach,
    pub plan: &'a Plan,
    pub graph: &'a Graph,
}

pub(super) fn label(kind: &str, node: usize) -> Lifetime {
    Lifetime::new(&format!("'{kind}_{node}"), Span::call_site())
}

impl Writer<'_> {
    pub fn jump(&self, target: Target) -> TokenStream {
        match target {
            Target::Table => quote!(return None;),
            Target::Back(node) => {
                let label = label("state", node);
                quote!(continue #label;)
            }
            Target::Forward(node) if self.reach != Reach::All => self.common_node(node),
            Target::Forward(node) if self.graph.nodes[node].is_join => {
                let label = label("to", node);
                quote!(break #label;)
            }
            Target::Forward(node) => self.node(node),
        }
    }

    /// `code`, then each join of `node`, which `code` and the earlier joins break out to.
    pub fn with_joins(&self, node: usize, code: TokenStream) -> TokenStream {
        self.graph.nodes[node].joins.iter().fold(code, |code, &join| {
            let (label, after) = (label("to", join), self.node(join));
            quote!(#label: { #code } #after)
        })
    }

    fn node(&self, index: usize) -> TokenStream {
        let node = &self.graph.nodes[index];
        let run = node.run.as_ref().map(run);
        let (edges, exit) = (self.edges(index), self.exit(node.acceptance));
        let code = self.with_joins(index, quote!(#run #edges #exit));
        let label = label("state", index);
        if node.is_loop { quote!(#label: loop { #code }) } else { code }
    }

    /// A statement that goes on after a skipped match, which ends at `end`.
    pub fn skip(&self, end: TokenStream) -> TokenStream {
        match self.reach {
            Reach::All => quote!(*at = #end; continue 'scan;),
            Reach::CommonSkips => quote!(*at = #end; break 'skip;),
            Reach::CommonTokens => quote!(*at = #end; return None;),
        }
    }

    /// A node with its common edges. Any other edge gives up, so there is no back-up.
    fn common_node(&self, index: usize) -> TokenStream {
        let node = &self.graph.nodes[index];
        let run = node.run.as_ref().map(vector_run);
        let (common, others) = node
            .narrow
            .iter()
            .partition::<Vec<&(ByteSet, Target)>, _>(|edge| self.graph.is_common(node, edge));
        let common = common.into_iter().map(|(bytes, target)| {
            let (pattern, code) = (byte_pattern(ranges(bytes)), self.jump(*target));
            quote!(#pattern => { end += 1; #code })
        });
        let leads_on =
            |byte| others.iter().any(|edge| edge.0[byte]) || byte >= 0x80 && !node.wide.is_empty();
        let others =
            Some(ranges(&std::array::from_fn(leads_on))).filter(|ranges| !ranges.is_empty());
        let others = others.map(byte_pattern).map(|pattern| quote!(#pattern => return None,));
        let edges = (!node.is_final()).then(|| next_byte(quote!(#(#common)* #others)));
        let is_wanted =
            |acceptance: &Acceptance| self.reach == Reach::CommonTokens || acceptance.only_skips();
        let exit = node
            .acceptance
            .filter(is_wanted)
            .map_or(quote!(return None;), |it| self.exit(Some(it)));
        quote!(#run #edges #exit)
    }

    /// Falls through where no edge takes the next character, or the whole input has ended.
    fn edges(&self, index: usize) -> Option<TokenStream> {
        let node = &self.graph.nodes[index];
        if node.is_final() {
            return None;
        }
        // A run most often ends its match: at once, or with one closing character.
        let closes = |target| self.graph.is_final(target);
        let has_usual_end = node.run.is_some()
            && (node.acceptance.is_some() || node.narrow.iter().any(|edge| closes(edge.1)));
        let hint = |target| {
            (has_usual_end && (node.acceptance.is_some() || !closes(target)))
                .then(|| quote!(tables::unlikely();))
        };
        let wide_hint = hint(Target::Table);
        let narrow = node.narrow.iter().map(|(bytes, target)| {
            let (pattern, code) =
                (byte_pattern(ranges(bytes)), self.follow(node, *target, quote!(1)));
            let hint = hint(*target);
            quote!(#pattern => { #hint #code })
        });
        let wide = node.wide.iter().map(|(classes, target)| {
            let classes = classes.iter().copied().map(number);
            let mut code = self.follow(node, *target, quote!(width));
            if *target == Target::Back(index) && node.run.is_some() {
                // Such characters come in rows, and the run would stop at each.
                let label = label("state", index);
                code = quote!(end += width; if end >= input.len() || input[end] < 0x80 { continue #label; });
            }
            quote!(#(#classes)|* => { #code })
        });
        let wide = match &node.wide[..] {
            [] => None,
            [(_, target)] if node.takes_any_wide => {
                let code = self.follow(node, *target, quote!(lead.leading_ones() as usize));
                Some(quote!(lead @ 0x80.. => { #code }))
            }
            edges => {
                // Only where such characters may be common is the look-up worth its size.
                let is_common =
                    node.is_start || edges.iter().any(|edge| edge.1 == Target::Back(index));
                let lookup = if is_common { quote!(class_at) } else { quote!(rare_class_at) };
                Some(quote! {
                    0x80.. => {
                        #wide_hint
                        loop {
                            let (class, width) = self.#lookup(input, end)?;
                            match class { #(#wide)* _ => break }
                        }
                    }
                })
            }
        };
        Some(next_byte(quote!(#(#narrow)* #wide)))
    }

    fn follow(&self, from: &Node, target: Target, width: TokenStream) -> TokenStream {
        let leaves_match = match target {
            Target::Forward(to) | Target::Back(to) => self.graph.nodes[to].acceptance.is_none(),
            Target::Table => return self.jump(target),
        };
        let backup = from.acceptance.filter(|_| leaves_match).map(|acceptance| {
            match acceptance.plain().map(number) {
                Some(action) => quote!((last_end, last_action) = (end, #action);),
                None => quote!(last_action = tables::DONE;),
            }
        });
        let jump = self.jump(target);
        quote!(#backup end += #width; #jump)
    }

    fn exit(&self, acceptance: Option<Acceptance>) -> TokenStream {
        let Some(acceptance) = acceptance else { return quote!(break 'back_up;) };
        let action = number(acceptance.action);
        if acceptance.hosts_keywords {
            return quote!(break 'word #action;);
        }
        let context = acceptance.context_of.map(|rule| {
            let end = without_context(self.plan.contexts[rule]);
            quote!(end = #end; if end == start { return None; })
        });
        match acceptance.action {
            ActionNumber::SKIP => {
                let skip = self.skip(quote!(end));
                quote!(#context #skip)
            }
            _ => {
                let found = super::found(quote!(end), quote!(#action));
                quote!(#context #found)
            }
        }
    }
}

/// Matches the byte at `end` against `arms`. Falls through if none takes it, or the input has ended.
fn next_byte(arms: TokenStream) -> TokenStream {
    quote! {
        if end < input.len() {
            match input[end] { #arms _ => {} }
        } else if !is_whole {
            return None;
        }
    }
}

fn byte(byte: u8) -> proc_macro2::Literal {
    match byte {
        b' '..=b'~' | b'\t' | b'\n' | b'\r' => proc_macro2::Literal::byte_character(byte),
        _ => number(byte),
    }
}

fn byte_pattern(ranges: Vec<(u8, u8)>) -> TokenStream {
    let ranges = ranges.into_iter().map(|(first, last)| {
        let (low, high) = (byte(first), byte(last));
        if first == last { quote!(#low) } else { quote!(#low..=#high) }
    });
    quote!(#(#ranges)|*)
}

fn vector_run(run: &Run) -> TokenStream {
    let test = |lanes: &TokenStream, &(first, last): &(u8, u8)| {
        let (low, high) = (byte(first), byte(last));
        if first == last { quote!(#lanes.is(#low)) } else { quote!(#lanes.within(#low, #high)) }
    };
    let (plain, lower) = (quote!(bytes), quote!(bytes.lower()));
    let tests = run.ranges.iter().map(|range| test(&plain, range));
    let tests = tests.chain(run.lower_ranges.iter().map(|range| test(&lower, range)));
    let (stop, test) = (run.inverted, tests.reduce(|tests, test| quote!(#tests.or(#test))));
    quote!(end = runs::run(input, end, #stop, #[inline(always)] |bytes| #test);)
}

/// [`vector_run`], or in a debug build a loop over bytes.
fn run(run: &Run) -> TokenStream {
    let (stop, vector_run) = (run.inverted, vector_run(run));
    // Larger ranges are likelier, and an unoptimised `match` tries them in order.
    let mut marked = ranges(&run.bytes.map(|passes| passes != stop));
    marked.reverse();
    marked.sort_by_key(|(first, last)| std::cmp::Reverse(last - first));
    let (pattern, mut arms) = (byte_pattern(marked), [quote!(end += 1), quote!(break)]);
    arms.rotate_left(usize::from(stop));
    let [if_marked, otherwise] = arms;
    quote! {
        if paths::IS_DEBUG {
            while end < input.len() { match input[end] { #pattern => #if_marked, _ => #otherwise } }
        } else {
            #vector_run
        }
    }
}
