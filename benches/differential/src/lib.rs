//! One source, built against logos and against lexgen-logos, must give the same items and spans.
#![cfg(test)]

mod input;

#[allow(dead_code, reason = "a field of a token is only printed")]
mod with_lexgen {
    use ours as library;
    include!("side.rs");
}

#[allow(dead_code, reason = "a field of a token is only printed")]
mod with_logos {
    use theirs as library;
    include!("side.rs");
}

/// Whether each derive accepts a grammar.
struct Verdict {
    source: &'static str,
    ours: bool,
    theirs: bool,
}

const VERDICTS: &[Verdict] = include!(concat!(env!("OUT_DIR"), "/verdicts.rs"));

const INPUTS: usize = 300;

#[test]
fn both_refuse_the_same_grammars() {
    let differ = VERDICTS.iter().filter(|verdict| verdict.ours != verdict.theirs);
    let differ: Vec<_> =
        differ.map(|it| format!("logos accepts: {}\n{}", it.theirs, it.source)).collect();
    assert!(differ.is_empty(), "{}", differ.join("\n"));
    let accepted = VERDICTS.iter().filter(|verdict| verdict.ours).count();
    println!("both accept {accepted} of {} grammars", VERDICTS.len());
    assert!(accepted > 0 && accepted < VERDICTS.len(), "the grammars try only one side");
}

#[test]
fn both_give_the_same_items_and_spans() {
    compare(false, |_| true);
}

/// With an assertion, logos takes the end of a part for the end of the input.
#[test]
fn both_stop_at_the_same_place_in_a_partial_input() {
    compare(true, |source| {
        !source.contains(['$', '^']) && !source.contains(r"\\b") && !source.contains(r"\\B")
    });
}

fn compare(partial: bool, wanted: impl Fn(&str) -> bool) {
    let (mut items, mut differences) = (0, Vec::new());
    let lexers = with_lexgen::LEXERS.iter().zip(with_logos::LEXERS);
    for (&(source, ours), &(_, theirs)) in lexers.filter(|(ours, _)| wanted(ours.0)) {
        let mut rng = fastrand::Rng::with_seed(source.len() as u64);
        let inputs = (0..INPUTS).map(|_| input::Input::random(&mut rng));
        let different = inputs.filter_map(|input| {
            let (ours, theirs) = (ours(&input, partial), theirs(&input, partial));
            items += ours.len();
            let (ours, theirs) = ours.iter().zip(&theirs).find(|(ours, theirs)| ours != theirs)?;
            Some(format!("{source}\n{input:?}\n  lexgen: {ours}\n  logos:  {theirs}"))
        });
        differences.extend(different.min_by_key(String::len));
    }
    assert!(differences.is_empty(), "{}", differences.join("\n\n"));
    println!("{items} items agree");
    assert!(items > 0);
}
