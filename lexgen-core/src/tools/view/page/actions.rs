//! What the page knows of a rule's action and groups, as JSON. `script/actions.js` uses it.

use crate::base::ids::RuleId;
use crate::base::json::{array, object, or_null, string};
use crate::scanner::plan::captures::Tag;
use crate::tools::interpret::Interpreter;
use crate::tools::interpret::effects::{Amount, Change, Move};

pub(super) fn fields(interpreter: &Interpreter<'_>, rule: RuleId) -> [(&'static str, String); 5] {
    let (effects, captures) = (interpreter.effects_of(rule), &interpreter.plan.captures[rule]);
    let groups = captures.iter().flat_map(|captures| &captures.groups).map(|(group, tags)| {
        object([("name", string(&group.name)), ("tags", array(tags.map(tag)))])
    });
    let dfa = captures.as_ref().and_then(|captures| captures.dfa.as_ref());
    let tagged =
        dfa.map(|dfa| object([("words", array(&dfa.words)), ("tags", dfa.tags.to_string())]));
    [
        ("changes", array(effects.changes.iter().map(change))),
        ("moves", array(effects.moves.iter().map(movement))),
        ("unclear", effects.unfollowed.is_some().to_string()),
        ("groups", array(groups)),
        ("tagged", or_null(tagged)),
    ]
}

fn change(change: &Change) -> String {
    let (name, state) = match *change {
        Change::Begin(state) => ("begin", state),
        Change::Push(state) => ("push", state),
        Change::Pop => ("pop", 0),
    };
    array([string(name), state.to_string()])
}

fn movement(step: &Move) -> String {
    let (name, amount) = match *step {
        Move::Pushback(amount) => ("pushback", amount),
        Move::Keep(amount) => ("keep", amount),
        Move::Bump(amount) => ("bump", amount),
        Move::More => ("more", Amount::Number(0)),
        Move::Finish => ("finish", Amount::Number(0)),
    };
    let (unit, number) = match amount {
        Amount::Number(number) => ("number", number),
        Amount::BytesLess(number) => ("bytes", number),
        Amount::CharactersLess(number) => ("characters", number),
    };
    array([string(name), string(unit), number.to_string()])
}

fn tag(tag: Tag) -> String {
    let (kind, number) = match tag {
        Tag::AfterStart(distance) => ("start", distance.characters),
        Tag::BeforeEnd(distance) => ("end", distance.characters),
        Tag::Found(tag) => ("found", tag),
    };
    array([string(kind), number.to_string()])
}
