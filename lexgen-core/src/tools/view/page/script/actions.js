// What the page follows of an action, as `lexgen run` does, and the groups that an action is given.

import { model } from "./model.js";

/** @typedef {import("./scanner.js").Input} Input */

/** The lexical state after a rule's action.
 * @param {number} rule @param {number} state @param {number[]} stack */
export function changeState(rule, state, stack) {
  for (const [change, target] of model.rules[rule].changes) {
    if (change === "push") stack.push(state);
    state = change === "pop" ? (stack.pop() ?? 0) : target;
  }
  return state;
}

/** What a rule's action does to the match from `from` to `to`.
 * @param {Input} input @param {number} rule @param {number} from @param {number} to */
export function moveMatch({ codes, offsets }, rule, from, to) {
  const moved = { to, isRewound: false, isKept: false, isLast: false };
  for (const [move, unit, number] of model.rules[rule].moves) {
    const length = unit === "bytes" ? offsets[moved.to] - offsets[from] : moved.to - from;
    const amount = unit === "number" ? number : Math.max(0, length - number);
    if (move === "pushback" || move === "keep") {
      moved.to =
        move === "keep" ? Math.min(moved.to, from + amount) : Math.max(from, moved.to - amount);
      moved.isRewound = true;
    } else if (move === "bump") {
      const wanted = offsets[moved.to] + amount;
      while (moved.to < codes.length && offsets[moved.to] < wanted) moved.to++;
    } else if (move === "more") moved.isKept = true;
    else moved.isLast = true;
  }
  return moved;
}

/** A rule's groups in its match. A group that took no part has no span.
 * @param {Input} input @param {number} rule @param {number} from @param {number} to
 * @returns {{ name: string, span: [number, number] | null }[]} */
export function groupsOf(input, rule, from, to) {
  const { groups, tagged } = model.rules[rule];
  const found = tagged ? findTags(tagged, input, from, to) : [];
  const position = (/** @type {import("./model.js").Tag} */ [kind, number]) =>
    kind === "found" ? found[number] : kind === "start" ? from + number : to - number;
  return groups.map(({ name, tags }) => {
    const [start, end] = tags.map(position);
    return { name, span: start === undefined || end === undefined ? null : [start, end] };
  });
}

/** Runs a tagged DFA, which is laid out as the runtime's `captures.rs` says.
 * @param {import("./model.js").TaggedDfa} dfa @param {Input} input
 * @param {number} from @param {number} to */
function findTags({ words, tags }, { columns }, from, to) {
  /** @type {(number | undefined)[]} */
  const registers = [];
  let state = model.classes.length;
  for (let at = from; at < to; at++) {
    const edge = state + 1 + tags + 2 * words[columns[at]];
    registers[0] = at;
    for (let copy = words[edge + 1]; copy && words[copy]; copy += 2) {
      registers[words[copy]] = registers[words[copy + 1]];
    }
    state = words[edge];
  }
  registers[0] = to;
  return words.slice(state + 1, state + 1 + tags).map((register) => registers[register]);
}
