// Shows one view at a time, keeps the browser's history of them, and passes everything else to the engine.
import { all, find, list, part, save } from "./dom.js";
import { Cancelled } from "./engine.js";
import { connectFiles, read, share, shared } from "./files.js";
import { connectForm, showForm, stepOf } from "./form.js";
import { changed, funds, own } from "./funds.js";
import { language } from "./language.js";
import { connectSliders } from "./whatif.js";
/** @import {Engine} from "./engine.js" */
/** @import {Picked} from "./files.js" */
/** @import {Fund} from "./funds.js" */
/** @import {DownloadKind, Reply, Request, Source} from "./protocol.js" */

/**
 * A place in the browser's history.
 * @typedef {object} Place
 * @property {"start" | "form" | "result"} view
 * @property {number} fund
 * @property {number} [step]
 * @property {number} [box]
 * @property {boolean} [simulate]
 * @property {boolean} [compare]
 */

/** @type {Place} */
const home = { view: "start", fund: 0 };
const progress = find("progress", HTMLProgressElement);

/** @type {Engine} */
let engine;
/** @type {ReturnType<typeof connectSliders>} */
let readySliders;
let here = home;
/** Names the answer on show, for the engine. */
let id = 0;

const fund = () => funds[here.fund] ?? own;

/**
 * Gives nothing if the request was cancelled or the engine stopped.
 * @param {Request} request
 */
async function ask(request) {
  try {
    return await engine.ask({ ...request, language: language() }, (done) => (progress.value = done));
  } catch (error) {
    if (!(error instanceof Cancelled)) part("stopped").hidden = false;
    return undefined;
  }
}

/**
 * Shows the bar and its Cancel button while the work lasts.
 * @template T
 * @param {() => Promise<T>} work
 */
async function busy(work) {
  const turn = (part("busy").dataset.turn = String(Math.random()));
  progress.removeAttribute("value");
  part("stopped").hidden = true;
  part("busy").hidden = false;
  const result = await work();
  if (part("busy").dataset.turn === turn) part("busy").hidden = true;
  return result;
}

function cancel() {
  if (!part("busy").hidden) engine.cancel();
}

/**
 * @param {Place} place
 * @returns {Source}
 */
function sourceOf(place) {
  const { kind, files, draft, edited } = funds[place.fund] ?? own;
  const { simulate, compare } = place;
  return { files, shared, draft: kind !== "files" || edited ? draft : undefined, simulate, compare };
}

/**
 * Asks about the answer on show. An engine that was stopped has forgotten it, and is told again.
 * @param {Request} request
 */
async function askOfShown(request) {
  const reply = await ask({ ...request, id });
  return reply?.state === "forgotten" ? ask({ ...request, id, source: sourceOf(here) }) : reply;
}

/**
 * Goes to a place. An answer is worked out first, so that a cancelled or faulty one leaves the page where it was.
 * @param {Place} place
 * @param {boolean} [isNew] False for a place that the history has already.
 */
async function go(place, isNew = true) {
  cancel();
  const to = funds[place.fund] ?? own;
  if (place.view === "result") {
    const asked = id + 1;
    const reply = await busy(() => ask({ action: "show", id: asked, source: sourceOf(place) }));
    if (!reply) return;
    id = asked;
    if (reply.state === "faulty") {
      to.tried = true;
      const box = reply.echoes?.findIndex(({ severity }) => severity === "error") ?? -1;
      place = { view: "form", fund: place.fund, step: Math.max(0, stepOf(box)), box };
      isNew &&= here.view !== "form" || here.step !== place.step;
    } else {
      if (reply.boxes) to.draft = { boxes: reply.boxes, pasted: "", kept: [] };
      showResult(reply, here.view !== "result" || here.fund !== place.fund);
    }
  }
  const moved = isNew || place.view !== here.view;
  here = place;
  if (isNew) history.pushState(place, "");
  else history.replaceState(place, "");
  for (const view of ["start", "form", "result"]) part(view).hidden = view !== place.view;
  part("is-example").hidden = place.view === "start" || to.kind !== "example";
  if (moved) scrollTo(0, 0);
  if (place.view === "form") showForm(to, place.step ?? 0, place.box);
  else if (moved) part(place.view === "start" ? "start-title" : "brief").focus({ preventScroll: true });
}

