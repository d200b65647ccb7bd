// Pictures as a browser draws them, with real fonts.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { explain, lexgen, open, output, page, root, save } from "./harness.js";

const SUBJECTS = {
  "(a|b)*abb": ["-e", "(a|b)*abb"],
  JSON: [join(root, "examples/json/src/json.flex")],
  C: [join(root, "examples/c/src/c.flex")],
};

/** The texts that overlap another or leave their picture, and how many texts there are. */
function inspectLabels() {
  const faults = [];
  let total = 0;
  for (const picture of document.querySelectorAll("svg")) {
    const frame = picture.getBoundingClientRect();
    const labels = [...picture.querySelectorAll("text")]
      .map((node) => ({ text: node.textContent, box: node.getBoundingClientRect() }))
      .filter(({ box }) => box.width > 0);
    total += labels.length;
    for (const [index, { text, box }] of labels.entries()) {
      const { left, right, top, bottom } = box;
      if (left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom) {
        faults.push(`${text} is cut off`);
      }
      for (const { text: other, box: b } of labels.slice(0, index)) {
        if (left < b.right && b.left < right && top < b.bottom && b.top < bottom) {
          faults.push(`${text} overlaps ${other}`);
        }
      }
    }
  }
  return { faults, total };
}

async function assertLegible() {
  const { faults, total } = await page.evaluate(inspectLabels);
  assert.deepEqual(faults, []);
  assert.ok(total > 10);
}

for (const [name, subject] of Object.entries(SUBJECTS)) {
  test(`no label overlaps or is cut off: ${name}`, async () => {
    await open("picture.svg", lexgen(["show", ...subject, "--format", "svg"]));
    await assertLegible();
    await explain(...subject, "--input", 'while (x) "a\\n" -1.5e+3 /* abb */');
    for (let step = 0; step < 40; step++) {
      await page.keyboard.press("ArrowRight");
      await assertLegible();
    }
  });
}

test("the manual's picture is what its spec gives", () => {
  const read = (/** @type {string} */ name) => readFileSync(join(root, "docs", name), "utf8");
  const spec = read("pictures.md").split("```flex\n")[1].split("```")[0];
  assert.equal(lexgen(["show", "-", "--format", "svg"], spec), read("tiny.svg"));
});

test("Graphviz reads each stage, and draws text as text", async () => {
  for (const stage of ["nfa", "dfa", "min"]) {
    const dot = lexgen(["show", ...SUBJECTS.JSON, "--stage", stage, "--format", "dot"]);
    assert.match(output("dot", ["-Tplain"], dot), /^edge /m);
  }
  const pattern = String.raw`"</a>&lt;\"\\N"`;
  const dot = lexgen(["show", "-", "--format", "dot"], `%%\n%%\n${pattern} { }\nx { }`);
  await open("graphviz.svg", output("dot", ["-Tsvg"], dot));
  const texts = await page.locator("text").allTextContents();
  for (const text of [`#1 ${pattern}`, '"<"', '"&"', '\\"', "\\\\"]) {
    assert.ok(texts.includes(text), `${text} is not in ${texts.join(" ")}`);
  }
});

test("pdflatex compiles pictures and tables with any letter, and at any size", () => {
  const odd = save(
    "odd.txt",
    String.raw`α Ж é ð 中 [\\] % & ε
      -> q₀ q_1 q₀ q₀ q₀ q₀ q₀ q₀ q₀ Ω
      q_1 - - - - - - - - -
      * Ω - - - - - - - - -`,
  );
  const bodies = [
    [`@${odd}`, "tikz"],
    [`@${odd}`, "latex"],
    ["a{300}", "tikz"],
  ].map(([operand, format]) => lexgen(["fa", "convert", operand, "--format", format]));
  const main = save(
    "main.tex",
    String.raw`\documentclass{article} \usepackage{tikz} \usetikzlibrary{automata, shapes.geometric}
      \tracinglostchars=3 \begin{document} ${bodies.join("\n\n")} \end{document}`,
  );
  const log = output("pdflatex", ["-halt-on-error", `-output-directory=${dirname(main)}`, main]);
  assert.match(log, /Output written/);
});
