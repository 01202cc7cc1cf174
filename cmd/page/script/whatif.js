// The sliders. While the engine works on one position, only the latest waits.
import { all, find, latestOnly, part } from "./dom.js";
import { translate } from "./language.js";
import { fitTables } from "./tables.js";
/** @import {KeptScenario, Moves, Reply, Sliders} from "./protocol.js" */

const form = find("moves", HTMLFormElement);
const sliders = all("#moves input", HTMLInputElement);

const contribution = find("contribution", HTMLInputElement);

/** The amounts at which the sliders end. */
let ends = { reach: 0, mostPaid: 0 };

/** @param {HTMLInputElement} slider */
const hasMoved = (slider) => slider.valueAsNumber !== Number(slider.defaultValue);

/** @returns {Moves} */
function moves() {
  /** @param {string} id */
  const share = (id) => find(id, HTMLInputElement).valueAsNumber / 100;
  return {
    contribution: hasMoved(contribution) ? ends.mostPaid * share("contribution") : undefined,
    dividend: ends.reach * share("dividend"),
    borrowing: ends.reach * share("borrowing"),
    earnings: share("earnings"),
    riskyAssets: share("riskyAssets"),
    rates: share("rates"),
    inflation: share("inflation"),
    longevity: share("longevity"),
  };
}

/** @param {Partial<Reply>} reply */
function draw({ html = "", positions = [], told = [] }) {
  all("#moves output", HTMLElement).forEach((output, k) => (output.textContent = positions[k] ?? ""));
  sliders.forEach((slider, k) => (slider.ariaValueText = positions[k] || null));
  part("moved").innerHTML = html;
  for (const textContent of told) {
    part("moved").append(Object.assign(document.createElement("p"), { textContent, className: "aside" }));
  }
  part("keep").hidden = !part("moved").querySelector("table");
  part("whatif").classList.toggle("moved", html !== "");
  fitTables();
}

/** @type {KeptScenario[]} */
let kept = [];
let redraw = async () => {};

/**
 * Readies the sliders for an answer, and lists the scenarios that were kept with it.
 * @param {Sliders} offered
 * @param {KeptScenario[]} scenarios
 * @param {boolean} afresh
 */
export function readySliders(offered, scenarios, afresh) {
  [ends, kept] = [offered, scenarios];
  contribution.defaultValue = String(Math.round((200 * offered.paid) / offered.mostPaid) / 2);
  for (const id of ["riskyAssets", "rates", "longevity"]) find(id, HTMLInputElement).disabled = !offered.markets;
  for (const e of all("#inflation, [for=inflation]", HTMLElement)) e.hidden = !offered.inflation;
  part("no-markets").hidden = offered.markets;
  part("kept").replaceChildren(...kept.map(() => find("one-kept", HTMLTemplateElement).content.cloneNode(true)));
  all("#kept b", HTMLElement).forEach((name, k) => name.append(kept[k]?.name ?? ""));
  translate();
  if (afresh) form.reset();
  void redraw();
}

/**
 * @param {(moves: Moves) => Promise<Reply | undefined>} ask
 * @param {(scenarios: KeptScenario[]) => Promise<void>} keep Values the fund again with these.
 */
export function connectSliders(ask, keep) {
  redraw = latestOnly(async () => {
    draw(sliders.some(hasMoved) ? ((await ask(moves())) ?? {}) : {});
  });
  form.oninput = redraw;
  form.onreset = () => setTimeout(redraw); // the values change after the event
  part("keep").onsubmit = async (event) => {
    event.preventDefault();
    const name = find("kept-name", HTMLInputElement);
    const more = [...kept, { name: name.value, moves: moves() }];
    name.value = "";
    form.reset();
    await keep(more);
    part("kept").focus();
  };
  part("kept").onclick = async ({ target }) => {
    const removed = all("#kept button", HTMLElement).findIndex((button) => button === target);
    if (removed < 0) return;
    await keep(kept.filter((_, k) => k !== removed));
    part(kept.length > 0 ? "kept" : "whatif-title").focus();
  };
}
