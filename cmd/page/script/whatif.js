// The sliders. While the engine works on one position, only the latest waits.
import { find, part } from "./dom.js";
/** @import {Reply, Request} from "./protocol.js" */

const form = find("moves", HTMLFormElement);

/** @param {string} id */
const share = (id) => find(id, HTMLInputElement).valueAsNumber / 100;

function showPositions() {
  const sliders = [...form.querySelectorAll("input")];
  const outputs = form.querySelectorAll("output");
  sliders.forEach((slider, k) => {
    slider.ariaValueText = `${slider.valueAsNumber > 0 ? "+" : ""}${slider.value}${slider.dataset.unit}`;
    outputs.item(k).textContent = slider.ariaValueText;
  });
  part("whatif").classList.toggle(
    "moved",
    sliders.some((slider) => slider.valueAsNumber !== 0),
  );
}

/**
 * @param {(request: Request) => Promise<Reply | undefined>} ask
 * @returns {(hasBenefits: boolean) => void} Starts again for another fund.
 */
export function connectSliders(ask) {
  let working = false;
  let stale = false;
  async function redraw() {
    showPositions();
    stale = true;
    if (working) return;
    working = true;
    while (stale) {
      stale = false;
      const moves = {
        assets: share("assets"),
        rates: share("rates"),
        ebitda: share("ebitda"),
        netAssets: share("netAssets"),
        interest: share("interest"),
      };
      part("moved").innerHTML = (await ask({ action: "whatif", moves }))?.html ?? "";
    }
    working = false;
  }
  form.oninput = redraw;
  form.onreset = () => setTimeout(redraw); // the values change after the event
  return (hasBenefits) => {
    find("rates", HTMLInputElement).disabled = !hasBenefits;
    part("moved").replaceChildren();
    form.reset();
  };
}
