// Running a word through an automaton that may have ε-moves and several initial states.

/**
 * @typedef {object} View One automaton. States are indices in `states`.
 * @property {string} name
 * @property {string[]} states
 * @property {number[]} initial
 * @property {number[]} accepting
 * @property {{ to: number, reads: [number, number][] | null }[][]} edges For each state. An edge
 *   reads ranges of code points, or nothing.
 * @property {string | null} picture SVG, unless too large.
 *
 * @typedef {object} Moment
 * @property {Set<number>} states Where the automaton could be.
 * @property {Set<string>} edges Those that have just been taken, each as "from to".
 */

/** The moment before each letter, and the one after the last.
 * @param {View} view @param {number[]} letters @returns {Moment[]} */
export function run(view, letters) {
  const moments = [withEpsilonMoves(view, { states: new Set(view.initial), edges: new Set() })];
  for (const letter of letters) {
    /** @type {Moment} */
    const next = { states: new Set(), edges: new Set() };
    for (const from of moments[moments.length - 1].states) {
      for (const { to, reads } of view.edges[from]) {
        if (reads?.some(([low, high]) => low <= letter && letter <= high)) take(next, from, to);
      }
    }
    moments.push(withEpsilonMoves(view, next));
  }
  return moments;
}

/** @param {Moment} moment @param {number} from @param {number} to */
function take({ states, edges }, from, to) {
  states.add(to);
  edges.add(`${from} ${to}`);
}

/** @param {View} view @param {Moment} moment */
function withEpsilonMoves(view, moment) {
  for (const from of moment.states) {
    for (const { to, reads } of view.edges[from]) if (!reads) take(moment, from, to);
  }
  return moment;
}
