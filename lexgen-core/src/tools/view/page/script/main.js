import { button, byId, code, html, inBatches, shorten, showHeader } from "./dom.js";
import { model } from "./model.js";
import { readInput } from "./scanner.js";
import { showStages } from "./stages.js";
import { Stepper } from "./stepper.js";
import { spell } from "./steps.js";

/** @param {Stepper} stepper */
function showWarnings(stepper) {
  const list = html("div");
  const more = inBatches(list, model.warnings, ({ text, example }) => {
    const item = html("div", {}, html("pre", { tabindex: 0 }, text));
    if (example) {
      const shown = shorten(readInput(example.input).codes.map(spell).join(""), 40);
      const scanIt = () => {
        stepper.load(example.input, example.state);
        byId("scan").scrollIntoView();
        byId("forward").focus({ preventScroll: true });
      };
      item.append(button(html("span", {}, "Scan the example ", code(shown)), scanIt));
    }
    return item;
  });
  byId("warnings").append(list, more);
  if (model.warnings.length === 0) {
    byId("warnings").remove();
    document.querySelector('a[href="#warnings"]')?.remove();
  }
}

function main() {
  showHeader(model.title);
  const stepper = new Stepper();
  showWarnings(stepper);
  showStages();
  stepper.load(model.input, model.lexicalStates[0]);
}

main();
