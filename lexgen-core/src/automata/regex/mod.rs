//! Regular expressions of six kinds, gathered in a [`RuleSet`].

mod groups;
mod rules;

use std::collections::HashSet;
use std::sync::Arc;

use crate::base::charset::CharSet;
use crate::base::diagnostic::Span;

pub(crate) use groups::Group;
pub(crate) use rules::{INITIAL_STATE, LexicalState, Rule, RulePattern, RuleSet};

/// An immutable expression. Cheap to clone: uses of a macro share one.
#[derive(Clone, Debug)]
pub(crate) struct Regex(Arc<Node>);

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    /// One character of the set. The empty set matches nothing.
    Set(CharSet),
    /// With no parts, the empty string.
    Concat(Vec<Regex>),
    /// With no parts, nothing.
    Union(Vec<Regex>),
    Repeat {
        inner: Regex,
        min: usize,
        max: Option<usize>,
    },
    /// Every string that the inner expression does not match.
    Not(Regex),
    /// `~a`, which is `!([^]* a [^]*) a`.
    UpTo(Regex),
}

/// What a node means to captures. The scanner's own automata do not look at it.
#[derive(Debug)]
pub(crate) enum Role {
    Plain,
    /// `(?<name> r)`, which is a [`Kind::Concat`] of one part.
    Group(Box<str>),
    /// It takes as much as it can, whatever the order of its choices: `\R` keeps a CRLF whole.
    PrefersLongest,
}

#[derive(Debug)]
struct Node {
    kind: Kind,
    role: Role,
    has_groups: bool,
    has_end_of_input: bool,
    span: Option<Span>,
    nullable: bool,
    size: usize,
    depth: usize,
    length: Option<usize>,
}

impl Regex {
    /// Builds the node as given, with no simplification, and works out its facts.
    pub fn new(kind: Kind, span: Option<Span>) -> Self {
        Self::with_role(kind, span, Role::Plain)
    }

    pub fn with_role(kind: Kind, span: Option<Span>, role: Role) -> Self {
        let parts = kind.parts();
        let is_end = matches!(&kind, Kind::Set(set) if set.is_end_of_input());
        let total = parts.iter().fold(0_usize, |sum, part| sum.saturating_add(part.size()));
        let (nullable, size, length) = match &kind {
            Kind::Set(_) => (false, 0, Some(usize::from(!is_end))),
            Kind::Concat(_) => {
                let length =
                    parts.iter().try_fold(0_usize, |sum, part| sum.checked_add(part.length()?));
                (parts.iter().all(Regex::nullable), total, length)
            }
            Kind::Union(_) => {
                let length = parts
                    .first()
                    .and_then(Regex::length)
                    .filter(|&first| parts.iter().all(|part| part.length() == Some(first)));
                (parts.iter().any(Regex::nullable), total, length)
            }
            &Kind::Repeat { ref inner, min, max } => {
                let length = inner
                    .length()
                    .filter(|_| max == Some(min))
                    .and_then(|length| length.checked_mul(min));
                (
                    min == 0 || inner.nullable(),
                    total.saturating_mul(max.unwrap_or(min).max(1)),
                    length,
                )
            }
            Kind::Not(inner) => (!inner.nullable(), total, None),
            // Every string holds the empty one, so `~a` matches nothing if `a` is nullable.
            Kind::UpTo(_) => (false, total.saturating_mul(2), None),
        };
        let depth = parts.iter().map(|part| part.depth() + 1).max().unwrap_or(0);
        let has_groups = matches!(role, Role::Group(_)) || parts.iter().any(Regex::has_groups);
        let has_end_of_input = is_end || parts.iter().any(Regex::has_end_of_input);
        let size = size.saturating_add(1);
        Self(Arc::new(Node {
            kind,
            role,
            has_groups,
            has_end_of_input,
            span,
            nullable,
            size,
            depth,
            length,
        }))
    }

    pub fn set(set: CharSet) -> Self {
        Self::new(Kind::Set(set), None)
    }

    pub fn concat(parts: Vec<Regex>) -> Self {
        Self::new(Kind::Concat(parts), None)
    }

    pub fn star(self) -> Self {
        Self::new(Kind::Repeat { inner: self, min: 0, max: None }, None)
    }

    pub fn kind(&self) -> &Kind {
        &self.0.kind
    }

    pub fn role(&self) -> &Role {
        &self.0.role
    }

    pub fn has_groups(&self) -> bool {
        self.0.has_groups
    }

    /// Whether `<<EOF>>` stands in it.
    pub fn has_end_of_input(&self) -> bool {
        self.0.has_end_of_input
    }

    pub fn span(&self) -> Option<Span> {
        self.0.span
    }

    /// Whether it matches the empty string.
    pub fn nullable(&self) -> bool {
        self.0.nullable
    }

    /// Its nodes, with shared and counted parts written out. Saturates.
    pub fn size(&self) -> usize {
        self.0.size
    }

    pub fn depth(&self) -> usize {
        self.0.depth
    }

    /// The length in characters of all its matches, if it plainly has just one.
    pub fn length(&self) -> Option<usize> {
        self.0.length
    }

    /// `!([^]* self [^]*)`: the strings in which `self` does not occur.
    pub fn absent(&self) -> Self {
        let anything = Self::set(CharSet::any()).star();
        Self::new(Kind::Not(Self::concat(vec![anything.clone(), self.clone(), anything])), None)
    }

    /// Each distinct node under `roots`, once, parents first and from left to right.
    pub fn nodes<'r>(
        roots: impl IntoIterator<Item = &'r Regex>,
    ) -> impl Iterator<Item = &'r Regex> {
        let mut stack: Vec<&Regex> = roots.into_iter().collect();
        stack.reverse();
        let mut seen = HashSet::new();
        std::iter::from_fn(move || {
            loop {
                let node = stack.pop()?;
                if Arc::strong_count(&node.0) == 1 || seen.insert(Arc::as_ptr(&node.0)) {
                    stack.extend(node.kind().parts().iter().rev());
                    return Some(node);
                }
            }
        })
    }
}

impl Kind {
    pub fn parts(&self) -> &[Regex] {
        match self {
            Kind::Set(_) => &[],
            Kind::Concat(parts) | Kind::Union(parts) => parts,
            Kind::Repeat { inner, .. } | Kind::Not(inner) | Kind::UpTo(inner) => {
                std::slice::from_ref(inner)
            }
        }
    }

    fn take_parts(&mut self) -> Vec<Regex> {
        match std::mem::replace(self, Kind::Concat(Vec::new())) {
            Kind::Set(_) => Vec::new(),
            Kind::Concat(parts) | Kind::Union(parts) => parts,
            Kind::Repeat { inner, .. } | Kind::Not(inner) | Kind::UpTo(inner) => vec![inner],
        }
    }
}

/// Without recursion, since the dropping thread's stack may be small.
impl Drop for Node {
    fn drop(&mut self) {
        let mut stack = self.kind.take_parts();
        while let Some(part) = stack.pop() {
            if let Some(mut node) = Arc::into_inner(part.0) {
                stack.append(&mut node.kind.take_parts());
            }
        }
    }
}
