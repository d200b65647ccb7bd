//! Classes that are written as lists or as ranges of numbers, and so hold more than was meant.

use crate::base::diagnostic::{Diagnostic, Span};

/// `class` is the text at `span`. Only a class in brackets that nests no other is looked at.
pub(super) fn class_slip(class: &str, span: Span) -> Option<Diagnostic> {
    let inside = class.strip_prefix('[')?.strip_suffix(']')?;
    let inside = inside.strip_prefix('^').unwrap_or(inside);
    let warning = range_of_strings(inside).or_else(|| {
        let plain = without_escapes(inside);
        let is_flat = !plain.contains(['[', '"', '{']);
        is_flat.then(|| separator(&plain).or(numbers(&plain)).or(signs(&plain)))?
    });
    Some(warning?.at(span))
}

/// `text` with a `\` alone in place of each escape's first two characters.
fn without_escapes(text: &str) -> String {
    let mut chars = text.chars();
    std::iter::from_fn(|| chars.next().inspect(|&c| _ = (c == '\\').then(|| chars.next())))
        .collect()
}

/// `["a"-"z"]`, as in JavaCC.
fn range_of_strings(inside: &str) -> Option<Diagnostic> {
    let range = inside.as_bytes().windows(7).find(|it| {
        matches!(it, [b'"', low, b'"', b'-', b'"', high, b'"']
            if low.is_ascii_alphanumeric() && high.is_ascii_alphanumeric())
    })?;
    let (low, high) = (char::from(range[1]), char::from(range[5]));
    let message = format!("this class holds `{low}`, `-` and `{high}`, and not the range");
    Some(Diagnostic::warning("mixed-range", message).help(format!("write `{low}-{high}`")))
}

/// `[a|b|c]`, `[a-z,A-Z]` or `['a'-'z']`.
fn separator(inside: &str) -> Option<Diagnostic> {
    let is_range = |it: &[u8]| matches!(it, [low, b'-', high] if low.is_ascii_alphanumeric() && high.is_ascii_alphanumeric());
    let parts_ranges = |sign: char| {
        let parts =
            |it: &[u8]| char::from(it[3]) == sign && is_range(&it[..3]) && is_range(&it[4..]);
        sign != '\'' && inside.as_bytes().windows(7).any(parts)
    };
    // `||` is the union of two classes.
    let is_repeated = |sign: char| inside.replace("||", "").matches(sign).count() > 1;
    let sign = ['|', ',', '\''].into_iter().find(|&it| is_repeated(it) || parts_ranges(it))?;
    let warning =
        Diagnostic::warning("class-separator", format!("this class also matches `{sign}`"));
    let help = format!(
        "list the members with nothing between them, as in `[a-zA-Z_]`; if `{sign}` is one, write it once, at the end"
    );
    Some(warning.help(help))
}

/// `[1-31]` or `[0-255]`. But `[0-79]` may well be the digits without 8.
fn numbers(inside: &str) -> Option<Diagnostic> {
    let (low, high) = inside.split_once('-')?;
    let is_digits = inside.bytes().all(|byte| byte == b'-' || byte.is_ascii_digit());
    let is_list = matches!(high.as_bytes(), [first, next] if next.saturating_sub(*first) > 1);
    let is_range = low.parse::<u32>().ok()? < high.parse().ok()?;
    let is_one_digit = low.as_bytes().last() == high.as_bytes().first();
    (is_digits && is_range && high.len() > 1 && (!is_list || is_one_digit)).then(|| {
        let message = format!("this class matches one digit, not the numbers from {low} to {high}");
        Diagnostic::warning("mixed-range", message)
            .help("match `[0-9]+`, and check the number in the action")
    })
}

/// `[+-/]` or `[.-_]`, where the hyphen was meant as a member.
fn signs(inside: &str) -> Option<Diagnostic> {
    let is_slip = |it: &&[u8]| {
        matches!(it, [b'+', b'-', b'/' | b'=' | b'<' | b'>' | b'^'] | [b'+' | b'.', b'-', b'_'])
    };
    let range = inside.as_bytes().windows(3).find(is_slip)?;
    let (low, high) = (char::from(range[0]), char::from(range[2]));
    let message = format!("`{low}-{high}` is a range, which holds every character between the two");
    Some(Diagnostic::warning("mixed-range", message).help(r"for a hyphen, write `\-`"))
}
