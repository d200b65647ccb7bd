// An automaton on the page: its whole picture, or the neighbourhood of one state.

import { button, count, html, reveal } from "./dom.js";
import { neighbourhood } from "./neighbourhood.js";
import { showPicture, zoomButtons } from "./zoom.js";

/** With more states than this, a figure opens on a neighbourhood. */
const MAX_STATES_AT_A_GLANCE = 60;

/**
 * @typedef {object} Marks
 * @property {number[]} [path] The states that a scan has passed through, up to the current one.
 * @property {number} [remembered] The last accepting state.
 * @property {number[]} [kin] The states that one in a later stage was made of.
 */

export class Figure {
  /** Called with the state that is pointed at. @type {(state: number) => void} */
  onPoint = () => {};
  /** @type {Marks} */
  #marks = {};
  /** @type {Element | undefined} */
  #whole;
  #allTargets = false;

  /**
   * @param {string} name
   * @param {import("./model.js").Automaton} automaton
   * @param {[number, number]} states The first, and the one after the last.
   * @param {string | null} source The whole picture, as SVG.
   */
  constructor(name, automaton, [first, end], source) {
    this.automaton = automaton;
    this.source = source;
    this.state = first;
    this.showsWhole = source !== null && end - first <= MAX_STATES_AT_A_GLANCE;
    this.frame = html("div", { class: "frame", tabindex: 0, role: "group", "aria-label": name });
    this.caption = html("figcaption", { "aria-live": "polite" });
    this.leftOut = html("span", { class: "hint" });
    this.chooser = html("input", { type: "number", min: first, max: end - 1, value: first });
    this.toggle = button("", () => {
      this.showsWhole = !this.showsWhole;
      this.#draw();
      this.#reveal();
    });
    this.toggle.hidden = source === null;
    this.expand = button("", () => {
      this.#allTargets = true;
      this.#draw();
      this.frame.focus();
    });
    const chooser = html("label", {}, "State ", this.chooser);
    const bar = html("div", { class: "bar" }, chooser, ...zoomButtons(this.frame));
    bar.append(this.toggle, this.expand, this.leftOut);
    this.element = html("figure", {}, bar, this.frame, this.caption);

    this.chooser.addEventListener("input", () => {
      if (this.chooser.value && this.chooser.validity.valid)
        this.#choose(Number(this.chooser.value));
    });
    for (const type of ["click", "mouseover"]) {
      this.frame.addEventListener(type, ({ target }) => {
        const name = /** @type {Element} */ (target).closest(".state")?.getAttribute("data-state");
        if (!name) return;
        if (type === "click") this.#choose(Number(name));
        else this.onPoint(Number(name));
      });
    }
    this.#draw();
  }

  /** A figure that leaves out the dead state, unless there is no other.
   * @param {string} name @param {import("./model.js").Automaton} dfa
   * @param {string | null} source */
  static ofDfa(name, dfa, source) {
    const end = dfa.accept.length;
    return new Figure(name, dfa, [end > 1 ? 1 : 0, end], source);
  }

  /** Lights up states, and moves to `state` if one is given.
   * @param {Marks} marks @param {number} [state] */
  mark(marks, state) {
    this.#marks = marks;
    if (state === undefined) return this.#paint();
    this.state = state;
    this.#allTargets = false;
    this.chooser.value = String(state);
    this.#draw();
    this.#reveal();
  }

  /** @param {number} state */
  #choose(state) {
    this.mark(this.#marks, state);
    this.onPoint(state);
  }

  #reveal() {
    reveal(this.frame, this.frame.querySelector(`.state[data-state="${this.state}"]`));
  }

  #draw() {
    this.toggle.textContent = this.showsWhole ? "Show its neighbours" : "Show the whole picture";
    const { picture, sourcesLeftOut, targetsLeftOut } = this.showsWhole
      ? { picture: this.#wholePicture(), sourcesLeftOut: 0, targetsLeftOut: 0 }
      : neighbourhood(this.automaton, this.state, this.#kept(), this.#allTargets);
    this.expand.hidden = targetsLeftOut === 0;
    this.expand.textContent = `Show ${count(targetsLeftOut, "more outgoing edge")}`;
    this.leftOut.textContent = sourcesLeftOut
      ? `${count(sourcesLeftOut, "incoming edge")} not shown`
      : "";
    showPicture(this.frame, picture);
    this.#paint();
  }

  #kept() {
    return [...(this.#marks.path?.slice(-2) ?? []), ...(this.#marks.kin?.slice(0, 4) ?? [])];
  }

  #wholePicture() {
    const parse = () => new DOMParser().parseFromString(this.source ?? "", "image/svg+xml");
    return (this.#whole ??= parse().documentElement);
  }

  #paint() {
    const { path = [], remembered, kin = [] } = this.#marks;
    const trail = path.slice(1).map((to, index) => `${path[index]} ${to}`);
    const [taken, related] = [new Set(trail), new Set(kin)];
    for (const node of this.frame.querySelectorAll(".state")) {
      const state = Number(node.getAttribute("data-state"));
      node.classList.toggle("current", state === path.at(-1));
      node.classList.toggle("remembered", state === remembered);
      node.classList.toggle("kin", related.has(state));
    }
    for (const node of this.frame.querySelectorAll(".edge")) {
      const ends = `${node.getAttribute("data-from")} ${node.getAttribute("data-to")}`;
      node.classList.toggle("current", ends === trail.at(-1));
      node.classList.toggle("trail", taken.has(ends));
    }
  }
}
