//! A pattern as a tree of the textbook's few operators.

use std::cmp::Ordering;
use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use crate::base::charset::CharSet;
use crate::base::limits::{Limit, Limits};
use crate::fa::{Fallible, letters, limits};

/// An immutable pattern. Cheap to clone, and to compare by structure, which the generator's
/// [`Regex`](crate::automata::regex::Regex) has no need of.
#[derive(Clone, Debug)]
pub(crate) struct Term(Arc<Node>);

#[derive(Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Kind {
    /// ∅, which matches nothing.
    Empty,
    Epsilon,
    /// Any one of these letters. There is at least one.
    Letters(CharSet),
    /// Two or more parts.
    Concat(Vec<Term>),
    /// Two or more parts.
    Union(Vec<Term>),
    Star(Term),
    /// The spec's `!`: every other word over the alphabet.
    Not(Term),
}

#[derive(Debug)]
struct Node {
    kind: Kind,
    hash: u64,
    size: usize,
    depth: usize,
    nullable: bool,
    has_complement: bool,
}

impl Term {
    fn new(kind: Kind) -> Self {
        let parts = kind.parts();
        let mut hasher = DefaultHasher::new();
        kind.hash(&mut hasher);
        Self(Arc::new(Node {
            hash: hasher.finish(),
            size: parts.iter().fold(1, |size, part| size.saturating_add(part.size())),
            depth: parts.iter().map(|part| part.0.depth + 1).max().unwrap_or(0),
            nullable: match &kind {
                Kind::Empty | Kind::Letters(_) => false,
                Kind::Epsilon | Kind::Star(_) => true,
                Kind::Concat(parts) => parts.iter().all(Term::nullable),
                Kind::Union(parts) => parts.iter().any(Term::nullable),
                Kind::Not(inner) => !inner.nullable(),
            },
            has_complement: matches!(kind, Kind::Not(_)) || parts.iter().any(Term::has_complement),
            kind,
        }))
    }

    pub fn empty() -> Self {
        Self::new(Kind::Empty)
    }

    pub fn epsilon() -> Self {
        Self::new(Kind::Epsilon)
    }

    pub fn letters(set: CharSet) -> Self {
        if set.is_empty() { Self::empty() } else { Self::new(Kind::Letters(set)) }
    }

    pub fn letter(letter: char) -> Self {
        Self::letters(letters::single(letter))
    }

    pub fn word(word: impl IntoIterator<Item = char>) -> Self {
        Self::concat(word.into_iter().map(Self::letter).collect())
    }

    /// The parts one after another, as they are.
    pub fn concat(mut parts: Vec<Term>) -> Self {
        match parts.len() {
            0 | 1 => parts.pop().unwrap_or_else(Self::epsilon),
            _ => Self::new(Kind::Concat(parts)),
        }
    }

    /// Any of the parts, as they are.
    pub fn union(mut parts: Vec<Term>) -> Self {
        match parts.len() {
            0 | 1 => parts.pop().unwrap_or_else(Self::empty),
            _ => Self::new(Kind::Union(parts)),
        }
    }

    pub fn star(self) -> Self {
        Self::new(Kind::Star(self))
    }

    pub fn complement(self) -> Self {
        Self::new(Kind::Not(self))
    }

    /// Whether each of its words is one letter or ε, by its shape.
    pub fn is_one_step(&self) -> bool {
        match self.kind() {
            Kind::Empty | Kind::Epsilon | Kind::Letters(_) => true,
            Kind::Union(parts) => parts.iter().all(Term::is_one_step),
            Kind::Concat(_) | Kind::Star(_) | Kind::Not(_) => false,
        }
    }

    /// A flat concatenation, by εr = rε = r and ∅r = r∅ = ∅.
    pub fn tidy_concat(parts: &[Term]) -> Self {
        if parts.iter().any(Term::is_empty) {
            return Self::empty();
        }
        Self::concat(parts.iter().flat_map(Term::factors).cloned().collect())
    }

    /// A flat union, by r + ∅ = r and r + r = r.
    pub fn tidy_union(parts: &[Term]) -> Self {
        let mut seen = HashSet::new();
        let choices = parts.iter().flat_map(Term::choices).filter(|choice| seen.insert(*choice));
        Self::union(choices.cloned().collect())
    }

    pub fn kind(&self) -> &Kind {
        &self.0.kind
    }

    /// Its parts as a concatenation: none for ε.
    pub fn factors(&self) -> &[Term] {
        match self.kind() {
            Kind::Epsilon | Kind::Concat(_) => self.kind().parts(),
            _ => std::slice::from_ref(self),
        }
    }

