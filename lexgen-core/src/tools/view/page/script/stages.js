// The sections that show how the rules became the match table.

import { byId, code, count, html, inBatches, range, ruleNumber } from "./dom.js";
import { Figure } from "./figure.js";
import { DEAD, model, subsetOf } from "./model.js";
import { MatchTable } from "./table.js";

/** @param {string} id @param {string} size @param {string} sentence
 * @param {import("./dom.js").Child[]} content */
function section(id, size, sentence, ...content) {
  byId(id).firstElementChild?.append(html("small", {}, size));
  byId(id).append(html("p", {}, sentence), ...content);
}

/** @param {number[]} states */
function listed(states) {
  const MAX_LISTED = 100;
  const rest =
    states.length > MAX_LISTED ? `, and ${count(states.length - MAX_LISTED, "other")}` : "";
  return `{${states.slice(0, MAX_LISTED).join(", ")}${rest}}`;
}

function showRules() {
  const heads = ["Rule", "Pattern", "Action"].map((text) => html("th", {}, text));
  const table = html("table", {}, html("tr", {}, ...heads));
  const more = inBatches(table, range(0, model.rules.length), (index) => {
    const { pattern, action, states, place } = model.rules[index];
    const prefix = states.length ? `<${states.join(", ")}> ` : "";
    const cells = [ruleNumber(index), code(prefix + pattern), code(action)];
    return html("tr", { title: place }, ...cells.map((cell) => html("td", {}, cell)));
  });
  const sentence = "The rule with the longest match wins, and of those the earliest.";
  section("rules", count(model.rules.length, "rule"), sentence, table, more);
}

function showClasses() {
  const list = html("div", { class: "classes" });
  const more = inBatches(list, model.classes, (text) => html("span", {}, code(text)));
  const sentence =
    "Characters that no pattern tells apart form one class, so the automata need one column " +
    "for each class and not for each character.";
  section("classes", count(model.classes.length, "class", "classes"), sentence, list, more);
}

function showFragments() {
  const fragments = model.rules.flatMap(({ fragment, ...rule }, index) =>
    fragment ? [{ ...rule, fragment, index }] : [],
  );
  const list = html("div");
  const more = inBatches(list, fragments, ({ fragment, index, pattern, picture }) => {
    const size = html("span", { class: "hint" }, count(fragment[1] - fragment[0], "state"));
    const summary = html("summary", {}, ruleNumber(index), " ", code(pattern), " ", size);
    const details = html("details", index === fragments[0].index ? { open: "" } : {}, summary);
    const draw = () => new Figure(`The NFA of rule ${index + 1}`, model.nfa, fragment, picture);
    details.addEventListener("toggle", () => details.append(draw().element), { once: true });
    return details;
  });
  const sentence =
    "Thompson's construction turns each pattern into a small automaton, operator by operator. " +
    "An edge marked ε reads nothing.";
  section("fragments", count(fragments.length, "NFA"), sentence, list, more);
}

function showAutomata() {
  const [nfaSize, dfaEnd, minimalEnd] = [model.nfa, model.dfa, model.minimal].map(
    ({ accept }) => accept.length,
  );
  const { pictures } = model;
  const nfa = new Figure("The NFA", model.nfa, [0, nfaSize], pictures.nfa);
  const dfa = Figure.ofDfa("The DFA", model.dfa, pictures.dfa);
  const minimal = Figure.ofDfa("The minimal DFA", model.minimal, pictures.minimal);
  dfa.caption.textContent = "Point at a state, or give its number, to see its NFA states.";
  dfa.onPoint = (state) => {
    const kin = state === DEAD ? [] : subsetOf(state);
    dfa.caption.textContent = `State ${state} stands for the NFA states ${listed(kin)}.`;
    dfa.mark({ path: [state] });
    nfa.mark({ kin }, kin[0]);
  };
  minimal.caption.textContent = "Point at a state, or give its number, to see what it merged.";
  minimal.onPoint = (state) => {
    const kin = range(DEAD + 1, dfaEnd).filter((old) => model.mergedInto[old] === state);
    const verb = kin.length === 1 ? "is the DFA state" : "merges the DFA states";
    minimal.caption.textContent = `State ${state} ${verb} ${listed(kin)}.`;
    minimal.mark({ path: [state] });
    dfa.mark({ kin }, kin[0]);
  };

  const union =
    "Each lexical state gets a start, with an ε edge to every rule that is active in it.";
  section("nfa", count(nfaSize, "state"), union, nfa.element);
  const subsets =
    "The subset construction follows every path through the NFA at once: each set of NFA states " +
    "that some input leads to becomes one state. Where several rules accept, the earliest is kept.";
  section("dfa", count(dfaEnd - 1, "state"), subsets, dfa.element);
  const saved =
    dfaEnd === minimalEnd
      ? "Here it finds none."
      : `That saves ${count(dfaEnd - minimalEnd, "state")}.`;
  const merging = `Hopcroft's algorithm merges the states that no input can tell apart. ${saved}`;
  section("minimal", count(minimalEnd - 1, "state"), merging, minimal.element);
}

function showTable() {
  const rows = count(model.minimal.accept.length - 1, "row");
  const sentence =
    "The minimal DFA as the scanner holds it: the next state for each state and class. " +
    "At a dot it stops, and backs up to the last state that has a rule.";
  const size = `${rows}, ${count(model.classes.length, "column")}`;
  section("table", size, sentence, new MatchTable().element);
}

export function showStages() {
  showRules();
  showClasses();
  showFragments();
  showAutomata();
  showTable();
}
