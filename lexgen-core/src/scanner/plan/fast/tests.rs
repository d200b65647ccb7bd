//! The plans of small specs. That they give the right tokens is for the property tests to show.

use super::*;
use crate::base::ids::RuleId;
use crate::scanner::runtime::keywords::Key;
use crate::scanner::runtime::tables::FIRST_ACTION;
use crate::{Options, compiled::Automata};

/// The plan for one rule on each line of `patterns`. A rule of blanks is skipped.
fn plan(patterns: &str) -> FastPlan {
    let rules: String = patterns.lines().map(|pattern| format!("{pattern} {{ }}\n")).collect();
    let compiled = Options::new().load_str("test.flex", &format!("%%\n%%\n{rules}")).unwrap();
    let Automata { rules, alphabet, subsets, minimal, .. } = &compiled.automata;
    let plan = Plan::new(rules, alphabet, &minimal.dfa, &compiled.options.limits).unwrap();
    let action = |(rule, line): (usize, &str)| match line.starts_with("\" \"") {
        true => ActionNumber::SKIP,
        false => ActionNumber::of_user(rule),
    };
    let actions = patterns.lines().enumerate().map(action).collect();
    FastPlan::new(Stages {
        rules,
        alphabet,
        subsets,
        plan: &plan,
        actions: &actions,
        may_skim: true,
    })
}

const LANGUAGE: &str =
    "if\nelse\nwhile\nreturn\n[a-z] [a-z0-9]*\n\"<\"\n\"<=\"\n[0-9]+ (\".\" [0-9]+)?\n\" \"+";

fn cell(paths: &FastPlan, &[first, second]: &[u8; 2]) -> u32 {
    paths.dispatch.cell(first.into(), second)
}

fn first_node<'p>(paths: &'p FastPlan, bytes: &[u8; 2]) -> &'p Node {
    match paths.graph.entry(cell(paths, bytes)) {
        Some((_, Target::Forward(node))) => &paths.graph.nodes[node],
        other => panic!("{other:?}"),
    }
}

#[test]
fn two_bytes_settle_short_tokens() {
    let paths = plan(LANGUAGE);
    let token = |rule: usize, path| ((FIRST_ACTION + rule) as u32) << PATH_BITS | path;
    assert_eq!(cell(&paths, b"<a"), token(5, ONE_BYTE));
    assert_eq!(cell(&paths, b"<="), token(6, TWO_BYTES));
    assert_eq!(cell(&paths, b" a"), ONE_SKIPPED);
    assert_eq!(cell(&paths, b"#a"), TO_TABLE);
    assert_eq!(Vec::from_iter(paths.rules_of(cell(&paths, b"  "))), [RuleId::new(8)]);
    assert_eq!(Vec::from_iter(paths.rules_of(TWO_BYTES)), [RuleId::new(6)]);
}

#[test]
fn a_keyword_takes_its_hosts_path_and_has_a_slot_of_its_own() {
    let paths = plan(LANGUAGE);
    assert_eq!(cell(&paths, b"wh"), cell(&paths, b"zz"));
    assert!(first_node(&paths, b"wh").acceptance.unwrap().hosts_keywords);
    let Keywords { hash, entries, actions, rules, .. } = paths.keywords.unwrap();
    assert_eq!(rules, [0, 1, 2, 3].map(RuleId::new));
    let action = |word: &str| {
        let key = Key::new(word.as_bytes(), 0, word.len());
        let index = hash.slots[key.hash(hash.seed, hash.bits).0]?;
        actions[0][index].filter(|_| entries[index].key == key).map(ActionNumber::index)
    };
    assert_eq!(
        ["if", "while", "whale", "i"].map(action),
        [Some(FIRST_ACTION), Some(FIRST_ACTION + 2), None, None]
    );
}

#[test]
fn many_keywords_share_a_table_with_displacements() {
    let keys: Vec<_> = (0..500).map(|n| Key::new(format!("k{n:03}").as_bytes(), 0, 4)).collect();
    let hash = PerfectHash::find(&keys, 9).unwrap();
    assert!(hash.slots.len() <= 1024);
    for (index, key) in keys.iter().enumerate() {
        let (bucket, slot) = key.hash(hash.seed, hash.bits);
        assert_eq!(hash.slots[slot ^ hash.displacements[bucket] as usize], Some(index));
    }
}

#[test]
fn a_run_takes_the_fewest_tests() {
    let paths = plan("[a-zA-Z_] [a-zA-Z0-9_]*\n\"#\" [^\\n]*");
    let word = first_node(&paths, b"ab").run.as_ref().unwrap();
    assert_eq!((word.inverted, &word.ranges[..]), (false, &[(b'0', b'9'), (b'_', b'_')][..]));
    assert_eq!(word.lower_ranges, [(b'a', b'z')]);
    let comment = first_node(&paths, b"#b").run.as_ref().unwrap();
    assert_eq!((comment.inverted, &comment.ranges[..]), (true, &[(b'\n', b'\n')][..]));
}

#[test]
fn a_loop_on_scattered_bytes_gets_no_run() {
    let paths = plan("[acegikmoqs]+");
    let node = first_node(&paths, b"ac");
    assert!(node.run.is_none() && node.is_loop);
}

#[test]
fn a_loop_through_two_states_leads_back() {
    let paths = plan("[0-9]+ (\"_\" [0-9]+)*");
    let digits = first_node(&paths, b"12");
    let [(_, Target::Forward(underscore))] = digits.narrow[..] else { panic!("{digits:?}") };
    let underscore = &paths.graph.nodes[underscore];
    assert!(digits.is_loop && underscore.acceptance.is_none());
    assert!(matches!(underscore.narrow[..], [(_, Target::Back(_))]));
}

#[test]
fn blanks_and_words_are_tested_before_numbers() {
    let paths = plan(LANGUAGE);
    let order: Vec<_> = paths.shortcuts.tests.iter().map(|test| test.0).collect();
    assert_eq!(order[..4], [b" a", b"ab", b"  ", b"12"].map(|bytes| cell(&paths, bytes)));
}

#[test]
fn the_skim_knows_which_bytes_may_extend_a_piece() {
    let skim = plan(LANGUAGE).skim.unwrap();
    assert!(skim.pieces.skips_blanks && skim.pieces.digits_are_in_words);
    assert_eq!(skim.known.len(), 6);
    let is_token = |first: u8, next: u8| {
        skim.defaults[usize::from(first)] & skim.extended[usize::from(next)] == 0
    };
    assert!(is_token(b'1', b'<') && is_token(b'x', b'.'));
    assert!(!is_token(b'1', b'.') && !is_token(b'#', b' '));
}

#[test]
fn a_grammar_of_data_gets_no_skim() {
    assert!(plan("true\nfalse\n[a-z]+\n\" \"+").skim.is_err());
}

#[test]
fn rules_are_listed_as_a_user_counts_them() {
    assert_eq!(rule_list([RuleId::FIRST]), "rule 1");
    assert_eq!(rule_list([0, 1, 2, 3, 6, 8, 9].map(RuleId::new)), "rules 1 to 4, 7, 9, 10");
    assert!(rule_list((0..40).step_by(2).map(RuleId::new)).ends_with("17, 19 and more"));
}