/** Works the place out again, after something that it rests on has changed. */
const again = () => void go({ ...here, box: undefined }, false);

/**
 * @param {Reply} reply
 * @param {boolean} afresh
 */
function showResult(reply, afresh) {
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
  if (reply.sliders) readySliders(reply.sliders, afresh);
}

/** @param {DownloadKind} kind */
async function download(kind) {
  const reply = await busy(() => askOfShown({ action: "download", kind }));
  if (!reply) return;
  part("problem").innerHTML = reply.html;
  if (reply.told) list("told", reply.told);
  if (reply.data) save(reply.name, reply.data);
  if (reply.data && kind === "workbook") fund().unsaved = false;
}

/** @param {HTMLElement} button */
const kindOf = (button) => /** @type {DownloadKind} */ (button.dataset.download);

/** @param {Fund} added */
const showFund = (added) => go({ view: "result", fund: funds.push(added) - 1 });

/** @param {Picked[]} picked */
async function open(picked) {
  cancel();
  const files = await Promise.all(picked.map(read));
  const sorted = await busy(() => ask({ action: "sort", source: { files } }));
  if (!sorted) return;
  files.forEach((file, k) => (file.role = sorted.roles?.[k]));
  share(
    files.filter(({ role }) => role),
    again,
  );
  const returns = files.filter(({ role }) => !role);
  if (returns.length > 0) await showFund({ kind: "files", files: returns });
  else again();
}

/**
 * @param {number} step
 * @param {number} [box]
 */
const toForm = (step, box) => void go({ view: "form", fund: here.fund, step, box });

function connectButtons() {
  part("begin").onclick = () => go({ view: "form", fund: 0, step: 0 });
  part("example").onclick = async () => {
    const reply = await busy(() => ask({ action: "example" }));
    if (reply?.boxes) await showFund({ kind: "example", files: [], draft: { boxes: reply.boxes, pasted: "", kept: [] } });
  };
  part("form").onsubmit = (event) => {
    event.preventDefault();
    void go({ view: "result", fund: here.fund });
  };
  part("next").onclick = () => toForm((here.step ?? 0) + 1);
  part("edit").onclick = () => toForm(0);
  all("[data-step]", HTMLElement).forEach((button, step) => (button.onclick = () => step === here.step || toForm(step)));
  part("brief").onclick = ({ target }) => {
    const box = target instanceof HTMLElement ? target.dataset.box : undefined;
    if (box) toForm(stepOf(Number(box)), Number(box));
  };
  part("simulate").onclick = () => go({ ...here, simulate: true });
  part("compare").onclick = () => go({ ...here, compare: true });
  part("home").onclick = () => go(home);
  part("print").onclick = () => print();
  part("cancel").onclick = cancel;
  part("template").onclick = () => download("template");
  part("register").onclick = () => download("register");
  for (const button of all("[data-download]", HTMLElement)) button.onclick = () => download(kindOf(button));
  for (const button of all(".back", HTMLElement)) button.onclick = () => history.back();
}

/**
 * @param {Engine} started
 * @returns {() => void} Shows the same place in another language.
 */
export function connectApp(started) {
  engine = started;
  connectForm(ask);
  connectFiles((picked) => void open(picked));
  connectButtons();
  readySliders = connectSliders(
    (moves) => askOfShown({ action: "whatif", moves }),
    (name, moves) => {
      fund().draft?.kept.push({ name, moves });
      changed(fund());
      again();
    },
  );
  // After a reload, the history still has places whose funds are gone.
  addEventListener("popstate", ({ state }) => void go(funds[state?.fund] ? state : home, false));
  void go(home, false);
  return again;
}
