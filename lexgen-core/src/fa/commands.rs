//! What the toolkit does with languages.

use super::language::Form;
use super::operations::{self, Homomorphism};
use super::{Classes, Info, Language, Operation, Pumping, Target, Toolkit, Witness};
use super::{matching, pattern, questions, routes};
use crate::Error;

impl Toolkit {
    /// The same language in another form.
    pub fn convert(&mut self, language: &Language, target: Target) -> Result<Language, Error> {
        self.run([language], "", |run, [form]| {
            Ok(Language::new(routes::convert(run, form, target)?, run.sigma.clone()))
        })
    }

    /// Whether `word` is in `language`.
    ///
    /// A backtracking method also fails after [`max_steps`](Self::max_steps).
    pub fn matches(&mut self, language: &Language, word: &str) -> Result<bool, Error> {
        self.run([language], word, |run, [form]| {
            matching::matches(run, form, &Vec::from_iter(word.chars()))
        })
    }

    /// A shortest word that is in just one of the two, or `None` if they are equivalent.
    pub fn difference(&mut self, a: &Language, b: &Language) -> Result<Option<Witness>, Error> {
        self.run([a, b], "", |run, [a, b]| questions::witness(run, a, b, |a, b| a != b))
    }

    /// A shortest word that is in `a` and not in `b`, or `None` if `a` is a subset of `b`.
    pub fn excess(&mut self, a: &Language, b: &Language) -> Result<Option<Witness>, Error> {
        self.run([a, b], "", |run, [a, b]| questions::witness(run, a, b, |a, b| a && !b))
    }

    /// Facts about `language`, with up to `words` of its first words.
    pub fn info(&mut self, language: &Language, words: usize) -> Result<Info, Error> {
        self.run([language], "", |run, [form]| questions::info(run, form, words))
    }

    /// The result of a closure operation on `a`.
    ///
    /// It also fails if a homomorphism is badly written.
    pub fn apply(&mut self, a: &Language, operation: Operation<'_>) -> Result<Language, Error> {
        let mut binary = |b, operation: operations::Binary| {
            self.run([a, b], "", |run, [a, b]| {
                operations::result(run, operation(run, a, b)?, &run.sigma)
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
                let map = Homomorphism::parse(text)?;
                return self.run([a], "", |run, [a]| map.image(run, a));
            }
            Operation::Unmap(text) => {
                let map = Homomorphism::parse(text)?;
                return self.run([a], &map.images(), |run, [a]| map.preimage(run, a));
            }
            Operation::Complement => operations::complement,
            Operation::Star => operations::star,
            Operation::Reverse => operations::reverse,
            Operation::NonEmpty => operations::non_empty,
        };
        self.run([a], "", |run, [a]| operations::result(run, unary(run, a)?, &run.sigma))
    }

    /// A pattern for `language` that is as short as can be found, and no longer than it was typed.
    pub fn simplify(&mut self, language: &Language) -> Result<Language, Error> {
        let notation = self.settings.notation;
        let typed = language.source.as_ref().filter(|source| source.0 == notation);
        self.run([language], "", |run, [form]| {
            let term = pattern::simplify(run, &form.to_pattern(run)?)?;
            let is_no_longer = |typed: &str| {
                let printed = pattern::print_checked(run, &term);
                printed.is_ok_and(|printed| printed.chars().count() <= typed.chars().count())
            };
            Ok(match typed {
                Some((_, typed)) if !is_no_longer(typed) => language.clone(),
                _ => Language::new(Form::Pattern(term), run.sigma.clone()),
            })
        })
    }

    /// The Myhill-Nerode classes of `language`.
    pub fn classes(&mut self, language: &Language) -> Result<Classes, Error> {
        self.run([language], "", |run, [form]| questions::classes(run, form))
    }

    /// Splits `word` as the pumping lemma does.
    pub fn pump(&mut self, language: &Language, word: &str) -> Result<Pumping, Error> {
        self.run([language], word, |run, [form]| {
            questions::pump(run, form, &Vec::from_iter(word.chars()))
        })
    }
}
