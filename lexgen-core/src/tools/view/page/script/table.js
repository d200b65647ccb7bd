// The match table. A large one is shown a window at a time.

import { button, html, range, reveal, ruleNumber, shorten } from "./dom.js";
import { DEAD, NONE, model, rowOf } from "./model.js";

/** A stretch of the table's rows or columns, with buttons to move it. */
class Stretch {
  /** @param {string} noun @param {number} first @param {number} end @param {number} size
   * @param {() => void} redraw */
  constructor(noun, first, end, size, redraw) {
    this.first = first;
    this.end = end;
    this.size = size;
    this.from = first;
    const mover = (
      /** @type {string} */ sign,
      /** @type {string} */ way,
      /** @type {number} */ by,
    ) => {
      const node = button(sign, () => {
        if (first <= this.from + by && this.from + by < end) this.from += by;
        redraw();
      });
      node.ariaLabel = `${way} ${noun}`;
      return node;
    };
    const [earlier, later] = [mover("‹", "Earlier", -size), mover("›", "Later", size)];
    this.element = html("span", {}, earlier, ` ${noun} `, later);
    this.element.hidden = end - first <= size;
  }

  /** @param {number} index */
  include(index) {
    if (index >= this.first) this.from = index - ((index - this.first) % this.size);
  }

  indices() {
    return range(this.from, Math.min(this.from + this.size, this.end));
  }
}

export class MatchTable {
  /** The row that is lit. */
  #state = NONE;
  /** The column that is lit. */
  #column = NONE;
  /** The window that is drawn. */
  #drawn = "";

  constructor() {
    const redraw = () => this.#draw();
    this.rows = new Stretch("states", DEAD + 1, model.minimal.accept.length, 40, redraw);
    this.columns = new Stretch("classes", 0, model.classes.length, 100, redraw);
    const name = "The match table";
    this.frame = html("div", { class: "frame", tabindex: 0, role: "group", "aria-label": name });
    const bar = html("div", { class: "bar" }, this.rows.element, this.columns.element);
    this.element = html("div", {}, bar, this.frame);
    this.#draw();
  }

  /** Lights up a state's row, and in it the cell for a class. Either may be NONE.
   * @param {number} state @param {number} column */
  mark(state, column) {
    [this.#state, this.#column] = [state, column];
    this.rows.include(state);
    this.columns.include(column);
    this.#draw();
    reveal(this.frame, this.frame.querySelector(".current") ?? this.frame.querySelector("td.lit"));
  }

  #draw() {
    const [states, columns] = [this.rows.indices(), this.columns.indices()];
    if (this.#drawn !== `${states[0]} ${columns[0]}`) {
      this.#drawn = `${states[0]} ${columns[0]}`;
      this.frame.replaceChildren(matrix(states, columns));
    }
    for (const cell of this.frame.querySelectorAll(".lit, .current")) cell.className = "";
    const rows = this.frame.querySelectorAll("tr");
    const [row, column] = [states.indexOf(this.#state), columns.indexOf(this.#column)];
    if (row === NONE) return;
    for (const cell of rows[row + 1].cells) cell.className = "lit";
    if (column === NONE) return;
    rows[0].cells[column + 2].className = "lit";
    rows[row + 1].cells[column + 2].className = "current";
  }
}

/** @param {number[]} states @param {number[]} columns */
function matrix(states, columns) {
  const { minimal, classes } = model;
  const heads = ["State", "Rule", ...columns.map((column) => classes[column])];
  const head = heads.map((text) =>
    html("th", { scope: "col", title: text }, html("span", {}, shorten(text, 64))),
  );
  const rows = states.map((state) => {
    const [row, rule] = [rowOf(minimal, state), minimal.accept[state]];
    return html(
      "tr",
      {},
      html("th", { scope: "row" }, `${minimal.starts.includes(state) ? "→ " : ""}${state}`),
      html("td", {}, rule === NONE ? "" : ruleNumber(rule)),
      ...columns.map((column) => html("td", {}, row[column] === DEAD ? "·" : `${row[column]}`)),
    );
  });
  const top = html("thead", {}, html("tr", {}, ...head));
  return html("table", { class: "matrix" }, top, html("tbody", {}, ...rows));
}
