// The page has a scanner of its own, which must split input as `lexgen run` does.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { attributes, explain, lexgen, page, root, save } from "./harness.js";

/** @type {{ name: string, spec: string, runs: { input: string }[] }[]} */
const cases = readFileSync(join(root, "tests/data/cases.jsonl"), "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line));

/** @param {string} text @param {string[]} inputs */
async function compare(text, inputs) {
  const spec = save("case.flex", text);
  await explain(spec);
  for (const input of inputs) {
    // A text box turns CR into LF, and an argument cannot hold NUL.
    const isTyped = !input.includes("\r") || input.includes("\0");
    const scanned = isTyped ? input.replace(/\r\n?/g, "\n") : input;
    if (isTyped) await page.fill("#input", scanned);
    else await explain(spec, `--input=${scanned}`);
    const lines = lexgen(["run", spec, "--format", "jsonl"], scanned).split("\n").slice(0, -1);
    const wanted = lines
      .map((line) => JSON.parse(line))
      .map(({ rule, state, start, end }) => `${rule ?? ""} ${state} ${start} ${end}`);
    const names = ["data-rule", "data-state", "data-start", "data-end"];
    assert.deepEqual(await attributes("#tokens .token", ...names), wanted, JSON.stringify(input));
  }
}

// Only the tokens are read, and a small window is quicker to paint.
await page.setViewportSize({ width: 320, height: 240 });

for (const { name, spec, runs } of cases) {
  const inputs = runs.map(({ input }) => input);
  test(name, () => compare(spec, inputs));
}

test("a stack of states", () =>
  compare(
    `%%\n%xstate A B\n%%
<YYINITIAL, A, B> {
  "(" { self.push_state(A); }
  "[" { self.push_state(B); self.begin(A); self.push_state(B); }
  ")" { self.pop_state(); }
  x { if deep { self.begin(B); } }
}`,
    ["((x))x", "[x)x)x)x", "))("],
  ));

test("empty matches that go round in a circle", () =>
  compare(`%%\n%xstate A\n%%\na* { self.begin(A); }\n<A> b* { self.begin(YYINITIAL); }`, ["ab?a"]));

test("empty matches that only push and pop", () =>
  compare(
    `%%\n%xstate A\n%%\n"(" { self.push_state(A); self.push_state(A); }\nb* { self.push_state(YYINITIAL); }\n<A> a* { self.pop_state(); }`,
    ["(?b", "?"],
  ));

test("actions that move the match or end the scan", () =>
  compare(
    `%%\n%xstate A\n%%
"ab" [c-é]+ { yypushback(yylength() - 2); }
"<" { self.more(); }
"#" { self.bump(2); }
"=" "="+ { yyless(1); }
"é!" { self.pushback(self.text().len() - 2); }
"@" { self.pushback(1); }
"&" { self.pushback(1); self.begin(A); }
<A> "&" { self.pushback(1); self.begin(YYINITIAL); }
"." { yyterminate(); }
[c-é] { }`,
    ["abcé<<c<?#éc#", "===é!@<@c", "&c", "c.c"],
  ));

test("the end of input in trailing context", () =>
  compare(`%%\n%%\n[ab]+ / b* ("\\n" | <<EOF>>) { }\nc / <<EOF>> { }\n[^] { }`, [
    "ab\nab",
    "abc",
    "cca ",
  ]));

test("the story of a match names its groups", async () => {
  const rule = `"$" (?<key> [a-zé]+) ("=" (?<value> [0-9]+))? (?<rest> [0-9]*) { }`;
  await explain(save("groups.flex", `%%\n%%\n${rule}`), "--input=$é=12$b");
  const story = async () => {
    await page.click("#next-token");
    return (await page.textContent("#story")) ?? "";
  };
  assert.match(
    await story(),
    /group key is é\. The group value is 12\. The group rest is the empty/,
  );
  assert.match(await story(), /group key is b\. The group value takes no part\./);
});

test("bytes", () =>
  compare(`%%\n%input bytes\n%%\n^ [a-z] { }\n[\\x80-\\xbf] { }\n[^] { }`, ["aé\u2005b\nc\ufeff"]));

test("a byte-order mark", async () => {
  await compare(`%%\n%%\n^a { }\n[^] { }`, ["\ufeffa\ufeffa"]);
  await compare(`%%\n%keep_bom\n%%\n^a { }\n[^] { }`, ["\ufeffa"]);
});
