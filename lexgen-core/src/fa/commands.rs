//! What the toolkit does with languages.

use super::language::Form;
use super::operations::{self, Homomorphism};
use super::{Classes, Info, Language, Operation, Pumping, Target, Toolkit, Witness};
use super::{format, letters, matching, questions, routes, simplify};
use crate::Error;

impl Toolkit {
    /// The same language in another form.
    pub fn convert(&mut self, language: &Language, target: Target) -> Result<Language, Error> {
        self.in_context([language], None, |cx, [form]| {
            Ok(Language::new(routes::convert(cx, form, target)?, cx.sigma.clone()))
        })
    }

    /// Whether `word` is in `language`.
    ///
    /// A backtracking method also fails after [`max_steps`](Self::max_steps).
    pub fn matches(&mut self, language: &Language, word: &str) -> Result<bool, Error> {
        let word = self.read_word(word);
        self.in_context([language], Some(&word), |cx, [form]| matching::matches(cx, form, &word))
    }

    /// A shortest word that is in just one of the two, or `None` if they are equivalent.
    pub fn difference(&mut self, a: &Language, b: &Language) -> Result<Option<Witness>, Error> {
        let witness = self
            .in_context([a, b], None, |cx, [a, b]| questions::witness(cx, a, b, |a, b| a != b))?;
        if witness.is_some() {
            letters::case_warning(&a.alphabet, &b.alphabet)
                .into_iter()
                .for_each(|it| self.note(it));
        }
        Ok(witness)
    }

    /// A shortest word that is in `a` and not in `b`, or `None` if `a` is a subset of `b`.
    pub fn excess(&mut self, a: &Language, b: &Language) -> Result<Option<Witness>, Error> {
        self.in_context([a, b], None, |cx, [a, b]| questions::witness(cx, a, b, |a, b| a && !b))
    }

    /// Facts about `language`, with up to `words` of its first words.
    pub fn info(&mut self, language: &Language, words: usize) -> Result<Info, Error> {
        self.in_context([language], None, |cx, [form]| {
            questions::info(cx, form, language.long_label.is_some(), words)
        })
    }

    /// The result of a closure operation on `a`.
    ///
    /// It also fails if a homomorphism is badly written.
    pub fn apply(&mut self, a: &Language, operation: Operation<'_>) -> Result<Language, Error> {
        let mut binary = |b, operation: operations::Binary| {
            self.in_context([a, b], None, |cx, [a, b]| {
                operations::result(cx, operation(cx, a, b)?, &cx.sigma)
            })
        };
        let unary: operations::Unary = match operation {
            Operation::Union(b) => return binary(b, operations::union),
            Operation::Intersect(b) => return binary(b, operations::intersect),
            Operation::Difference(b) => return binary(b, operations::difference),
            Operation::Concat(b) => return binary(b, operations::concat),
            Operation::LeftQuotient(b) => return binary(b, operations::left_quotient),
            Operation::RightQuotient(b) => return binary(b, operations::right_quotient),
            Operation::Map(text) => {
                let map = Homomorphism::parse(text, &self.settings.symbols)?;
                return self.in_context([a], None, |cx, [a]| map.image(cx, a));
            }
            Operation::Unmap(text) => {
                let map = Homomorphism::parse(text, &self.settings.symbols)?;
                return self.in_context([a], Some(&map.images()), |cx, [a]| map.preimage(cx, a));
            }
            Operation::Complement => {
                self.note_alphabet(&[a]);
                operations::complement
            }
            Operation::Star => operations::star,
            Operation::Reverse => operations::reverse,
            Operation::NonEmpty => operations::non_empty,
        };
        self.in_context([a], None, |cx, [a]| operations::result(cx, unary(cx, a)?, &cx.sigma))
    }

    /// A pattern for `language` that is as short as can be found, and no longer than it was typed.
    pub fn simplify(&mut self, language: &Language) -> Result<Language, Error> {
        let notation = self.settings.notation;
        let typed = language.source.as_ref().filter(|source| source.0 == notation);
        self.in_context([language], None, |cx, [form]| {
            let term = simplify::simplify(cx, &form.to_pattern(cx)?)?;
            let is_no_longer = |typed: &str| {
                let printed = format::write_pattern(cx, &term);
                printed.is_ok_and(|printed| printed.chars().count() <= typed.chars().count())
            };
            Ok(match typed {
                Some((_, typed)) if !is_no_longer(typed) => language.clone(),
                _ => Language::new(Form::Pattern(term), cx.sigma.clone()),
            })
        })
    }

    /// The Myhill-Nerode classes of `language`.
    pub fn classes(&mut self, language: &Language) -> Result<Classes, Error> {
        self.in_context([language], None, |cx, [form]| questions::classes(cx, form))
    }

    /// Splits `word` as the pumping lemma does.
    pub fn pump(&mut self, language: &Language, word: &str) -> Result<Pumping, Error> {
        let word = self.read_word(word);
        self.in_context([language], Some(&word), |cx, [form]| questions::pump(cx, form, &word))
    }
}
