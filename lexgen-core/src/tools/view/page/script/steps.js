// The search for one match, as steps: start, read each character, stop, back up, decide.

import { groupsOf } from "./actions.js";
import { code, count, ruleNumber, shorten } from "./dom.js";
import { NONE, model, rowOf } from "./model.js";
import { walk } from "./scanner.js";

/**
 * @typedef {import("./scanner.js").Input} Input
 * @typedef {import("./scanner.js").Match} Match
 * @typedef {import("./dom.js").Child} Child
 *
 * @typedef {object} Step
 * @property {"start" | "read" | "stop" | "back-up" | "decide"} kind
 * @property {number[]} path The states from the start to the current one.
 * @property {number} at The position of the next character to read.
 * @property {number} accepted The last accepting position so far, or NONE.
 */

/** @param {Match} match */
const backsUp = ({ accepted, reached }) => accepted !== NONE && accepted < reached;

/** @param {Match} match */
export const stepCount = (match) => match.reached - match.from + (backsUp(match) ? 4 : 3);

/** @param {Input} input @param {Match} match @param {number} index @returns {Step} */
export function stepOf(input, match, index) {
  const read = match.reached - match.from;
  const isLast = index === stepCount(match) - 1;
  const late = isLast ? "decide" : index === read + 1 ? "stop" : "back-up";
  const kind = index === 0 ? "start" : index <= read ? "read" : late;
  const length =
    index > read + 1 ? Math.max(0, match.accepted - match.from) : Math.min(index, read);
  const path = walk(model.minimal, input, match).slice(0, length + 1);
  const last = path.findLastIndex((state) => model.minimal.accept[state] !== NONE);
  const at = isLast ? match.to : match.from + length;
  return { kind, path, at, accepted: last === NONE ? NONE : match.from + last };
}

/** A character, or an escape if it could not be seen. @param {number} point */
export function spell(point) {
  const c = String.fromCodePoint(point);
  const named = { "\t": "\\t", "\n": "\\n", "\r": "\\r" }[c];
  const isPlain = point < 0x80 || !model.readsBytes;
  if (named || c === " " || (isPlain && !/[\p{C}\p{Z}]/u.test(c))) return named ?? c;
  const hex = point.toString(16).toUpperCase();
  return point < 0x100 ? `\\x${hex.padStart(2, "0")}` : `\\u{${hex}}`;
}

/** @param {Input} input @param {number} from @param {number} to @returns {Child} */
function quote({ codes }, from, to) {
  const text = codes.slice(from, Math.min(to, from + 41)).map(spell);
  return from === to ? "the empty string" : code(shorten(text.join(""), 40).replace(/^ $/, "␣"));
}

/** @param {number} rule @returns {Child[]} */
const named = (rule) => [ruleNumber(rule), " ", code(shorten(model.rules[rule].pattern, 30))];

/** What happens in a step, in words. @param {Input} input @param {Match} match @param {Step} step
 * @returns {Child[]} */
export function story(input, match, { kind, path, at }) {
  const state = path[path.length - 1];
  const rule = model.minimal.accept[state];
  const remember =
    rule === NONE ? [] : [" It accepts ", ...named(rule), ", so remember this place."];
  switch (kind) {
    case "start": {
      const { starts } = model.minimal;
      const line = state === starts[2 * match.lexicalState] ? "" : " at the beginning of a line";
      const name = model.lexicalStates[match.lexicalState];
      return [`Start in state ${state}, where ${name} begins${line}.`, ...remember];
    }
    case "read":
      return ["Read ", quote(input, at - 1, at), ` and go to state ${state}.`, ...remember];
    case "stop":
      return at === input.codes.length
        ? [`The input ends in state ${state}.`]
        : [`State ${state} has no edge for `, quote(input, at, at + 1), ", so reading stops."];
    case "back-up": {
      const distance = count(match.reached - at, model.readsBytes ? "byte" : "character");
      const again = [" and leave ", quote(input, at, match.reached), " to be read again."];
      return [`Back up ${distance} to state ${state}, the last that accepted,`, ...again];
    }
    case "decide":
      return match.rule === NONE ? failure(input, match) : verdict(input, match);
  }
}

/** @param {Input} input @param {Match} match @returns {Child[]} */
function failure(input, { tokenFrom, to, accepted }) {
  const why = accepted === NONE ? "No rule matches here" : "An empty match would get nowhere";
  return [`${why}, so `, quote(input, tokenFrom, to), " is an error and is stepped over."];
}

/** @param {Input} input @param {Match} match @returns {Child[]} */
function verdict(input, match) {
  const { rule, from, headEnd, accepted, lexicalState, nextLexicalState } = match;
  const words = [...named(rule), " matches ", quote(input, from, headEnd), "."];
  if (headEnd < accepted) {
    words.push(" Its context, ", quote(input, headEnd, accepted), ", is given back.");
  }
  words.push(...reason(input, match));
  for (const { name, span } of groupsOf(input, rule, from, headEnd)) {
    const value = span ? [" is ", quote(input, ...span)] : [" takes no part"];
    words.push(" The group ", code(name), ...value, ".");
  }
  words.push(...moves(input, match));
  if (nextLexicalState !== lexicalState) {
    words.push(` Its action enters ${model.lexicalStates[nextLexicalState]}.`);
  }
  if (model.rules[rule].unclear) words.push(" Its action may do more than this page can follow.");
  return words;
}

/** What the action does to the match. @param {Input} input @param {Match} match
 * @returns {Child[]} */
function moves(input, { rule, from, headEnd, tokenFrom, to }) {
  const does = (/** @type {string} */ name) => model.rules[rule].moves.some(([m]) => m === name);
  /** @type {Child[]} */
  const words = [];
  if (to < headEnd) words.push(" Its action gives back ", quote(input, to, headEnd), ".");
  if (to > headEnd) words.push(" Its action also takes ", quote(input, headEnd, to), ".");
  if (tokenFrom < from) {
    words.push(" With the text that was kept, the token is ", quote(input, tokenFrom, to), ".");
  }
  if (does("finish")) words.push(" Its action ends the scan.");
  else if (does("more")) words.push(" Its action keeps the text for the next match.");
  return words;
}

/** Why the rule won. The minimal DFA has forgotten the losers, so this walks the other one.
 * @param {Input} input @param {Match} match @returns {Child[]} */
function reason(input, match) {
  const rulesIn = (/** @type {number} */ state) => model.ruleLists[model.accepting[state]];
  const rivals = walk(model.dfa, input, match).map((state, length) => {
    const end = match.from + length === input.codes.length ? model.endClass : null;
    const ended = end === null ? [] : rulesIn(rowOf(model.dfa, state)[end]);
    return [...rulesIn(state), ...ended].filter((rule) => rule !== match.rule);
  });
  const length = rivals.findLastIndex((rules) => rules.length > 0);
  if (length === NONE) return model.rules.length > 1 ? [" No other rule matches here."] : [];
  const [rival, end] = [named(rivals[length][0]), match.from + length];
  return end === match.accepted
    ? [" It wins because it is earlier in the spec than ", ...rival, ", which matches as much."]
    : [
        " It wins because it is longer: ",
        ...rival,
        " matches only ",
        quote(input, match.from, end),
        ".",
      ];
}