    /// Its parts as a union: none for ∅.
    pub fn choices(&self) -> &[Term] {
        match self.kind() {
            Kind::Empty | Kind::Union(_) => self.kind().parts(),
            _ => std::slice::from_ref(self),
        }
    }

    /// The `r` of `r*`.
    pub fn starred(&self) -> Option<&Term> {
        if let Kind::Star(inner) = self.kind() { Some(inner) } else { None }
    }

    /// Whether it is the symbol ∅ itself.
    pub fn is_empty(&self) -> bool {
        matches!(self.kind(), Kind::Empty)
    }

    pub fn is_epsilon(&self) -> bool {
        matches!(self.kind(), Kind::Epsilon)
    }

    /// Whether it matches the empty word.
    pub fn nullable(&self) -> bool {
        self.0.nullable
    }

    pub fn has_complement(&self) -> bool {
        self.0.has_complement
    }

    /// Its nodes, with shared parts written out. Saturates.
    pub fn size(&self) -> usize {
        self.0.size
    }

    /// The same operator on other parts, of which there are as many.
    pub fn with_parts(&self, mut parts: Vec<Term>) -> Self {
        match self.kind() {
            Kind::Empty | Kind::Epsilon | Kind::Letters(_) => self.clone(),
            Kind::Concat(_) => Self::concat(parts),
            Kind::Union(_) => Self::union(parts),
            Kind::Star(_) => parts.remove(0).star(),
            Kind::Not(_) => parts.remove(0).complement(),
        }
    }

    /// The same operator on `change` of each part.
    pub fn map(&self, change: impl FnMut(&Term) -> Term) -> Self {
        self.with_parts(self.kind().parts().iter().map(change).collect())
    }

    pub fn try_map(&self, change: impl FnMut(&Term) -> Fallible<Term>) -> Fallible<Self> {
        Ok(self.with_parts(self.kind().parts().iter().map(change).collect::<Fallible<_>>()?))
    }

    /// Its distinct sets of letters.
    pub fn sets(&self) -> Vec<&CharSet> {
        let (mut sets, mut stack, mut seen) = (Vec::new(), vec![self], HashSet::new());
        while let Some(term) = stack.pop() {
            match term.kind() {
                _ if !seen.insert(term) => {}
                Kind::Letters(set) => sets.push(set),
                kind => stack.extend(kind.parts().iter().rev()),
            }
        }
        sets
    }

    /// With `replace` of each set of letters in its place.
    pub fn substitute(&self, replace: impl Fn(&CharSet) -> Term) -> Term {
        fn walk(term: &Term, images: &HashMap<&CharSet, Term>) -> Term {
            match term.kind() {
                Kind::Letters(set) => images[set].clone(),
                _ => term.map(|part| walk(part, images)),
            }
        }
        walk(self, &self.sets().into_iter().map(|set| (set, replace(set))).collect())
    }

    /// With each class cut down to `alphabet`.
    pub fn within(&self, alphabet: &CharSet) -> Term {
        self.substitute(|set| Term::letters(set.intersection(alphabet)))
    }

    /// Refuses a term that is too large to walk, or too deep for the stack.
    pub fn check(&self, limits: &Limits, subject: &str) -> Fallible<()> {
        /// A group in a pattern can hold a union of sequences of repeats, written out.
        const NODES_IN_A_LEVEL: usize = 8;
        limits::check(limits, Limit::PatternSize, self.size(), subject)?;
        limits::check(limits, Limit::Nesting, self.0.depth / NODES_IN_A_LEVEL, subject)
    }
}

impl Kind {
    pub fn parts(&self) -> &[Term] {
        match self {
            Self::Empty | Self::Epsilon | Self::Letters(_) => &[],
            Self::Concat(parts) | Self::Union(parts) => parts,
            Self::Star(inner) | Self::Not(inner) => std::slice::from_ref(inner),
        }
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.hash == other.0.hash && self.kind() == other.kind()
    }
}

impl Eq for Term {}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Ord for Term {
    fn cmp(&self, other: &Self) -> Ordering {
        if self == other { Ordering::Equal } else { self.kind().cmp(other.kind()) }
    }
}

impl PartialOrd for Term {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A deep term is taken apart with a loop, since the dropping thread's stack may be small.
impl Drop for Node {
    fn drop(&mut self) {
        const SHALLOW: usize = 32;
        if self.depth > SHALLOW {
            let mut kinds = vec![std::mem::replace(&mut self.kind, Kind::Empty)];
            while let Some(parts) = kinds.pop().map(|kind| kind.parts().to_vec()) {
                for mut node in parts.into_iter().filter_map(|part| Arc::into_inner(part.0)) {
                    kinds.push(std::mem::replace(&mut node.kind, Kind::Empty));
                }
            }
        }
    }
}
