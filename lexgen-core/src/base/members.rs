//! The methods and constants that a spec's own code gives its scanner.

use std::ops::Range;

use super::code::{Code, Item};
use super::diagnostic::{Sources, Span};
use super::host::HostCode;

/// The methods of `Iterator`, and of the prelude's traits for every type, that take `self`.
const TAKE_SELF: &str = "array_chunks chain cloned cmp cmp_by collect collect_into copied count \
    cycle enumerate eq eq_by filter filter_map flat_map flatten fold for_each fuse ge gt inspect \
    intersperse intersperse_with into into_iter is_partitioned is_sorted is_sorted_by \
    is_sorted_by_key last le lt map map_while map_windows max max_by max_by_key min min_by \
    min_by_key ne partial_cmp partial_cmp_by partition partition_in_place peekable product reduce \
    rev scan skip skip_while step_by sum take take_while try_into unzip zip";

/// The methods of `Iterator` that take `&mut self`.
const TAKE_MUT_SELF: &str = "advance_by all any by_ref find find_map next next_chunk nth position \
    rposition try_collect try_find try_fold try_for_each try_reduce";

/// No more of an item is read in search of its parameters or its body.
pub(crate) const MAX_HEADER_WORDS: usize = 256;

/// How a function takes the scanner, in the order in which a method call on an owned one tries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Receiver {
    Owned,
    Shared,
    Mutable,
    /// It is a constant, or a function without `self`.
    None,
}

impl Receiver {
    /// Of the function whose keyword `fn` is at `keyword`.
    pub fn of(code: &Code, keyword: usize) -> Self {
        let header = code.outermost(keyword..code.words.len()).take(MAX_HEADER_WORDS);
        let mut header = header.take_while(|&at| !matches!(code.word(at), "{" | ";"));
        let receiver = header.find_map(|at| {
            let first = code.inside(at).map(|at| code.word(at)).take_while(|word| *word != ",");
            let first: Vec<&str> = first.take(8).collect();
            first.contains(&"self").then_some(first)
        });
        match receiver {
            None => Self::None,
            Some(words) => match words.iter().position(|word| *word == "&") {
                None => Self::Owned,
                Some(at) if words[at..].contains(&"mut") => Self::Mutable,
                Some(_) => Self::Shared,
            },
        }
    }

    /// Of the method called `name` that every scanner has through the prelude.
    pub fn of_iterator(name: &str) -> Self {
        let lists = [(TAKE_SELF, Self::Owned), (TAKE_MUT_SELF, Self::Mutable)];
        let mut found = lists.iter().filter(|(list, _)| list.split(' ').any(|known| known == name));
        found.next().map_or(Self::None, |(_, receiver)| *receiver)
    }
}

pub(crate) struct Member<'a> {
    pub name: &'a str,
    pub span: Span,
    pub receiver: Receiver,
    /// The first word of its result's type.
    pub result: &'a str,
    /// Whether it is the scanner's own, and not a trait's.
    pub inherent: bool,
}

impl Member<'_> {
    /// Whether a call may reach `Iterator`'s method instead. Rust takes the first that fits the
    /// receiver as it is, and only then borrows it.
    pub fn is_outranked(&self) -> bool {
        matches!(
            (self.receiver, Receiver::of_iterator(self.name)),
            (Receiver::Shared | Receiver::Mutable, Receiver::Owned)
                | (Receiver::Shared, Receiver::Mutable)
        )
    }
}

/// Those in `%{ %}`, and those of the first section's `impl` blocks for the scanner, sorted by name.
pub(crate) fn members<'a>(host: &HostCode, sources: &'a Sources) -> Vec<Member<'a>> {
    let mut found = Vec::new();
    let mut add = |code: &Code<'a>, span: Span, words: Range<usize>, inherent| {
        for item in code.items(words) {
            let at = code.name_of(&item);
            let receiver = match code.word(item.keyword) {
                _ if at >= item.words.end => continue,
                "fn" => Receiver::of(code, item.keyword),
                "const" => Receiver::None,
                _ => continue,
            };
            let (span, result) = (span.part(code.ranges[at].clone()), result_of(code, &item));
            found.push(Member { name: code.word(at), span, receiver, result, inherent });
        }
    };
    for &span in &host.items {
        let code = Code::new(sources.text(span));
        add(&code, span, code.all(), true);
    }
    let prelude = Code::new(sources.text(host.prelude));
    for (body, inherent) in impls(&prelude, class_name(host, sources)) {
        add(&prelude, host.prelude, body, inherent);
    }
    found.sort_by_key(|member| member.name);
    found
}

/// The one of `members` that is called `name`.
pub(crate) fn named<'m, 'a>(members: &'m [Member<'a>], name: &str) -> Option<&'m Member<'a>> {
    members.get(members.partition_point(|member| member.name < name)).filter(|it| it.name == name)
}

pub(crate) fn class_name<'a>(host: &HostCode, sources: &'a Sources) -> &'a str {
    host.class.map_or("Lexer", |span| sources.text(span))
}

/// The first word of the type that a function gives, or `""`.
pub(crate) fn result_of<'a>(code: &Code<'a>, function: &Item) -> &'a str {
    let arrows = code.outermost(function.words.clone()).filter(|&at| code.has_at(at, &["-", ">"]));
    arrows.last().map_or("", |at| code.word(at + 2))
}

/// The inside of each outermost `impl` for `class`, and whether it is no trait's.
pub(crate) fn impls(code: &Code, class: &str) -> Vec<(Range<usize>, bool)> {
    let items = code.items(code.all()).into_iter().filter(|item| code.word(item.keyword) == "impl");
    let of_class = items.filter_map(|item| {
        let body = code.body_of(&item)?;
        let (of_trait, subject) = code.implements(&item);
        (subject == class).then(|| (code.inside(body), of_trait.is_none()))
    });
    of_class.collect()
}
