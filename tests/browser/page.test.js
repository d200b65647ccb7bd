// The page, used as a reader would use it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { attributes, explain, page, save, textOf } from "./harness.js";

const spec = save(
  "numbers.flex",
  `%%\n%xstate STRING\n%%
"if" { }
[a-z]+ { }
[0-9]+ ("." [0-9]+)? { }
".." | " " { }
\\" { self.begin(STRING); }
<STRING> "ab" / "c" { }
`,
);

const story = () => textOf("#story");
const lit = (/** @type {string} */ selector) => attributes(selector, "data-state");

/** @param {string} key @param {number} times */
async function press(key, times = 1) {
  for (let i = 0; i < times; i++) await page.keyboard.press(key);
}

test("steps through a back-up by key, and back by button", async () => {
  await explain(spec);
  await page.focus("#input");
  await page.keyboard.type("1..2");
  assert.deepEqual(await page.locator("#tokens .token").allTextContents(), ["1", "..", "2"]);
  await press("Escape");
  await press("ArrowRight");
  const [digit] = await lit("#scan .state.current");
  await press("ArrowRight");
  const [point] = await lit("#scan .state.current");
  assert.equal(await story(), `Read . and go to state ${point}.`);
  const edge = await attributes("#scan .edge.current", "data-from", "data-to");
  assert.deepEqual(edge, [`${digit} ${point}`]);
  assert.deepEqual(await lit("#scan .state.remembered"), [digit]);
  assert.equal(await textOf("#scan tbody th.lit"), digit);
  assert.equal(await textOf("#scan thead .lit"), '"."');
  assert.equal(await textOf("#scan td.current"), point);
  assert.deepEqual([await textOf("#tape .kept"), await textOf("#tape .ahead")], ["1", "."]);

  await press("ArrowRight");
  assert.match(await story(), /has no edge for \./);
  await press("ArrowRight");
  assert.match(await story(), new RegExp(`^Back up 1 character to state ${digit},`));
  assert.deepEqual(await lit("#scan .state.current"), [digit]);
  assert.equal(await textOf("#tape .returned.cursor.mark"), ".");
  await press("ArrowRight");
  assert.match(await story(), /^#3 .* matches 1\. No other rule/);

  for (let i = 0; i < 3; i++) await page.click("#back");
  assert.equal(await story(), `Read . and go to state ${point}.`);
});

test("says why a rule won, and what its action and context do", async () => {
  await explain(spec, "--input", 'if ifs"abc');
  await press("Shift+ArrowRight");
  assert.match(await story(), /^#1 .*earlier in the spec than #2/);
  await press("Shift+ArrowRight", 2);
  assert.match(await story(), /^#2 .*longer: #1 "if" matches only if\./);
  await press("Shift+ArrowRight");
  assert.match(await story(), /enters STRING/);
  await press("Shift+ArrowRight");
  assert.match(await story(), /matches ab\. Its context, c, is given back/);
  await press("Shift+ArrowRight", 2);
  assert.match(await story(), /^No rule matches here, so c is an error/);
  await page.click("#tokens .token >> nth=0");
  assert.match(await story(), /^#1 /);
});

test("shows what a state stands for, by pointer and by keyboard", async () => {
  await explain("-e", "(a|b)*abb");
  const sizes = await page.locator("h2 small").allTextContents();
  assert.deepEqual(sizes.slice(3), ["12 states", "5 states", "4 states", "4 rows, 3 columns"]);
  await page.hover('#dfa .state[data-state="5"]');
  assert.match(await textOf("#dfa figcaption"), /\{2, 3, 5, 6, 7, 8, 11\}/);
  assert.deepEqual(await lit("#nfa .state.kin"), ["2", "3", "5", "6", "7", "8", "11"]);
  await page.mouse.move(0, 0);
  await page.fill("#minimal input", "2");
  await press("ArrowDown");
  assert.equal(await textOf("#minimal figcaption"), "State 1 merges the DFA states {1, 3}.");
  assert.deepEqual(await lit("#dfa .state.kin"), ["1", "3"]);
});

test("scans a warning's example in one click", async () => {
  const hidden = '%%\n%xstate A\n%no-warn unmatched-input\n%%\nx { }\n<A> [a-z]+ { }\n<A> "if" { }';
  await explain(save("hidden.flex", hidden));
  assert.match(await textOf("#warnings pre"), /never-match/);
  await page.click("#warnings button");
  assert.equal(await page.inputValue("#input"), "if");
  await press("Shift+ArrowRight");
  assert.match(await story(), /^#2 .*earlier in the spec than #3/);
});

test("keeps text as text", async () => {
  const text = `</script><img src=x onerror=alert(1)><!-- &amp; '\\`;
  const pattern = `"${text}\\\\"" | [<&]`;
  await explain("-e", pattern, "--input", `${text}"`);
  assert.equal(await textOf("h1"), pattern);
  assert.equal(await textOf("#rules td code"), pattern);
  assert.deepEqual(await page.locator("#tokens .token").allTextContents(), [`${text}"`]);
  assert.match(await textOf("#minimal svg"), /"<".*"&"/s);
  assert.equal(await page.locator("img, parsererror").count(), 0);
});

test("opens and steps with thousands of states, drawing only a few", async () => {
  await explain("-e", "[ab]* a [ab]{13}", "--input", "a".padEnd(14, "b"));
  assert.equal(await textOf("#minimal h2 small"), "16,384 states");
  await press("ArrowRight", 14);
  assert.match(await story(), /It accepts #1/);
  const [state] = await lit("#scan .state.current");
  assert.equal(await textOf("#scan td.current"), state);
  assert.deepEqual(await attributes("#scan .edge.current", "data-to"), [state]);
  assert.ok((await page.locator("body *").count()) < 2000);
  await page.fill("#dfa input", "16000");
  assert.match(await textOf("#dfa figcaption"), /^State 16000 stands for the NFA states \{\d/);
});

test("opens for a spec that matches nothing", async () => {
  for (const rule of ["<<EOF>> { }", "[] { }"]) {
    await explain(save("nothing.flex", `%%\n%%\n${rule}`), "--input", "x");
    await press("Shift+ArrowRight");
    assert.match(await story(), /^No rule matches/);
  }
});

test("follows the system's colours, and fits a phone", async () => {
  await explain(spec, "--input", "if 1..2");
  const paper = () => page.evaluate(() => getComputedStyle(document.documentElement).background);
  const light = await paper();
  await page.emulateMedia({ colorScheme: "dark" });
  assert.notEqual(await paper(), light);
  await page.click("#theme");
  assert.equal(await paper(), light);
  await page.setViewportSize({ width: 360, height: 740 });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});
