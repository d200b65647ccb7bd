//! The words of a rule that has few.

use crate::automata::regex::{Kind, Regex};
use crate::base::charset::CharSet;

const MAX_WORD_LEN: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Letter {
    Exact(u32),
    /// An ASCII letter in either case, with a third form such as `ſ` if the rule has one.
    Folded(u8, Option<u32>),
}

pub(super) type Word = Vec<Letter>;

impl Letter {
    /// Its forms, but for the third.
    pub fn forms(self) -> [u32; 2] {
        match self {
            Self::Exact(c) => [c, c],
            Self::Folded(lower, _) => [lower.into(), lower.to_ascii_uppercase().into()],
        }
    }
}

/// Every word of `regex`, if there are about as many as it has parts and each has a letter.
pub(super) fn of(regex: &Regex, universe: &CharSet) -> Option<Vec<Word>> {
    let words = expand(regex, universe, 32 + regex.size().min(1 << 20))?;
    let forms = |word: &Word| word.iter().map(|letter| letter.forms()[0]).collect::<Vec<_>>();
    let is_wordlike = |word| {
        let forms = forms(word);
        !forms.contains(&0) && forms.into_iter().filter_map(char::from_u32).any(char::is_alphabetic)
    };
    (!words.is_empty() && words.iter().all(is_wordlike)).then_some(words)
}

fn expand(regex: &Regex, universe: &CharSet, max_words: usize) -> Option<Vec<Word>> {
    let words = match regex.kind() {
        Kind::Set(set) => letters(set, universe)?.into_iter().map(|letter| vec![letter]).collect(),
        Kind::Concat(parts) => parts.iter().try_fold(vec![Word::new()], |heads, part| {
            product(heads, &expand(part, universe, max_words)?, max_words)
        })?,
        Kind::Union(parts) => parts.iter().try_fold(Vec::new(), |mut words, part| {
            words.extend(expand(part, universe, max_words)?);
            (words.len() <= max_words).then_some(words)
        })?,
        &Kind::Repeat { ref inner, min, max: Some(max @ ..=MAX_WORD_LEN) } => {
            let inner = expand(inner, universe, max_words)?;
            let (mut words, mut power) = (Vec::new(), vec![Word::new()]);
            for count in 0..max {
                words.extend(power.iter().filter(|_| count >= min).cloned());
                power = product(power, &inner, max_words)?;
            }
            words.extend(power);
            words
        }
        Kind::Repeat { .. } | Kind::Not(_) | Kind::UpTo(_) => return None,
    };
    (words.len() <= max_words).then_some(words)
}

fn product(mut heads: Vec<Word>, tails: &[Word], max_words: usize) -> Option<Vec<Word>> {
    if let [tail] = tails {
        heads.iter_mut().for_each(|head| head.extend(tail));
    } else if heads.len().saturating_mul(tails.len()) <= max_words {
        let pairs = heads.iter().flat_map(|head| tails.iter().map(move |tail| (head, tail)));
        heads = pairs.map(|(head, tail)| [&head[..], tail].concat()).collect();
    } else {
        return None;
    }
    heads.iter().all(|word| word.len() <= MAX_WORD_LEN).then_some(heads)
}

fn letters(set: &CharSet, universe: &CharSet) -> Option<Vec<Letter>> {
    if set.len() > 10 {
        return None;
    }
    let members = set.ranges().iter().flat_map(|&(low, high)| low..=high);
    let members: Vec<u32> = members.filter(|&c| universe.contains(c)).collect();
    Some(match members[..] {
        [upper @ 0x41..=0x5a, lower, ref third @ ..]
            if lower == upper + 0x20 && matches!(third, [] | [0x100..=u32::MAX]) =>
        {
            vec![Letter::Folded(lower as u8, third.first().copied())]
        }
        _ => members.into_iter().map(Letter::Exact).collect(),
    })
}
