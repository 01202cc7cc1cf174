// Draws an answer, and lays it out for a desk, a phone or paper.
import { all, list, part } from "./dom.js";
/** @import {DownloadKind, Reply} from "./protocol.js" */

/** @param {HTMLElement} button */
export const kindOf = (button) => /** @type {DownloadKind} */ (button.dataset.download);

/** @param {Reply} reply */
export function showResult(reply) {
  part("brief").innerHTML = reply.html;
  // The what-if stands between the answer and the rest.
  part("rest").replaceChildren(...all("#brief > .later:not(.covenant, .plan)", HTMLElement));
  part("problem").replaceChildren();
  list("told", reply.told);
  for (const button of all("[data-download]", HTMLElement)) {
    button.hidden = !reply.downloads?.includes(kindOf(button));
  }
  part("print").hidden = reply.state === "failed";
  part("edit").hidden = part("whatif").hidden = !reply.sliders;
  part("simulate").hidden = !reply.canSimulate;
  part("compare").hidden = !reply.canCompare;
}

/** Goes to the simulation's figures, which stand far below the button that asks for them. */
export function showOutlook() {
  for (const outlook of all("#result:not([hidden]) .outlook", HTMLElement)) {
    outlook.tabIndex = -1;
    outlook.focus();
  }
}

export function connectResult() {
  // On a phone the answer comes first. The buttons move in the document, so that Tab follows the eye.
  const wide = matchMedia("screen and (min-width: 50rem)");
  const arrange = () => (wide.matches ? part("brief").before(part("actions")) : part("brief").after(part("actions")));
  wide.onchange = arrange;
  arrange();

  // Paper cannot be unfolded.
  /** @type {HTMLDetailsElement[]} */
  let unfolded = [];
  addEventListener("beforeprint", () => {
    unfolded = all(".further details:not([open])", HTMLDetailsElement);
    for (const details of unfolded) details.open = true;
  });
  addEventListener("afterprint", () => unfolded.forEach((details) => (details.open = false)));
  part("print").onclick = () => print();
}
