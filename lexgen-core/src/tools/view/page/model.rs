//! All that the page knows, as JSON. `script/model.js` describes each field.

use super::actions;
use crate::automata::minimize;
use crate::automata::nfa::{self, EPSILON, Nfa};
use crate::base::diagnostic::Diagnostic;
use crate::base::ids::{ClassId, RuleId, StateId};
use crate::base::intern::Interner;
use crate::base::json::{array, object, or_null, string};
use crate::base::settings::{Dialect, Newlines};
use crate::pipeline;
use crate::tools::interpret::Interpreter;
use crate::tools::picture::shortened;
use crate::tools::view::Stage;
use crate::tools::view::machine::Machine;
use crate::tools::view::stages::Stages;

/// Only rules within the first so many NFA states get a picture. The page draws the others'
/// neighbourhoods.
const MAX_PICTURED_NFA_STATES: usize = 4000;
const MAX_ACTION_CHARS: usize = 60;
const NULL: &str = "null";

pub(super) fn write(
    stages: &Stages<'_>,
    interpreter: &Interpreter<'_>,
    input: &[u8],
) -> Result<String, Diagnostic> {
    let (compiled, spec) = (stages.compiled, &stages.automata.rules);
    let contexts = contexts(stages)?;
    let machines =
        [Stage::Nfa, Stage::Dfa, Stage::Minimal].map(|s| Machine::new(stages, s, |_| true));
    let mut labels = Interner::default();
    let [nfa, dfa, minimal] =
        machines.each_ref().map(|machine| automaton(&machine.nfa, &mut labels));
    let context_nfa = automaton(&contexts, &mut labels);
    let labels =
        labels.iter().map(|classes| array([string(&stages.label(classes)), array(classes)]));
    let [nfa_picture, dfa_picture, minimal_picture] = machines.each_ref().map(picture);
    let pictures = [("nfa", nfa_picture), ("dfa", dfa_picture), ("minimal", minimal_picture)];
    let ranges = stages.automata.alphabet.ranges.iter();
    let ranges =
        ranges.map(|&(low, high, class)| array([u64::from(low), high.into(), class.into()]));
    let rules = spec.rules.ids().map(|id| rule(stages, &contexts, interpreter, id));
    let rule_list = |rules: &[RuleId]| array(rules.iter().map(|rule| rule.index()));
    Ok(object([
        ("title", string(&stages.title())),
        ("input", array(input)),
        ("readsBytes", spec.bytes.to_string()),
        ("onlyLineFeed", (compiled.settings.newlines == Newlines::LineFeed).to_string()),
        ("isFlex", (compiled.settings.dialect == Dialect::Flex).to_string()),
        ("skipsMark", (!spec.bytes && !compiled.settings.keep_bom).to_string()),
        ("lexicalStates", array(compiled.states().map(string))),
        ("rules", array(rules)),
        ("classes", array(stages.class_labels().iter().map(|label| string(label)))),
        ("endClass", or_null(stages.automata.alphabet.end_class())),
        ("ranges", array(ranges)),
        ("labels", array(labels)),
        ("nfa", nfa),
        ("contexts", context_nfa),
        ("dfa", dfa),
        ("minimal", minimal),
        ("pictures", object(pictures)),
        ("mergedInto", array(&stages.minimal().merged_into)),
        ("accepting", array(&stages.subsets().accepting)),
        ("ruleLists", array(stages.subsets().rule_lists.iter().map(rule_list))),
        ("warnings", array(compiled.warnings().iter().map(warning))),
    ]))
}

/// An NFA with fragments for each rule that has trailing context: the head, then the context's
/// alternatives, the preferred first.
fn contexts(stages: &Stages<'_>) -> Result<Nfa, Diagnostic> {
    let (automata, limits) = (stages.automata, &stages.compiled.options.limits);
    let mut builder = nfa::Builder::new(&automata.alphabet, limits, minimize::complement);
    for (rule, pattern) in automata.rules.patterns() {
        let head = pattern.tail.as_ref().map(|_| &pattern.head);
        for part in head.into_iter().chain(&pattern.tail_choices()) {
            builder
                .rule(rule, [part])
                .map_err(|blowup| pipeline::refusal(blowup, &automata.rules))?;
        }
    }
    Ok(builder.finish(Vec::new()))
}

/// Its labels are numbered in `labels`, which all automata share.
fn automaton(nfa: &Nfa, labels: &mut Interner<ClassId>) -> String {
    let shared: Vec<u32> = nfa.labels.iter().map(|classes| labels.intern(classes)).collect();
    let or_none = |index: Option<usize>| index.map_or(-1, |index| index as i64);
    let edges = nfa.accept.ids().map(|state| {
        array(nfa.edges(state).iter().flat_map(|edge| {
            let label = (edge.label != EPSILON).then(|| shared[edge.label as usize] as usize);
            [label, Some(edge.to.index())].map(or_none)
        }))
    });
    object([
        ("edges", array(edges)),
        ("accept", array(nfa.accept.iter().map(|rule| or_none(rule.map(RuleId::index))))),
        ("starts", array(&nfa.starts)),
    ])
}

fn picture(machine: &Machine<'_>) -> String {
    machine.to_svg().map_or(NULL.into(), |svg| string(&svg))
}

fn rule(stages: &Stages<'_>, contexts: &Nfa, interpreter: &Interpreter<'_>, id: RuleId) -> String {
    let (compiled, spec) = (stages.compiled, &stages.automata.rules);
    let (rule, sources) = (&spec.rules[id], &compiled.sources);
    let action: Vec<&str> =
        sources.text(compiled.host.actions[rule.action]).split_whitespace().collect();
    let place = format!("{}:{}", sources.files[rule.span.file].name, sources.line(rule.span));
    let fragment = fragments(&stages.automata.nfa, id).first().map(|(_, states)| states);
    let pictured = fragment.filter(|states| states.start.index() < MAX_PICTURED_NFA_STATES);
    let drawn = pictured.map(|states| picture(&Machine::fragment(stages, states.start)));
    let context = match fragments(contexts, id) {
        [] => NULL.into(),
        parts => array(parts.iter().map(|(_, states)| states.start)),
    };
    let fields = [
        ("pattern", string(&stages.pattern(id))),
        ("action", string(&shortened(&action.join(" "), MAX_ACTION_CHARS))),
        ("place", string(&place)),
        ("states", array(rule.states.iter().map(|&state| string(&spec.states[state].name)))),
        ("fragment", fragment.map_or(NULL.into(), |states| array([states.start, states.end]))),
        ("picture", drawn.unwrap_or(NULL.into())),
        ("context", context),
    ];
    object(fields.into_iter().chain(actions::fields(interpreter, id)))
}

fn fragments(nfa: &Nfa, rule: RuleId) -> &[(RuleId, std::ops::Range<StateId>)] {
    let from = &nfa.fragments[nfa.fragments.partition_point(|&(owner, _)| owner < rule)..];
    &from[..from.partition_point(|&(owner, _)| owner == rule)]
}

fn warning(warning: &Diagnostic) -> String {
    let example = warning.example().map_or(NULL.into(), |example| {
        object([("state", string(&example.state)), ("input", array(&example.input))])
    });
    object([("text", string(&warning.to_string())), ("example", example)])
}
